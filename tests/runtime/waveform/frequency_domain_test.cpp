#include <doctest/doctest.h>

#include <numbers>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/waveform/sums/spectrum.h"
#include "runtime/waveform/sources.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using std::numbers::pi;

/// The discrete Fourier transform, for a length that is a power of two.
Signal transformed(const Signal& h) {
  if (h.size() == 1) return h;
  const std::size_t half = h.size() / 2;
  Signal even(half), odd(half), result(h.size());
  for (std::size_t k = 0; k < half; ++k) even[k] = h[2 * k], odd[k] = h[2 * k + 1];
  even = transformed(even);
  odd = transformed(odd);
  for (std::size_t k = 0; k < half; ++k) {
    const auto turned =
        odd[k] * std::polar(1.0, -pi * static_cast<double>(k) / static_cast<double>(half));
    result[k] = even[k] + turned;
    result[k + half] = even[k] - turned;
  }
  return result;
}

/// Between the spectrum of h_plus - i h_cross and the transform of its samples, each under a Hann
/// window, which in frequency is a sum of three neighbours; and the same with no window.
std::pair<double, double> mismatches(const Inspiral& inspiral, const WaveformOptions& view,
                                     std::size_t size, bool by_stationary_phase) {
  const Waveform waveform(inspiral, view);
  const double duration = inspiral.points().back().t;
  const double step = duration / static_cast<double>(size);
  REQUIRE(!waveform.step_warning(step));
  Signal h = signal_of(waveform, {step, 0, size + 1});
  h.front() = (h.front() + h.back()) / 2.0;
  h.pop_back();
  for (auto& sample : h) sample *= step;
  const Signal truth = transformed(h);

  std::vector<double> frequencies(size);
  for (std::size_t k = 0; k < size; ++k)
    frequencies[k] =
        (static_cast<double>(k) - static_cast<double>(2 * k < size ? 0 : size)) / duration;
  Signal both(size), cross(size);
  const auto chirp = [&](std::size_t index, int sign) {
    return chirp_of(waveform.source(), index, sign);
  };
  if (by_stationary_phase) {
    waves::sum_stationary_phases(waveform.harmonic_count(), chirp, {frequencies, both, cross}, {});
  } else {
    waveform.spectrum(frequencies, both, cross);
  }
  for (std::size_t k = 0; k < size; ++k) both[k] -= std::complex(0.0, 1.0) * cross[k];
  const auto windowed = [&](const Signal& plain) {
    Signal result(size);
    for (std::size_t k = 0; k < size; ++k)
      result[k] = plain[k] - (plain[(k + 1) % size] + plain[(k + size - 1) % size]) / 2.0;
    return result;
  };
  return {mismatch(windowed(both), windowed(truth)), mismatch(both, truth)};
}

void check_spectrum(const InspiralOptions& options, const WaveformOptions& view, std::size_t size) {
  for (const bool by_stationary_phase : {false, true}) {
    const auto [windowed, plain] =
        mismatches(inspiral_of(options), view, size, by_stationary_phase);
    CAPTURE(options.p);
    CAPTURE(options.mass_ratio);
    CHECK(windowed < 1e-4);
    CHECK(plain < 2e-4);
  }
}

TEST_CASE("the spectrum is the transform of the samples" * doctest::test_suite("slow")) {
  const WaveformOptions view = {.theta = 1, .phi = 2, .phase_theta = 1, .mismatch = 1e-3};
  check_spectrum({0.9, 9, 0.5, 1e-3}, view, 1U << 16U);
  check_spectrum({0.5, 12, -0.7, 1e-2}, view, 1U << 12U);
  check_spectrum({0.9, 10, 1, 3e-4, 0, 3e5}, view, 1U << 15U);
}

TEST_CASE("the spectrum is right where the frequency hardly changes") {
  check_spectrum({0.9, 20, 0.5, 1e-9, 0, 5000}, {.theta = 1, .mismatch = 1e-2}, 1U << 11U);
}

TEST_CASE("the spectrum is right where the frequency turns round" * doctest::test_suite("slow")) {
  const InspiralOptions options = {0.95, 7, 0.8, 3e-4};
  const Inspiral inspiral = inspiral_of(options);
  // The last of these also passes through zero.
  for (const auto& [name, m, n] :
       {std::tuple("l2m-2n2", -2, 2), std::tuple("l2m-1n1", -1, 1), std::tuple("l3m-3n1", -3, 1)}) {
    std::vector<double> omegas;
    for (const InspiralPoint& point : inspiral.points()) {
      kerrflux_orbit orbit;
      kerrflux_orbit_at(options.a, point.p, point.x, &orbit);
      omegas.push_back(m * orbit.Omega_prec + n * orbit.Omega_theta);
    }
    CHECK(std::ranges::max(omegas) > 1.001 * std::max(omegas.front(), omegas.back()));
    check_spectrum(options, {.theta = 2, .modes = {name}}, 1U << 15U);
  }
}

TEST_CASE("an eccentric spectrum is the transform of the samples, by either method" *
          doctest::test_suite("slow")) {
  const Inspiral inspiral = eccentric_inspiral({0.9, 9, 0.5, 1e-3}, 0.4);
  for (const bool by_stationary_phase : {false, true})
    CHECK(mismatches(inspiral, {.theta = 1, .mismatch = 1e-2}, 1U << 17U, by_stationary_phase)
              .second < 5e-4);
}

TEST_CASE("the spectrum of a few loud last cycles has their abrupt end") {
  const auto [windowed, plain] =
      mismatches(inspiral_of({0.9, 30, 0.5, 1}), {.theta = 1, .phi = 0.7}, 1U << 17U, false);
  CHECK(windowed < 1e-8);
  CHECK(plain < 2e-4);
}

TEST_CASE("a spectrum refuses a frequency that is not finite") {
  const Waveform waveform(inspiral_of({0.9, 10, 0.5, 1e-5, 0, 10}), {.mismatch = 0.1});
  Signal plus(2), cross(2);
  const std::vector<double> frequencies = {1, NAN};
  CHECK(contains(refusal([&] { waveform.spectrum(frequencies, plus, cross); }), "index 1 is nan"));
}

}  // namespace
}  // namespace kerrflux::test
