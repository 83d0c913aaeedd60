#pragma once

#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/tools/cli/commands.h"

/// From arguments to an inspiral, for each command that follows one.
namespace kerrflux::cli {

/// The unit of time on the command line, in units of M: a year if there is a mass.
double time_unit(const Masses& masses);

/// All but the orbit. `mass_ratio` is read only if there is no small mass.
InspiralOptions options_of(const InspiralArguments& arguments, const Masses& masses,
                           double mass_ratio);

double phase_limit(const InspiralArguments& arguments);

struct Evolution {
  Inspiral inspiral;
  Masses masses;
  double time_unit;
  std::vector<std::string> warnings;
};

Evolution evolve(const InspiralArguments& arguments);

/// Prints the warnings, and then the end, the model and the error. Throws if it stalled.
void report(const Evolution& evolution);

/// One inspiral for each row of the table.
int run_table(const InspiralCommand& arguments);

}  // namespace kerrflux::cli
