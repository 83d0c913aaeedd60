#pragma once

#include "kerrflux/frontend/model/balance.h"
#include "kerrflux/frontend/model/correction.h"
#include "kerrflux/frontend/model/summation.h"

namespace kerrflux::model {

/// A built-in model: series, and a way to sum them. Each value is an estimate of the sheet, so
/// nothing is worked out for one that is not used.
class Base {
 public:
  /// The series must outlive this. Without a program, the formulas can only be expanded. With one,
  /// which is what lower() made of the series, this takes its outputs away. `fitted` corrects the
  /// four fluxes.
  Base(Sheet& sheet, const std::vector<Quantity>& series, Summation summation = Summation::plain,
       ir::Program* program = nullptr, const ir::Program* fitted = nullptr);
  Base(const Base&) = delete;
  Base& operator=(const Base&) = delete;

  const Geodesic& orbit() const { return orbit_; }
  const std::vector<Quantity>& series() const { return series_; }

  /// The sum of one of the series. Throws InputError if it is missing.
  ex sum(const std::string& name);
  /// Of the side "_inf" or "_hor", or of both for "".
  Loss loss(const std::string& side);
  /// That loss's torque, over 1 - x^2.
  ex tilt(const std::string& side);

 private:
  const Quantity& series_named(const std::string& name) const;
  /// Whether that flux is made of its side's loss.
  bool is_balanced(const std::string& name) const;
  ex plain_sum(const Quantity& quantity);
  ex resummed_sum(const Quantity& quantity);
  const Sums& sums(const std::string& side);
  Sums make_sums(const std::string& side);

  Sheet& sheet_;
  Geodesic orbit_;
  const std::vector<Quantity>& series_;
  /// Whether the fluxes are the plain sums of their series.
  bool is_plain_;
  const ir::Program* program_;
  std::vector<ir::Output> lowered_;
  std::optional<Correction> correction_;
  std::map<std::string, ex> values_;
  std::map<std::string, Loss> losses_;
  std::map<std::string, ex> tilts_;
  std::map<std::string, Sums> sums_;
};

}  // namespace kerrflux::model
