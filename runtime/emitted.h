#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace kerrflux {

/// Emitted C that is linked into this program, with its inputs and outputs as arrays.
struct Emitted {
  int (*spin_init)(double* spin, const double* inputs);
  int (*spin_eval)(const double* spin, const double* inputs, double* outputs);
  std::size_t (*spin_eval_batch)(const double* spin, std::size_t n, const double* const* inputs,
                                 double* const* outputs);
  /// In doubles.
  std::size_t spin_size;
  std::vector<std::string> outputs;

  /// `batch` is nullptr for C that was built with KFRT_NO_BATCH. Single calls then take its place.
  template <class Spin, class Outputs, auto init, auto single, auto batch>
  static Emitted of(std::vector<std::string> names) {
    return with_inputs<2, Spin, Outputs, init, single, batch>(std::move(names));
  }

  /// A list of a thousand strings would take seconds to compile.
  static std::vector<std::string> strings(std::initializer_list<const char*> names) {
    return {names.begin(), names.end()};
  }

 private:
  friend struct BuiltInC;

  /// Where a point has `count` inputs, as (p, e, x) has three.
  template <std::size_t count, class Spin, class Outputs, auto init, auto single, auto batch>
  static Emitted with_inputs(std::vector<std::string> names) {
    using Adapter = Calls<Spin, Outputs, single, batch, std::make_index_sequence<count>>;
    return {
        [](double* spin, const double* in) { return init(reinterpret_cast<Spin*>(spin), in[0]); },
        Adapter::one_point, Adapter::many_points, sizeof(Spin) / sizeof(double), std::move(names)};
  }

  template <class Spin, class Outputs, auto single, auto batch, class Axes>
  struct Calls;

  template <class Spin, class Outputs, auto single, auto batch, std::size_t... axis>
  struct Calls<Spin, Outputs, single, batch, std::index_sequence<axis...>> {
    static int one_point(const double* spin, const double* in, double* out) {
      Outputs values;
      const int status = single(reinterpret_cast<const Spin*>(spin), in[axis]..., &values);
      std::memcpy(out, &values, sizeof values);
      return status;
    }

    static std::size_t many_points(const double* spin, std::size_t n, const double* const* in,
                                   double* const* out) {
      constexpr std::size_t count = sizeof(Outputs) / sizeof(double);
      if constexpr (std::is_null_pointer_v<decltype(batch)>) {
        std::size_t failures = 0;
        std::array<double, count> values{};
        for (std::size_t row = 0; row < n; ++row) {
          const std::array point = {in[axis][row]...};
          failures += one_point(spin, point.data(), values.data()) != 0;
          for (std::size_t k = 0; k < count; ++k) out[k][row] = values[k];
        }
        return failures;
      } else {
        return [&]<std::size_t... index>(std::index_sequence<index...>) {
          return batch(reinterpret_cast<const Spin*>(spin), n, in[axis]..., out[index]...);
        }
        (std::make_index_sequence<count>());
      }
    }
  };
};

}  // namespace kerrflux

/// The Emitted for the header of that prefix. `variant` ends the name of each function, for a
/// second build of the same C.
#define KERRFLUX_EMITTED_VARIANT(prefix, variant) \
  KERRFLUX_EMITTED_WITH_BATCH(prefix, variant, prefix##_spin_eval_batch##variant)
#define KERRFLUX_EMITTED_WITH_BATCH(prefix, variant, batch)                            \
  ::kerrflux::Emitted::of<prefix##_spin, prefix##_fluxes, prefix##_spin_init##variant, \
                          prefix##_spin_eval##variant, batch>(                         \
      ::kerrflux::Emitted::strings(prefix##_OUTPUT_NAMES))
#define KERRFLUX_EMITTED(prefix) KERRFLUX_EMITTED_VARIANT(prefix, )
