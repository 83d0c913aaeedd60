#pragma once

#include "kerrflux/ir/program.h"

/// After `normalise`, a program is polynomials (a sum of products, or one product) whose atoms are
/// inputs, functions and other polynomials. These helpers let a pass work on that view.
namespace kerrflux::ir {

/// The live nodes, without what only those before `earliest` need: a pass over the point stage then
/// does not walk through all the terms of the spin stage.
std::vector<NodeId> nodes_from(const Program& program, Stage earliest);

/// Gets a polynomial, whose atoms are already rewritten, and its node; returns what replaces it.
using PolynomialRule = std::function<NodeId(const Polynomial&, NodeId)>;

/// Applies `rule` to each polynomial of the given stages, innermost first.
void rewrite_polynomials(Program& program, Stage earliest, Stage latest,
                         const PolynomialRule& rule);

/// The same for a rule that often needs only the node, and not its terms.
void rewrite_wholes(Program& program, Stage earliest, Stage latest,
                    const std::function<NodeId(NodeId)>& rule);

/// The sums of the point, of at least `shortest` terms, that are longer than any sum inside them
/// and no shorter than any around them. So none of them waits for another.
std::map<NodeId, Polynomial> longest_polynomials(const Program& program, std::size_t shortest);

/// The polynomial as a sum of (weight, monomial in atoms of `stage` or later); a weight is one
/// node.
NodeId weighted_sum(Graph& graph, Polynomial polynomial, Stage stage);

/// Written flat, a sum takes a node for nearly every term, and `stage` throws them all away. Past
/// this length, which no coefficient through 12PN has, that is most of the time and the memory,
/// so a program with such a sum is lowered as weighted sums.
constexpr std::size_t longest_flat_sum = 16000;

/// The lowest power of each atom across the terms.
Monomial common_factor(const Polynomial& polynomial);

/// The atoms of the latest stage, in the order of nesting that suits Horner's rule: the one of
/// highest degree outermost, then functions, and inputs innermost.
std::vector<NodeId> nesting_order(const Graph& graph, const Polynomial& polynomial);

}  // namespace kerrflux::ir
