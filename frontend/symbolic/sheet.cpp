#include "kerrflux/frontend/symbolic/sheet.h"

#include <algorithm>
#include <charconv>
#include <set>

namespace kerrflux::symbolic {
namespace {

/// No name in a model file starts with this.
constexpr char symbol_mark = '%';

bool is_monomial(const ex& value) {
  if (GiNaC::is_a<GiNaC::mul>(value)) return std::all_of(value.begin(), value.end(), is_monomial);
  if (GiNaC::is_a<GiNaC::power>(value))
    return GiNaC::is_a<GiNaC::symbol>(value.op(0)) && value.op(1).info(GiNaC::info_flags::integer);
  return value.nops() == 0;
}

void add_symbols(const ex& value, std::set<std::size_t>& indices) {
  if (GiNaC::is_a<GiNaC::symbol>(value))
    indices.insert(Sheet::index_of(GiNaC::ex_to<GiNaC::symbol>(value).get_name()).value());
  for (const ex& part : value) add_symbols(part, indices);
}

std::set<std::size_t> symbols_in(const ex& value) {
  std::set<std::size_t> indices;
  add_symbols(value, indices);
  return indices;
}

/// The symbol that `make` gave for this key, or gives now.
template <class Map, class Make>
ex once(Map& symbols, const typename Map::key_type& key, const Make& make) {
  if (const auto found = symbols.find(key); found != symbols.end()) return found->second;
  const ex made = make();
  return symbols[key] = made;
}

}  // namespace

ex Sheet::define(Definition definition) {
  definition.symbol = GiNaC::realsymbol(symbol_mark + std::to_string(definitions_.size()));
  return definitions_.emplace_back(std::move(definition)).symbol;
}

std::optional<std::size_t> Sheet::index_of(const std::string& name) {
  if (!name.starts_with(symbol_mark)) return std::nullopt;
  std::size_t index = 0;
  std::from_chars(name.data() + 1, name.data() + name.size(), index);
  return index;
}

ex Sheet::input(const std::string& name) {
  return once(inputs_, name, [&] { return define({Definition::Kind::input, name}); });
}

ex Sheet::variable(const std::string& name, const Bindings& bindings) {
  return bindings.contains(name) ? bindings.at(name) : input(name);
}

ex Sheet::small_parameter(const Expansion& expansion, const Bindings& bindings) {
  const ex root = GiNaC::pow(variable(expansion.variable, bindings),
                             exact({expansion.at_infinity ? -1 : 1, 2}));
  return expansion == Expansion::in_p() ? named("v", root, "p^(-1/2)") : keep(root);
}

ex Sheet::keep(const ex& value) {
  if (is_monomial(value)) return value;
  return once(kept_, value,
              [&] { return define({.kind = Definition::Kind::formula, .formula = value}); });
}

ex Sheet::whole(const ex& value) {
  return GiNaC::is_a<GiNaC::symbol>(value) ? value : named({}, value);
}

ex Sheet::named(const std::string& name, const ex& value, const std::string& meaning) {
  if (GiNaC::is_a<GiNaC::numeric>(value)) return value;
  return once(wholes_, value, [&] {
    return define({Definition::Kind::formula, name, meaning, value, true});
  });
}

ex Sheet::absolute(const ex& value) {
  const ex factor = whole(value);
  return factor * orientation(factor);
}

ex Sheet::series(Quantity quantity, const Bindings& bindings) {
  if (quantity.series.coefficients().empty() && !quantity.series.precision()) return 0;
  return define({.kind = Definition::Kind::series,
                 .series = std::make_shared<const Quantity>(std::move(quantity)),
                 .bindings = bindings});
}

ex Sheet::borrowed_series(const Quantity& quantity, std::optional<ir::NodeId> lowered) {
  Definition definition{.kind = Definition::Kind::series,
                        .series = {std::shared_ptr<const void>(), &quantity}};
  if (lowered) definition.lowered = Polynomial::atom(*lowered);
  return define(std::move(definition));
}

ex Sheet::nodes(Polynomial value) {
  if (const auto number = value.as_number()) return exact(*number);
  return define({.kind = Definition::Kind::nodes, .lowered = std::move(value)});
}

ex Sheet::derivative(const ex& value, const std::string& input) {
  if (GiNaC::is_a<GiNaC::numeric>(value)) return 0;
  const auto slope = [this, input](const ex& subject) {
    return define({.kind = Definition::Kind::derivative, .formula = subject, .variable = input});
  };
  return once(derivatives_, GiNaC::lst{value, this->input(input)}, [&] {
    ex symbol = slope(value);
    // A truncation error is a power of p like the terms before it, and so is its slope.
    definitions_.back().make_error = [this, slope, value] {
      const ex error = error_of(value);
      return error.is_zero() ? error : absolute(slope(error));
    };
    return symbol;
  });
}

ex Sheet::estimate(std::function<ex()> value, std::function<ex()> error) {
  return define({.kind = Definition::Kind::formula,
                 .make_formula = std::move(value),
                 .make_error = std::move(error)});
}

ex Sheet::error_of(const ex& value) {
  std::set<std::size_t> estimates;
  const std::vector<std::size_t> between = needs(value, [&](std::size_t index) {
    if (definitions_[index].make_error) estimates.insert(index);
    return estimates.contains(index);
  });
  ex total = 0;
  for (const std::size_t source : estimates) {
    std::map<std::size_t, ex> slopes = {{source, 1}};
    const auto chain_rule = [&](const ex& formula) {
      ex slope = 0;
      for (const std::size_t inner : symbols_in(formula)) {
        if (!slopes.contains(inner)) continue;
        slope += keep(formula.diff(GiNaC::ex_to<GiNaC::symbol>(definitions_[inner].symbol))) *
                 slopes.at(inner);
      }
      return keep(slope);
    };
    for (const std::size_t index : between) {
      if (definitions_[index].kind != Definition::Kind::formula) continue;
      if (const ex slope = chain_rule(definitions_[index].formula); !slope.is_zero())
        slopes[index] = slope;
    }
    const ex size = absolute(chain_rule(value));
    if (size.is_zero()) continue;
    total += size * once(errors_, source, [&] { return keep(definitions_[source].make_error()); });
  }
  return keep(total);
}

std::vector<std::size_t> Sheet::direct_needs(std::size_t index) {
  Definition& definition = definitions_[index];
  if (definition.make_formula) definition.formula = definition.make_formula();
  definition.make_formula = {};
  std::set<std::size_t> indices = symbols_in(definition.formula);
  for (const auto& binding : definition.bindings) add_symbols(binding.second, indices);
  return {indices.begin(), indices.end()};
}

std::vector<std::size_t> Sheet::needs(const ex& value,
                                      const std::function<bool(std::size_t)>& is_known) {
  std::map<std::size_t, std::vector<std::size_t>> waiting;
  for (std::set<std::size_t> found = symbols_in(value); !found.empty();) {
    const std::size_t index = found.extract(found.begin()).value();
    if (waiting.contains(index) || is_known(index)) continue;
    const std::vector<std::size_t>& inner = waiting[index] = direct_needs(index);
    found.insert(inner.begin(), inner.end());
  }
  // As near to the order of their definitions as can be. A chain may be too long for recursion.
  std::vector<std::size_t> order;
  std::vector<std::size_t> stack;
  while (!waiting.empty()) {
    if (stack.empty()) stack.push_back(waiting.begin()->first);
    const std::vector<std::size_t>& inner = waiting.at(stack.back());
    const auto next = std::find_if(inner.begin(), inner.end(),
                                   [&](std::size_t index) { return waiting.contains(index); });
    if (next != inner.end()) {
      stack.push_back(*next);
      continue;
    }
    order.push_back(stack.back());
    waiting.erase(stack.back());
    stack.pop_back();
  }
  return order;
}

}  // namespace kerrflux::symbolic
