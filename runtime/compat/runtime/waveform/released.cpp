#include <numeric>

#include "kerrflux/runtime/waveform/chirp.h"
#include "kerrflux/runtime/waveform/frequency_domain.h"
#include "kerrflux/runtime/waveform/harmonics/view.h"
#include "kerrflux/runtime/waveform/selection.h"
#include "kerrflux/runtime/waveform/sums/spectrum.h"
#include "kerrflux/runtime/waveform/time_domain.h"

namespace kerrflux::waveform {
namespace {

/// It refers to the path.
waves::Path general_path(const Path& path) {
  const auto at = [&path](double t) {
    const auto [p, x, Phi_theta, Phi_prec] = path.at(t);
    return waves::Path::Point{t, {path.a, p, 0, x}, {Phi_prec, Phi_theta, 0}};
  };
  const auto at_radius = [&path, at](double p) {
    double early = path.begin, late = path.end;
    for (int step = 0; step < 52; ++step)
      (path.at(std::midpoint(early, late)).p > p ? early : late) = std::midpoint(early, late);
    waves::Path::Point point = at(late);
    point.orbit.p = p;
    return point;
  };
  return {path.begin, path.end, at, at_radius};
}

std::vector<teukolsky::Label> spherical_labels(const std::vector<waves::Label>& labels) {
  std::vector<teukolsky::Label> all;
  all.reserve(labels.size());
  for (const auto& [l, m, n, r] : labels) all.push_back({l, m, n});
  return all;
}

void add_wave(const Output& output, std::size_t index, const Polarisations& h, double phase) {
  const Polarisations turned = h * std::polar(1.0, -phase);
  output.plus[index * output.stride] += turned.plus.real();
  output.cross[index * output.stride] += output.cross_sign * turned.cross.real();
}

void sum_rows(const Piece& piece, const Chord& chord, double step, std::int64_t first,
              std::size_t count, const Output& output) {
  for (std::size_t i = 0; i < count; ++i) {
    const double t = static_cast<double>(first + static_cast<std::int64_t>(i)) * step;
    const Motion precession = motion_in(piece, 1, 0, t);
    output.plus[i * output.stride] = output.cross[i * output.stride] = 0;
    std::size_t term = 0;
    for (const auto& [n, centre, reach] : chord.rows) {
      Polarisations h = {};
      for (int k = 0; k <= 2 * reach; ++k, ++term) {
        const int multiple = (k + 1) / 2;
        const double angle = multiple * precession.phase;
        h += (chord.values[term] + chord.slopes[term] * (precession.u - piece.first_u)) *
             (k > 0 && k % 2 == 0 ? std::sin(angle) : std::cos(angle));
      }
      add_wave(output, i, h, motion_in(piece, centre, n, t).phase);
    }
  }
}

Polarisations arc_at(const Arc& arc, double omega) {
  const double s = std::clamp((omega - arc.origin) * arc.rate, 0.0, 1.0);
  double phase = 0;
  for (std::size_t k = arc.phase.size(); k-- > 0;) phase = phase * s + arc.phase[k];
  return (arc.value + arc.slope * s) * std::polar(1.0, phase);
}

void add_arc(const Arc& arc, Bins& bins, std::size_t first, std::size_t last) {
  for (std::size_t i = first; i < last; ++i) {
    const auto [plus, cross] = arc_at(arc, bins.omega[i]);
    bins.plus_re[i] += plus.real();
    bins.plus_im[i] += plus.imag();
    bins.cross_re[i] += cross.real();
    bins.cross_im[i] += cross.imag();
  }
}

}  // namespace

struct Amplitudes::Solved {
  waves::Ruler ruler;
  waves::Layout layout;
  std::optional<waves::View> view = {};
};

Amplitudes::Amplitudes(const Path& path, const WaveformOptions& options, double scale,
                       double /*tolerance*/) {
  const waves::Path general = general_path(path);
  const waves::Ruler ruler(general);
  const waves::Demand demand = {.mismatch = options.mismatch,
                                .named = waves::named_modes(options.modes, path.at(0).x, false),
                                .jobs = options.jobs,
                                .poll = options.poll};
  const auto solved = std::make_shared<Solved>(Solved{ruler, {general, ruler, demand}});
  solved->view.emplace(solved->layout,
                       waves::AmplitudeSolver{general, ruler, options}.refine(solved->layout),
                       waves::Observer{options.theta, options.phi, options.psi, scale, {}});
  solved_ = solved;
  modes_ = spherical_labels(solved->layout.modes);
  for (const auto& [m, n, r] : solved->layout.harmonics) harmonics_.push_back({m, n});

  const double first_u = u_of(ruler.radius_at(0)), step = (u_of(ruler.radius_at(1)) - first_u) / 32;
  for (int j = 1; j < 32 && step < -1e-5; ++j) {
    double power = 1e-20 * scale * scale, first = 0, second = 0;
    for (std::size_t i = 0; i < harmonics_.size(); ++i) {
      const auto near = [&](int offset) { return at(i, first_u + (j + offset) * step); };
      power += near(0).power();
      first += (near(1) - near(-1)).power();
      second += (near(1) + near(-1) - near(0) * 2).power();
    }
    slope_ = std::max(slope_, std::sqrt(first / power) / (-2 * step));
    curvature_ = std::max(curvature_, std::sqrt(second / power) / (step * step));
  }
}

std::size_t Amplitudes::nodes() const { return solved_->layout.node_count(); }

Polarisations Amplitudes::at(std::size_t harmonic, double u) const {
  // NOLINTNEXTLINE(bugprone-unchecked-optional-access)
  return solved_->view->at(solved_->layout.harmonics[harmonic],
                           solved_->ruler.place_of(1 + std::exp(u)));
}

struct Track::Fitted {
  double first_u, fall;
  waves::Track track;
};

Track::Track(const Path& path, const Tolerances& tolerances) : tolerances_(tolerances) {
  const waves::Path general = general_path(path);
  const double first_u = u_of(path.at(path.begin).p), fall = first_u - u_of(path.at(path.end).p);
  const std::array whole = {waves::Track::Section{path.end, 0, std::abs(tolerances.stride / fall),
                                                  std::abs(tolerances.u / fall)}};
  fitted_ = std::make_shared<const Fitted>(
      Fitted{first_u, fall, {general, waves::Ruler(general), whole, tolerances.phase}});
  for (const waves::Piece& piece : fitted_->track.pieces()) {
    Piece::Polynomial lower = piece.place;
    lower[0] -= piece.places.front();
    for (double& power : lower) power *= -fall;
    pieces_.push_back({piece.begin, piece.end, piece.middle, piece.rate,
                       first_u - fall * piece.places.front(), first_u - fall * piece.places.back(),
                       piece.phases[1], piece.phases[0], lower});
  }
}

Motion Track::motion(int m, int n, double t) const {
  return motion_in(pieces_[&fitted_->track.piece_at(t) - fitted_->track.pieces().data()], m, n, t);
}

Motion motion_in(const Piece& piece, int m, int n, double t) {
  const waves::Piece general = {piece.begin, piece.end, piece.middle,
                                piece.rate,  0,         {piece.Phi_prec, piece.Phi_theta, {}},
                                piece.fall,  {},        {}};
  const auto [fall, phases, omegas, omega_dots] = general.motion(t);
  return {piece.first_u + fall, waves::phase_of({m, n, 0}, phases),
          waves::phase_of({m, n, 0}, omegas), waves::phase_of({m, n, 0}, omega_dots)};
}

struct Chirp::Half : waves::Chirp {
  using waves::Chirp::Chirp;
};

Chirp::Chirp(const Track& track, const Amplitudes& amplitudes, std::size_t harmonic, int sign) {
  const auto amplitude = [&fitted = *track.fitted_, &amplitudes, harmonic](double place) {
    return amplitudes.at(harmonic, fitted.first_u - fitted.fall * place);
  };
  const Harmonic& own = amplitudes.harmonics()[harmonic];
  half_ = std::make_shared<const Half>(track.fitted_->track, amplitude,
                                       kerrflux::Harmonic{own.m, own.n, 0}, sign);
}

std::vector<Arc> Chirp::arcs() const {
  std::vector<Arc> all;
  for (const auto& [low, high, origin, rate, phase, value, slope] : half_->arcs())
    all.push_back({low, high, origin, rate, phase, value, slope});
  return all;
}

std::vector<Patch> Chirp::patches(std::span<const double> omegas) const {
  std::vector<Patch> all;
  for (auto& [low, high, time, omega, spacing, table] : half_->patches(omegas))
    all.push_back({low, high, time, omega, spacing, std::move(table)});
  return all;
}

Polarisations Patch::at(double frequency) const {
  return waves::periodic_cubic(table, (frequency - omega) / spacing) *
         std::polar(1.0, -frequency * time);
}

Kernel baseline_kernel() { return {"baseline", sum_rows, add_arc}; }
Kernel avx2_kernel() { return {"AVX2", sum_rows, add_arc}; }
Kernel avx512_kernel() { return {"AVX-512", sum_rows, add_arc}; }

std::vector<Kernel> available_kernels() {
  std::vector<Kernel> all;
  for (const waves::Kernel& kernel : waves::available_kernels())
    all.push_back({kernel.name, sum_rows, add_arc});
  return all;
}

const Kernel& best_kernel() {
  static const Kernel best = available_kernels().back();
  return best;
}

void sum_samples(const Track& track, const Amplitudes& amplitudes, double step, std::int64_t first,
                 std::size_t count, Output output, const Kernel& /*kernel*/) {
  for (std::size_t i = 0; i < count; ++i) {
    const double t = static_cast<double>(first + static_cast<std::int64_t>(i)) * step;
    output.plus[i * output.stride] = output.cross[i * output.stride] = 0;
    for (std::size_t k = 0; k < amplitudes.harmonics().size(); ++k) {
      const Motion now = track.motion(amplitudes.harmonics()[k].m, amplitudes.harmonics()[k].n, t);
      add_wave(output, i, amplitudes.at(k, now.u), now.phase);
    }
  }
}

void sum_spectra(const Track& track, const Amplitudes& amplitudes, const WaveformOptions& options,
                 std::span<const double> frequencies, std::span<Phasor> plus,
                 std::span<Phasor> cross, const Kernel& /*kernel*/) {
  const auto half = [&](std::size_t harmonic, int sign) -> waves::Chirp {
    return *Chirp(track, amplitudes, harmonic, sign).half_;
  };
  waves::sum_stationary_phases(track.end() > track.begin() ? amplitudes.harmonics().size() : 0,
                               half, {frequencies, plus, cross}, {options.jobs, options.poll});
}

std::vector<teukolsky::Label> survey_modes(std::span<const teukolsky::Orbit> orbits,
                                           double mismatch, int jobs,
                                           const std::function<void()>& poll) {
  std::vector<waves::Label> labels;
  for (const auto& [a, p, x] : orbits) {
    for (const waves::Choice& choice :
         waves::choose_modes({a, p, 0, x}, {.mismatch = mismatch, .jobs = jobs, .poll = poll}))
      labels.push_back(choice.label);
  }
  return spherical_labels(waves::in_order(std::move(labels)));
}

std::vector<teukolsky::Label> named_modes(std::span<const std::string> names, double x) {
  return spherical_labels(waves::named_modes(names, x, false));
}

}  // namespace kerrflux::waveform
