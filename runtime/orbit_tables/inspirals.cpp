#include "kerrflux/runtime/orbit_tables/inspirals.h"

#include <algorithm>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/columns.h"
#include "kerrflux/runtime/inspiral/notices.h"
#include "kerrflux/runtime/inspiral/resonances.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

/// Inspirals that are held at once.
constexpr std::size_t inspirals_at_once = 1024;

/// Leaves the time of one that is not crossed as it is.
void put_resonances(const evolution::Trajectory& trajectory, double unit, double* times) {
  const std::vector<evolution::ResonantMoment> crossings = evolution::resonances(trajectory);
  for (const evolution::FrequencyRatio ratio : evolution::listed_resonances) {
    const auto first = std::ranges::find(crossings, ratio.value(),
                                         [](const auto& one) { return one.ratio.value(); });
    if (first != crossings.end()) *times = first->moment.t / unit;
    ++times;
  }
}

}  // namespace

void write_inspiral(const Inspiral& inspiral, const Masses& masses, const InspiralLayout& layout,
                    const OutputOptions& output) {
  const evolution::Trajectory& trajectory = inspiral.trajectory();
  const OrbitFamily& family = *trajectory.course.family;
  Names names = evolution::path_columns(family) + family.constants;
  for (const std::string& name : layout.frequencies ? evolution::motion_columns(family) : Names()) {
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  const evolution::Columns columns(inspiral, names);
  const std::size_t width = names.size();
  std::optional<InspiralDerivatives> derivatives;
  if (layout.derivatives) {
    for (const std::string& parameter : derivatives.emplace(inspiral, masses).parameters()) {
      for (const std::string& name : evolution::varying_columns(family))
        names.push_back(message("d{}_d{}", name, parameter));
    }
  }
  std::vector<evolution::ResonantMoment> crossings;
  if (layout.resonances) {
    crossings = evolution::resonances(trajectory);
    names.emplace_back("resonance");
  }
  const ResultFormat format(format_name(output, "table"), names, 0, false, table_digits);
  ResultFile file(output.output, format);
  const std::size_t count =
      layout.resonances ? crossings.size() : layout.samples.value_or(trajectory.moments.size());
  const auto moment_of = [&](std::size_t i) {
    if (layout.resonances) return crossings[i].moment;
    const double share = static_cast<double>(i) / static_cast<double>(count - 1);
    return layout.samples && i > 0 ? trajectory.at(trajectory.moments.back().t * share)
                                   : trajectory.moments[i];
  };
  std::string text;
  std::vector<double> row(names.size());
  for (std::size_t i = 0; i < count; ++i) {
    const evolution::Moment moment = moment_of(i);
    if (layout.resonances) row.back() = crossings[i].ratio.value();
    columns.fill(moment, row.data());
    row[0] /= evolution::time_unit(masses);
    if (derivatives) std::ranges::copy(derivatives->row_at(moment.t), row.data() + width);
    format.add_row(row, text);
    if (text.size() > 1U << 16U || i + 1 == count) file.write(std::exchange(text, {}));
  }
  file.commit();
}

void tabulate_inspirals(const InspiralModel& model, Tabulation& tabulation,
                        std::vector<ir::Input> inputs, const evolution::Source& common,
                        double phase_limit, int jobs, bool lists_resonances) {
  const std::size_t first_parameter = inputs.size();
  for (const ir::Input& parameter : model.parameters()) {
    if (std::ranges::count(inputs, parameter.name, &ir::Input::name) != 0) {
      throw InputError(message("a table has its own column {}; rename that parameter of the model",
                               parameter.name));
    }
    inputs.push_back(parameter);
  }
  const OrbitFamily& family = *model.description().family;
  const Names at_end = Names{"t"} + evolution::varying_columns(family);
  Names outputs = at_end + Names{"phase_error"};
  for (std::size_t i = 1; i <= family.coordinates.size(); ++i) outputs[i] += "_end";
  for (const auto [radial, polar] : evolution::listed_resonances) {
    if (lists_resonances) outputs.push_back(message("t_{}_{}", radial, polar));
  }
  const bool finds_p = common["plunge_in"].has_value();
  if (finds_p) outputs.insert(outputs.begin(), "p");

  const auto source_of = [&](const Rows& rows, std::size_t row) {
    evolution::Source source = common;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      if (const double value = rows.columns[i][row]; !std::isnan(value))
        (i < first_parameter ? source.values : source.parameters)[inputs[i].name] = value;
    }
    return source;
  };
  const auto results = [&](const InspiralModel::Outcome& outcome, const evolution::Source& source,
                           Warnings& warnings, std::size_t line) {
    using Kind = evolution::Notice::Kind;
    const auto notices =
        outcome.inspiral
            ? evolution::notices(model, *outcome.inspiral, source, Spelling::flags, phase_limit)
            : std::vector{evolution::Notice{Kind::stall, outcome.refusal}};
    for (const evolution::Notice& notice : notices) {
      warnings.add(static_cast<std::size_t>(notice.kind), line, [&] {
        return (notice.kind == Kind::stall ? "where there is no inspiral, so the results are NaN: "
                                           : "where the result is in doubt: ") +
               notice.text;
      });
    }
    std::vector<double> values(outputs.size(), std::nan(""));
    if (!outcome.inspiral || outcome.inspiral->end() == Inspiral::End::stalled) return values;
    const evolution::Trajectory& trajectory = outcome.inspiral->trajectory();
    values[0] = trajectory.course.p;
    double* end = values.data() + (finds_p ? 1 : 0);
    evolution::Columns(*outcome.inspiral, at_end).fill(trajectory.moments.back(), end);
    *end /= evolution::time_unit(source.masses());
    end[at_end.size()] = outcome.inspiral->phase_error().total();
    if (lists_resonances)
      put_resonances(trajectory, evolution::time_unit(source.masses()), end + at_end.size() + 1);
    return values;
  };
  const auto work = [&](Rows& rows, const ResultFormat& format) {
    if (const auto first = rows.lines.empty() ? evolution::Source() : source_of(rows, 0);
        first["backward"].value_or(0) != 0 && !first["time"] && !first["to_p"])
      throw InputError(
          "a backward inspiral has no end of its own: give time or to_p, as a flag or a column");
    for (std::size_t row = 0; row < rows.lines.size();) {
      std::vector<evolution::Source> sources;
      while (sources.size() < std::min(inspirals_at_once, rows.lines.size() - row))
        sources.push_back(source_of(rows, row + sources.size()));
      const auto outcomes = evolution::evolve_all(model, sources, jobs);
      for (std::size_t i = 0; i < sources.size(); ++i, ++row) {
        std::vector<double> values;
        for (const std::vector<double>& column : rows.columns) values.push_back(column[row]);
        for (const double value : results(outcomes[i], sources[i], rows.warnings, rows.lines[row]))
          values.push_back(value);
        format.add_row(values, rows.text);
      }
    }
  };
  const auto own = std::span(inputs).first(first_parameter);
  const bool has_mass = std::ranges::count(own, "mass", &ir::Input::name) != 0;
  for (const auto& [name, unit] : {std::pair{"time", has_mass ? "yr" : "M"},
                                   {"to_p", "M"},
                                   {"mass", "Msun"},
                                   {"small_mass", "Msun"}}) {
    if (std::ranges::count(own, name, &ir::Input::name) != 0) tabulation.set_unit(name, unit);
  }
  tabulation.check_flags(inputs);
  tabulation.run(inputs, outputs, table_digits, work, Tabulation::Portion::all_rows);
}

}  // namespace kerrflux::tables
