// Mathematica text: the lexer, the parser, the algebra behind them, and the writer.

#include "fuzzer.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/support/text_decoder.h"

namespace kerrflux::fuzz {

void check(std::string_view input) {
  const std::string text = TextDecoder().decode(std::string(input), true);
  const auto series = accepted([&] { return mathematica::read(text, "f.m"); });
  if (!series) return;
  accepted([&] { return lower({Quantity::as_written("value", *series)}); });
  const auto written = accepted([&] { return mathematica::write(*series, "name", "origin"); });
  if (!written) return;
  accepted([&] {
    try {
      return mathematica::read(*written, "f.m");
    } catch (const InputError& error) {
      require(std::string_view(error.what()).find("limit") != std::string_view::npos, error.what());
      throw;
    }
  });
}

}  // namespace kerrflux::fuzz
