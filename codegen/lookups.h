#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "kerrflux/ir/program.h"

/// A program's splines, in the layout of prelude/spline.h.
namespace kerrflux::codegen {

/// The arrays of a kfrt_axis, for one derivative.
struct AxisWeights {
  double low;
  double high;
  double scale;
  std::vector<std::uint32_t> buckets;
  std::vector<double> cells;
};

/// A spline's coefficients, padded to four channels, and to eight places along each axis.
struct PaddedSpline {
  /// The spline's name and a digest of the data, so that only equal tables link as one.
  std::string symbol;
  std::vector<std::size_t> strides;
  std::vector<double> data;
};

/// One kfrt_lookup: all the channels of a spline, at one set of operands.
struct Lookup {
  std::size_t spline;
  /// For each axis, an index into Lookups::axes.
  std::vector<std::size_t> axes;
  /// The operands that kfrt_look_up takes: all but one that is sliced.
  std::vector<ir::NodeId> arguments;
  std::size_t head = 0;
  std::size_t slice = 0;
};

/// A call of kfrt_slice. Lookups that differ only in the later axes share one.
struct Slice {
  std::size_t lookup;
  ir::NodeId argument;
};

struct Lookups {
  std::vector<PaddedSpline> splines;
  std::vector<AxisWeights> axes;
  std::vector<Lookup> calls;
  std::vector<Slice> slices;
  /// For each spline node, an index into `calls`.
  std::unordered_map<ir::NodeId, std::size_t> call_of;
  /// Where the slices' heads end among a spin's coefficients, and where the slices themselves do.
  std::size_t heads_end = 0;
  std::size_t slices_end = 0;

  bool empty() const { return calls.empty(); }
};

/// The slices go after that many coefficients.
Lookups plan_lookups(const ir::Program& program, std::size_t coefficients);

/// Whether two nodes are channels of one lookup.
bool share_a_lookup(const ir::Graph& graph, ir::NodeId one, ir::NodeId other);

}  // namespace kerrflux::codegen
