file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
kerrflux_library(frontend ${sources})
target_link_libraries(kerrflux_frontend PUBLIC kerrflux::ir PkgConfig::GINAC
                      PRIVATE flint_with_arb fmt::fmt ${ZSTD_LIBRARY})

# Small folders go together. A program that does not call GiNaC then need not load it.
kerrflux_unit(frontend algebra/*.cpp transform/*.cpp)
kerrflux_unit(derive modular/*.cpp)
kerrflux_unit(formats modes/*.cpp)
kerrflux_unit(ALONE ginac.cpp)
