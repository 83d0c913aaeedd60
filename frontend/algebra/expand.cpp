#include "kerrflux/frontend/algebra/expand.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/algebra/series_functions.h"
#include "kerrflux/support/error.h"

namespace kerrflux {
namespace {

/// How an atom depends on the variable.
enum class Dependence : std::uint8_t { none, slow, power, hidden };

Dependence dependence(AtomId id, const std::string& name) {
  const Atom& atom = atom_of(id);
  if (atom.kind == AtomKind::variable)
    return atom.name == name ? Dependence::power : Dependence::none;
  if (atom.kind == AtomKind::kappa || atom.sigma != 0)
    return name == "a" ? Dependence::hidden : Dependence::none;
  Dependence inner = Dependence::none;
  for (const AtomId part : atom.argument.atoms()) inner = std::max(inner, dependence(part, name));
  if (inner == Dependence::none) return inner;
  if (atom.kind == AtomKind::exp) return Dependence::hidden;
  if (inner == Dependence::slow) return inner;
  if (atom.argument != variable(name)) return Dependence::hidden;
  return atom.kind == AtomKind::sqrt ? Dependence::power : Dependence::slow;
}

/// Expands each function to a fixed length. Terms may cancel, so the result says how far it is
/// known; it is nothing if an argument cancels altogether.
class Attempt {
 public:
  Attempt(const Expansion& expansion, int length) : expansion_(expansion), length_(length) {}

  std::optional<Series> expand(const Polynomial& value) {
    Series total(expansion_, {}, std::nullopt);
    const auto is_hidden = [&](AtomId atom) {
      return dependence(atom, expansion_.variable) == Dependence::hidden;
    };
    for (auto& [functions, rest] : value.collect(is_hidden)) {
      Series term(expansion_, {{0, std::move(rest)}}, std::nullopt);
      for (const Factor& factor : functions) {
        if (!atoms_.contains(factor.atom)) atoms_[factor.atom] = function(atom_of(factor.atom));
        const std::optional<Series>& base = atoms_[factor.atom];
        if (!base || (factor.exponent < 0 && base->coefficients().empty())) return std::nullopt;
        term = term * base->pow(factor.exponent);
      }
      total = total + term;
    }
    return total;
  }

 private:
  std::optional<Series> function(const Atom& atom) {
    if (atom.sigma != 0) throw InputError("PolyGamma of the spin cannot be expanded in a");
    const auto argument =
        atom.kind == AtomKind::kappa
            ? Series(expansion_, {{0, 1}, {expansion_.at_infinity ? -4 : 4, -1}}, std::nullopt)
            : expand(atom.argument);
    if (!argument) return std::nullopt;
    const bool has_lead = !argument->coefficients().empty();
    if (atom.kind == AtomKind::exp) {
      if (!has_lead && argument->leading_power() <= 0) return std::nullopt;
      return series_exponential(argument->truncated(length_));
    }
    if (!has_lead) return std::nullopt;
    const Series cut = argument->truncated(argument->leading_power() + length_);
    switch (atom.kind) {
      case AtomKind::inverse: return cut.pow(-1);
      case AtomKind::log: return series_logarithm(cut);
      case AtomKind::sign: return Series(expansion_, {{0, series_sign(cut)}}, std::nullopt);
      default: return cut.pow(Rational(1, 2));
    }
  }

  const Expansion& expansion_;
  int length_;
  std::map<AtomId, std::optional<Series>> atoms_;
};

/// Tries longer and longer expansions, until `shortfall` of one is not positive.
template <class Shortfall>
Series expand_until(const Polynomial& value, const Expansion& expansion, int length,
                    const Shortfall& shortfall) {
  const Polynomial normal = normal_form(value);
  length = std::max(length, 1);
  for (int round = 0; round < 6; ++round) {
    auto series = Attempt(expansion, length).expand(normal);
    const int missing = !series ? length + 4 : !series->precision() ? 0 : shortfall(*series, round);
    if (series && missing <= 0) return std::move(*series);
    length += missing;
  }
  throw InputError(
      fmt::format("a root, denominator or logarithm has no leading term in {}, so it cannot be "
                  "expanded",
                  expansion.variable));
}

}  // namespace

bool hides_orders(const Polynomial& value, const Expansion& expansion) {
  const std::vector<AtomId> atoms = value.atoms();
  return std::any_of(atoms.begin(), atoms.end(), [&](AtomId atom) {
    return dependence(atom, expansion.variable) == Dependence::hidden;
  });
}

Series expanded(const Polynomial& value, const Expansion& expansion, int precision) {
  return expand_until(value, expansion, precision,
                      [&](const Series& series, int) {
                        return precision - series.precision().value_or(precision);
                      })
      .truncated(precision);
}

Series expanded_to_length(const Polynomial& value, const Expansion& expansion, int length) {
  return expand_until(value, expansion, length, [&](const Series& series, int round) {
    // What keeps cancelling may well be zero.
    if (series.coefficients().empty()) return round < 4 ? std::max(length, 4) << round : 0;
    return series.leading_power() + length - series.precision().value_or(0);
  });
}

}  // namespace kerrflux
