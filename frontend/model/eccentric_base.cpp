#include "kerrflux/frontend/model/eccentric_base.h"

#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/symbolic/lowering.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {

EccentricBase::EccentricBase(Base& spherical, ir::Program& program, const ir::Program* fitted)
    : spherical_(spherical), orbit_(spherical.orbit().sheet), motion_(orbit_) {
  if (fitted == nullptr) return;
  symbolic::Lowering lowering(orbit_.sheet, program);
  const ir::NodeId lag = lowering.node(motion_.lag);
  const ir::NodeId spread = lowering.node(motion_.spread);
  const std::vector<ir::NodeId> values =
      program.absorb(*fitted, {{"lag", lag}, {"spread", spread}});
  for (std::size_t i = 0; i < values.size(); ++i)
    fitted_[fitted->outputs[i].name] = orbit_.sheet.nodes(program.graph.as_polynomial(values[i]));
}

EccentricBase::EccentricBase(Base& spherical, const eccentric::SeriesList& series)
    : spherical_(spherical),
      orbit_(spherical.orbit().sheet),
      motion_(orbit_),
      sums_(std::in_place, orbit_, series) {}

EccentricBase::Form EccentricBase::form(const std::string& side) {
  Sheet& sheet = orbit_.sheet;
  const EccentricGeodesic& o = orbit_;
  const Geodesic& circular = spherical_.orbit();
  // The powers of L take out most of what grows towards the light ring.
  const ex L2 = sheet.whole(o.L * o.L * o.u);
  const ex growth = sheet.whole(pow(sheet.whole(o.L / circular.L), 2) * motion_.pace /
                                sheet.whole(polar_averages(circular, 4)[2]));
  const ex unit = sheet.whole(ex(32) / 5 * L2 * L2 * motion_.pace * pow(o.v, 7));
  const bool is_horizon = side == "_hor";
  const ex of_energy = sheet.whole(unit * pow(o.v, is_horizon ? 5 : 0));
  const ex e2 = o.e * o.e;
  const Loss lost = spherical_.loss(side);
  return {{.energy = growth * lost.energy,
           .turn = -growth * weights(Rate::x, circular).torque * spherical_.tilt(side),
           .damping = 0},
          {.energy = e2 * of_energy,
           .turn = e2 * o.a * unit * pow(o.v, is_horizon ? 3 : 1),
           .damping = of_energy}};
}

EccentricLoss EccentricBase::loss(const std::string& side) {
  if (sums_) return sums_->loss(side);
  if (const auto found = losses_.find(side); found != losses_.end()) return found->second;
  Sheet& sheet = orbit_.sheet;
  EccentricLoss lost;
  const Form parts = form(side);
  for (const auto& [stem, part] : loss_parts) {
    const std::string name = message("{}{}", stem, side);
    const ex fitted = sheet.estimate([this, name] { return fitted_.at(name); },
                                     [this, name] { return fitted_.at(error_name(name)); });
    lost.*part = sheet.named(name, parts.circular.*part + parts.unit.*part * fitted);
  }
  return losses_[side] = lost;
}

}  // namespace kerrflux::model
