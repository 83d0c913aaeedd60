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

/// Eccentric if that flag is given, or the tabulation has an e that is not zero. The same
/// tabulation must then be run, since it may have read from standard input.
Orbits orbits_of(bool is_eccentric, tables::Tabulation& tabulation);
/// The same for a model, which is refused if it takes no eccentricity. An e of a series or of a
/// model file may be its own, and implies nothing.
Orbits orbits_of(bool is_eccentric, tables::Tabulation& tabulation, const Request& request);
/// The same for a command that takes no orbits.
Orbits orbits_of(bool is_eccentric, const Request& request);

/// The inputs, with Y in the place of x if `by_Y`. Throws InputError if a flag then gives x.
std::vector<ir::Input> with_inclination(std::vector<ir::Input> inputs, bool by_Y,
                                        const tables::Tabulation& tabulation);

/// The arguments as flags, each after a space, for the line that says what made a file.
std::string as_flags(const ProgramArguments& arguments);

/// To standard output, with a check that it arrived.
void print_result(std::string_view text);

}  // namespace kerrflux::cli
