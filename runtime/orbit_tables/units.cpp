#include "kerrflux/runtime/orbit_tables/units.h"

#include <algorithm>
#include <cctype>
#include <string>

#include "kerrflux/runtime/inspiral.h"
#include "kerrflux/runtime/orbit_tables/table_header.h"

namespace kerrflux::tables {
namespace {

std::string without_markup(std::string_view field) {
  std::string bare;
  for (const char c : field) {
    if (std::string_view("[](){}$\\_^* ").find(c) == std::string_view::npos) bare += c;
  }
  return bare;
}

/// A multiple of a base unit.
struct PhysicalUnit {
  std::string_view base;
  double size;
  /// With a space on each side. Case matters, as in mHz and MHz.
  std::string_view spellings;
};

constexpr PhysicalUnit physical_units[] = {
    {"Hz", 1, " Hz hz HZ hertz Hertz 1/s s-1 s⁻¹ "},
    {"Hz", 1e3, " kHz "},
    {"Hz", 1e-3, " mHz millihertz "},
    {"Hz", 1e-6, " uHz µHz μHz muHz "},
    {"Hz", 1e-9, " nHz "},
    {"1/M", 1, " 1/M M-1 M⁻¹ c3/GM "},
    {"s", 1, " s sec second seconds "},
    {"s", 3600, " h hr hour hours "},
    {"s", 86400, " d day days "},
    {"s", year_in_seconds, " y yr yrs year years Year Years "},
    {"Msun", 1, " Msun MSun msun Msol Modot M☉ M⊙ solMass solarmasses "},
    // No command takes these. They are here so that they are refused, and not taken for words.
    {"rad/s", 1, " rad/s rads-1 "},
    {"MHz", 1, " MHz MHZ Mhz mhz "},  // Most likely mHz, in the wrong case.
    {"km", 1, " km "},
    {"deg", 1, " deg degrees ° "},
    {"rad", 1, " rad radians "},
    {"month", 1, " month months "}};

const PhysicalUnit* physical_unit(std::string_view field) {
  const std::string word = " " + without_markup(field) + " ";
  for (const PhysicalUnit& unit : physical_units) {
    if (unit.spellings.find(word) != npos) return &unit;
  }
  return nullptr;
}

}  // namespace

bool is_physical_unit(std::string_view field) { return physical_unit(field) != nullptr; }

std::optional<double> conversion(std::string_view from, std::string_view to) {
  const Unit plain = unit_in(from);
  if (plain == Unit::blank) return 1;
  const PhysicalUnit* target = physical_unit(to);
  if (target == nullptr) return plain == Unit::unknown ? std::nullopt : std::optional(1.0);
  if (plain == Unit::none && target->base == "1/M") return 1;
  const PhysicalUnit* source = physical_unit(from);
  if (source == nullptr || source->base != target->base) return std::nullopt;
  return source->size / target->size;
}

std::optional<std::string_view> unit_after(std::string_view name, std::string_view heading) {
  if (heading.size() <= name.size() || !same_but_for_case(heading.substr(0, name.size()), name))
    return std::nullopt;
  std::string_view rest = heading.substr(name.size());
  const std::size_t start = rest.find_first_not_of(" _/");
  if (start == npos) return std::nullopt;
  rest.remove_prefix(start);
  if (rest.find_first_of("[(") == 0 && rest.find(rest[0] == '[' ? ']' : ')') == rest.size() - 1)
    return rest;
  if (rest.starts_with("in ") || rest.starts_with("in_")) rest.remove_prefix(3);
  if (start > 0 && (rest == "M" || is_physical_unit(rest))) return rest;
  return std::nullopt;
}

Unit unit_in(std::string_view field) {
  std::string bare = without_markup(field);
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
