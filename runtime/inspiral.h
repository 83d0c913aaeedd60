#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "kerrflux/runtime/emitted.h"

/// Adiabatic inspirals. This needs the generated C and Boost's headers, but none of the compiler.
namespace kerrflux {

/// G M / c^3 for the IAU's nominal Sun, and the Julian year.
constexpr double solar_mass_in_seconds = 1.3271244e20 / (299792458.0 * 299792458.0 * 299792458.0);
constexpr double year_in_seconds = 365.25 * 86400;

/// The outputs of `emit --rhs --errors`. The rates of change are for a mass ratio of 1.
struct OrbitRates {
  double pdot, xdot, Omega_phi, Omega_theta, Omega_prec, Ydot, pdot_err;
};

/// The rates at one spin, as a function of p and x.
using RightHandSide = std::function<OrbitRates(double p, double x)>;

/// From the code of `--rhs --errors`, which must outlive it. Throws std::invalid_argument for any
/// other code.
RightHandSide right_hand_side(const Emitted& code, double a);

/// That of the built-in 12PN fluxes, which needs no compiling.
RightHandSide builtin_right_hand_side(double a, bool resum = false);

struct InspiralOptions {
  double a = 0;
  double p = 0;
  double x = 1;
  double mass_ratio = 0;
  /// It ends at the last stable orbit, unless it reaches one of these first. Time is in units of M.
  double final_p = 0;
  double final_time = std::numeric_limits<double>::infinity();
  /// The error allowed in one step, relative to each value.
  double tolerance = 1e-12;
  /// The estimated error of pdot, relative to it, above which the result is in doubt.
  double error_limit = 1e-3;
  /// Runs into the past, so outwards: time and the phases fall from zero. It then needs a final_p
  /// above p, or a final_time, which is the length of the run and still positive.
  bool backward = false;
  /// If above zero, p is not read. It is found so that the last stable orbit comes after this time.
  double plunge_in = 0;
};

struct InspiralPoint {
  double t, p, x, Phi_phi, Phi_theta;
};

/// A point with the phase of the precession, which unlike Phi_phi has no corner at x = 0.
struct InspiralState : InspiralPoint {
  double Phi_prec;
};

/// What an eccentric inspiral has beside its InspiralOptions.
struct EccentricOptions {
  /// The eccentricity at the start.
  double e = 0;
  /// Phi_r at t = 0. Zero is the periapsis.
  double phase_r = 0;
  /// The solver's threads; 0 is one for each core. No result depends on it.
  int jobs = 1;
};

struct EccentricState : InspiralState {
  double e, Phi_r;
};

/// Where an inspiral passes Omega_r : Omega_theta = radial : polar.
struct Resonance {
  int radial, polar;
  EccentricState state;
};

/// An estimate of the error, in radians, of Phi_phi, Phi_theta or Phi_r, whichever is worst, at an
/// inspiral's end: at that time if a time ends it, and otherwise at that p.
struct PhaseError {
  double fluxes = 0;
  double integrator = 0;

  double total() const { return fluxes + integrator; }
};

class Drive;
namespace evolution {
struct Course;
struct Trajectory;
}  // namespace evolution

/// Copies share their data, and any number of threads may read one at once.
class Inspiral {
 public:
  enum class End : std::uint8_t {
    /// For an eccentric orbit, that is the separatrix.
    last_stable_orbit,
    final_p,
    final_time,
    /// The truncated fluxes stopped taking energy from the orbit, or it left its model's domain.
    stalled,
  };

  /// Integrates from t = 0, with the phases zero, under the default model of inspiral/model.h.
  /// Throws InputError for options out of range, and for a start that is not a stable orbit.
  explicit Inspiral(const InspiralOptions& options);
  Inspiral(const InspiralOptions& options, const RightHandSide& right_hand_side);
  Inspiral(const InspiralOptions& options, const Drive& drive);

  /// The start, the end of each of the integrator's steps, and last the end of the inspiral.
  const std::vector<InspiralPoint>& points() const;
  const std::vector<InspiralState>& states() const;
  End end() const;
  /// Where the estimated error of pdot first passed the limit, if it did.
  const std::optional<InspiralPoint>& first_doubt() const;
  PhaseError phase_error() const;

  /// From the dense output. Each throws InputError for a time outside the inspiral.
  InspiralPoint at(double t) const { return state_at(t); }
  InspiralState state_at(double t) const;
  bool contains(double t) const;

  /// As states and state_at. Each throws std::invalid_argument for a spherical inspiral.
  std::vector<EccentricState> eccentric_states() const;
  EccentricState eccentric_state_at(double t) const;
  /// Each crossing of 2 : 3 and of 1 : 2, in order; none for a spherical inspiral. The jumps that a
  /// real source makes there are not modelled.
  std::vector<Resonance> resonances() const;

  /// As they were given, but with the p that plunge_in found in place of it.
  const InspiralOptions& options() const;
  /// Null if it was made from a bare right-hand side.
  const Drive* drive() const { return drive_.get(); }
  /// The name of the model, or nothing if there is no drive.
  std::string_view model() const;

  /// For kerrflux's own use, on any family of orbits.
  static Inspiral along(const evolution::Course& course, const Drive& drive);
  const evolution::Trajectory& trajectory() const;

 private:
  struct Data;
  Inspiral(std::shared_ptr<const Data> data, std::shared_ptr<const Drive> drive);

  std::shared_ptr<const Data> data_;
  std::shared_ptr<const Drive> drive_;
};

/// "last_stable_orbit", "final_p", "final_time" or "stalled".
std::string_view end_name(Inspiral::End end);

}  // namespace kerrflux
