#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "kerrflux/ir/program.h"

/// Each pass keeps the value of every output, and is one file in this folder. docs/ir.md has more.
namespace kerrflux::ir {

void normalise(Program& program);
void stage(Program& program);
void factor_spin(Program& program);
void share_spin(Program& program);
void pack(Program& program);
void share_point(Program& program);
void fold(Program& program);
void horner(Program& program);
void inline_log(Program& program);
void tabulate(Program& program);
void share_products(Program& program);
void round_constants(Program& program);

struct Pass {
  std::string_view name;
  void (*run)(Program&);
};

/// The passes, in order.
const std::vector<Pass>& pipeline();

/// Runs the pipeline through the pass named `last`, or all of it, and calls `after` after each
/// pass. Throws InputError if there is no such pass.
void optimise(Program& program, std::string_view last = {},
              const std::function<void(const Pass&, const Program&)>& after = {});

}  // namespace kerrflux::ir
