#pragma once

#include <deque>
#include <map>
#include <memory>
#include <optional>

#include "kerrflux/frontend/quantity.h"
#include "kerrflux/frontend/symbolic/functions.h"
#include "kerrflux/ir/graph.h"

namespace kerrflux::symbolic {

/// Values for some of a series' variables. The rest are inputs.
using Bindings = std::map<std::string, ex>;

/// What a symbol of a sheet stands for.
struct Definition {
  enum class Kind : std::uint8_t { input, formula, series, nodes, derivative };

  Kind kind;
  /// Of an input, or of a formula that the IR should name.
  std::string name = {};
  std::string meaning = {};
  /// A formula, or what is differentiated.
  ex formula = {};
  /// Whether even a product is computed once, for all its uses.
  bool is_whole = false;
  /// The input of a derivative.
  std::string variable = {};
  std::shared_ptr<const Quantity> series = {};
  Bindings bindings = {};
  /// A value that the program holds already: that of `nodes`, and perhaps that of a series.
  std::optional<Polynomial> lowered = {};
  /// Gives `formula`, when it is first needed.
  std::function<ex()> make_formula = {};
  /// If set, the value is an estimate, and this gives the size of its error.
  std::function<ex()> make_error = {};
  ex symbol = {};
};

/// Formulas, as GiNaC expressions in symbols that are defined in turn. GiNaC then never sees a big
/// series, and never rearranges a formula that was written to avoid cancellation. A sheet holds the
/// lock on GiNaC, so it must outlive the expressions that are made with it.
class Sheet {
 public:
  Sheet() = default;
  Sheet(const Sheet&) = delete;
  Sheet& operator=(const Sheet&) = delete;

  ex input(const std::string& name);
  /// The binding, or else the input.
  ex variable(const std::string& name, const Bindings& bindings);
  /// The small parameter of a series: v = p^(-1/2) for the fluxes.
  ex small_parameter(const Expansion& expansion = Expansion::in_p(), const Bindings& bindings = {});

  /// One factor, which is computed as written.
  ex keep(const ex& value);
  /// The same for a product too, which is then computed once for all its uses.
  ex whole(const ex& value);
  /// That, with a name for the IR.
  ex named(const std::string& name, const ex& value, const std::string& meaning = {});
  ex absolute(const ex& value);

  /// The sum of a series, which stays in its sparse form.
  ex series(Quantity quantity, const Bindings& bindings = {});
  /// The same for one that outlives the sheet, and that the program may hold already.
  ex borrowed_series(const Quantity& quantity, std::optional<ir::NodeId> lowered = {});
  /// A polynomial in nodes of the program that the sheet is lowered to.
  ex nodes(Polynomial value);
  /// The derivative in an input, through every definition.
  ex derivative(const ex& value, const std::string& input);

  /// A value with an error. Neither is made unless it is needed.
  ex estimate(std::function<ex()> value, std::function<ex()> error);
  /// The error of each estimate that the value is made of, times the size of its slope in that.
  ex error_of(const ex& value);

  /// The number of the definition that a name in a canonical expression stands for, if any does.
  static std::optional<std::size_t> index_of(const std::string& name);
  const Definition& operator[](std::size_t index) const { return definitions_[index]; }
  /// The definitions that a value needs, each after those that it needs itself. Those that
  /// `is_known` accepts are left out, and not looked into.
  std::vector<std::size_t> needs(const ex& value, const std::function<bool(std::size_t)>& is_known);

 private:
  ex define(Definition definition);
  /// Those whose symbols the definition has, in order.
  std::vector<std::size_t> direct_needs(std::size_t index);

  std::unique_lock<std::recursive_mutex> lock_ = ginac::lock();
  std::deque<Definition> definitions_;
  std::map<std::string, ex> inputs_;
  GiNaC::exmap kept_;
  GiNaC::exmap wholes_;
  GiNaC::exmap derivatives_;
  std::map<std::size_t, ex> errors_;
};

}  // namespace kerrflux::symbolic
