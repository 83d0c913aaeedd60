#pragma once

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/node_fluxes.h"

namespace kerrflux::evolution {

/// As trace, for an eccentric inspiral whose every orbit takes long to solve. It solves at nodes
/// along a rough path, integrates the fluxes that they give, and repeats that more accurately on
/// the better path. Throws InputError as the solver does, and if the path does not converge.
Trajectory solve_path(const Course& course, const LossSolver& solver, double accuracy);

/// Whether the model is the solver for eccentric orbits.
bool is_solved_at_nodes(const ModelDescription& model);

/// Under a drive of that model, with progress and interruption.
Trajectory solve_path(const Course& course, const Drive& drive);

/// Throws InputError for that model, whose nodes give no derivatives.
void check_has_derivatives(const ModelDescription& model);

}  // namespace kerrflux::evolution
