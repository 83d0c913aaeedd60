#include <nanobind/stl/array.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <bit>

#include "bindings.h"
#include "kerrflux/runtime/inspiral/derivatives.h"
#include "kerrflux/runtime/inspiral/model.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;

/// The fields of InspiralOptions, in order.
using Numbers = std::array<double, 10>;
using Row = std::array<double, sizeof(InspiralState) / sizeof(double)>;
using Slopes = std::array<double, sizeof(PathDerivative) / sizeof(double)>;
using Unlocked = nb::call_guard<nb::gil_scoped_release>;

constexpr double nan = std::numeric_limits<double>::quiet_NaN();

InspiralOptions options_of(const Numbers& n) {
  return {n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8] != 0, n[9]};
}

Numbers numbers_of(const Inspiral& inspiral) {
  const InspiralOptions& o = inspiral.options();
  return {o.a,          o.p,         o.x,           o.mass_ratio,           o.final_p,
          o.final_time, o.tolerance, o.error_limit, o.backward ? 1.0 : 0.0, o.plunge_in};
}

void put(const InspiralState& state, const Results& results, std::size_t column) {
  const auto row = std::bit_cast<Row>(state);
  for (std::size_t k = 0; k < row.size(); ++k) results(k, column) = row[k];
}

void steps(const Inspiral& inspiral, const Results& results) {
  require_shape(results.shape(0) == Row().size() && results.shape(1) == inspiral.states().size());
  for (std::size_t i = 0; i < results.shape(1); ++i) put(inspiral.states()[i], results, i);
}

void sample(const Inspiral& inspiral, const Column& times, const Results& results) {
  require_shape(results.shape(0) == Row().size() && results.shape(1) == times.size());
  const nb::gil_scoped_release unlocked;
  constexpr InspiralState outside{{nan, nan, nan, nan, nan}, nan};
  for (std::size_t i = 0; i < times.size(); ++i)
    put(inspiral.contains(times(i)) ? inspiral.state_at(times(i)) : outside, results, i);
}

/// A time that is NaN gives NaN.
void sample_derivatives(const InspiralDerivatives& derivatives, const Column& times,
                        const Results& results) {
  const std::size_t count = derivatives.parameters().size();
  require_shape(results.shape(0) == count * Slopes().size() && results.shape(1) == times.size());
  const nb::gil_scoped_release unlocked;
  const std::vector<PathDerivative> outside(count, {nan, nan, nan, nan, nan});
  for (std::size_t i = 0; i < times.size(); ++i) {
    std::size_t row = 0;
    for (const PathDerivative& one : std::isnan(times(i)) ? outside : derivatives.at(times(i))) {
      for (const double value : std::bit_cast<Slopes>(one)) results(row++, i) = value;
    }
  }
}

std::vector<std::pair<std::optional<Inspiral>, std::string>> evolve_all(
    const InspiralModel& model, const std::vector<std::pair<Numbers, Parameters>>& given,
    int jobs) {
  std::vector<InspiralModel::Source> sources;
  sources.reserve(given.size());
  for (const auto& [numbers, parameters] : given)
    sources.push_back({options_of(numbers), parameters});
  std::vector<std::pair<std::optional<Inspiral>, std::string>> outcomes;
  outcomes.reserve(given.size());
  for (auto& [inspiral, refusal] : model.evolve_all(sources, jobs))
    outcomes.emplace_back(std::move(inspiral), std::move(refusal));
  return outcomes;
}

const Compiler& imported_compiler() {
  const nb::gil_scoped_acquire locked;
  return compiler_of(nb::module_::import_("kerrflux._models").attr("compiler")());
}

void bind_model(nb::module_& module) {
  nb::class_<InspiralModel>(module, "InspiralModel")
      .def("__init__",
           [](InspiralModel* self, const Request& request) {
             new (self) InspiralModel(request, imported_compiler, check_signals);
           })
      .def("name_at", &InspiralModel::name_at)
      .def("base_at",
           [](const InspiralModel& model, double a) { return model.base_of(model.name_at(a)); })
      .def(
          "parameters",
          [](const InspiralModel& model) {
            std::vector<std::string> names;
            for (const ir::Input& input : model.parameters()) names.push_back(input.name);
            return names;
          },
          Unlocked())
      .def(
          "values",
          [](const InspiralModel& model, const Parameters& given) {
            return parameter_values(model.parameters(), given);
          },
          Unlocked())
      .def(
          "evolve",
          [](const InspiralModel& model, const Numbers& numbers, const Parameters& parameters) {
            return model.evolve(options_of(numbers), parameters);
          },
          Unlocked())
      .def(
          "repeat",
          [](const InspiralModel& model, const std::string& name, const Numbers& numbers,
             const Parameters& parameters) {
            return Inspiral(options_of(numbers),
                            Drive(name, model.rates(name), parameters, check_signals));
          },
          Unlocked())
      .def("evolve_all", evolve_all, Unlocked())
      .def("warnings",
           [](const InspiralModel& model, const Inspiral& inspiral, double phase_limit) {
             return model.warnings(inspiral, Spelling::keywords, phase_limit);
           })
      .def("change_of_model",
           [](const InspiralModel& model, const Inspiral& inspiral) {
             return model.change_of_model(inspiral, Spelling::keywords);
           })
      .def("remedy", [](const InspiralModel& model, std::string_view name, double a) {
        return model.remedy(name, a, Spelling::keywords);
      });
}

}  // namespace

void bind_inspiral(nb::module_& module) {
  module.attr("SOLAR_MASS_IN_SECONDS") = solar_mass_in_seconds;
  module.attr("YEAR_IN_SECONDS") = year_in_seconds;
  module.attr("PHASE_LIMIT") = default_phase_limit;
  nb::class_<Inspiral>(module, "Inspiral")
      .def("size", [](const Inspiral& inspiral) { return inspiral.states().size(); })
      .def("steps", steps, nb::arg().noconvert())
      .def("sample", sample, nb::arg(), nb::arg().noconvert())
      .def("options", numbers_of)
      .def("values", [](const Inspiral& inspiral) { return inspiral.drive()->values(); })
      .def("model", &Inspiral::model)
      .def("phase_error", [](const Inspiral& inspiral) { return inspiral.phase_error().total(); })
      .def("end", [](const Inspiral& inspiral) { return end_name(inspiral.end()); })
      .def("first_doubt", [](const Inspiral& inspiral) {
        const auto& doubt = inspiral.first_doubt();
        return doubt ? std::optional(std::bit_cast<std::array<double, 5>>(*doubt)) : std::nullopt;
      });
  nb::class_<InspiralDerivatives>(module, "InspiralDerivatives")
      .def(
          "__init__",
          [](InspiralDerivatives* self, const Inspiral& inspiral, std::optional<double> mass,
             std::optional<double> small_mass) {
            const nb::gil_scoped_release unlocked;
            new (self) InspiralDerivatives(inspiral, {mass, small_mass});
          },
          nb::arg(), nb::arg().none(), nb::arg().none())
      .def("parameters", &InspiralDerivatives::parameters)
      .def("sample", sample_derivatives, nb::arg(), nb::arg().noconvert());
  bind_model(module);
}

}  // namespace kerrflux::python
