#include "kerrflux/codegen/c/interface.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "kerrflux/codegen/c/literals.h"
#include "kerrflux/ir/statistics.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"

namespace kerrflux::codegen {
namespace {

/// Whether the name may mean something else in C or C++, or in a header that a user includes.
bool is_taken(const std::string& name, const std::string& prefix) {
  static const std::string words =
      " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await "
      "co_return co_yield"
      " compl complex concept const const_cast consteval constexpr constinit continue decltype "
      "default delete do double"
      " dynamic_cast else enum errno explicit export extern false float for friend goto i386 if "
      "imaginary inline int"
      " linux long math_errhandling mutable n namespace new noexcept noreturn not not_eq nullptr "
      "operator or or_eq out"
      " private protected public register reinterpret_cast requires restrict return short signed "
      "sizeof spin static"
      " static_assert static_cast stderr stdin stdout struct switch template this thread_local "
      "throw true try typedef"
      " typeid typename typeof typeof_unqual union unix unsigned using virtual void volatile while "
      "xor xor_eq I signgam h_errno L_tmpnam P_tmpdir ";
  const auto is_lower = [](unsigned char c) { return std::islower(c) != 0; };
  const bool looks_like_macro = name.size() > 1 && std::none_of(name.begin(), name.end(), is_lower);
  // The constants of <math.h> have forms for other types, as M_PIl and M_PIf64 are.
  const auto suffix = name.find_last_not_of("0123456789x");
  const bool is_constant = name.starts_with("M_") && (name[suffix] == 'f' || name[suffix] == 'l') &&
                           std::none_of(name.data(), name.data() + suffix, is_lower);
  return looks_like_macro || name.ends_with("_t") || is_constant ||
         name.starts_with(prefix + "_") || words.find(" " + name + " ") != std::string::npos;
}

std::string parameters(std::string_view type, const std::vector<std::string>& names) {
  std::string text;
  for (const std::string& name : names) text += fmt::format(", {}{}", type, name);
  return text;
}

std::string domain_text(const ir::Input& input) {
  if (input.fixed) return fmt::format("{} = {}", input.name, *input.fixed);
  if (input.least && input.domain == ir::Domain::unit)
    return fmt::format("{} <= {} <= 1", *input.least, input.name);
  if (input.least) return fmt::format("finite {} >= {}", input.name, *input.least);
  if (input.domain == ir::Domain::unit) return fmt::format("|{}| <= 1", input.name);
  return fmt::format("finite {}{}", input.name, input.domain == ir::Domain::positive ? " > 0" : "");
}

/// A macro for each parameter's usual value, after a blank line; nothing if there is none.
std::string usual_values(const ir::Program& program, const std::string& prefix) {
  std::vector<std::string> values;
  std::string macros;
  for (const ir::Input& input : program.inputs) {
    if (!input.usual) continue;
    values.push_back(fmt::format("{} = {}", input.name, *input.usual));
    macros +=
        fmt::format("#define {}_USUAL_{} ({})\n", prefix, input.name, c_literal(*input.usual));
  }
  if (values.empty()) return "";
  return fmt::format("\n/* The usual values of the parameters: {}. */\n{}", fmt::join(values, ", "),
                     macros);
}

}  // namespace

Interface::Interface(const ir::Program& program, const std::string& prefix) {
  std::set<std::string> used;
  const auto c_name = [&](std::string name) {
    if (is_taken(name, prefix)) name = "v_" + name + "_";
    while (!used.insert(name).second) name += '0';
    return name;
  };
  for (const ir::Input& input : program.inputs) {
    (input.stage == ir::Stage::spin ? spin_inputs : point_inputs).push_back(c_name(input.name));
  }
  for (const ir::Output& output : program.outputs) outputs.push_back(c_name(output.name));
  const std::string spin = parameters("double ", spin_inputs);
  const std::string point = parameters("double ", point_inputs);
  const std::string result = fmt::format(", {}_fluxes *out", prefix);
  eval = fmt::format("int {}_eval({})", prefix, (spin + point + result).substr(2));
  spin_init = fmt::format("int {0}_spin_init({0}_spin *spin{1})", prefix, spin);
  spin_eval = fmt::format("int {0}_spin_eval(const {0}_spin *spin{1}{2})", prefix, point, result);
  spin_eval_batch = fmt::format(
      "size_t {0}_spin_eval_batch(const {0}_spin *spin, size_t n{1},\n    {2})", prefix,
      parameters("const double *", point_inputs), parameters("double *", outputs).substr(2));
}

void check_prefix(const std::string& prefix) {
  const auto is_word = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
  if (prefix.empty() || prefix.size() > 64 ||
      std::isalpha(static_cast<unsigned char>(prefix[0])) == 0 ||
      !std::all_of(prefix.begin(), prefix.end(), is_word)) {
    throw InputError(fmt::format(
        "the prefix '{}' is not a C name: use a letter, then up to 63 letters, digits and _",
        prefix));
  }
  static const std::set<std::string> headers = {
      "alloca", "assert", "complex",   "ctype",    "emmintrin", "endian", "errno",  "features",
      "fenv",   "float",  "immintrin", "inttypes", "limits",    "locale", "math",   "pthread",
      "sched",  "setjmp", "signal",    "stdarg",   "stdbool",   "stddef", "stdint", "stdio",
      "stdlib", "string", "strings",   "threads",  "time",      "unistd", "wchar",  "wctype"};
  if (headers.contains(prefix)) {
    throw InputError(
        fmt::format("the prefix '{0}' would hide the system's {0}.h; choose another", prefix));
  }
}

std::vector<std::string> banner(const ir::Program& program, const EmitOptions& options) {
  const ir::Statistics counts = ir::statistics(program);
  return {
      "Made by: " + comment_text(options.origin),
      fmt::format(
          "Operations: {} for a spin; then {} for each point of a batch, or {} for a point alone.",
          counts.spin_operations, counts.batch_operations, counts.single_operations),
      "Free for any use. SPDX-License-Identifier: 0BSD"};
}

std::string c_header(const ir::Program& program, const Plan& plan, const EmitOptions& options) {
  const Interface interface(program, options.prefix);
  std::vector<std::string> domains;
  domains.reserve(program.inputs.size());
  for (const ir::Input& input : program.inputs) domains.push_back(domain_text(input));
  std::vector<std::string> names;
  names.reserve(program.outputs.size());
  for (const ir::Output& output : program.outputs) names.push_back(output.name);
  if (!plan.lookups.empty()) domains.emplace_back("and within the model's tables");
  return fmt::format(
      R"(/* {banner} */
#ifndef {prefix}_INCLUDED
#define {prefix}_INCLUDED

#include <stddef.h>

/* In CUDA, define KFRT_DEVICE to make all but the batch device functions. */
#ifdef KFRT_DEVICE
#define {prefix}_API __device__
#else
#define {prefix}_API
#endif

#ifdef __cplusplus
extern "C" {{
#endif

/* The domain is: {domain}.
 * Outside it the outputs are NaN and the result is not zero. Orbits are not tested for stability.{caution}
 * {memory} any state, so threads may share a {prefix}_spin. */

typedef struct {{
  double {outputs};
}} {prefix}_fluxes;

/* Their names, to initialise an array of strings. */
#define {prefix}_OUTPUT_NAMES {{"{names}"}}
{usual}
/* All that depends on the spin alone. The caller owns it, and may copy it. */
typedef struct {{
  double data[{size}];
}} {prefix}_spin;

/* One point, at a new spin. */
{prefix}_API {eval};

/* Does the costly work once, for any number of points at this spin. */
{prefix}_API {spin_init};

{prefix}_API {spin_eval};

/* n points, on vectors. Returns the number that are outside the domain, and computes the rest.
 * An output array may be an input array, but may not overlap one otherwise. */
{batch};

#ifdef __cplusplus
}}
#endif

#endif
)",
      fmt::arg("banner", fmt::join(banner(program, options), "\n * ")),
      fmt::arg("prefix", options.prefix),
      fmt::arg("memory",
               plan.uses_heap
                   ? "This model is large, so each call takes its working arrays from malloc, and "
                     "fails as if\n * outside the domain if it gets none. No function keeps"
               : plan.is_large
                   ? "This model is large, so a call may need more than 128 kB of stack; see emit "
                     "--heap.\n * No function allocates memory or keeps"
                   : "No function allocates memory or keeps"),
      fmt::arg("caution", options.caution.empty() ? "" : "\n * " + comment_text(options.caution)),
      fmt::arg("domain",
               domains.empty() ? "everything" : fmt::format("{}", fmt::join(domains, ", "))),
      fmt::arg("outputs", fmt::join(interface.outputs, ", ")),
      fmt::arg("names", fmt::join(names, "\", \"")),
      fmt::arg("usual", usual_values(program, options.prefix)), fmt::arg("size", plan.spin_size()),
      fmt::arg("eval", interface.eval), fmt::arg("spin_init", interface.spin_init),
      fmt::arg("spin_eval", interface.spin_eval), fmt::arg("batch", interface.spin_eval_batch));
}

}  // namespace kerrflux::codegen
