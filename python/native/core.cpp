// The module that needs none of the compiler's libraries.

#include "bindings.h"

NB_MODULE(_core, module) {
  // The package caches its kernels until Python exits, which nanobind would report as leaks.
  nanobind::set_leak_warnings(false);
  using namespace kerrflux::python;
  translate_errors();
  bind_request(module);
  bind_kernel(module);
  bind_orbit(module);
  bind_inspiral(module);
  bind_teukolsky(module);
  bind_waveform(module);
  bind_lisa(module);
}
