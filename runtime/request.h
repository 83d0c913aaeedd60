#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kerrflux/ir/signature.h"

namespace kerrflux {

/// A PN order, or all that there is.
struct Order {
  /// 24 for 12PN; nothing for "max".
  std::optional<int> half_orders;

  /// Reads "12", "3.5", "7/2" or "max". Throws InputError.
  static Order parse(std::string_view text);
};

/// The orbits that a request is for, which are given beside it. Eccentric ones have the input e,
/// between p and x.
enum class Orbits : std::uint8_t { spherical, eccentric };

/// What to evaluate. The fields are the options of `kerrflux eval`, and docs/guide/usage.md has
/// more.
struct Request {
  /// A name in models(), the path of a model file, or such a file's text; "pn" if empty.
  std::string model = {};
  /// The default is 12PN, or all that `series` has.
  std::optional<Order> order = {};
  /// The default is the four fluxes.
  std::vector<std::string> quantities = {};
  /// Each names a mode, or a set of them, to give in place of the totals.
  std::vector<std::string> modes = {};
  /// The path of a Mathematica file or of a folder, in place of the built-in series.
  std::optional<std::string> series = {};
  /// The path of IR text, in place of any series.
  std::optional<std::string> ir = {};

  /// Gives an inspiral's right-hand side, in place of the quantities.
  bool rhs = false;
  /// Adds an estimate of each quantity's error, as Edot_inf_err.
  bool errors = false;
  /// Adds only the estimates that can be made, and not their derivatives: for a caller that warns.
  bool watch_errors = false;
  bool derivatives = false;

  /// Drops terms that sum to less than this share of the leading one, for p >= p_min.
  std::optional<double> tolerance = {};
  std::optional<double> p_min = {};
  /// Compiles for this spin alone.
  std::optional<double> spin = {};
  /// The error allowed in an orbit, for a model that is solved for.
  std::optional<double> accuracy = {};

  /// Compiles for this processor even what is built in.
  bool jit = false;
  /// Whether the cache may be read and written.
  bool cache = true;
  /// Told of the inputs before a wait for the compiler, so that it can throw for a missing value.
  std::function<void(const std::vector<ir::Input>&)> before_compiling = {};
  /// Resums the base of a model file, which must not be "full".
  bool resum_base = false;
};

/// Whether a request's model is the user's own, and whether it is then text or a path.
bool is_own_model(const std::string& model);
bool is_model_text(const std::string& model);
/// What a message calls it.
std::string model_title(std::string_view model);

/// The model meant by a name, which may be empty, and the flag that stands for "resum". Throws
/// InputError if they disagree. A model file is left to do that with `resum_base`.
std::string model_name(const std::string& name, bool resum);

/// The request with its model named, and its order as a number unless only `series` or a model
/// file can tell it.
/// Throws InputError for an unknown model, or an option that the model does not take.
Request settled(Request request);

}  // namespace kerrflux
