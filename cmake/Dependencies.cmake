# Finds the compiler's libraries, in any recent version, and sets KERRFLUX_HAS_COMPILER.
# tools/install-dependencies installs them on Debian.

find_package(Threads REQUIRED)
# iconv is a library of its own on macOS, and for conda's compilers.
find_package(Iconv REQUIRED)
set(KERRFLUX_ICONV "")
if(NOT Iconv_IS_BUILT_IN)
  set(KERRFLUX_ICONV ${Iconv_LIBRARY})
endif()

# The core of runtime/ needs Boost's headers alone. pip fetches them, for a machine that has none.
if(SKBUILD)
  find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
  execute_process(
    COMMAND ${Python_EXECUTABLE} -c "import libboost_headers as b; print(b.__path__[0] + '/include')"
    OUTPUT_VARIABLE boost_from_pypi OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  set(required REQUIRED)
endif()
find_path(BOOST_INCLUDE_DIR boost/numeric/odeint.hpp PATHS ${boost_from_pypi} ${required})
set(KERRFLUX_HAS_CORE OFF)
if(BOOST_INCLUDE_DIR)
  set(KERRFLUX_HAS_CORE ON)
endif()

set(KERRFLUX_HAS_COMPILER OFF)
if(NOT KERRFLUX_COMPILER)
  return()
endif()

find_package(fmt QUIET)
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(GINAC QUIET IMPORTED_TARGET ginac)
endif()
find_path(CLI11_INCLUDE_DIR CLI/CLI.hpp)
find_library(ZSTD_LIBRARY zstd)

# FLINT 3 has Arb inside it; FLINT 2 needs it beside.
find_path(FLINT_INCLUDE_DIR flint/flint.h)
find_library(FLINT_LIBRARY flint)
find_library(MPFR_LIBRARY mpfr)
find_library(GMP_LIBRARY gmp)
if(EXISTS ${FLINT_INCLUDE_DIR}/flint/arb.h)
  set(ARB_LIBRARY ${FLINT_LIBRARY})
else()
  find_library(ARB_LIBRARY NAMES flint-arb arb)
endif()

# Debian keeps each LLVM in a folder of its own: take the newest, unless LLVM_DIR names one.
file(GLOB llvm_folders /usr/lib/llvm-*/lib/cmake/llvm)
list(SORT llvm_folders COMPARE NATURAL ORDER DESCENDING)
find_package(LLVM CONFIG QUIET HINTS ${llvm_folders})
if(LLVM_FOUND AND LLVM_VERSION_MAJOR GREATER_EQUAL 19)
  set(LLVM_19_OR_LATER ON)
  # The runtime's C is compiled to bitcode, which LLVM reads from its own clang or any older one.
  find_program(KERRFLUX_CLANG NAMES clang-${LLVM_VERSION_MAJOR} clang HINTS ${LLVM_TOOLS_BINARY_DIR})
endif()

set(missing "")
foreach(name fmt_FOUND GINAC_FOUND CLI11_INCLUDE_DIR BOOST_INCLUDE_DIR FLINT_INCLUDE_DIR
             FLINT_LIBRARY MPFR_LIBRARY GMP_LIBRARY ARB_LIBRARY ZSTD_LIBRARY LLVM_19_OR_LATER
             KERRFLUX_CLANG)
  if(NOT ${name})
    string(REGEX REPLACE "_FOUND$" "" name ${name})
    list(APPEND missing ${name})
  endif()
endforeach()
list(JOIN missing ", " missing)
if(missing AND KERRFLUX_COMPILER STREQUAL AUTO)
  message(STATUS "kerrflux is built without its compiler, for lack of: ${missing}")
  return()
elseif(missing)
  message(FATAL_ERROR "kerrflux's compiler lacks: ${missing}. Run tools/install-dependencies, then "
                      "delete this build folder. -DKERRFLUX_COMPILER=OFF builds without it.")
endif()

set(KERRFLUX_HAS_COMPILER ON)
set(KERRFLUX_FMT fmt::fmt)
if(SKBUILD AND KERRFLUX_FOR_OTHERS) # Its shared library would need a recent libstdc++.
  set(KERRFLUX_FMT fmt::fmt-header-only)
endif()
add_library(flint_with_arb INTERFACE)
target_include_directories(flint_with_arb SYSTEM INTERFACE ${FLINT_INCLUDE_DIR})
target_link_libraries(flint_with_arb INTERFACE ${ARB_LIBRARY} ${FLINT_LIBRARY} ${MPFR_LIBRARY}
                      ${GMP_LIBRARY})
