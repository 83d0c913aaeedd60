#include "kerrflux/tools/fit/eccentric/program.h"

#include <fmt/format.h>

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

const Rational least_kappa(14, 100);
/// Over the greatest xi at each spin, as a quadratic in kappa.
const std::array<Rational, 3> xi_scale = {Rational(88, 100), Rational(71, 100), Rational(17, 100)};
/// How much the radial coordinate is stretched towards the separatrix.
const Rational stretch(2, 5);

/// Few decimals keep the C short.
Rational rounded(double value) { return Rational::parse(fmt::format("{:.9f}", value)).value(); }

double kappa_of(double a) { return std::sqrt((1 - a) * (1 + a)); }

double spin_axis_at(double a) {
  return 2 * (kappa_of(a) - least_kappa.to_double()) / (1 - least_kappa.to_double()) - 1;
}

/// For each coordinate, its first Chebyshev polynomials.
using Chebyshev = std::array<std::vector<Polynomial>, dimensions>;

std::vector<Polynomial> in_powers(const Polynomial& u) {
  std::vector<Polynomial> all = {1, u};
  while (all.size() <= highest_degree) all.push_back(2 * u * all.back() - all[all.size() - 2]);
  return all;
}

/// Each is one node. At these degrees, powers would cancel all their digits.
std::vector<Polynomial> as_nodes(const ex& u, symbolic::Sheet& sheet,
                                 symbolic::Lowering& lowering) {
  std::vector<ex> formulas = {1, u};
  std::vector<Polynomial> all = {1, lowering.value(u)};
  for (std::size_t n = 2; n <= highest_degree; ++n) {
    formulas.push_back(sheet.named(fmt::format("chebyshev_{}", n),
                                   2 * formulas[n / 2] * formulas[n - n / 2] - formulas[n % 2]));
    all.push_back(lowering.value(formulas.back()));
  }
  return all;
}

Polynomial terms_of(const Expansion& expansion, int factor, const Chebyshev& chebyshev) {
  PolynomialSum sum;
  for (std::size_t j = 0; j < expansion.products.size(); ++j) {
    const Product& product = expansion.products[j];
    if (product.factor != factor) continue;
    Polynomial term = Rational::from_double(expansion.coefficients[j]);
    for (std::size_t k = 0; k < dimensions; ++k) term = term * chebyshev[k][product.degrees[k]];
    sum.add(std::move(term));
  }
  std::vector<Term> terms = std::move(sum).total().take_terms();
  for (Term& term : terms) term.coefficient = rounded(term.coefficient.to_double());
  std::erase_if(terms, [](const Term& term) { return term.coefficient.is_zero(); });
  return Polynomial(std::move(terms));
}

std::vector<ex> outputs_of(const Network& network, std::span<const ex> inputs,
                           symbolic::Sheet& sheet, symbolic::Lowering& lowering) {
  std::vector<ex> values(inputs.begin(), inputs.end());
  const Polynomial spin = lowering.value(values[0]);
  for (const Layer& layer : network.layers) {
    values.emplace_back(1);
    std::vector<PolynomialSum> sums(layer.outputs);
    for (std::size_t i = 0; i < values.size(); ++i) {
      Polynomial term = lowering.value(values[i]);
      for (std::size_t power = 0; power < layer.spin_powers; ++power, term = term * spin) {
        for (std::size_t j = 0; j < sums.size(); ++j)
          sums[j].add(rounded(layer.weight(power, i, j)) * term);
      }
    }
    values.clear();
    for (PolynomialSum& sum : sums) {
      const ex z = sheet.nodes(std::move(sum).total());
      values.push_back(&layer == &network.layers.back() ? z
                                                        : sheet.whole(z / sheet.keep(1 + z * z)));
    }
  }
  return values;
}

/// The share of each patch, with two continuous derivatives. It is exactly 0 outside the patch.
std::array<ex, patches.size()> shares_of(symbolic::Sheet& sheet) {
  const ex a2 = sheet.whole(pow(sheet.input("a"), 2));
  const auto squared = [](double a) {
    return pow(exact(Rational(std::lround(1000 * a), 1000)), 2);
  };
  const auto step = [&](const ex& u) { return sheet.keep((1 + symbolic::orientation(u)) / 2); };
  std::array<ex, patches.size()> shares;
  ex before = 1;
  for (std::size_t i = 0; i + 1 < patches.size(); ++i) {
    const ex start = squared(patches[i + 1].low);
    const ex t = sheet.whole((a2 - start) / (squared(patches[i].high) - start));
    const ex past = step(sheet.keep(t - 1));
    const ex rise = sheet.whole(pow(t, 3) * sheet.keep(10 + t * sheet.keep(6 * t - 15)));
    const ex after = sheet.keep(past + sheet.keep(step(t) - past) * rise);
    shares[i] = sheet.whole(before - after);
    before = after;
  }
  shares.back() = sheet.whole(before);
  return shares;
}

}  // namespace

double Patch::reach() const { return (spin_axis_at(low) - spin_axis_at(high)) / 2; }

double Patch::centre() const { return (spin_axis_at(low) + spin_axis_at(high)) / 2; }

std::array<ex, dimensions> coordinates(symbolic::Sheet& sheet) {
  const ex a = sheet.input("a");
  const ex e = sheet.input("e");
  const auto centred = [&](const char* name, const ex& value, const ex& low, const ex& high) {
    return sheet.named(name, 2 / (high - low) * value - (high + low) / (high - low));
  };
  const ex kappa = sheet.keep(sqrt(sheet.keep(1 - a) * sheet.keep(1 + a)));
  const ex xi = sheet.whole(xi_formula(sheet, sheet.whole(sheet.input("p") / sheet.keep(1 + e))));
  const ex share = sheet.whole(
      xi * sheet.keep(exact(xi_scale[0]) +
                      kappa * sheet.keep(exact(xi_scale[1]) + kappa * exact(xi_scale[2]))));
  const ex stretched = (1 - exact(stretch)) * share / sheet.keep(1 - exact(stretch) * share);
  return {centred("spin_axis", kappa, exact(least_kappa), 1),
          centred("radial_axis", stretched, 0, 1),
          centred("eccentric_axis", e, 0,
                  exact(Rational(std::lround(100 * full_eccentricity_limit), 100))),
          a * sheet.input("x")};
}

std::array<ex, feature_count> features(symbolic::Sheet& sheet, const ex& lag, const ex& spread) {
  const auto [spin, radial, eccentric, tilt] = coordinates(sheet);
  return {spin,
          sheet.keep(3 * radial - 1),
          eccentric,
          sheet.whole(ex(3) / 2 * tilt),
          sheet.keep(2 * sheet.input("e") * lag - 1),
          sheet.keep(1 - 2 / sheet.keep(1 + lag)),
          sheet.keep(4 * spread - 1)};
}

ir::Program model_program(std::span<const FittedFunction> functions, const Network& network) {
  ir::Program program;
  for (const ir::Input& input : eccentric_orbits().inputs()) program.add_input(input);
  program.add_input({"lag"});
  program.add_input({"spread"});
  const ir::Program circular = cropped(spherical_fit(), full_eccentric_spin_limit);
  const std::vector<ir::NodeId> values = program.absorb(circular);
  for (std::size_t i = 0; i < values.size(); ++i)
    program.add_output(circular.outputs[i].name, values[i]);

  symbolic::Sheet sheet;
  symbolic::Lowering lowering(sheet, program);
  const std::array<ex, dimensions> axes = coordinates(sheet);
  std::array<Chebyshev, patches.size()> chebyshev;
  for (std::size_t i = 0; i < patches.size(); ++i) {
    const Polynomial spin = (lowering.value(axes[0]) - Rational::from_double(patches[i].centre())) *
                            Rational::from_double(1 / patches[i].reach());
    chebyshev[i] = {in_powers(spin), as_nodes(axes[1], sheet, lowering),
                    in_powers(lowering.value(axes[2])), in_powers(lowering.value(axes[3]))};
  }
  const std::array<ex, patches.size()> shares = shares_of(sheet);
  const std::array<ex, factor_count> factors = {1, sheet.input("lag"), sheet.input("spread")};
  // The patches have the same terms in the point, so at one spin they cost no more than one does.
  const auto blended = [&](const FittedFunction& function, Expansion FittedPatch::*part) {
    ex sum = 0;
    for (std::size_t factor = 0; factor < factor_count; ++factor) {
      Polynomial terms;
      for (std::size_t i = 0; i < patches.size(); ++i) {
        terms =
            terms + lowering.value(shares[i]) *
                        terms_of(function.parts[i].*part, static_cast<int>(factor), chebyshev[i]);
      }
      sum += factors[factor] * sheet.nodes(terms);
    }
    return sheet.keep(sum);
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
  const std::vector<ex> ripples =
      outputs_of(network, features(sheet, factors[1], factors[2]), sheet, lowering);
  const ex whirl = sheet.keep(1 + factors[1]);
  for (std::size_t i = 0; i < functions.size(); ++i) {
    const FittedFunction& function = functions[i];
    lowering.add_output(function.name, inside * sheet.keep(blended(function, &FittedPatch::value) +
                                                           whirl * ripples[i]));
    lowering.add_output(model::error_name(function.name),
                        inside * whirl * exp(blended(function, &FittedPatch::log_error)));
  }
  ir::verify(program);
  return program;
}

}  // namespace kerrflux::fit::eccentric
