// Finds polynomials that occur more than once up to a factor, across orders and across outputs,
// and makes each one node.

#include <algorithm>
#include <cstdlib>
#include <unordered_map>

#include "kerrflux/ir/passes/passes.h"
#include "kerrflux/ir/passes/polynomials.h"
#include "kerrflux/ir/passes/spin_root.h"

namespace kerrflux::ir {
namespace {

struct PolynomialHash {
  std::size_t operator()(const Polynomial& polynomial) const {
    std::size_t hash = 0;
    for (const Term& term : polynomial.terms()) {
      hash =
          hash_combine(hash_combine(hash, MonomialHash()(term.monomial)), term.coefficient.hash());
    }
    return hash;
  }
};

/// A polynomial is `factor` times `primitive`, and multiples of it have the same `primitive`.
struct Split {
  Term factor;
  Polynomial primitive;
};

Split split(const Polynomial& polynomial) {
  const Monomial common = common_factor(polynomial);
  const Polynomial rest =
      common.empty() ? polynomial : polynomial * Polynomial(Term{power(common, -1), 1});
  const Rational& first = rest.terms()[0].coefficient;
  return {{common, first}, rest * (1 / first)};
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

void share(Program& program, Stage earliest, const Sharing& sharing) {
  Graph& graph = program.graph;
  std::unordered_map<Polynomial, std::size_t, PolynomialHash> uses;
  const auto each_polynomial = [&](const PolynomialRule& rule) {
    rewrite_polynomials(program, earliest, Stage::point,
                        [&](const Polynomial& polynomial, NodeId id) {
                          return graph[id].is_packed ? id : rule(polynomial, id);
                        });
  };
  const auto might_pay = [&](const Polynomial& inner) {
    return sharing.pays(folded_size(graph, inner), graph.size());
  };
  each_polynomial([&](const Polynomial& polynomial, NodeId id) {
    for (const auto& [outer, inner] : polynomial.collect(sharing.is_outer)) {
      if (might_pay(inner)) ++uses[split(inner).primitive];
    }
    return id;
  });
  std::erase_if(uses, [&](const auto& entry) {
    return !sharing.pays(folded_size(graph, entry.first), entry.second);
  });
  if (uses.empty()) return;
  each_polynomial([&](const Polynomial& polynomial, NodeId) {
    PolynomialSum sum;
    for (const auto& [outer, inner] : polynomial.collect(sharing.is_outer)) {
      const auto [factor, primitive] = might_pay(inner) ? split(inner) : Split{};
      if (uses.contains(primitive)) {
        sum.add(Polynomial(factor) * Polynomial::atom(graph.polynomial(primitive)), Term{outer, 1});
      } else {
        sum.add(inner, Term{outer, 1});
      }
    }
    return graph.polynomial(std::move(sum).total());
  });
}

bool repeats(std::size_t terms, std::size_t uses) { return terms > 1 && uses > 1; }

}  // namespace

void share_spin(Program& program) {
  const Graph& graph = program.graph;
  if (!getenv("NOROW"))
    share(program, Stage::point,
          {[&](NodeId atom) { return graph[atom].stage == Stage::point; }, repeats});
  const auto spin = spin_root(program);
  if (!spin) return;
  const auto is_outer = [&](NodeId atom) {
    return atom != spin->base && atom != spin->root && graph[atom].stage != Stage::constant;
  };
  share(program, Stage::spin, {is_outer, [](std::size_t terms, std::size_t uses) {
                                 return uses > 1 &&
                                        terms >= (size_t)atoi(getenv("ST") ? getenv("ST") : "99");
                               }});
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
