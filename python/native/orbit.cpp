#include <nanobind/stl/array.h>

#include <bit>

#include "bindings.h"
#include "kerrflux/generated/kerrflux_orbit.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;

/// Binds `name` for one point, and `name`_columns for arrays. The last argument is e.
template <std::size_t count, std::array<double, count> (*function)(double, double, double, double)>
void bind_both(nb::module_& module, const std::string& name) {
  module.def(name.c_str(), function, nb::arg(), nb::arg(), nb::arg(), nb::arg("e") = 0.0);
  module.def((name + "_columns").c_str(),
             [](const Column& first, const Column& second, const Column& third, const Column& e,
                const Results& results) {
               const std::size_t size = results.shape(1);
               require_shape(results.shape(0) == count && first.size() == size &&
                             second.size() == size && third.size() == size && e.size() == size);
               const nb::gil_scoped_release unlocked;
               for (std::size_t i = 0; i < size; ++i) {
                 if (i % 1024 == 1023) check_signals_seldom();
                 const std::array<double, count> values =
                     function(first(i), second(i), third(i), e(i));
                 for (std::size_t k = 0; k < count; ++k) results(k, i) = values[k];
               }
             },
             nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().noconvert());
}

constexpr std::size_t orbit_size = sizeof(kerrflux_orbit) / sizeof(double);

std::array<double, orbit_size> orbit(double a, double p, double x, double e) {
  kerrflux_orbit values;
  kerrflux_eccentric_orbit_at(a, p, e, x, &values);
  return std::bit_cast<std::array<double, orbit_size>>(values);
}

std::array<double, 1> last_stable_orbit(double a, double /*p*/, double x, double e) {
  return {kerrflux_separatrix(a, e, x)};
}

std::array<double, 1> x_from_Y(double a, double p, double Y, double e) {
  return {kerrflux_eccentric_x_from_Y(a, p, e, Y)};
}

}  // namespace

void bind_orbit(nb::module_& module) {
  bind_both<orbit_size, orbit>(module, "orbit");
  bind_both<1, last_stable_orbit>(module, "last_stable_orbit");
  bind_both<1, x_from_Y>(module, "x_from_Y");
  module.def("is_stable", [](double a, double p, double x, double e) {
    return kerrflux_eccentric_is_stable(a, p, e, x) != 0;
  });
}

}  // namespace kerrflux::python
