#include "kerrflux/codegen/c/lookups.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "kerrflux/codegen/c/literals.h"

namespace kerrflux::codegen {
namespace {

std::string descriptor(const Lookups& lookups, std::size_t index,
                       const std::vector<std::string>& symbols) {
  const Lookup& call = lookups.calls[index];
  const PaddedSpline& spline = lookups.splines[call.spline];
  std::vector<std::string> axes(ir::most_spline_axes, "{0, 0, 0, 0, NULL, NULL}");
  for (std::size_t i = 0; i < call.axes.size(); ++i) {
    const AxisWeights& axis = lookups.axes[call.axes[i]];
    axes[i] =
        fmt::format("{{{0}, {1}, {2}, {3}, kfrt_buckets_{4}, kfrt_cells_{4}}}", c_literal(axis.low),
                    c_literal(axis.high), c_literal(axis.scale), spline.strides[i], call.axes[i]);
  }
  return fmt::format(
      "KFRT_STATIC const kfrt_lookup kfrt_lookup_{} = {{{}, {}, {}, {}, {{\n  {}}}}};\n\n", index,
      call.axes.size(), call.head, call.slice, symbols[call.spline], fmt::join(axes, ",\n  "));
}

}  // namespace

std::string c_lookups(const Plan& plan, const EmitOptions& options) {
  const Lookups& lookups = plan.lookups;
  const auto largest = std::max_element(
      lookups.splines.begin(), lookups.splines.end(),
      [](const auto& left, const auto& right) { return left.data.size() < right.data.size(); });
  std::string text;
  std::vector<std::string> symbols;
  for (const PaddedSpline& spline : lookups.splines) {
    const bool is_shared = &spline == &*largest && !options.tables_of.empty();
    symbols.push_back((is_shared ? options.tables_of : "kfrt") + "_" + spline.symbol);
    const std::string array =
        fmt::format("const double {}[{}]", symbols.back(), spline.data.size());
    text += is_shared ? fmt::format("KFRT_IMPORTED {};\n\n", array)
                      : fmt::format("KFRT_EXPORTED {} KFRT_ALIGNED = {};\n\n", array,
                                    c_initialiser(spline.data));
  }
  for (std::size_t i = 0; i < lookups.axes.size(); ++i) {
    text += c_array(fmt::format("kfrt_buckets_{}", i), lookups.axes[i].buckets);
    text += c_array(fmt::format("kfrt_cells_{}", i), lookups.axes[i].cells);
  }
  for (std::size_t i = 0; i < lookups.calls.size(); ++i) text += descriptor(lookups, i, symbols);
  if (lookups.slices.empty()) return text;
  std::vector<std::string> calls;
  calls.reserve(lookups.slices.size());
  for (const Slice& slice : lookups.slices) {
    calls.push_back(fmt::format("kfrt_slice(&kfrt_lookup_{}, c[{}], fill, c)", slice.lookup,
                                plan.coefficient_slot.at(slice.argument)));
  }
  return text +
         fmt::format("KFRT_STATIC int kfrt_slices(int fill, double *c) {{\n  return {};\n}}\n\n",
                     fmt::join(calls, " &&\n         "));
}

}  // namespace kerrflux::codegen
