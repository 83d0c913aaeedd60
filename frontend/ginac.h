#pragma once

#include <ginac/ginac.h>

#include <mutex>
#include <string>

#include "kerrflux/frontend/transform/components.h"
#include "kerrflux/frontend/transform/reexpand.h"

/// Series with GiNaC expressions for coefficients. GiNaC is not thread-safe, so one thread at a
/// time may call these; the Series that they make is free of GiNaC, and of its varying order of
/// terms.
namespace kerrflux::ginac {

/// The compiler holds this while it uses GiNaC. Hold it too, if one of your threads has expressions
/// at work while another may be compiling, but let go of it before you ask for an evaluator.
[[nodiscard]] std::unique_lock<std::recursive_mutex> lock();

/// The symbol that stands for a variable in the expressions that we return. In those that we take,
/// any symbol of that name does.
const GiNaC::realsymbol& symbol(const std::string& name);

/// In powers of a, with kappa as sqrt(1 - a^2), and polygammas as psi(q, 1 +- I sigma a / kappa).
GiNaC::ex to_expression(const Polynomial& coefficient);
/// Throws InputError for a floating-point number, or a function that a coefficient cannot hold.
Polynomial to_coefficient(const GiNaC::ex& expression);

/// The expression in the normal form, so that equal values are equal expressions.
GiNaC::ex normal_form(const GiNaC::ex& expression);

/// The sum of the known terms.
GiNaC::ex sum(const Series& series);
/// What multiplies the small parameter to a power: p^(-power/2), for the fluxes.
GiNaC::ex coefficient(const Series& series, int power);
/// A series of one's own, from a sum of terms in powers of the variable and of its logarithm.
/// `precision` is the first power of the small parameter that is not known.
Series make_series(const GiNaC::ex& terms, const Expansion& expansion = Expansion::in_p(),
                   std::optional<int> precision = std::nullopt);

/// A piece of a flux by its name in the paper, such as "A_9/2L^S1".
GiNaC::ex component(const Series& flux, std::string_view name);
/// Each leading-spin term, with its name.
std::vector<std::pair<std::string, GiNaC::ex>> leading_spin_terms(const Quantity& flux);

/// Puts exact values in, given as `symbol("a") == value`, or as a list of those.
Series substitute(const Series& series, const GiNaC::ex& equations);

/// In y, or in u for polar orbits, and back in p; see reexpand.h.
Series in_frequency(const Series& series, Direction direction = Direction::prograde);
Series in_radius(const Series& series, Direction direction = Direction::prograde);

}  // namespace kerrflux::ginac
