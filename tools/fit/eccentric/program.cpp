#include "kerrflux/tools/fit/eccentric/program.h"

#include <algorithm>
#include <cmath>

#include "kerrflux/frontend/model/names.h"
#include "kerrflux/frontend/symbolic/lowering.h"
#include "kerrflux/runtime/compiler/models/full.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/tools/fit/chart.h"
#include "kerrflux/tools/fit/cropping.h"

namespace kerrflux::fit::eccentric {
namespace {

using symbolic::ex;
using symbolic::exact;

/// The domain's greatest xi, and its least kappa.
const Rational highest_xi(89, 100);
const Rational least_kappa(14, 100);

/// The expansion in powers of the coordinates, exactly, and then with each coefficient rounded.
Polynomial in_powers(const Expansion& expansion, const std::array<Polynomial, dimensions>& axes,
                     const std::array<Polynomial, factor_count>& factors) {
  std::array<std::vector<Polynomial>, dimensions> chebyshev;
  for (std::size_t k = 0; k < dimensions; ++k) chebyshev[k] = {1, axes[k]};
  PolynomialSum sum;
  for (std::size_t j = 0; j < expansion.products.size(); ++j) {
    const Product& product = expansion.products[j];
    Polynomial term = factors[product.factor] * Rational::from_double(expansion.coefficients[j]);
    for (std::size_t k = 0; k < dimensions; ++k) {
      std::vector<Polynomial>& known = chebyshev[k];
      while (std::ssize(known) <= product.degrees[k])
        known.push_back(2 * axes[k] * known.back() - known[known.size() - 2]);
      term = term * known[product.degrees[k]];
    }
    sum.add(std::move(term));
  }
  std::vector<Term> terms = std::move(sum).total().take_terms();
  for (Term& term : terms) term.coefficient = Rational::from_double(term.coefficient.to_double());
  return Polynomial(std::move(terms));
}

}  // namespace

std::array<ex, dimensions> coordinates(symbolic::Sheet& sheet) {
  const ex a = sheet.input("a");
  const ex e = sheet.input("e");
  const auto centred = [&](const char* name, const ex& value, const ex& low, const ex& high) {
    return sheet.named(name, 2 / (high - low) * value - (high + low) / (high - low));
  };
  const ex kappa = sheet.keep(sqrt(sheet.keep(1 - a) * sheet.keep(1 + a)));
  const ex most_e2 = pow(exact(Rational(std::lround(100 * full_eccentricity_limit), 100)), 2);
  return {centred("spin_axis", kappa, exact(least_kappa), 1),
          centred("radial_axis", xi_formula(sheet), 0, exact(highest_xi)),
          centred("eccentric_axis", e * e, 0, most_e2), a * sheet.input("x")};
}

ir::Program model_program(std::span<const FittedFunction> functions) {
  ir::Program program;
  for (const ir::Input& input : eccentric_orbits().inputs()) program.add_input(input);
  const Polynomial lag = Polynomial::atom(program.add_input({"lag"}));
  const Polynomial spread = Polynomial::atom(program.add_input({"spread"}));
  const ir::Program circular = cropped(spherical_fit(), full_eccentric_spin_limit);
  const std::vector<ir::NodeId> values = program.absorb(circular);
  for (std::size_t i = 0; i < values.size(); ++i)
    program.add_output(circular.outputs[i].name, values[i]);

  symbolic::Sheet sheet;
  symbolic::Lowering lowering(sheet, program);
  std::array<Polynomial, dimensions> axes;
  std::ranges::transform(coordinates(sheet), axes.begin(),
                         [&](const ex& axis) { return lowering.value(axis); });
  const auto whole = [&](const Expansion& expansion) {
    return sheet.nodes(in_powers(expansion, axes, {1, lag, spread}));
  };
  // A table of ones, since a point that is off a table is outside the domain.
  const auto reach = std::make_shared<const ir::Spline>(
      ir::Spline{"reach",
                 1,
                 {{1, {-full_eccentric_spin_limit, full_eccentric_spin_limit}},
                  {1, {0, full_eccentricity_limit}}},
                 {1, 1, 1, 1}});
  const ex inside = sheet.nodes(Polynomial::atom(program.graph.spline(
      reach, 0, {lowering.node(sheet.input("a")), lowering.node(sheet.input("e"))})));
  for (const FittedFunction& function : functions) {
    lowering.add_output(function.name, inside * whole(function.value));
    lowering.add_output(
        model::error_name(function.name),
        inside * sheet.keep(1 + sheet.input("lag")) * exp(whole(function.log_error)));
  }
  ir::verify(program);
  return program;
}

}  // namespace kerrflux::fit::eccentric
