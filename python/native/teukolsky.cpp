#include <algorithm>
#include <memory>

#include "bindings.h"
#include "kerrflux/runtime/teukolsky/solver.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;
using namespace teukolsky;

/// Rows of l, m, n, omega, the four fluxes, and the real and imaginary parts of Z_inf and Z_hor.
using ModeTable = nb::ndarray<nb::numpy, double, nb::ndim<2>>;

ModeTable table_of(const std::vector<Mode>& modes) {
  constexpr std::size_t width = 12;
  auto values = std::make_unique<std::vector<double>>();
  values->reserve(width * modes.size() + 1);
  for (const Mode& mode : modes) {
    const auto [l, m, n] = mode.label;
    values->insert(values->end(), {double(l), double(m), double(n), mode.omega, mode.Edot_inf,
                                   mode.Edot_hor, mode.Lzdot_inf, mode.Lzdot_hor, mode.Z_inf.real(),
                                   mode.Z_inf.imag(), mode.Z_hor.real(), mode.Z_hor.imag()});
  }
  const nb::capsule owner(
      values.get(), [](void* held) noexcept { delete static_cast<std::vector<double>*>(held); });
  return {values.release()->data(), {modes.size(), width}, owner};
}

ModeTable all_modes(double a, double p, double x, double accuracy) {
  std::vector<Mode> modes;
  {
    const nb::gil_scoped_release unlocked;
    modes =
        solve({a, p, x}, {.accuracy = accuracy, .keep_modes = true, .poll = check_signals_seldom})
            .modes;
    const std::size_t count = modes.size();
    modes.reserve(2 * count);
    for (std::size_t index = 0; index < count; ++index) modes.push_back(mirror(modes[index]));
    std::ranges::sort(modes, {}, &Mode::label);
  }
  return table_of(modes);
}

ModeTable given_modes(double a, double p, double x,
                      const nb::ndarray<const int, nb::shape<-1, 3>, nb::c_contig>& indices) {
  std::vector<Mode> modes;
  {
    const nb::gil_scoped_release unlocked;
    std::vector<Label> labels(indices.shape(0));
    for (std::size_t row = 0; row < labels.size(); ++row)
      labels[row] = {indices(row, 0), indices(row, 1), indices(row, 2)};
    modes = interruptibly([&] { return solve_modes({a, p, x}, labels); });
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
  module.attr("DEFAULT_ACCURACY") = default_accuracy;
  module.def("all_modes", all_modes);
  module.def("given_modes", given_modes);
  module.def("spheroidal", harmonic, nb::arg(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg().noconvert());
}

}  // namespace kerrflux::python
