#pragma once

#include <vector>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/frontend/model/program.h"
#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/runtime/request.h"

/// From a request to series and programs, for those who want more than an evaluator. Each throws
/// InputError for a bad request.
namespace kerrflux {

/// The series that its order, quantities, modes and path choose.
std::vector<Quantity> load_series(const Request& request);

/// The program of its model, before any pass. A model that is solved for has none.
ir::Program load_program(const Request& request);
ir::Program load_program(const Request& request, Orbits orbits);
ir::Options pass_options(const Request& request);

/// The program of a model that sums the series, with the changes of any file.
ir::Program lower_series(const Request& request, dynamics::Summation summation,
                         const model::ModelFile* file);
/// The program of any recipe that has all four fluxes.
ir::Program lower_fluxes(const Request& request, const model::Recipe& recipe);

}  // namespace kerrflux
