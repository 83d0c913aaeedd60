#pragma once

#include "kerrflux/frontend/model/file.h"

/// The names of outputs, and what each depends on.
namespace kerrflux::model {

/// The name of the estimate of an output's error: "Edot_inf_err".
std::string error_name(const std::string& name);
/// The name of what this is the error of; nothing if it is no error.
std::optional<std::string> subject_of(const std::string& name);

/// The same quantity at infinity, if this is one at the horizon.
std::optional<std::string> partner_of(const std::string& name);

/// The statements that may bear on those outputs, in order.
std::vector<const Statement*> statements_for(const ModelFile& file,
                                             const std::vector<std::string>& outputs);
/// Whether they may need a frequency, which is exact in doubles only.
bool uses_frequencies(const ModelFile& file, const std::vector<std::string>& outputs);

}  // namespace kerrflux::model
