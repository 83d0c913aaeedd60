#pragma once

#include "kerrflux/frontend/model/file.h"
#include "kerrflux/runtime/make_evaluator.h"

/// Requests whose model is the user's own. Each throws InputError for a bad one.
namespace kerrflux {

/// From the file or the text that the request has as its model.
model::ModelFile read_model(const Request& request);

/// The same request, settled, for the file's base.
Request base_request(const Request& request, const model::ModelFile& file);

/// This takes a built-in model too.
ModelSummary summarise(const Request& request);

}  // namespace kerrflux
