#pragma once

#include "kerrflux/frontend/model/geodesic.h"

/// The arithmetic and the functions of model files. Each throws InputError, with the cause alone.
namespace kerrflux::model {

/// All but diff.
std::vector<std::string> function_names();

ex apply_function(Sheet& sheet, const std::string& name, const std::vector<ex>& arguments);

/// An operation on constants, in doubles. GiNaC leaves acos(2) and exp(1000) as they are.
/// Nothing, for a function that is finite everywhere and is not worked out here.
std::optional<double> constant_value(const symbolic::Expression& operation,
                                     const std::vector<double>& operands);

/// The value, unless it is not real, or has a number or an exponent beyond the limits.
ex checked(const ex& value);
ex checked_power(const ex& base, const ex& exponent);

}  // namespace kerrflux::model
