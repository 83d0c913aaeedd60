#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <chrono>
#include <optional>

#include "kerrflux/runtime/request.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/interruption.h"

namespace kerrflux {
struct Compiler;
}

namespace kerrflux::python {

/// What Python knows as Request.
struct Asked : Request {
  bool eccentric = false;

  Orbits orbits() const { return eccentric ? Orbits::eccentric : Orbits::spherical; }
};

/// The name of the capsule in which _compiler hands its Compiler to _core.
constexpr const char* compiler_capsule = "kerrflux.Compiler";

/// From the module _compiler.
inline const Compiler& compiler_of(const nanobind::handle& module) {
  const auto door = nanobind::cast<nanobind::capsule>(module.attr("door"));
  return *static_cast<const Compiler*>(door.data(compiler_capsule));
}

/// Makes InputError a ValueError.
inline void translate_errors() {
  nanobind::register_exception_translator([](const std::exception_ptr& thrown, void*) {
    try {
      std::rethrow_exception(thrown);
    } catch (const InputError& error) {
      PyErr_SetString(PyExc_ValueError, error.what());
    }
  });
}

/// Throws KeyboardInterrupt after Ctrl-C. For long work that has released the GIL.
inline void check_signals() {
  // Once Python is exiting, it ends any daemon thread that asks for the GIL.
  if (Py_IsInitialized() == 0) return;
  const nanobind::gil_scoped_acquire locked;
  if (PyErr_CheckSignals() != 0) nanobind::raise_python_error();
}

/// The same, but at most ten times a second: taking the GIL for each small part of the work would
/// stall it behind other Python threads.
inline void check_signals_seldom() {
  using namespace std::chrono;
  thread_local steady_clock::time_point latest = steady_clock::now();
  if (steady_clock::now() - latest < 100ms) return;
  latest = steady_clock::now();
  check_signals();
}

/// The result of work in the library, which Ctrl-C stops at its next check_interruption.
template <class Work>
auto interruptibly(const Work& work) {
  std::optional<decltype(work())> result;
  run_interruptibly([&] { result.emplace(work()); }, check_signals_seldom);
  return std::move(*result);  // NOLINT(bugprone-unchecked-optional-access)
}

using Column = nanobind::ndarray<const double, nanobind::ndim<1>, nanobind::c_contig>;
/// One row for each output.
using Results = nanobind::ndarray<double, nanobind::ndim<2>, nanobind::c_contig>;

/// The frequencies and the densities of a noise curve.
using NoiseColumns = std::pair<std::vector<double>, std::vector<double>>;

inline void require_shape(bool holds) {
  if (!holds) throw std::invalid_argument("the arrays' shapes do not agree");
}

void bind_kernel(nanobind::module_& module);
void bind_request(nanobind::module_& module);
void bind_orbit(nanobind::module_& module);
void bind_inspiral(nanobind::module_& module);
void bind_teukolsky(nanobind::module_& module);
void bind_waveform(nanobind::module_& module);
void bind_lisa(nanobind::module_& module);

}  // namespace kerrflux::python
