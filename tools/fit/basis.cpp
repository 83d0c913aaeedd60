#include "kerrflux/tools/fit/basis.h"

#include <algorithm>

namespace kerrflux::fit {
namespace {

/// How far the node of an end moves towards its neighbour.
constexpr double end_shift = 0.3;

using Row = std::vector<double>;

void add_multiple(std::span<double> to, double factor, std::span<const double> from) {
  for (std::size_t i = 0; i < to.size(); ++i) to[i] += factor * from[i];
}

}  // namespace

/// The nodes are Greville's, the means of the knots. They crowd towards the ends, where even nodes
/// would leave an error a hundred times that in the middle.
Basis::Basis(ir::SplineAxis axis) : axis_(std::move(axis)) {
  for (std::size_t i = 0; i < size(); ++i) {
    double sum = 0;
    for (int k = 1; k <= axis_.degree; ++k) sum += axis_.knot(i + k);
    nodes_.push_back(sum / axis_.degree);
  }
  nodes_.front() += end_shift * (nodes_[1] - nodes_.front());
  nodes_.back() += end_shift * (nodes_[size() - 2] - nodes_.back());
}

Basis::Weights Basis::weights(double u) const {
  Weights weights{axis_.cell_of(u), Row(axis_.degree + 1)};
  weights.values[0] = 1;
  for (std::size_t order = 1; order < weights.values.size(); ++order) {
    for (std::size_t i = order; i-- > 0;) {
      const std::size_t end = weights.first + axis_.degree + i + 1;
      const double low = axis_.knot(end - order);
      const double rising = weights.values[i] * (u - low) / (axis_.knot(end) - low);
      weights.values[i + 1] += rising;
      weights.values[i] -= rising;
    }
  }
  return weights;
}

Row Basis::sum(std::span<const double> coefficients, std::size_t width, double u) const {
  Row total(width);
  auto [index, values] = weights(u);
  for (const double weight : values)
    add_multiple(total, weight, coefficients.subspan(width * index++, width));
  return total;
}

/// The matrix is banded and totally positive, so elimination is stable without pivoting.
void Basis::interpolate(std::span<double> rows, std::size_t width) const {
  const auto row = [&](std::size_t i) { return rows.subspan(i * width, width); };
  std::vector<Row> matrix(size(), Row(size()));
  for (std::size_t i = 0; i < size(); ++i) {
    const auto [first, values] = weights(nodes_[i]);
    std::copy(values.begin(), values.end(), &matrix[i][first]);
    for (std::size_t j = first; j < i; ++j) {
      const double factor = -matrix[i][j] / matrix[j][j];
      add_multiple(std::span(matrix[i]).subspan(j), factor, std::span(matrix[j]).subspan(j));
      add_multiple(row(i), factor, row(j));
    }
  }
  for (std::size_t i = size(); i-- > 0;) {
    for (std::size_t j = i + 1; j < size(); ++j) {
      if (matrix[i][j] != 0) add_multiple(row(i), -matrix[i][j], row(j));
    }
    for (double& value : row(i)) value /= matrix[i][i];
  }
}

Basis Basis::between(double low, double high) const {
  ir::SplineAxis part{axis_.degree, {low}};
  for (std::size_t i = 1; i < axis_.cells(); ++i) {
    // A sliver of a cell would only waste nodes.
    const double* at = &axis_.breaks[i];
    if (at[0] - low > (at[0] - at[-1]) / 3 && high - at[0] > (at[1] - at[0]) / 3)
      part.breaks.push_back(at[0]);
  }
  part.breaks.push_back(high);
  return Basis(part);
}

Basis Basis::coarsened(std::size_t factor, int degree) const {
  const std::size_t cells = (axis_.cells() + factor - 1) / factor;
  ir::SplineAxis coarse{degree};
  for (std::size_t i = 0; i <= cells; ++i)
    coarse.breaks.push_back(axis_.breaks[i * axis_.cells() / cells]);
  return Basis(coarse);
}

Row evaluate(std::span<const Basis> bases, std::span<const double> coefficients,
             std::span<const double> place) {
  const std::size_t width = coefficients.size() / bases[0].size();
  if (bases.size() == 1) return bases[0].sum(coefficients, width, place[0]);
  Row total;
  auto [index, values] = bases[0].weights(place[0]);
  for (const double weight : values) {
    const Row part =
        evaluate(bases.subspan(1), coefficients.subspan(width * index++, width), place.subspan(1));
    total.resize(part.size());
    add_multiple(total, weight, part);
  }
  return total;
}

void interpolate(std::span<const Basis> bases, std::span<double> values) {
  if (bases.empty()) return;
  const std::size_t width = values.size() / bases[0].size();
  bases[0].interpolate(values, width);
  for (std::size_t at = 0; at < values.size(); at += width)
    interpolate(bases.subspan(1), values.subspan(at, width));
}

Row refined(std::span<const Basis> from, std::span<const double> coefficients,
            std::span<const Basis> to) {
  if (from.empty()) return {coefficients.begin(), coefficients.end()};
  Row values;
  for (const double node : to[0].nodes()) {
    const Row plane = from[0].sum(coefficients, coefficients.size() / from[0].size(), node);
    const Row finer = refined(from.subspan(1), plane, to.subspan(1));
    values.insert(values.end(), finer.begin(), finer.end());
  }
  to[0].interpolate(values, values.size() / to[0].size());
  return values;
}

}  // namespace kerrflux::fit
