#include "kerrflux/frontend/derive/polar_average.h"

#include <algorithm>

#include "kerrflux/frontend/derive/harmonics.h"

namespace kerrflux::derive {
namespace {

/// The averages of one function of chi times the powers of -i a z / p.
class PolarMoments {
 public:
  void add(const Laurent& value) {
    valuation_ = std::min(valuation_, value.valuation());
    values_.push_back(value);
  }

  /// The k-th is the average of value * factor(point) * (-i a z / p)^k. `known` is how far below
  /// the values the averages are wanted, and right.
  template <class Factor>
  std::vector<Laurent> averages(const Orbit& orbit, int known, int width, Factor factor) const {
    std::vector<Residue> weights;
    for (std::size_t point = 0; point < values_.size(); ++point) weights.push_back(factor(point));
    const Residue scale = -Residue::i() * orbit.spin.a;
    std::vector<Laurent> moments;
    for (int k = 0; 2 * k < std::max(known, 1); ++k) {
      modular::Combination sum(valuation_, valuation_ + known - 2 * k, width);
      for (std::size_t point = 0; point < values_.size(); ++point) {
        sum.add(values_[point], weights[point]);
        weights[point] = weights[point] * scale * orbit.points[point].z;
      }
      moments.push_back(sum.total().shifted(2 * k));
    }
    return moments;
  }

 private:
  int valuation_ = Laurent::exact;
  std::vector<Laurent> values_;
};

}  // namespace

Turns::Turns(const Laurent& phase, Residue factor) {
  const Laurent turn = factor * exp(Residue::i() * phase);
  powers_ = {Laurent::monomial(0, turn.length()), turn};
}

Laurent Turns::operator()(int exponent) {
  while (static_cast<int>(powers_.size()) <= std::abs(exponent))
    powers_.push_back(powers_.back() * powers_[1]);
  return exponent >= 0 ? powers_[exponent] : conj(powers_[-exponent]);
}

PolarAverage::PolarAverage(const Orbit& orbit, const std::vector<Laurent>& delay) : orbit_(orbit) {
  const Residue i = Residue::i();
  const auto [x, y] = orbit.inclination;
  const Laurent share = orbit.Omega_theta * ratio(1, 2 * static_cast<long>(orbit.points.size()));
  // The harmonics carry the phases e^(i gamma) that U and sin(theta) lose here.
  for (const OrbitPoint& at : orbit.points) {
    const Residue sin_theta = y * at.sin_chi + i * x;
    points_.push_back(
        {.sin_theta = sin_theta,
         .U = orbit.L_hat + sin_theta * (i * orbit.spin.a * orbit.E +
                                         y * at.sin_chi * orbit.beta / (at.chi_dot + orbit.L_hat)),
         .weight = share / at.chi_dot,
         .polar = {orbit.Omega_theta * at.delta_t, at.e_chi},
         .precession = {orbit.Omega_prec * at.delta_t - at.delta_phi},
         .radial = {delay.empty() ? Laurent::remainder(1) : delay[points_.size()]}});
  }
}

void PolarAverage::prepare_harmonics(int m, int first, int last) {
  auto& prepared = prepared_harmonics_;
  if (prepared[0] == m && prepared[1] <= first && prepared[2] >= last) return;
  prepared = {m, first, last};
  for (int w = 0; w >= s; --w) harmonics_[-w] = Harmonics(m).along(orbit_, w, first, last);
  for (int j = first; j <= last; ++j) {
    for (Residue& value : harmonics_[1][j - first]) value = value * (-2 - j);
    for (Residue& value : harmonics_[0][j - first]) value = value * ((j + 2L) * (j + 1));
  }
}

void PolarAverage::prepare_phases(int m, int r, int width) {
  if (prepared_phases_ == std::array{m, r, width}) return;
  prepared_phases_ = {m, r, width};
  for (Point& point : points_) {
    point.shared = point.weight.columns(0, width) * point.precession(m);
    if (r != 0) point.shared = point.shared * point.radial(r);
  }
}

RadialIntegrand PolarAverage::of(const BoundMode& mode, const Spheroidal& harmonic,
                                 modular::Substitution& eps, int length) {
  const Residue a = orbit_.spin.a;
  const Laurent c = eps.inner() * (a * ratio(1, 2));
  const int width = c.width();

  // b_j is O(eps^|j - l|).
  const int precision =
      std::min(length, eps.inner().valuation() * harmonic.b[mode.l - harmonic.first].precision());
  const int reach = (precision - 1) / eps.inner().valuation();
  const int first = std::max(harmonic.first, mode.l - reach);
  std::vector<Laurent> b;
  for (int j = first; j <= mode.l + reach; ++j)
    b.push_back(eps(harmonic.b[j - harmonic.first], precision));
  prepare_harmonics(mode.m, first, mode.l + reach);
  prepare_phases(mode.m, mode.r, width);

  // S_2, S_1, U S_1, U S and U^2 S, each with the phase and the weight.
  std::array<PolarMoments, 5> parts;
  for (std::size_t k = 0; k < points_.size(); ++k) {
    Point& point = points_[k];
    const auto at_weight = [&](int w) {
      modular::Combination sum(0, precision, width);
      for (int j = first; j <= mode.l + reach; ++j)
        sum.add(b[j - first], harmonics_[-w][j - prepared_harmonics_[1]][k]);
      return sum.total();
    };
    const Laurent S = at_weight(-2);
    Laurent T1 = at_weight(-1);
    Laurent T0 = at_weight(0);
    Laurent S1 = T1;
    S1.add(product(c, S, precision), point.sin_theta);
    const Laurent& S2 = T0.add(product(c, T1 += S1, precision), point.sin_theta);

    const Laurent phase = point.polar(mode.n).first_terms(precision) * point.shared;
    const Laurent phased_S1 = phase * S1;
    const Laurent U_S = point.U * (phase * S);
    parts[0].add(phase * S2);
    parts[1].add(phased_S1);
    parts[2].add(point.U * phased_S1);
    parts[3].add(U_S);
    parts[4].add(point.U * U_S);
  }

  const int known = std::min(
      precision, unaliased_length({mode.l, mode.m, mode.n}, static_cast<int>(points_.size())));
  const auto plain = [](std::size_t) { return Residue(1); };
  const auto with_sine = [&, scale = Residue::i() * a](std::size_t k) {
    return scale * points_[k].sin_theta;
  };
  const auto S2 = parts[0].averages(orbit_, known, width, plain);
  const auto sine_S1 = parts[1].averages(orbit_, known, width, with_sine);
  const auto U_S1 = parts[2].averages(orbit_, known, width, plain);
  const auto sine_U_S = parts[3].averages(orbit_, known, width, with_sine);
  const auto U_U_S = parts[4].averages(orbit_, known, width, plain);

  // With w = -i a z, 1 / conj(zeta) = 1 / (r - w) and zeta / conj(zeta) = (r + w) / (r - w).
  const std::size_t count = S2.size();
  const std::vector<Laurent> zeros(count + 1);
  RadialIntegrand J = {zeros, zeros, zeros, zeros, zeros};
  for (std::size_t k = 0; k < count; ++k) {
    const long of_ratio = k == 0 ? 1 : 2;
    const auto power = static_cast<long>(k);
    J.VV_R[k].add(S2[k], of_ratio);
    J.VV_R[k + 1].add(sine_S1[k].shifted(2), -2);
    J.V_R[k + 1].add(U_S1[k].shifted(2), 4 * (power + 1));
    J.V_DR[k].add(U_S1[k], -2 * of_ratio);
    J.V_DR[k + 1].add(sine_U_S[k].shifted(2), -4 * power);
    J.DR[k + 1].add(U_U_S[k].shifted(2), -2);
    J.DDR[k].add(U_U_S[k], of_ratio);
  }
  return J;
}

}  // namespace kerrflux::derive
