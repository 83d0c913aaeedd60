#pragma once

// For use between a begin_*.h of this folder and end.h. All of it is private to the including file.

namespace kerrflux {
namespace {

inline constexpr int lanes = sizeof(Real) / sizeof(double);
using Integer = std::int64_t __attribute__((vector_size(sizeof(Real))));

inline Real all(double x) { return x - Real{}; }
inline Real abs(Real x) { return Real(Integer(x) & INT64_MAX); }
inline Real square(Real x) { return x * x; }

inline Real load(const double* from) {
  Real x;
  __builtin_memcpy(&x, from, sizeof x);
  return x;
}
inline void store(double* to, Real x) { __builtin_memcpy(to, &x, sizeof x); }

inline double sum(Real x) {
  double total = x[0];
#pragma GCC unroll 8
  for (int lane = 1; lane < lanes; ++lane) total += x[lane];
  return total;
}

inline double largest(Real x) {
  double most = x[0];
  for (int lane = 1; lane < lanes; ++lane) most = x[lane] > most ? x[lane] : most;
  return most;
}

inline Real power(Real x, int n) {
  Real result = all(1);
  for (; n > 0; n /= 2) {
    if (n % 2 != 0) result *= x;
    if (n > 1) x *= x;
  }
  return result;
}

/// Adding this to a small number rounds it to an integer, which the low bits of the sum then hold.
inline constexpr double integer_shift = 0x1.8p52;

/// floor(log2(x)), for a positive x.
inline Real exponent_of(Real x) {
  return Real((Integer(x) >> 52) + Integer(all(integer_shift))) - (integer_shift + 1023);
}

/// 2^n, or zero where that underflows.
inline Real power_of_two(Real n) {
  const Real biased = min(max(n + 1023, Real{}), all(2046));
  return Real((Integer(biased + integer_shift) & 0x7ff) << 52);
}

struct alignas(sizeof(Real)) Complex {
  Real re, im;
};

inline Complex operator+(Complex a, Complex b) { return {a.re + b.re, a.im + b.im}; }
inline Complex operator-(Complex a, Complex b) { return {a.re - b.re, a.im - b.im}; }
inline Complex operator+(Complex a, Real b) { return {a.re + b, a.im}; }
inline Complex operator*(Complex a, Real b) { return {a.re * b, a.im * b}; }
inline Complex operator*(Complex a, double b) { return {a.re * b, a.im * b}; }
inline Complex operator*(Complex a, Complex b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}
/// c + a b, in an order that fuses.
inline Complex add_product(Complex c, Complex a, Complex b) {
  return {c.re + a.re * b.re - a.im * b.im, c.im + a.re * b.im + a.im * b.re};
}
inline Complex times_i(Complex a) { return {-a.im, a.re}; }
inline Real norm(Complex a) { return a.re * a.re + a.im * a.im; }
/// Between |a| and sqrt(2) |a|.
inline Real size(Complex a) { return abs(a.re) + abs(a.im); }
inline Complex inverse(Complex a) { return Complex{a.re, -a.im} * (1 / norm(a)); }

/// The coefficients of cos(x) + sin(x).
struct WaveSeries {
  double of[22] = {1, 1};
  constexpr WaveSeries() {
    for (int k = 2; k < 22; ++k) of[k] = -of[k - 2] / (k * (k - 1));
  }
};
inline constexpr WaveSeries wave_series;

/// exp(i phase), for a phase under a million. Degree 20 reaches rounding, and 14 reaches 1e-10.
template <int degree = 20>
inline Complex unit(Real phase) {
  const Real shifted = phase * std::numbers::inv_pi + integer_shift;
  const Real turns = shifted - integer_shift;
  // The first part of pi is short enough for its product to be exact.
  const Real x = phase - turns * 0x1.921fb544p1 - turns * 0x1.0b4611a626331p-33;
  const Real x2 = x * x;
  Real cosine = all(wave_series.of[degree]);
  Real sine = all(wave_series.of[degree + 1]);
#pragma GCC unroll 10
  for (int k = degree - 2; k >= 0; k -= 2) {
    cosine = cosine * x2 + wave_series.of[k];
    sine = sine * x2 + wave_series.of[k + 1];
  }
  const Integer flip = -(Integer(shifted) & 1) & INT64_MIN;
  return {Real(Integer(cosine) ^ flip), Real(Integer(sine * x) ^ flip)};
}

}  // namespace
}  // namespace kerrflux
