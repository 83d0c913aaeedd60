// IR text: the reader, the writer, and the passes that `--ir` then runs.

#include "fuzzer.h"
#include "kerrflux/codegen/emit.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/report.h"
#include "kerrflux/ir/text.h"

namespace kerrflux::fuzz {

void check(std::string_view input) {
  auto program = accepted([&] { return ir::from_text(input, "f.ir"); });
  if (!program) return;
  const std::string text = ir::to_text(*program);
  require(ir::to_text(ir::from_text(text, "f.ir")) == text, "what is written reads back the same");
  require(!ir::to_dot(*program).empty() && !ir::sharing_report(*program).empty(),
          "it is explained");
  accepted([&] {
    ir::optimise(*program, {.derivatives = input.size() % 4 == 0});
    return codegen::emit(*program, "c", {});
  });
}

}  // namespace kerrflux::fuzz
