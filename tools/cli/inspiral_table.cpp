#include <algorithm>
#include <cmath>

#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/inspiral.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

using namespace tables;

class InspiralTable {
 public:
  explicit InspiralTable(const InspiralCommand& arguments)
      : arguments_(arguments),
        model_(request_of(arguments)),
        limit_(phase_limit(arguments)),
        by_Y_(arguments.by_Y || named_values(arguments.values).contains("Y")) {
    if (by_Y_ && arguments.plunge_in) throw InputError("with --plunge-in, a table needs x, not Y");
    const auto add = [&](const char* name, ir::Domain domain) {
      inputs_.push_back({name, ir::Stage::point, domain});
    };
    add("a", ir::Domain::unit);
    if (!arguments.plunge_in) add("p", ir::Domain::positive);
    add(by_Y_ ? "Y" : "x", ir::Domain::unit);
    if (arguments.mass || arguments.by_mass) add("mass", ir::Domain::positive);
    add(arguments.small_mass || (arguments.by_mass && !arguments.mass_ratio) ? "small_mass"
                                                                             : "mass_ratio",
        ir::Domain::positive);
    first_parameter_ = inputs_.size();
    for (const ir::Input& parameter : model_.parameters()) {
      if (std::ranges::count(inputs_, parameter.name, &ir::Input::name) != 0) {
        throw InputError(message(
            "a table has its own column {}; rename that parameter of the model", parameter.name));
      }
      inputs_.push_back(parameter);
    }
  }

  const std::vector<ir::Input>& inputs() const { return inputs_; }

  std::vector<std::string> outputs() const {
    std::vector<std::string> names = {"t",         "p_end",    "x_end",      "Phi_phi",
                                      "Phi_theta", "Phi_prec", "phase_error"};
    if (arguments_.plunge_in) names.insert(names.begin(), "p");
    return names;
  }

  void work(Rows& rows, const ResultFormat& format) const {
    for (std::size_t first = 0; first < rows.lines.size(); first += block) {
      std::vector<InspiralModel::Source> sources;
      for (std::size_t row = first; row < std::min(first + block, rows.lines.size()); ++row)
        sources.push_back(source_of(rows, row));
      std::size_t row = first;
      for (const auto& outcome : model_.evolve_all(sources, arguments_.jobs))
        format.add_row(results(outcome, rows, row++), rows.text);
    }
  }

 private:
  /// Inspirals that are held at once.
  static constexpr std::size_t block = 1024;
  enum Warning : std::uint8_t { no_inspiral, other_model, large_error, large_rate_error };

  std::optional<double> value(const Rows& rows, std::size_t row, std::string_view name) const {
    for (std::size_t i = 0; i < first_parameter_; ++i) {
      if (inputs_[i].name == name) return rows.columns[i][row];
    }
    return std::nullopt;
  }

  Masses masses_of(const Rows& rows, std::size_t row) const {
    return {value(rows, row, "mass"), value(rows, row, "small_mass")};
  }

  InspiralModel::Source source_of(const Rows& rows, std::size_t row) const {
    const auto given = [&](std::string_view name) { return value(rows, row, name).value_or(0); };
    InspiralModel::Source source{options_of(arguments_, masses_of(rows, row), given("mass_ratio"))};
    source.options.a = given("a");
    source.options.p = given("p");
    source.options.x = by_Y_ ? kerrflux_x_from_Y(given("a"), given("p"), given("Y")) : given("x");
    for (std::size_t i = first_parameter_; i < inputs_.size(); ++i)
      source.parameters[inputs_[i].name] = rows.columns[i][row];
    return source;
  }

  std::vector<double> results(const InspiralModel::Outcome& outcome, Rows& rows,
                              std::size_t row) const {
    std::vector<double> values;
    for (const std::vector<double>& column : rows.columns) values.push_back(column[row]);
    const auto warn_of = [&](Warning kind, const std::string& text) {
      rows.warnings.add(kind, rows.lines[row], [&] { return text; });
    };
    if (!outcome.inspiral || outcome.inspiral->end() == Inspiral::End::stalled) {
      warn_of(no_inspiral, "where there is no inspiral, and give NaN: " +
                               (outcome.inspiral ? "the model stalls" : outcome.refusal));
      values.resize(inputs_.size() + outputs().size(), std::nan(""));
      return values;
    }
    const Inspiral& inspiral = *outcome.inspiral;
    const double error = inspiral.phase_error().total();
    if (const auto change = model_.change_of_model(inspiral, Spelling::flags); !change.empty())
      warn_of(other_model, "where the model changes: " + change);
    if (error > limit_) {
      warn_of(large_error, "where the phases are in doubt: " +
                               model_.warnings(inspiral, Spelling::flags, limit_).back());
    }
    if (arguments_.error_limit && inspiral.first_doubt())
      warn_of(large_rate_error, "where the estimated error of pdot passes --error-limit");
    if (arguments_.plunge_in) values.push_back(inspiral.options().p);
    const InspiralState& end = inspiral.states().back();
    values.insert(values.end(), {end.t / time_unit(masses_of(rows, row)), end.p, end.x, end.Phi_phi,
                                 end.Phi_theta, end.Phi_prec, error});
    return values;
  }

  const InspiralCommand& arguments_;
  InspiralModel model_;
  double limit_;
  bool by_Y_;
  std::vector<ir::Input> inputs_;
  std::size_t first_parameter_;
};

}  // namespace

int run_table(const InspiralCommand& arguments) {
  if (arguments.backward && !arguments.time && !arguments.final_p)
    throw InputError("a backward inspiral has no end of its own: give --time or --to-p");
  Options options{arguments, arguments.values, arguments.input, arguments.jobs};
  for (const auto& [name, flag] : {std::pair{"mass_ratio", arguments.mass_ratio},
                                   {"mass", arguments.mass},
                                   {"small_mass", arguments.small_mass}}) {
    if (flag) options.values.push_back(message("{}={}", name, *flag));
  }
  const InspiralTable table(arguments);
  const Tabulation tabulation(options);
  tabulation.check_flags(table.inputs());
  tabulation.run(
      table.inputs(), table.outputs(), table_digits,
      [&](Rows& rows, const ResultFormat& format) { table.work(rows, format); },
      Tabulation::Portion::all_rows);
  return 0;
}

}  // namespace kerrflux::cli
