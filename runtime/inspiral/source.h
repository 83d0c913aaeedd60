#pragma once

#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/model.h"
#include "kerrflux/runtime/inspiral/trajectory.h"

namespace kerrflux::evolution {

/// An inspiral as a user gives it. The command line, tables, Python and pickles all come to this.
struct Source {
  /// By the names of the options: a, the coordinates, Y, the masses, and those in source.cpp. Times
  /// are in years if there is a mass, and otherwise in units of M.
  std::map<std::string, double> values;
  Parameters parameters = {};
  /// As for Course.
  int jobs = 1;

  /// The one that repeats this course, in units of M.
  static Source of(const Course& course);

  std::optional<double> operator[](const std::string& name) const;
  /// With a value for total_mass that is not 0, they are the total and the reduced mass.
  Masses masses() const;
  /// Throws InputError for a value that cannot be converted.
  Course course(const OrbitFamily& family) const;
};

/// The user's unit of time, in units of M.
double time_unit(const Masses& masses);

/// What is missing among the names of a source's values, or is said twice; empty if nothing is.
std::string fault_in(const Names& given, const OrbitFamily& family, Spelling spelling);

/// These are as InspiralModel's evolve and evolve_all.
Inspiral evolve(const InspiralModel& model, const Source& source);
std::vector<InspiralModel::Outcome> evolve_all(const InspiralModel& model,
                                               std::span<const Source> sources, int jobs);

}  // namespace kerrflux::evolution
