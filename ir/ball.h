#pragma once

#include <span>
#include <vector>

#include "kerrflux/ir/flint.h"
#include "kerrflux/ir/graph.h"

namespace kerrflux::ir {

/// A real number with a rigorous error bound: Arb's arb_t.
class Ball {
 public:
  Ball() { arb_init(&value_); }
  Ball(const Rational& number, long bits) : Ball() { arb_set_fmpq(&value_, raw(number), bits); }
  Ball(const Ball& other) : Ball() { arb_set(&value_, &other.value_); }
  Ball(Ball&& other) noexcept : Ball() { arb_swap(&value_, &other.value_); }
  Ball& operator=(Ball other) noexcept {
    arb_swap(&value_, &other.value_);
    return *this;
  }
  ~Ball() { arb_clear(&value_); }

  operator arb_ptr() { return &value_; }
  operator arb_srcptr() const { return &value_; }
  double midpoint() const { return arf_get_d(arb_midref(&value_), ARF_RND_NEAR); }

 private:
  arb_struct value_;
};

/// Encloses the value of each of the scalar `roots`, working to `bits` bits.
std::vector<Ball> enclose(const Graph& graph, const std::vector<NodeId>& roots,
                          std::span<const Ball> inputs, long bits);

/// The operation psi_re or psi_im; docs/internals/ir.md defines them.
Ball scaled_polygamma(Op part, int order, const Ball& y, const Ball& k, long bits);

/// The operation `spline`. It is undefined past the ends of an axis.
Ball spline_value(const Graph& graph, const Node& node, std::span<const Ball> arguments, long bits);

}  // namespace kerrflux::ir
