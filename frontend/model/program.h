#pragma once

#include "kerrflux/frontend/model/file.h"
#include "kerrflux/frontend/model/summation.h"
#include "kerrflux/ir/program.h"
#include "kerrflux/support/error.h"

/// From a model to its program, or to its series. Any thread may call these.
namespace kerrflux::model {

/// The order of the series that a fitted table hands over to, in half orders.
constexpr int corrected_half_orders = 14;

/// Series, a way to sum them, and a file's changes to the result. A built-in model has no changes.
struct Recipe {
  const std::vector<Quantity>& series;
  Summation summation = Summation::plain;
  /// A program that tools/fit made, which corrects the four fluxes. With the eccentric fit, the
  /// recipe is for eccentric orbits.
  const ir::Program* fitted = nullptr;
  const ModelFile* file = nullptr;
};

/// The quantities that any model file has, and then its own outputs.
std::vector<std::string> output_choices(const ModelFile& file);

/// Each name is one of the series, a quantity of the model, or the error of either. The inputs are
/// the series' variables, and then the file's parameters.
ir::Program lower_outputs(const Recipe& recipe, const std::vector<std::string>& names);
/// The outputs are pdot, xdot, Omega_phi, Omega_theta, Omega_prec, Ydot, and if asked pdot_err. An
/// eccentric orbit has edot after pdot, and Omega_r before Ydot.
ir::Program lower_right_hand_side(const Recipe& recipe, bool with_error);

/// Exact values for some inputs, and how to put them into a series.
struct Values {
  std::map<std::string, Polynomial> inputs;
  std::function<Series(const Quantity&)> in_series;
};

/// A quantity of the model as a series in p, as far as the fluxes go. Throws NoSeries if it is
/// none, and InputError for any other fault.
Series expand(const std::vector<Quantity>& fluxes, const ModelFile& file, const std::string& name,
              const Values& values = {});

class NoSeries : public InputError {
 public:
  using InputError::InputError;
};

}  // namespace kerrflux::model
