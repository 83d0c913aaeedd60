#include "kerrflux/runtime/request.h"

#include <algorithm>
#include <filesystem>

#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/models.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/order.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

void check_options(const Request& request, const Model& model) {
  const auto check = [&](bool is_given, unsigned option, std::string_view name) {
    if (!is_given || (model.options & option) != 0) return;
    std::vector<std::string> others;
    for (const Model& other : models()) {
      if ((other.options & option) != 0) others.emplace_back(other.name);
    }
    throw InputError(message("the model {} does not take the option '{}'{}",
                             model_title(model.name), name,
                             others.empty() ? "" : "; that is for " + joined(others, " or ")));
  };
  check(request.order.has_value(), takes::series, "order");
  check(request.series.has_value(), takes::series, "series");
  check(request.ir.has_value(), takes::ir_text, "ir");
  check(!request.modes.empty(), takes::modes, "modes");
  check(request.derivatives, takes::derivatives, "derivatives");
  check(request.tolerance.has_value(), takes::tolerance, "tolerance");
  check(request.spin.has_value(), takes::spin, "spin");
  check(request.accuracy.has_value(), takes::accuracy, "accuracy");

  if (request.tolerance.has_value() != request.p_min.has_value())
    throw InputError("give both tolerance and p_min, the least p at which it must hold");
  if (request.ir &&
      (request.series || request.order || !request.modes.empty() || request.errors || request.rhs))
    throw InputError("IR text is a whole program: it takes no series, order, modes, errors or rhs");
}

bool is_file(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::exists(path, ignored);
}

}  // namespace

bool is_model_text(const std::string& model) {
  if (model.find_first_of("\r\n") != std::string::npos) return true;
  const bool has_statement = model.find('=') != std::string::npos || model.starts_with("base ") ||
                             model.starts_with("parameter ");
  return has_statement && !is_file(model);
}

bool is_own_model(const std::string& model) {
  if (std::ranges::count(models(), model, &Model::name) != 0) return false;
  return model.find_first_of("./") != std::string::npos || is_model_text(model) || is_file(model);
}

std::string model_title(std::string_view model) {
  return is_model_text(std::string(model)) ? "<text>" : std::string(model);
}

Order Order::parse(std::string_view text) {
  return text == "max" ? Order{} : Order{parse_order(text)};
}

std::string model_name(const std::string& name, bool resum) {
  if (!resum || is_own_model(name)) return name;
  if (!name.empty() && name != resummed_model)
    throw InputError(message("two models are asked for, resum and {}; choose one", name));
  return std::string(resummed_model);
}

Request settled(Request request) {
  if (request.model.empty()) request.model = usual_model;
  const bool is_own = is_own_model(request.model);
  const Model model = is_own
                          ? Model{request.model, takes::series | takes::derivatives | takes::spin}
                          : model_named(request.model);
  check_options(request, model);
  request.resum_base = request.resum_base && is_own;
  if (request.series) {
    if (request.order && !request.order->half_orders) request.order.reset();
  } else if (!request.ir && !is_own && (model.options & takes::series) != 0) {
    request.order = Order{request.order ? request.order->half_orders.value_or(highest_half_orders)
                                        : builtin_half_orders};
  }
  if (request.watch_errors && request.rhs && !request.derivatives) request.errors = true;
  if (request.errors || request.ir) request.watch_errors = false;
  return request;
}

}  // namespace kerrflux
