#include <nanobind/stl/optional.h>

#include <algorithm>
#include <memory>

#include "bindings.h"
#include "kerrflux/runtime/models/teukolsky_families.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;
using namespace teukolsky;

/// Nothing for a spherical orbit.
using Eccentricity = std::optional<double>;
/// Rows of l, m, n, r, omega, the six fluxes, and the real and imaginary parts of Z_inf and Z_hor.
using ModeTable = nb::ndarray<nb::numpy, double, nb::ndim<2>>;

Orbits orbits_for(Eccentricity e) { return e ? Orbits::eccentric : Orbits::spherical; }

ModeTable table_of(const std::vector<eccentric::Mode>& modes) {
  constexpr std::size_t width = 15;
  auto values = std::make_unique<std::vector<double>>();
  values->reserve(width * modes.size() + 1);
  for (const eccentric::Mode& mode : modes) {
    const auto [l, m, n, r] = mode.label;
    values->insert(values->end(),
                   {double(l), double(m), double(n), double(r), mode.omega, mode.Edot_inf,
                    mode.Edot_hor, mode.Lzdot_inf, mode.Lzdot_hor, mode.Qdot_inf, mode.Qdot_hor,
                    mode.Z_inf.real(), mode.Z_inf.imag(), mode.Z_hor.real(), mode.Z_hor.imag()});
  }
  const nb::capsule owner(
      values.get(), [](void* held) noexcept { delete static_cast<std::vector<double>*>(held); });
  return {values.release()->data(), {modes.size(), width}, owner};
}

ModeTable all_modes(double a, double p, Eccentricity e, double x, std::optional<double> accuracy) {
  std::vector<eccentric::Mode> modes;
  {
    const nb::gil_scoped_release unlocked;
    eccentric::Options options;
    options.accuracy = accuracy.value_or(usual_accuracy(orbits_for(e)));
    options.keep_modes = true;
    options.poll = check_interruption;
    options.jobs = 0;
    modes = interruptibly([&] {
      return solve(orbits_for(e), {a, p, e.value_or(0), x}, options).modes;
    });
    const std::size_t count = modes.size();
    modes.reserve(2 * count);
    for (std::size_t index = 0; index < count; ++index) modes.push_back(mirror(modes[index]));
    std::ranges::sort(modes, {}, &eccentric::Mode::label);
  }
  return table_of(modes);
}

/// Each row of `indices` is l, m, n, and for an eccentric orbit r.
ModeTable given_modes(double a, double p, Eccentricity e, double x,
                      const nb::ndarray<const int, nb::ndim<2>, nb::c_contig>& indices) {
  require_shape(indices.shape(1) == (e ? 4 : 3));
  std::vector<eccentric::Mode> modes;
  {
    const nb::gil_scoped_release unlocked;
    std::vector<eccentric::Label> labels(indices.shape(0));
    for (std::size_t row = 0; row < labels.size(); ++row)
      labels[row] = {indices(row, 0), indices(row, 1), indices(row, 2), e ? indices(row, 3) : 0};
    modes = interruptibly([&] {
      return solve_modes(orbits_for(e), {a, p, e.value_or(0), x}, labels);
    });
  }
  return table_of(modes);
}

/// Returns lambda.
double harmonic(int l, int m, double c, const Column& angles, const Results& values) {
  require_shape(values.size() == angles.size());
  const nb::gil_scoped_release unlocked;
  const Spheroidal S = spheroidal(l, m, c);
  for (std::size_t index = 0; index < angles.size(); ++index) {
    values.data()[index] = S(angles(index));
    if (index % 1024 == 1023) check_signals_seldom();
  }
  return S.lambda;
}

}  // namespace

void bind_teukolsky(nb::module_& module) {
  module.def("all_modes", all_modes, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(),
             nb::arg().none());
  module.def("given_modes", given_modes, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(),
             nb::arg());
  module.def("spheroidal", harmonic, nb::arg(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg().noconvert());
}

}  // namespace kerrflux::python
