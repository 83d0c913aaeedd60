# The tool that makes generated/full.ir.zst and eccentric.ir.zst. It is not part of the default build.
add_library(kerrflux_chart STATIC EXCLUDE_FROM_ALL basis.cpp chart.cpp solutions.cpp
                                                   eccentric/orbits.cpp)
target_include_directories(kerrflux_chart PUBLIC ${PROJECT_BINARY_DIR}/include/tools)
target_compile_options(kerrflux_chart PUBLIC ${KERRFLUX_WARNINGS})
target_link_libraries(kerrflux_chart PUBLIC kerrflux::runtime PRIVATE ${KERRFLUX_FMT})

find_path(EIGEN_INCLUDE_DIR Eigen/Cholesky PATH_SUFFIXES eigen3)
if(NOT EIGEN_INCLUDE_DIR)
  return()
endif()
add_executable(
  kerrflux_fit EXCLUDE_FROM_ALL
  banded.cpp cropping.cpp least_squares.cpp main.cpp refinement.cpp samples.cpp tables.cpp
  eccentric/fit.cpp eccentric/network.cpp eccentric/program.cpp eccentric/regression.cpp
  eccentric/soap.cpp eccentric/targets.cpp eccentric/training.cpp)
target_include_directories(kerrflux_fit SYSTEM PRIVATE ${CLI11_INCLUDE_DIR} ${EIGEN_INCLUDE_DIR})
target_link_libraries(kerrflux_fit PRIVATE kerrflux_chart kerrflux::cluster ${KERRFLUX_FMT} ${ZSTD_LIBRARY})
# Each factorisation is some 10^12 operations.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # gcc 12 warns of its own headers for AVX-512.
  set_source_files_properties(
    banded.cpp eccentric/regression.cpp eccentric/soap.cpp eccentric/training.cpp
    PROPERTIES COMPILE_OPTIONS "-march=native;$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>;-Wno-uninitialized")
endif()
