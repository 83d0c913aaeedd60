#include "kerrflux/support/orbit/names.h"

#include <cmath>

namespace kerrflux {
namespace {

Names each_as(const char* before, Names stems, const char* after = "") {
  for (std::string& stem : stems) stem.insert(0, before).append(after);
  return stems;
}

}  // namespace

const OrbitNames& spherical_names() {
  static const OrbitNames names = {.family = "spherical",
                                   .coordinates = {{"p", 0, HUGE_VAL}, {"x", -1, 1}},
                                   .angles = {"phi", "theta", "prec"},
                                   .constants = {"E", "Lz", "Q"},
                                   .losses = {"E", "Lz"},
                                   .edge = "the last stable orbit"};
  return names;
}

const OrbitNames& eccentric_names() {
  static const OrbitNames names = {.family = "eccentric",
                                   .coordinates = {{"p", 0, HUGE_VAL}, {"e", 0, 1}, {"x", -1, 1}},
                                   .angles = {"phi", "theta", "prec", "r"},
                                   .constants = {"E", "Lz", "Q"},
                                   .losses = {"E", "Lz", "Q"},
                                   .edge = "the separatrix"};
  return names;
}

Names OrbitNames::coordinate_names() const {
  Names names;
  for (const Coordinate& coordinate : coordinates) names.push_back(coordinate.name);
  return names;
}

Names OrbitNames::phases() const { return each_as("Phi_", angles); }

Names OrbitNames::frequencies() const { return each_as("Omega_", angles); }

Names OrbitNames::fluxes() const {
  Names names;
  for (const std::string& loss : losses) names = names + Names{loss + "dot_inf", loss + "dot_hor"};
  return names;
}

Names OrbitNames::rates() const {
  return each_as("", coordinate_names(), "dot") + frequencies() + Names{"Ydot"};
}

Names operator+(Names first, const Names& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace kerrflux
