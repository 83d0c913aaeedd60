#include <doctest/doctest.h>

#include <numbers>
#include <random>

#include "kerrflux/runtime/orbits.h"
#include "runtime/waveform/sources.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using std::numbers::pi;

Signal signal_at(const Waveform& waveform, const std::vector<double>& times) {
  std::vector<double> plus(times.size()), cross(times.size());
  waveform.strain_at(times, plus, cross);
  Signal h;
  for (std::size_t i = 0; i < times.size(); ++i) h.emplace_back(plus[i], -cross[i]);
  return h;
}

TEST_CASE("far out, the strain is the quadrupole formula's for a Kepler ellipse") {
  std::mt19937_64 random(26);
  std::uniform_real_distribution<double> unit(-1, 1);
  for (const double x : {1.0, 0.6, 1e-9, -0.4, -1.0}) {
    const double p = 1e9, e = 0.35 + 0.3 * unit(random), y = std::sqrt(1 - x * x);
    const double Omega = std::pow((1 - e * e) / p, 1.5), phase_r = pi * unit(random);
    const WaveformOptions view = {.theta = std::acos(unit(random)),
                                  .phi = pi * unit(random),
                                  .phase_phi = pi * unit(random),
                                  .phase_theta = pi * unit(random),
                                  .psi = unit(random),
                                  .mismatch = 1e-8};
    const Inspiral inspiral = eccentric_inspiral(
        {.a = 0.9 * unit(random), .p = p, .x = x, .mass_ratio = 1e-5, .final_time = 7 / Omega}, e,
        phase_r);
    const Sampling times = sampling_of(inspiral, view, 0.1 / Omega);
    // The body's highest point is at this azimuth, and chi is its angle from there.
    const double node = view.phase_phi - std::copysign(1, x) * view.phase_theta - view.phi;
    const auto along_polarisation = [&](double chi) {
      const auto level = std::polar(1.0, node) * std::complex(std::abs(x) * std::cos(chi),
                                                              std::copysign(1, x) * std::sin(chi));
      const double e_theta =
          level.real() * std::cos(view.theta) - y * std::cos(chi) * std::sin(view.theta);
      return std::complex(e_theta, -level.imag()) * std::polar(1.0, view.psi);
    };
    Signal truth;
    for (std::size_t i = 0; i < times.count; ++i) {
      const double mean_anomaly = phase_r + Omega * times.time(i);
      double u = mean_anomaly;
      for (int round = 0; round < 100; ++round) u = mean_anomaly + e * std::sin(u);
      const double anomaly = std::atan2(std::sqrt(1 - e * e) * std::sin(u), std::cos(u) - e);
      const double chi = view.phase_theta - phase_r + anomaly,
                   closeness = 1 + e * std::cos(anomaly);
      const auto outward = along_polarisation(chi);
      const auto velocity =
          e * std::sin(anomaly) * outward + closeness * along_polarisation(chi + pi / 2);
      truth.push_back(2 / p * (velocity * velocity - closeness * outward * outward));
    }
    CAPTURE(x);
    CHECK(mismatch(signal_of(Waveform(inspiral, view), times), truth) < 1e-8);
  }
}

TEST_CASE("the eccentric strain is that of the reference" * doctest::test_suite("slow")) {
  if (!has_reference()) return;
  int rows = 0;
  for (const CsvRow& row : reference_table("eccentric-strain.csv")) {
    const auto value = [&](const char* name) { return std::stod(row.at(name)); };
    const double t = value("t");
    const Waveform waveform(
        eccentric_inspiral({value("a"), value("p"), value("x"), 0.01, 0, t}, value("e")),
        {.theta = value("theta"), .phi = value("phi"), .mismatch = 1e-9});
    const std::complex truth(value("h_plus"), -value("h_cross"));
    CHECK(std::abs(signal_at(waveform, {t})[0] - truth) < (t == 0 ? 1e-4 : 1e-2) * std::abs(truth));
    ++rows;
  }
  CHECK(rows == 16);
}

TEST_CASE("the eccentric strain is the sum of the solver's modes, nearly to the separatrix" *
          doctest::test_suite("slow")) {
  const Inspiral inspiral = eccentric_inspiral({0.6, 9, -0.3, 1e-4}, 0.3, 1);
  const WaveformOptions view = {.theta = 1.1, .phi = 2.5};
  std::vector<double> times;
  Signal truth;
  for (const double share : {0.21, 0.77, 0.993, 0.99995}) {
    const EccentricState at =
        inspiral.eccentric_state_at(times.emplace_back(share * inspiral.points().back().t));
    teukolsky::eccentric::Options options;
    options.accuracy = 1e-7;
    options.keep_modes = true;
    std::complex<double>& h = truth.emplace_back();
    for (const auto& half : teukolsky::eccentric::solve({0.6, at.p, at.e, at.x}, options).modes) {
      for (const auto& mode : {half, teukolsky::eccentric::mirror(half)}) {
        const auto [l, m, n, r] = mode.label;
        h += 2.0 * mode.Z_inf / (mode.omega * mode.omega) *
             teukolsky::spheroidal(l, m, 0.6 * mode.omega)(view.theta) *
             std::polar(1.0, m * (view.phi - at.Phi_prec - pi) - n * at.Phi_theta - r * at.Phi_r);
      }
    }
  }
  CHECK(mismatch(signal_at(Waveform(inspiral, view), times), truth) < view.mismatch);
}

TEST_CASE("an eccentric waveform's mismatch is under the one asked for" *
          doctest::test_suite("slow")) {
  std::mt19937_64 random(2600);
  std::uniform_real_distribution<double> unit(0, 1);
  for (int source = 0; source < 4; ++source) {
    const double a = 0.9 * unit(random), e = 0.6 * unit(random),
                 x = source == 0 ? 1 : 2 * unit(random) - 1;
    const double p = eccentric_orbits().least_p(a, {0, e, x}) + 0.3 + 6 * unit(random);
    const Inspiral inspiral = eccentric_inspiral({a, p, x, 1e-4}, e);
    WaveformOptions view = {.theta = source == 0 ? pi / 2 : std::acos(2 * unit(random) - 1),
                            .mismatch = 1e-6};
    const Sampling times = sampling_of(inspiral, view, inspiral.points().back().t / 2000);
    const Signal truth = signal_of(Waveform(inspiral, view), times);
    view.mismatch = std::pow(10, -1 - source);
    CHECK(mismatch(signal_of(Waveform(inspiral, view), times), truth) < view.mismatch);
  }
}

TEST_CASE("as e goes to 0 the strain is the spherical one") {
  const InspiralOptions options = {0.7, 8, 0.4, 1e-2, 0, 2000};
  const WaveformOptions view = {.theta = 1, .phase_theta = 2, .mismatch = 1e-8};
  const Inspiral spherical = InspiralModel().evolve(options);
  const Sampling times = sampling_of(spherical, view, 10);
  const Signal truth = signal_of(Waveform(spherical, view), times);
  for (const double e : {0.0, 1e-9, 1e-4}) {
    CAPTURE(e);
    CHECK(mismatch(signal_of(Waveform(eccentric_inspiral(options, e), view), times), truth) <
          1e-8 + 30 * e * e);
  }
}

TEST_CASE("a waveform that runs back from the separatrix is the one that ends there") {
  const Inspiral forward = eccentric_inspiral({0.5, 5.5, 1, 1e-3}, 0.2);
  const EccentricState end = forward.eccentric_states().back();
  const Inspiral backward = eccentric_inspiral(
      {.a = 0.5, .p = end.p, .x = 1, .mass_ratio = 1e-3, .final_time = end.t, .backward = true},
      end.e, end.Phi_r);
  const Signal truth = signal_at(Waveform(forward, {.theta = 1}), {0, end.t / 2, end.t});
  const Waveform waveform(backward, {.theta = 1, .phase_phi = end.Phi_phi});
  CHECK(mismatch(signal_at(waveform, {-end.t, -end.t / 2, 0}), truth) < 1e-5);
}

TEST_CASE("named eccentric modes add up, and need their r") {
  const Inspiral inspiral = eccentric_inspiral({0.8, 12, 0.5, 1e-2, 0, 600}, 0.2);
  const auto made = [&](std::vector<std::string> modes) {
    return Waveform(inspiral, {.theta = 1, .modes = std::move(modes)});
  };
  const Sampling times = sampling_of(inspiral, {}, 10);
  CHECK(mismatch(signal_of(made({"l2-5r-6-12"}), times), signal_of(made({}), times)) < 1e-4);
  CHECK(made({"l2m-2k0r-1"}).eccentric_modes() ==
        std::vector{teukolsky::eccentric::Label{2, 2, 2, 1}});
  CHECK(contains(refusal([&] { made({"l2m2k0"}); }), "need the radial harmonic"));
  CHECK_THROWS_AS(made({"l2r0"}).modes(), std::invalid_argument);
}

TEST_CASE("too many modes are refused at once, with a mismatch that would do") {
  const Inspiral inspiral = eccentric_inspiral({0.95, 4.6, 0.5, 1e-5, 0, 10}, 0.8);
  const std::string text = refusal([&] { Waveform(inspiral, {.mismatch = 1e-12}); });
  CHECK(contains(text, "the limit is 500000"));
  CHECK(contains(text, "would do"));
}

}  // namespace
}  // namespace kerrflux::test
