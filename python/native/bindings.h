#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <memory>

#include "kerrflux/runtime/emitted.h"
#include "kerrflux/support/error.h"

namespace kerrflux::python {

/// Machine code for a program, with what is known of its inputs. Either module may make one, so it
/// travels in a capsule.
struct Code {
  static constexpr const char* capsule_name = "kerrflux.Code";

  Emitted functions;
  /// The spin, if there is one, comes first.
  std::vector<std::string> inputs = {"a", "p", "x"};
  /// For each input: "unit", "positive" or "real".
  std::vector<std::string> domains = {"unit", "positive", "unit"};
  bool has_spin = true;
  /// Keeps compiled code alive.
  std::shared_ptr<const void> owner = {};

  nanobind::capsule into_capsule() && {
    return {new Code(std::move(*this)), capsule_name,
            [](void* code) noexcept { delete static_cast<Code*>(code); }};
  }

  static const Code& of(const nanobind::capsule& capsule) {
    return *static_cast<const Code*>(capsule.data(capsule_name));
  }
};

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

using Column = nanobind::ndarray<const double, nanobind::ndim<1>, nanobind::c_contig>;
/// One row for each output.
using Results = nanobind::ndarray<double, nanobind::ndim<2>, nanobind::c_contig>;

inline void require_shape(bool holds) {
  if (!holds) throw std::invalid_argument("the arrays' shapes do not agree");
}

void bind_kernel(nanobind::module_& module);
void bind_precompiled(nanobind::module_& module);
void bind_orbit(nanobind::module_& module);
void bind_inspiral(nanobind::module_& module);

}  // namespace kerrflux::python
