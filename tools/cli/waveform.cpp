#include "kerrflux/runtime/waveform/waveform.h"

#include <cmath>

#include "kerrflux/runtime/orbit_tables/numbers.h"
#include "kerrflux/runtime/orbit_tables/tabulation.h"
#include "kerrflux/support/memory.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/inspiral.h"

namespace kerrflux::cli {
namespace {

using namespace tables;

ResultFormat format_of(const WaveformArguments& arguments, std::vector<std::string> names) {
  return {format_name(arguments, "csv"), std::move(names), 0, false, table_digits};
}

/// `fill` appends the numbers of some rows, given the first and how many.
void write_rows(ResultFile& file, std::size_t count, int jobs,
                const std::function<void(std::size_t, std::size_t, std::vector<double>&)>& fill) {
  constexpr std::size_t rows_at_once = 1U << 17U;
  Progress progress("writing the waveform", count);
  file.expect_rows(count);
  std::vector<double> values;
  for (std::size_t first = 0; first < count; first += rows_at_once) {
    const std::size_t rows = std::min(rows_at_once, count - first);
    values.clear();
    fill(first, rows, values);
    file.write_numbers(values, jobs);
    progress.advance(rows);
  }
  file.commit();
}

WaveformOptions view_of(const WaveformArguments& arguments) {
  const auto angle = [](const std::string& flag, const Text& text) {
    return text ? input_value({flag}, *text) : 0;
  };
  WaveformOptions options = {.theta = angle("--theta", arguments.theta),
                             .phi = angle("--phi", arguments.phi),
                             .phase_phi = angle("--phase-phi", arguments.phase_phi),
                             .phase_theta = angle("--phase-theta", arguments.phase_theta),
                             .psi = angle("--psi", arguments.psi),
                             .modes = arguments.kept_modes,
                             .jobs = arguments.jobs};
  if (arguments.mismatch) options.mismatch = positive_value("--mismatch", *arguments.mismatch);
  if (arguments.distance) options.distance = positive_value("--distance", *arguments.distance);
  return options;
}

/// The columns of a table that has frequencies.
std::vector<std::vector<double>> read_table(const WaveformArguments& arguments,
                                            const std::string& path,
                                            const std::vector<ir::Input>& columns) {
  Options table;
  table.input = path;
  table.jobs = arguments.jobs;
  Tabulation tabulation(table);
  tabulation.set_unit("f", arguments.mass ? "Hz" : "1/M");
  return std::move(tabulation.read_all(columns).columns);
}

WaveformExtras extras_of(const WaveformArguments& arguments) {
  WaveformExtras extras = {.continuous_phases = arguments.continuous_phases};
  if (!arguments.noise) return extras;
  auto columns = read_table(arguments, *arguments.noise,
                            {{.name = "f", .domain = ir::Domain::positive},
                             {.name = "psd", .domain = ir::Domain::positive}});
  extras.noise = {std::move(columns.at(0)), std::move(columns.at(1))};
  return extras;
}

void note_modes(const Waveform& waveform) {
  note(message("Summed {} modes and their mirrors, as {} harmonics, from {} nodes",
               waveform.eccentric_modes().size(), waveform.harmonic_count(),
               waveform.node_count()));
}

double step_of(const WaveformArguments& arguments, const Inspiral& inspiral,
               const WaveformOptions& options) {
  if (arguments.step) return positive_value("--dt", *arguments.step);
  const double duration = duration_of(inspiral, options);
  if (duration == 0) throw InputError("the inspiral ends at once, so give --dt and not --samples");
  return duration / static_cast<double>(arguments.samples.value_or(2) - 1);
}

void write_strain(const WaveformArguments& arguments, const Inspiral& inspiral,
                  const WaveformOptions& options, const WaveformExtras& extras) {
  const Sampling times = sampling_of(inspiral, options, step_of(arguments, inspiral, options));
  const ResultFormat format = format_of(arguments, {"t", "h_plus", "h_cross"});
  ResultFile file(arguments.output, format);
  const Waveform waveform(inspiral, options, extras);
  if (const auto warning = waveform.step_warning(times.step)) warn(*warning);
  const auto fill = [&](std::size_t first, std::size_t rows, std::vector<double>& values) {
    const auto [plus, cross] = waveform.strain(times.part(first, rows));
    for (std::size_t i = 0; i < rows; ++i)
      values.insert(values.end(), {times.time(first + i), plus[i], cross[i]});
  };
  write_rows(file, times.count, arguments.jobs, fill);
  note_modes(waveform);
}

void check_frequency_count(double count) {
  // The frequency, two complex results, and the sum's own sorted copy.
  constexpr double bytes_each = 56;
  check_memory(bytes_each * count, number_text(count, 4) + " frequencies", "ask for fewer");
}

void write_spectrum(const WaveformArguments& arguments, const Inspiral& inspiral,
                    const WaveformOptions& options, const WaveformExtras& extras) {
  std::vector<double> frequencies;
  const double step = positive_value("--df", arguments.frequency_step.value_or("1"));
  if (arguments.frequency_table) {
    frequencies = std::move(read_table(arguments, *arguments.frequency_table, {{"f"}}).at(0));
    check_frequency_count(static_cast<double>(frequencies.size()));
  }
  const ResultFormat format =
      format_of(arguments, {"f", "h_plus_re", "h_plus_im", "h_cross_re", "h_cross_im"});
  ResultFile file(arguments.output, format);
  const Waveform waveform(inspiral, options, extras);
  if (!arguments.frequency_table) {
    const double count = std::ceil(waveform.highest_frequency() / step) + 1;
    check_frequency_count(count);
    frequencies.resize(static_cast<std::size_t>(count));
    for (std::size_t i = 0; i < frequencies.size(); ++i)
      frequencies[i] = step * static_cast<double>(i);
  }
  std::vector<std::complex<double>> plus(frequencies.size()), cross(frequencies.size());
  waveform.spectrum(frequencies, plus, cross);
  const auto fill = [&](std::size_t first, std::size_t rows, std::vector<double>& values) {
    for (std::size_t i = first; i < first + rows; ++i) {
      values.insert(values.end(), {frequencies[i], plus[i].real(), plus[i].imag(), cross[i].real(),
                                   cross[i].imag()});
    }
  };
  write_rows(file, plus.size(), arguments.jobs, fill);
  note_modes(waveform);
}

}  // namespace

int run(const WaveformArguments& arguments) {
  const bool is_spectrum = arguments.frequency_table || arguments.frequency_step;
  if (!is_spectrum && !arguments.step && !arguments.samples)
    throw InputError("give --dt or --samples; or for the spectrum, --df or --frequencies");
  WaveformOptions options = view_of(arguments);
  const WaveformExtras extras = extras_of(arguments);
  const Evolution evolution = evolve(arguments);
  options.mass = evolution.masses.mass;
  (is_spectrum ? write_spectrum : write_strain)(arguments, evolution.inspiral, options, extras);
  report(evolution);
  return 0;
}

}  // namespace kerrflux::cli
