#include "kerrflux/runtime/inspiral/drive.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/rate_function.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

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
  for (const ir::Input& of_orbit : spherical_orbits().inputs())
    std::erase_if(parameters, [&](const ir::Input& input) { return input.name == of_orbit.name; });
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
  const OrbitFamily& family = *rates_.description().family;
  if (rates_.outputs() != family.rates() + Names{"pdot_err"} || !family.starts(rates_.inputs()))
    throw std::invalid_argument("this evaluator is not a right-hand side with its error");
  values_ = parameter_values(this->parameters(), parameters);
  if (rates_.description().takes_mass_ratio) values_.push_back(std::nan(""));
}

std::vector<ir::Input> Drive::parameters() const { return evolution::parameters_in(rates_); }

Drive Drive::at_mass_ratio(double mass_ratio) const {
  Drive drive = *this;
  if (rates_.description().takes_mass_ratio) drive.values_.back() = mass_ratio;
  return drive;
}

double Drive::noise() const { return rates_.solver() != nullptr ? rates_.solver()->accuracy : 0; }

void Drive::check_spin(double a, const RightHandSide&) const {
  rates_.description().check_reaches(a, 0);
}

}  // namespace kerrflux
