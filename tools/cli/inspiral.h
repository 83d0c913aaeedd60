#pragma once

#include "kerrflux/runtime/inspiral/notices.h"
#include "kerrflux/tools/cli/commands.h"

/// From arguments to an inspiral, for each command that follows one.
namespace kerrflux::cli {

struct Evolution {
  Inspiral inspiral;
  Masses masses;
  std::vector<evolution::Notice> notices;
};

/// If derivatives will be wanted, a model that has none is refused before the work.
Evolution evolve(const InspiralArguments& arguments, bool wants_derivatives = false);

/// Prints the warnings, and then the end, the model and the error. Throws if it stalled.
void report(const Evolution& evolution);

}  // namespace kerrflux::cli
