#pragma once

#include <array>
#include <complex>
#include <memory>
#include <string>

#include "kerrflux/runtime/teukolsky/solver.h"

namespace kerrflux::teukolsky {

/// The body at one value of chi, where cos(theta) = y cos(chi).
struct Place {
  double z, sin_theta;
  /// omega t - m phi is n polar_phase + m azimuthal_phase.
  double polar_phase, azimuthal_phase;
  /// The velocity's part along the tetrad's complex leg.
  std::complex<double> U;
  /// d(Mino time)/d(chi), over the mean of dt/d(chi).
  double weight;
};

/// What a sum over modes has for infinity, or for the horizon, beside its fluxes.
struct Side {
  /// Lzdot - rho Edot
  double torque = 0;
  /// In units of energy flux.
  double error = 0;
};

/// The torque is held to the accuracy times 1 - x^2, down to this.
inline constexpr double least_tilt = 1e-3;

class PolarMotion;

/// An exact spherical orbit; docs/methods/geodesics.md has the formulas.
class Geodesic : public Orbit {
 public:
  /// Throws Unsolvable outside the solver's domain.
  explicit Geodesic(const Orbit& orbit);

  Place at(double chi) const;
  double frequency(int m, int n) const { return m * Omega_prec + n * Omega_theta; }
  /// The amplitude of the part of omega t - m phi that goes as sin(2 chi).
  double wobble(int m, int n) const;
  /// The phase that the radial functions leave out, at the orbit.
  double radial_phase(int m, double omega) const { return omega * tortoise_ - m * twist_; }
  /// Fills in all that follows from the fluxes.
  void add_rates(Solution& solution, Side infinity, Side horizon) const;
  [[noreturn]] void refuse(const std::string& cause) const;

  double y2, y, kappa, r_plus;
  /// p - r_plus
  double height;
  double E;
  /// Lz / x
  double L;
  /// a^2 (1 - E^2)
  double beta;
  /// P / Delta
  double U;
  /// dL/dE at fixed x; rho is x times this.
  double slope;
  double Omega_theta, Omega_prec;

 private:
  double tortoise_, twist_;
  std::shared_ptr<const PolarMotion> polar_;
};

}  // namespace kerrflux::teukolsky
