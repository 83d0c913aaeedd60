#include "kerrflux/ir/rational.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "kerrflux/ir/flint.h"
#include "kerrflux/support/budget.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux {
namespace {

/// FLINT keeps a cache for each thread.
[[maybe_unused]] const bool cleans_up = (set_thread_cleanup(flint_cleanup), true);

std::optional<Rational> parse_digits(std::string_view text) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  if (text.empty() || !std::all_of(text.begin(), text.end(), is_digit)) return std::nullopt;
  long small = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), small).ec == std::errc())
    return small;
  Rational result;
  fmpz_set_str(fmpq_numref(raw(result)), std::string(text).c_str(), 10);
  return result;
}

int take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative ? -1 : 1;
}

std::optional<Rational> parse_decimal(std::string_view text) {
  long exponent = 0;
  if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view tail = text.substr(mark + 1);
    const long sign = take_sign(tail);
    const auto size = parse_digits(tail).value_or(limits::exponent + 1).to_int();
    if (!size || *size > limits::exponent) return std::nullopt;
    exponent = sign * *size;
    text = text.substr(0, mark);
  }
  std::optional<Rational> digits;
  if (const auto point = text.find('.'); point != std::string_view::npos) {
    exponent -= static_cast<long>(text.size() - point - 1);
    digits = parse_digits(std::string(text).erase(point, 1));
  } else {
    digits = parse_digits(text);
  }
  if (digits && exponent != 0) *digits *= Rational(10).pow(exponent);
  return digits;
}

std::size_t words(const Rational& number) {
  const auto size = [](fmpz part) -> std::size_t {
    return COEFF_IS_MPZ(part) ? mpz_size(COEFF_TO_PTR(part)) : part != 0 ? 1 : 0;
  };
  return size(*fmpq_numref(raw(number))) + size(*fmpq_denref(raw(number)));
}

/// Pays for one operation. The greatest common divisor takes about size^1.5.
void charge(const Rational& left, const Rational& right) {
  if (!Budget::is_active()) return;
  const std::size_t size = words(left) + words(right);
  Budget::spend(size < 8 ? 1 : 1 + size * static_cast<std::size_t>(std::sqrt(size)) / 16);
}

}  // namespace

Rational::Rational(long value) { fmpz_set_si(fmpq_numref(raw(*this)), value); }

Rational::Rational(long numerator, long denominator) : Rational(numerator) { *this /= denominator; }

Rational::Rational(const Rational& other) {
  if (Budget::is_active()) Budget::spend(1 + words(other) / 4);
  if (is_large(other.numerator_) || is_large(other.denominator_)) {
    fmpq_set(raw(*this), raw(other));
  } else {
    numerator_ = other.numerator_;
    denominator_ = other.denominator_;
  }
}

void Rational::release() noexcept {
  static_assert(COEFF_IS_MPZ(1L << 62) && !COEFF_IS_MPZ((1L << 62) - 1) && !COEFF_IS_MPZ(-1L));
  fmpq_clear(raw(*this));
}

std::optional<Rational> Rational::parse(std::string_view text) {
  if (auto whole = parse_digits(text)) return whole;
  const int sign = take_sign(text);
  const auto slash = text.find('/');
  auto value = parse_decimal(text.substr(0, slash));
  if (value && slash != std::string_view::npos) {
    const auto divisor = parse_decimal(text.substr(slash + 1));
    if (!divisor || divisor->is_zero()) return std::nullopt;
    *value /= *divisor;
  }
  if (value && sign < 0) *value *= -1;
  return value;
}

Rational Rational::from_double(double value) {
  int exponent = 0;
  Rational result = static_cast<long>(std::ldexp(std::frexp(value, &exponent), 53));
  const auto shift = static_cast<flint_bitcnt_t>(std::abs(exponent - 53));
  (exponent >= 53 ? fmpq_mul_2exp : fmpq_div_2exp)(raw(result), raw(result), shift);
  return result;
}

Rational& Rational::operator+=(const Rational& other) {
  charge(*this, other);
  fmpq_add(raw(*this), raw(*this), raw(other));
  return *this;
}

Rational& Rational::operator-=(const Rational& other) {
  charge(*this, other);
  fmpq_sub(raw(*this), raw(*this), raw(other));
  return *this;
}

Rational& Rational::operator*=(const Rational& other) {
  if (other.is_one()) return *this;
  if (is_one()) return *this = other;
  charge(*this, other);
  if (other.numerator_ == -1 && other.is_integer()) {
    fmpq_neg(raw(*this), raw(*this));
  } else {
    fmpq_mul(raw(*this), raw(*this), raw(other));
  }
  return *this;
}

Rational& Rational::operator/=(const Rational& other) {
  if (other.is_zero()) throw InputError("division by zero");
  charge(*this, other);
  fmpq_div(raw(*this), raw(*this), raw(other));
  return *this;
}

Rational Rational::operator-() const {
  Rational result;
  fmpq_neg(raw(result), raw(*this));
  return result;
}

bool Rational::operator==(const Rational& other) const {
  if (!is_large(numerator_) && !is_large(denominator_))
    return numerator_ == other.numerator_ && denominator_ == other.denominator_;
  return fmpq_equal(raw(*this), raw(other)) != 0;
}

std::strong_ordering Rational::operator<=>(const Rational& other) const {
  return fmpq_cmp(raw(*this), raw(other)) <=> 0;
}

Rational Rational::pow(long exponent) const {
  if (exponent < 0 && is_zero()) throw InputError("division by zero");
  if (fmpq_height_bits(raw(*this)) * std::abs(exponent) > limits::number_bits) {
    throw InputError("a power has more than " + std::to_string(limits::number_bits) + " bits");
  }
  Rational result;
  fmpq_pow_si(raw(result), raw(*this), exponent);
  charge(result, 1);
  return result;
}

Rational Rational::numerator() const {
  Rational result;
  fmpz_set(fmpq_numref(raw(result)), fmpq_numref(raw(*this)));
  return result;
}

Rational Rational::denominator() const {
  Rational result;
  fmpz_set(fmpq_numref(raw(result)), fmpq_denref(raw(*this)));
  return result;
}

int Rational::sign() const { return fmpq_sgn(raw(*this)); }

std::optional<int> Rational::to_int() const {
  if (!is_integer() || fmpz_bits(fmpq_numref(raw(*this))) > 30) return std::nullopt;
  return static_cast<int>(numerator_);
}

double Rational::to_double() const {
  MPFR_DECL_INIT(rounded, 53);
  fmpq_get_mpfr(rounded, raw(*this), MPFR_RNDN);
  return mpfr_get_d(rounded, MPFR_RNDN);
}

double Rational::estimate() const {
  return fmpz_get_d(fmpq_numref(raw(*this))) / fmpz_get_d(fmpq_denref(raw(*this)));
}

std::string Rational::to_string() const {
  char* text = fmpq_get_str(nullptr, 10, raw(*this));
  std::string result = text;
  flint_free(text);
  return result;
}

std::size_t Rational::hash() const {
  const auto low_limb = [](fmpz part) -> std::size_t {
    return COEFF_IS_MPZ(part) ? mpz_getlimbn(COEFF_TO_PTR(part), 0) : part;
  };
  return hash_combine(hash_combine(1, low_limb(numerator_)), low_limb(denominator_));
}

}  // namespace kerrflux
