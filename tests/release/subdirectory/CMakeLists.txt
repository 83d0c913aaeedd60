# A project that takes kerrflux in by add_subdirectory, for tools/test-install.
cmake_minimum_required(VERSION 3.20)
project(user LANGUAGES C CXX)

add_subdirectory(../../.. kerrflux)
add_executable(fluxes ../../../examples/c/fluxes.c)
target_link_libraries(fluxes kerrflux::evaluator_fluxes kerrflux::evaluator_orbit)
