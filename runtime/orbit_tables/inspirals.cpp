#include "kerrflux/runtime/orbit_tables/inspirals.h"

#include <algorithm>

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/columns.h"
#include "kerrflux/runtime/inspiral/notices.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

/// Inspirals that are held at once.
constexpr std::size_t inspirals_at_once = 1024;

}  // namespace

void write_inspiral(const Inspiral& inspiral, const Masses& masses, const InspiralLayout& layout,
                    const OutputOptions& output) {
  const evolution::Trajectory& trajectory = inspiral.trajectory();
  const OrbitFamily& family = *trajectory.course.family;
  Names names = evolution::path_columns(family) + family.constants;
  for (const std::string& name : layout.frequencies ? evolution::motion_columns(family) : Names()) {
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  const evolution::Columns columns(trajectory.course, names);
  const std::size_t width = names.size();
  std::optional<InspiralDerivatives> derivatives;
  if (layout.derivatives) {
    for (const std::string& parameter : derivatives.emplace(inspiral, masses).parameters()) {
      for (const std::string& name : evolution::varying_columns(family))
        names.push_back(message("d{}_d{}", name, parameter));
    }
  }
  const ResultFormat format(format_name(output, "table"), names, 0, false, table_digits);
  ResultFile file(output.output, format);
  const std::size_t count = layout.samples.value_or(trajectory.moments.size());
  std::string text;
  std::vector<double> row(names.size());
  for (std::size_t i = 0; i < count; ++i) {
    const double share = static_cast<double>(i) / static_cast<double>(count - 1);
    const evolution::Moment moment = layout.samples && i > 0
                                         ? trajectory.at(trajectory.moments.back().t * share)
                                         : trajectory.moments[i];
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
                        double phase_limit, int jobs) {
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
    evolution::Columns(trajectory.course, at_end).fill(trajectory.moments.back(), end);
    *end /= evolution::time_unit(source.masses());
    values.back() = outcome.inspiral->phase_error().total();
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
