file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
kerrflux_library(ir ${sources})
target_link_libraries(kerrflux_ir PUBLIC kerrflux::support PRIVATE flint_with_arb fmt::fmt)
kerrflux_forbid(kerrflux_ir ginac)
