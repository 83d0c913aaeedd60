#include "kerrflux/tools/fit/samples.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace kerrflux::fit {

Samples::Samples(std::filesystem::path checkpoint, double accuracy, Workers workers)
    : accuracy_(accuracy),
      solutions_(std::move(checkpoint),
                 {.header = fmt::format("kerrflux-nodes 1 accuracy {:.3}\n", accuracy),
                  .coordinates = 3,
                  .results = 2 * channels,
                  .orbits_per_task = 256},
                 workers) {}

std::vector<Sample> Samples::at(const std::vector<Place>& places, const std::string& purpose) {
  std::vector<Solutions::Numbers> orbits;
  for (const Place& place : places) {
    const auto [a, p, x] = orbit_at(place);
    orbits.push_back({a, p, x});
  }
  const auto results = [this](const Solutions::Numbers& orbit) {
    const Sample sample = sample_at({orbit[0], orbit[1], orbit[2]}, accuracy_);
    return fmt::format("{} {:.3}", fmt::join(sample.values, " "), fmt::join(sample.weights, " "));
  };
  solutions_.add(orbits, results, purpose);
  std::vector<Sample> samples(orbits.size());
  for (std::size_t i = 0; i < orbits.size(); ++i) {
    const Solutions::Numbers& numbers = solutions_.known().at(orbits[i]);
    std::copy_n(numbers.begin(), channels, samples[i].values.begin());
    std::copy_n(numbers.begin() + channels, channels, samples[i].weights.begin());
  }
  return samples;
}

}  // namespace kerrflux::fit
