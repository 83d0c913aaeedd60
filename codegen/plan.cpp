#include "kerrflux/codegen/plan.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <stdexcept>

#include "kerrflux/codegen/schedule.h"
#include "kerrflux/codegen/table_blocks.h"

namespace kerrflux::codegen {
namespace {

using ir::NodeId;
using ir::Op;
using ir::Stage;

/// Fewer multiplications than this stay as straight code.
constexpr std::size_t smallest_product_table = 16;
/// The number of sums that kfrt_sums runs at once.
constexpr std::size_t columns_per_step = 4;

bool is_polygamma(const ir::Node& node) { return node.op == Op::psi_re || node.op == Op::psi_im; }

class Planner {
 public:
  explicit Planner(const ir::Program& program)
      : program_(program), graph_(program.graph), live_(program.live_nodes()) {}

  Plan run() && {
    check_lowered();
    plan_.single = schedule(graph_, program_.roots(&ir::Output::single));
    plan_.batch = schedule(graph_, program_.roots(&ir::Output::value));
    const std::vector<NodeId> coefficients = place_coefficients();
    place_constants(coefficients);
    place_spin_stage();
    for (const NodeId id : coefficients) plan_.coefficients.push_back(plan_.work_slot.at(id));
    if (std::all_of(coefficients.begin(), coefficients.end(),
                    [&](NodeId id) { return graph_[id].op == Op::number; })) {
      plan_.constant_spin = {4, 0, 0, 0};
      for (const Slot slot : plan_.coefficients)
        plan_.constant_spin.push_back(plan_.constants[slot]);
    }
    return std::move(plan_);
  }

 private:
  void check_lowered() const {
    for (const NodeId id : live_) {
      const ir::Node& node = graph_[id];
      const bool is_early = node.stage != Stage::point;
      if (node.op == Op::sum || node.op == Op::product || (node.op == Op::table && !is_early) ||
          (node.stage == Stage::constant && node.op != Op::number && node.op != Op::lanes) ||
          (is_early && node.is_packed && node.op != Op::lanes) ||
          (is_early && node.op == Op::lane)) {
        throw std::invalid_argument(
            "code generation needs a program that has been through ir::optimise");
      }
    }
  }

  /// Packed values come first, so that all are aligned, and in the order that they are read.
  std::vector<NodeId> place_coefficients() {
    std::vector<NodeId> needed;
    for (const auto* order : {&plan_.single, &plan_.batch}) {
      for (const NodeId id : *order)
        needed.insert(needed.end(), graph_[id].operands.begin(), graph_[id].operands.end());
    }
    for (const ir::Output& output : program_.outputs)
      needed.insert(needed.end(), {output.value, output.single});
    std::erase_if(needed, [&](NodeId id) { return graph_[id].stage == Stage::point; });
    std::stable_partition(needed.begin(), needed.end(),
                          [&](NodeId id) { return graph_[id].is_packed; });

    std::vector<NodeId> coefficients;
    for (const NodeId id : needed) {
      if (!plan_.coefficient_slot.emplace(id, coefficients.size()).second) continue;
      for (const NodeId scalar : graph_[id].is_packed ? graph_[id].operands : std::vector{id}) {
        plan_.coefficient_slot.emplace(scalar, coefficients.size());
        coefficients.push_back(scalar);
      }
    }
    return coefficients;
  }

  void place_constants(std::vector<NodeId> needed) {
    for (const NodeId id : live_) {
      const ir::Node& node = graph_[id];
      if (node.stage != Stage::spin) continue;
      const std::size_t stride = node.op == Op::table ? 2 : 1;
      for (std::size_t i = stride - 1; i < node.operands.size(); i += stride)
        needed.push_back(node.operands[i]);
    }
    for (const NodeId id : needed) {
      if (graph_[id].op == Op::number &&
          plan_.work_slot.emplace(id, plan_.constants.size()).second) {
        plan_.constants.push_back(graph_[id].value.to_double());
      }
    }
    plan_.work_size = static_cast<Slot>(plan_.constants.size() + program_.spin_input_count());
  }

  /// Nodes go by how many tables they wait for, so that the rows fall into a few large tables.
  void place_spin_stage() {
    const std::vector<bool> singular = find_singular(graph_, live_);
    std::vector<int> table_depth(graph_.size());
    std::vector<int> depth(graph_.size());
    std::map<std::pair<int, int>, std::vector<NodeId>> levels;
    for (const NodeId id : live_) {
      const ir::Node& node = graph_[id];
      if (node.stage != Stage::spin || node.is_packed) continue;
      if (is_polygamma(node)) sweeps_[node.operands].push_back(id);
      for (const NodeId operand : node.operands) {
        table_depth[id] = std::max(table_depth[id], table_depth[operand]);
        depth[id] = std::max(depth[id], depth[operand] + 1);
      }
      if (node.op == Op::table) ++table_depth[id];
      levels[{table_depth[id], node.op != Op::table ? depth[id]
                               : singular[id]       ? -1
                                                    : -2}]
          .push_back(id);
    }
    for (auto& [level, nodes] : levels) {
      if (level.second < 0) {
        place_sums(nodes);
        continue;
      }
      const auto products = std::stable_partition(
          nodes.begin(), nodes.end(), [&](NodeId id) { return graph_[id].op != Op::mul; });
      const bool is_table =
          static_cast<std::size_t>(nodes.end() - products) >= smallest_product_table;
      std::for_each(nodes.begin(), is_table ? products : nodes.end(),
                    [&](NodeId id) { place_scalar(id); });
      if (is_table) std::for_each(products, nodes.end(), [&](NodeId id) { place_product(id); });
    }
  }

  void place_scalar(NodeId id) {
    const ir::Node& node = graph_[id];
    if (node.op == Op::input) {
      plan_.work_slot[id] = static_cast<Slot>(plan_.constants.size() + node.parameter);
    } else if (!is_polygamma(node)) {
      plan_.steps.emplace_back(ScalarStep{plan_.work_size, id});
      plan_.work_slot[id] = plan_.work_size++;
    } else if (!plan_.work_slot.contains(id)) {
      PolygammaStep sweep{plan_.work_size, 0, plan_.work_slot.at(node.operands[0]),
                          plan_.work_slot.at(node.operands[1])};
      for (const NodeId part : sweeps_.at(node.operands)) {
        sweep.order = std::max(sweep.order, graph_[part].parameter);
        plan_.work_slot[part] =
            sweep.first + 2 * graph_[part].parameter + (graph_[part].op == Op::psi_im ? 1 : 0);
      }
      plan_.work_size += 2 * (sweep.order + 1);
      plan_.steps.emplace_back(sweep);
    }
  }

  void place_product(NodeId id) {
    if (plan_.steps.empty() || !std::holds_alternative<ProductsStep>(plan_.steps.back())) {
      plan_.steps.emplace_back(ProductsStep{plan_.work_size, {}});
    }
    for (const NodeId operand : graph_[id].operands) {
      std::get<ProductsStep>(plan_.steps.back()).pairs.push_back(plan_.work_slot.at(operand));
    }
    plan_.work_slot[id] = plan_.work_size++;
  }

  void place_sums(const std::vector<NodeId>& rows) {
    SumsStep step{plan_.work_size, {}, {}, {}};
    for (const RowBlock& block : block_rows(graph_, rows)) {
      const std::size_t start = step.columns.size();
      const std::size_t length = (block.columns.size() + columns_per_step - 1) / columns_per_step;
      for (const NodeId column : block.columns) step.columns.push_back(plan_.work_slot.at(column));
      step.lengths.push_back(static_cast<std::uint32_t>(length));
      step.columns.resize(start + length * columns_per_step, step.columns.back());
      step.weights.resize(step.columns.size() * ir::lane_count);
      for (std::size_t lane = 0; lane < block.rows.size(); ++lane) {
        const auto& operands = graph_[block.rows[lane]].operands;
        for (std::size_t i = 0; i < operands.size(); i += 2) {
          const auto column =
              std::lower_bound(block.columns.begin(), block.columns.end(), operands[i + 1]) -
              block.columns.begin();
          step.weights[(start + column) * ir::lane_count + lane] +=
              graph_[operands[i]].value.to_double();
        }
        plan_.work_slot[block.rows[lane]] = static_cast<Slot>(plan_.work_size + lane);
      }
      plan_.work_size += ir::lane_count;
    }
    plan_.steps.emplace_back(std::move(step));
  }

  const ir::Program& program_;
  const ir::Graph& graph_;
  std::vector<NodeId> live_;
  /// The polygammas of each pair of arguments, which one sweep makes.
  std::map<std::vector<NodeId>, std::vector<NodeId>> sweeps_;
  Plan plan_;
};

}  // namespace

Plan make_plan(const ir::Program& program) { return Planner(program).run(); }

std::pair<double, double> open_bounds(const ir::Input& input) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  if (input.fixed || input.domain == ir::Domain::unit) {
    return {std::nextafter(input.fixed.value_or(-1), -infinity),
            std::nextafter(input.fixed.value_or(1), infinity)};
  }
  if (input.least) return {std::nextafter(*input.least, -infinity), infinity};
  return {input.domain == ir::Domain::positive ? 0 : -infinity, infinity};
}

}  // namespace kerrflux::codegen
