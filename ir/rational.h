#pragma once

#include <compare>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace kerrflux {

/// An exact fraction: FLINT's fmpq, behind a header that does not include FLINT.
class Rational {
 public:
  Rational(long value = 0);
  Rational(long numerator, long denominator);
  Rational(const Rational& other);
  Rational(Rational&& other) noexcept { swap(other); }
  Rational& operator=(Rational other) noexcept {
    swap(other);
    return *this;
  }
  ~Rational() {
    if (is_large(numerator_) || is_large(denominator_)) release();
  }

  /// Reads "12", "-7/2", "0.25" or "1e24" exactly; nothing if the text is not such a number.
  static std::optional<Rational> parse(std::string_view text);
  /// The exact value of a finite double.
  static Rational from_double(double value);

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  /// Throws InputError on division by zero.
  Rational& operator/=(const Rational& other);
  friend Rational operator+(Rational left, const Rational& right) {
    return std::move(left += right);
  }
  friend Rational operator-(Rational left, const Rational& right) {
    return std::move(left -= right);
  }
  friend Rational operator*(Rational left, const Rational& right) {
    return std::move(left *= right);
  }
  friend Rational operator/(Rational left, const Rational& right) {
    return std::move(left /= right);
  }
  Rational operator-() const;
  bool operator==(const Rational& other) const;
  std::strong_ordering operator<=>(const Rational& other) const;

  Rational pow(long exponent) const;
  Rational abs() const { return sign() < 0 ? -*this : *this; }
  Rational numerator() const;
  Rational denominator() const;
  int sign() const;
  bool is_zero() const { return numerator_ == 0; }
  bool is_one() const { return numerator_ == 1 && denominator_ == 1; }
  bool is_integer() const { return denominator_ == 1; }
  /// The value, if it is an integer of magnitude below 2^30.
  std::optional<int> to_int() const;
  /// Correctly rounded.
  double to_double() const;
  /// Quicker, and good to a few units in the last place while both parts fit a double.
  double estimate() const;
  std::string to_string() const;
  std::size_t hash() const;

 private:
  /// FLINT marks a pointer to a large integer with the top bits 01.
  static bool is_large(long part) { return (part >> 62) == 1; }
  void release() noexcept;
  void swap(Rational& other) noexcept {
    std::swap(numerator_, other.numerator_);
    std::swap(denominator_, other.denominator_);
  }

  long numerator_ = 0;
  long denominator_ = 1;
};

inline std::size_t hash_combine(std::size_t seed, std::size_t value) {
  seed = (seed ^ value) * 0x9e3779b97f4a7c15U;
  return seed ^ (seed >> 29U);
}

}  // namespace kerrflux
