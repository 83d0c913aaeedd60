#pragma once

#include <cstdint>

#include "kerrflux/ir/rational.h"

/// The derivation runs modulo primes at sample values of a and x, where every number is one machine
/// word, and reconstruct.h then recovers the exact series. docs/methods/derivation.md has the
/// reasons.
namespace kerrflux::modular {

using Word = std::uint64_t;
__extension__ using DoubleWord = unsigned __int128;

/// Arithmetic modulo a prime below 2^57 that is 1 modulo 4, in Montgomery's form.
struct Field {
  /// The sum of this many products fits one reduction.
  static constexpr int lazy_products = 128;
  static constexpr Word prime_limit = Word{1} << 57U;

  static Field of(Word prime);

  Word reduce(DoubleWord value) const {
    const auto carry =
        static_cast<Word>((DoubleWord{static_cast<Word>(value) * inverse} * prime) >> 64U);
    return subtract(static_cast<Word>(value >> 64U), carry);
  }
  Word multiply(Word left, Word right) const { return reduce(DoubleWord{left} * right); }
  Word add(Word left, Word right) const { return subtract(left, prime - right); }
  Word subtract(Word left, Word right) const { return left - right + (left < right ? prime : 0); }

  Word prime = 0;
  Word inverse = 0;            ///< of the prime, modulo 2^64
  Word radix_squared = 0;      ///< 2^128
  Word root_of_minus_one = 0;  ///< in Montgomery's form
};

/// The field that this thread's residues are in.
extern thread_local constinit Field field;

/// A complex number modulo the prime. The field has two square roots of -1, and this holds the
/// value for each choice of i: a product takes two multiplications, and the conjugate is a swap.
struct Residue {
  Residue() = default;
  Residue(long integer);
  Residue(const Rational& fraction);
  constexpr Residue(Word plus, Word minus) : plus(plus), minus(minus) {}

  static Residue i() { return {field.root_of_minus_one, field.prime - field.root_of_minus_one}; }
  /// A primitive n-th root of unity whose conjugate is its inverse; n must divide prime - 1.
  static Residue root_of_unity(int n);

  bool is_zero() const { return (plus | minus) == 0; }
  /// The real part, as a number from 0 to prime - 1.
  Word real() const;
  Residue inverse() const;
  Residue pow(long exponent) const;

  friend Residue conj(Residue z) { return {z.minus, z.plus}; }
  friend Residue operator+(Residue u, Residue v) {
    return {field.add(u.plus, v.plus), field.add(u.minus, v.minus)};
  }
  friend Residue operator-(Residue u, Residue v) {
    return {field.subtract(u.plus, v.plus), field.subtract(u.minus, v.minus)};
  }
  friend Residue operator*(Residue u, Residue v) {
    return {field.multiply(u.plus, v.plus), field.multiply(u.minus, v.minus)};
  }
  friend Residue operator/(Residue u, Residue v) { return u * v.inverse(); }
  Residue operator-() const { return Residue() - *this; }
  bool operator==(const Residue&) const = default;

  Word plus = 0;
  Word minus = 0;
};

/// numerator / denominator, from a table where the denominator is small.
Residue ratio(long numerator, long denominator);

/// The largest prime below `limit` that is 1 modulo 4 and modulo `period`.
Word prime_below(Word limit, int period);

}  // namespace kerrflux::modular
