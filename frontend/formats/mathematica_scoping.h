#pragma once

#include <map>

#include "kerrflux/frontend/formats/mathematica_tree.h"

namespace kerrflux::mathematica {

using Bindings = std::map<std::string_view, Expr>;

/// Puts values for names, all at once. An inner Module, With, definition or rule hides the names
/// that it binds, and has them renamed so that they capture nothing.
Expr substitute(Tree& tree, const Expr& expr, const Bindings& bindings);

/// The call with another head, which must be a symbol.
Expr with_head(const Tree& tree, Expr call, const Expr& head);

/// One entry in the list of a Module, Block or With.
struct Local {
  Expr name;
  std::optional<Expr> value;
};

std::vector<Local> locals_of(const Tree& tree, const Expr& construct);

}  // namespace kerrflux::mathematica
