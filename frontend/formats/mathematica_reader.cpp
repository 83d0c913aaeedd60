#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/formats/entries.h"
#include "kerrflux/frontend/formats/mathematica_evaluator.h"
#include "kerrflux/support/budget.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::mathematica {
namespace {

/// Text is parsed to a Tree, evaluated to a formula, and converted to a series.
class Reader {
 public:
  Reader(std::string_view text, const std::string& file_name)
      : text_(text),
        tree_(text, file_name),
        evaluator_(tree_),
        converter_(tree_, [this](const Expr& expr) { return evaluator_.resolve(expr); }) {
    for (const Expr& expr : tree_.source().pool) {
      if (const Expr* version = tree_.value_of_key(expr, "FormatVersion")) check_version(*version);
    }
  }

  /// `key` names the entry that an association stands for.
  Series read(std::string_view key = "Series") {
    const Budget budget = Budget::for_text(text_);
    if (!whole_) whole_ = tree_.at(tree_.source().root, [&] { return evaluator_.run(); });
    Value value = converter_.value(tree_.unshared(entry(*whole_, key)));
    return tree_.at(tree_.source().root, [&] {
      Series series = std::move(value).as_series();
      const AtomId unit = imaginary_unit().atoms()[0];
      for (const auto& term : series.coefficients()) {
        if (term.second.contains(unit)) throw InputError("the series is not real");
      }
      return series;
    });
  }

  bool has(std::string_view key) {
    return std::ranges::any_of(tree_.source().pool, [&](const Expr& expr) {
      return tree_.value_of_key(expr, key) != nullptr;
    });
  }

 private:
  void check_version(const Expr& version) const {
    const auto number = Rational::parse(version.text);
    if (!number || *number > format_version) {
      tree_.fail(version,
                 fmt::format("format version {} needs a newer kerrflux; this one reads up to {}",
                             version.text, format_version));
    }
  }

  Expr entry(Expr value, std::string_view key) {
    while (value.is_call("Association")) {
      // Of two entries with one key, the last counts.
      const Expr* rule = nullptr;
      for (const Expr& candidate : tree_.arguments(value)) {
        if (tree_.value_of_key(candidate, key) != nullptr) rule = &candidate;
      }
      if (rule == nullptr)
        tree_.fail(value, fmt::format("this association has no \"{}\" key", key));
      value = tree_.arguments(*rule)[1];
      if (rule->is_call("RuleDelayed")) return tree_.call("HoldForm", {value}, value);
    }
    return value;
  }

  std::string_view text_;
  Tree tree_;
  Evaluator evaluator_;
  Converter converter_;
  std::optional<Expr> whole_;
};

}  // namespace

Series read(std::string_view text, const std::string& file_name) {
  return on_deep_stack([&] { return Reader(text, file_name).read(); });
}

Series read(const std::filesystem::path& path) { return read(read_text(path), path.string()); }

std::pair<Series, std::optional<Series>> read_with(std::string_view text,
                                                   const std::string& file_name,
                                                   std::string_view key) {
  return on_deep_stack([&] {
    Reader reader(text, file_name);
    Series series = reader.read();
    return std::pair(std::move(series),
                     reader.has(key) ? std::optional(reader.read(key)) : std::nullopt);
  });
}

std::vector<Series> read_entries(const std::filesystem::path& path,
                                 const std::vector<std::string>& keys) {
  const std::string text = read_text(path);
  return on_deep_stack([&] {
    Reader reader(text, path.string());
    std::vector<Series> entries;
    entries.reserve(keys.size());
    for (const std::string& key : keys) entries.push_back(reader.read(key));
    return entries;
  });
}

}  // namespace kerrflux::mathematica
