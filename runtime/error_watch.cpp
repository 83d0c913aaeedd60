#include "kerrflux/runtime/error_watch.h"

#include <algorithm>
#include <cctype>

#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

/// Assumed of stored modes, whose order is not known here.
constexpr int low_half_orders = 8;

bool names_mode(const std::string& name) {
  const std::size_t bar = name.rfind("_l");
  return bar != std::string::npos && std::isdigit(static_cast<unsigned char>(name[bar + 2])) != 0;
}

}  // namespace

ErrorWatch::ErrorWatch(const ModelDescription& model, const Names& outputs,
                       std::optional<double> limit)
    : model_(model), limit_(limit.value_or(default_error_limit)) {
  if (!(limit_ >= 0)) throw InputError(message("error_limit = {} is not 0 or more", limit_));
  std::map<std::string_view, std::size_t> places;
  for (std::size_t i = 0; i < outputs.size(); ++i) places.emplace(outputs[i], i);
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    const std::string& name = outputs[i];
    const auto error = places.find(name + "_err");
    if (error == places.end()) {
      if (mode_.empty() && model.is_series() && !model.is_own && names_mode(name)) mode_ = name;
      continue;
    }
    const std::string stem = name.substr(0, name.rfind('_'));
    const bool has_sides = (name == stem + "_inf" || name == stem + "_hor") &&
                           places.contains(stem + "_inf_err") && places.contains(stem + "_hor_err");
    auto total = std::ranges::find(totals_, stem, &Total::name);
    if (!has_sides || total == totals_.end() || total->parts.size() != 1)
      total = totals_.insert(totals_.end(), {has_sides ? stem : name});
    total->parts.emplace_back(i, error->second);
  }
}

const std::string* ErrorWatch::doubt(double p, std::span<const double> outputs) const {
  double first = 0;
  for (const Total& total : totals_) {
    double value = 0;
    double error = 0;
    for (const auto& [of_value, of_error] : total.parts) {
      value += outputs[of_value];
      error += outputs[of_error];
    }
    value = std::abs(value);
    if (&total == &totals_[0]) first = value;
    if (!(error > limit_ * value)) continue;
    if (total.name == "Lzdot" && totals_[0].name == "Edot" &&
        error <= limit_ * first * p * std::sqrt(p))
      continue;
    // The flux of Q is zero on the equator. Its scale is 2 L Edot / Omega.
    if (total.name == "Qdot" && model_.orbits == Orbits::eccentric && totals_[0].name == "Edot" &&
        error <= limit_ * first * 2 * p * p)
      continue;
    return &total.name;
  }
  if (mode_.empty()) return nullptr;
  // Against the solver, each order of the amplitudes at infinity gains a factor of about p / 5.
  const int half_orders =
      model_.request.order.value_or(Order{}).half_orders.value_or(low_half_orders);
  return std::pow(5 / p, half_orders / 2.0) > limit_ ? &mode_ : nullptr;
}

std::string ErrorWatch::warning(const std::string& name, std::string_view where, double a,
                                Spelling spelling) const {
  return message("{} may be off by more than {}%{}; {}", &name == &mode_ ? "the modes" : name,
                 number_text(100 * limit_, 6), where, model_.remedy(a, spelling));
}

}  // namespace kerrflux
