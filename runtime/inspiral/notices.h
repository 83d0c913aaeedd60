#pragma once

#include "kerrflux/runtime/inspiral/source.h"

/// The rules for what a user is told of an inspiral.
namespace kerrflux::evolution {

/// Above this, a user is told that the adiabatic approximation is poor.
constexpr double large_mass_ratio = 1e-3;

struct Notice {
  enum class Kind : std::uint8_t { stall, other_model, phase_error, rate_error, mass_ratio };

  Kind kind;
  std::string text;
};

/// The source gives the unit of time, and whether the user set a limit on the error of pdot. Throws
/// InputError for a limit on the phase that is not above zero.
std::vector<Notice> notices(const InspiralModel& model, const Inspiral& inspiral,
                            const Source& source, Spelling spelling, double phase_limit);

/// As "t = 4 years, p = 6, x = 0.5".
std::string place_of(const Inspiral& inspiral, const Moment& moment, const Masses& masses);

/// What messages call the model of an inspiral.
std::string title_of(const Inspiral& inspiral);

}  // namespace kerrflux::evolution
