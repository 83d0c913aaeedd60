#include "kerrflux/runtime/inspiral/columns.h"

#include <algorithm>

#include <bit>
#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {

Names path_columns(const OrbitFamily& family) {
  Names phases = family.phases();
  phases.erase(phases.begin() + precession_angle);
  return Names{"t"} + family.coordinate_names() + phases;
}

Names motion_columns(const OrbitFamily& family) {
  return Names{"t"} + varying_columns(family) + family.frequencies();
}

Names varying_columns(const OrbitFamily& family) {
  return family.coordinate_names() + family.phases();
}

Columns::Columns(const Inspiral& inspiral, const Names& names)
    : course_(inspiral.trajectory().course) {
  // The names of the numbers of a Moment and then of an ExactOrbit, with gaps for those not used.
  const OrbitFamily& family = *course_.family;
  Names all = {"t"};
  const auto add = [&](Names more, std::size_t room) {
    more.resize(room);
    std::ranges::move(more, std::back_inserter(all));
  };
  add(family.coordinate_names(), Coordinates().size());
  add(family.phases(), Angles().size());
  add(family.constants, ExactOrbit().constants.size());
  add(family.frequencies(), Angles().size());
  all.emplace_back("Y");
  for (const std::string& name : names) {
    places_.push_back(std::ranges::find(all, name) - all.begin());
    if (name.empty() || places_.back() == all.size())
      throw InputError(message("an inspiral has no '{}'", name));
    needs_orbit_ = needs_orbit_ || places_.back() >= sizeof(Moment) / sizeof(double);
  }
  const Drive* drive = inspiral.drive();
  if (needs_orbit_ && drive != nullptr && drive->rates().description().file_version > 1)
    rates_.emplace(*drive, course_.a);
}

void Columns::fill(const Moment& moment, double* row, std::size_t stride) const {
  const auto put = [&](const auto& numbers) {
    const auto all = std::bit_cast<std::array<double, sizeof numbers / sizeof(double)>>(numbers);
    for (std::size_t i = 0; i < places_.size(); ++i) row[i * stride] = all[places_[i]];
  };
  struct Both {
    Moment moment;
    ExactOrbit exact;
  };
  if (!needs_orbit_) return put(moment);
  Both both = {moment, course_.family->exact(course_.a, moment.orbit)};
  if (rates_) both.exact.frequencies = (*rates_)(moment.orbit).frequencies;
  put(both);
}

}  // namespace kerrflux::evolution
