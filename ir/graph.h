#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "kerrflux/ir/polynomial.h"
#include "kerrflux/ir/signature.h"
#include "kerrflux/ir/spline.h"

namespace kerrflux::ir {

using NodeId = AtomId;

/// docs/internals/ir.md defines each operation.
enum class Op : std::uint8_t {
  input,
  number,
  pi,
  euler_gamma,
  zeta,
  sum,
  product,
  sqrt,
  log,
  log_or_zero,
  exp,
  sign,
  orientation,
  hold,
  psi_re,
  psi_im,
  lanes,
  lane,
  add,
  mul,
  div,
  fma,
  table,
  shift,
  exponent,
  mantissa,
  spline,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  asinh,
  acosh,
  atanh,
  atan2,
  pow,
  freeze,
};

struct OpInfo {
  std::string_view name;
  int operands;  ///< -1 for any number
  bool has_parameter;
};

constexpr int op_count = static_cast<int>(Op::freeze) + 1;
const OpInfo& info(Op op);

/// Whether the operation is the function of C's <math.h> that has its name.
constexpr bool is_in_libm(Op op) {
  return op == Op::sqrt || op == Op::log || op == Op::exp || (op >= Op::sin && op <= Op::pow);
}

/// Whether the operation has the value of its first operand, and only keeps it whole.
constexpr bool is_held(Op op) { return op == Op::hold || op == Op::freeze; }

/// The width of a `lanes` value.
constexpr int lane_count = 4;

std::string_view stage_name(Stage stage);

struct Node {
  Op op = Op::number;
  /// The index of an input or a lane, the argument of zeta, the order of a polygamma, or a
  /// channel of one of the graph's splines.
  int parameter = 0;
  /// A sum or a table alternates weights and values.
  std::vector<NodeId> operands = {};
  /// A product has one for each operand; so has a spline, as the order of its derivative there.
  std::vector<int> exponents = {};
  Rational value = {};
  /// Given for an input; the graph works out this and `is_packed` for every other node.
  Stage stage = Stage::constant;
  /// Whether the value has `lane_count` lanes.
  bool is_packed = false;
};

inline int channel_of(const Node& node) { return node.parameter % most_spline_channels; }

/// What a node is to a reader. It has no effect on any value, or on the work that finds it.
struct Label {
  /// An identifier. Several nodes may have the same one.
  std::string name;
  /// A formula or a few words, on one line. It may be empty.
  std::string meaning;
};

/// A hash-consed expression graph. Nodes never change, and operands have lower ids than their
/// users.
class Graph {
 public:
  /// The id of the node, which is added only if no equal one exists. Simplifies nothing.
  NodeId intern(Node node);

  /// The reference stays valid while nodes are added.
  const Node& operator[](NodeId id) const { return nodes_[id]; }
  std::size_t size() const { return nodes_.size(); }
  bool is_number(NodeId id, long value) const;

  NodeId number(const Rational& value);
  NodeId apply(Op op, std::vector<NodeId> operands = {}, int parameter = 0);
  NodeId product(const Monomial& factors);
  /// From weights and values in alternation.
  NodeId sum(std::vector<NodeId> weights_and_values);
  /// A sum with rational weights, of products of the polynomial's atoms.
  NodeId polynomial(const Polynomial& terms);

  /// That derivative of a channel of the spline; no orders means none. Two splines of a graph
  /// must differ in name.
  NodeId spline(std::shared_ptr<const Spline> table, int channel, std::vector<NodeId> operands,
                std::vector<int> derivatives = {});
  const std::shared_ptr<const Spline>& spline_of(const Node& node) const {
    return splines_[node.parameter / most_spline_channels];
  }

  /// The inverse of `product`: any other node is a single factor.
  Monomial as_monomial(NodeId id) const;
  /// The inverse of `polynomial`. It looks no deeper than the factors of a sum's operands.
  Polynomial as_polynomial(NodeId id) const;

  /// The nodes that the roots need, operands first.
  std::vector<NodeId> reachable(const std::vector<NodeId>& roots) const;

  /// A node keeps the first name that it gets. Numbers and inputs stand for themselves, and take
  /// none. Whatever cannot be part of an identifier, or of a quoted line, is replaced.
  void name(NodeId id, std::string name, std::string meaning = {});
  /// Null if the node has no name. The pointer stays valid while names are added.
  const Label* label(NodeId id) const {
    return id < label_of_.size() && label_of_[id] != 0 ? &labels_[label_of_[id] - 1] : nullptr;
  }
  /// For a pass that puts `to` in the place of `from`, with the same value. Returns `to`.
  NodeId carry_name(NodeId from, NodeId to);
  /// Adds a node of another graph, with its name. `copies` has the nodes of its operands, by id.
  NodeId copy(const Graph& other, NodeId id, const std::vector<NodeId>& copies);

 private:
  struct Slot {
    std::uint32_t hash;
    /// An id plus one, or zero.
    NodeId entry;
  };

  /// The slot of the node that `is_equal` accepts, or else the empty one where it belongs.
  template <class IsEqual>
  Slot& find(std::uint32_t hash, const IsEqual& is_equal);
  NodeId add(Node node, std::uint32_t hash, Slot& slot);
  void grow_index();
  bool takes_name(NodeId id) const;
  void set_label(NodeId id, std::size_t entry);

  std::deque<Node> nodes_;
  std::vector<std::shared_ptr<const Spline>> splines_;
  /// Open addressing.
  std::vector<Slot> index_;
  std::deque<Label> labels_;
  /// For each node up to the last that has a name, the index of its label plus one, or zero.
  std::vector<std::uint32_t> label_of_;
};

}  // namespace kerrflux::ir
