cmake_minimum_required(VERSION 3.20)
project(kerrflux_release LANGUAGES C CXX)

find_package(kerrflux 0.2 REQUIRED COMPONENTS runtime_core compiler)

add_executable(core core.cpp)
target_link_libraries(core kerrflux::runtime_core)

add_executable(own_model own_model.cpp)
target_link_libraries(own_model kerrflux::compiler)

kerrflux_add_evaluator(drag MODEL drag.model FLAGS --order 3 --rhs)
add_executable(emitted emitted.c)
target_link_libraries(emitted drag)
