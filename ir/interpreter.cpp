#include "kerrflux/ir/interpreter.h"

#include <limits>
#include <numeric>

#include "kerrflux/ir/ball.h"

namespace kerrflux::ir {
namespace {

/// Rounds each root with `round`, a function of a point. Ball arithmetic cannot prove a tie or a
/// hidden zero, so at the last precision a ball round zero is zero and any other is its midpoint.
template <class Result, class Round>
std::vector<Result> settle(const Graph& graph, const std::vector<NodeId>& roots,
                           const std::vector<Rational>& inputs, long result_bits,
                           const Result& undefined, const Round& round) {
  long input_bits = 0;
  for (const Rational& input : inputs)
    input_bits += static_cast<long>(fmpq_height_bits(raw(input)));
  const long last_bits = 2 * result_bits + 8 * input_bits + 2048;

  std::vector<Result> results(roots.size(), undefined);
  std::vector<std::size_t> open(roots.size());
  std::iota(open.begin(), open.end(), 0);
  for (long bits = result_bits + 75; !open.empty(); bits *= 2) {
    std::vector<Ball> arguments;
    arguments.reserve(inputs.size());
    for (const Rational& input : inputs) arguments.emplace_back(input, bits);
    std::vector<NodeId> nodes;
    nodes.reserve(open.size());
    for (const std::size_t index : open) nodes.push_back(roots[index]);

    std::vector<Ball> values = enclose(graph, nodes, arguments, bits);
    std::vector<std::size_t> still_open;
    Ball low;
    Ball high;
    for (std::size_t i = 0; i < open.size(); ++i) {
      const arb_ptr value = values[i];
      const bool is_finite = arb_is_finite(value) != 0;
      if (is_finite) {
        arb_get_interval_arf(arb_midref(arb_ptr(low)), arb_midref(arb_ptr(high)), value, bits);
      }
      const bool is_settled = is_finite && round(low) == round(high);
      if (!is_settled && bits < last_bits) {
        still_open.push_back(open[i]);
      } else if (is_finite) {
        results[open[i]] = round(arb_contains_zero(value) != 0 ? Ball() : values[i]);
      }
    }
    open = std::move(still_open);
  }
  return results;
}

std::string decimal_midpoint(const Ball& value, int digits) {
  const arf_struct* midpoint = arb_midref(arb_srcptr(value));
  mpfr_t exact;
  mpfr_init2(exact, std::max<long>(2, arf_bits(midpoint)));
  arf_get_mpfr(exact, midpoint, MPFR_RNDN);
  std::string text(digits + 32, '\0');
  text.resize(mpfr_snprintf(text.data(), text.size(), "%.*Re", digits - 1, exact));
  mpfr_clear(exact);
  // MPFR writes the locale's decimal mark.
  if (digits > 1) text[text.starts_with('-') ? 2 : 1] = '.';
  return text;
}

}  // namespace

std::vector<std::string> interpret_digits(const Program& program,
                                          const std::vector<Rational>& inputs, int digits) {
  return settle(program.graph, program.roots(&Output::value), inputs, 10L * digits / 3 + 1,
                std::string("nan"),
                [&](const Ball& value) { return decimal_midpoint(value, digits); });
}

std::vector<double> interpret(const Graph& graph, const std::vector<NodeId>& roots,
                              const std::vector<Rational>& inputs) {
  return settle(graph, roots, inputs, 53, std::numeric_limits<double>::quiet_NaN(),
                [](const Ball& value) { return value.midpoint(); });
}

}  // namespace kerrflux::ir
