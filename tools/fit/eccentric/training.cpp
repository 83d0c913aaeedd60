#include "kerrflux/tools/fit/eccentric/training.h"

#include <fmt/format.h>

#include <cmath>
#include <random>

#include "kerrflux/support/parallel.h"
#include "kerrflux/tools/fit/eccentric/orbits.h"
#include "kerrflux/tools/fit/eccentric/soap.h"

namespace kerrflux::fit::eccentric {
namespace {

using Eigen::Index;
using Eigen::MatrixXf;
using Eigen::VectorXf;

constexpr Index width = 48;
constexpr std::size_t hidden_layers = 4;
/// Of the first and the last layer, and of those between.
constexpr Index outer_spin_powers = 3;
constexpr Index inner_spin_powers = 2;
constexpr std::size_t batches_per_step = 2;
constexpr double greatest_rate = 2.5e-2;
constexpr double warming_steps = 200;
/// The network's outputs are of order 1 when they are this many times the first misses.
constexpr double output_scale = 150;
/// So many orbits, or so many columns of a basis, stay in the cache together.
constexpr Index orbits_per_part = 512;
constexpr Index columns_per_part = 16;

/// A matrix for each layer, with a row for each of its outputs.
using Weights = std::vector<MatrixXf>;

/// A batch in single precision, with the misses in units of the first ones.
struct Lesson {
  /// A column for each orbit.
  MatrixXf features;
  /// A column for each output: what it is multiplied by, and what that product should be.
  MatrixXf levers, targets;
  /// For each output, orthonormal columns that span its weighted products.
  std::vector<MatrixXf> bases;
};

/// The units of the misses, and of each output.
struct Units {
  double miss = 0;
  std::vector<double> outputs;

  explicit Units(std::span<const Batch> batches) {
    double count = 0;
    for (std::size_t k = 0; k < batches[0].goals.size(); ++k) {
      double misses = 0;
      double levers = 0;
      for (const Batch& batch : batches) {
        const Batch::Goal& goal = batch.goals[k];
        for (std::size_t i = 0; i < batch.points.size(); ++i, ++count) {
          misses += std::pow(goal.weights[i] * goal.values[i], 2);
          levers += std::pow(goal.weights[i] * batch.points[i].whirl(), 2);
        }
      }
      outputs.push_back(output_scale * std::sqrt(misses / levers));
      miss += misses;
    }
    miss = std::sqrt(miss / count);
  }
};

Lesson lesson_of(const Batch& batch, const Units& units) {
  const Index count = std::ssize(batch.points);
  const Index outputs = std::ssize(batch.goals);
  Lesson lesson = {MatrixXf(feature_count, count), MatrixXf(count, outputs),
                   MatrixXf(count, outputs)};
  for (Index i = 0; i < count; ++i) {
    const Point& point = batch.points[i];
    lesson.features.col(i) =
        Eigen::VectorXd::Map(point.features.data(), feature_count).cast<float>();
    for (Index k = 0; k < outputs; ++k) {
      const double weight = batch.goals[k].weights[i] / units.miss;
      lesson.levers(i, k) = static_cast<float>(weight * point.whirl() * units.outputs[k]);
      lesson.targets(i, k) = static_cast<float>(weight * batch.goals[k].values[i]);
    }
  }
  for (const Batch::Goal& goal : batch.goals) {
    const std::vector<float> basis = orthonormal_columns(goal.products, batch.points, goal.weights);
    lesson.bases.emplace_back(MatrixXf::Map(basis.data(), count, std::ssize(goal.products)));
  }
  return lesson;
}

Weights first_weights(Index outputs, std::mt19937_64& random) {
  Weights weights;
  for (std::size_t layer = 0; layer <= hidden_layers; ++layer) {
    const Index inputs = layer == 0 ? Index{feature_count} : width;
    const bool is_last = layer == hidden_layers;
    const Index powers = layer == 0 || is_last ? outer_spin_powers : inner_spin_powers;
    MatrixXf& matrix =
        weights.emplace_back(MatrixXf::Zero(is_last ? outputs : width, powers * (inputs + 1)));
    if (is_last) break;
    const double reach = (layer == 0 ? 2 : 2.5) / std::sqrt(inputs + 1);
    for (float& weight : matrix.leftCols(inputs + 1).reshaped())
      weight = static_cast<float>(reach * (2 * uniform(random) - 1));
  }
  return weights;
}

/// The network on some orbits, with what its gradient needs.
class Pass {
 public:
  void forward(const Weights& weights, const Eigen::Ref<const MatrixXf>& features) {
    inputs_.resize(weights.size());
    slopes_.resize(weights.size());
    spin_ = features.row(0);
    MatrixXf values = features;
    for (std::size_t layer = 0; layer < weights.size(); ++layer) {
      const Index rows = values.rows() + 1;
      MatrixXf& inputs = inputs_[layer];
      inputs.resize(weights[layer].cols(), values.cols());
      inputs.topRows(rows - 1) = values;
      inputs.row(rows - 1).setOnes();
      for (Index start = rows; start < inputs.rows(); start += rows)
        inputs.middleRows(start, rows) = inputs.middleRows(start - rows, rows) * spin_.asDiagonal();
      values.noalias() = weights[layer] * inputs;
      if (layer + 1 == weights.size()) break;
      MatrixXf& slope = slopes_[layer];
      slope = (1 + values.array().square()).inverse();
      values.array() *= slope.array();
      slope.array() *= 2 * slope.array() - 1;
    }
    outputs_ = std::move(values);
  }

  const MatrixXf& outputs() const { return outputs_; }

  /// From the slopes of the loss in the outputs.
  void add_gradient(const Weights& weights, MatrixXf slopes, Weights& gradient) const {
    for (std::size_t layer = weights.size() - 1;; --layer) {
      gradient[layer].noalias() += slopes * inputs_[layer].transpose();
      if (layer == 0) return;
      const MatrixXf all = weights[layer].transpose() * slopes;
      slopes = all.bottomRows(width + 1).topRows(width);
      for (Index start = all.rows() - 2 * (width + 1); start >= 0; start -= width + 1)
        slopes = slopes * spin_.asDiagonal() + all.middleRows(start, width);
      slopes.array() *= slopes_[layer - 1].array();
    }
  }

 private:
  VectorXf spin_;
  std::vector<MatrixXf> inputs_, slopes_;
  MatrixXf outputs_;
};

/// The mean square of a lesson's misses, and the gradient of its root.
struct Loss {
  double value = 0;
  Weights gradient;
  std::vector<Pass> passes;

  void find(const Weights& weights, const Lesson& lesson) {
    const Index count = lesson.features.cols();
    const auto in_parts = [&](const auto& work) {
      passes.resize((count + orbits_per_part - 1) / orbits_per_part);
      for (Index start = 0; start < count; start += orbits_per_part)
        work(passes[start / orbits_per_part], start, std::min(orbits_per_part, count - start));
    };
    MatrixXf misses(count, lesson.targets.cols());
    in_parts([&](Pass& pass, Index start, Index size) {
      pass.forward(weights, lesson.features.middleCols(start, size));
      misses.middleRows(start, size) = pass.outputs().transpose();
    });
    misses = misses.cwiseProduct(lesson.levers) - lesson.targets;
    for (Index k = 0; k < misses.cols(); ++k) {
      const MatrixXf& basis = lesson.bases[k];
      const VectorXf whole = misses.col(k);
      for (Index start = 0; start < basis.cols(); start += columns_per_part) {
        const auto part = basis.middleCols(start, std::min(columns_per_part, basis.cols() - start));
        misses.col(k).noalias() -= part * (part.transpose() * whole);
      }
    }
    value = misses.squaredNorm() / static_cast<double>(misses.size());
    const MatrixXf slopes = misses.cwiseProduct(lesson.levers).transpose() /
                            static_cast<double>(misses.size()) / std::sqrt(value);
    gradient = weights;
    for (MatrixXf& matrix : gradient) matrix.setZero();
    in_parts([&](const Pass& pass, Index start, Index size) {
      pass.add_gradient(weights, slopes.middleCols(start, size), gradient);
    });
  }
};

/// With short decimals, which keep the C short.
Network network_of(const Weights& weights, const Units& units) {
  Network network;
  std::size_t inputs = feature_count;
  for (const MatrixXf& matrix : weights) {
    Eigen::MatrixXd exact = matrix.cast<double>();
    double scale = 1e5;
    if (&matrix == &weights.back()) {
      exact = Eigen::VectorXd::Map(units.outputs.data(), exact.rows()).asDiagonal() * exact;
      scale = 1e9;
    }
    exact = (scale * exact).array().round() / scale;
    const auto outputs = static_cast<std::size_t>(exact.rows());
    network.layers.push_back({inputs,
                              outputs,
                              exact.cols() / (inputs + 1),
                              {exact.data(), exact.data() + exact.size()}});
    inputs = outputs;
  }
  return network;
}

}  // namespace

Network train(std::span<const Batch> batches, std::size_t steps, int jobs) {
  const Units units(batches);
  std::vector<Lesson> lessons(batches.size());
  parallel_for(
      batches.size(), [&](std::size_t i) { lessons[i] = lesson_of(batches[i], units); }, jobs);
  std::mt19937_64 random(0);
  Weights weights = first_weights(std::ssize(units.outputs), random);
  std::vector<Soap> optimisers;
  for (const MatrixXf& matrix : weights) optimisers.emplace_back(matrix.rows(), matrix.cols());
  std::vector<Loss> losses(batches_per_step);
  double recent = 0;
  for (std::size_t step = 0; step < steps; ++step) {
    parallel_for(
        losses.size(),
        [&](std::size_t i) {
          losses[i].find(weights, lessons[(step * losses.size() + i) % lessons.size()]);
        },
        jobs);
    const double left = static_cast<double>(steps - step) / static_cast<double>(steps);
    const double rate = greatest_rate * std::pow(left, 1.5) *
                        std::min(1.0, static_cast<double>(step + 1) / warming_steps);
    parallel_for(
        weights.size(),
        [&](std::size_t layer) {
          MatrixXf gradient = losses[0].gradient[layer];
          for (std::size_t i = 1; i < losses.size(); ++i) gradient += losses[i].gradient[layer];
          weights[layer] += rate * optimisers[layer].descent(gradient);
        },
        jobs);
    for (const Loss& loss : losses) recent += (loss.value - recent) / 100;
    if ((step + 1) % (steps / 5 + 1) == 0 || step + 1 == steps)
      fmt::print(stderr, "step {} of {}: the network misses by {:.2e}\n", step + 1, steps,
                 units.miss * std::sqrt(recent));
  }
  return network_of(weights, units);
}

}  // namespace kerrflux::fit::eccentric
