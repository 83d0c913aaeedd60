#include "kerrflux/frontend/model/eccentric_quantities.h"

#include "kerrflux/frontend/model/edge.h"

namespace kerrflux::model {
namespace {

/// As powers of 1 / 2: the e^2 below which a difference of fluxes is too rough to be divided by it,
/// and the share of its usual size below which a flux into the horizon counts as zero.
constexpr int least_e2_bits = 46;
constexpr int least_flux_bits = 20;

const std::map<std::string, Rate> rates_of_coordinates = {
    {"p", Rate::p}, {"e", Rate::e}, {"x", Rate::x}};

struct FluxPair {
  ex energy, momentum;
};

/// The multiple of two fluxes that is nearest to their changes. At infinity the energy flux
/// decides. At the horizon it has zeros, so it takes both, over the energy flux at infinity.
ex stretch_of(const EccentricGeodesic& o, const std::string& side, const FluxPair& flux,
              const FluxPair& more, const ex& outer_energy) {
  Sheet& sheet = o.sheet;
  if (side == "_inf") return sheet.whole(more.energy / outer_energy);
  const auto product = [&](const FluxPair& one, const FluxPair& other) {
    const auto scaled = [&](const ex& value) { return sheet.whole(value / outer_energy); };
    return scaled(one.energy) * scaled(other.energy) +
           pow(o.u, 3) * scaled(one.momentum) * scaled(other.momentum);
  };
  const ex least = pow(ex(2), -least_flux_bits) * pow(o.u, 4);
  return sheet.whole(sheet.keep(product(more, flux)) /
                     sheet.keep(product(flux, flux) + least * least));
}

}  // namespace

ex EccentricQuantities::operator[](const std::string& name) {
  if (fluxes_.contains(name)) return fluxes_.at(name).shown;
  EccentricSums* const sums = base_.sums();
  if (sums != nullptr && sums->has(name) && (fluxes_.empty() || !name.starts_with("Qdot")))
    return sums->sum(name);
  const RadialMotion& motion = base_.motion();
  const std::map<std::string, ex> exact = {{"E", orbit_.E},
                                           {"Lz", orbit_.Lz},
                                           {"Q", orbit_.Q},
                                           {"Y", orbit_.Y},
                                           {"Omega_r", motion.Omega_r},
                                           {"Omega_theta", motion.Omega_theta},
                                           {"Omega_prec", motion.Omega_prec},
                                           {"Omega_phi", motion.Omega_phi}};
  if (exact.contains(name)) return orbit_.sheet.whole(exact.at(name));
  if (name == "edot") return total(Rate::e);
  if (const RateInfo* flux = find_rate(flux_rates(), name))
    return unchanged(flux->rate, base_.loss(std::string(flux->side)));
  const RateInfo& info = *find_rate(rate_infos(), name);
  if (info.side.empty()) return total(info.rate);
  const std::string side(info.side);
  ex balanced = unchanged(info.rate, loss(side));
  if (sums == nullptr) return balanced;
  return sums->sum(name) + orbit_.sheet.keep(balanced - unchanged(info.rate, base_.loss(side)));
}

ex EccentricQuantities::given(const std::string& stem, Rate rate, const std::string& side) {
  EccentricSums* const sums = base_.sums();
  return sums != nullptr ? sums->sum(stem + side) : unchanged(rate, base_.loss(side));
}

void EccentricQuantities::set_flux(const std::string& name, const Versions& value) {
  fluxes_[name] = value;
  losses_.clear();
  rates_.clear();
}

void EccentricQuantities::set_rate(const std::string& name, const ex& value) {
  Sheet& sheet = orbit_.sheet;
  rates_[name.substr(0, 1)] = name == "xdot"   ? Edge::equator(sheet, orbit_.y2).off(value)
                              : name == "edot" ? Edge::circle(sheet).off(value)
                                               : value;
}

ex EccentricQuantities::unchanged(Rate rate, const EccentricLoss& loss) const {
  return orbit_.sheet.whole(EccentricBalance(orbit_, base_.motion(), loss).rate(rate));
}

ex EccentricQuantities::total(Rate rate) {
  Sheet& sheet = orbit_.sheet;
  const EccentricLoss lost = loss("");
  for (const auto& [name, value] : rates_) {
    if (rates_of_coordinates.at(name) == rate) return value;
  }
  ex sum = unchanged(rate, lost);
  // What each of these is the rate of.
  const std::map<Rate, ex> subjects = {
      {Rate::E, -orbit_.E}, {Rate::Lz, -orbit_.Lz}, {Rate::Q, -orbit_.Q}, {Rate::Y, orbit_.Y}};
  if (!subjects.contains(rate)) return sum;
  for (const auto& [name, value] : rates_) {
    sum += sheet.derivative(sheet.whole(subjects.at(rate)), name) *
           sheet.keep(value - unchanged(rates_of_coordinates.at(name), lost));
  }
  return sheet.whole(sum);
}

EccentricLoss EccentricQuantities::loss(const std::string& side) {
  if (const auto found = losses_.find(side); found != losses_.end()) return found->second;
  if (!side.empty()) return losses_[side] = changed_loss(side);
  if (base_.sums() != nullptr && fluxes_.empty()) return base_.sums()->loss(side);
  const EccentricLoss outer = loss("_inf");
  const EccentricLoss inner = loss("_hor");
  const auto sum = [&](ex EccentricLoss::*part) {
    return orbit_.sheet.keep(outer.*part + inner.*part);
  };
  return losses_[side] = {sum(&EccentricLoss::energy), sum(&EccentricLoss::turn),
                          sum(&EccentricLoss::damping), sum(&EccentricLoss::extra_x)};
}

ex EccentricQuantities::spherical_torque(const std::string& side) {
  Sheet& sheet = orbit_.sheet;
  Base& base = base_.spherical();
  const Loss before = base.loss(side);
  const bool is_series = base_.sums() != nullptr;
  const FluxPair flux = is_series
                            ? FluxPair{base.sum("Edot" + side), base.sum("Lzdot" + side)}
                            : FluxPair{before.energy, rate_of(Rate::Lz, base.orbit(), before)};
  const FluxPair more = {sheet.keep(fluxes_.at("Edot" + side).balanced - flux.energy),
                         sheet.keep(fluxes_.at("Lzdot" + side).balanced - flux.momentum)};
  const ex lever = weights(Rate::Lz, base.orbit()).energy;
  const ex torque = is_series ? sheet.keep(flux.momentum - lever * flux.energy) : before.torque;
  return sheet.keep(more.momentum - lever * more.energy -
                    stretch_of(orbit_, side, flux, more, base.loss("_inf").energy) * torque);
}

/// The whole loss is scaled first. What is then left of the changes to the fluxes of Lz and Q must
/// damp e, or change x.
EccentricLoss EccentricQuantities::changed_loss(const std::string& side) {
  const EccentricGeodesic& o = orbit_;
  Sheet& sheet = o.sheet;
  EccentricLoss before = base_.loss(side);
  const auto has = [&](const char* stem) { return fluxes_.contains(stem + side); };
  if (!has("Edot") && !has("Lzdot") && !has("Qdot")) return before;

  const auto change = [&](const char* stem, Rate rate) {
    return has(stem) ? sheet.keep(fluxes_.at(stem + side).shown - given(stem, rate, side)) : 0;
  };
  const FluxPair flux = {given("Edot", Rate::E, side), given("Lzdot", Rate::Lz, side)};
  const FluxPair more = {change("Edot", Rate::E), change("Lzdot", Rate::Lz)};
  const ex stretch = stretch_of(o, side, flux, more, base_.loss("_inf").energy);
  const ConstantsLost by_energy = ConstantsLost::of(o, 1, 0, 0);
  const ConstantsLost by_x = ConstantsLost::of(o, 0, 1, 0);
  const ConstantsLost by_potential = ConstantsLost::of(o, 0, 0, 1);
  const ex energy_left = sheet.keep(more.energy - stretch * flux.energy);
  const ex Lz_left =
      sheet.keep(more.momentum - stretch * flux.momentum - by_energy.Lz * energy_left);

  const Edge equator = Edge::equator(sheet, o.y2);
  const Edge circle = Edge::circle(sheet);
  ex energy = flux.energy + more.energy;
  ex potential = 0;
  if (has("Qdot")) {
    const ex Q_left = equator.off(change("Qdot", Rate::Q) - stretch * given("Qdot", Rate::Q, side) -
                                  by_energy.Q * energy_left);
    potential = sheet.whole(sheet.keep(by_x.Lz * Q_left - by_x.Q * Lz_left) /
                            sheet.keep(by_x.Lz * by_potential.Q - by_x.Q * by_potential.Lz));
    energy += disagreement(sheet, circle.on() * potential / 2);
  } else if (has("Edot") && has("Lzdot")) {
    // The share x^2 of what vanishes with e: all of it on the equator, where x cannot change.
    potential = o.x * sheet.keep(Lz_left - spherical_torque(side)) / by_potential.L;
  }
  const ex e2 = sheet.whole(o.e * o.e);
  const ex damping = sheet.whole(potential * sheet.keep(1 - circle.on()) /
                                 sheet.keep(e2 + pow(ex(2), -least_e2_bits)));
  const ex torque = sheet.whole(Lz_left - by_potential.Lz * e2 * damping);
  const ex unmatched = equator.on() * torque * o.x / by_energy.L;
  if (has("Lzdot")) energy += has("Edot") ? disagreement(sheet, unmatched) : unmatched;
  const ex factor = sheet.keep(1 + stretch);
  return {sheet.keep(energy), sheet.whole(factor * before.turn),
          sheet.keep(factor * before.damping + damping),
          sheet.whole(equator.off(torque) / by_x.Lz)};
}

}  // namespace kerrflux::model
