#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <nanobind/stl/map.h>
#include "bindings.h"
#include "kerrflux/runtime/error_watch.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/models.h"
#include "kerrflux/support/text.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;

/// `import_compiler` gives the module _compiler, or raises ImportError.
Evaluator make_code(const Asked& request, const nb::callable& import_compiler) {
  const nb::gil_scoped_release unlocked;
  const FindCompiler find = [&]() -> const Compiler& {
    const nb::gil_scoped_acquire locked;
    return compiler_of(import_compiler());
  };
  return interruptibly([&] { return make_evaluator(request, request.orbits(), find); });
}

/// The warning for these points, or an empty text. `outputs` has a column for each.
std::string check_columns(const ErrorWatch& watch, const Column& a, const Column& p,
                          const std::vector<Column>& outputs) {
  for (const Column& column : outputs)
    require_shape(column.size() == p.size() && a.size() == p.size());
  const nb::gil_scoped_release unlocked;
  const std::string* first = nullptr;
  std::size_t count = 0;
  double spin = 0;
  std::vector<double> values(outputs.size());
  for (std::size_t row = 0; row < p.size(); ++row) {
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = outputs[i](row);
    const std::string* name = watch.doubt(p(row), values);
    if (name != nullptr && count++ == 0) first = name, spin = a(row);
  }
  if (first == nullptr) return {};
  return watch.warning(*first, message(" at {} of these points", count), spin, Spelling::keywords);
}

/// A point's text names no number, so that Python shows it once in a loop.
std::string check_point(const ErrorWatch& watch, double a, double p,
                        const std::vector<double>& outputs) {
  const std::string* name = watch.doubt(p, outputs);
  return name == nullptr ? "" : watch.warning(*name, " here", a, Spelling::keywords);
}

}  // namespace

void bind_request(nb::module_& module) {
  nb::class_<Asked>(module, "Request")
      .def(nb::init<>())
      .def("set_order",
           [](Asked& request, std::string_view text) { request.order = Order::parse(text); })
      .def_rw("model", &Request::model)
      .def_rw("quantities", &Request::quantities)
      .def_rw("modes", &Request::modes)
      .def_rw("series", &Request::series)
      .def_rw("ir", &Request::ir)
      .def_rw("rhs", &Request::rhs)
      .def_rw("errors", &Request::errors)
      .def_rw("derivatives", &Request::derivatives)
      .def_rw("tolerance", &Request::tolerance)
      .def_rw("p_min", &Request::p_min)
      .def_rw("accuracy", &Request::accuracy)
      .def_rw("jit", &Request::jit)
      .def_rw("cache", &Request::cache)
      .def_rw("resum_base", &Request::resum_base)
      .def_rw("eccentric", &Asked::eccentric);
  nb::class_<Evaluator>(module, "Code")
      .def_prop_ro(
          "domain",
          [](const Evaluator& code) { return code.description().domain(Spelling::keywords); })
      .def(
          "watch",
          [](const Evaluator& code, std::optional<double> limit) {
            return ErrorWatch(code.description(), code.outputs(), limit);
          },
          nb::arg().none());
  nb::class_<ErrorWatch>(module, "ErrorWatch")
      .def("point", check_point)
      .def("columns", check_columns);
  module.attr("SAFE_RADIUS") = safe_radius;
  module.attr("USUAL_MODEL") = usual_model;
  module.attr("USUAL_ECCENTRIC_MODEL") = usual_eccentric_model;
  module.attr("RESUMMED_MODEL") = resummed_model;
  module.def("make_code", make_code);
  module.def("summarise", [](const std::string& model, const nb::callable& import_compiler) {
    ModelSummary summary = compiler_of(import_compiler()).summarise({.model = model});
    const int version = version_of(summary);
    return std::tuple(std::move(summary.text), std::move(summary.files), version);
  });
  module.def(
      "takes_eccentricity", [](const std::string& model, const nb::callable& import_compiler) {
        const auto find = [&]() -> const Compiler& { return compiler_of(import_compiler()); };
        return refusal_of_eccentricity({.model = model}, find, Spelling::keywords).empty();
      });
  module.def("is_own_model", is_own_model);
  module.def("is_model_text", is_model_text);
  module.def("model_title", model_title);
  module.def("model_name", model_name);
  std::map<std::string_view, bool> may_fail;
  for (const Model& model : models()) may_fail[model.name] = traits_of(model.name).is_series();
  module.attr("MODELS") = may_fail;
}

}  // namespace kerrflux::python
