# What users call: series in, evaluator out.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
kerrflux_library(runtime ${sources})
add_library(kerrflux::compiler ALIAS kerrflux_runtime)
target_link_libraries(kerrflux_runtime PUBLIC kerrflux::frontend kerrflux::codegen
                      kerrflux::generated PRIVATE fmt::fmt)

set(names Edot_inf Edot_hor Lzdot_inf Lzdot_hor)
set(files Energy/Infinity.m Energy/Horizon.m AngularMomentum/Infinity.m AngularMomentum/Horizon.m)
foreach(name file IN ZIP_LISTS names files)
  kerrflux_embed(kerrflux_runtime ${name} ${PROJECT_SOURCE_DIR}/generated/series/${file})
  kerrflux_embed(kerrflux_runtime ${name}_max ${PROJECT_SOURCE_DIR}/generated/series-max/${file}.zst)
endforeach()
