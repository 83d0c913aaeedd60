#pragma once

// The headers of lanes/ are compiled once for each instruction set. All that they need is included
// here, before the set is chosen, so that no shared inline function is built for a wider one.
#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <cstdint>
#include <memory>
#include <numbers>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "kerrflux/runtime/teukolsky/geodesic.h"
#include "kerrflux/runtime/teukolsky/spherical.h"

namespace kerrflux::teukolsky {

/// The relative error below which a mode gains nothing.
inline constexpr double rounding = 1e-16;

/// One mode to solve for, with omega >= 0, and its results.
struct Task {
  int m, n;
  double tolerance;
  /// Without this, the horizon's results may be left at zero.
  bool wants_horizon;
  Spheroidal* harmonic = nullptr;

  /// Edot / omega, which is also Lzdot / m.
  double action_inf, action_hor;
  /// The amplitudes, but for Geodesic::radial_phase.
  std::complex<double> Z_inf, Z_hor;
};

/// Solves for the modes of one orbit, several in a vector, and keeps what multipoles share.
class Kernel {
 public:
  virtual ~Kernel() = default;
  /// Tasks that follow each other share a vector, so like should be next to like. What is kept for
  /// higher multipoles has the tolerance `shared`, or the task's if that is finer.
  virtual void solve(int l, std::span<Task> tasks, double shared) = 0;
};

struct Instructions {
  std::string_view name;
  std::unique_ptr<Kernel> (*kernel)(const Geodesic& orbit);
  Spheroidal (*spheroidal)(int l, int m, double c);
  /// (R_in R_up' - R_up R_in') / Delta, from functions that are each walked to the orbit's radius.
  std::complex<double> (*wronskian)(const Geodesic& orbit, int m, double omega, double lambda);
};

Instructions baseline_instructions();
Instructions avx2_instructions();
Instructions avx512_instructions();

/// Those that this processor has, the widest last.
std::vector<Instructions> available_instructions();
const Instructions& best_instructions();

/// Throws InputError unless this is a mode within the solver's limits.
void check_label(const Label& label);

/// The mode that a task has solved for.
Mode finished_mode(const Geodesic& orbit, int l, const Task& task);

}  // namespace kerrflux::teukolsky
