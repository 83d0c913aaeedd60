file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
kerrflux_library(ir ${sources})
target_compile_features(kerrflux_ir PUBLIC cxx_std_20)
target_link_libraries(kerrflux_ir PRIVATE flint_with_arb fmt::fmt Threads::Threads)
