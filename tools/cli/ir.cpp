#include <fmt/format.h>

#include "kerrflux/ir/statistics.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {

int run(const IrArguments& arguments) {
  static constexpr std::string_view layout = "{:<16}{:>10}{:>10}{:>11}{:>12}{:>14}\n";
  std::string table =
      fmt::format(layout, "pass", "nodes", "spin ops", "batch ops", "single ops", "coefficients");
  const auto add_row = [&](std::string_view name, const ir::Program& program) {
    if (!arguments.stats) return;
    const ir::Statistics counts = ir::statistics(program);
    table += fmt::format(layout, name, counts.nodes, counts.spin_operations,
                         counts.batch_operations, counts.single_operations, counts.coefficients);
  };
  const Request request = request_of(arguments);
  ir::Program program = load_program(request);
  add_row("lower", program);
  ir::optimise(program, pass_options(request), arguments.after,
               [&](const ir::Pass& pass, const ir::Program& now) { add_row(pass.name, now); });
  print_result(arguments.stats ? table
               : arguments.dot ? ir::to_dot(program)
                               : ir::to_text(program));
  return 0;
}

}  // namespace kerrflux::cli
