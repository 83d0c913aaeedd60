#include "kerrflux/runtime/inspiral/columns.h"

#include <algorithm>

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

Names all_columns(const OrbitFamily& family) {
  return motion_columns(family) + family.constants + Names{"Y"};
}

Columns::Columns(const Course& course, const Names& names) : course_(course) {
  const OrbitFamily& family = *course.family;
  const Names all = all_columns(family);
  for (const std::string& name : names) {
    places_.push_back(std::ranges::find(all, name) - all.begin());
    if (places_.back() == all.size())
      throw InputError(message("an inspiral has no {}; it has {}", name, joined(all)));
    needs_orbit_ =
        needs_orbit_ || places_.back() > family.coordinates.size() + family.angles.size();
  }
}

void Columns::fill(const Moment& moment, double* row, std::size_t stride) const {
  const OrbitFamily& family = *course_.family;
  const ExactOrbit exact = needs_orbit_ ? family.exact(course_.a, moment.orbit) : ExactOrbit{};
  std::array<double, (sizeof moment + sizeof exact) / sizeof(double)> all{moment.t};
  double* next = std::copy_n(moment.orbit.begin(), family.coordinates.size(), all.data() + 1);
  next = std::copy_n(moment.phases.begin(), family.angles.size(), next);
  next = std::copy_n(exact.frequencies.begin(), family.angles.size(), next);
  *std::copy_n(exact.constants.begin(), family.constants.size(), next) = exact.Y;
  for (std::size_t i = 0; i < places_.size(); ++i) row[i * stride] = all[places_[i]];
}

}  // namespace kerrflux::evolution
