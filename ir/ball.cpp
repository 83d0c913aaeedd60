#include "kerrflux/ir/ball.h"

#include <cmath>

namespace kerrflux::ir {
namespace {

/// The e for which value / 2^e lies between sqrt(1/2) and sqrt(2).
long nearest_binary_exponent(const Ball& value, long bits) {
  Ball logarithm;
  arb_log_base_ui(logarithm, value, 2, bits);
  return std::isfinite(logarithm.midpoint()) ? std::lround(logarithm.midpoint()) : 0;
}

/// Evaluates one node; `operand(i)` gives the value of its i-th operand.
template <class Operand>
Ball evaluate_node(const Graph& graph, const Node& node, const Operand& operand, long bits) {
  Ball result;
  // Arb gives a bounded function's whole range for an undefined argument, which would pass for 0.
  if (is_in_libm(node.op) || node.op == Op::sign || node.op == Op::orientation) {
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      if (arb_is_finite(operand(i)) != 0) continue;
      arb_indeterminate(result);
      return result;
    }
  }
  switch (node.op) {
    case Op::number: return {node.value, bits};
    case Op::pi: arb_const_pi(result, bits); break;
    case Op::euler_gamma: arb_const_euler(result, bits); break;
    case Op::zeta: arb_zeta_ui(result, node.parameter, bits); break;
    case Op::sum:
    case Op::table:
      for (std::size_t i = 0; i < node.operands.size(); i += 2) {
        arb_addmul(result, operand(i), operand(i + 1), bits);
      }
      break;
    case Op::product: {
      Ball factor;
      arb_one(result);
      for (std::size_t i = 0; i < node.operands.size(); ++i) {
        arb_pow_ui(factor, operand(i), std::abs(node.exponents[i]), bits);
        (node.exponents[i] > 0 ? arb_mul : arb_div)(result, result, factor, bits);
      }
      break;
    }
    case Op::shift:
      arb_pow_ui(result, operand(0), node.parameter, bits);
      arb_mul(result, result, operand(1), bits);
      break;
    case Op::sqrt: arb_sqrt(result, operand(0), bits); break;
    case Op::log_or_zero:
      if (arb_is_zero(operand(0)) != 0) break;
      [[fallthrough]];
    case Op::log: arb_log(result, operand(0), bits); break;
    case Op::exp: arb_exp(result, operand(0), bits); break;
    case Op::sin: arb_sin(result, operand(0), bits); break;
    case Op::cos: arb_cos(result, operand(0), bits); break;
    case Op::tan: arb_tan(result, operand(0), bits); break;
    case Op::asin: arb_asin(result, operand(0), bits); break;
    case Op::acos: arb_acos(result, operand(0), bits); break;
    case Op::atan: arb_atan(result, operand(0), bits); break;
    case Op::sinh: arb_sinh(result, operand(0), bits); break;
    case Op::cosh: arb_cosh(result, operand(0), bits); break;
    case Op::tanh: arb_tanh(result, operand(0), bits); break;
    case Op::asinh: arb_asinh(result, operand(0), bits); break;
    case Op::acosh: arb_acosh(result, operand(0), bits); break;
    case Op::atanh: arb_atanh(result, operand(0), bits); break;
    case Op::atan2: arb_atan2(result, operand(0), operand(1), bits); break;
    case Op::pow: arb_pow(result, operand(0), operand(1), bits); break;
    case Op::orientation:
      if (arb_is_nonnegative(operand(0)) != 0) return {1, bits};
      [[fallthrough]];
    case Op::sign: arb_sgn(result, operand(0)); break;
    case Op::freeze:
    case Op::hold: return operand(0);
    case Op::psi_re:
    case Op::psi_im: return scaled_polygamma(node.op, node.parameter, operand(0), operand(1), bits);
    case Op::add: arb_add(result, operand(0), operand(1), bits); break;
    case Op::mul: arb_mul(result, operand(0), operand(1), bits); break;
    case Op::div: arb_div(result, operand(0), operand(1), bits); break;
    case Op::fma:
      result = operand(2);
      arb_addmul(result, operand(0), operand(1), bits);
      break;
    case Op::exponent: arb_set_si(result, nearest_binary_exponent(operand(0), bits)); break;
    case Op::mantissa:
      arb_mul_2exp_si(result, operand(0), -nearest_binary_exponent(operand(0), bits));
      break;
    case Op::spline: {
      std::vector<Ball> arguments;
      for (std::size_t i = 0; i < node.operands.size(); ++i) arguments.push_back(operand(i));
      return spline_value(graph, node, arguments, bits);
    }
    case Op::input:
    case Op::lanes:
    case Op::lane: break;  // These only move values, which the caller does.
  }
  return result;
}

}  // namespace

std::vector<Ball> enclose(const Graph& graph, const std::vector<NodeId>& roots,
                          std::span<const Ball> inputs, long bits) {
  const std::vector<NodeId> order = graph.reachable(roots);
  std::vector<Ball> values;
  values.reserve(order.size());
  std::vector<std::size_t> first_lane(graph.size());
  const auto value_of = [&](NodeId id, int lane) -> const Ball& {
    return values[first_lane[id] + (graph[id].is_packed ? lane : 0)];
  };
  for (const NodeId id : order) {
    const Node& node = graph[id];
    first_lane[id] = values.size();
    for (int lane = 0; lane < (node.is_packed ? lane_count : 1); ++lane) {
      const auto operand = [&](std::size_t i) -> const Ball& {
        return value_of(node.operands[i], lane);
      };
      switch (node.op) {
        case Op::input: values.push_back(inputs[node.parameter]); break;
        case Op::lanes: values.push_back(operand(lane)); break;
        case Op::lane: values.push_back(value_of(node.operands[0], node.parameter)); break;
        default: values.push_back(evaluate_node(graph, node, operand, bits));
      }
    }
  }
  std::vector<Ball> results;
  results.reserve(roots.size());
  for (const NodeId root : roots) results.push_back(value_of(root, 0));
  return results;
}

}  // namespace kerrflux::ir
