#pragma once

#include <cstddef>

/// Bounds on input, far above real use, so that a slip is refused before it fills the memory.
namespace kerrflux::limits {

constexpr std::size_t file_bytes = std::size_t{256} << 20;
constexpr std::size_t row_bytes = std::size_t{1} << 20;
constexpr std::size_t title_lines = 1000;
constexpr std::size_t number_characters = 100000;
constexpr int nesting = 400;
constexpr int exponent = 10000;
constexpr std::size_t number_bits = std::size_t{1} << 20;
constexpr std::size_t expanded_terms = 5000000;
/// The work of reading a series, in the steps of a Budget: a fixed part, and a part for each byte.
constexpr std::size_t steps = 10000000;
constexpr std::size_t steps_per_byte = 30;
constexpr std::size_t atoms = 65536;
constexpr std::size_t atom_bytes = std::size_t{1} << 20;
constexpr int polygamma_order = 20;
constexpr int polygamma_shift = 64;
constexpr int zeta_argument = 1000;
/// Of a model file. Its nesting is that of one line, and its depth runs through its names.
constexpr std::size_t model_bytes = std::size_t{1} << 20;
constexpr std::size_t model_statements = 2000;
constexpr std::size_t model_name_characters = 60;
constexpr std::size_t model_number_characters = 400;
constexpr int model_number_bits = 4096;
constexpr int model_exponent = 1000;
constexpr std::size_t model_factors = 100;
constexpr int model_nesting = 60;
constexpr int model_depth = 2000;
constexpr std::size_t model_steps = 1000000;
constexpr int model_series = 32;
constexpr int model_derivatives = 16;
constexpr std::size_t inspiral_steps = 500000;
constexpr int digits = 10000;
constexpr int pn_order = 30;
constexpr int e_order = 200;
/// Of one core, for the series of eccentric orbits.
constexpr int derivation_hours = 1000;
constexpr std::size_t cache_bytes = std::size_t{256} << 20;

}  // namespace kerrflux::limits
