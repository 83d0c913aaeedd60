#include "kerrflux/frontend/modular/residue.h"

#include <stdexcept>
#include <vector>

#include "kerrflux/ir/flint.h"

namespace kerrflux::modular {

thread_local constinit Field field;

namespace {

Word to_montgomery(const Field& in, Word plain) { return in.multiply(plain, in.radix_squared); }

Word invert(Word value) {
  if (value == 0) throw std::domain_error("a division by zero at a sample point");
  return to_montgomery(field, n_invmod(field.reduce(value), field.prime));
}

Word primitive_root(Word prime, int order) {
  const auto raise = [&](Word base, Word exponent) {
    return n_powmod2(base, static_cast<slong>(exponent), prime);
  };
  for (Word base = 2;; ++base) {
    const Word root = raise(base, (prime - 1) / order);
    bool is_primitive = true;
    for (int divisor = 2; divisor <= order && is_primitive; ++divisor) {
      is_primitive = order % divisor != 0 || raise(root, order / divisor) != 1;
    }
    if (is_primitive) return root;
  }
}

}  // namespace

Field Field::of(Word prime) {
  Field result{prime, prime};
  for (int step = 0; step < 5; ++step) result.inverse *= 2 - prime * result.inverse;  // Newton
  result.radix_squared = static_cast<Word>(-DoubleWord{prime} % prime);
  result.root_of_minus_one = to_montgomery(result, primitive_root(prime, 4));
  return result;
}

Residue::Residue(long integer) {
  // The reduction takes any word times a residue, so the integer need not be below the prime.
  const Word size = to_montgomery(field, integer < 0 ? -static_cast<Word>(integer) : integer);
  plus = minus = integer < 0 ? field.subtract(0, size) : size;
}

Residue::Residue(const Rational& fraction) {
  const auto reduced = [](const fmpz* integer) {
    return Residue(static_cast<long>(fmpz_fdiv_ui(integer, field.prime)));
  };
  *this = reduced(fmpq_numref(raw(fraction)));
  if (const auto small = fraction.denominator().to_int()) {
    *this = *this * ratio(1, *small);
  } else {
    *this = *this / reduced(fmpq_denref(raw(fraction)));
  }
}

Residue Residue::root_of_unity(int n) {
  const Word root = to_montgomery(field, primitive_root(field.prime, n));
  return {root, invert(root)};
}

Word Residue::real() const {
  const Word twice = field.reduce(field.add(plus, minus));
  return (twice % 2 == 0 ? twice : twice + field.prime) / 2;
}

Residue Residue::inverse() const {
  const Word norm = invert(field.multiply(plus, minus));
  return conj(*this) * Residue(norm, norm);
}

Residue Residue::pow(long exponent) const {
  if (exponent < 0) return inverse().pow(-exponent);
  Residue result = 1;
  for (Residue square = *this; exponent != 0; exponent /= 2, square = square * square) {
    if (exponent % 2 != 0) result = result * square;
  }
  return result;
}

Residue ratio(long numerator, long denominator) {
  constexpr long tabulated = 4096;
  thread_local Word prime = 0;
  thread_local std::vector<Residue> inverses;
  if (denominator < 0) return ratio(-numerator, -denominator);
  if (denominator >= tabulated) return Residue(numerator) / denominator;
  if (prime != field.prime) inverses.assign(tabulated, {});
  prime = field.prime;
  if (inverses[denominator].is_zero()) inverses[denominator] = Residue(denominator).inverse();
  return inverses[denominator] * numerator;
}

Word prime_below(Word limit, int period) {
  const Word step = 4 * static_cast<Word>(period);
  Word candidate = (limit - 2) / step * step + 1;
  while (n_is_prime(candidate) == 0) candidate -= step;
  return candidate;
}

}  // namespace kerrflux::modular
