#pragma once

#include "kerrflux/frontend/model/resummation.h"
#include "kerrflux/ir/program.h"

/// The full model: fitted numerical fluxes close in, and the series far out; docs/methods/full.md
/// has more.
namespace kerrflux::model {

/// A fitted table, inside another program.
class Correction {
 public:
  /// `fitted` is a program that tools/fit made.
  Correction(Sheet& sheet, ir::Program& program, const ir::Program& fitted);

  /// The energy flux and the tilt of the side "_inf" or "_hor", given those of the series.
  Sums apply(std::string_view side, const Sums& series) const;

 private:
  Estimated blend(const std::string& name, const Estimated& series) const;

  Sheet& sheet_;
  std::map<std::string, ex> fitted_;
};

}  // namespace kerrflux::model
