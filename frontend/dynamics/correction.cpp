#include "kerrflux/frontend/dynamics/correction.h"

#include "kerrflux/frontend/dynamics/outputs.h"

namespace kerrflux::dynamics {
namespace {

/// At this p the table and the series are both good to about 1e-11, and have equal weights.
constexpr long handover = 160;
/// The series' weight falls as this power of p, which outruns the growth of its error.
constexpr int steepness = 16;
/// Of the value. Far out, nothing else is left of the error.
const Rational rounding(1, 1L << 48);

}  // namespace

Correction::Correction(ir::Program& program, const ir::Program& fitted) : algebra_(program) {
  const std::vector<ir::NodeId> values = program.absorb(fitted);
  for (std::size_t i = 0; i < values.size(); ++i)
    fitted_[fitted.outputs[i].name] = program.graph.as_polynomial(values[i]);
}

Weights<Estimated> Correction::apply(std::string_view side,
                                     const Weights<Estimated>& series) const {
  return {blend("Edot" + std::string(side), series.energy),
          blend("tilt" + std::string(side), series.tilt)};
}

Estimated Correction::blend(const std::string& name, const Estimated& series) const {
  const Polynomial odds =
      algebra_.whole(algebra_.whole(algebra_.input("p").pow(-1) * handover).pow(steepness));
  const auto mean = [&](const Polynomial& far, const Polynomial& near) {
    return algebra_.keep(far + odds * near) * algebra_.inverse(1 + odds);
  };
  const Polynomial value = algebra_.whole(mean(series.value, fitted_.at(name)));
  return {value, algebra_.keep(mean(series.error, fitted_.at(error_name(name))) +
                               value * algebra_.apply(ir::Op::orientation, value) * rounding)};
}

}  // namespace kerrflux::dynamics
