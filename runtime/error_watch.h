#pragma once

#include "kerrflux/runtime/description.h"

namespace kerrflux {

constexpr double default_error_limit = 1e-3;
/// From this p outwards the 12PN fluxes are within that limit, and need no estimate.
constexpr double safe_radius = 9.5;

/// The rule for when a model's values are in doubt: where an estimated error passes a share of its
/// value. A flux may pass through zero, so those at infinity and at the horizon are judged by their
/// total, and that of Lz by at least p^(3/2) times that of the energy.
class ErrorWatch {
 public:
  /// Throws InputError for a limit below zero.
  ErrorWatch(const ModelDescription& model, const Names& outputs, std::optional<double> limit);

  /// The name of the first quantity that is in doubt at this radius, given the outputs there. Null
  /// if there is none.
  const std::string* doubt(double p, std::span<const double> outputs) const;
  /// What to say of that quantity. `where` follows the size of the error.
  std::string warning(const std::string& name, std::string_view where, double a,
                      Spelling spelling) const;

 private:
  struct Total {
    std::string name;
    /// The outputs that it is the sum of, each with its estimate.
    std::vector<std::pair<std::size_t, std::size_t>> parts = {};
  };

  ModelDescription model_;
  double limit_;
  std::vector<Total> totals_;
  /// The first mode of a series that has no estimate.
  std::string mode_;
};

}  // namespace kerrflux
