#pragma once

#include <deque>
#include <optional>
#include <set>
#include <unordered_map>

#include "kerrflux/frontend/formats/mathematica_parser.h"
#include "kerrflux/support/error.h"

namespace kerrflux::mathematica {

/// The head of Normal[u] once it is evaluated. Its arguments are u, in which each series has a
/// dummy variable, and then each dummy followed by what it stands for.
constexpr std::string_view summed_head = "#Sum";

bool is_arithmetic(const Expr& expr);
bool is_rule(const Expr& expr);
bool is_assignment(const Expr& expr);
/// Whether the two are one node, which is more than being equal.
bool is_same(const Expr& left, const Expr& right);

/// A parsed file, and the expressions that evaluating it makes. None of them ever changes.
class Tree {
 public:
  /// An expression that may be used many times, and so is searched and converted only once.
  struct Shared {
    Expr body;
    /// Its symbols and heads, but for those of arithmetic.
    std::set<std::string_view> names;
    std::set<std::string_view> series_variables;
    /// The shared expressions that it holds directly.
    std::vector<Expr> parts;
    bool has_decimal = false;
  };

  /// A head and its text in the file, which identify a short expression.
  using Key = std::pair<std::string_view, std::string_view>;
  struct KeyHash {
    std::size_t operator()(const Key& key) const;
  };
  template <class Value>
  using ByKey = std::unordered_map<Key, Value, KeyHash>;

  /// Every recursion holds one for each level, which bounds both its depth and its length.
  class Step {
   public:
    Step(Tree& tree, const Expr& expr);
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    ~Step() { --tree_.depth_; }

   private:
    Tree& tree_;
  };

  Tree(std::string_view text, const std::string& file_name);

  const SyntaxTree& source() const { return source_; }
  std::span<const Expr> arguments(const Expr& call) const;
  /// Fails unless there are that many.
  std::span<const Expr> arguments(const Expr& call, std::size_t count) const;
  /// The right side, if this is a rule for the string `key`.
  const Expr* value_of_key(const Expr& expr, std::string_view key) const;
  /// Nothing for an expression that is long, or that the file does not spell.
  std::optional<Key> key(const Expr& expr) const;

  /// Errors in the new call will name the place of `place`.
  Expr call(std::string_view head, std::vector<Expr> arguments, const Expr& place);
  /// A symbol like this one, that occurs nowhere else.
  Expr fresh(Expr symbol, char mark);
  /// Leaves atoms, lists and rules as they are, since their users look inside them.
  Expr share(const Expr& expr);
  /// Null unless share() made the expression.
  const Shared* shared(const Expr& expr) const;
  const Expr& unshared(const Expr& expr) const;

  /// With `change` applied to each argument; the same node if none changes.
  template <class Change>
  Expr map(const Expr& expr, const Change& change) {
    const auto old = arguments(expr);
    std::vector<Expr> changed;
    for (std::size_t i = 0; i < old.size(); ++i) {
      const Expr argument = change(old[i]);
      if (is_same(argument, old[i])) continue;
      if (changed.empty()) changed.assign(old.begin(), old.end());
      changed[i] = argument;
    }
    return changed.empty() ? expr : call(expr.text, std::move(changed), expr);
  }

  /// Throws InputError, as "file:line:column: cause".
  [[noreturn]] void fail(const Expr& expr, std::string_view cause) const;

  /// Runs `work`, and gives the place of `expr` to any error that has none.
  template <class Work>
  std::invoke_result_t<Work> at(const Expr& expr, const Work& work) const {
    try {
      return work();
    } catch (const PlacedError&) {
      throw;
    } catch (const InputError& error) {
      fail(expr, error.what());
    }
  }

 private:
  struct PlacedError : InputError {
    using InputError::InputError;
  };

  void survey(const Expr& expr, bool is_summed, Shared& found);

  std::string_view text_;
  Lexer lexer_;
  SyntaxTree source_;
  /// The arguments of the calls that were made; their numbers follow those of the source's pool.
  std::deque<std::vector<Expr>> made_;
  std::deque<Shared> shared_;
  std::deque<std::string> fresh_names_;
  int depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace kerrflux::mathematica
