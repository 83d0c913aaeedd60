#include "kerrflux/ir/polynomial.h"

#include <algorithm>
#include <string>
#include <unordered_map>

#include "kerrflux/ir/term_order.h"
#include "kerrflux/support/budget.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"

namespace kerrflux {
namespace {

int checked_exponent(long exponent) {
  if (std::abs(exponent) > limits::exponent) {
    throw InputError("an exponent is above the limit of " + std::to_string(limits::exponent));
  }
  return static_cast<int>(exponent);
}

void check_size(std::size_t terms) {
  if (terms > limits::expanded_terms) {
    throw InputError("the expansion passes the limit of " + std::to_string(limits::expanded_terms) +
                     " terms");
  }
}

}  // namespace

Monomial operator*(const Monomial& left, const Monomial& right) {
  Budget::spend((left.size() + right.size()) / 4);
  Monomial product;
  product.reserve(left.size() + right.size());
  auto next = right.begin();
  for (Factor factor : left) {
    for (; next != right.end() && next->atom < factor.atom; ++next) product.push_back(*next);
    if (next != right.end() && next->atom == factor.atom) {
      factor.exponent = checked_exponent(long{factor.exponent} + (next++)->exponent);
    }
    if (factor.exponent != 0) product.push_back(factor);
  }
  product.insert(product.end(), next, right.end());
  return product;
}

Monomial power(Monomial monomial, int exponent) {
  if (exponent == 0) return {};
  for (Factor& factor : monomial)
    factor.exponent = checked_exponent(long{factor.exponent} * exponent);
  return monomial;
}

int exponent_of(const Monomial& monomial, AtomId atom) {
  for (const Factor& factor : monomial) {
    if (factor.atom == atom) return factor.exponent;
  }
  return 0;
}

void multiply(Monomial& monomial, AtomId atom, int exponent) {
  if (exponent == 0) return;
  const auto place = std::find_if(monomial.begin(), monomial.end(),
                                  [&](const Factor& factor) { return factor.atom >= atom; });
  if (place == monomial.end() || place->atom != atom) {
    monomial.insert(place, {atom, exponent});
    return;
  }
  place->exponent = checked_exponent(long{place->exponent} + exponent);
  if (place->exponent == 0) monomial.erase(place);
}

std::size_t MonomialHash::operator()(const Monomial& monomial) const {
  std::size_t hash = 1;
  for (const Factor& factor : monomial) hash = hash_combine(hash, FactorHash()(factor));
  return hash;
}

Polynomial::Polynomial(Term term) {
  if (!term.coefficient.is_zero()) terms_.push_back(std::move(term));
}

Polynomial::Polynomial(std::vector<Term> terms) : terms_(std::move(terms)) {
  // Most are in normal form already, and are then read only once.
  const auto is_out_of_place = [](const Term& left, const Term& right) {
    return left.coefficient.is_zero() || !precedes(left, right);
  };
  if (std::adjacent_find(terms_.begin(), terms_.end(), is_out_of_place) == terms_.end() &&
      (terms_.empty() || !terms_.back().coefficient.is_zero())) {
    return;
  }
  if (!std::is_sorted(terms_.begin(), terms_.end(), precedes)) {
    Budget::spend(terms_.size());
    sort_terms(terms_);
  }
  auto kept = terms_.begin();
  for (auto term = terms_.begin(); term != terms_.end();) {
    const auto first = term++;
    for (; term != terms_.end() && term->monomial == first->monomial; ++term) {
      first->coefficient += term->coefficient;
    }
    if (first->coefficient.is_zero()) continue;
    if (kept != first) *kept = std::move(*first);
    ++kept;
  }
  terms_.erase(kept, terms_.end());
  if (terms_.capacity() > 2 * terms_.size() + 64) terms_.shrink_to_fit();
}

Polynomial Polynomial::atom(AtomId atom, int exponent) {
  return Polynomial(Term{power({{atom, 1}}, exponent), 1});
}

std::optional<Rational> Polynomial::as_number() const {
  if (is_zero()) return Rational(0);
  if (size() == 1 && terms_[0].monomial.empty()) return terms_[0].coefficient;
  return std::nullopt;
}

bool Polynomial::contains(AtomId atom) const {
  return std::any_of(terms_.begin(), terms_.end(),
                     [&](const Term& term) { return exponent_of(term.monomial, atom) != 0; });
}

std::vector<AtomId> Polynomial::atoms() const { return atoms_of(terms_); }

Polynomial operator+(const Polynomial& left, const Polynomial& right) {
  std::vector<Term> terms;
  terms.reserve(left.size() + right.size());
  std::merge(left.terms_.begin(), left.terms_.end(), right.terms_.begin(), right.terms_.end(),
             std::back_inserter(terms), precedes);
  return Polynomial(std::move(terms));
}

Polynomial operator-(const Polynomial& left, const Polynomial& right) { return left + -right; }

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
  PolynomialSum product;
  product.add(left, right);
  return std::move(product).total();
}

Polynomial Polynomial::pow(int exponent) const {
  checked_exponent(exponent);
  if (size() == 1) {
    return Polynomial(
        Term{power(terms_[0].monomial, exponent), terms_[0].coefficient.pow(exponent)});
  }
  if (exponent < 0) throw InputError(is_zero() ? "division by zero" : "cannot divide by a sum");
  if (exponent <= 1) return exponent == 0 ? 1 : *this;
  const Polynomial half = pow(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * *this;
}

std::map<Monomial, Polynomial> Polynomial::collect(const AtomFilter& outer) const& {
  return Polynomial(*this).collect(outer);
}

std::map<Monomial, Polynomial> Polynomial::collect(const AtomFilter& outer) && {
  std::map<Monomial, Polynomial> groups;
  std::unordered_map<Monomial, std::vector<Term>, MonomialHash> gathered;
  AtomMemo<bool> is_outer;
  Monomial key;
  for (Term& term : terms_) {
    key.clear();
    auto kept = term.monomial.begin();
    for (const Factor factor : term.monomial) {
      if (is_outer.get(factor.atom, outer)) {
        key.push_back(factor);
      } else {
        *kept++ = factor;
      }
    }
    term.monomial.erase(kept, term.monomial.end());
    gathered[key].push_back(std::move(term));
  }
  terms_ = std::vector<Term>();
  while (!gathered.empty()) {
    auto group = gathered.extract(gathered.begin());
    groups.emplace(std::move(group.key()), std::move(group.mapped()));
  }
  return groups;
}

std::map<int, Polynomial> Polynomial::by_power(AtomId atom) const {
  std::map<int, Polynomial> coefficients;
  for (auto& [key, coefficient] : collect([&](AtomId other) { return other == atom; })) {
    coefficients[exponent_of(key, atom)] = std::move(coefficient);
  }
  return coefficients;
}

Polynomial Polynomial::substitute(
    const std::function<std::optional<Polynomial>(Factor)>& rule) const {
  std::unordered_map<Factor, std::optional<Polynomial>, FactorHash> values;
  // Few distinct products of replaced factors occur, so each is expanded once.
  std::unordered_map<Monomial, Polynomial, MonomialHash> products;
  PolynomialSum sum;
  Monomial replaced;
  Term rest;
  for (const Term& term : terms_) {
    replaced.clear();
    rest.monomial.clear();
    for (const Factor& factor : term.monomial) {
      const auto [value, is_new] = values.try_emplace(factor);
      if (is_new) value->second = rule(factor);
      (value->second ? replaced : rest.monomial).push_back(factor);
    }
    if (replaced.empty()) {
      sum.add(term);
      continue;
    }
    const auto [product, is_new] = products.try_emplace(replaced);
    if (is_new) {
      product->second = 1;
      for (const Factor& factor : replaced) product->second = product->second * *values[factor];
    }
    rest.coefficient = term.coefficient;
    sum.add(product->second, rest);
  }
  return std::move(sum).total();
}

std::optional<Polynomial> Polynomial::divide(const Polynomial& divisor, AtomId atom) const {
  if (is_zero()) return *this;
  auto lower = divisor.by_power(atom);
  const int width = lower.rbegin()->first - lower.begin()->first;
  const auto leading = lower.extract(std::prev(lower.end()));
  if (leading.mapped().size() != 1) return std::nullopt;
  const Polynomial inverse = leading.mapped().pow(-1);

  auto remainder = by_power(atom);
  const int lowest = remainder.begin()->first;
  PolynomialSum quotient;
  while (!remainder.empty()) {
    const auto top = remainder.extract(std::prev(remainder.end()));
    if (top.mapped().is_zero()) continue;
    if (top.key() - width < lowest) return std::nullopt;
    const int shift = top.key() - leading.key();
    const Polynomial step = top.mapped() * inverse;
    for (const auto& [exponent, part] : lower) {
      remainder[exponent + shift] = remainder[exponent + shift] + step * -part;
    }
    quotient.add(step, Polynomial::atom(atom, shift));
  }
  return std::move(quotient).total();
}

void PolynomialSum::add(Term summand) {
  terms_.push_back(std::move(summand));
  merge_if_large();
}

void PolynomialSum::add(Polynomial&& summand, const Term& factor) {
  for (Term& term : std::move(summand).take_terms()) {
    if (!factor.monomial.empty()) term.monomial = term.monomial * factor.monomial;
    term.coefficient *= factor.coefficient;
    terms_.push_back(std::move(term));
  }
  merge_if_large();
}

void PolynomialSum::add(Polynomial summand) {
  for (Term& term : std::move(summand).take_terms()) terms_.push_back(std::move(term));
  merge_if_large();
}

void PolynomialSum::add(const Polynomial& summand, const Term& factor) {
  for (const Term& term : summand.terms()) {
    terms_.push_back(
        {term.monomial * factor.monomial,
         factor.coefficient.is_one() ? term.coefficient : factor.coefficient * term.coefficient});
  }
  merge_if_large();
}

void PolynomialSum::add(const Polynomial& left, const Polynomial& right) {
  check_size(left.size() * right.size());
  const bool left_is_longer = left.size() >= right.size();
  for (const Term& term : (left_is_longer ? right : left).terms()) {
    add(left_is_longer ? left : right, term);
  }
}

void PolynomialSum::merge_if_large() {
  if (terms_.size() < 2 * merged_size_ + 200000) return;
  terms_ = Polynomial(std::move(terms_)).take_terms();
  merged_size_ = terms_.size();
  check_size(merged_size_);
}

Polynomial eliminate_square(Polynomial polynomial, AtomId base, AtomId root) {
  const auto is_reduced = [&](const Term& term) { return exponent_of(term.monomial, base) < 2; };
  if (std::all_of(polynomial.terms().begin(), polynomial.terms().end(), is_reduced))
    return polynomial;
  const Polynomial square = 1 - Polynomial::atom(root, 2);
  return polynomial.substitute([&](Factor factor) -> std::optional<Polynomial> {
    if (factor.atom != base || factor.exponent < 2) return std::nullopt;
    return square.pow(factor.exponent / 2) * Polynomial::atom(base, factor.exponent % 2);
  });
}

}  // namespace kerrflux
