#include "kerrflux/codegen/plan.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <span>
#include <stdexcept>

#include "kerrflux/codegen/interleave.h"
#include "kerrflux/codegen/prelude/tables.h"
#include "kerrflux/codegen/schedule.h"
#include "kerrflux/codegen/table_strips.h"
#include "kerrflux/support/error.h"

namespace kerrflux::codegen {
namespace {

using ir::NodeId;
using ir::Op;
using ir::Stage;

/// Fewer multiplications than this stay as straight code.
constexpr std::size_t smallest_product_table = 16;
/// Two multiply-adds start in each cycle and take four, and a few registers hold the variables.
constexpr Overlap single_overlap = {8, 10};
/// What the two parts of a place of kfrt_sums can hold.
constexpr std::size_t most_blocks = std::size_t{1} << KFRT_BLOCK_BITS;
constexpr Slot most_slots = Slot{1} << (32 - KFRT_BLOCK_BITS);

bool is_polygamma(const ir::Node& node) { return node.op == Op::psi_re || node.op == Op::psi_im; }

class Planner {
 public:
  explicit Planner(const ir::Program& program)
      : program_(program), graph_(program.graph), live_(program.live_nodes()) {}

  Plan run(bool may_use_heap) && {
    check_lowered();
    plan_.single = schedule(graph_, program_.roots(&ir::Output::single)).order;
    interleave(graph_, plan_.single, single_overlap);
    plan_.batch = cut_into_segments(graph_, program_.roots(&ir::Output::value));
    const std::vector<NodeId> coefficients = place_coefficients();
    place_constants(coefficients);
    place_spin_stage();
    for (const NodeId id : coefficients) plan_.coefficients.push_back(plan_.work_slot.at(id));
    plan_.lookups = plan_lookups(program_, coefficients.size());
    if (plan_.lookups.slices.empty() &&
        std::all_of(coefficients.begin(), coefficients.end(),
                    [&](NodeId id) { return graph_[id].op == Op::number; })) {
      plan_.constant_spin = {4, 0, 0, 0};
      for (const Slot slot : plan_.coefficients)
        plan_.constant_spin.push_back(plan_.constants[slot]);
    }
    fit_into_stack(may_use_heap);
    return std::move(plan_);
  }

 private:
  void fit_into_stack(bool may_use_heap) {
    // The rest of 128 kB is for what the compiler spills, and for the caller.
    constexpr std::size_t most_doubles = 10240;
    // A row of the widest block, and three pointers.
    constexpr std::size_t per_array = 8 * vectors_per_block + 3;
    const std::size_t arrays = program_.inputs.size() + program_.outputs.size();
    plan_.is_large = plan_.light_spin_size() + plan_.work_size + arrays > most_doubles ||
                     plan_.batch.tile * plan_.batch.carry_size + per_array * arrays > most_doubles;
    const std::vector<NodeId> roots = program_.roots(&ir::Output::single);
    plan_.uses_heap = plan_.is_large && may_use_heap;
    plan_.single_parts = plan_.uses_heap
                             ? cut_into_parts(graph_, plan_.single, roots)
                             : Segments{.nodes = {plan_.single},
                                        .output_segment = std::vector<std::size_t>(roots.size())};
  }

  /// A shift is only ever a term of a table, and all have one base.
  bool has_stray_shift(const ir::Node& node) {
    if (node.op == Op::shift && !base_) base_ = node.operands[0];
    if (node.op == Op::shift && base_ != node.operands[0]) return true;
    return node.op != Op::table &&
           std::any_of(node.operands.begin(), node.operands.end(),
                       [&](NodeId operand) { return graph_[operand].op == Op::shift; });
  }

  void check_lowered() {
    for (const NodeId id : live_) {
      const ir::Node& node = graph_[id];
      const bool is_early = node.stage != Stage::point;
      if (node.op == Op::sum || node.op == Op::product || (node.op == Op::table && !is_early) ||
          (node.stage == Stage::constant && node.op != Op::number && node.op != Op::lanes) ||
          (is_early && node.is_packed && node.op != Op::lanes) ||
          (is_early && node.op == Op::lane) || has_stray_shift(node)) {
        throw std::invalid_argument(
            "code generation needs a program that has been through ir::optimise");
      }
    }
  }

  /// Packed values come first, so that all are aligned, and in the order that they are read.
  std::vector<NodeId> place_coefficients() {
    std::vector<NodeId> needed;
    const auto add_operands = [&](const std::vector<NodeId>& order) {
      for (const NodeId id : order)
        needed.insert(needed.end(), graph_[id].operands.begin(), graph_[id].operands.end());
    };
    add_operands(plan_.single);
    for (const auto& segment : plan_.batch.nodes) add_operands(segment);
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
    std::vector<bool> is_awaited(graph_.size());
    std::vector<NodeId> scalars;
    std::map<int, std::size_t> terms_at;
    for (const NodeId id : live_) {
      const ir::Node& node = graph_[id];
      if (node.stage != Stage::spin || node.is_packed) continue;
      if (is_polygamma(node)) sweeps_[node.operands].push_back(id);
      for (const NodeId operand : node.operands) {
        table_depth[id] = std::max(table_depth[id], table_depth[operand]);
        depth[id] = std::max(depth[id], depth[operand] + 1);
        is_awaited[operand] = true;
      }
      if (node.op == Op::table) terms_at[++table_depth[id]] += node.operands.size();
      if (node.op != Op::shift) scalars.push_back(id);
    }
    int largest = 0;
    for (const auto& [level, terms] : terms_at) {
      if (largest == 0 || terms > terms_at.at(largest)) largest = level;
    }
    std::map<std::pair<int, int>, std::vector<NodeId>> levels;
    for (const NodeId id : scalars) {
      if (graph_[id].op != Op::table) {
        levels[{table_depth[id], depth[id]}].push_back(id);
      } else {
        // A row that nothing waits for has the most partners in the largest table.
        levels[{std::max(table_depth[id], is_awaited[id] ? 0 : largest), singular[id] ? -1 : -2}]
            .push_back(id);
      }
    }
    for (auto& [level, nodes] : levels) {
      if (level.second < 0) {
        const std::vector<RowBlock> blocks = block_rows(graph_, nodes);
        for (std::size_t i = 0; i < blocks.size(); i += most_blocks)
          place_sums(std::span(blocks).subspan(i, std::min(most_blocks, blocks.size() - i)));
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
    } else if (node.op == Op::spline) {
      place_channel(id);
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

  void place_channel(NodeId id) {
    auto step = std::find_if(lookups_.begin(), lookups_.end(), [&](const LookupStep& earlier) {
      return share_a_lookup(graph_, earlier.node, id);
    });
    if (step == lookups_.end()) {
      step = lookups_.insert(step, {plan_.work_size, id});
      plan_.steps.emplace_back(*step);
      plan_.work_size += ir::most_spline_channels;
    }
    plan_.work_slot[id] = step->first + ir::channel_of(graph_[id]);
  }

  Slot product_of(Slot left, Slot right) {
    if (plan_.steps.empty() || !std::holds_alternative<ProductsStep>(plan_.steps.back())) {
      plan_.steps.emplace_back(ProductsStep{plan_.work_size, {}});
    }
    auto& pairs = std::get<ProductsStep>(plan_.steps.back()).pairs;
    pairs.insert(pairs.end(), {left, right});
    return plan_.work_size++;
  }

  void place_product(NodeId id) {
    const auto& operands = graph_[id].operands;
    plan_.work_slot[id] =
        product_of(plan_.work_slot.at(operands[0]), plan_.work_slot.at(operands[1]));
  }

  /// The slot of column * base^exponent.
  Slot shifted_slot(NodeId column, int exponent) {
    if (exponent == 0) return plan_.work_slot.at(column);
    const auto [slot, is_new] = shifted_slots_.try_emplace({column, exponent});
    if (is_new) {
      // The base's own powers are the shifts of the base.
      const int own = column == base_ ? exponent / 2 : 0;
      slot->second =
          product_of(shifted_slot(column, own), shifted_slot(*base_, exponent - own - 1));
    }
    return slot->second;
  }

  void place_sums(std::span<const RowBlock> blocks) {
    const std::vector<Strip> strips = cut_into_strips(graph_, blocks);
    SumsStep step{0, base_ ? plan_.work_slot.at(*base_) : 0, blocks.size()};
    for (auto next = strips.begin(); next != strips.end();) {
      // The first strip of a group is its longest. Zeros fill the others, and a short last group.
      const auto first = next;
      const std::size_t length = first->weights.size();
      const std::size_t start = step.weights.size();
      step.shapes.push_back(static_cast<std::uint32_t>(2 * length + first->stride - 1));
      step.weights.resize(start + length * KFRT_GROUP * ir::lane_count);
      for (std::size_t i = 0; i < KFRT_GROUP; ++i) {
        if (next == strips.end() || next->stride != first->stride) {
          step.places.push_back(step.places.back());
          continue;
        }
        const Strip& strip = *next++;
        step.places.push_back(shifted_slot(strip.column, strip.lowest) << KFRT_BLOCK_BITS |
                              static_cast<Slot>(strip.block));
        for (std::size_t k = 0; k < strip.weights.size(); ++k) {
          std::copy_n(strip.weights[k].begin(), ir::lane_count,
                      &step.weights[start + ((length - 1 - k) * KFRT_GROUP + i) * ir::lane_count]);
        }
      }
    }
    if (plan_.work_size > most_slots) throw InputError("the spin stage is too large to compile");

    // Aligned, no block's sums lie across two lines of the cache.
    step.first = plan_.work_size = (plan_.work_size + 3) / ir::lane_count * ir::lane_count;
    for (const RowBlock& block : blocks) {
      for (std::size_t lane = 0; lane < block.rows.size(); ++lane)
        plan_.work_slot[block.rows[lane]] = static_cast<Slot>(plan_.work_size + lane);
      plan_.work_size += ir::lane_count;
    }
    plan_.steps.emplace_back(std::move(step));
  }

  const ir::Program& program_;
  const ir::Graph& graph_;
  std::vector<NodeId> live_;
  /// The polygammas of each pair of arguments, which one sweep makes.
  std::map<std::vector<NodeId>, std::vector<NodeId>> sweeps_;
  std::vector<LookupStep> lookups_;
  std::optional<NodeId> base_;
  std::map<std::pair<NodeId, int>, Slot> shifted_slots_;
  Plan plan_;
};

}  // namespace

Plan make_plan(const ir::Program& program, bool may_use_heap) {
  return Planner(program).run(may_use_heap);
}

std::pair<double, double> open_bounds(const ir::Input& input) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  if (input.fixed || input.domain == ir::Domain::unit) {
    return {std::nextafter(input.fixed.value_or(input.least.value_or(-1)), -infinity),
            std::nextafter(input.fixed.value_or(1), infinity)};
  }
  if (input.least) return {std::nextafter(*input.least, -infinity), infinity};
  return {input.domain == ir::Domain::positive ? 0 : -infinity, infinity};
}

}  // namespace kerrflux::codegen
