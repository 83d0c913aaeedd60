# Builds against an installed kerrflux: cmake -B build -DCMAKE_PREFIX_PATH=<prefix>
cmake_minimum_required(VERSION 3.20)
project(kerrflux_examples LANGUAGES C CXX Fortran)

find_package(kerrflux 0.1 REQUIRED COMPONENTS evaluator runtime_core compiler)

add_executable(fluxes_c c/fluxes.c)
target_link_libraries(fluxes_c kerrflux::evaluator)

add_executable(fluxes_fortran fortran/fluxes.f90)
target_link_libraries(fluxes_fortran kerrflux::evaluator)

add_executable(inspiral_cpp cpp/inspiral.cpp)
target_link_libraries(inspiral_cpp kerrflux::compiler)

add_executable(request_cpp cpp/request.cpp)
target_link_libraries(request_cpp kerrflux::runtime_core)

kerrflux_add_evaluator(drift FLAGS --rhs --order 8 --spin 0.9)
add_executable(evolve_c c/evolve.c)
target_link_libraries(evolve_c drift)

# A model of your own, compiled again whenever its file changes.
kerrflux_add_evaluator(dipole MODEL models/dipole.model FLAGS --rhs --spin 0.9)
