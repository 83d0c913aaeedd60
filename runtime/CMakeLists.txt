# What users call. The core needs a C++ compiler and Boost's headers alone.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE door_sources CONFIGURE_DEPENDS compiler/*.cpp)
list(REMOVE_ITEM core_sources ${door_sources})

kerrflux_library(runtime_core ${core_sources})
kerrflux_forbid(kerrflux_runtime_core flint fmt ginac)
target_link_libraries(kerrflux_runtime_core PUBLIC kerrflux::support kerrflux::generated)
target_include_directories(kerrflux_runtime_core SYSTEM PRIVATE ${BOOST_INCLUDE_DIR})
# Of ir/, it sees one header.
set(signature ${PROJECT_BINARY_DIR}/include/signature)
file(MAKE_DIRECTORY ${signature}/kerrflux/ir)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/ir/signature.h ${signature}/kerrflux/ir/signature.h SYMBOLIC)
target_include_directories(kerrflux_runtime_core PUBLIC ${signature})

if(NOT KERRFLUX_HAS_COMPILER)
  return()
endif()

# The door to the compiler.
kerrflux_library(runtime ${door_sources})
add_library(kerrflux::compiler ALIAS kerrflux_runtime)
kerrflux_forbid(kerrflux_runtime flint)
target_link_libraries(kerrflux_runtime PUBLIC kerrflux::runtime_core kerrflux::frontend
                      kerrflux::codegen PRIVATE fmt::fmt)

set(names Edot_inf Edot_hor Lzdot_inf Lzdot_hor)
set(files Energy/Infinity.m Energy/Horizon.m AngularMomentum/Infinity.m AngularMomentum/Horizon.m)
foreach(name file IN ZIP_LISTS names files)
  kerrflux_embed(kerrflux_runtime ${name} ${PROJECT_SOURCE_DIR}/generated/series/${file})
  kerrflux_embed(kerrflux_runtime ${name}_max ${PROJECT_SOURCE_DIR}/generated/series-max/${file}.zst)
endforeach()
