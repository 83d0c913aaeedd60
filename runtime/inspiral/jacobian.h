#pragma once

#include "kerrflux/runtime/inspiral/drive.h"
#include "kerrflux/runtime/inspiral/path.h"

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
  State in_x(double p, double x) const;
  State in_a(double p, double x);
  State in_parameter(std::size_t index, double p, double x, double step) const;
  double step_for(std::size_t index) const;
  InspiralState most_sensitive(std::size_t index) const;

  const Path& path_;
  const Drive& drive_;
  Drive::Family rates_;
  double spin_step_;
  /// At a + k spin_step_, as they are needed.
  std::map<int, Drive::Family> beside_;
  std::vector<double> parameter_steps_;
};

}  // namespace kerrflux::trajectory
