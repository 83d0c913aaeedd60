#pragma once

#include "kerrflux/frontend/algebra/series.h"

/// Turns an exact expression into a series. Each throws InputError, and names the function, if the
/// expression is not a series in half powers and logarithms.
namespace kerrflux {

/// Whether a root, a denominator or a function in it holds the variable. Those that hold only the
/// variable's logarithm or sign do not count: they change no order.
bool hides_orders(const Polynomial& value, const Expansion& expansion);

/// Known below the power `precision`.
Series expanded(const Polynomial& value, const Expansion& expansion, int precision);

/// Known for `length` powers from its leading term, or less if that term cannot be found.
Series expanded_to_length(const Polynomial& value, const Expansion& expansion, int length);

}  // namespace kerrflux
