#include "kerrflux/frontend/dynamics/outputs.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "kerrflux/frontend/dynamics/correction.h"
#include "kerrflux/frontend/dynamics/resummation.h"
#include "kerrflux/frontend/dynamics/truncation.h"
#include "kerrflux/frontend/lower.h"
#include "kerrflux/support/error.h"

namespace kerrflux::dynamics {
namespace {

constexpr std::string_view error_suffix = "_err";
/// Below this order, a horizon flux has too few terms to judge its error by.
constexpr int horizon_half_orders = 12;

struct RateInfo {
  std::string_view name;
  Rate rate;
  /// The suffix of the fluxes that drive it; empty for the sum of both.
  std::string_view side;
  /// The power of v that is order 0, less that of the energy flux.
  int origin;
  Reflection reflection;
};

constexpr std::array<RateInfo, 8> rate_infos = {{
    {"Qdot_inf", Rate::Q, "_inf", -4, Reflection::even},
    {"Qdot_hor", Rate::Q, "_hor", -4, Reflection::even},
    {"pdot", Rate::p, "", -4, Reflection::even},
    {"xdot", Rate::x, "", -2, Reflection::odd},
    {"Ydot", Rate::Y, "", -2, Reflection::odd},
    {"Edot", Rate::E, "", 0, Reflection::even},
    {"Lzdot", Rate::Lz, "", -3, Reflection::odd},
    {"Qdot", Rate::Q, "", -4, Reflection::even},
}};

/// Resummed, the fluxes themselves are made in the same way.
constexpr std::array<RateInfo, 4> flux_rates = {{
    {"Edot_inf", Rate::E, "_inf", 0, Reflection::even},
    {"Edot_hor", Rate::E, "_hor", 0, Reflection::even},
    {"Lzdot_inf", Rate::Lz, "_inf", -3, Reflection::odd},
    {"Lzdot_hor", Rate::Lz, "_hor", -3, Reflection::odd},
}};

const RateInfo* find_rate(std::string_view name, Summation summation = Summation::plain) {
  for (const RateInfo& info : rate_infos) {
    if (info.name == name) return &info;
  }
  for (const RateInfo& info : flux_rates) {
    if (info.name == name && summation == Summation::resummed) return &info;
  }
  return nullptr;
}

/// The name of what this is the error of; nothing if it is no error.
std::optional<std::string> subject_of(const std::string& name) {
  if (!name.ends_with(error_suffix)) return std::nullopt;
  return name.substr(0, name.size() - error_suffix.size());
}

/// The same quantity at infinity, if this is one at the horizon.
std::optional<std::string> partner_of(const std::string& name) {
  if (!name.ends_with("dot_hor")) return std::nullopt;
  return name.substr(0, name.size() - 3) + "inf";
}

const Quantity* find_series(const std::vector<Quantity>& series, const std::string& name) {
  const auto found = std::find_if(series.begin(), series.end(),
                                  [&](const Quantity& quantity) { return quantity.name == name; });
  return found == series.end() ? nullptr : &*found;
}

const Quantity& series_named(const std::vector<Quantity>& series, const std::string& name) {
  const Quantity* found = find_series(series, name);
  if (found == nullptr) throw InputError(fmt::format("the series {} is missing", name));
  return *found;
}

bool is_too_short(const std::vector<Quantity>& series) {
  return std::any_of(series.begin(), series.end(), [](const Quantity& quantity) {
    return quantity.half_orders().value_or(horizon_half_orders) < horizon_half_orders;
  });
}

Losses losses_of(const std::vector<Quantity>& series, std::string_view side) {
  const auto flux = [&](const std::string& stem) {
    if (!side.empty()) return series_named(series, stem + std::string(side));
    Quantity total = series_named(series, stem + "_inf");
    total.series = total.series + series_named(series, stem + "_hor").series;
    return total;
  };
  return {flux("Edot"), flux("Lzdot")};
}

class Outputs {
 public:
  Outputs(const std::vector<Quantity>& series, Summation summation)
      : series_(series),
        summation_(summation),
        program_(lower(series)),
        plain_(std::exchange(program_.outputs, {})) {}

  /// Like resummed fluxes, corrected ones are made of the energy flux and the tilt of each side.
  Outputs(const std::vector<Quantity>& series, const ir::Program& fitted)
      : Outputs(series, Summation::resummed) {
    correction_.emplace(program_, fitted);
  }

  ir::Program named(const std::vector<std::string>& names) && {
    check_names(names, names);
    for (const std::string& name : names) add(name);
    return std::move(*this).program();
  }

  ir::Program right_hand_side(bool with_error) && {
    add("pdot");
    add("xdot");
    add_frequencies();
    add("Ydot");
    if (with_error) add(error_name("pdot"));
    return std::move(*this).program();
  }

 private:
  void add(const std::string& name) {
    const Quantity* quantity = find_series(series_, name);
    const auto subject = quantity == nullptr ? subject_of(name) : std::nullopt;
    if (quantity != nullptr && summation_ == Summation::plain) {
      program_.outputs.push_back(plain_[quantity - series_.data()]);
    } else {
      add(name, subject ? error(*subject) : value(name));
    }
  }

  void add_frequencies() {
    const Geodesic orbit(algebra_);
    const Frequencies Omega = frequencies(orbit);
    add("Omega_phi", algebra_.apply(ir::Op::sign, orbit.x) * Omega.theta + Omega.prec);
    add("Omega_theta", Omega.theta);
    add("Omega_prec", Omega.prec);
  }

  ir::Program program() && {
    ir::verify(program_);
    return std::move(program_);
  }

  void add(const std::string& name, const Polynomial& value) {
    program_.add_output(name, program_.graph.polynomial(value));
  }

  const RateInfo* rate_named(const std::string& name) const {
    const Quantity* quantity = find_series(series_, name);
    // A flux in y, or one whose partner is missing, is a series like any other.
    const std::vector<std::string> needed = series_needed({name}, false, summation_);
    const auto is_at_hand = [&](const std::string& other) {
      return find_series(series_, other) != nullptr;
    };
    if (quantity != nullptr && (quantity->reflection == Reflection::none ||
                                !std::all_of(needed.begin(), needed.end(), is_at_hand))) {
      return nullptr;
    }
    return find_rate(name, summation_);
  }

  /// The energy flux and the tilt of one side, or of both.
  const Weights<Estimated>& parts(std::string_view side) {
    if (!parts_.contains(side)) parts_.emplace(side, make_parts(side));
    return parts_.at(side);
  }

  Weights<Estimated> make_parts(std::string_view side) {
    if (summation_ == Summation::resummed && side.empty()) {
      const auto sum = [&](const Estimated& one, const Estimated& other) {
        return Estimated{algebra_.keep(one.value + other.value),
                         algebra_.keep(one.error + other.error)};
      };
      const Weights<Estimated> outer = parts("_inf");
      const Weights<Estimated> inner = parts("_hor");
      return {sum(outer.energy, inner.energy), sum(outer.tilt, inner.tilt)};
    }
    const Losses losses = losses_of(series_, side);
    if (summation_ == Summation::resummed && !correction_) return resum(algebra_, losses);
    const Polynomial tilt = algebra_.keep(algebra_.series(losses.even_tilt) +
                                          spinning(algebra_) * algebra_.series(losses.odd_tilt));
    const Weights<Estimated> plain = {
        {algebra_.series(losses.energy), truncation_error(algebra_, losses.energy)},
        {tilt, truncation_error(algebra_, losses.tilt)}};
    return correction_ ? correction_->apply(side, plain) : plain;
  }

  Estimated resummed(const std::string& name) const {
    const Quantity& quantity = series_named(series_, name);
    const std::vector<std::string> fluxes = flux_names();
    if (name != "value" && std::count(fluxes.begin(), fluxes.end(), name) == 0)
      throw InputError(fmt::format("{} is no flux, and only fluxes are resummed", name));
    return resum(algebra_, quantity);
  }

  Polynomial value(const std::string& name) {
    const RateInfo* info = rate_named(name);
    if (info == nullptr) return resummed(name).value;
    const Weights<Estimated>& part = parts(info->side);
    const auto weight = weights(info->rate, Geodesic(algebra_));
    return weight.energy * part.energy.value + weight.tilt * part.tilt.value;
  }

  Polynomial error(const std::string& name) {
    Polynomial estimate;
    if (const RateInfo* info = rate_named(name)) {
      const Weights<Estimated>& part = parts(info->side);
      const auto weight = weights(info->rate, Geodesic(algebra_));
      estimate = size(weight.energy) * part.energy.error +
                 size(weight.tilt) * spinning(algebra_) * part.tilt.error;
    } else {
      estimate = summation_ == Summation::resummed ? resummed(name).error
                                                   : plain_error(series_named(series_, name));
    }
    const auto partner = partner_of(name);
    return partner && is_too_short(series_) ? estimate + error(*partner) : estimate;
  }

  Polynomial plain_error(const Quantity& quantity) const {
    if (!is_long(series_)) return truncation_error(algebra_, quantity);
    const ir::NodeId root = plain_[&quantity - series_.data()].value;
    return truncation_error(algebra_, quantity,
                            coefficient_nodes(program_.graph, root, quantity.series));
  }

  Polynomial size(const Polynomial& value) const {
    return value.is_zero() ? value : value * algebra_.apply(ir::Op::orientation, value);
  }

  const std::vector<Quantity>& series_;
  Summation summation_;
  ir::Program program_;
  std::vector<ir::Output> plain_;
  Compiled algebra_{program_};
  std::optional<Correction> correction_;
  std::map<std::string_view, Weights<Estimated>> parts_;
};

}  // namespace

std::vector<std::string> rate_names() {
  std::vector<std::string> names;
  names.reserve(rate_infos.size());
  for (const RateInfo& info : rate_infos) names.emplace_back(info.name);
  return names;
}

std::string error_name(const std::string& name) { return name + std::string(error_suffix); }

bool is_error_name(const std::string& name) { return subject_of(name).has_value(); }

bool has_error(const std::vector<Quantity>& series, const std::string& name) {
  const Quantity* quantity = find_series(series, name);
  if (quantity != nullptr && !has_estimate(*quantity)) return false;
  const auto partner = partner_of(name);
  if (!partner || !is_too_short(series)) return true;
  const std::vector<std::string> needed = series_needed({*partner}, false);
  return std::all_of(needed.begin(), needed.end(), [&](const std::string& other) {
    return find_series(series, other) != nullptr;
  });
}

std::vector<std::string> series_needed(const std::vector<std::string>& names, bool with_errors,
                                       Summation summation) {
  std::vector<std::string> needed;
  const auto need = [&](const std::string& name) {
    const RateInfo* info = find_rate(name, summation);
    for (const std::string& series : info != nullptr ? flux_names() : std::vector{name}) {
      if (info != nullptr && !series.ends_with(info->side)) continue;
      if (std::find(needed.begin(), needed.end(), series) == needed.end()) needed.push_back(series);
    }
  };
  for (const std::string& name : names) {
    const auto subject = subject_of(name);
    need(subject.value_or(name));
    const auto partner = partner_of(subject.value_or(name));
    if (partner && (subject || with_errors)) need(*partner);
  }
  return needed;
}

ir::Program lower_outputs(const std::vector<Quantity>& series,
                          const std::vector<std::string>& names, Summation summation) {
  return Outputs(series, summation).named(names);
}

ir::Program lower_right_hand_side(const std::vector<Quantity>& fluxes, bool with_error,
                                  Summation summation) {
  return Outputs(fluxes, summation).right_hand_side(with_error);
}

ir::Program lower_outputs(const std::vector<Quantity>& fluxes,
                          const std::vector<std::string>& names, const ir::Program& fitted) {
  return Outputs(fluxes, fitted).named(names);
}

ir::Program lower_right_hand_side(const std::vector<Quantity>& fluxes, bool with_error,
                                  const ir::Program& fitted) {
  return Outputs(fluxes, fitted).right_hand_side(with_error);
}

Quantity expand_rate(const std::vector<Quantity>& fluxes, const std::string& name) {
  check_names({name}, rate_names());
  const RateInfo& info = *find_rate(name);
  const Losses parts = losses_of(fluxes, info.side);
  const Expanded algebra(parts.energy.half_orders().value_or(0) + 1);
  const auto weight = weights(info.rate, Geodesic(algebra));
  return {name, weight.energy * parts.energy.series + weight.tilt * parts.tilt.series,
          parts.energy.origin + info.origin, info.reflection};
}

}  // namespace kerrflux::dynamics
