#include "kerrflux/codegen/lookups.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <limits>
#include <map>
#include <tuple>

#include "kerrflux/codegen/prelude/spline.h"

namespace kerrflux::codegen {
namespace {

using ir::NodeId;

constexpr std::size_t window = ir::most_spline_degree + 1;
/// With this many for each cell, few arguments have to step on from their bucket's cell.
constexpr std::size_t buckets_per_cell = 32;
/// In doubles. A slice lives in a spin, which callers keep on their stacks.
constexpr std::size_t most_sliced = std::size_t{1} << 18;

std::size_t padded_size(const ir::SplineAxis& axis) { return std::max(axis.size(), window); }

AxisWeights weights_of(const ir::SplineAxis& axis, int derivative) {
  const std::size_t buckets = buckets_per_cell * axis.cells();
  const double low = axis.breaks.front();
  const double high = axis.breaks.back();
  AxisWeights weights{low, high, static_cast<double>(buckets) / (high - low)};
  for (std::size_t i = 0; i <= buckets; ++i) {
    // Rounding may send an argument that is just short of a bucket into it.
    const double start = low + (static_cast<double>(i) - 0.01) / weights.scale;
    const double before = std::nextafter(start, -std::numeric_limits<double>::infinity());
    weights.buckets.push_back(static_cast<std::uint32_t>(axis.cell_of(before) * KFRT_CELL));
  }
  weights.cells.resize(axis.cells() * KFRT_CELL);
  for (std::size_t cell = 0; cell < axis.cells(); ++cell) {
    const std::size_t first = std::min(cell, padded_size(axis) - window);
    double* record = &weights.cells[cell * KFRT_CELL];
    record[0] = axis.breaks[cell];
    record[1] = cell + 1 < axis.cells() ? axis.breaks[cell + 1] : HUGE_VAL;
    record[2] = static_cast<double>(first);
    double* column = record + 4 + cell - first;
    for (const std::vector<Rational>& powers : axis.polynomials(cell, derivative)) {
      for (std::size_t k = 0; k < powers.size(); ++k) column[k * window] = powers[k].to_double();
      ++column;
    }
  }
  return weights;
}

PaddedSpline padded(const ir::Spline& spline) {
  PaddedSpline result{{}, std::vector<std::size_t>(spline.axes.size())};
  std::size_t size = ir::most_spline_channels;
  for (std::size_t axis = spline.axes.size(); axis-- > 0;) {
    result.strides[axis] = size;
    size *= padded_size(spline.axes[axis]);
  }
  result.data.resize(size);
  for (std::size_t from = 0; from < spline.coefficients.size(); from += spline.channels) {
    std::size_t to = 0;
    for (std::size_t axis = 0; axis < spline.axes.size(); ++axis)
      to += from / spline.stride(axis) % spline.axes[axis].size() * result.strides[axis];
    std::copy_n(&spline.coefficients[from], spline.channels, &result.data[to]);
  }
  std::size_t digest = 0;
  for (const double value : result.data)
    digest = hash_combine(digest + 1, std::bit_cast<std::uint64_t>(value));
  result.symbol = fmt::format("spline_{}_{:016x}", spline.name, digest);
  return result;
}

}  // namespace

Lookups plan_lookups(const ir::Program& program, std::size_t coefficients) {
  const ir::Graph& graph = program.graph;
  Lookups lookups;
  std::map<const ir::Spline*, std::size_t> splines;
  std::map<std::pair<const ir::SplineAxis*, int>, std::size_t> axes;
  std::map<std::tuple<std::size_t, std::vector<NodeId>, std::vector<int>>, std::size_t> calls;
  std::map<std::tuple<std::size_t, NodeId, int>, std::pair<std::size_t, std::size_t>> places;
  std::size_t next_head = (coefficients + ir::lane_count - 1) / ir::lane_count * ir::lane_count;
  std::size_t sliced = 0;
  for (const NodeId id : program.live_nodes()) {
    const ir::Node& node = graph[id];
    if (node.op != ir::Op::spline) continue;
    const ir::Spline& spline = *graph.spline_of(node);
    if (splines.emplace(&spline, splines.size()).second) lookups.splines.push_back(padded(spline));
    Lookup call{splines.at(&spline), {}, node.operands};
    const auto [found, is_new] =
        calls.try_emplace({call.spline, node.operands, node.exponents}, calls.size());
    lookups.call_of[id] = found->second;
    if (!is_new) continue;
    for (std::size_t i = 0; i < spline.axes.size(); ++i) {
      const auto [axis, is_fresh] =
          axes.try_emplace({&spline.axes[i], node.exponents[i]}, axes.size());
      if (is_fresh) lookups.axes.push_back(weights_of(spline.axes[i], node.exponents[i]));
      call.axes.push_back(axis->second);
    }
    const std::size_t length = lookups.splines[call.spline].strides[0];
    const std::tuple key = {call.spline, node.operands[0], node.exponents[0]};
    if (node.stage == ir::Stage::point && graph[node.operands[0]].stage != ir::Stage::point &&
        (places.contains(key) || sliced + length <= most_sliced)) {
      if (places.try_emplace(key, next_head, sliced).second) {
        lookups.slices.push_back({found->second, node.operands[0]});
        next_head += KFRT_HEAD;
        sliced += length;
      }
      std::tie(call.head, call.slice) = places.at(key);
      call.arguments.erase(call.arguments.begin());
    }
    lookups.calls.push_back(std::move(call));
  }
  for (Lookup& call : lookups.calls) call.slice += call.head != 0 ? next_head : 0;
  lookups.heads_end = lookups.slices.empty() ? coefficients : next_head;
  lookups.slices_end = lookups.heads_end + sliced;
  return lookups;
}

bool share_a_lookup(const ir::Graph& graph, NodeId one, NodeId other) {
  const ir::Node& left = graph[one];
  const ir::Node& right = graph[other];
  return left.op == ir::Op::spline && right.op == ir::Op::spline &&
         graph.spline_of(left) == graph.spline_of(right) && left.operands == right.operands &&
         left.exponents == right.exponents;
}

}  // namespace kerrflux::codegen
