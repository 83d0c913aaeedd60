#pragma once

#include "kerrflux/runtime/inspiral/source.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"

/// Inspirals as tables.
namespace kerrflux::tables {

struct InspiralLayout {
  /// Rows that are evenly spaced in time, in place of the integrator's steps.
  std::optional<std::size_t> samples = {};
  bool frequencies = false;
  bool derivatives = false;
  /// Rows only where the inspiral crosses a resonance, with a last column for its ratio.
  bool resonances = false;
};

/// Writes one inspiral, with a row for each time.
void write_inspiral(const Inspiral& inspiral, const Masses& masses, const InspiralLayout& layout,
                    const OutputOptions& output);

/// Writes the end of the inspiral of each row. `inputs` are the values of a source that come from
/// columns or from flags, and `common` has any others. The model's parameters are inputs too. An
/// input whose usual value is NaN may be absent. The last argument adds the time at which each
/// resonance is first crossed.
void tabulate_inspirals(const InspiralModel& model, Tabulation& tabulation,
                        std::vector<ir::Input> inputs, const evolution::Source& common,
                        double phase_limit, int jobs, bool lists_resonances = false);

}  // namespace kerrflux::tables
