#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kerrflux/runtime/waveform/harmonics/noise.h"
#include "kerrflux/runtime/waveform/harmonics/path.h"

/// Which modes to solve for. Each stands for its mirror too, and has (n, m, r) above (0, 0, 0).
/// They come in order of n, m, r and l.
namespace kerrflux::waves {

inline auto order_of(const Label& label) { return std::tuple(label.n, label.m, label.r, label.l); }
inline Harmonic harmonic_of(const Label& label) { return {label.m, label.n, label.r}; }

/// With each mirror turned into its mode, and no mode twice or static.
std::vector<Label> in_order(std::vector<Label> labels);

/// What the modes are chosen for.
struct Demand {
  double mismatch;
  std::optional<NoiseWeight> noise = {};
  /// M, in the noise's unit of time.
  double unit = 1;
  /// If there are any, these are taken and no others.
  std::vector<Label> named = {};
  int jobs = 0;
  std::function<void()> poll = {};
};

struct Choice {
  Label label;
  /// Its spheroidal harmonic is taken from l - reach to l + reach, in spherical ones.
  int reach;
  /// Its power times this is its share of the whole.
  double weight;
};

/// The modes of one orbit. They do not depend on the observer, so they serve any direction.
std::vector<Choice> choose_modes(const Orbit& orbit, const Demand& demand);

/// Throws InputError, with a mismatch that would do, if an orbit would need over
/// max_waveform_modes.
void check_mode_count(std::span<const Orbit> orbits, double mismatch);

/// Those that texts such as "l2m2k0", "l2-4" or "l2m2k0r1" name, where k is for an orbit of this x.
/// Throws InputError for a bad name.
std::vector<Label> named_modes(std::span<const std::string> names, double x, bool is_eccentric);

/// The spheroidal modes that have a part in these spherical ones. Throws InputError for a bad one.
std::vector<Label> modes_behind(std::span<const Label> spherical, double a);

}  // namespace kerrflux::waves
