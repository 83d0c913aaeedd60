#pragma once

#include <string>
#include <vector>

#include "kerrflux/ir/program.h"

namespace kerrflux::ir {

/// What to call each live node of a program, and how to write it as a formula. All of it follows
/// from the graph and its labels, and is the same for a program that was read back from its text.
class Glossary {
 public:
  explicit Glossary(const Program& program);

  /// The live nodes but for numbers and inputs, operands first.
  const std::vector<NodeId>& lines() const { return lines_; }
  /// An identifier that no other node has; empty if nothing better than its line describes it.
  const std::string& name(NodeId id) const { return entries_[id].name; }
  /// As the text form has it: %kappa or %12, and an input's own name. Not for a number.
  std::string reference(NodeId id) const;
  /// Its label's meaning, if it has one.
  std::string meaning(NodeId id) const;

  /// Whether the batch needs the node, as opposed to the single call alone.
  bool is_in_batch(NodeId id) const { return entries_[id].is_in_batch; }
  /// By nodes and outputs. The single call's uses count only where the batch has none.
  std::size_t uses(NodeId id) const { return entries_[id].uses; }
  /// The same, but a polynomial in a shared product counts once for each use of that product.
  std::size_t occurrences(NodeId id) const { return uses(id) + entries_[id].further_terms; }

  enum class Kind : std::uint8_t {
    constant,
    in_spin,       ///< A polynomial in the spin and in square roots of such.
    in_innermost,  ///< A polynomial in the innermost input, whose weights may depend on the spin.
    polygamma,     ///< Any other value of the spin stage that has a polygamma in it.
    other,
  };
  Kind kind(NodeId id) const { return entries_[id].kind; }
  /// The input of the point that the node is a polynomial in, with weights that may depend on the
  /// spin; null if there is none, or its polynomials are not shared.
  const Input* variable(NodeId id) const { return entries_[id].variable; }

  /// Whether the node is a product of powers, and no more than that to a reader.
  bool is_monomial(NodeId id) const { return !entries_[id].factors.empty(); }
  /// Whether formulas refer to the node, in place of spelling it out.
  bool stands_alone(NodeId id) const;
  /// The node in terms of inputs and of those that stand alone, cut short near `width` characters.
  std::string formula(NodeId id, std::size_t width) const;

 private:
  struct Entry {
    std::string name;
    /// In the order of `rank`.
    Monomial factors;
    /// Numbers come first, then constants, the spin, other nodes by their lines, and other inputs.
    std::size_t rank = 0;
    std::size_t line = 0;
    std::size_t uses = 0;
    std::size_t further_terms = 0;
    Kind kind = Kind::constant;
    const Input* variable = nullptr;
    bool is_in_batch = false;
    bool is_alias = false;
    bool is_in_shared_monomial = false;
  };
  friend class FormulaWriter;

  void count_uses(const std::vector<NodeId>& live);
  /// Whether the node only holds one that has a name, and adds no other name to it.
  bool is_alias(NodeId id) const;
  Kind kind_of(NodeId id) const;
  const Input* variable_of(NodeId id) const;
  Monomial factors_of(NodeId id) const;
  std::string derived_name(NodeId id) const;

  const Program& program_;
  const Graph& graph_;
  std::vector<Entry> entries_;
  std::vector<NodeId> lines_;
};

/// An input's name, a node's label, or that of a function of either, as in log_p; or else empty.
std::string plain_name(const Program& program, NodeId id);

/// A power as part of an identifier: v24, log_p_pow2, over_p.
std::string power_name(const std::string& base, int exponent);

}  // namespace kerrflux::ir
