#pragma once

#include <cstdint>
#include <unordered_map>
#include <variant>
#include <vector>

#include "kerrflux/codegen/lookups.h"
#include "kerrflux/codegen/segments.h"
#include "kerrflux/ir/program.h"

namespace kerrflux::codegen {

/// An index into the spin stage's array of working values, or into the coefficients.
using Slot = std::uint32_t;

/// Each step of the spin stage fills the working slots from `first` on.
struct ScalarStep {
  Slot first;
  ir::NodeId node;
};

struct PolygammaStep {
  Slot first;
  int order;
  Slot y;
  Slot k;
};

/// The four channels of a spline that depends on the spin alone; `node` is any of them.
struct LookupStep {
  Slot first;
  ir::NodeId node;
};

/// The arrays of this step and the next are those of kfrt_products and kfrt_sums.
struct ProductsStep {
  Slot first;
  std::vector<Slot> pairs;
};

struct SumsStep {
  Slot first;
  Slot base;
  std::size_t blocks;
  std::vector<std::uint32_t> shapes = {};
  std::vector<std::uint32_t> places = {};
  std::vector<double> weights = {};
};

using Step = std::variant<ScalarStep, PolygammaStep, ProductsStep, SumsStep, LookupStep>;

/// All that the two back ends have in common: the order of work, and the place of each value.
struct Plan {
  /// The first working slots. The spin inputs follow.
  std::vector<double> constants;
  std::vector<Step> steps;
  Slot work_size = 0;
  std::unordered_map<ir::NodeId, Slot> work_slot;

  /// For each coefficient of the point stage, the working slot that it is copied from.
  std::vector<Slot> coefficients;
  /// A packed node has `lane_count` coefficients in a row.
  std::unordered_map<ir::NodeId, Slot> coefficient_slot;

  /// The nodes of the point stage, in the order to emit them.
  std::vector<ir::NodeId> single;
  Segments batch;

  /// Its working arrays would not leave a call within 128 kB of stack.
  bool is_large = false;
  /// They then come from malloc, if that is allowed.
  bool uses_heap = false;
  /// `single`, in one part unless the plan uses the heap. The outputs of a point are followed by
  /// `lane_count` doubles for each value that is carried.
  Segments single_parts;

  Lookups lookups;

  /// If no coefficient depends on the spin, the one spin that there is; otherwise empty.
  std::vector<double> constant_spin;

  /// Doubles in a spin: the coefficients, the slices, and the room that kfrt_place_coefficients
  /// needs.
  std::size_t spin_size() const { return lookups.slices_end + 4; }
  /// The same for a spin whose slices are not filled.
  std::size_t light_spin_size() const { return lookups.heads_end + 4; }
  /// Where a carried value waits among the results of a point, and the doubles in those.
  std::size_t carry_place(ir::NodeId id) const {
    return batch.output_segment.size() + ir::lane_count * single_parts.carry_slot.at(id);
  }
  std::size_t results_size() const {
    return batch.output_segment.size() + ir::lane_count * single_parts.carry_size;
  }
};

/// The program must have been through all the passes.
Plan make_plan(const ir::Program& program, bool may_use_heap = false);

/// The ends of the open interval that holds just the doubles an input accepts.
std::pair<double, double> open_bounds(const ir::Input& input);

/// How many vectors a block of the batch has in flight. They share each load of a coefficient and
/// hide each other's latency; a fourth makes x86-64's sixteen registers spill.
constexpr int vectors_per_block = 3;

}  // namespace kerrflux::codegen
