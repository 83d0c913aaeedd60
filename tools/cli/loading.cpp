#include "kerrflux/tools/cli/loading.h"

#include <algorithm>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux::cli {

std::optional<int> order_of(const Text& order) {
  return order ? Order::parse(*order).half_orders : std::nullopt;
}

Request request_of(const SeriesArguments& arguments) {
  Request request{
      .quantities = arguments.quantities, .modes = arguments.modes, .series = arguments.series};
  if (arguments.order) request.order = Order::parse(*arguments.order);
  return request;
}

Request request_of(const ModelArguments& arguments) {
  Request request = request_of(static_cast<const SeriesArguments&>(arguments));
  request.model = model_name(arguments.model.value_or(""), arguments.resum);
  request.resum_base = arguments.resum;
  // A model is read more than once, and a pipe cannot be.
  std::error_code ignored;
  if (is_own_model(request.model) && std::filesystem::is_fifo(request.model, ignored))
    request.model = read_text(request.model) + "\n";
  if (arguments.accuracy)
    request.accuracy = tables::positive_value("--accuracy", *arguments.accuracy);
  request.jit = arguments.jit;
  request.cache = !arguments.no_cache;
  return request;
}

Request request_of(const ProgramArguments& arguments) {
  using tables::input_value;
  Request request = request_of(static_cast<const ModelArguments&>(arguments));
  request.ir = arguments.ir;
  request.rhs = arguments.rhs;
  request.errors = arguments.errors;
  request.derivatives = arguments.derivatives;
  if (arguments.spin)
    request.spin = input_value({"--spin", ir::Stage::spin, ir::Domain::unit}, *arguments.spin);
  if (arguments.tolerance) request.tolerance = input_value({"--tolerance"}, *arguments.tolerance);
  if (arguments.p_min) request.p_min = input_value({"--p-min"}, *arguments.p_min);
  return request;
}

Orbits orbits_of(bool is_eccentric, tables::Tabulation& tabulation) {
  return is_eccentric || !tabulation.first_eccentricity().empty() ? Orbits::eccentric
                                                                  : Orbits::spherical;
}

Orbits orbits_of(bool is_eccentric, tables::Tabulation& tabulation, const Request& request) {
  const std::string sign = is_eccentric || may_have_own_e(request, linked_compiler)
                               ? ""
                               : tabulation.first_eccentricity();
  if (!is_eccentric && sign.empty()) return Orbits::spherical;
  const std::string refusal = refusal_of_eccentricity(request, linked_compiler, Spelling::flags);
  if (!refusal.empty()) throw InputError(sign.empty() ? refusal : sign + ", but " + refusal);
  return Orbits::eccentric;
}

Orbits orbits_of(bool is_eccentric, const Request& request) {
  if (!is_eccentric) return Orbits::spherical;
  const std::string refusal = refusal_of_eccentricity(request, linked_compiler, Spelling::flags);
  if (!refusal.empty()) throw InputError(refusal);
  return Orbits::eccentric;
}

std::vector<ir::Input> with_inclination(std::vector<ir::Input> inputs, bool by_Y,
                                        const tables::Tabulation& tabulation) {
  if (by_Y && tabulation.has_flag("x"))
    throw InputError("the inclination is given twice: use x or Y, but not both");
  if (by_Y) std::ranges::find(inputs, "x", &ir::Input::name)->name = "Y";
  return inputs;
}

std::string as_flags(const ProgramArguments& arguments) {
  std::string flags;
  const auto add = [&](std::string_view flag, const Text& value) {
    if (value) flags += message(" {} {}", flag, *value);
  };
  add("--model", arguments.model);
  add("--series", arguments.series);
  add("--ir", arguments.ir);
  add("--order", arguments.order);
  add("--spin", arguments.spin);
  add("--tolerance", arguments.tolerance);
  add("--p-min", arguments.p_min);
  if (arguments.eccentric) flags += " --eccentric";
  if (arguments.resum) flags += " --resum";
  if (arguments.rhs) flags += " --rhs";
  if (arguments.errors) flags += " --errors";
  if (arguments.derivatives) flags += " --derivatives";
  if (!arguments.quantities.empty()) add("-q", joined(arguments.quantities, ","));
  if (!arguments.modes.empty()) add("--modes", joined(arguments.modes, ","));
  return flags;
}

void print_result(std::string_view text) {
  const auto paused = pause_progress();
  OutputFile("-").write(text);
}

}  // namespace kerrflux::cli
