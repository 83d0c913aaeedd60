#include "kerrflux/runtime/waveform/waveform.h"

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <chrono>

#include "bindings.h"
#include "kerrflux/support/memory.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;

template <class Value>
using Vector = nb::ndarray<Value, nb::ndim<1>, nb::c_contig>;
using Complex = std::complex<double>;

template <class Value>
std::span<Value> span_of(const Vector<Value>& vector) {
  return {vector.data(), vector.size()};
}

void make_options(WaveformOptions* place, const std::array<double, 6>& numbers,
                  std::vector<std::string> modes, std::optional<double> mass,
                  std::optional<double> distance, int jobs) {
  const auto [theta, phi, phase_phi, phase_theta, psi, mismatch] = numbers;
  WaveformOptions options = {theta,    phi,      phase_phi,           phase_theta,
                             psi,      mismatch, std::move(modes),    mass,
                             distance, jobs,     check_signals_seldom};
  check_options(options);
  new (place) WaveformOptions(std::move(options));
}

std::vector<std::array<int, 3>> modes_of(const Waveform& waveform) {
  std::vector<std::array<int, 3>> rows;
  rows.reserve(waveform.modes().size());
  for (const auto& [l, m, n] : waveform.modes()) rows.push_back({l, m, n});
  return rows;
}

}  // namespace

void bind_waveform(nb::module_& module) {
  using Unlocked = nb::call_guard<nb::gil_scoped_release>;
  module.attr("DEFAULT_MISMATCH") = WaveformOptions().mismatch;
  module.def("check_memory", check_memory);
  nb::class_<WaveformOptions>(module, "WaveformOptions")
      .def("__init__", make_options, nb::arg(), nb::arg(), nb::arg().none(), nb::arg().none(),
           nb::arg());
  module.def("sampling", [](const Inspiral& inspiral, const WaveformOptions& options, double step) {
    const Sampling times = sampling_of(inspiral, options, step);
    return std::pair(times.first, times.count);
  });
  module.def(
      "solve_waveform",
      [](const Inspiral& inspiral, const WaveformOptions& options) {
        return Waveform(inspiral, options);
      },
      Unlocked());
  nb::class_<Waveform>(module, "Waveform")
      .def(
          "strain",
          [](const Waveform& waveform, double step, std::int64_t first, const Vector<double>& plus,
             const Vector<double>& cross) {
            waveform.strain({step, first, plus.size()}, span_of(plus), span_of(cross));
          },
          nb::arg(), nb::arg(), nb::arg().noconvert(), nb::arg().noconvert(), Unlocked())
      .def(
          "complex_strain",
          [](const Waveform& waveform, double step, std::int64_t first,
             const Vector<Complex>& both) {
            waveform.strain({step, first, both.size()}, span_of(both));
          },
          nb::arg(), nb::arg(), nb::arg().noconvert(), Unlocked())
      .def(
          "spectrum",
          [](const Waveform& waveform, const Column& frequencies, const Vector<Complex>& plus,
             const Vector<Complex>& cross) {
            waveform.spectrum(span_of(frequencies), span_of(plus), span_of(cross));
          },
          nb::arg(), nb::arg().noconvert(), nb::arg().noconvert(), Unlocked())
      .def("modes", modes_of)
      .def("harmonic_count", &Waveform::harmonic_count)
      .def("node_count", &Waveform::node_count)
      .def("highest_frequency", &Waveform::highest_frequency)
      .def("step_warning", &Waveform::step_warning);
}

}  // namespace kerrflux::python
