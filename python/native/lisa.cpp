#include <nanobind/stl/array.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/shared_ptr.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "bindings.h"
#include "kerrflux/runtime/waveform/lisa/heterodyne.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;
using waves::Channels;
using waves::Detector;
using SkyAngles = std::array<double, 2>;

void make_detector(Detector* place, std::vector<Detector::Formation> orbits, double orbit_step,
                   int generation, double step, std::size_t count,
                   const std::array<NoiseColumns, 3>& noise, double fade) {
  require_shape(orbits.size() >= 6 && count >= 2);
  std::vector<waves::NoiseWeight> weights;
  weights.reserve(noise.size());
  for (const auto& [frequencies, densities] : noise)
    weights.emplace_back(NoiseCurve{frequencies, densities});
  new (place)
      Detector{std::move(orbits), orbit_step, generation, step, count, std::move(weights), fade};
}

void make_channels(Channels* place, const Waveform& waveform,
                   std::shared_ptr<const Detector> detector, const SkyAngles& sky) {
  const auto kept = std::make_shared<const Waveform>(waveform);
  new (place) Channels({kept, &kept->source()}, std::move(detector), {sky[0], sky[1]});
}

std::array<std::span<double>, 3> rows_of(const Results& data, const Detector& detector) {
  const std::size_t count = detector.count;
  require_shape(data.shape(0) == 3 && data.shape(1) == count);
  return {{{data.data(), count}, {data.data() + count, count}, {data.data() + 2 * count, count}}};
}

void write_channels(const Channels& channels, const Results& zeros) {
  const std::span<double> first = rows_of(zeros, channels.detector())[0];
  channels.write({0, std::ssize(first)}, {first.data(), zeros.size()});
}

std::vector<double> fisher_of(const Channels& channels,
                              const std::vector<std::pair<ParameterRates, SkyAngles>>& given) {
  std::vector<std::pair<ParameterRates, waves::Sky>> directions;
  directions.reserve(given.size());
  for (const auto& [rates, sky] : given) directions.emplace_back(rates, waves::Sky{sky[0], sky[1]});
  return fisher_matrix(channels, directions);
}

void make_heterodyne(waves::Heterodyne* place, const std::shared_ptr<const Channels>& reference,
                     const Results& filtered) {
  const nb::gil_scoped_release unlocked;
  new (place) waves::Heterodyne(reference, rows_of(filtered, reference->detector()));
}

std::optional<double> change_to(const waves::Heterodyne& heterodyne, const Inspiral& inspiral,
                                const WaveformOptions& options, const WaveformExtras& extras,
                                const std::shared_ptr<const Detector>& detector,
                                const SkyAngles& sky) {
  const nb::gil_scoped_release unlocked;
  const auto source = waves::Source::near(inspiral, options, extras);
  if (!source) return {};
  return heterodyne.change(Channels(source, detector, {sky[0], sky[1]}));
}

}  // namespace

void bind_lisa(nb::module_& module) {
  using Unlocked = nb::call_guard<nb::gil_scoped_release>;
  nb::class_<Detector>(module, "Detector").def("__init__", make_detector);
  nb::class_<Channels>(module, "Channels")
      .def("__init__", make_channels)
      .def("write", write_channels, nb::arg().noconvert(), Unlocked())
      .def("fisher", fisher_of, Unlocked());
  nb::class_<waves::Heterodyne>(module, "Heterodyne")
      .def("__init__", make_heterodyne, nb::arg(), nb::arg().noconvert())
      .def("change", &waves::Heterodyne::change, Unlocked())
      .def("change_without_solving", change_to);
}

}  // namespace kerrflux::python
