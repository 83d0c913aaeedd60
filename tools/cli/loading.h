#pragma once

#include <map>

#include "kerrflux/frontend/quantity.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/tools/cli/commands.h"

/// What the commands have in common: from their arguments to series and programs.
namespace kerrflux::cli {

/// In half orders; nothing for "max", or where no order was given.
std::optional<int> order_of(const Text& order);

std::vector<Quantity> load_series(const SeriesArguments& arguments);

/// Before any pass.
ir::Program load_program(const ProgramArguments& arguments);
ir::Options pass_options(const ProgramArguments& arguments);

/// The arguments as flags, each after a space, for the line that says what made a file.
std::string as_flags(const ProgramArguments& arguments);

/// Splits each NAME=VALUE.
std::map<std::string, std::string> named_values(const std::vector<std::string>& assignments);

/// To standard output, with a check that it arrived.
void print_result(std::string_view text);
void warn(std::string_view message);

}  // namespace kerrflux::cli
