#pragma once

#include <set>

#include "kerrflux/frontend/model/family.h"
#include "kerrflux/frontend/model/quantities.h"

namespace kerrflux::model {

/// A program whose outputs pass zero, or come near it, wherever the file's rates jump or may have a
/// narrow feature. An output named switch_N is the argument of a step, and one named sum_N is a sum
/// over the sum of the sizes of its terms. The first output is p, so that there is always one.
ir::Program lower_features(const FamilyRecipe& recipe);

/// Finds those outputs, as a Scope reads a file. An elementary function varies quickly only near a
/// zero of something within its argument: a sum whose terms cancel, or a factor such as x or
/// log(p).
class FeatureFinder {
 public:
  /// Each returns the number by which later parts refer to this one; 0 stands for a constant.
  std::size_t add_quantity(const Versions& value);
  std::size_t add_operation(const symbolic::Expression& operation, int line, const Versions& value,
                            const std::vector<Versions>& operands, std::vector<std::size_t> parts);
  /// For a quantity that jumps where this passes zero.
  void add_switch(const Versions& argument, std::size_t part, int line);

  /// The outputs for the statements on these lines, by name.
  std::vector<std::pair<std::string, ex>> features(Sheet& sheet, const std::set<int>& lines) const;

 private:
  struct Part {
    /// None if it has no zero of its own, and several for a sum.
    std::vector<Versions> terms;
    std::vector<std::size_t> parts = {};
  };
  struct Use {
    int line;
    std::size_t part;
    std::optional<Versions> switch_argument = {};
  };

  std::vector<Part> parts_ = {{}};
  std::vector<Use> uses_;
};

}  // namespace kerrflux::model
