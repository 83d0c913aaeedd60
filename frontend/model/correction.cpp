#include "kerrflux/frontend/model/correction.h"

namespace kerrflux::model {
namespace {

/// At this p the table and the series are both good to about 1e-11, and have equal weights.
constexpr int handover = 160;
/// The series' weight falls as this power of p, which outruns the growth of its error.
constexpr int steepness = 16;
/// Far out, nothing is left of the error but the rounding of the value.
constexpr int good_bits = 48;

}  // namespace

Correction::Correction(Sheet& sheet, ir::Program& program, const ir::Program& fitted)
    : sheet_(sheet) {
  const std::vector<ir::NodeId> values = program.absorb(fitted);
  for (std::size_t i = 0; i < values.size(); ++i)
    fitted_[fitted.outputs[i].name] = sheet.nodes(program.graph.as_polynomial(values[i]));
}

Sums Correction::apply(std::string_view side, const Sums& series) const {
  return {blend("Edot" + std::string(side), series.energy),
          blend("tilt" + std::string(side), series.tilt)};
}

Estimated Correction::blend(const std::string& name, const Estimated& series) const {
  const ex odds = sheet_.named("odds", pow(sheet_.whole(handover / sheet_.input("p")), steepness),
                               "the weight of the table, over that of the series");
  const auto mean = [&](const ex& far, const ex& near) { return (far + odds * near) / (1 + odds); };
  const ex value = sheet_.whole(mean(series.value, fitted_.at(name)));
  return {value, sheet_.keep(mean(series.error, fitted_.at(name + "_err")) +
                             sheet_.absolute(value) / pow(ex(2), good_bits))};
}

}  // namespace kerrflux::model
