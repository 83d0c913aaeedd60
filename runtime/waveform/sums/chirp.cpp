#include "kerrflux/runtime/waveform/sums/chirp.h"

#include <bit>
#include <numbers>
#include <numeric>

#include "kerrflux/runtime/waveform/harmonics/interpolation.h"

namespace kerrflux::waves {
namespace {

using std::numbers::pi;

/// A zone has its full weight while the change of frequency, times the time from its centre, is
/// under the first, and none beyond the second. For a steady chirp these are 3 and 15 times the
/// stationary time, 1 / sqrt(omega_dot).
constexpr double inner_detuning = 9;
constexpr double outer_detuning = 225;
/// The error of an arc, relative to itself.
constexpr double arc_tolerance = 1e-3;
/// The transform of an abrupt end falls as 1 / frequency. It is followed to the Nyquist frequency
/// of this many samples over the whole signal, beyond which lies 1e-4 of the power.
constexpr double edge_samples = 2048;
constexpr std::size_t oversampling = 8;

void transform(std::vector<Polarisations>& table) {
  std::vector<Phasor> values(table.size());
  for (const auto part : {&Polarisations::plus, &Polarisations::cross}) {
    std::ranges::transform(table, values.begin(), part);
    best_kernel().transform(values);
    for (std::size_t i = 0; i < values.size(); ++i) table[i].*part = values[i];
  }
}

}  // namespace

Polarisations periodic_cubic(std::span<const Polarisations> table, double place) {
  const double below = std::floor(place);
  const double s = place - below;
  const auto entry = [&](int offset) -> const Polarisations& {
    return table[static_cast<std::size_t>(static_cast<std::int64_t>(below) + offset) &
                 (table.size() - 1)];
  };
  return (entry(2) * (s + 1) - entry(-1) * (s - 2)) * (s * (s - 1) / 6) +
         (entry(0) * (s - 1) - entry(1) * s) * ((s + 1) * (s - 2) / 2);
}

Polarisations Patch::at(double frequency) const {
  return periodic_cubic(table, (frequency - omega) / spacing) * std::polar(1.0, -frequency * time);
}

/// The transform by stationary phase, at the frequency that the chirp has at time t.
struct Chirp::Knot {
  double t, omega, omega_dot;
  double phase;
  Polarisations amplitude;
};

Chirp::Chirp(const Track& track, Amplitude amplitude, const Harmonic& harmonic, int sign)
    : track_(track),
      amplitude_(std::move(amplitude)),
      signed_{sign * harmonic.m, sign * harmonic.n, sign * harmonic.r},
      sign_(sign) {
  for (const double t : singular_times()) {
    const auto [full, begin] = reach(t, -1);
    const auto [fading, end] = reach(t, 1);
    Zone zone = {begin, full, fading, end};
    for (; !zones_.empty() && zone.full <= zones_.back().fading; zones_.pop_back()) {
      const Zone& last = zones_.back();
      zone = {std::min(zone.begin, last.begin), std::min(zone.full, last.full),
              std::max(zone.fading, last.fading), std::max(zone.end, last.end)};
    }
    zones_.push_back(zone);
  }
}

Chirp::Turning Chirp::motion(const Piece& piece, double t) const {
  const Motion now = piece.motion(t);
  return {now.place, phase_of(signed_, now.phases), phase_of(signed_, now.omegas),
          phase_of(signed_, now.omega_dots)};
}

Polarisations Chirp::amplitude(double place) const {
  const Polarisations half = amplitude_(place) * 0.5;
  return sign_ > 0 ? half.conjugate() : half;
}

/// The ends, and the times between at which the frequency turns round.
std::vector<double> Chirp::singular_times() const {
  std::vector<double> times = {track_.begin()};
  double before = track_.begin();
  bool was_rising = motion(before).omega_dot > 0;
  for (const Piece& piece : track_.pieces()) {
    for (const double t : {piece.middle, piece.end}) {
      if (const bool is_rising = motion(piece, t).omega_dot > 0; is_rising != was_rising) {
        double after = t;
        for (int step = 0; step < 30; ++step) {
          const double middle = std::midpoint(before, after);
          ((motion(middle).omega_dot > 0) == was_rising ? before : after) = middle;
        }
        times.push_back(after);
        was_rising = is_rising;
      }
      before = t;
    }
  }
  times.push_back(track_.end());
  return times;
}

/// Where the zone about t starts to fade, and where it ends. Both are infinite if the signal ends
/// first.
std::pair<double, double> Chirp::reach(double t, double direction) const {
  const double omega = motion(t).omega;
  const double room = direction > 0 ? track_.end() - t : t - track_.begin();
  double inner = 0;
  for (double length = 1e-10 * room; length<room; length *= inner> 0 ? 1.1 : 1.3) {
    const double detuning = std::abs(motion(t + direction * length).omega - omega) * length;
    if (inner > 0 && length > 2 * inner && detuning >= outer_detuning)
      return {t + direction * inner, t + direction * length};
    if (inner == 0 && detuning >= inner_detuning) inner = length;
  }
  return {direction * HUGE_VAL, direction * HUGE_VAL};
}

double Chirp::weight(double t) const {
  double product = 1;
  for (const Zone& zone : zones_) {
    if (t <= zone.begin || t >= zone.end) continue;
    product *= t < zone.full     ? smooth_step(t, zone.full, zone.begin)
               : t > zone.fading ? smooth_step(t, zone.fading, zone.end)
                                 : 0;
  }
  return product;
}

Chirp::Knot Chirp::knot(double t) const {
  const auto [place, phase, omega, omega_dot] = motion(t);
  const double width = std::sqrt(pi / std::abs(omega_dot));
  // The weight g changes quickly enough to need the next order, (i / 2) d/dt (g' / omega_dot).
  const double here = weight(t);
  const double step = std::min(width / 4, std::min(t - track_.begin(), track_.end() - t));
  double next_order = 0;
  for (const double side : {-step, step}) {
    if (const double change = weight(t + side) - here; change != 0)
      next_order += change / (2 * step * step * motion(t + side / 2).omega_dot);
  }
  const Phasor factor = Phasor(here, next_order) * Phasor(width, std::copysign(width, omega_dot));
  return {t, omega, omega_dot, phase - omega * t, amplitude(place) * factor};
}

std::vector<Arc> Chirp::arcs() const {
  std::vector<Arc> all;
  for (std::size_t i = 1; i < zones_.size(); ++i) {
    const double begin = zones_[i - 1].fading, end = zones_[i].full;
    std::array marks = {begin, std::min(zones_[i - 1].end, end), std::max(zones_[i].begin, begin),
                        end};
    std::ranges::sort(marks);
    Knot first = knot(begin);
    constexpr int parts = 8;
    for (std::size_t k = 1; k < marks.size(); ++k) {
      for (int part = 1; part <= parts; ++part) {
        const Knot last = knot(std::lerp(marks[k - 1], marks[k], 1.0 * part / parts));
        add_arcs(first, last, all);
        first = last;
      }
    }
  }
  return all;
}

/// The phase is the quintic that has its value and two derivatives, -t and -1 / omega_dot, at both
/// knots.
void Chirp::add_arcs(const Knot& first, const Knot& last, std::vector<Arc>& arcs) const {
  const double span = last.omega - first.omega;
  const double power = std::max(first.amplitude.power(), last.amplitude.power());
  if (span == 0 || power == 0 || std::max(first.omega, last.omega) < 0) return;
  const double slope = -first.t * span;
  const double bend = -span * span / (2 * first.omega_dot);
  const double value_left = last.phase - first.phase - slope - bend;
  const double slope_left = -(last.t - first.t) * span - 2 * bend;
  const double bend_left = -span * span / (2 * last.omega_dot) - bend;
  const Arc arc = {std::min(first.omega, last.omega),
                   std::max(first.omega, last.omega),
                   first.omega,
                   1 / span,
                   {first.phase, slope, bend, 10 * value_left - 4 * slope_left + bend_left,
                    -15 * value_left + 7 * slope_left - 2 * bend_left,
                    6 * value_left - 3 * slope_left + bend_left},
                   first.amplitude,
                   last.amplitude - first.amplitude};

  // Away from the middle, where an odd error would vanish.
  const Knot trial = knot(std::lerp(first.t, last.t, 0.45));
  const double s = (trial.omega - arc.origin) * arc.rate;
  double phase = 0;
  for (std::size_t k = arc.phase.size(); k > 0; --k) phase = phase * s + arc.phase[k - 1];
  const double error = (first.amplitude + arc.slope * s - trial.amplitude).power();
  const bool is_close = error <= arc_tolerance * arc_tolerance * power &&
                        std::abs(phase - trial.phase) <= 0.1 * arc_tolerance;
  // The true transform has no detail as fine as this.
  const bool is_short = std::abs(span) * (last.t - first.t) < 0.1;
  if (is_close || is_short || !(first.t < trial.t && trial.t < last.t)) {
    arcs.push_back(arc);
  } else {
    add_arcs(first, trial, arcs);
    add_arcs(trial, last, arcs);
  }
}

std::vector<Patch> Chirp::patches(std::span<const double> omegas) const {
  std::vector<Patch> all;
  std::vector<Zone> zones = zones_;
  std::ranges::sort(zones, {}, &Zone::begin);
  for (std::size_t i = 0; i < zones.size();) {
    const double begin = zones[i].begin;
    double end = zones[i].end;
    for (++i; i < zones.size() && zones[i].begin < end; ++i) end = std::max(end, zones[i].end);
    add_patch(std::max(begin, track_.begin()), std::min(end, track_.end()), omegas, all);
  }
  return all;
}

/// The trapezium rule, on the chirp shifted to the middle of its band.
void Chirp::add_patch(double begin, double end, std::span<const double> omegas,
                      std::vector<Patch>& patches) const {
  const double length = end - begin;
  if (!(length > 0)) return;
  double low = HUGE_VAL, high = -HUGE_VAL, power = 0;
  for (int part = 0; part <= 32; ++part) {
    const Turning now = motion(std::lerp(begin, end, part / 32.0));
    low = std::min(low, now.omega);
    high = std::max(high, now.omega);
    power += amplitude(now.place).power();
  }
  if (power == 0) return;
  const double margin = std::max(pi * edge_samples / (track_.end() - track_.begin()), 30 / length);
  const double needed = std::max(high - low, margin) * length / pi;
  const std::size_t steps = std::bit_ceil(static_cast<std::size_t>(std::max(needed - 1, 128.0)));
  const double step = length / static_cast<double>(steps);
  const double centre = std::midpoint(low, high);
  const double half_band = std::min(high - centre + margin, pi / step);
  const auto reached = std::ranges::lower_bound(omegas, centre - half_band);
  if (reached == omegas.end() || *reached >= centre + half_band) return;

  Patch patch = {centre - half_band,
                 centre + half_band,
                 std::midpoint(begin, end),
                 centre,
                 2 * pi / (oversampling * length),
                 std::vector<Polarisations>(oversampling * steps)};
  for (std::size_t j = 0; j <= steps; ++j) {
    const double t = std::min(begin + step * static_cast<double>(j), end);
    const Turning now = motion(t);
    const double share = (j == 0 || j == steps ? step / 2 : step) * (1 - weight(t));
    patch.table[(j - steps / 2) & (patch.table.size() - 1)] =
        amplitude(now.place) * std::polar(share, now.phase - centre * (t - patch.time));
  }
  transform(patch.table);
  patches.push_back(std::move(patch));
}

}  // namespace kerrflux::waves
