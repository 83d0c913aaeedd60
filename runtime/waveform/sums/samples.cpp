#include "kerrflux/runtime/waveform/sums/samples.h"

#include <numeric>

#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"

namespace kerrflux::waves {
namespace {

/// About so many samples go to one thread at a time.
constexpr std::int64_t windowed_run = 1 << 20;
constexpr std::int64_t direct_run = 1 << 12;

/// `place` gives where in the outputs the i-th time goes.
void write_directly(const Piece& piece, const Envelopes& envelopes, std::span<const double> times,
                    const auto& place, std::span<const Output> outputs, const Kernel& kernel) {
  std::vector<double> values(outputs.size() * times.size());
  kernel.sum(piece, envelopes, times, values.data());
  for (std::size_t c = 0; c < outputs.size(); ++c) {
    for (std::size_t i = 0; i < times.size(); ++i)
      outputs[c].values[place(i) * outputs[c].stride] =
          outputs[c].sign * values[c * times.size() + i];
  }
}

/// From the bins of two channels' complex forms to those of first + i second, in place of the
/// first.
void pair_up(std::span<Phasor> first, std::span<const Phasor> second) {
  const std::size_t size = first.size();
  for (std::size_t k = 0; 2 * k <= size; ++k) {
    const std::size_t opposite = (size - k) & (size - 1);
    const Phasor x = 0.5 * (first[k] + std::conj(first[opposite]));
    const Phasor y = 0.5 * (second[k] + std::conj(second[opposite]));
    first[k] = {x.real() - y.imag(), x.imag() + y.real()};
    first[opposite] = {x.real() + y.imag(), y.real() - x.imag()};
  }
}

/// `start` is the sample that comes first in the outputs.
void write_windows(const Windows& windows, const Envelopes& envelopes, const Range& samples,
                   std::int64_t start, std::span<const Output> outputs, const Kernel& kernel) {
  const std::size_t size = windows.size(), padded = size + Window::bins;
  const std::span<const double> untaper = windows.untaper();
  std::vector<Phasor> spectra;
  const auto bins_of = [&](std::size_t channel) {
    return std::span(spectra).subspan(channel * padded, size);
  };
  const Range wanted = windows.covering(samples);
  for (std::int64_t window = wanted.first; window < wanted.last; ++window) {
    spectra.assign(outputs.size() * padded, 0);
    kernel.spread(windows.at(window), envelopes, spectra.data());
    for (std::size_t c = 0; c < outputs.size(); ++c) {
      for (std::size_t k = 0; k < Window::bins; ++k)
        bins_of(c)[k] += spectra[c * padded + size + k];
    }
    const Range own = windows.samples(window).within(samples);
    const std::int64_t centre = windows.centre(window);
    for (std::size_t c = 0; c < outputs.size(); c += 2) {
      const bool is_pair = c + 1 < outputs.size();
      if (is_pair) pair_up(bins_of(c), bins_of(c + 1));
      const std::span<Phasor> values = bins_of(c);
      kernel.transform(values);
      const Output real = outputs[c], imaginary = outputs[is_pair ? c + 1 : c];
      for (std::int64_t i = own.first; i < own.last; ++i) {
        const Phasor value = values[static_cast<std::size_t>(i - centre) & (size - 1)] *
                             untaper[std::abs(i - centre)];
        const auto place = static_cast<std::size_t>(i - start);
        real.values[place * real.stride] = real.sign * value.real();
        if (is_pair) imaginary.values[place * imaginary.stride] = imaginary.sign * value.imag();
      }
    }
  }
}

/// Their grid, if the times rise evenly but for rounding.
std::optional<Grid> grid_of(std::span<const double> times) {
  if (times.size() < 2 * Window::bins || !(times.back() > times.front())) return {};
  const Grid grid = {times.front(),
                     (times.back() - times.front()) / static_cast<double>(times.size() - 1)};
  const double rounding = 1e-15 * std::max(std::abs(times.front()), std::abs(times.back()));
  for (std::size_t i = 0; i < times.size(); ++i) {
    if (std::abs(times[i] - grid.time(static_cast<std::int64_t>(i))) > rounding) return {};
  }
  return grid;
}

}  // namespace

void sum_samples(const Signal& signal, const Grid& grid, const Range& samples,
                 std::span<const Output> outputs, const Work& work) {
  struct Task {
    const Piece* piece;
    Windows windows;
    Range samples;
  };
  std::vector<Task> tasks;
  for (const Piece& piece : signal.track.pieces()) {
    const Range own = Windows::samples_of(signal, piece, grid).within(samples);
    if (own.size() == 0) continue;
    const Windows windows(signal, piece, grid);
    const std::int64_t run = windows.lose_to_direct_sum() ? direct_run : windowed_run;
    for (std::int64_t first = own.first; first < own.last; first = tasks.back().samples.last) {
      const std::int64_t last_window = windows.covering({first, first + run}).last - 1;
      tasks.push_back({&piece,
                       windows,
                       {first, std::min(own.last, windows.samples(last_window).first +
                                                      windows.samples(0).size())}});
    }
  }
  Progress progress("summing the strain", samples.size());
  const auto run = [&](std::size_t index) {
    if (work.poll) work.poll();
    const Task& task = tasks[index];
    const Envelopes envelopes = signal.envelopes(*task.piece);
    if (task.windows.lose_to_direct_sum()) {
      std::vector<double> times;
      for (std::int64_t i = task.samples.first; i < task.samples.last; ++i)
        times.push_back(grid.time(i));
      const auto offset = static_cast<std::size_t>(task.samples.first - samples.first);
      write_directly(
          *task.piece, envelopes, times, [&](std::size_t i) { return offset + i; }, outputs,
          *work.kernel);
    } else {
      write_windows(task.windows, envelopes, task.samples, samples.first, outputs, *work.kernel);
    }
    progress.advance(task.samples.size());
  };
  parallel_for(tasks.size(), run, work.jobs);
}

void sum_at(const Signal& signal, std::span<const double> times, std::span<const Output> outputs,
            const Work& work) {
  if (const auto grid = grid_of(times))
    return sum_samples(signal, *grid, {0, std::ssize(times)}, outputs, work);
  std::vector<std::size_t> order(times.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return times[i]; });
  std::vector<std::span<const std::size_t>> tasks;
  for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
    const Piece* piece = &signal.track.piece_at(times[order[first]]);
    while (last < std::min<std::size_t>(order.size(), first + direct_run) &&
           &signal.track.piece_at(times[order[last]]) == piece)
      ++last;
    tasks.emplace_back(&order[first], last - first);
  }
  Progress progress("summing the strain", times.size());
  const auto run = [&](std::size_t index) {
    if (work.poll) work.poll();
    std::vector<double> some;
    for (const std::size_t i : tasks[index]) some.push_back(times[i]);
    const Piece& piece = signal.track.piece_at(some[0]);
    write_directly(
        piece, signal.envelopes(piece), some, [&](std::size_t i) { return tasks[index][i]; },
        outputs, *work.kernel);
    progress.advance(some.size());
  };
  parallel_for(tasks.size(), run, work.jobs);
}

Envelopes correlate(const Signal& signal, const Piece& piece, const Grid& grid,
                    std::span<const std::span<const double>> data, const Kernel& kernel) {
  Envelopes weights(signal.layout.stretches[piece.stretch].bands, data.size());
  const Range samples = Windows::samples_of(signal, piece, grid).within({0, std::ssize(data[0])});
  if (samples.size() == 0) return weights;
  const Windows windows(signal, piece, grid);
  const std::size_t size = windows.size(), padded = size + Window::bins;
  const std::span<const double> untaper = windows.untaper();
  std::vector<Phasor> spectra;
  const Range wanted = windows.covering(samples);
  for (std::int64_t window = wanted.first; window < wanted.last; ++window) {
    spectra.assign(data.size() * padded, 0);
    const Range own = windows.samples(window).within(samples);
    const std::int64_t centre = windows.centre(window);
    for (std::size_t c = 0; c < data.size(); ++c) {
      const auto bins = std::span(spectra).subspan(c * padded, padded);
      for (std::int64_t i = own.first; i < own.last; ++i)
        bins[static_cast<std::size_t>(i - centre) & (size - 1)] =
            data[c][i] * untaper[std::abs(i - centre)];
      kernel.transform(bins.first(size));
      std::ranges::copy(bins.first(Window::bins), bins.last(Window::bins).begin());
    }
    kernel.gather(windows.at(window), spectra.data(), weights);
  }
  return weights;
}

}  // namespace kerrflux::waves
