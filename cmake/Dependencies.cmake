# Finds the libraries, in any recent version. tools/install-dependencies installs them on Debian.

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GINAC REQUIRED IMPORTED_TARGET ginac)
find_path(CLI11_INCLUDE_DIR CLI/CLI.hpp REQUIRED)
find_path(BOOST_INCLUDE_DIR boost/crc.hpp REQUIRED)

# FLINT 3 has Arb inside it; FLINT 2 needs it beside.
find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
add_library(flint_with_arb INTERFACE)
target_include_directories(flint_with_arb SYSTEM INTERFACE ${FLINT_INCLUDE_DIR})
if(NOT EXISTS ${FLINT_INCLUDE_DIR}/flint/arb.h)
  find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
  target_link_libraries(flint_with_arb INTERFACE ${ARB_LIBRARY})
endif()
target_link_libraries(flint_with_arb INTERFACE ${FLINT_LIBRARY} ${MPFR_LIBRARY} ${GMP_LIBRARY})

# Debian keeps each LLVM in a folder of its own: take the newest, unless LLVM_DIR names one.
file(GLOB llvm_folders /usr/lib/llvm-*/lib/cmake/llvm)
list(SORT llvm_folders COMPARE NATURAL ORDER DESCENDING)
find_package(LLVM CONFIG REQUIRED HINTS ${llvm_folders})
if(LLVM_VERSION_MAJOR LESS 19)
  message(FATAL_ERROR "kerrflux needs LLVM 19 or later, and found ${LLVM_VERSION} in ${LLVM_DIR}. "
                      "Run tools/install-dependencies, then delete this build folder.")
endif()

# The runtime's C is compiled to bitcode, which LLVM reads from its own clang or any older one.
find_program(KERRFLUX_CLANG NAMES clang-${LLVM_VERSION_MAJOR} clang HINTS ${LLVM_TOOLS_BINARY_DIR}
             REQUIRED)
