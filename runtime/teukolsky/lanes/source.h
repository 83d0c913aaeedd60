#pragma once

#include "kerrflux/runtime/teukolsky/lanes/spin_harmonics.h"

namespace kerrflux::teukolsky {
namespace {

/// The source's average over the orbit is linear in the spheroidal harmonic. So it is taken for
/// each spherical one, and then serves every l of that (m, n).
class SourceProjector {
 public:
  /// The factors of R, DR and D^2 R in the average, where D = d/dr - i K / Delta: the real and
  /// imaginary part of each.
  using Projection = std::array<double, 6>;

  explicit SourceProjector(const Geodesic& orbit) : orbit_(orbit) {}

  /// The projections on j = first, ..., last, good to exp(-digits).
  const Projection* get(int l, int m, int n, int first, int last, double digits) {
    Kept& kept = kept_[(m + max_multipole) * 8 * max_multipole + n];
    kept.used = l;
    const int have = kept.first + static_cast<int>(kept.values.size());
    if (kept.values.empty() || first < kept.first || digits > kept.digits + 3) {
      kept.first = std::max({first - 1, std::abs(m), 2});
      kept.digits = digits;
      kept.values.clear();
      extend(kept, m, n, last + 6);
    } else if (last >= have) {
      kept.digits = std::min(kept.digits, digits);
      extend(kept, m, n, last + 6);
    }
    return &kept.values[first - kept.first];
  }

  /// Drops what the multipoles from l on have not used.
  void forget_before(int l) {
    for (auto entry = kept_.begin(); entry != kept_.end();)
      entry = entry->second.used < l ? kept_.erase(entry) : std::next(entry);
  }

 private:
  struct Kept {
    int first = 0;
    int used = 0;
    double digits = 0;
    std::vector<Projection> values;
  };

  /// Midpoints in 0 < chi < pi. Each stands for -chi too, where theta is the same.
  struct alignas(sizeof(Real)) Points {
    Real z, sin_theta, polar_phase, azimuthal_phase;
    Complex U;
    /// The weight of the point times zeta / conj(zeta), 1 / conj(zeta) and 1 / conj(zeta)^2.
    Complex ratio, over, over2;
  };

  /// What multiplies the harmonics of spin weight -2, -1 and 0, and those harmonics.
  struct alignas(sizeof(Real)) Work {
    Complex R[3], DR[2], DDR;
    SpinHarmonics harmonics;
  };

  const std::vector<Points>& grid(int vectors) {
    if (static_cast<int>(grids_.size()) <= vectors) grids_.resize(vectors + 1);
    std::vector<Points>& points = grids_[vectors];
    if (!points.empty()) return points;
    points.resize(vectors);
    const int count = vectors * lanes;
    for (int index = 0; index < vectors; ++index) {
      Points& at = points[index];
      Real weight = {};
      for (int lane = 0; lane < lanes; ++lane) {
        const Place place = orbit_.at(std::numbers::pi * (index * lanes + lane + 0.5) / count);
        at.z[lane] = place.z;
        at.sin_theta[lane] = place.sin_theta;
        at.polar_phase[lane] = place.polar_phase;
        at.azimuthal_phase[lane] = place.azimuthal_phase;
        at.U.re[lane] = place.U.real();
        at.U.im[lane] = place.U.imag();
        weight[lane] = place.weight / count;
      }
      const Complex over = inverse({all(orbit_.p), orbit_.a * at.z});
      at.over = over * weight;
      at.over2 = at.over * over;
      at.ratio = at.over * Complex{all(orbit_.p), -orbit_.a * at.z};
    }
    return points;
  }

  int vectors_needed(int m, int n, int j, double digits) const {
    const double poles = orbit_.a * orbit_.y != 0 ? digits / pole_distance_ : 0;
    const PolarSpectrum spectrum = {std::abs(n), std::abs(n - m * orbit_.x), poles,
                                    std::abs(orbit_.wobble(m, n))};
    return static_cast<int>(spectrum.points_needed(orbit_.y, m, j, digits) / lanes) + 1;
  }

  void set_weights(const std::vector<Points>& points, int m, int n) {
    const double a = orbit_.a;
    const double rho = orbit_.U;
    const double c = a * orbit_.frequency(m, n);
    for (std::size_t index = 0; index < points.size(); ++index) {
      const Points& at = points[index];
      const Complex wave = unit(double(n) * at.polar_phase + double(m) * at.azimuthal_phase);
      // Between chi and -chi, the wave times 1, U and U^2 averages to g0, i g1 and g2.
      const Complex wave_U = wave * at.U;
      const Real g0 = rho * rho * wave.re;
      const Real g1 = rho * wave_U.im;
      const Real g2 = (wave_U * at.U).re;
      const Real cs = c * at.sin_theta;
      const Complex R_S2 = at.ratio * (0.5 * g0);
      const Complex R_S1 =
          times_i(at.over2 * (2 * orbit_.p * g1) - at.over * (a * at.sin_theta * g0));
      const Complex DR_S1 = times_i(at.ratio * -g1);
      const Complex DR_S =
          times_i(at.over2 * (-2 * a * a * at.z * at.sin_theta * g1)) - at.over * g2;
      Work& work = work_[index];
      work.R[0] = (R_S1 + R_S2 * cs) * cs;
      work.R[1] = R_S1 + R_S2 * (2 * cs);
      work.R[2] = R_S2;
      work.DR[0] = DR_S + DR_S1 * cs;
      work.DR[1] = DR_S1;
      work.DDR = at.ratio * (0.5 * g2);
    }
  }

  void extend(Kept& kept, int m, int n, int last) {
    const int vectors = vectors_needed(m, n, last - 3, kept.digits);
    const std::vector<Points>& points = grid(vectors);
    const std::vector<Rung>& rungs = ladders_.of(m, last);
    if (work_.size() < points.size()) work_.resize(points.size());
    const std::span<Work> works(work_.data(), points.size());
    set_weights(points, m, n);
    for (std::size_t index = 0; index < points.size(); ++index)
      work_[index].harmonics.start(points[index].z, points[index].sin_theta, rungs, m);

    const int first = kept.first + static_cast<int>(kept.values.size());
    kept.values.resize(last + 1 - kept.first);
    int now = 0;
    for (int j = std::max(std::abs(m), 2); j <= last; ++j, now = 1 - now) {
      const Rung rung = rungs[j - std::abs(m)];
      if (j < first) {
        for (Work& work : works) work.harmonics.climb(rung, now);
        continue;
      }
      Complex R[3] = {}, DR[2] = {}, DDR = {};
      for (Work& work : works) {
        const Real* Y = work.harmonics.Y[now];
        R[0] = R[0] + work.R[0] * Y[0];
        DR[0] = DR[0] + work.DR[0] * Y[0];
        DDR = DDR + work.DDR * Y[0];
        R[1] = R[1] + work.R[1] * Y[1];
        DR[1] = DR[1] + work.DR[1] * Y[1];
        R[2] = R[2] + work.R[2] * Y[2];
        work.harmonics.climb(rung, now);
      }
      const Complex of_R = R[0] * rung.weight[0] + R[1] * rung.weight[1] + R[2] * rung.weight[2];
      const Complex of_DR = DR[0] * rung.weight[0] + DR[1] * rung.weight[1];
      const Complex of_DDR = DDR * rung.weight[0];
      kept.values[j - kept.first] = {sum(of_R.re),  sum(of_R.im),   sum(of_DR.re),
                                     sum(of_DR.im), sum(of_DDR.re), sum(of_DDR.im)};
    }
  }

  const Geodesic& orbit_;
  /// How far from real chi the poles of 1 / zeta are.
  const double pole_distance_ = std::asinh(orbit_.p / (std::abs(orbit_.a) * orbit_.y + 1e-100));
  std::unordered_map<int, Kept> kept_;
  std::vector<std::vector<Points>> grids_;
  Ladders ladders_;
  std::vector<Work> work_;
};

}  // namespace
}  // namespace kerrflux::teukolsky
