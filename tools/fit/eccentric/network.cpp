#include "kerrflux/tools/fit/eccentric/network.h"

#include <utility>

namespace kerrflux::fit::eccentric {
namespace {

std::vector<double> through(const Layer& layer, std::vector<double> inputs, double spin) {
  inputs.push_back(1);
  std::vector<double> sums(layer.outputs);
  for (std::size_t power = layer.spin_powers; power-- > 0;) {
    for (double& sum : sums) sum *= spin;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      for (std::size_t j = 0; j < sums.size(); ++j)
        sums[j] += layer.weight(power, i, j) * inputs[i];
    }
  }
  return sums;
}

}  // namespace

std::vector<std::vector<double>> Network::at(std::span<const Point> points) const {
  std::vector<std::vector<double>> columns(layers.back().outputs);
  for (const Point& point : points) {
    std::vector<double> values(point.features.begin(), point.features.end());
    for (const Layer& layer : layers) {
      values = through(layer, std::move(values), point.features[0]);
      if (&layer == &layers.back()) break;
      for (double& z : values) z /= 1 + z * z;
    }
    for (std::size_t i = 0; i < values.size(); ++i) columns[i].push_back(point.whirl() * values[i]);
  }
  return columns;
}

}  // namespace kerrflux::fit::eccentric
