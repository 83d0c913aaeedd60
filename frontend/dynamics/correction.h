#pragma once

#include "kerrflux/frontend/dynamics/resummation.h"

/// The full model: fitted numerical fluxes close in, and the series far out; docs/full.md has more.
namespace kerrflux::dynamics {

/// The order of the series that the fit hands over to, in half orders.
constexpr int corrected_half_orders = 14;

/// A fitted table, inside another program.
class Correction {
 public:
  /// `fitted` is a program that tools/fit made.
  Correction(ir::Program& program, const ir::Program& fitted);

  /// The energy flux and the tilt of the side "_inf" or "_hor", given those of the series.
  Weights<Estimated> apply(std::string_view side, const Weights<Estimated>& series) const;

 private:
  Estimated blend(const std::string& name, const Estimated& series) const;

  Compiled algebra_;
  std::map<std::string, Polynomial> fitted_;
};

}  // namespace kerrflux::dynamics
