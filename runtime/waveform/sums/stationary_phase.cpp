#include <memory>
#include <numbers>
#include <numeric>

#include "kerrflux/runtime/waveform/sums/spectrum.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"

namespace kerrflux::waves {
namespace {

/// How many harmonics have their arcs and patches in memory at once.
constexpr std::size_t batch = 32;

struct ChirpParts {
  std::vector<Arc> arcs;
  std::vector<Patch> patches;
};

/// The sum at some rising angular frequencies, no more than Bins::capacity of them.
void fill(Bins& bins, std::span<const double> omegas, const std::vector<ChirpParts>& all,
          const Kernel& kernel) {
  std::ranges::copy(omegas, bins.omega.begin());
  const auto place = [&](double omega) {
    return static_cast<std::size_t>(std::ranges::lower_bound(omegas, omega) - omegas.begin());
  };
  for (const auto& [arcs, patches] : all) {
    for (const Arc& arc : arcs) {
      if (arc.high > omegas.front() && arc.low <= omegas.back())
        kernel.add_arc(arc, bins, place(arc.low), place(arc.high));
    }
    for (const Patch& patch : patches) {
      for (std::size_t i = place(patch.low); i < omegas.size() && omegas[i] < patch.high; ++i) {
        const auto [plus, cross] = patch.at(omegas[i]);
        bins.plus_re[i] += plus.real();
        bins.plus_im[i] += plus.imag();
        bins.cross_re[i] += cross.real();
        bins.cross_im[i] += cross.imag();
      }
    }
  }
}

}  // namespace

void sum_stationary_phases(std::size_t harmonics,
                           const std::function<Chirp(std::size_t harmonic, int sign)>& chirp,
                           const Spectra& spectra, const Work& work) {
  const auto frequencies = spectra.frequencies;
  const auto plus = spectra.plus, cross = spectra.cross;
  std::ranges::fill(plus, 0);
  std::ranges::fill(cross, 0);
  // Each polarisation is real, so a negative frequency has the conjugate of the positive one's.
  const auto size_of = [&](std::size_t i) { return std::abs(frequencies[i]); };
  std::vector<std::size_t> order(frequencies.size());
  std::iota(order.begin(), order.end(), 0);
  if (!std::ranges::is_sorted(order, {}, size_of)) std::ranges::stable_sort(order, {}, size_of);
  std::vector<double> omegas(order.size());
  for (std::size_t i = 0; i < order.size(); ++i)
    omegas[i] = 2 * std::numbers::pi * size_of(order[i]);

  Progress progress("summing the spectrum", harmonics);
  for (std::size_t done = 0; done < harmonics; done += batch) {
    if (work.poll) work.poll();
    std::vector<ChirpParts> parts(2 * std::min(batch, harmonics - done));
    const auto prepare = [&](std::size_t i) {
      const Chirp half = chirp(done + i / 2, i % 2 == 0 ? 1 : -1);
      parts[i] = {half.arcs(), half.patches(omegas)};
    };
    parallel_for(parts.size(), prepare, work.jobs);

    double low = HUGE_VAL, high = -HUGE_VAL;
    const auto widen = [&](const auto& some) {
      for (const auto& part : some) low = std::min(low, part.low), high = std::max(high, part.high);
    };
    for (const ChirpParts& some : parts) widen(some.arcs), widen(some.patches);
    const auto add_block = [&](std::size_t block) {
      const std::size_t first = block * Bins::capacity;
      const auto some =
          std::span(omegas).subspan(first, std::min(Bins::capacity, omegas.size() - first));
      if (some.back() < low || some.front() >= high) return;
      const auto bins = std::make_unique<Bins>();
      fill(*bins, some, parts, *work.kernel);
      for (std::size_t i = 0; i < some.size(); ++i) {
        const std::size_t place = order[first + i];
        const double sign = frequencies[place] < 0 ? -1 : 1;
        plus[place] += Phasor(bins->plus_re[i], sign * bins->plus_im[i]);
        cross[place] += Phasor(bins->cross_re[i], sign * bins->cross_im[i]);
      }
    };
    parallel_for((omegas.size() + Bins::capacity - 1) / Bins::capacity, add_block, work.jobs);
    progress.advance(parts.size() / 2);
  }
}

}  // namespace kerrflux::waves
