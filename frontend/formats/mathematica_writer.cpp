#include <fmt/core.h>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/formats/printer.h"
#include "kerrflux/ir/escape.h"

namespace kerrflux::mathematica {

std::string write(const Series& series, std::string_view name, std::string_view origin) {
  return fmt::format(R"((* {} *)

<|
  "Name" -> {},
  "FormatVersion" -> {},
  "ExtraFunctions" -> {{
    RePsi[q_, s_] :> PolyGamma[q, 1 + I*s*a/Sqrt[1 - a^2]] + PolyGamma[q, 1 - I*s*a/Sqrt[1 - a^2]],
    ImPsi[q_, s_] :> I*PolyGamma[q, 1 - I*s*a/Sqrt[1 - a^2]] - I*PolyGamma[q, 1 + I*s*a/Sqrt[1 - a^2]]}},
  "Series" -> {}
|>
)",
                     comment_text(origin), quoted(name), format_version,
                     print(series, Notation::mathematica));
}

}  // namespace kerrflux::mathematica
