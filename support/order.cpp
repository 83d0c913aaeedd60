#include "kerrflux/support/order.h"

#include <cmath>

#include "kerrflux/support/error.h"
#include "kerrflux/support/fraction.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

int parse_order(std::string_view text) {
  const double order = read_fraction(text).value_or(-1);
  if (order > limits::pn_order)
    throw InputError(message("order {} is above the limit of {}", text, limits::pn_order));
  if (order < 0 || std::round(2 * order) != 2 * order) {
    throw InputError(message(
        "'{}' is not an order; give a whole or half number from 0 up, such as 12, 3.5 or 7/2",
        text));
  }
  return static_cast<int>(2 * order);
}

std::string format_order(int half_orders) { return number_text(half_orders / 2.0); }

}  // namespace kerrflux
