#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "kerrflux/frontend/dynamics/outputs.h"
#include "kerrflux/frontend/model/names.h"
#include "kerrflux/ir/interpreter.h"
#include "kerrflux/runtime/compiler/own_model.h"
#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/runtime/orbit_tables/solved_rows.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/support/error.h"
#include "kerrflux/tools/cli/exact.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

using namespace tables;

enum Warning : std::uint8_t { unstable, inaccurate, undefined };

double read_exact(const ir::Input& input, std::string_view text) {
  return exact_input_value(input, text).to_double();
}

class Evaluation {
 public:
  explicit Evaluation(const EvalArguments& arguments)
      : arguments_(arguments),
        tabulation_(arguments, arguments.digits ? read_exact : nullptr),
        error_limit_(positive_value("--error-limit", arguments.error_limit)),
        by_Y_(arguments.by_Y || tabulation_.has_flag("Y")) {
    if (arguments.rhs && arguments.digits)
      throw InputError("the frequencies of --rhs are exact in doubles only; leave out --digits");
    Request request = request_of(arguments);
    request.watch_errors = true;
    model_ =
        describe(request, linked_compiler, orbits_of(arguments.eccentric, tabulation_, request));
    if (model_.orbits == Orbits::eccentric && model_.kind == ModelTraits::Kind::fitted &&
        arguments.digits)
      throw InputError(
          "the averages over an eccentric orbit are exact in doubles only; leave out --digits");
    if (model_.is_own && arguments.digits) check_exact(request);
    request.before_compiling = [this](const auto& inputs) { take_inputs(inputs); };
    if (arguments.digits) {
      program_ = load_program(request, model_.orbits);
      take_inputs(program_.inputs);
      ir::prepare(program_, pass_options(request));
      take_inputs(program_.inputs);
      for (const ir::Output& output : program_.outputs) outputs_.push_back(output.name);
    } else {
      evaluator_ = make_evaluator(request, model_.orbits);
      take_inputs(evaluator_->inputs());
      outputs_ = evaluator_->outputs();
    }
    sort_outputs();
    watch_.emplace(model_, outputs_, error_limit_);
  }

  void run() {
    if (solver() == nullptr) return tabulate(Tabulation::Portion::some_rows);
    run_on_cluster(arguments_.jobs, [this](int jobs, Cluster* cluster) {
      jobs_ = jobs;
      cluster_ = cluster;
      if (cluster != nullptr && arguments_.input == "-")
        throw InputError("only one rank gets standard input; give --input a file");
      if (cluster != nullptr && !cluster->is_leader()) {
        Rows rows = tabulation_.read_all(inputs_);
        if (by_Y_) convert_Y(rows);
        solve(rows);
        return;
      }
      const OutputClaim claim(arguments_.output);
      tabulate(Tabulation::Portion::all_rows);
      if (journal_) journal_->remove();
    });
  }

 private:
  const OrbitFamily& family() const { return *model_.family; }
  std::size_t x_input() const { return family().coordinates.size(); }
  const Evaluator::Solver* solver() const { return evaluator_ ? evaluator_->solver() : nullptr; }

  static void check_exact(const Request& request) {
    const auto& names = request.quantities;
    if (!model::uses_frequencies(read_model(request), names.empty() ? flux_names() : names)) return;
    throw InputError("this needs a frequency, which is exact in doubles only; leave out --digits");
  }

  void tabulate(Tabulation::Portion portion) {
    std::vector<std::string> names;
    if (by_Y_) names.emplace_back("x");
    for (const std::size_t output : shown_) names.push_back(outputs_[output]);
    tabulation_.run(
        inputs_, names, arguments_.digits.value_or(table_digits),
        [this](Rows& rows, const ResultFormat& format) { evaluate(rows, format); }, portion);
  }

  /// A table that goes to a file keeps its finished rows beside it.
  Columns solve(const Rows& rows) {
    if (arguments_.input && (cluster_ == nullptr || cluster_->is_leader()))
      journal_ = journal_beside(arguments_.output, *evaluator_);
    return solve_rows(*evaluator_, rows.columns, journal_.get(), jobs_, cluster_);
  }

  /// A model file may also have no value where its base has one.
  bool is_outside_base(std::span<const double> inputs) const {
    if (model_.radii.empty()) return false;
    std::vector<double> fluxes(family().fluxes().size());
    return !make_evaluator({.model = model_.base}, model_.orbits)
                .at_spin(inputs[0])
                .evaluate(inputs.subspan(1, x_input()), fluxes);
  }

  /// One orbit that the model refuses is an error. A solver is asked for the cause only once.
  void report_undefined(Rows& rows, std::size_t row, std::span<const double> results) const {
    rows.warnings.add(undefined, rows.lines[row], [&]() -> std::string {
      std::vector<double> inputs;
      for (std::size_t i = 0; i < inputs_.size(); ++i) inputs.push_back(rows.columns[i][row]);
      if (is_outside_base(inputs)) {
        std::string cause = "outside the domain: " + model_.domain(Spelling::flags);
        if (!arguments_.input) throw InputError("this orbit is " + cause);
        return cause;
      }
      if (solver() == nullptr) {
        const auto first =
            std::ranges::find_if(shown_, [&](std::size_t i) { return !std::isfinite(results[i]); });
        return fmt::format("where {} has no finite value, because {} has none{}",
                           first == shown_.end() ? "x" : outputs_[*first],
                           model_.is_own ? "a formula of the model" : "a series",
                           arguments_.derivatives ? " there, or no derivative" : "");
      }
      const std::string cause = solver()->refusal(inputs);
      if (cause.empty()) return "where a quantity has no finite value";
      if (!arguments_.input) throw InputError(cause);
      return "beyond the solver, so the results are NaN. For the first, " + cause;
    });
  }

  /// Called before the wait for the compiler, to check the flags, and again after it.
  void take_inputs(const std::vector<ir::Input>& inputs) {
    is_orbit_ = family().starts(inputs) && (model_.is_own || inputs.size() == x_input() + 1);
    // Any other series may have a Y of its own.
    by_Y_ = by_Y_ && is_orbit_;
    inputs_ = with_inclination(inputs, by_Y_, tabulation_);
    if (by_Y_ && arguments_.digits)
      throw InputError("x is found from Y in doubles only; give x, or leave out --digits");
    if (!std::exchange(has_checked_flags_, true)) tabulation_.check_flags(inputs_);
  }

  /// Puts x in the place of Y, which goes into a further column.
  void convert_Y(Rows& rows) const {
    auto& in = rows.columns;
    in.push_back(in[x_input()]);
    for (std::size_t row = 0; row < rows.lines.size(); ++row) {
      in[x_input()][row] = arguments_.input ? family().x_from_Y(in[0][row], orbit_in(rows, row))
                                            : family().x_of(in[0][row], orbit_in(rows, row));
    }
  }

  Coordinates orbit_in(const Rows& rows, std::size_t row) const {
    Coordinates orbit{};
    for (std::size_t i = 0; i < x_input(); ++i) orbit[i] = rows.columns[i + 1][row];
    return orbit;
  }

  /// The estimates are there for the warning, and are shown only if they were asked for.
  void sort_outputs() {
    std::vector<std::string> hidden;
    const auto& asked = arguments_.quantities;
    for (const std::string& name : outputs_) {
      if (!dynamics::is_error_name(name) || arguments_.errors || arguments_.ir ||
          std::ranges::count(asked, name) != 0)
        continue;
      hidden.push_back(name);
      for (const ir::Input& input : inputs_) hidden.push_back("d" + name + "_d" + input.name);
    }
    for (std::size_t i = 0; i < outputs_.size(); ++i) {
      if (std::count(hidden.begin(), hidden.end(), outputs_[i]) == 0) shown_.push_back(i);
    }
  }

  void evaluate(Rows& rows, const ResultFormat& format) {
    const std::size_t count = rows.lines.size();
    std::vector<std::vector<double>> results(outputs_.size(), std::vector<double>(count));
    if (by_Y_) convert_Y(rows);
    if (solver() != nullptr) {
      results = solve(rows);
    } else if (evaluator_) {
      std::vector<double*> columns;
      for (std::size_t i = 0; i < inputs_.size(); ++i) columns.push_back(rows.columns[i].data());
      for (auto& column : results) columns.push_back(column.data());
      evaluator_->evaluate_rows(count, std::span(columns).first(inputs_.size()),
                                std::span(columns).subspan(inputs_.size()),
                                arguments_.input ? 1 : arguments_.jobs);
    }
    std::vector<double> values;
    for (std::size_t row = 0; row < count; ++row) {
      bool is_defined = true;
      if (evaluator_) {
        values.clear();
        for (const auto& column : rows.columns) values.push_back(column[row]);
        if (by_Y_) std::swap(values[x_input()], values.back());
        for (const std::size_t output : shown_) values.push_back(results[output][row]);
        is_defined = std::all_of(values.begin(), values.end(),
                                 [](double value) { return std::isfinite(value); });
        format.add_row(values, rows.text);
      } else {
        std::vector<std::string> cells = rows.exact[row];
        const std::vector<std::string> digits = interpret(cells);
        for (std::size_t i = 0; i < digits.size(); ++i)
          results[i][row] = std::strtod(digits[i].c_str(), nullptr);
        for (const std::size_t output : shown_) cells.push_back(digits[output]);
        is_defined = std::count(cells.begin(), cells.end(), "nan") == 0;
        format.add_row(cells, rows.text);
      }
      values.clear();
      for (const auto& column : results) values.push_back(column[row]);
      if (!is_defined) report_undefined(rows, row, values);
      if (is_defined || model_.may_fail()) judge(rows, values, row);
    }
  }

  std::vector<std::string> interpret(const std::vector<std::string>& cells) const {
    std::vector<Rational> values;
    for (std::size_t i = 0; i < cells.size(); ++i)
      values.push_back(exact_input_value(inputs_[i], cells[i]));
    return ir::interpret_digits(program_, values, arguments_.digits.value_or(1));
  }

  /// Warns of an orbit that is unstable; or else, of a large estimate.
  void judge(Rows& rows, std::span<const double> results, std::size_t row) const {
    const double a = is_orbit_ ? rows.columns[0][row] : 0;
    if (is_orbit_ && !family().is_stable(a, orbit_in(rows, row))) {
      rows.warnings.add(unstable, rows.lines[row], [this] {
        return fmt::format("inside {}, where the fluxes do not describe an inspiral",
                           family().edge);
      });
    } else if (const std::string* name =
                   model_.may_fail() ? watch_->doubt(is_orbit_ ? rows.columns[1][row] : 0, results)
                                     : nullptr) {
      rows.warnings.add(inaccurate, rows.lines[row], [&] {
        return "where the estimated truncation error is large: " +
               watch_->warning(*name, "", a, Spelling::flags);
      });
    }
  }

  const EvalArguments& arguments_;
  Tabulation tabulation_;
  double error_limit_;
  bool by_Y_;
  bool has_checked_flags_ = false;
  ir::Program program_;
  /// Absent with --digits, when the program is interpreted.
  std::optional<Evaluator> evaluator_;
  std::vector<ir::Input> inputs_;
  std::vector<std::string> outputs_;
  std::vector<std::size_t> shown_;
  ModelDescription model_;
  std::optional<ErrorWatch> watch_;
  bool is_orbit_ = false;
  /// For a model that is solved for.
  int jobs_ = 0;
  Cluster* cluster_ = nullptr;
  std::unique_ptr<Journal> journal_;
};

}  // namespace

int run(const EvalArguments& arguments) {
  Evaluation(arguments).run();
  return 0;
}

}  // namespace kerrflux::cli
