#include "kerrflux/frontend/model/quantities.h"

#include "kerrflux/frontend/model/edge.h"

namespace kerrflux::model {

std::vector<std::string> Quantities::orbit_names() {
  return {"E", "Lz", "Q", "Y", "Omega_theta", "Omega_prec", "Omega_phi"};
}

std::vector<std::string> Quantities::names() {
  std::vector<std::string> all = flux_names();
  for (const RateInfo& info : rate_infos()) all.emplace_back(info.name);
  for (const std::string& name : orbit_names()) all.push_back(name);
  return all;
}

Versions Quantities::operator[](const std::string& name) {
  if (fluxes_.contains(name)) return fluxes_.at(name);
  if (name == "edot") return {0, 0};
  if (const RateInfo* flux = find_rate(flux_rates(), name))
    return {base_.sum(name), rate_of(flux->rate, orbit_, base_.loss(std::string(flux->side)))};
  const RateInfo* rate = find_rate(rate_infos(), name);
  const ex value = rate != nullptr ? of_rate(*rate) : of_orbit(name);
  return {value, value};
}

void Quantities::set_flux(const std::string& name, const Versions& value) {
  fluxes_[name] = value;
  losses_.clear();
  rates_.clear();
}

void Quantities::set_rate(const std::string& name, const ex& value) {
  if (name == "pdot") rates_[Rate::p] = value;
  if (name == "xdot") rates_[Rate::x] = Edge::equator(orbit_.sheet, orbit_.y2).off(value);
}

ex Quantities::of_orbit(const std::string& name) {
  const std::map<std::string, ex> closed = {
      {"E", orbit_.E}, {"Lz", orbit_.Lz}, {"Q", orbit_.Q}, {"Y", orbit_.Y}};
  if (closed.contains(name)) return orbit_.sheet.named(name, closed.at(name));
  if (name == "Omega_r") {
    return orbit_.sheet.named(
        name, polar_averages(orbit_, 4)[2] * orbit_.sheet.keep(sqrt(orbit_.stability)));
  }
  if (!Omega_) Omega_.emplace(orbit_);
  return name == "Omega_theta" ? Omega_->theta : name == "Omega_prec" ? Omega_->prec : Omega_->phi;
}

ex Quantities::of_rate(const RateInfo& info) {
  Sheet& sheet = orbit_.sheet;
  if (rates_.contains(info.rate)) return rates_.at(info.rate);
  Loss total = loss(std::string(info.side));
  const auto unchanged = [&](Rate rate) { return sheet.whole(rate_of(rate, orbit_, total)); };
  if (rates_.empty() || !info.side.empty() || info.rate == Rate::p || info.rate == Rate::x)
    return unchanged(info.rate);
  const auto change = [&](Rate rate) {
    return rates_.contains(rate) ? sheet.keep(rates_.at(rate) - unchanged(rate)) : 0;
  };
  const ex in_p = change(Rate::p);
  const Loss extra = loss_for(orbit_, in_p, change(Rate::x));
  total = {sheet.keep(total.energy + extra.energy), sheet.keep(total.torque + extra.torque)};
  return unchanged(info.rate);
}

Loss Quantities::loss(const std::string& side) {
  if (fluxes_.empty()) return base_.loss(side);
  if (!side.empty()) {
    if (losses_.contains(side)) return losses_.at(side);
    Loss lost = changed_loss(side);
    if (const auto given = fluxes_.find("Qdot" + side); given != fluxes_.end()) {
      const ex excess = orbit_.sheet.keep(given->second.balanced - rate_of(Rate::Q, orbit_, lost));
      lost.energy = orbit_.sheet.keep(
          lost.energy + disagreement(orbit_.sheet, excess / (2 * orbit_.L * orbit_.slope)));
    }
    return losses_[side] = lost;
  }
  const Loss outer = loss("_inf");
  const Loss inner = loss("_hor");
  return {orbit_.sheet.keep(outer.energy + inner.energy),
          orbit_.sheet.keep(outer.torque + inner.torque)};
}

/// Off the equator the orbit loses just what the model says. On it, one flux fixes the other, so
/// the one that the model changed decides. If it changed both, that is the energy flux, and what
/// the other would have added is an error.
Loss Quantities::changed_loss(const std::string& side) {
  Sheet& sheet = orbit_.sheet;
  Loss before = base_.loss(side);
  const bool has_energy = fluxes_.contains("Edot" + side);
  const bool has_momentum = fluxes_.contains("Lzdot" + side);
  if (!has_energy && !has_momentum) return before;

  // Only the changes are subtracted, since far out the torque is a small part of Lzdot.
  ex energy = (*this)["Edot" + side].balanced;
  const ex more_energy = sheet.keep(energy - before.energy);
  const ex more_momentum =
      sheet.keep((*this)["Lzdot" + side].balanced - rate_of(Rate::Lz, orbit_, before));
  const ex more_torque =
      sheet.whole(more_momentum - weights(Rate::Lz, orbit_).energy * more_energy);
  const Edge equator = Edge::equator(sheet, orbit_.y2);
  const ex unmatched = equator.on() * orbit_.x * more_torque / orbit_.slope;
  if (!has_energy) {
    energy += unmatched;
  } else if (has_momentum) {
    energy += disagreement(sheet, unmatched);
  }
  return {sheet.keep(energy), sheet.keep(before.torque + equator.off(more_torque))};
}

}  // namespace kerrflux::model
