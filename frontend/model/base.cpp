#include "kerrflux/frontend/model/base.h"

#include <algorithm>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/frontend/model/truncation.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::model {

Base::Base(Sheet& sheet, const std::vector<Quantity>& series, Summation summation,
           ir::Program* program, const ir::Program* fitted)
    : sheet_(sheet),
      orbit_(sheet),
      series_(series),
      is_plain_(summation == Summation::plain && fitted == nullptr),
      program_(program) {
  if (program == nullptr) return;
  lowered_ = std::exchange(program->outputs, {});
  if (fitted != nullptr) correction_.emplace(sheet, *program, *fitted);
}

const Quantity& Base::series_named(const std::string& name) const {
  const Quantity* found = find_series(series_, name);
  if (found == nullptr) throw InputError(message("the series {} is missing", name));
  return *found;
}

/// A flux in y, or one whose partner is missing, is a series like any other.
bool Base::is_balanced(const std::string& name) const {
  const RateInfo* info = find_rate(flux_rates(), name);
  return !is_plain_ && info != nullptr && series_named(name).reflection != Reflection::none &&
         find_series(series_, message("Edot{}", info->side)) != nullptr &&
         find_series(series_, message("Lzdot{}", info->side)) != nullptr;
}

ex Base::sum(const std::string& name) {
  if (const auto found = values_.find(name); found != values_.end()) return found->second;
  if (is_balanced(name)) {
    const RateInfo& info = *find_rate(flux_rates(), name);
    return rate_of(info.rate, orbit_, loss(std::string(info.side)));
  }
  return values_[name] =
             is_plain_ ? plain_sum(series_named(name)) : resummed_sum(series_named(name));
}

ex Base::plain_sum(const Quantity& quantity) {
  std::optional<ir::NodeId> root;
  if (program_ != nullptr) root = lowered_[&quantity - series_.data()].value;
  const auto error = [this, &quantity, root] {
    if (!root || !is_long(series_)) return truncation_error(sheet_, quantity);
    return truncation_error(sheet_, quantity, {},
                            coefficient_nodes(program_->graph, *root, quantity.series));
  };
  return sheet_.estimate([this, &quantity, root] { return sheet_.borrowed_series(quantity, root); },
                         error);
}

ex Base::resummed_sum(const Quantity& quantity) {
  if (quantity.name != "value" && find_rate(flux_rates(), quantity.name) == nullptr)
    throw InputError(message("{} is no flux, and only fluxes are resummed", quantity.name));
  const Estimated sum = resum(sheet_, quantity);
  return sheet_.estimate([sum] { return sum.value; }, [sum] { return sum.error; });
}

Loss Base::loss(const std::string& side) {
  if (const auto found = losses_.find(side); found != losses_.end()) return found->second;
  const ex energy = sheet_.estimate([this, side] { return sums(side).energy.value; },
                                    [this, side] { return sums(side).energy.error; });
  const ex tilt = sheet_.estimate([this, side] { return sums(side).tilt.value; },
                                  [this, side] { return orbit_.spinning * sums(side).tilt.error; });
  tilts_[side] = tilt;
  return losses_[side] = {energy, sheet_.named("torque" + side, orbit_.y2 * tilt,
                                               "Lzdot - x slope Edot, which tilts the orbit")};
}

ex Base::tilt(const std::string& side) {
  loss(side);
  return tilts_.at(side);
}

const Sums& Base::sums(const std::string& side) {
  if (!sums_.contains(side)) sums_.emplace(side, make_sums(side));
  return sums_.at(side);
}

Sums Base::make_sums(const std::string& side) {
  if (!is_plain_ && side.empty()) {
    const auto total = [&](const Estimated& one, const Estimated& other) {
      return Estimated{sheet_.keep(one.value + other.value), sheet_.keep(one.error + other.error)};
    };
    const Sums& outer = sums("_inf");
    const Sums& inner = sums("_hor");
    return {total(outer.energy, inner.energy), total(outer.tilt, inner.tilt)};
  }
  const auto flux = [&](const std::string& stem) {
    Quantity total = series_named(stem + (side.empty() ? "_inf" : side));
    if (side.empty()) total.series = total.series + series_named(stem + "_hor").series;
    return total;
  };
  Losses losses{flux("Edot"), flux("Lzdot")};
  if (!is_plain_ && !correction_) return resum(orbit_, losses);
  Sums plain = {{0, truncation_error(sheet_, losses.energy)},
                {0, truncation_error(sheet_, losses.tilt)}};
  const ex even = sheet_.series(std::move(losses.even_tilt));
  plain.tilt.value =
      sheet_.keep(even + orbit_.spinning * sheet_.series(std::move(losses.odd_tilt)));
  plain.energy.value = sheet_.series(std::move(losses.energy));
  return correction_ ? correction_->apply(side, plain) : plain;
}

}  // namespace kerrflux::model
