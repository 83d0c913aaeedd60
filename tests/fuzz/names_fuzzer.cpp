// The short parsers: orders, components, modes, and checkpoints.

#include <fmt/format.h>

#include <boost/crc.hpp>

#include "fuzzer.h"
#include "kerrflux/frontend/derive/checkpoint.h"
#include "kerrflux/frontend/modes/mode_series.h"
#include "kerrflux/frontend/transform/components.h"

namespace kerrflux::fuzz {
namespace {

/// With a right checksum, which a fuzzer would never find.
std::string sealed(std::string_view text) {
  boost::crc_32_type crc;
  crc.process_bytes(text.data(), text.size());
  return fmt::format("{}crc32 {:08x}\n", text, crc.checksum());
}

}  // namespace

void check(std::string_view input) {
  if (const auto order = accepted([&] { return parse_order(input); }))
    require(parse_order(format_order(*order)) == *order, "an order reads back");

  if (const auto component =
          accepted([&] { return Component::parse(input); }).value_or(std::nullopt)) {
    const std::string name = component->name();
    const auto again = Component::parse(name);
    require(again && again->name() == name, "a component's name reads back");
    require(component->flux_half_orders() >= 0, "a component has an order");
  }

  accepted([&] { return modes::choose({std::string(input)}, modes::parts(), 2); });
  if (const auto requests = accepted([&] { return modes::Request::parse(input); })) {
    for (const modes::Request& request : *requests) {
      require(modes::Request::parse(request.name()).at(0).label == request.label,
              "a mode's name reads back");
    }
  }

  const derive::Checkpoint checkpoint("", {"infinity-l2", 2, {"one", "two"}, 1, {}});
  accepted([&] { return checkpoint.from_text(input); });
  accepted([&] { return checkpoint.from_text(sealed(input)); });
}

}  // namespace kerrflux::fuzz
