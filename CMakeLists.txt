cmake_minimum_required(VERSION 3.20)

find_program(CCACHE ccache)
if(CCACHE)
  # With relative paths, a build shares its objects with that of a wheel or of another checkout.
  set(launcher env CCACHE_BASEDIR=${CMAKE_SOURCE_DIR} ${CCACHE})
  set(CMAKE_C_COMPILER_LAUNCHER ${launcher} CACHE STRING "")
  set(CMAKE_CXX_COMPILER_LAUNCHER ${launcher} CACHE STRING "")
endif()
# -O3 builds more slowly, and runs no faster here.
set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "")

project(kerrflux VERSION 0.3.0 LANGUAGES C CXX)

if(NOT CMAKE_BUILD_TYPE AND PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(KERRFLUX_COMPILER ON CACHE STRING
    "Build the compiler: ON; OFF, for what needs none of its libraries; or AUTO, where its libraries are")

option(KERRFLUX_FOR_OTHERS "Take longer, to hand the result on: optimise in full, and link the C++ libraries into a wheel")

# In a wheel, or in another project, only what is linked is built.
set(KERRFLUX_ONLY_IF_USED "")
if(SKBUILD OR NOT PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  set(KERRFLUX_ONLY_IF_USED EXCLUDE_FROM_ALL)
endif()

include(cmake/Dependencies.cmake)
include(cmake/Headers.cmake)
include(cmake/Targets.cmake)

add_subdirectory(support)
add_subdirectory(generated)
if(KERRFLUX_HAS_COMPILER)
  add_subdirectory(ir)
  add_subdirectory(frontend)
  add_subdirectory(codegen)
endif()
if(KERRFLUX_HAS_CORE)
  add_subdirectory(runtime)
endif()
if(KERRFLUX_HAS_COMPILER)
  add_subdirectory(tools)
endif()
include(cmake/AddEvaluator.cmake)

if(SKBUILD)
  add_subdirectory(python)
elseif(PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  include(cmake/Install.cmake)
  if(KERRFLUX_HAS_COMPILER)
    enable_testing()
    add_subdirectory(tests)
  elseif(KERRFLUX_HAS_CORE)
    add_subdirectory(tests/core)
  endif()
endif()
