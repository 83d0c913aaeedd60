#pragma once

#include <array>
#include <memory>
#include <vector>

#include "kerrflux/runtime/waveform/path.h"

namespace kerrflux::waveform {

/// A stretch of the path, as polynomials in s = (t - middle) * rate, which runs from -1 to 1.
struct Piece {
  static constexpr int degree = 8;
  /// The constant comes first.
  using Polynomial = std::array<double, degree + 1>;

  double begin, end;
  double middle, rate;
  double first_u, last_u;
  Polynomial Phi_theta, Phi_prec;
  /// u - first_u
  Polynomial fall;
};

/// The harmonic of phase m Phi_prec + n Phi_theta, at one time.
struct Motion {
  double u;
  double phase, omega, omega_dot;
};

/// The path in a form that is quick to sample.
class Track {
 public:
  struct Tolerances {
    double phase;
    double u;
    /// The most that u may change within a piece.
    double stride;
  };

  Track(const Path& path, const Tolerances& tolerances);

  const Tolerances& tolerances() const { return tolerances_; }
  /// In order of time; never empty.
  const std::vector<Piece>& pieces() const { return pieces_; }
  double begin() const { return pieces_.front().begin; }
  double end() const { return pieces_.back().end; }
  Motion motion(int m, int n, double t) const;

 private:
  friend class Chirp;
  struct Fitted;
  std::shared_ptr<const Fitted> fitted_;
  Tolerances tolerances_;
  std::vector<Piece> pieces_;
};

Motion motion_in(const Piece& piece, int m, int n, double t);

}  // namespace kerrflux::waveform
