#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "kerrflux/runtime/request.h"
#include "kerrflux/runtime/teukolsky/solver.h"

namespace kerrflux::teukolsky {

/// The columns that a request asks of the solver.
class Outputs {
 public:
  /// Throws InputError for a quantity or a mode that there is not.
  explicit Outputs(const Request& request);

  const std::vector<std::string>& names() const { return names_; }
  double accuracy() const { return accuracy_; }
  /// One value for each name. Throws Unsolvable.
  std::vector<double> at(const Orbit& orbit) const;

 private:
  struct NamedMode {
    int l, m;
    /// k or n.
    int harmonic;
    bool is_by_n;
  };
  struct Results {
    const Orbit& orbit;
    Solution totals;
    std::vector<Mode> modes;
  };

  void add_total(const std::string& name, bool as_error);
  /// Those that are not yet in `seen`.
  void add_modes(std::string_view text, const std::vector<std::size_t>& parts,
                 std::set<std::string>& seen);
  void check_names() const;

  double accuracy_;
  bool has_totals_ = false;
  std::vector<NamedMode> modes_;
  std::vector<std::string> names_;
  std::vector<std::function<double(const Results&)>> values_;
};

}  // namespace kerrflux::teukolsky
