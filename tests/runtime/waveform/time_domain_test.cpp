#include <doctest/doctest.h>

#include <numbers>
#include <random>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/waveform/chebyshev.h"
#include "kerrflux/support/memory.h"
#include "runtime/waveform/sources.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

using std::numbers::pi;

/// The formula itself, with no choice of modes and no interpolation.
std::complex<double> direct_sum(const Inspiral& inspiral, const WaveformOptions& view, double t) {
  const double a = inspiral.options().a;
  const InspiralState at = inspiral.state_at(t);
  const double precession = at.Phi_prec + (inspiral.at(0).x < 0 ? pi : 0);
  std::complex<double> h = 0;
  for (const auto& half :
       teukolsky::solve({a, at.p, at.x}, {.accuracy = 1e-11, .keep_modes = true}).modes) {
    for (const auto& mode : {half, teukolsky::mirror(half)}) {
      const auto [l, m, n] = mode.label;
      if (mode.omega == 0) continue;
      h += 2.0 * mode.Z_inf / (mode.omega * mode.omega) *
           teukolsky::spheroidal(l, m, a * mode.omega)(view.theta) *
           std::polar(1.0, m * (view.phi - precession) - n * at.Phi_theta);
    }
  }
  return h;
}

std::complex<double> strain_at(const Waveform& waveform, double t) {
  return signal_of(waveform, {t == 0 ? 1 : std::abs(t), (t > 0) - (t < 0), 1})[0];
}

TEST_CASE("far out, the strain is the quadrupole formula's") {
  std::mt19937_64 random(16);
  std::uniform_real_distribution<double> unit(-1, 1);
  for (const double x : {1.0, 0.6, 1e-9, -1e-9, -0.4, -1.0}) {
    const double p = 1e10, Omega = std::pow(p, -1.5), y = std::sqrt(1 - x * x);
    const WaveformOptions view = {.theta = std::acos(unit(random)),
                                  .phi = pi * unit(random),
                                  .phase_phi = pi * unit(random),
                                  .phase_theta = pi * unit(random),
                                  .psi = unit(random),
                                  .mismatch = 1e-9};
    const Inspiral inspiral = inspiral_of(
        {.a = 0.9 * unit(random), .p = p, .x = x, .mass_ratio = 1e-5, .final_time = 7 / Omega});
    const Sampling times = sampling_of(inspiral, view, 0.3 / Omega);
    Signal truth;
    for (std::size_t i = 0; i < times.count; ++i) {
      // The body's highest point is at this azimuth, and chi is its angle from there.
      const double node = view.phase_phi - std::copysign(1, x) * view.phase_theta - view.phi;
      const auto along_polarisation = [&](double chi) {
        const auto level =
            std::polar(1.0, node) *
            std::complex(std::abs(x) * std::cos(chi), std::copysign(1, x) * std::sin(chi));
        const double e_theta =
            level.real() * std::cos(view.theta) - y * std::cos(chi) * std::sin(view.theta);
        return std::complex(e_theta, -level.imag()) * std::polar(1.0, view.psi);
      };
      const double chi = view.phase_theta + Omega * times.time(i);
      const auto position = along_polarisation(chi), velocity = along_polarisation(chi + pi / 2);
      truth.push_back(2 / p * (velocity * velocity - position * position));
    }
    CAPTURE(x);
    CHECK(mismatch(signal_of(Waveform(inspiral, view), times), truth) < 2e-9);
  }
}

TEST_CASE("the strain is that of the reference at the start of an inspiral") {
  if (!has_reference()) return;
  int rows = 0;
  for (const CsvRow& row : reference_table("strain.csv")) {
    const auto value = [&](const char* name) { return std::stod(row.at(name)); };
    if (value("t") != 0) continue;
    const Waveform waveform(inspiral_of({value("a"), value("p"), value("x"), 0.01, 0, 0}),
                            {.theta = value("theta"), .phi = value("phi"), .mismatch = 1e-10});
    const std::complex truth(value("h_plus"), -value("h_cross"));
    CHECK(std::abs(strain_at(waveform, 0) - truth) < 3e-5 * std::abs(truth));
    ++rows;
  }
  CHECK(rows == 12);
}

TEST_CASE("the strain is the sum of the solver's modes along an inspiral" *
          doctest::test_suite("slow")) {
  // The second crosses x = 0.
  for (const InspiralOptions& options : {InspiralOptions{0.9, 9, 0.5, 1e-3},
                                         {0.9, 9, 0.004, 1e-3},
                                         {-0.6, 30, 0.8, 1e-2},
                                         {0, 9, -0.3, 1e-2}}) {
    const Inspiral inspiral = inspiral_of(options);
    const WaveformOptions view = {.theta = 1.1, .phi = 2.5, .mismatch = 1e-9};
    const Waveform waveform(inspiral, view);
    CHECK((inspiral.points().back().x * options.x < 0) == (options.x == 0.004));
    Signal h, truth;
    for (const double share : {0.0, 0.37, 0.81, 0.993, 1.0}) {
      const double t = share * inspiral.points().back().t;
      h.push_back(strain_at(waveform, t));
      truth.push_back(direct_sum(inspiral, view, t));
    }
    CAPTURE(options.x);
    CHECK(mismatch(h, truth) < view.mismatch);
  }
}

TEST_CASE("the mismatch is under the one asked for, in each part of a signal" *
          doctest::test_suite("slow")) {
  std::mt19937_64 random(1600);
  std::uniform_real_distribution<double> unit(0, 1);
  for (int source = 0; source < 8; ++source) {
    const double a = 0.95 * unit(random), x = 2 * unit(random) - 1;
    const double p = kerrflux_last_stable_orbit(a, x) + 0.1 + 10 * unit(random);
    const Inspiral inspiral = inspiral_of({a, p, x, std::pow(10, -2 - 3 * unit(random))});
    WaveformOptions view = {.theta = std::acos(2 * unit(random) - 1), .mismatch = 1e-10};
    const Sampling times = sampling_of(inspiral, view, inspiral.points().back().t / 3000);
    const Waveform truth(inspiral, view);
    view.mismatch = std::pow(10, -2 - source % 6);
    const Waveform waveform(inspiral, view);
    CHECK(waveform.modes().size() < truth.modes().size());
    for (const Sampling& part : {times, times.part(0, 100), times.part(2900, 200)})
      CHECK(mismatch(signal_of(waveform, part), signal_of(truth, part)) < view.mismatch);
  }
}

TEST_CASE("the mean power of the strain over the sky is the flux at infinity" *
          doctest::test_suite("slow")) {
  const Inspiral inspiral = inspiral_of({0.9, 7, 0.4, 1e-14, 0, 30000});
  constexpr std::size_t degree = 24;
  double flux = 0;
  for (std::size_t j = 0; j <= degree; ++j) {
    // Clenshaw and Curtis's rule in cos(theta). The precession averages over phi.
    double weight = 0;
    for (std::size_t k = 0; k <= degree; k += 2)
      weight += waveform::chebyshev_weight(k, j, degree) * 2 / (1 - static_cast<double>(k * k));
    const WaveformOptions view = {.theta = std::acos(waveform::chebyshev_node(j, degree)),
                                  .mismatch = 1e-9};
    const Signal h = signal_of(Waveform(inspiral, view), sampling_of(inspiral, view, 1));
    double power = 0, norm = 0;
    for (std::size_t i = 3; i + 3 < h.size(); ++i) {
      const double window = std::pow(std::sin(pi * static_cast<double>(i) / 30000), 4);
      const auto slope =
          (45.0 * (h[i + 1] - h[i - 1]) - 9.0 * (h[i + 2] - h[i - 2]) + (h[i + 3] - h[i - 3])) /
          60.0;
      power += window * std::norm(slope);
      norm += window;
    }
    flux += 2 * pi * weight * power / norm / (16 * pi);
  }
  CHECK(std::abs(flux / teukolsky::solve({0.9, 7, 0.4}).Edot_inf - 1) < 1e-6);
}

TEST_CASE("reversing the spin and the orbit reflects the strain") {
  const auto signal = [](double sign) {
    const Inspiral inspiral = inspiral_of({0.7 * sign, 11, 0.6 * sign, 1e-2, 0, 500});
    const WaveformOptions view = {
        .theta = 0.8, .phi = 0.5 * sign, .phase_phi = 1.2 * sign, .phase_theta = 0.4};
    return signal_of(Waveform(inspiral, view), sampling_of(inspiral, view, 10));
  };
  Signal image = signal(-1);
  for (auto& h : image) h = std::conj(h);
  CHECK(mismatch(image, signal(1)) < 1e-16);
}

TEST_CASE("chosen modes add up, and come with their mirrors") {
  const Inspiral inspiral = inspiral_of({0.8, 12, -0.5, 1e-2, 0, 600});
  const auto signal = [&](std::vector<std::string> modes) {
    const WaveformOptions view = {.theta = 1, .mismatch = 1e-10, .modes = std::move(modes)};
    return signal_of(Waveform(inspiral, view), sampling_of(inspiral, view, 10));
  };
  CHECK(signal({"l2m2k0"}) == signal({"l2m2n-2"}));
  CHECK(signal({"l2m2k0"}) == signal({"l2m-2k0", "l2m2k0"}));
  Signal sum = signal({"l2"});
  const Signal rest = signal({"l3-7"});
  CHECK(mismatch(sum, signal({})) > 1e-3);
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += rest[i];
  CHECK(mismatch(sum, signal({})) < 1e-5);
  CHECK(contains(refusal([&] { signal({"l2m3"}); }), "|m| cannot be more than l"));
  CHECK(contains(refusal([&] { signal({"l2-400"}); }), "limit of 500000 modes"));

  // This one is zero but for rounding.
  const Waveform silent(inspiral_of({0.8, 12, 1, 1e-2}), {.theta = 1, .modes = {"l2m2k1"}});
  CHECK(std::abs(strain_at(silent, 100)) < 1e-14);
}

TEST_CASE("samples do not depend on the threads, the parts or the form of the output") {
  const Inspiral inspiral = inspiral_of({0.5, 9, 0.3, 1e-3});
  const Waveform one(inspiral, {.theta = 2, .mismatch = 1e-2, .jobs = 1});
  const Waveform three(inspiral, {.theta = 2, .mismatch = 1e-2, .jobs = 3});
  const Sampling times = sampling_of(inspiral, {}, inspiral.points().back().t / 40000);
  REQUIRE(times.count == 40001);
  const Signal h = signal_of(one, times);
  CHECK(h == signal_of(three, times));
  const auto [plus, cross] = three.strain(times.part(39990, 100));
  REQUIRE(plus.size() == 11);
  for (std::size_t i = 0; i < plus.size(); ++i)
    CHECK(h[39990 + i] == std::complex(plus[i], -cross[i]));
}

TEST_CASE("a mass sets the unit of time, and a distance the scale") {
  const Inspiral inspiral = inspiral_of({0.9, 10, 0.5, 1e-5, 0, 1000});
  const WaveformOptions source = {.theta = 1, .mass = 1e6, .distance = 2};
  const Waveform waveform(inspiral, source);
  const Sampling times = sampling_of(inspiral, source, 49.25490947641);
  CHECK(times.count == 101);
  Signal scaled = signal_of(Waveform(inspiral, {.theta = 1}), {10, 0, 101});
  // Ten solar masses are 14766.25 m.
  for (auto& h : scaled) h *= 14766.250380501 / (2 * 3.0856775814914e25);
  CHECK(mismatch(signal_of(waveform, times), scaled) < 1e-18);

  const double longest = 0.5 / waveform.highest_frequency();
  CHECK(longest > 30);
  CHECK(longest < 100);
  CHECK(!waveform.step_warning(0.99 * longest));
  CHECK(contains(waveform.step_warning(1.01 * longest).value_or(""), "s is too long"));
}

TEST_CASE("a waveform refuses what it cannot do") {
  const Inspiral inspiral = inspiral_of({0.9, 10, 0.5, 1e-5, 0, 1e6});
  const auto made = [&](const WaveformOptions& options) {
    return refusal([&] { Waveform(inspiral, options); });
  };
  CHECK(contains(made({.theta = 45}), "in radians"));
  CHECK(contains(made({.phi = NAN}), "phi, nan"));
  CHECK(contains(made({.mismatch = 0}), "mismatch 0 is outside"));
  CHECK(contains(made({.mass = -1}), "mass -1"));
  CHECK(contains(made({.distance = 1}), "needs the mass"));
  CHECK(contains(refusal([&] { sampling_of(inspiral, {}, 0); }), "above zero"));
  CHECK(contains(refusal([&] { sampling_of(inspiral, {}, 1e-4); }), "the limit is 4e+09"));
  CHECK(contains(refusal([] { Waveform(inspiral_of({0, 1e6, 1, 1e-5}), {}); }), "shorter time"));
  CHECK(contains(refusal([] { Waveform(inspiral_of({1, 10, 1, 1e-5, 0, 1}), {}); }), "0.999999"));

  const Waveform waveform(inspiral, {.mismatch = 0.1});
  CHECK(contains(refusal([&] { waveform.strain({10, 99999, 3}); }), "not all in the inspiral"));
  CHECK(contains(refusal([&] { waveform.strain({10, -1, 3}); }), "not all in the inspiral"));
  const auto too_many = static_cast<std::size_t>(usable_memory());
  CHECK(contains(refusal([&] { waveform.strain({1e-9, 0, too_many}); }), "GB of memory"));
  Signal small(2);
  CHECK(contains(refusal([&] { waveform.strain({1, 0, 3}, small); }), "room for 2"));
}

}  // namespace
}  // namespace kerrflux::test
