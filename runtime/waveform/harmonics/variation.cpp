#include "kerrflux/runtime/waveform/harmonics/variation.h"

#include <algorithm>

#include "kerrflux/runtime/inspiral/trajectory.h"
#include "kerrflux/support/text.h"

namespace kerrflux::waves {

/// Of the orbit and the phases, at a fixed time.
struct Variations::Change {
  std::array<double, coordinate_count> orbit;
  Phases phases;
};

Variations::Variations(const Source& source)
    : source_(source),
      derivatives_(source.inspiral, {source.options.mass}),
      names_(derivatives_.parameters()) {
  Names own = {"theta", "phi", "psi", "phase_phi", "phase_theta"};
  if (source.path.is_eccentric) own.emplace_back("phase_r");
  if (source.options.distance) own.emplace_back("distance");
  for (const std::string& name : own) {
    if (std::ranges::count(names_, name) != 0) {
      throw InputError(
          message("the waveform and its model each have a parameter {}, so their derivatives would "
                  "share a name; rename the model's",
                  name));
    }
    names_.push_back(name);
  }
}

Variations::Direction Variations::direction(const ParameterRates& rates) const {
  for (const auto& [name, rate] : rates) {
    if (std::ranges::count(names_, name) == 0)
      throw InputError(
          message("'{}' is no parameter of this waveform, which has {}", name, joined(names_)));
  }
  const auto of = [&](const std::string& name) {
    const auto found = rates.find(name);
    return found == rates.end() ? 0 : found->second;
  };
  const double x = source_.path.at(0).orbit.x;
  if (of("x") != 0 && std::abs(x) == 1)
    throw InputError(
        "on the equator the strain has no derivative in x, as it goes with sqrt(1 - x^2)");
  const double sense = source_.has_continuous_phases ? 1 : (x > 0) - (x < 0);
  Direction direction = {{},
                         of("theta"),
                         of("phi"),
                         of("psi"),
                         {of("phase_phi") - sense * of("phase_theta"), of("phase_theta"),
                          source_.path.is_eccentric ? of("phase_r") : 0}};
  for (const std::string& name : derivatives_.parameters()) direction.inspiral.push_back(of(name));
  if (const auto& options = source_.options; options.distance && options.mass) {
    direction.log_scale = of("mass_ratio") / source_.inspiral.options().mass_ratio +
                          of("mass") / *options.mass - of("distance") / *options.distance;
  }
  // Here all threads can share the work.
  const double t = std::lerp(source_.path.begin, source_.path.end, 0.5);
  const Change change = change_at(t, direction, derivatives_.row_at(t / source_.path.unit));
  for (const Coordinate k : {spin, radius, eccentricity, tilt}) {
    if (change.orbit[k] != 0) source_.slopes(k);
  }
  return direction;
}

Variations::Change Variations::change_at(double t, const Direction& direction,
                                         std::span<const double> row) const {
  const OrbitFamily& family = *source_.inspiral.trajectory().course.family;
  const std::size_t coordinates = family.coordinates.size();
  const std::size_t width = coordinates + family.angles.size();
  const auto total = [&](std::size_t column) {
    double sum = 0;
    for (std::size_t i = 0; i < direction.inspiral.size(); ++i) {
      if (direction.inspiral[i] != 0) sum += direction.inspiral[i] * row[i * width + column];
    }
    return sum;
  };
  const bool is_eccentric = source_.path.is_eccentric;
  const double y = std::sin(std::acos(std::abs(source_.path.at(t).orbit.x)));
  return {{direction.inspiral[0], total(0), is_eccentric ? total(1) : 0,
           y > 0 ? -total(family.inclination()) / y : 0},
          {direction.phases[0] + total(coordinates + precession_angle),
           direction.phases[1] + total(coordinates + polar_angle),
           is_eccentric ? direction.phases[2] + total(coordinates + radial_angle) : 0}};
}

std::vector<Envelopes> Variations::envelopes(const Piece& piece,
                                             std::span<const Direction> directions) const {
  constexpr std::size_t knots = Envelopes::knots;
  const Stretch& stretch = source_.layout().stretches[piece.stretch];
  const double last_time = source_.inspiral.trajectory().moments.back().t;
  // At the plunge p has no derivative, and just before the separatrix the amplitudes are held.
  const bool is_held = source_.inspiral.end() == Inspiral::End::last_stable_orbit &&
                       (piece.source_times.back() >= source_.path.end * (1 - 1e-15) ||
                        (source_.path.ends_on_separatrix && piece.places[knots / 2] == 1));
  std::vector<std::array<Change, knots>> changes(directions.size());
  std::array<const View*, coordinate_count> slopes = {};
  for (std::size_t knot = 0; knot < knots; ++knot) {
    const double t = piece.source_times[knot];
    const std::vector<double> row = derivatives_.row_at(
        std::clamp(t / source_.path.unit, std::min(last_time, 0.0), std::max(last_time, 0.0)));
    for (std::size_t d = 0; d < directions.size(); ++d) {
      Change& change = changes[d][knot] = change_at(t, directions[d], row);
      if (is_held) change.orbit = {};
      for (const Coordinate k : {spin, radius, eccentricity, tilt}) {
        if (change.orbit[k] != 0 && slopes[k] == nullptr) slopes[k] = &source_.slopes(k);
      }
    }
  }

  const NodeShares shares(stretch, piece.places);
  const NodeShares slope_shares(stretch, piece.places, &source_.ruler);
  const View& in_theta = source_.slopes_in_theta();
  std::vector<Envelopes> results(directions.size(), Envelopes(stretch.bands, 2));
  for (std::size_t b = 0; b < stretch.bands.size(); ++b) {
    const Band& band = stretch.bands[b];
    for (std::size_t knot = 0; knot < knots; ++knot) {
      const Polarisations h = source_.view().at(piece.stretch, b, shares.of(band.degree, knot));
      const Polarisations by_theta = in_theta.at(piece.stretch, b, shares.of(band.degree, knot));
      std::array<Polarisations, coordinate_count> by_orbit = {};
      for (std::size_t k = 0; k < slopes.size(); ++k) {
        if (slopes[k] != nullptr)
          by_orbit[k] = slopes[k]->at(piece.stretch, b, slope_shares.of(band.degree, knot));
      }
      for (std::size_t d = 0; d < directions.size(); ++d) {
        const Direction& along = directions[d];
        const Change& change = changes[d][knot];
        const double turn = band.harmonic.m * along.phi - phase_of(band.harmonic, change.phases);
        Polarisations total = h * Phasor(along.log_scale, turn) + by_theta * along.theta +
                              Polarisations{h.cross, -h.plus} * (2 * along.psi);
        for (std::size_t k = 0; k < slopes.size(); ++k) total += by_orbit[k] * change.orbit[k];
        results[d].set(b, knot, total);
      }
    }
  }
  return results;
}

Signal Variations::signal(const Direction& direction) const {
  return {source_.layout(), source_.track(), [this, direction](const Piece& piece) {
            return std::move(envelopes(piece, {&direction, 1})[0]);
          }};
}

}  // namespace kerrflux::waves
