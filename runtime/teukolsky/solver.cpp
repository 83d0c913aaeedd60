#include "kerrflux/runtime/teukolsky/solver.h"

#include <algorithm>
#include <map>

#include "kerrflux/runtime/teukolsky/search.h"
#include "kerrflux/support/interruption.h"

namespace kerrflux::teukolsky {
namespace {

/// S(theta) of (l, -m, -c) is (-1)^(l + m) S(pi - theta).
void reflect(Spheroidal& harmonic, int l) {
  harmonic.m = -harmonic.m;
  for (std::size_t index = (l + harmonic.first + 1) % 2; index < harmonic.coefficients.size();
       index += 2) {
    harmonic.coefficients[index] = -harmonic.coefficients[index];
  }
}

}  // namespace

Mode mirror(const Mode& mode) {
  const auto [l, m, n] = mode.label;
  const double sign = (l + m + n) % 2 == 0 ? 1 : -1;
  Mode image = mode;
  image.label = {l, -m, -n};
  image.omega = -mode.omega;
  image.Z_inf = sign * std::conj(mode.Z_inf);
  image.Z_hor = sign * std::conj(mode.Z_hor);
  return image;
}

void check_accuracy(double accuracy) {
  if (!(accuracy >= finest_accuracy && accuracy <= coarsest_accuracy))
    throw InputError("the accuracy must be from 1e-13 to 0.01; it is relative to the total flux");
}

Solution solve(const Orbit& orbit, const Options& options) {
  check_accuracy(options.accuracy);
  return sum_modes(Geodesic(orbit), options, best_instructions());
}

std::vector<Mode> solve_modes(const Orbit& orbit, std::span<const Label> labels, double tolerance,
                              std::vector<Spheroidal>* harmonics) {
  if (!(tolerance >= 0 && tolerance <= coarsest_accuracy))
    throw InputError("the tolerance of a mode must be from 0 to 0.01");
  tolerance = std::max(tolerance, rounding);
  const Geodesic geodesic(orbit);
  std::map<int, std::vector<std::size_t>> by_multipole;
  for (std::size_t index = 0; index < labels.size(); ++index) {
    check_label(labels[index]);
    by_multipole[labels[index].l].push_back(index);
  }
  if (harmonics != nullptr) harmonics->assign(labels.size(), {});
  const auto omega = [&](std::size_t index) {
    return geodesic.frequency(labels[index].m, labels[index].n);
  };

  const std::unique_ptr<Kernel> kernel = best_instructions().kernel(geodesic);
  std::vector<Mode> modes(labels.size());
  std::vector<Task> tasks;
  for (auto& [l, indices] : by_multipole) {
    check_interruption();
    std::ranges::stable_sort(indices, {},
                             [&](std::size_t index) { return std::abs(omega(index)); });
    tasks.clear();
    for (const std::size_t index : indices) {
      const int sign = omega(index) < 0 ? -1 : 1;
      tasks.push_back({sign * labels[index].m, sign * labels[index].n, tolerance, true,
                       harmonics != nullptr ? &(*harmonics)[index] : nullptr});
    }
    kernel->solve(l, tasks, tolerance);
    for (std::size_t k = 0; k < tasks.size(); ++k) {
      Mode& mode = modes[indices[k]] = finished_mode(geodesic, l, tasks[k]);
      if (omega(indices[k]) >= 0) continue;
      mode = mirror(mode);
      if (harmonics != nullptr) reflect(*tasks[k].harmonic, l);
    }
  }
  return modes;
}

}  // namespace kerrflux::teukolsky
