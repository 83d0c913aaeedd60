#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "kerrflux/runtime/make_evaluator.h"
#include "kerrflux/runtime/models.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;

/// `import_compiler` gives the module _compiler, or raises ImportError.
Evaluator make_code(const Request& request, const nb::callable& import_compiler) {
  const nb::gil_scoped_release unlocked;
  return make_evaluator(request, [&]() -> const Compiler& {
    const nb::gil_scoped_acquire locked;
    return compiler_of(import_compiler());
  });
}

}  // namespace

void bind_request(nb::module_& module) {
  nb::class_<Request>(module, "Request")
      .def(nb::init<>())
      .def("set_order",
           [](Request& request, std::string_view text) { request.order = Order::parse(text); })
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
      .def_rw("resum_base", &Request::resum_base);
  const nb::class_<Evaluator> code(module, "Code");
  module.def("make_code", make_code);
  module.def("summarise", [](const std::string& model, const nb::callable& import_compiler) {
    ModelSummary summary = compiler_of(import_compiler()).summarise({.model = model});
    return std::pair(std::move(summary.text), std::move(summary.files));
  });
  module.def("is_own_model", is_own_model);
  module.def("is_model_text", is_model_text);
  module.def("model_title", model_title);
  module.def("model_name", model_name);
  std::vector<std::string_view> names;
  for (const Model& model : models()) names.push_back(model.name);
  module.attr("MODELS") = names;
}

}  // namespace kerrflux::python
