#pragma once

#include <set>

#include "kerrflux/frontend/model/file.h"
#include "kerrflux/frontend/model/quantities.h"

namespace kerrflux::model {

class EccentricQuantities;
class FeatureFinder;
struct Vocabulary;

/// Reads a model's statements into GiNaC expressions, and knows the latest value of each name.
class Scope {
 public:
  /// Reads any series that the file imports. Throws InputError, with the line and the column.
  Scope(const ModelFile& file, Base& base) : Scope(file, base, nullptr, nullptr) {}
  /// Tells the finder, unless it is null, of each part of each formula. The orbit is spherical if
  /// the last is null.
  Scope(const ModelFile& file, Base& base, FeatureFinder* finder, EccentricQuantities* eccentric);

  /// The value of a built-in quantity or of a name in the file, once all of it has been read.
  ex value(const std::string& name);

 private:
  struct Value : Versions {
    /// The length of the longest chain of operations that leads to it.
    int depth = 0;
    std::optional<double> constant = {};
    /// What the finder knows it by.
    std::size_t part = 0;
  };
  using Names = std::map<std::string, Value>;
  /// A change to a rate, with the values that its names had, but for the rates.
  struct RateChange {
    const Statement* statement;
    Names names;
  };

  void add_names_of_version_2();
  void read(const Statement& statement);
  void check_new_name(const Statement& statement) const;
  Value import(const Statement& statement);
  void assign(const Statement& statement);
  void change_flux(const std::string& name, const Versions& value);
  void change_rate(const RateChange& change);
  void change_frequency(const Statement& statement);
  /// A flux of Q follows from the others, unless the file changes it somewhere.
  bool is_drift(const std::string& name) const;

  Value look_up(const std::string& name);
  Value evaluate(const Statement& statement, const Names& fixed = {});
  Value evaluate(const symbolic::Expression& expression, int line, const Names& fixed);
  ex combine(const symbolic::Expression& expression, const std::vector<ex>& operands);
  ex differentiate(const symbolic::Expression& call, const std::vector<ex>& operands);
  std::string why_unknown(const std::string& name) const;
  std::vector<std::string> known_names() const;

  const ModelFile& file_;
  FeatureFinder* finder_;
  Sheet& sheet_;
  Quantities quantities_;
  EccentricQuantities* eccentric_;
  std::shared_ptr<const Vocabulary> built_in_;
  /// The inputs, the constants, the file's own names, and the frequencies that it has changed.
  Names names_;
  std::set<std::string> inputs_ = {"a", "p", "x"};
  std::map<std::string, const Statement*> defined_by_;
  std::vector<RateChange> rate_changes_;
  /// Whether a flux has changed since those were last made.
  bool rates_are_stale_ = false;
  /// The greatest depth of any flux or rate.
  int depth_ = 0;
  std::size_t steps_ = 0;
  std::set<const symbolic::Expression*> derivatives_;
  int derivative_orders_ = 0;
};

}  // namespace kerrflux::model
