// The parts of the waveform of release 0.2.0, which now pass their work on.

#include <doctest/doctest.h>

#include <numbers>

#include "kerrflux/runtime/waveform/frequency_domain.h"
#include "kerrflux/runtime/waveform/time_domain.h"
#include "runtime/waveform/sources.h"

namespace kerrflux::test {
namespace {

using std::numbers::pi;

TEST_CASE("the released parts give the sum of their harmonics") {
  using namespace waveform;
  const Path path = {0.7, 0, 900, [](double t) {
                       return Path::Point{9 - t / 900, 0.4, 0.03 * t + 1e-6 * t * t, 0.002 * t};
                     }};
  const Amplitudes amplitudes(path, {.theta = 1, .mismatch = 1e-3}, 1, 1e-3);
  const Track track(path, {1e-6, 1e-5, 0.02});
  for (const Kernel& kernel : available_kernels()) {
    std::vector<double> plus(301), cross(301);
    sum_samples(track, amplitudes, 3, 0, plus.size(), {plus.data(), cross.data()}, kernel);
    for (const std::size_t i : {0, 77, 150, 299, 300}) {
      const auto at = path.at(3 * static_cast<double>(i));
      Polarisations h = {};
      for (std::size_t k = 0; k < amplitudes.harmonics().size(); ++k) {
        const auto [m, n, onset] = amplitudes.harmonics()[k];
        h += amplitudes.at(k, u_of(at.p)) * std::polar(1.0, -m * at.Phi_prec - n * at.Phi_theta);
      }
      // The last sample is at the end of a piece, where the amplitudes are not interpolated.
      const double tolerance = i % 300 == 0 ? 1e-12 : 2e-4;
      CHECK(std::abs(plus[i] - h.plus.real()) < tolerance);
      CHECK(std::abs(cross[i] - h.cross.real()) < tolerance);
    }
  }
}

TEST_CASE("the released parts give a spectrum at frequencies in any order") {
  using namespace waveform;
  const Path path = {0.7, 0, 1e6, [](double t) {
                       return Path::Point{9 - t / 1e6, 0.4, 0.03 * t + 1e-8 * t * t, 0.002 * t};
                     }};
  const WaveformOptions view = {.theta = 1, .modes = {"l2m2k0"}};
  const Amplitudes amplitudes(path, view, 1, 1e-3);
  const Track track(path, {1e-6, 1e-4, 0.02});
  // At t = 5e5 the angular frequency is 0.084, and it rises at 4e-8.
  const double f = 0.084 / (2 * pi);
  const std::vector frequencies = {f, 1.0, -f, f};
  const Phasor truth = std::conj(amplitudes.at(0, u_of(8.5)).plus) *
                       std::polar(std::sqrt(2 * pi / 4e-8) / 2, pi / 4 - 5000);
  for (const Kernel& kernel : available_kernels()) {
    Signal plus(4), cross(4);
    sum_spectra(track, amplitudes, view, frequencies, plus, cross, kernel);
    CHECK(std::abs(plus[0] / truth - 1.0) < 1e-3);
    CHECK(plus == Signal{plus[0], 0, std::conj(plus[0]), plus[0]});
  }
}

}  // namespace
}  // namespace kerrflux::test
