#include <doctest/doctest.h>

#include <numeric>
#include <random>

#include "kerrflux/runtime/waveform/harmonics/source.h"
#include "kerrflux/runtime/waveform/sums/samples.h"
#include "runtime/waveform/sources.h"

namespace kerrflux::test {
namespace {

std::vector<double> random_numbers(std::size_t count) {
  std::mt19937 random(26);
  std::vector<double> numbers(count);
  for (double& number : numbers) number = static_cast<double>(random()) / 0x1p31 - 1;
  return numbers;
}

TEST_CASE("every instruction set's Fourier transform is the sum that defines it") {
  for (std::size_t size = 32; size <= (1U << 17U); size *= 2) {
    const std::vector<double> parts = random_numbers(2 * size);
    Signal values(size);
    for (std::size_t i = 0; i < size; ++i) values[i] = {parts[2 * i], parts[2 * i + 1]};
    for (const waves::Kernel& kernel : waves::available_kernels()) {
      Signal found = values;
      kernel.transform(found);
      for (const std::size_t k : {std::size_t{1}, size / 3, size - 2}) {
        std::complex<double> sum = 0;
        for (std::size_t i = 0; i < size; ++i) {
          const double turns = static_cast<double>(i * k % size) / static_cast<double>(size);
          sum += values[i] * std::polar(1.0, -2 * std::numbers::pi * turns);
        }
        CHECK(std::abs(found[k] - sum) < 1e-10);
      }
    }
  }
}

TEST_CASE("windows and the direct sum give the harmonics' own sum, on every instruction set") {
  const Waveform waveform(eccentric_inspiral({0.8, 7, 0.6, 1e-3}, 0.3),
                          {.theta = 1, .mismatch = 1e-2});
  const waves::Signal signal = waveform.source().strain();
  // The longest step takes the direct sum, and the others windows of every size.
  for (const std::int64_t count : {50, 3000, 60000}) {
    const waves::Grid grid = {0.25, (signal.track.end() - 0.25) / static_cast<double>(count - 1)};
    for (const waves::Kernel& kernel : waves::available_kernels()) {
      std::vector<double> plus(count), cross(count);
      sum_samples(signal, grid, {0, count},
                  std::array{waves::Output{plus.data()}, waves::Output{cross.data()}},
                  {.kernel = &kernel});
      double worst = 0;
      for (std::int64_t i = count - 1; i >= 0; i -= 1 + (count - i) / 20) {
        std::complex<double> h = 0;
        for (const HarmonicValue& one : waveform.harmonics_at(grid.time(i))) {
          const auto wave = std::polar(1.0, -one.phase);
          h += std::complex((one.plus * wave).real(), (one.cross * wave).real());
        }
        worst = std::max(worst, std::abs(h - std::complex(plus[i], cross[i])));
      }
      CHECK(worst < 1e-5);
    }
  }
}

TEST_CASE("correlating data with the harmonics is the transpose of summing them") {
  const Waveform waveform(inspiral_of({0.8, 7, 0.6, 1e-3}), {.theta = 1, .mismatch = 1e-2});
  const waves::Signal signal = waveform.source().strain();
  const std::size_t count = 5000;
  const waves::Grid grid = {0, signal.track.end() / (count - 1)};
  const std::vector<double> data = random_numbers(2 * count);
  std::vector<double> samples(2 * count);
  sum_samples(signal, grid, {0, count},
              std::array{waves::Output{samples.data()}, waves::Output{&samples[count]}}, {});
  for (const waves::Kernel& kernel : waves::available_kernels()) {
    double total = 0;
    for (const waves::Piece& piece : signal.track.pieces()) {
      const waves::Envelopes own = signal.envelopes(piece);
      const waves::Envelopes weights =
          correlate(signal, piece, grid,
                    std::array{std::span(data).first(count), std::span(data).last(count)}, kernel);
      for (std::size_t i = 0; i < own.size() * 2 * waves::Envelopes::knots; ++i) {
        const std::size_t knot = i % waves::Envelopes::knots, rest = i / waves::Envelopes::knots;
        total += (own.get(rest / 2, rest % 2, knot) * weights.get(rest / 2, rest % 2, knot)).real();
      }
    }
    CHECK(std::abs(total - std::inner_product(data.begin(), data.end(), samples.begin(), 0.0)) <
          1e-6);
  }
}

}  // namespace
}  // namespace kerrflux::test
