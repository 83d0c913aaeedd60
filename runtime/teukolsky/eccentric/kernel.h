#pragma once

// As in ../kernel.h, all that the headers of lanes/ need is included here.
#include <numeric>

#include "kerrflux/runtime/teukolsky/eccentric/balance.h"
#include "kerrflux/runtime/teukolsky/eccentric/radial_grids.h"
#include "kerrflux/runtime/teukolsky/kernel.h"

namespace kerrflux::teukolsky::eccentric {

/// One mode to solve for, with omega >= 0. Its amplitudes have their whole phase.
struct Task : teukolsky::Task {
  int r;
  /// The errors that the two averages may have, relative to what is averaged. A small mode is what
  /// is left when large terms cancel, so these are finer than its own tolerance.
  double polar_tolerance, radial_tolerance;

  /// The actions that the mode would carry if nothing cancelled in its radial average.
  double gross_inf, gross_hor;
};

/// Solves for the modes of one orbit, several in a vector. Each thread needs its own.
class Kernel {
 public:
  virtual ~Kernel() = default;
  /// Like tasks of one m that follow each other share a vector.
  virtual void solve(int l, std::span<Task> tasks) = 0;
};

using KernelMaker = std::unique_ptr<Kernel> (*)(const Motion& orbit, RadialGrids& grids);

KernelMaker baseline_kernel();
KernelMaker avx2_kernel();
KernelMaker avx512_kernel();

/// Those that this processor can run, the widest last.
std::vector<KernelMaker> available_kernels();

/// Throws InputError unless this is a mode within the solver's limits.
void check_label(const Label& label);

/// The mode that a task has solved for.
Mode finished_mode(const Motion& orbit, const Balance& balance, int l, const Task& task);

}  // namespace kerrflux::teukolsky::eccentric
