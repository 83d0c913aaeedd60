#pragma once

#include <array>

#include "kerrflux/runtime/teukolsky/geodesic.h"

namespace kerrflux::teukolsky {

/// The motion in theta of any bound orbit, with the radial parts of its rates at their means.
class PolarMotion {
 public:
  struct Constants {
    double a, x, E;
    /// Lz / x
    double L;
    /// a^2 (1 - E^2)
    double beta;
    /// The means over Mino time of (r^2 + a^2) P / Delta, and of a (P / Delta - E).
    double radial_time, radial_drag;
  };

  explicit PolarMotion(const Constants& constants);

  Place at(double chi) const;
  /// What the motion in theta adds to t, beyond its mean rate in Mino time.
  double delay(double chi) const;
  /// The amplitude of the part of omega t - m phi that goes as sin(2 chi), where omega is
  /// m Omega_prec + n Omega_theta + radial_frequency.
  double wobble(int m, int n, double radial_frequency = 0) const {
    return (m * Omega_prec + n * Omega_theta) * time_[1] - m * azimuth_[1] +
           radial_frequency * delay_[1];
  }

  double Omega_theta, Omega_prec;
  /// The mean of dt/d(Mino time).
  double Upsilon_t;

 private:
  static constexpr int harmonics = 14;
  /// A mean rate in chi, then the coefficients of sin(2 k chi) in its integral.
  using Series = std::array<double, harmonics>;
  static double periodic_part(const Series& series, double sine, double cosine);

  Constants orbit_;
  double y_;
  /// Of t, of phi - phi_0, and of the delay.
  Series time_{}, azimuth_{}, delay_{};
};

}  // namespace kerrflux::teukolsky
