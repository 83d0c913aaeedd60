#pragma once

#include <functional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "kerrflux/runtime/models/teukolsky_families.h"
#include "kerrflux/runtime/request.h"

namespace kerrflux::teukolsky {

/// The columns that a request asks of the solver.
class Outputs {
 public:
  /// Throws InputError for a quantity or a mode that there is not.
  Outputs(const Request& request, Orbits orbits);

  const std::vector<std::string>& names() const { return names_; }
  double accuracy() const { return accuracy_; }
  /// One value for each name, given the spin and the coordinates. Throws Unsolvable.
  std::vector<double> at(std::span<const double> inputs, int jobs) const;

 private:
  struct NamedMode {
    int l, m;
    /// k or n.
    int harmonic;
    bool is_by_n;
    int r;
  };
  struct Results {
    double x;
    eccentric::Solution totals;
    std::vector<eccentric::Mode> modes;
  };

  bool is_eccentric() const { return orbits_ == Orbits::eccentric; }
  /// The part of a mode that has this name, or both parts of Z_inf or Z_hor; none for any other.
  std::vector<std::size_t> parts_named(std::string_view name) const;
  [[noreturn]] void refuse_name(std::string_view name) const;
  void add_total(const std::string& name, bool as_error);
  /// Those that are not yet in `seen`.
  void add_modes(std::string_view text, const std::vector<std::size_t>& parts,
                 std::set<std::string>& seen);
  void add_mode(const NamedMode& mode, const std::vector<std::size_t>& parts,
                std::set<std::string>& seen);
  void check_names() const;

  Orbits orbits_;
  double accuracy_;
  bool has_totals_ = false;
  std::vector<NamedMode> modes_;
  std::vector<std::string> names_;
  std::vector<std::function<double(const Results&)>> values_;
};

}  // namespace kerrflux::teukolsky
