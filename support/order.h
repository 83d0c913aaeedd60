#pragma once

#include <string>
#include <string_view>

namespace kerrflux {

/// Reads "12", "3.5" or "7/2" as a count of half orders.
int parse_order(std::string_view text);
std::string format_order(int half_orders);

}  // namespace kerrflux
