#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "kerrflux/ir/program.h"

/// Each pass is one file in this folder; docs/internals/ir.md has more.
namespace kerrflux::ir {

/// These keep the value of every output.
void normalise(Program& program);
/// The same, but the weights in a very long sum stay whole. The optional passes need every term.
void normalise_compactly(Program& program);
void factor_spin(Program& program);
void limit_logs(Program& program);
void rescale(Program& program);
void guard_tables(Program& program);
void stage(Program& program);
void share_spin(Program& program);
void combine(Program& program);
void pack(Program& program);
void share_point(Program& program);
void fold(Program& program);
void tabulate(Program& program);
void inline_log(Program& program);
void horner(Program& program);
void share_products(Program& program);
void round_constants(Program& program);

/// For p >= p_min, each output may move by `relative` times the largest size of its leading term.
struct Tolerance {
  double relative;
  double p_min;
  bool operator==(const Tolerance&) const = default;
};

/// These change what the program computes, and follow limit_logs. With a `spin`, truncate's bound
/// holds at that spin only, so specialise must come after it.
void truncate(Program& program, const Tolerance& tolerance, std::optional<double> spin);
void differentiate(Program& program);
void specialise(Program& program, double spin);

/// Which of those to run.
struct Options {
  std::optional<Tolerance> tolerance = {};
  bool derivatives = false;
  std::optional<double> spin = {};
  bool operator==(const Options&) const = default;
};

struct Pass {
  std::string_view name;
  std::function<void(Program&)> run;
};

/// The passes, in order.
std::vector<Pass> pipeline(const Options& options = {});

/// Runs just the passes that the interpreter needs. They leave the program exact, and with a value
/// wherever the series has a limit.
void prepare(Program& program, const Options& options = {});

/// Runs the pipeline through the pass named `last`, and calls `after` after each pass. An empty
/// name runs all of it, and "lower" none. Throws InputError if there is no such pass.
void optimise(Program& program, const Options& options = {}, std::string_view last = {},
              const std::function<void(const Pass&, const Program&)>& after = {});

}  // namespace kerrflux::ir
