#pragma once

#include "kerrflux/runtime/teukolsky/lanes/angular.h"
#include "kerrflux/runtime/teukolsky/lanes/spin_harmonics.h"

namespace kerrflux::teukolsky::eccentric {
namespace {

/// Modes of one l and m, one in each lane.
struct Pack {
  int l, m;
  Real n, r, omega;
};

/// The polar factors of the source, averaged against cos(nu chi). Those with one U are imaginary,
/// and these are their imaginary parts. docs/methods/teukolsky.md has the source.
struct alignas(sizeof(Real)) PolarMoment {
  /// z S2 + sin(theta) S1
  Real spin;
  /// U S1, z sin(theta) U S and U^2 S
  Real U_S1, zU_S, U2_S;
};

/// The average over the polar motion. All lanes share the spherical harmonics at each point.
class PolarAverage {
 public:
  PolarAverage(const Motion& orbit, const RadialGrids& grids)
      : orbit_(orbit), grids_(grids), moments(grids.separation_terms) {}

  /// Good to exp(-digits) of what is averaged, but for the factor angular.scale().
  void take(const Pack& pack, const AngularSolver& angular, double digits) {
    const double poles = digits / grids_.separation_decay;
    terms = std::min(2 * static_cast<int>(poles / 2) + 2, grids_.separation_terms);
    const int first = std::max(angular.bottom(), std::max(std::abs(pack.m), 2));
    const int last = angular.top();
    const Real wobble = abs(wobble_[0] * pack.m + wobble_[1] * pack.n + wobble_[2] * pack.r);
    const PolarSpectrum spectrum = {static_cast<int>(largest(abs(pack.n))),
                                    largest(abs(pack.n - pack.m * orbit_.x)), poles,
                                    largest(wobble)};
    const double needed = spectrum.points_needed(orbit_.y, pack.m, (pack.l + last) / 2, digits);
    // On the equator nothing depends on chi.
    Grid& grid = grid_of(orbit_.y2 == 0 ? 1 : static_cast<int>(needed / 2) + 1);
    if (grid.m != pack.m || grid.last < last) tabulate(grid, pack.m, last + 2);

    const std::size_t count = grid.points.size();
    if (factors_.size() < count) factors_.resize(count);
    const double* table = grid.harmonics.data();
    const std::size_t padded = grid.z.size();
    const Real c = orbit_.a * pack.omega;
    const Real radial_frequency = pack.r * orbit_.Omega_r;
    S2 = Real{};
    for (std::size_t index = 0; index < count; index += 2) {
      Real S[2][3] = {};
      const double* Y = table + (first - std::abs(pack.m)) * 3 * padded + index;
      for (int j = first; j <= last; ++j, Y += 3 * padded) {
        const Real b = angular.unscaled(j);
#pragma GCC unroll 6
        for (int k = 0; k < 6; ++k) S[k / 3][k % 3] += b * Y[k % 3 * padded + k / 3];
      }
#pragma GCC unroll 2
      for (int side = 0; side < 2; ++side) {
        const Point& at = grid.points[index + side];
        const Complex wave = unit(pack.n * at.polar_phase + pack.m * at.azimuthal_phase +
                                  radial_frequency * at.delay);
        // Between chi and -chi, the wave times 1, U and U^2 averages to g0, i g1 and g2.
        const Real g0 = wave.re * at.weight;
        const Real g1 = wave.re * at.U.imag() + wave.im * at.U.real();
        const Real g2 = wave.re * at.U2.real() - wave.im * at.U2.imag();
        const Real cs = c * at.sin_theta;
        const Real S1 = S[side][1] + cs * S[side][0];
        const Real S2_here = S[side][2] + cs * (S[side][1] + S1);
        S2 += g0 * S2_here;
        factors_[index + side] = {g0 * (at.z * S2_here + at.sin_theta * S1), g1 * S1,
                                  g1 * (at.z * at.sin_theta) * S[side][0], g2 * S[side][0]};
      }
    }
    for (int nu = 0; nu < terms; nu += 2) take_two_moments(grid, nu);
  }

 private:
  struct Point {
    double z, sin_theta, polar_phase, azimuthal_phase, delay, weight;
    /// Times the weight.
    std::complex<double> U, U2;
  };

  /// Midpoints in 0 < chi < pi. Each stands for -chi too, where theta is the same.
  struct Grid {
    std::vector<Point> points;
    /// Padded to whole vectors.
    std::vector<double> z, sin_theta;
    /// cos(nu chi), by nu and then by point.
    std::vector<double> cosines;
    /// The spherical harmonics of m through j = last: by j - |m|, spin weight and point.
    std::vector<double> harmonics;
    int m = 0, last = 0;
  };

  Grid& grid_of(int pairs) {
    if (static_cast<int>(by_size_.size()) <= pairs) by_size_.resize(pairs + 1);
    Grid& grid = by_size_[pairs];
    if (!grid.points.empty()) return grid;
    const int count = 2 * pairs;
    grid.z.resize(count + (lanes - count % lanes) % lanes);
    grid.sin_theta.resize(grid.z.size());
    grid.cosines.resize(static_cast<std::size_t>(count) * grids_.separation_terms);
    for (int index = 0; index < count; ++index) {
      const double chi = std::numbers::pi * (index + 0.5) / count;
      const Place place = orbit_.polar.at(chi);
      const double weight = place.weight / count;
      grid.points.push_back({place.z, place.sin_theta, place.polar_phase, place.azimuthal_phase,
                             orbit_.polar.delay(chi), weight, weight * place.U,
                             weight * place.U * place.U});
      grid.z[index] = place.z;
      grid.sin_theta[index] = place.sin_theta;
      for (int nu = 0; nu < grids_.separation_terms; ++nu)
        grid.cosines[nu * count + index] = std::cos(nu * chi);
    }
    return grid;
  }

  void tabulate(Grid& grid, int m, int last) {
    const std::vector<Rung>& rungs = ladders_.of(m, last);
    const std::size_t padded = grid.z.size();
    const int order = std::abs(m);
    grid.m = m;
    grid.last = last;
    grid.harmonics.resize(std::max(grid.harmonics.size(), 3 * padded * (last + 1 - order)));
    for (std::size_t index = 0; index < padded; index += lanes) {
      SpinHarmonics harmonics;
      harmonics.start(load(&grid.z[index]), load(&grid.sin_theta[index]), rungs, m);
      for (int j = std::max(order, 2); j <= last; ++j) {
        const Rung& rung = rungs[j - order];
#pragma GCC unroll 3
        for (int w = 0; w < 3; ++w)
          store(&grid.harmonics[(3 * (j - order) + w) * padded + index],
                harmonics.Y[0][w] * rung.weight[w]);
        harmonics.climb(rung, 0);
#pragma GCC unroll 3
        for (int w = 0; w < 3; ++w) {
          const Real older = harmonics.Y[0][w];
          harmonics.Y[0][w] = harmonics.Y[1][w];
          harmonics.Y[1][w] = older;
        }
      }
    }
  }

  void take_two_moments(const Grid& grid, int nu) {
    const std::size_t count = grid.points.size();
    const double* cosines = &grid.cosines[nu * count];
    PolarMoment sums[2] = {};
    for (std::size_t index = 0; index < count; ++index) {
      const PolarMoment& factor = factors_[index];
#pragma GCC unroll 2
      for (int side = 0; side < 2; ++side) {
        const double cosine = cosines[side * count + index];
        sums[side].spin += factor.spin * cosine;
        sums[side].U_S1 += factor.U_S1 * cosine;
        sums[side].zU_S += factor.zU_S * cosine;
        sums[side].U2_S += factor.U2_S * cosine;
      }
    }
    moments[nu] = sums[0];
    moments[nu + 1] = sums[1];
  }

  const Motion& orbit_;
  const RadialGrids& grids_;
  /// The wobble is linear in m, n and r.
  const double wobble_[3] = {orbit_.polar.wobble(1, 0), orbit_.polar.wobble(0, 1),
                             orbit_.polar.wobble(0, 0, orbit_.Omega_r)};
  Ladders ladders_;
  std::vector<Grid> by_size_;
  std::vector<PolarMoment> factors_;

 public:
  /// Indexed by nu. The first `terms` are set, an even number.
  std::vector<PolarMoment> moments;
  int terms = 0;
  /// The plain average of S2.
  Real S2;
};

}  // namespace
}  // namespace kerrflux::teukolsky::eccentric
