#pragma once

#include "kerrflux/runtime/vectors/arithmetic.h"

namespace kerrflux::teukolsky {
namespace {

/// psi and its derivative, each to be multiplied by 2^exponent.
struct alignas(sizeof(Real)) RadialState {
  Complex value, slope;
  Real exponent;

  void rescale(Real length) {
    const Real shift = exponent_of(size(value) + size(slope) * length);
    const Real factor = power_of_two(-shift);
    value = value * factor;
    slope = slope * factor;
    exponent += shift;
  }
};

/// -log(tolerance), to the next power of two.
inline Real digits_of(Real tolerance) { return -std::numbers::ln2 * exponent_of(tolerance); }

inline constexpr int max_terms = 1200;

/// 1/k, so that no series divides.
struct Reciprocals {
  double of[max_terms + 8] = {};
  constexpr Reciprocals() {
    for (int k = 1; k < max_terms + 8; ++k) of[k] = 1.0 / k;
  }
};
inline constexpr Reciprocals reciprocals;

/// The radial functions R_up = exp(i Phi) psi (sigma = 1) and R_in = Delta^2 exp(-i Phi) psi
/// (sigma = -1), where Phi' = K / Delta. Each psi obeys Delta psi'' + B psi' + C psi = 0, whose
/// coefficients are polynomials, so Taylor series walk it to the orbit. x is r - r_plus, and so is
/// a height. The orbit gives a, kappa, r_plus and refuse().
template <class Orbit>
class RadialSolver {
 public:
  RadialSolver(const Orbit& orbit, Real m, Real omega, Real lambda, Real tolerance)
      : orbit_(orbit),
        m_(m),
        omega_(omega),
        lambda_(lambda),
        tolerance_(tolerance),
        digits_(digits_of(tolerance)),
        K_plus_(2 * orbit.r_plus * omega - orbit.a * m),
        stride_(min(max(26 - 0.6 * digits_, all(5)), all(20))) {}

  Real Delta(Real x) const { return x * (x + 2 * orbit_.kappa); }
  Real K(Real x) const { return K_plus_ + omega_ * x * (x + 2 * orbit_.r_plus); }

  struct Equation {
    Complex D0, D1, B0, B1, C0;
    /// The imaginary parts of B2 and C1, which have no others.
    Real B2, C1;
  };

  /// The polynomials' coefficients about x.
  template <int sigma>
  Equation about(Complex x) const {
    const Complex r = x + all(orbit_.r_plus);
    const Complex D1 = x * 2 + all(2 * orbit_.kappa);
    const Complex K = x * (r + all(orbit_.r_plus)) * omega_ + K_plus_;
    const Real C1 = (2 * sigma - 8) * omega_;
    return {.D0 = x * (x + all(2 * orbit_.kappa)),
            .D1 = D1,
            .B0 = times_i(K) * (2 * sigma) + D1 * (1 - 2 * sigma),
            .B1 = times_i(r) * (4 * sigma * omega_) + all(2 - 4 * sigma),
            .C0 = times_i(r) * C1 + (2 - 2 * sigma - lambda_),
            .B2 = 2 * sigma * omega_,
            .C1 = C1};
  }

  /// psi -> r^3 at infinity. It starts above the orbit in the complex plane, since on the way down
  /// it is the growing solution.
  RadialState up(double height) const {
    const Real foot = foot_of_descent(height);
    if (all_less(foot - height, all(1e-300))) return descend(foot, height);
    // Where it is an outgoing wave, it shrinks on the way in, and an ingoing error grows.
    const Real finer = foot > height && barrier(foot) == 0 ? all(0.01) : all(1);
    return RadialSolver(orbit_, m_, omega_, lambda_, max(tolerance_ * finer, all(rounding)))
        .descend(foot, height);
  }

  /// psi = 1 at the horizon.
  RadialState in(double height) const {
    RadialState state;
    walk<-1>(from_horizon(height, state), height, state);
    return state;
  }

  /// Under a thick barrier the walk forgets where it began, so R_in's logarithmic derivative needs
  /// only the last stretch. Returns whether the barrier is that thick.
  bool in_unnormalised(double height, RadialState& state) const {
    Real x = all(height);
    Real wanted = 0.5 * digits_;
    Real rate = barrier(x);
    for (int round = 0; round < 12; ++round) {
      if (!all_less(Real{}, rate)) return false;
      if (all_less(wanted, all(0.5))) {
        const Real over_Delta = 1 / Delta(x);
        state = {{all(1), Real{}},
                 {rate - (2.5 * x + 2.5 * orbit_.kappa) * over_Delta, K(x) * over_Delta},
                 Real{}};
        walk<-1>(x, height, state);
        return true;
      }
      const Real length = min(0.3 * x, max(wanted, Real{}) / rate);
      x -= length;
      const Real inner = barrier(x);
      wanted -= length * min(rate, inner);
      rate = inner;
    }
    return false;
  }

  /// Walks through these rising heights, from the first or from the last, and gives psi at each.
  /// All lanes take the same steps. `terms` has room for max_terms + 8.
  template <int sigma>
  void sample(std::span<const double> heights, bool outwards, RadialState state, Complex* terms,
              RadialState* samples) const {
    const double direction = outwards ? 1 : -1;
    const int count = static_cast<int>(heights.size());
    const auto place = [=](int done) { return outwards ? done : count - 1 - done; };
    const double end = heights[place(count - 1)];
    // Shorter steps than walk() takes have fewer terms to sum at each height.
    const Real stride = min(stride_, all(6));
    double x = heights[place(0)];
    int done = 0;
    for (; done < count && heights[place(done)] == x; ++done) samples[place(done)] = state;
    while (done < count) {
      const double left = std::abs(end - x);
      const Equation equation = about<sigma>({all(x), Real{}});
      const double length = -largest(-step_length(equation, all(x * x), all(left), 0.4, stride));
      const double next = length < left ? x + direction * length : end;
      const Real exponent = state.exponent;
      const int degree =
          step<true, true>(equation, {all(next - x), Real{}}, all(length), state, terms);
      const double over_h = 1 / (next - x);
      int passed = done;
      while (passed < count && direction * (next - heights[place(passed)]) >= 0) ++passed;
      for (; done < passed; done += 2) {
        // Two at once keep the processor busy.
        const int at[2] = {place(done), place(std::min(done + 1, passed - 1))};
        const double t[2] = {(heights[at[0]] - x) * over_h, (heights[at[1]] - x) * over_h};
        Complex value[2] = {terms[degree], terms[degree]};
        Complex slope[2] = {};
        for (int k = degree - 1; k >= 0; --k) {
#pragma GCC unroll 2
          for (int side = 0; side < 2; ++side) {
            slope[side] = slope[side] * t[side] + value[side];
            value[side] = value[side] * t[side] + terms[k];
          }
        }
        samples[at[0]] = {value[0], slope[0] * over_h, exponent};
        samples[at[1]] = {value[1], slope[1] * over_h, exponent};
      }
      done = passed;
      x = next;
    }
  }

 private:
  [[noreturn]] void fail() const { orbit_.refuse("a radial function did not converge"); }

  /// The rate at which R_in grows, by WKB; zero where it oscillates.
  Real barrier(Real x) const {
    return sqrt(max(lambda_ * Delta(x) - square(K(x)), Real{})) / Delta(x);
  }

  RadialState descend(Real foot, double height) const {
    const Real radius = foot + orbit_.r_plus;
    Real altitude = first_altitude(radius);
    RadialState state;
    for (int attempt = 0;; ++attempt) {
      const Real excess = asymptotic({radius, altitude}, state);
      if (all_less(excess, all(1))) break;
      if (attempt == 40) fail();
      altitude = excess < 1 ? altitude : 1.3 * altitude + 0.25 * (height + orbit_.r_plus);
    }
    while (!all_less(altitude, all(1e-300))) {
      const Complex x = {foot, altitude};
      const Equation equation = about<1>(x);
      const Real length = step_length(equation, norm(x), altitude, 0.45, stride_);
      step<false>(equation, {Real{}, -length}, length, state);
      altitude -= length;
    }
    walk<1>(foot, height, state);
    return state;
  }

  /// Where R_up's path comes down to the real axis. R_up grows on the way down only outside the
  /// peak of barrier(x). Inside, it may shrink by a factor exponential in l, and rounding errors
  /// grow by as much. So for an orbit there, the path lands outside the peak and then runs inwards.
  Real foot_of_descent(double height) const {
    // Near the top of a thin barrier, the path must also keep a little way from the peak.
    constexpr double margin = 1.15;
    // No peak lies beyond the outermost light ring, which is at r = 4.
    const double outermost = margin * (4 - orbit_.r_plus);
    Real foot = all(height);
    while (!all_less(all(outermost), foot)) {
      const Real x = foot * (1 / margin);
      const Real r = x + orbit_.r_plus;
      // This has the sign of the slope of lambda / Delta - K^2 / Delta^2.
      const Real slope =
          2 * K(x) * (K(x) * (r - 1) - omega_ * r * Delta(x)) - lambda_ * Delta(x) * (r - 1);
      const Real move = slope > 0 ? min(0.15 * foot + 0.02, outermost - foot) : Real{};
      if (all_less(move, all(1e-3))) break;
      foot += max(move, Real{});
    }
    return foot;
  }

  /// Along the real axis: outwards for R_in, and inwards for R_up.
  template <int sigma>
  void walk(Real x, double height, RadialState& state) const {
    Real left = abs(height - x);
    while (!all_less(left, all(1e-300))) {
      const Equation equation = about<sigma>({x, Real{}});
      const Real length = step_length(equation, x * x, left, 0.4, stride_);
      step<true>(equation, {-sigma * length, Real{}}, length, state);
      x -= sigma * length;
      left = length < left ? abs(height - x) : Real{};
    }
  }

  /// A step stays well inside the circle of convergence, and its terms cancel by exp(stride) at
  /// most. The last two are made alike.
  Real step_length(const Equation& e, Real distance2, Real left, double reach, Real stride) const {
    const Real D2 = norm(e.D0);
    const Real root = sqrt(norm(e.B0 * e.B0 * 0.25 - e.C0 * e.D0));
    const Real rate = 0.5 * sqrt(norm(e.B0)) + sqrt(root);
    const Real limit = sqrt(min(reach * reach * distance2, square(stride / rate) * D2));
    return left <= limit ? left : min(limit, 0.5 * left);
  }

  /// Sums the Taylor series over h, which is real or points down. Each term is a multiple of the
  /// three before it. Returns the degree of the last, and puts them in `terms` if it keeps them.
  template <bool real_axis, bool keeps_terms = false>
  int step(const Equation& e, Complex h, Real length, RadialState& state,
           Complex* terms = nullptr) const {
    const Complex q1 = h * inverse(e.D0) * -1.0;
    const Complex q2 = q1 * h;
    const Complex q3 = times_i(q2 * h);
    const Complex a_step = e.D1 * q1;
    const Complex c_step = q3 * e.B2;
    Complex a = e.B0 * q1;
    Complex b = e.C0 * q2;
    Complex b_step = e.B1 * q2;
    const Complex b_bend = q2 * 2;
    Complex c = q3 * (e.C1 - e.B2);

    Complex older = {};
    Complex old = state.value;
    Complex last = state.slope * h;
    Complex value = old + last;
    Complex slope = last;
    if constexpr (keeps_terms) terms[0] = old, terms[1] = last;
    int k = 0;
    for (;;) {
#pragma GCC unroll 3
      for (int turn = 0; turn < 3; ++turn, ++k) {
        Complex rest;
        if constexpr (real_axis) {
          rest = add_product({-c.im * older.im, c.im * older.re}, b, old);
        } else {
          rest = add_product(older * c, b, old);
        }
        const Complex weighted = add_product(rest * reciprocals.of[k + 1], a, last);
        older = old;
        old = last;
        last = weighted * reciprocals.of[k + 2];
        if constexpr (keeps_terms) terms[k + 2] = last;
        value = value + last;
        slope = slope + weighted;
        a.re += a_step.re;
        b = b + b_step;
        b_step.re += b_bend.re;
        c.im += c_step.im;
        if constexpr (!real_axis) {
          a.im += a_step.im;
          b_step.im += b_bend.im;
          c.re += c_step.re;
        }
      }
      if (all_less(size(last) + size(old), tolerance_ * size(value))) break;
      if (k > max_terms) fail();
    }
    // A lane that has arrived takes steps of no length.
    const Real moved = length > 0 ? 1 / (h.re - h.im) : Real{};
    slope = real_axis ? slope * moved : times_i(slope) * moved;
    state.value = value;
    state.slope = {length > 0 ? slope.re : state.slope.re, length > 0 ? slope.im : state.slope.im};
    state.rescale(length);
    return k + 1;
  }

  /// Takes the first step, from the horizon, and returns its length. The series converges only as
  /// far as 2 kappa. But it is asymptotic well beyond where K is large, with a least term near
  /// exp(-|B0| / h), and at high spin that saves many short steps.
  Real from_horizon(double height, RadialState& state) const {
    const Equation e = about<-1>({Real{}, Real{}});
    const Real spread = sqrt(norm(e.B0 + e.D1.re * stride_));
    const Real limit = min(all(height), stride_ * spread / (size(e.C0) + stride_ * size(e.B1)));
    const Real sure = min(limit, all(1.1 * orbit_.kappa));
    Real h = max(sure, min(limit, abs(e.B0.im) / (1.5 * digits_ + 10)));
    for (int attempt = 0; attempt < 4; ++attempt) {
      const Real excess = horizon_series(e, h, 150, state);
      if (all_less(excess, all(1))) return h;
      h = excess < 1 ? h : max(sure, 0.5 * h);
    }
    if (!all_less(horizon_series(e, sure, max_terms, state), all(1))) fail();
    return sure;
  }

  /// Returns the last terms over what is allowed.
  Real horizon_series(const Equation& e, Real h, int terms, RadialState& state) const {
    Complex old = {};
    Complex last = {all(1), Real{}};
    Complex value = last;
    Complex slope = {};
    Real tail = {};
    for (int k = 0; k < terms;) {
      for (int turn = 0; turn < 2; ++turn, ++k) {
        const Complex b = (e.C0 + e.B1 * k + all(k * (k - 1.0))) * h;
        const Real c = (e.B2 * (k - 1.0) + e.C1) * h * h;
        const Complex weighted =
            add_product(times_i(old) * c, b, last) * inverse((e.B0 + e.D1.re * k) * -1.0);
        old = last;
        last = weighted * reciprocals.of[k + 1];
        value = value + last;
        slope = slope + weighted;
      }
      tail = size(last) + size(old);
      const Real enough = tolerance_ * size(value);
      if (all_less(tail, enough)) break;
      const Real going = tail < enough ? Real{} : all(1);
      old = old * going;
      last = last * going;
    }
    const Real excess = tail / (tolerance_ * size(value));
    state = {value, slope * (1 / h), Real{}};
    state.rescale(h);
    return excess;
  }

  /// The least height above the radius p at which the asymptotic series is likely to serve: its
  /// least term is near exp(-2 omega |r|), and its terms cancel less towards the imaginary axis.
  Real first_altitude(Real p) const {
    const Real half_period = 0.5 / omega_;
    const Real turning = sqrt(abs(orbit_.a * m_ / omega_ - orbit_.a * orbit_.a));
    const Real radius =
        max((1.1 * digits_ + 5) * half_period + 1.7, min(2 * turning, 4 * digits_ * half_period));
    Real altitude = sqrt(max(radius * radius - p * p, Real{}));
    const Real allowed = max(30 - digits_, all(1.5));
    for (int round = 0; round < 20; ++round) {
      const Real over_r = 1 / sqrt(p * p + altitude * altitude);
      const Real loss = abs(lambda_) * half_period * over_r * (1 - altitude * over_r);
      if (all_less(loss, allowed)) break;
      altitude = loss < allowed ? altitude : 1.1 * altitude + 0.15 * p;
    }
    return altitude;
  }

  /// Sums psi = r^3 (1 + ...) in powers of 1/r, in each lane until its terms are small. Returns its
  /// error over what is allowed.
  Real asymptotic(Complex r, RadialState& state) const {
    const double a2 = orbit_.a * orbit_.a;
    const Complex w = inverse(r);
    const Complex q1 = times_i(w) * (-0.5 / omega_);
    const Complex q2 = q1 * w;
    const Complex q3 = q2 * w * a2;
    const Complex B0_q2 = times_i(q2) * (2 * (a2 * omega_ - orbit_.a * m_));
    // Past this the terms only grow.
    const Real phase = omega_ * sqrt(norm(r));
    const int end = static_cast<int>(
        std::min<double>(max_terms, largest(phase + sqrt(phase * phase + abs(lambda_))) + 8));

    Complex older = {};
    Complex old = {};
    Complex last = {all(1), Real{}};
    Complex value = last;
    Complex moment = {};
    Real peak = all(1);
    Real tail = {};
    for (int k = 0; k < end;) {
#pragma GCC unroll 3
      for (int turn = 0; turn < 3; ++turn, ++k) {
        const Complex b = (B0_q2 + q2 * (2.0 * k - 4)) * (4.0 - k);
        const Complex rest = add_product(older * (q3 * ((5.0 - k) * (4 - k))), b, old);
        const Complex weighted = add_product(rest, q1 * (k * (k - 3.0) - lambda_), last);
        older = old;
        old = last;
        last = weighted * reciprocals.of[k + 1];
        value = value + last;
        moment = moment + weighted;
      }
      tail = size(last) + size(old) + 0.1 * size(older);
      peak = max(peak, tail);
      const Real enough = k > 5 ? tolerance_ * size(value) : Real{};
      if (all_less(tail, enough)) break;
      const Real going = tail < enough ? Real{} : all(1);
      older = older * going;
      old = old * going;
      last = last * going;
    }
    const Real shift = exponent_of(size(r));
    const Complex scaled = r * power_of_two(-shift);
    const Complex cube = scaled * scaled * scaled;
    state = {value * cube, (value * 3 - moment) * w * cube, 3 * shift};
    state.rescale(Real{});
    const Real noise = rounding * peak / (tolerance_ + 20 * rounding);
    // A sum that is about to overflow would pass for one that has converged.
    return size(value) < 1e250 ? max(tail / tolerance_, noise) / size(value) : all(2);
  }

  const Orbit& orbit_;
  Real m_, omega_, lambda_, tolerance_, digits_, K_plus_;
  /// The most that a solution's logarithm may change in a step.
  Real stride_;
};

}  // namespace
}  // namespace kerrflux::teukolsky
