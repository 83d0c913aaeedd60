#include "kerrflux/runtime/inspiral/rate_function.h"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <bit>
#include <numeric>
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"

namespace kerrflux::evolution {

Rates rates_in(const OrbitFamily& family, const double* outputs, std::size_t stride) {
  Rates rates{};
  std::size_t next = 0;
  for (std::size_t i = 0; i < family.coordinates.size(); ++i)
    rates.drift[i] = outputs[stride * next++];
  for (std::size_t i = 0; i < family.angles.size(); ++i)
    rates.frequencies[i] = outputs[stride * next++];
  rates.Ydot = outputs[stride * next];
  return rates;
}

std::vector<ir::Input> parameters_in(const Evaluator& rates) {
  const ModelDescription& model = rates.description();
  return {rates.inputs().begin() + 1 + std::ssize(model.family->coordinates),
          rates.inputs().end() - (model.takes_mass_ratio ? 1 : 0)};
}

void evaluate(const Evaluator::AtSpin& model, const OrbitFamily& family, const Coordinates& orbit,
              std::span<const double> values, std::span<double> outputs) {
  const auto point = std::span(orbit).first(family.coordinates.size());
  if (values.empty()) {
    model.evaluate(point, outputs);
    return;
  }
  boost::container::small_vector<double, 16> inputs(point.begin(), point.end());
  inputs.insert(inputs.end(), values.begin(), values.end());
  model.evaluate({inputs.data(), inputs.size()}, outputs);
}

RateFunction::RateFunction(const Drive& drive, double a)
    : drive_(drive),
      a_(a),
      at_spin_(drive.rates().at_spin(a)),
      family_(drive.rates().description().family),
      solver_(drive.rates().solver()),
      outputs_(drive.rates().outputs().size()) {
  std::array<double, sizeof places_> numbers{};
  std::iota(numbers.begin(), numbers.end(), 1);
  Rates numbered = rates_in(*family_, numbers.data());
  numbered.pdot_err = static_cast<double>(outputs_);
  std::ranges::transform(std::bit_cast<decltype(numbers)>(numbered), places_.begin(),
                         [](double number) { return static_cast<std::uint8_t>(number); });
}

Rates RateFunction::of_model(const Coordinates& orbit, std::span<const double> values) const {
  std::array<double, sizeof places_ + 1> outputs{};
  evaluate(at_spin_, *family_, orbit, values, std::span(outputs).subspan(1, outputs_));
  const auto at = [&](std::size_t i) { return outputs[places_[i]]; };
  return {{at(0), at(1), at(2)}, {at(3), at(4), at(5), at(6)}, at(7), at(8)};
}

Rates RateFunction::mirrored(Coordinates orbit, std::span<const double> values) const {
  orbit[0] = 2 * family_->least_p(a_, orbit) - orbit[0];
  Rates rates = of_model(orbit, values);
  for (double& drift : rates.drift) drift = -drift;
  rates.Ydot = -rates.Ydot;
  return rates;
}

Rates RateFunction::operator()(const Coordinates& orbit, std::span<const double> values) const {
  if (solver_ != nullptr) drive_.poll();
  Rates rates = of_model(orbit, values);
  if (!std::isnan(rates.drift[0])) return rates;
  if (!family_->is_stable(a_, orbit))
    return family_ == &eccentric_orbits() ? mirrored(orbit, values) : rates;
  if (solver_ != nullptr) {
    std::vector inputs = {a_};
    inputs.insert(inputs.end(), orbit.begin(), orbit.begin() + std::ssize(family_->coordinates));
    if (const std::string cause = solver_->refusal(inputs); !cause.empty()) throw InputError(cause);
  }
  return rates;
}

}  // namespace kerrflux::evolution
