#pragma once

#include <string_view>

/// The files of codegen/prelude, which the build puts into the library.
namespace kerrflux::embedded {

std::string_view runtime_base();
std::string_view runtime_batch();
std::string_view runtime_heap();
std::string_view runtime_polygamma();
std::string_view runtime_quad();
std::string_view runtime_scalar();
std::string_view runtime_spline();
std::string_view runtime_tables();
std::string_view runtime_wide();
std::string_view runtime_orbit_header();
std::string_view runtime_orbit_source();
std::string_view runtime_orbit_formulas();
std::string_view runtime_eccentric_header();
std::string_view runtime_eccentric_source();
std::string_view runtime_eccentric_formulas();
/// codegen/prelude/bitcode.c, compiled but not optimised.
std::string_view runtime_bitcode();

}  // namespace kerrflux::embedded
