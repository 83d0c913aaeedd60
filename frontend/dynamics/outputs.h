#pragma once

#include "kerrflux/frontend/model/summation.h"
#include "kerrflux/ir/program.h"

/// Outputs that are formulas over series: the rates of an inspiral, error estimates, and resummed
/// fluxes.
namespace kerrflux::dynamics {

using model::Summation;

/// Qdot_inf, Qdot_hor, pdot, xdot and Ydot; then Edot, Lzdot and Qdot, the totals that pdot and
/// xdot balance exactly.
std::vector<std::string> rate_names();

/// The name of the estimate of an output's truncation error: "Edot_inf_err".
std::string error_name(const std::string& name);
bool is_error_name(const std::string& name);
/// Whether these series are enough to estimate the error of that output.
bool has_error(const std::vector<Quantity>& series, const std::string& name);

/// The names of the series that those outputs are made of, and perhaps their errors.
std::vector<std::string> series_needed(const std::vector<std::string>& names, bool with_errors,
                                       Summation summation = Summation::plain);

/// A program with these outputs. Each is one of `series`, a rate, or the error of either.
ir::Program lower_outputs(const std::vector<Quantity>& series,
                          const std::vector<std::string>& names,
                          Summation summation = Summation::plain);

/// The right-hand side of an inspiral, from the four fluxes. Its outputs are pdot and xdot, the
/// exact Omega_phi, Omega_theta and Omega_prec, Ydot, and if asked pdot_err.
ir::Program lower_right_hand_side(const std::vector<Quantity>& fluxes, bool with_error,
                                  Summation summation = Summation::plain);

/// A rate as a series in p, to the order of the fluxes.
Quantity expand_rate(const std::vector<Quantity>& fluxes, const std::string& name);

}  // namespace kerrflux::dynamics
