#pragma once

#include "kerrflux/runtime/inspiral/drive.h"
#include "path.h"

namespace kerrflux::trajectory {

/// The derivatives of the integrator's slopes, by differences of fourth order. The slopes are
/// smooth through the last stable orbit, and differences work for every model with no compiler.
class Jacobian {
 public:
  /// The model's own parameters follow these.
  enum Row : std::uint8_t { inclination_row, spin_row, own_rows };
  using Rows = std::vector<State>;

  /// Chooses its steps for the orbits of that path. Both must outlive this.
  Jacobian(const Path& path, const Drive& drive);

  Rows at(double p, double x);
  /// The step of a row's differences.
  double step(std::size_t row, double p) const;

 private:
  struct Adapter;
  std::shared_ptr<Adapter> adapter_;
};

}  // namespace kerrflux::trajectory
