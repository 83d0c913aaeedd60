#include "kerrflux/runtime/inspiral/drive.h"

#include <algorithm>
#include <array>
#include <bit>
#include <boost/container/small_vector.hpp>
#include <stdexcept>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/generated/kerrflux_rhs.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

constexpr std::array<std::string_view, 3> orbit_names = {"a", "p", "x"};

void check_names(const std::vector<ir::Input>& parameters, const Parameters& given) {
  std::vector<std::string> names;
  names.reserve(parameters.size());
  for (const ir::Input& parameter : parameters) names.push_back(parameter.name);
  for (const auto& [name, value] : given) {
    if (std::ranges::count(names, name) != 0) continue;
    throw InputError(message("the model has no parameter '{}'; it has {}", excerpt(name),
                             names.empty() ? "none" : joined(names)));
  }
}

}  // namespace

std::vector<ir::Input> parameters_of(const std::vector<ir::Input>& inputs) {
  std::vector<ir::Input> parameters = inputs;
  std::erase_if(parameters, [](const ir::Input& input) {
    return std::ranges::count(orbit_names, input.name) != 0;
  });
  return parameters;
}

std::vector<double> parameter_values(const std::vector<ir::Input>& inputs,
                                     const Parameters& given) {
  const std::vector<ir::Input> parameters = parameters_of(inputs);
  check_names(parameters, given);
  std::vector<double> values;
  for (const ir::Input& parameter : parameters) {
    const auto found = given.find(parameter.name);
    if (found == given.end() && parameter.usual) {
      values.push_back(*parameter.usual);
      continue;
    }
    if (found == given.end())
      throw InputError(message(
          "the model's parameter {} has no value: give --set {}=VALUE, or in Python {}=VALUE",
          parameter.name, parameter.name, parameter.name));
    if (!parameter.accepts(found->second))
      throw InputError(message("{} = {} is outside its domain", parameter.name, found->second));
    values.push_back(found->second);
  }
  return values;
}

Drive::Drive(std::string model, Evaluator rates, const Parameters& parameters,
             std::function<void()> poll)
    : model_(std::move(model)), rates_(std::move(rates)), poll_(std::move(poll)) {
  static const std::vector<std::string> outputs(kerrflux_rhs_OUTPUT_NAMES);
  const std::vector<ir::Input>& inputs = rates_.inputs();
  if (rates_.outputs() != outputs || inputs.size() < orbit_names.size() ||
      !std::ranges::equal(orbit_names, std::span(inputs).first(orbit_names.size()), {}, {},
                          &ir::Input::name))
    throw std::invalid_argument("this evaluator is not a right-hand side with its error");
  values_ = parameter_values(inputs, parameters);
}

double Drive::noise() const { return rates_.solver() != nullptr ? rates_.solver()->accuracy : 0; }

Drive::Family Drive::family(double a) const {
  Family rates = [at_spin = rates_.at_spin(a)](double p, double x, std::span<const double> values) {
    std::array<double, sizeof(OrbitRates) / sizeof(double)> outputs{};
    boost::container::small_vector<double, 16> inputs = {p, x};
    inputs.insert(inputs.end(), values.begin(), values.end());
    at_spin.evaluate({inputs.data(), inputs.size()}, outputs);
    return std::bit_cast<OrbitRates>(outputs);
  };
  if (rates_.solver() == nullptr) return rates;
  return [rates, a, refusal = rates_.solver()->refusal, poll = poll_](
             double p, double x, std::span<const double> values) {
    if (poll) poll();
    const OrbitRates found = rates(p, x, values);
    if (!std::isnan(found.pdot) || kerrflux_is_stable(a, p, x) == 0) return found;
    if (const std::string cause = refusal(std::array{a, p, x}); !cause.empty())
      throw InputError(cause);
    return found;
  };
}

RightHandSide Drive::right_hand_side(double a) const {
  return [rates = family(a), values = values_](double p, double x) { return rates(p, x, values); };
}

void Drive::check_spin(double a, const RightHandSide& rates) const {
  // At an orbit where every model has a value.
  if (std::abs(a) <= full_spin_limit || !std::isnan(rates(20, 0).Omega_theta)) return;
  throw InputError(message("the model full ends at |a| = {}, and a = {}; use {}", full_spin_limit,
                           a, model_ == "full" ? "resum or teukolsky" : "the base resum"));
}

}  // namespace kerrflux
