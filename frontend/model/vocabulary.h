#pragma once

#include "kerrflux/frontend/model/file.h"
#include "kerrflux/support/orbit/names.h"

/// The built-in names of each version of model files, on any orbit.
namespace kerrflux::model {

/// From version 2 on, an input of any file that names it. It follows the file's parameters.
constexpr const char* mass_ratio_name = "mass_ratio";
bool takes_mass_ratio(const ModelFile& file);

struct Vocabulary {
  explicit Vocabulary(int version);

  /// What a file may change.
  Names fluxes, rates, frequencies;
  /// What follows from the fluxes and from those rates, which are among it.
  Names drifts;
  /// The constants and the frequencies.
  Names of_orbit;
  /// All of the above.
  Names all;
};

bool is_among(const Names& names, const std::string& name);

}  // namespace kerrflux::model
