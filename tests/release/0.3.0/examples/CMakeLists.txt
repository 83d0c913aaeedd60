cmake_minimum_required(VERSION 3.20)
project(kerrflux_release LANGUAGES C CXX)

find_package(kerrflux 0.3 REQUIRED COMPONENTS runtime_core compiler)

add_executable(core core.cpp)
target_link_libraries(core kerrflux::runtime_core)

add_executable(ready ready.c)
target_link_libraries(ready kerrflux::evaluator)

kerrflux_add_evaluator(drag MODEL drag.model FLAGS --eccentric --order 1 --rhs)
target_compile_definitions(drag PRIVATE KFRT_BATCH_BY_POINTS)
add_executable(emitted emitted.c)
target_link_libraries(emitted drag)
