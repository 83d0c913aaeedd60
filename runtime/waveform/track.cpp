#include "kerrflux/runtime/waveform/track.h"

#include <algorithm>
#include <utility>

#include "kerrflux/runtime/waveform/chebyshev.h"

namespace kerrflux::waveform {
namespace {

using Polynomial = Piece::Polynomial;
constexpr int degree = Piece::degree;
/// p goes as a square root of the time left to the last stable orbit, which no polynomial follows.
/// After this many halvings a piece is as short as the rounding of its times allows.
constexpr int max_depth = 42;

struct Fit {
  Polynomial powers;
  /// Beyond what the rounding of the values explains.
  double error;
};

Fit fit(const Polynomial& values) {
  static const auto weights = [] {
    std::array<Polynomial, degree + 1> all{};
    for (int k = 0; k <= degree; ++k)
      for (int j = 0; j <= degree; ++j) all[k][j] = chebyshev_weight(k, j, degree);
    return all;
  }();
  const double centre = values[degree / 2];
  Fit result = {{centre}, -4e-15 * (std::abs(values.front()) + std::abs(values.back()))};
  // The powers of T_k, and of T_(k-1), which at k = 0 is T_1.
  Polynomial current = {1};
  Polynomial previous = {0, 1};
  for (int k = 0; k <= degree; ++k) {
    double coefficient = 0;
    for (int j = 0; j <= degree; ++j) coefficient += weights[k][j] * (values[j] - centre);
    if (k >= degree - 1) result.error += std::abs(coefficient);
    for (int power = 0; power <= degree; ++power) {
      result.powers[power] += coefficient * current[power];
      previous[power] = (power > 0 ? 2 * current[power - 1] : 0) - previous[power];
    }
    std::swap(current, previous);
  }
  return result;
}

}  // namespace

Track::Track(const Path& path, const Tolerances& tolerances) : tolerances_(tolerances) {
  cover(path, path.begin, path.end, 0);
}

void Track::cover(const Path& path, double begin, double end, int depth) {
  const double half = (end - begin) / 2;
  const double middle = begin + half;
  const bool may_split = depth < max_depth && begin < middle && middle < end;
  const double first_u = u_of(path.at(begin).p);
  const double last_u = u_of(path.at(end).p);
  if (!may_split || first_u - last_u <= tolerances_.stride) {
    Polynomial polar{}, precession{}, u{};
    for (int j = 0; j <= degree; ++j) {
      const auto point = path.at(middle + half * chebyshev_node(j, degree));
      polar[j] = point.Phi_theta;
      precession[j] = point.Phi_prec;
      u[j] = u_of(point.p) - first_u;
    }
    const Fit Phi_theta = fit(polar), Phi_prec = fit(precession), fall = fit(u);
    if (!may_split || (std::max(Phi_theta.error, Phi_prec.error) <= tolerances_.phase &&
                       fall.error <= tolerances_.u)) {
      pieces_.push_back({begin, end, middle, std::isnormal(half) ? 1 / half : 0, first_u, last_u,
                         Phi_theta.powers, Phi_prec.powers, fall.powers});
      return;
    }
  }
  cover(path, begin, middle, depth + 1);
  cover(path, middle, end, depth + 1);
}

Motion Track::motion(int m, int n, double t) const {
  const auto piece = std::partition_point(pieces_.begin(), pieces_.end() - 1,
                                          [&](const Piece& one) { return one.end < t; });
  return motion_in(*piece, m, n, t);
}

Motion motion_in(const Piece& piece, int m, int n, double t) {
  const double s = (t - piece.middle) * piece.rate;
  double fall = 0, value = 0, slope = 0, half_curvature = 0;
  for (int power = degree; power >= 0; --power) {
    fall = fall * s + piece.fall[power];
    half_curvature = half_curvature * s + slope;
    slope = slope * s + value;
    value = value * s + (m * piece.Phi_prec[power] + n * piece.Phi_theta[power]);
  }
  return {piece.first_u + fall, value, slope * piece.rate,
          2 * half_curvature * piece.rate * piece.rate};
}

}  // namespace kerrflux::waveform
