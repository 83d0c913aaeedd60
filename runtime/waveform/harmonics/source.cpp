#include "kerrflux/runtime/waveform/harmonics/source.h"

#include <algorithm>

#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::waves {
namespace {

/// mu / r
double strain_scale(const Inspiral& inspiral, const WaveformOptions& options, double unit) {
  if (!options.distance) return 1;
  return inspiral.options().mass_ratio * unit * speed_of_light /
         (*options.distance * gigaparsec_in_metres);
}

std::array<double, coordinate_count> coordinates_at(const Source& source, double place) {
  const auto [a, p, e, x] = source.path.at_radius(source.ruler.radius_at(place)).orbit;
  return {a, p, e, std::acos(x)};
}

}  // namespace

Source::Source(const Inspiral& of, const WaveformOptions& given, const WaveformExtras& extras,
               Unsolved /*tag*/)
    : inspiral(of),
      options(given),
      has_continuous_phases(extras.continuous_phases),
      path(path_of(of, given, has_continuous_phases)),
      ruler(path),
      observer_{
          given.theta, given.phi, given.psi, strain_scale(of, given, path.unit),
          extras.like ? extras.like->source().observer_.spherical_modes : extras.spherical_modes} {
  std::ranges::sort(observer_.spherical_modes);
  if (const double phase = path.at(path.end).phases[1] - path.at(path.begin).phases[1];
      !(phase <= max_waveform_phase)) {
    throw InputError(
        message("this inspiral has {} radians of phase, and a double holds only {} well enough for "
                "a waveform; give a shorter time",
                number_text(phase, 3), max_waveform_phase));
  }
}

Source::Source(const Inspiral& of, const WaveformOptions& given, const WaveformExtras& extras)
    : Source(of, given, extras, Unsolved()) {
  const Progress progress("solving for the amplitudes");
  const int choices = int{!given.modes.empty()} + int{!extras.spherical_modes.empty()} +
                      int{extras.like.has_value()};
  if (choices > 1) throw InputError("give modes, or a waveform whose modes to take, but not both");
  if (extras.like) {
    solve_like(extras.like->source());
  } else {
    solve(extras);
  }
  view_ = std::make_unique<View>(layout(), solved_->values, observer_);
}

void Source::solve(const WaveformExtras& extras) {
  Demand demand = {options.mismatch, {}, path.unit, {}, options.jobs, options.poll};
  if (extras.noise) demand.noise.emplace(*extras.noise);
  const Orbit start = path.at(0).orbit;
  const auto has_r = [](const std::string& name) { return name.find('r') != std::string::npos; };
  const bool takes_r =
      start.e > 0 || (path.is_eccentric && std::ranges::any_of(options.modes, has_r));
  demand.named = extras.spherical_modes.empty() ? named_modes(options.modes, start.x, takes_r)
                                                : modes_behind(extras.spherical_modes, start.a);
  const auto chosen = std::make_shared<Layout>(path, ruler, demand);
  solved_.reset(new Solved{chosen, AmplitudeSolver{path, ruler, options}.refine(*chosen)});
}

void Source::solve_like(const Source& other) {
  if (&inspiral.trajectory() == &other.inspiral.trajectory()) {
    solved_ = other.solved_;
    return;
  }
  std::optional<Amplitudes> values;
  if (path.is_eccentric == other.path.is_eccentric && other.layout().serves(path, ruler))
    values = AmplitudeSolver{path, ruler, options}.on(other.layout());
  if (!values) {
    throw InputError(
        "this inspiral is too far from that of the waveform whose modes it would take, and needs "
        "its own");
  }
  solved_.reset(new Solved{other.solved_->layout, std::move(*values)});
}

std::shared_ptr<const Source> Source::near(const Inspiral& of, const WaveformOptions& given,
                                           const WaveformExtras& extras) {
  const Source& other = extras.like.value().source();  // NOLINT(bugprone-unchecked-optional-access)
  const std::shared_ptr<Source> source(new Source(of, given, extras, Unsolved()));
  const Layout& layout = other.layout();
  if (source->path.is_eccentric != other.path.is_eccentric ||
      !layout.serves(source->path, source->ruler))
    return nullptr;

  std::array<std::vector<std::vector<double>>, coordinate_count> factors;
  for (const Stretch& stretch : layout.stretches) {
    for (auto& by_stretch : factors) by_stretch.emplace_back();
    for (std::size_t j = 0, degree = stretch.degree(); j <= degree; ++j) {
      const double place = stretch.node(j, degree);
      const std::array from = coordinates_at(other, place), to = coordinates_at(*source, place);
      for (std::size_t k = 0; k < factors.size(); ++k)
        factors[k].back().push_back((to[k] - from[k]) / slope_scale(other.ruler, place));
    }
  }
  source->solved_ = other.solved_;
  const View uncorrected(layout, other.solved_->values, source->observer_);
  source->view_ = std::make_unique<View>(uncorrected);
  for (const Coordinate k : {spin, radius, eccentricity, tilt}) {
    const auto moves = [](const std::vector<double>& some) {
      return std::ranges::any_of(some, [](double factor) { return factor != 0; });
    };
    if (std::ranges::any_of(factors[k], moves))
      source->view_->add(View(layout, other.slope_values(k), source->observer_), factors[k]);
  }
  source->correction = uncorrected.distance_to(*source->view_);
  return source;
}

const Track& Source::track() const {
  return track_.get([&] { return Track::on(path, ruler, layout()); });
}

Envelopes Source::envelopes(const Piece& piece) const {
  const Stretch& stretch = layout().stretches[piece.stretch];
  const NodeShares shares(stretch, piece.places);
  Envelopes result(stretch.bands, 2);
  for (std::size_t b = 0; b < result.size(); ++b) {
    for (std::size_t knot = 0; knot < Envelopes::knots; ++knot)
      result.set(b, knot, view_->at(piece.stretch, b, shares.of(stretch.bands[b].degree, knot)));
  }
  return result;
}

Signal Source::strain() const {
  return {layout(), track(), [this](const Piece& piece) { return envelopes(piece); }};
}

double Source::highest_frequency() const {
  double highest = 0;
  for (const Piece& piece : track().pieces()) {
    // The last pieces before a plunge are too short to show a frequency through their rounding.
    const bool is_resolved = piece.phases[1][1] > 1e-9 * std::abs(piece.phases[1][0]);
    if (!is_resolved && highest > 0) continue;
    for (const double t : {piece.begin, piece.end}) {
      const Phases omegas = piece.motion(t).omegas;
      for (const Band& band : layout().stretches[piece.stretch].bands)
        highest = std::max(highest, std::abs(phase_of(band.harmonic, omegas)));
    }
  }
  return highest / (2 * std::numbers::pi);
}

const Amplitudes& Source::slope_values(Coordinate coordinate) const {
  return solved_->slopes[coordinate].get([&] {
    return AmplitudeSolver{path, ruler, options}.slopes(layout(), coordinate);
  });
}

const View& Source::slopes(Coordinate coordinate) const {
  return slopes_[coordinate].get(
      [&] { return View(layout(), slope_values(coordinate), observer_); });
}

const View& Source::slopes_in_theta() const {
  return slopes_.back().get([&] { return View(layout(), solved_->values, observer_, true); });
}

}  // namespace kerrflux::waves
