#include "kerrflux/runtime/orbit_tables/units.h"

#include <algorithm>
#include <cctype>
#include <string>

namespace kerrflux::tables {

Unit unit_in(std::string_view field) {
  std::string bare;
  for (const char c : field) {
    if (std::string_view("[](){}$\\_^* ").find(c) == std::string_view::npos) bare += c;
  }
  const auto is_among = [&](std::initializer_list<std::string_view> names) {
    return std::find(names.begin(), names.end(), bare) != names.end();
  };
  if (is_among({"", "-", "--", "---", "–", "—", "−", "1"}))
    return bare.size() == field.size() ? Unit::blank : Unit::none;
  if (bare == "m") return Unit::unknown;  // Metres.
  for (char& c : bare) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (is_among({"m", "mbh", "m1", "gm/c2", "gm/c²", "rg", "inm", "unitsofm", "geometric"}))
    return Unit::mass;
  return is_among({"none", "dimensionless", "dimless", "unitless", "nounit", "nounits", "j/m2",
                   "j/m²", "s/m2", "a/m", "p/m", "r/m", "cos", "cosine", "cosi", "cosinc"})
             ? Unit::none
             : Unit::unknown;
}

}  // namespace kerrflux::tables
