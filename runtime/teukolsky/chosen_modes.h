#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <span>
#include <vector>

#include "kerrflux/runtime/teukolsky/kernel.h"
#include "kerrflux/support/interruption.h"

/// Solving for modes that the caller chooses, of either kind of orbit.
namespace kerrflux::teukolsky {

/// Throws InputError unless it is a mode's tolerance. Returns it, or rounding if that is larger.
inline double checked_tolerance(double tolerance) {
  if (!(tolerance >= 0 && tolerance <= coarsest_accuracy))
    throw InputError("the tolerance of a mode must be from 0 to 0.01");
  return std::max(tolerance, rounding);
}

/// All of a mode's mirror but its label.
template <class AnyMode>
AnyMode mirrored_values(AnyMode mode) {
  const double sign = (mode.label.l + mode.label.m + mode.label.n) % 2 == 0 ? 1 : -1;
  mode.omega = -mode.omega;
  mode.Z_inf = sign * std::conj(mode.Z_inf);
  mode.Z_hor = sign * std::conj(mode.Z_hor);
  return mode;
}

/// S(theta) of (l, -m, -c) is (-1)^(l + m) S(pi - theta).
inline void reflect(Spheroidal& harmonic, int l) {
  harmonic.m = -harmonic.m;
  for (std::size_t index = (l + harmonic.first + 1) % 2; index < harmonic.coefficients.size();
       index += 2) {
    harmonic.coefficients[index] = -harmonic.coefficients[index];
  }
}

/// The solver gives a label's `frequency`; the `task` of a label times a sign; the `order` in which
/// labels are best solved for; and it can `solve` tasks of one l and give their `mode`.
template <class AnyLabel, class Solver>
auto solve_chosen(Solver solver, std::span<const AnyLabel> labels,
                  std::vector<Spheroidal>* harmonics) {
  std::map<int, std::vector<std::size_t>> by_multipole;
  for (std::size_t index = 0; index < labels.size(); ++index) {
    check_label(labels[index]);
    by_multipole[labels[index].l].push_back(index);
  }
  if (harmonics != nullptr) harmonics->assign(labels.size(), {});
  const auto sign = [&](std::size_t index) { return solver.frequency(labels[index]) < 0 ? -1 : 1; };

  std::vector<decltype(solver.task(labels[0], 1))> tasks;
  std::vector<decltype(solver.mode(0, tasks[0]))> modes(labels.size());
  for (auto& [l, indices] : by_multipole) {
    check_interruption();
    std::ranges::stable_sort(indices, {},
                             [&](std::size_t index) { return solver.order(labels[index]); });
    tasks.clear();
    for (const std::size_t index : indices) {
      tasks.push_back(solver.task(labels[index], sign(index)));
      if (harmonics != nullptr) tasks.back().harmonic = &(*harmonics)[index];
    }
    solver.solve(l, tasks);
    for (std::size_t k = 0; k < tasks.size(); ++k) {
      auto& mode = modes[indices[k]] = solver.mode(l, tasks[k]);
      if (sign(indices[k]) > 0) continue;
      mode = mirror(mode);
      if (harmonics != nullptr) reflect(*tasks[k].harmonic, l);
    }
  }
  return modes;
}

}  // namespace kerrflux::teukolsky
