#include "kerrflux/runtime/evaluator.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <numeric>
#include <stdexcept>

#include "kerrflux/runtime/description.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/text.h"

namespace kerrflux {

struct Evaluator::AtSpin::Code {
  std::vector<ir::Input> inputs;
  std::vector<std::string> outputs;
  ir::Functions functions;
  std::size_t spin_size;
  std::shared_ptr<const void> owner = {};
  /// If set, it takes the place of `functions`, and a spin is just its value.
  RowFunction rows = {};
  std::optional<Solver> solver = {};

  std::size_t spin_inputs() const {
    return !inputs.empty() && inputs[0].stage == ir::Stage::spin ? 1 : 0;
  }

  void check_counts(std::size_t given_inputs, std::size_t given_outputs) const {
    if (given_inputs != inputs.size() || given_outputs != outputs.size()) {
      throw std::invalid_argument(
          message("this evaluator has {} inputs and {} outputs, but the call comes to {} and {}",
                  inputs.size(), outputs.size(), given_inputs, given_outputs));
    }
  }
};

namespace {

/// Rows that one thread takes at a time: enough to repay a spin, and few enough to stay in cache.
constexpr std::size_t rows_per_task = 2048;

/// Each value as a column of one row.
template <class Value>
std::vector<Value*> addresses(std::span<Value> values) {
  std::vector<Value*> columns;
  columns.reserve(values.size());
  for (Value& value : values) columns.push_back(&value);
  return columns;
}

}  // namespace

Evaluator::AtSpin::AtSpin(std::shared_ptr<const Code> code, const double* spin_inputs)
    : code_(std::move(code)), spin_(code_->spin_size) {
  if (!code_->rows) {
    code_->functions.spin_init(spin_.data(), spin_inputs);
  } else if (code_->spin_inputs() != 0) {
    spin_[0] = spin_inputs[0];
  }
}

bool Evaluator::AtSpin::evaluate(std::span<const double> inputs, std::span<double> outputs) const {
  code_->check_counts(code_->spin_inputs() + inputs.size(), outputs.size());
  if (code_->rows) return evaluate_batch(1, addresses(inputs), addresses(outputs)) == 0;
  return code_->functions.spin_eval(spin_.data(), inputs.data(), outputs.data()) == 0;
}

std::vector<double> Evaluator::AtSpin::operator()(std::initializer_list<double> inputs) const {
  std::vector<double> outputs(code_->outputs.size());
  evaluate({inputs.begin(), inputs.size()}, outputs);
  return outputs;
}

std::size_t Evaluator::AtSpin::evaluate_batch(std::size_t count,
                                              std::span<const double* const> inputs,
                                              std::span<double* const> outputs) const {
  code_->check_counts(code_->spin_inputs() + inputs.size(), outputs.size());
  if (!code_->rows)
    return code_->functions.spin_eval_batch(spin_.data(), count, inputs.data(), outputs.data());
  const std::vector<double> spins(count, spin_[0]);
  std::vector<const double*> columns(code_->spin_inputs(), spins.data());
  columns.insert(columns.end(), inputs.begin(), inputs.end());
  return code_->rows(count, columns, outputs, 0);
}

Evaluator::Evaluator(std::vector<ir::Input> inputs, std::vector<std::string> outputs,
                     ir::Functions functions, std::size_t spin_size,
                     std::shared_ptr<const void> owner)
    : code_(std::make_shared<const AtSpin::Code>(AtSpin::Code{
          std::move(inputs), std::move(outputs), functions, spin_size, std::move(owner)})) {}

Evaluator Evaluator::of_rows(std::vector<ir::Input> inputs, std::vector<std::string> outputs,
                             RowFunction rows, std::optional<Solver> solver) {
  Evaluator evaluator({}, {}, {}, 0);
  evaluator.code_ = std::make_shared<const AtSpin::Code>(AtSpin::Code{
      std::move(inputs), std::move(outputs), {}, 1, {}, std::move(rows), std::move(solver)});
  return evaluator;
}

const ir::Functions* Evaluator::functions() const {
  return code_->rows ? nullptr : &code_->functions;
}

const Evaluator::Solver* Evaluator::solver() const {
  return code_->solver ? &*code_->solver : nullptr;
}

std::size_t Evaluator::spin_size() const { return code_->spin_size; }

const ModelDescription& Evaluator::description() const {
  static const ModelDescription unknown;
  return description_ ? *description_ : unknown;
}

Evaluator Evaluator::described(ModelDescription description) const {
  Evaluator copy = *this;
  copy.description_ = std::make_shared<const ModelDescription>(std::move(description));
  return copy;
}

const std::vector<ir::Input>& Evaluator::inputs() const { return code_->inputs; }

const std::vector<std::string>& Evaluator::outputs() const { return code_->outputs; }

std::vector<double> Evaluator::operator()(std::initializer_list<double> inputs) const {
  std::vector<double> outputs(code_->outputs.size());
  code_->check_counts(inputs.size(), outputs.size());
  AtSpin(code_, inputs.begin())
      .evaluate({inputs.begin() + code_->spin_inputs(), inputs.end()}, outputs);
  return outputs;
}

Evaluator::AtSpin Evaluator::at_spin(double a) const { return {code_, &a}; }

std::size_t Evaluator::evaluate_rows(std::size_t count, std::span<const double* const> inputs,
                                     std::span<double* const> outputs, int jobs) const {
  code_->check_counts(inputs.size(), outputs.size());
  if (code_->rows) return code_->rows(count, inputs, outputs, jobs);
  const std::size_t spin_inputs = code_->spin_inputs();
  const auto points = inputs.subspan(spin_inputs);
  const auto spin_of = [&](std::size_t row) { return spin_inputs == 0 ? 0.0 : inputs[0][row]; };
  // By their bits, which unlike the values have an order even with NaN among them.
  const auto by_spin = [&](std::size_t left, std::size_t right) {
    return std::bit_cast<std::uint64_t>(spin_of(left)) <
           std::bit_cast<std::uint64_t>(spin_of(right));
  };
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  if (!std::is_sorted(order.begin(), order.end(), by_spin))
    std::stable_sort(order.begin(), order.end(), by_spin);

  std::atomic<std::size_t> outside = 0;
  const auto task = [&](std::size_t index) {
    std::span<const std::size_t> rows = std::span(order).subspan(index * rows_per_task);
    rows = rows.first(std::min(rows.size(), rows_per_task));
    std::vector<double> buffer((points.size() + outputs.size()) * rows.size());
    std::vector<double*> columns(points.size() + outputs.size());
    for (std::size_t j = 0; j < columns.size(); ++j) columns[j] = buffer.data() + j * rows.size();
    std::vector<double> spin(code_->spin_size);
    while (!rows.empty()) {
      const auto same =
          rows.first(std::upper_bound(rows.begin(), rows.end(), rows[0], by_spin) - rows.begin());
      const double a = spin_of(same[0]);
      code_->functions.spin_init(spin.data(), &a);
      for (std::size_t j = 0; j < points.size(); ++j) {
        for (std::size_t i = 0; i < same.size(); ++i) columns[j][i] = points[j][same[i]];
      }
      outside += code_->functions.spin_eval_batch(spin.data(), same.size(), columns.data(),
                                                  columns.data() + points.size());
      for (std::size_t j = 0; j < outputs.size(); ++j) {
        for (std::size_t i = 0; i < same.size(); ++i)
          outputs[j][same[i]] = columns[points.size() + j][i];
      }
      rows = rows.subspan(same.size());
    }
  };
  parallel_for((count + rows_per_task - 1) / rows_per_task, task, jobs);
  return outside;
}

}  // namespace kerrflux
