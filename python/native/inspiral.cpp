#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/inspiral/columns.h"
#include "kerrflux/runtime/inspiral/notices.h"
#include "kerrflux/runtime/inspiral/resonances.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;
using evolution::Source;
using Unlocked = nb::call_guard<nb::gil_scoped_release>;

/// At the times, of which a NaN gives NaN; or with none, at the integrator's steps.
void fill_columns(const Inspiral& inspiral, const Names& names, const std::optional<Column>& times,
                  const Results& results) {
  const evolution::Trajectory& trajectory = inspiral.trajectory();
  const std::size_t count = times ? times->size() : trajectory.moments.size();
  require_shape(results.shape(0) == names.size() && results.shape(1) == count);
  const evolution::Columns columns(inspiral, names);
  const nb::gil_scoped_release unlocked;
  for (std::size_t i = 0; i < count; ++i) {
    if (i % 1024 == 1023) check_signals_seldom();
    if (times && std::isnan((*times)(i))) {
      for (std::size_t row = 0; row < names.size(); ++row) results(row, i) = std::nan("");
      continue;
    }
    columns.fill(times ? trajectory.at((*times)(i)) : trajectory.moments[i], results.data() + i,
                 count);
  }
}

std::vector<double> path_row(const Inspiral& inspiral, const evolution::Moment& moment) {
  const Names names = evolution::path_columns(*inspiral.trajectory().course.family);
  std::vector<double> row(names.size());
  evolution::Columns(inspiral, names).fill(moment, row.data());
  return row;
}

std::vector<std::pair<std::pair<int, int>, std::vector<double>>> resonances_of(
    const Inspiral& inspiral) {
  std::vector<std::pair<std::pair<int, int>, std::vector<double>>> all;
  for (const auto& [ratio, moment] : evolution::resonances(inspiral.trajectory()))
    all.emplace_back(std::pair(ratio.radial, ratio.polar), path_row(inspiral, moment));
  return all;
}

void fill_derivatives(const InspiralDerivatives& derivatives, const Column& times,
                      const Results& results) {
  require_shape(results.shape(0) == derivatives.row_at(0).size() &&
                results.shape(1) == times.size());
  const nb::gil_scoped_release unlocked;
  std::fill_n(results.data(), results.size(), std::nan(""));
  for (std::size_t i = 0; i < times.size(); ++i) {
    if (i % 1024 == 1023) check_signals_seldom();
    if (std::isnan(times(i))) continue;
    std::size_t row = 0;
    for (const double value : derivatives.row_at(times(i))) results(row++, i) = value;
  }
}

std::vector<std::pair<std::optional<Inspiral>, std::string>> evolve_sources(
    const InspiralModel& model, const std::vector<Source>& sources, int jobs) {
  std::vector<std::pair<std::optional<Inspiral>, std::string>> outcomes;
  outcomes.reserve(sources.size());
  for (auto& [inspiral, refusal] : evolution::evolve_all(model, sources, jobs))
    outcomes.emplace_back(std::move(inspiral), std::move(refusal));
  return outcomes;
}

Names texts_of_notices(const InspiralModel& model, const Inspiral& inspiral, const Source& source,
                       double phase_limit) {
  Names texts;
  for (auto& notice : notices(model, inspiral, source, Spelling::keywords, phase_limit))
    texts.push_back(std::move(notice.text));
  return texts;
}

const Compiler& imported_compiler() {
  const nb::gil_scoped_acquire locked;
  return compiler_of(nb::module_::import_("kerrflux._models").attr("compiler")());
}

void bind_source(nb::module_& module) {
  nb::class_<OrbitFamily>(module, "Family")
      .def_prop_ro("path_columns", evolution::path_columns)
      .def_prop_ro("motion_columns", evolution::motion_columns)
      .def_prop_ro("varying_columns", evolution::varying_columns)
      .def("fault_in", [](const OrbitFamily& family, const Names& given) {
        return evolution::fault_in(given, family, Spelling::keywords);
      });
  nb::class_<Source>(module, "Source")
      .def(nb::init<std::map<std::string, double>, Parameters>())
      .def_rw("jobs", &Source::jobs)
      .def_prop_ro("masses",
                   [](const Source& source) {
                     return std::pair(source.masses().mass, source.masses().small_mass);
                   })
      .def_prop_ro("unit",
                   [](const Source& source) { return evolution::time_unit(source.masses()); });
}

void bind_model(nb::module_& module) {
  nb::class_<InspiralModel>(module, "InspiralModel")
      .def("__init__",
           [](InspiralModel* self, const Asked& request) {
             new (self)
                 InspiralModel(request, request.orbits(), imported_compiler, check_signals_seldom);
           })
      .def("name_at", &InspiralModel::name_at)
      .def_prop_ro(
          "family", [](const InspiralModel& model) { return model.description().family; },
          nb::rv_policy::reference)
      .def_prop_ro("may_stall",
                   [](const InspiralModel& model) { return model.description().may_stall(); })
      .def(
          "parameters",
          [](const InspiralModel& model) {
            Names names;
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
      .def_prop_ro("takes_mass_ratio",
                   [](const InspiralModel& model) { return model.description().takes_mass_ratio; })
      .def_prop_ro(
          "highest_eccentricity",
          [](const InspiralModel& model) { return model.description().highest_eccentricity; })
      .def("check_reaches", [](const InspiralModel& model, double a,
                               double e) { model.description().check_reaches(a, e); })
      .def("evolve", evolution::evolve, Unlocked())
      .def(
          "repeat",
          [](const InspiralModel& model, const std::string& name, const Source& source) {
            return Inspiral::along(
                source.course(*model.description().family),
                Drive(name, model.rates(name), source.parameters, check_signals_seldom));
          },
          Unlocked())
      .def("evolve_all", evolve_sources, Unlocked())
      .def("notices", texts_of_notices)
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
  bind_source(module);
  nb::class_<Inspiral>(module, "Inspiral")
      .def("size", [](const Inspiral& inspiral) { return inspiral.trajectory().moments.size(); })
      .def("columns", fill_columns, nb::arg(), nb::arg().none(), nb::arg().noconvert())
      .def("course",
           [](const Inspiral& inspiral) {
             const evolution::Trajectory& trajectory = inspiral.trajectory();
             return Source::of(trajectory.recipe.value_or(trajectory.course)).values;
           })
      .def("spin", [](const Inspiral& inspiral) { return inspiral.options().a; })
      .def("mass_ratio", [](const Inspiral& inspiral) { return inspiral.options().mass_ratio; })
      .def("values", [](const Inspiral& inspiral) { return inspiral.drive()->values(); })
      .def("model", &Inspiral::model)
      .def("title", evolution::title_of)
      .def("phase_error", [](const Inspiral& inspiral) { return inspiral.phase_error().total(); })
      .def("end", [](const Inspiral& inspiral) { return end_name(inspiral.end()); })
      .def("first_doubt",
           [](const Inspiral& inspiral) {
             const auto& moment = inspiral.trajectory().first_doubt;
             return moment ? std::optional(path_row(inspiral, *moment)) : std::nullopt;
           })
      .def("resonances", resonances_of);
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
      .def("sample", fill_derivatives, nb::arg(), nb::arg().noconvert());
  bind_model(module);
}

}  // namespace kerrflux::python
