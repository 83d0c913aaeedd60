#pragma once

#include "kerrflux/tools/fit/chart.h"
#include "kerrflux/tools/fit/solutions.h"

namespace kerrflux::fit {

/// Solves for samples, and keeps each in a checkpoint: a, p and x, the values, and the weights.
class Samples {
 public:
  Samples(std::filesystem::path checkpoint, double accuracy, Workers workers);

  std::vector<Sample> at(const std::vector<Place>& places, const std::string& purpose);

 private:
  double accuracy_;
  Solutions solutions_;
};

}  // namespace kerrflux::fit
