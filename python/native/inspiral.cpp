#include "kerrflux/runtime/inspiral.h"

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <bit>

#include "bindings.h"
#include "kerrflux/runtime/precompiled.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;

using Row = std::array<double, sizeof(InspiralPoint) / sizeof(double)>;

Inspiral integrate(const Evaluator& rates, const std::array<double, 8>& options) {
  const nb::gil_scoped_release unlocked;
  return evolve(std::bit_cast<InspiralOptions>(options), rates, check_signals);
}

std::vector<Row> rows(const Inspiral& inspiral) {
  std::vector<Row> all;
  all.reserve(inspiral.points().size());
  for (const InspiralPoint& point : inspiral.points()) all.push_back(std::bit_cast<Row>(point));
  return all;
}

void sample(const Inspiral& inspiral, const Column& times, const Results& results) {
  require_shape(results.shape(0) == Row().size() && results.shape(1) == times.size());
  const nb::gil_scoped_release unlocked;
  for (std::size_t i = 0; i < times.size(); ++i) {
    const bool is_inside = times(i) >= 0 && times(i) <= inspiral.points().back().t;
    const auto row = std::bit_cast<Row>(inspiral.at(is_inside ? times(i) : 0));
    for (std::size_t k = 0; k < row.size(); ++k)
      results(k, i) = is_inside ? row[k] : std::numeric_limits<double>::quiet_NaN();
  }
}

}  // namespace

void bind_inspiral(nb::module_& module) {
  module.attr("SOLAR_MASS_IN_SECONDS") = solar_mass_in_seconds;
  module.attr("YEAR_IN_SECONDS") = year_in_seconds;
  module.def("integrate", integrate);
  nb::class_<Inspiral>(module, "Inspiral")
      .def("rows", rows)
      .def("sample", sample, nb::arg(), nb::arg().noconvert())
      .def("end", [](const Inspiral& inspiral) { return end_name(inspiral.end()); })
      .def("first_doubt", [](const Inspiral& inspiral) -> std::optional<Row> {
        const auto& doubt = inspiral.first_doubt();
        return doubt ? std::optional(std::bit_cast<Row>(*doubt)) : std::nullopt;
      });
}

}  // namespace kerrflux::python
