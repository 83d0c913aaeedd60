#include "kerrflux/support/fraction.h"

#include <algorithm>
#include <charconv>
#include <string>

#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

/// digits times 10^exponent. The digits have no leading zero, so zero has none at all.
struct Decimal {
  std::string digits;
  long exponent = 0;
};

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool take_minus(std::string_view& text) {
  const bool is_minus = text.starts_with('-');
  if (is_minus || text.starts_with('+')) text.remove_prefix(1);
  return is_minus;
}

void strip_zeros(std::string& digits) { digits.erase(0, digits.find_first_not_of('0')); }

std::optional<Decimal> read_decimal(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE");
  Decimal number{std::string(text.substr(0, mark))};
  if (mark != std::string_view::npos) {
    std::string_view tail = text.substr(mark + 1);
    const bool is_minus = take_minus(tail);
    if (!is_digits(tail) ||
        std::from_chars(tail.data(), tail.data() + tail.size(), number.exponent).ec !=
            std::errc() ||
        number.exponent > limits::exponent)
      return std::nullopt;
    if (is_minus) number.exponent = -number.exponent;
  }
  if (const std::size_t point = number.digits.find('.'); point != std::string::npos) {
    number.digits.erase(point, 1);
    number.exponent -= static_cast<long>(number.digits.size() - point);
  }
  if (!is_digits(number.digits)) return std::nullopt;
  strip_zeros(number.digits);
  return number;
}

/// Takes `part` from `whole`, unless it is the larger.
bool try_subtract(std::string& whole, const std::string& part) {
  if (whole.size() != part.size() ? whole.size() < part.size() : whole < part) return false;
  int borrow = 0;
  for (std::size_t i = 1; i <= whole.size(); ++i) {
    char& digit = whole[whole.size() - i];
    const int rest = digit - (i <= part.size() ? part[part.size() - i] : '0') - borrow;
    borrow = rest < 0 ? 1 : 0;
    digit = static_cast<char>('0' + rest + 10 * borrow);
  }
  strip_zeros(whole);
  return true;
}

std::optional<double> nearest(const Decimal& number) {
  const std::string text = "0" + number.digits + "e" + std::to_string(number.exponent);
  double value = 0;
  if (read_number(text.data(), text.data() + text.size(), value).ec == std::errc()) return value;
  const bool is_tiny = number.exponent + static_cast<long>(number.digits.size()) < 0;
  return is_tiny ? std::optional(0.0) : std::nullopt;
}

/// Long division, until the two decimals that bracket the quotient round to the same double.
std::optional<double> quotient(const Decimal& top, const Decimal& bottom) {
  // No point halfway between two doubles has more digits.
  constexpr std::size_t most_digits = 770;
  constexpr std::size_t least_digits = 20;
  Decimal result{"", top.exponent - bottom.exponent + static_cast<long>(top.digits.size())};
  std::string rest;
  for (std::size_t next = 0; next < top.digits.size() || !rest.empty(); ++next) {
    rest += next < top.digits.size() ? top.digits[next] : '0';
    strip_zeros(rest);
    char digit = '0';
    while (try_subtract(rest, bottom.digits)) ++digit;
    --result.exponent;
    if (digit != '0' || !result.digits.empty()) result.digits += digit;
    const std::size_t size = result.digits.size();
    if (size > most_digits) {
      const bool has_more =
          !rest.empty() || top.digits.find_first_not_of('0', next + 1) != std::string::npos;
      return nearest({result.digits + (has_more ? '1' : '0'), result.exponent - 1});
    }
    if (size < least_digits || digit == '9') continue;
    Decimal above = result;
    ++above.digits.back();
    if (nearest(above) == nearest(result)) break;
  }
  return nearest(result);
}

}  // namespace

std::optional<double> read_fraction(std::string_view text) {
  if (text.size() > limits::number_characters) return std::nullopt;
  const bool is_minus = take_minus(text);
  const std::size_t slash = text.find('/');
  const auto top = read_decimal(text.substr(0, slash));
  const auto bottom =
      slash == std::string_view::npos ? Decimal{"1"} : read_decimal(text.substr(slash + 1));
  if (!top || !bottom || bottom->digits.empty()) return std::nullopt;
  const auto value = quotient(*top, *bottom);
  return value && is_minus && *value != 0 ? -*value : value;
}

}  // namespace kerrflux
