#include "kerrflux/runtime/waveform/waveform.h"

#include <nanobind/stl/array.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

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

void make_extras(WaveformExtras* place, const std::optional<NoiseColumns>& noise,
                 std::optional<Waveform> like, bool continuous_phases,
                 const std::vector<std::array<int, 4>>& spherical_modes) {
  auto* extras = new (place) WaveformExtras{{}, std::move(like), continuous_phases};
  if (noise) extras->noise = {noise->first, noise->second};
  for (const auto& [l, m, n, r] : spherical_modes) extras->spherical_modes.push_back({l, m, n, r});
}

std::vector<std::array<int, 4>> modes_of(const Waveform& waveform) {
  std::vector<std::array<int, 4>> rows;
  rows.reserve(waveform.eccentric_modes().size());
  for (const auto& [l, m, n, r] : waveform.eccentric_modes()) rows.push_back({l, m, n, r});
  return rows;
}

std::vector<std::array<int, 3>> harmonics_of(const Waveform& waveform) {
  std::vector<std::array<int, 3>> rows;
  rows.reserve(waveform.harmonics().size());
  for (const auto& [m, n, r] : waveform.harmonics()) rows.push_back({m, n, r});
  return rows;
}

/// Each array has a row for each harmonic: two of them in `amplitudes`, and three in `motion`.
void fill_harmonics(const Waveform& waveform, const Column& times,
                    const nb::ndarray<Complex, nb::shape<2, -1, -1>, nb::c_contig>& amplitudes,
                    const nb::ndarray<double, nb::shape<3, -1, -1>, nb::c_contig>& motion) {
  const std::size_t count = waveform.harmonics().size();
  require_shape(amplitudes.shape(1) == count && amplitudes.shape(2) == times.size() &&
                motion.shape(1) == count && motion.shape(2) == times.size());
  for (std::size_t i = 0; i < times.size(); ++i) {
    check_signals_seldom();
    const std::vector<HarmonicValue> values = waveform.harmonics_at(times(i));
    for (std::size_t h = 0; h < count; ++h) {
      amplitudes(0, h, i) = values[h].plus;
      amplitudes(1, h, i) = values[h].cross;
      motion(0, h, i) = values[h].phase;
      motion(1, h, i) = values[h].frequency;
      motion(2, h, i) = values[h].frequency_rate;
    }
  }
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
          "strain_at",
          [](const Waveform& waveform, const Column& times, const Vector<double>& plus,
             const Vector<double>& cross) {
            waveform.strain_at(span_of(times), span_of(plus), span_of(cross));
          },
          nb::arg(), nb::arg().noconvert(), nb::arg().noconvert(), Unlocked())
      .def("parameters", &Waveform::parameters, Unlocked())
      .def(
          "derivative",
          [](const Waveform& waveform, const ParameterRates& direction, const Column& times,
             const Vector<double>& plus, const Vector<double>& cross) {
            waveform.derivative(direction, span_of(times), span_of(plus), span_of(cross));
          },
          nb::arg(), nb::arg(), nb::arg().noconvert(), nb::arg().noconvert(), Unlocked())
      .def(
          "spectrum",
          [](const Waveform& waveform, const Column& frequencies, const Vector<Complex>& plus,
             const Vector<Complex>& cross) {
            waveform.spectrum(span_of(frequencies), span_of(plus), span_of(cross));
          },
          nb::arg(), nb::arg().noconvert(), nb::arg().noconvert(), Unlocked())
      .def("modes", modes_of)
      .def("harmonics", harmonics_of)
      .def("fill_harmonics", fill_harmonics, nb::arg(), nb::arg().noconvert(),
           nb::arg().noconvert(), Unlocked())
      .def("harmonic_count", &Waveform::harmonic_count)
      .def("node_count", &Waveform::node_count)
      .def("highest_frequency", &Waveform::highest_frequency)
      .def("step_warning", &Waveform::step_warning);
  nb::class_<WaveformExtras>(module, "WaveformExtras")
      .def("__init__", make_extras, nb::arg().none(), nb::arg().none(), nb::arg(), nb::arg());
  module.def(
      "solve_waveform",
      [](const Inspiral& inspiral, const WaveformOptions& options, const WaveformExtras& extras) {
        return Waveform(inspiral, options, extras);
      },
      Unlocked());
}

}  // namespace kerrflux::python
