#include "kerrflux/frontend/ginac.h"

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/symbolic/functions.h"
#include "kerrflux/support/error.h"

namespace kerrflux::ginac {
namespace {

using GiNaC::ex;
using GiNaC::is_a;
using symbolic::written;

ex polygamma_expression(const Atom& atom, bool is_real, const ex& t) {
  const ex above = GiNaC::psi(atom.order, atom.base + GiNaC::I * t);
  const ex below = GiNaC::psi(atom.order, atom.base - GiNaC::I * t);
  return is_real ? above + below : GiNaC::I * (below - above);
}

ex atom_expression(const Atom& atom) {
  ex kappa = GiNaC::sqrt(1 - GiNaC::pow(symbol("a"), 2));
  const ex argument = to_expression(atom.argument);
  switch (atom.kind) {
    case AtomKind::imaginary_unit: return GiNaC::I;
    case AtomKind::variable: return symbol(atom.name);
    case AtomKind::kappa: return kappa;
    case AtomKind::euler_gamma: return GiNaC::Euler;
    case AtomKind::pi: return GiNaC::Pi;
    case AtomKind::zeta: return GiNaC::zeta(ex(atom.order));
    case AtomKind::sqrt: return GiNaC::sqrt(argument);
    case AtomKind::inverse: return 1 / argument;
    case AtomKind::sign: return GiNaC::csgn(argument);
    case AtomKind::exp: return GiNaC::exp(argument);
    case AtomKind::log: return GiNaC::log(argument);
    case AtomKind::psi_re:
    case AtomKind::psi_im:
      return polygamma_expression(atom, atom.kind == AtomKind::psi_re,
                                  atom.sigma * symbol("a") / kappa);
    case AtomKind::psi_re_at:
    case AtomKind::psi_im_at: break;
  }
  return polygamma_expression(atom, atom.kind == AtomKind::psi_re_at, argument);
}

int integer(const Polynomial& value) {
  const auto result = value.as_number().value_or(Rational(1, 2)).to_int();
  if (!result) throw InputError("zeta and the order of psi need an integer");
  return *result;
}

Polynomial convert(const ex& expression);

Polynomial convert_function(const GiNaC::function& call) {
  const std::string name = call.get_name();
  const Polynomial last = convert(call.op(call.nops() - 1));
  if (name == "psi") return polygamma(call.nops() == 2 ? integer(convert(call.op(0))) : 0, last);
  if (name == "log") return logarithm(last);
  if (name == "exp") return exponential(last);
  if (name == "csgn") return sign(last);
  if (name == "abs") return sign(last) * last;
  if (name == "zeta" && call.nops() == 1) return zeta(integer(last));
  throw InputError("a coefficient cannot hold the function " + name);
}

Polynomial convert(const ex& expression) {
  if (is_a<GiNaC::numeric>(expression)) {
    const auto& value = GiNaC::ex_to<GiNaC::numeric>(expression);
    if (!value.is_crational())
      throw InputError(written(value) + " is not exact; give it as a fraction");
    const Polynomial real = Rational::parse(written(value.real())).value();
    return value.is_real() ? real : real + imaginary_unit() * convert(value.imag());
  }
  if (is_a<GiNaC::symbol>(expression))
    return variable(GiNaC::ex_to<GiNaC::symbol>(expression).get_name());
  if (is_a<GiNaC::add>(expression)) {
    PolynomialSum total;
    for (const ex& term : expression) total.add(convert(term));
    return std::move(total).total();
  }
  if (is_a<GiNaC::mul>(expression)) {
    Polynomial product = 1;
    for (const ex& factor : expression) product = product * convert(factor);
    return product;
  }
  if (is_a<GiNaC::power>(expression))
    return general_power(convert(expression.op(0)), convert(expression.op(1)));
  if (is_a<GiNaC::function>(expression))
    return convert_function(GiNaC::ex_to<GiNaC::function>(expression));
  if (expression.is_equal(GiNaC::Pi)) return pi();
  if (expression.is_equal(GiNaC::Euler)) return euler_gamma();
  throw InputError("a coefficient cannot hold " + written(expression).substr(0, 80));
}

Series frequency_for(const Series& series, Direction direction) {
  return azimuthal_frequency(direction, series.precision().value_or(0) - series.leading_power());
}

}  // namespace

std::unique_lock<std::recursive_mutex> lock() {
  static std::recursive_mutex mutex;
  return std::unique_lock(mutex);
}

const GiNaC::realsymbol& symbol(const std::string& name) {
  const auto locked = lock();
  static std::map<std::string, GiNaC::realsymbol> symbols;
  return symbols.try_emplace(name, name).first->second;
}

ex to_expression(const Polynomial& coefficient) {
  std::map<AtomId, ex> atoms;
  const Polynomial value = in_powers_of_spin(coefficient);
  for (const AtomId id : value.atoms()) atoms[id] = atom_expression(atom_of(id));
  GiNaC::exvector terms;
  for (const Term& term : value.terms()) {
    GiNaC::exvector factors = {symbolic::exact(term.coefficient)};
    for (const Factor& factor : term.monomial)
      factors.push_back(GiNaC::pow(atoms[factor.atom], factor.exponent));
    terms.emplace_back(GiNaC::mul(factors));
  }
  return GiNaC::add(terms);
}

Polynomial to_coefficient(const ex& expression) {
  return kerrflux::normal_form(convert(expression));
}

ex normal_form(const ex& expression) { return to_expression(to_coefficient(expression)); }

ex coefficient(const Series& series, int power) { return to_expression(series.coefficient(power)); }

ex sum(const Series& series) {
  const Expansion& expansion = series.expansion();
  ex total = 0;
  for (const auto& [power, value] : series.coefficients()) {
    total += to_expression(value) *
             GiNaC::pow(symbol(expansion.variable),
                        GiNaC::numeric(expansion.at_infinity ? -power : power, 2));
  }
  return total;
}

Series make_series(const ex& terms, const Expansion& expansion, std::optional<int> precision) {
  return {expansion, {{0, convert(terms)}}, precision};
}

ex component(const Series& flux, std::string_view name) {
  const auto parsed = Component::parse(name);
  if (!parsed)
    throw InputError("'" + std::string(name) + "' does not name a component, as A_9/2L^S1 does");
  return to_expression(component_of(flux, *parsed));
}

std::vector<std::pair<std::string, ex>> leading_spin_terms(const Quantity& flux) {
  std::vector<std::pair<std::string, ex>> terms;
  for (const auto& [label, value] : leading_spin_components(flux))
    terms.emplace_back(label.name(), to_expression(value));
  return terms;
}

Series substitute(const Series& series, const ex& equations) {
  Series result = series;
  for (const ex& equation : is_a<GiNaC::lst>(equations) ? equations : ex(GiNaC::lst{equations})) {
    if (!equation.info(GiNaC::info_flags::relation_equal) || !is_a<GiNaC::symbol>(equation.lhs())) {
      throw InputError("a substitution must be symbol == value");
    }
    result = kerrflux::substitute(result, written(equation.lhs()), to_coefficient(equation.rhs()));
  }
  return result;
}

Series in_frequency(const Series& series, Direction direction) {
  return kerrflux::in_frequency(restrict_to(series, direction), frequency_for(series, direction));
}

Series in_radius(const Series& series, Direction direction) {
  return kerrflux::in_radius(series, frequency_for(series, direction));
}

}  // namespace kerrflux::ginac
