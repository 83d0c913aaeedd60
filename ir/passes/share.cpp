// Finds polynomials that occur more than once up to a factor, across orders and across outputs,
// and makes each one node.

#include <algorithm>

#include <unordered_map>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

/// An order of monomials that a common factor does not change.
bool lexically_below(const Monomial& left, const Monomial& right) {
  const auto [one, other] = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  if (one == left.end()) return other != right.end() && other->exponent > 0;
  if (other == right.end() || one->atom < other->atom) return one->exponent < 0;
  return one->atom == other->atom ? one->exponent < other->exponent : other->exponent > 0;
}

/// The same for a polynomial and for its multiples by any term.
std::size_t fingerprint(const Polynomial& polynomial) {
  // The monomials' part is linear in the exponents, so that a common factor drops out.
  const auto position = [](const Term& term) {
    std::size_t sum = 0;
    for (const Factor& factor : term.monomial)
      sum += hash_combine(1, factor.atom + 2) * factor.exponent;
    return sum;
  };
  const auto& terms = polynomial.terms();
  const Term& first =
      *std::min_element(terms.begin(), terms.end(), [&](const Term& left, const Term& right) {
        return lexically_below(left.monomial, right.monomial);
      });
  const double scale = 1 / first.coefficient.estimate();
  std::size_t hash = 0;
  for (const Term& term : terms) {
    hash +=
        hash_combine(position(term) - position(first),
                     std::hash<float>()(static_cast<float>(term.coefficient.estimate() * scale)));
  }
  return hash;
}

struct Sharing {
  /// Accepts the atoms that the shared polynomials are not in.
  AtomFilter is_outer;
  /// Whether to share, given a polynomial's terms once constants are folded, and its uses.
  std::function<bool(std::size_t, std::size_t)> pays;
};

std::size_t folded_size(const Graph& graph, const Polynomial& polynomial) {
  std::vector<std::size_t> keys;
  for (const Term& term : polynomial.terms()) {
    std::size_t key = 0;
    for (const Factor& factor : term.monomial) {
      if (graph[factor.atom].stage != Stage::constant)
        key = hash_combine(hash_combine(key, factor.atom), factor.exponent);
    }
    keys.push_back(key);
  }
  std::sort(keys.begin(), keys.end());
  return std::unique(keys.begin(), keys.end()) - keys.begin();
}

void share(Program& program, Stage stage, const Sharing& sharing) {
  Graph& graph = program.graph;
  // A first look, by hashes alone, so that the many that occur once are never divided through.
  std::unordered_map<std::size_t, std::size_t> uses;
  rewrite_polynomials(program, stage, stage, [&](const Polynomial& polynomial, NodeId id) {
    if (graph[id].is_packed) return id;
    for (const auto& [outer, inner] : polynomial.collect(sharing.is_outer)) {
      if (inner.size() > 1) ++uses[fingerprint(inner)];
    }
    return id;
  });
  rewrite_polynomials(program, stage, stage, [&](const Polynomial& polynomial, NodeId id) {
    if (graph[id].is_packed) return id;
    std::map<Monomial, Polynomial> groups = polynomial.collect(sharing.is_outer);
    bool has_changed = false;
    for (auto& [outer, inner] : groups) {
      const std::size_t count = inner.size() > 1 ? uses[fingerprint(inner)] : 0;
      if (count < 2 || !sharing.pays(folded_size(graph, inner), count)) continue;
      // Hash-consing makes equal primitive parts one node; a false match merely fails to save.
      const Term factor{common_factor(inner), 1};
      const Polynomial rest = inner * Polynomial(factor).pow(-1);
      const Rational& first = rest.terms()[0].coefficient;
      inner = Polynomial(factor) * first * Polynomial::atom(graph.polynomial(rest * (1 / first)));
      has_changed = true;
    }
    if (!has_changed) return id;
    PolynomialSum sum;
    for (const auto& [outer, inner] : groups) sum.add(inner, Term{outer, 1});
    return graph.polynomial(std::move(sum).total());
  });
}

bool repeats(std::size_t terms, std::size_t uses) { return terms > 1 && uses > 1; }

/// Each use of a shared polynomial takes a product, and a column that fills one lane of four.
bool pays_in_a_table(std::size_t terms, std::size_t uses) {
  return (uses - 1) * terms > uses * lane_count;
}

}  // namespace

void share_spin(Program& program) {
  const Graph& graph = program.graph;
  if (const auto spin = spin_root(program)) {
    const auto is_outer = [&](NodeId atom) {
      return atom != spin->base && atom != spin->root && graph[atom].stage != Stage::constant;
    };
    share(program, Stage::spin, {is_outer, pays_in_a_table});
  }
  share(program, Stage::spin, {[](NodeId) { return false; }, repeats});
}

void share_point(Program& program) {
  Graph& graph = program.graph;
  if (program.spin_input_count() == program.inputs.size()) return;
  // Weights that are multiples of each other must be seen as such.
  rewrite_polynomials(
      program, Stage::point, Stage::point, [&](const Polynomial& polynomial, NodeId id) {
        if (graph[id].is_packed) return id;
        return graph.polynomial(
            polynomial.substitute([&](Factor factor) -> std::optional<Polynomial> {
              if (graph[factor.atom].stage == Stage::point) return std::nullopt;
              const Polynomial weight = graph.as_polynomial(factor.atom);
              return weight.size() == 1 ? std::optional(weight.pow(factor.exponent)) : std::nullopt;
            }));
      });
  const NodeId last = program.input_node(program.inputs.size() - 1);
  share(program, Stage::point,
        {[&](NodeId atom) { return atom != last && graph[atom].stage == Stage::point; }, repeats});
  stage(program);
}

}  // namespace kerrflux::ir
