#pragma once

#include <string_view>

#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/runtime/request.h"
#include "kerrflux/tools/cli/commands.h"

/// What the commands have in common: from their arguments to a request.
namespace kerrflux::cli {

/// In half orders; nothing for "max", or where no order was given.
std::optional<int> order_of(const Text& order);

Request request_of(const SeriesArguments& arguments);
Request request_of(const ModelArguments& arguments);
Request request_of(const ProgramArguments& arguments);

/// The inputs, with Y in the place of x if `by_Y`. Throws InputError if a flag then gives x.
std::vector<ir::Input> with_inclination(std::vector<ir::Input> inputs, bool by_Y,
                                        const tables::Tabulation& tabulation);

/// The arguments as flags, each after a space, for the line that says what made a file.
std::string as_flags(const ProgramArguments& arguments);

/// To standard output, with a check that it arrived.
void print_result(std::string_view text);

}  // namespace kerrflux::cli
