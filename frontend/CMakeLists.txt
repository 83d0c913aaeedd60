file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
kerrflux_library(frontend ${sources})
target_link_libraries(kerrflux_frontend PUBLIC kerrflux::ir PkgConfig::GINAC
                      PRIVATE flint_with_arb fmt::fmt ${ZSTD_LIBRARY})

# Small folders go together, and so do those that read GiNaC's headers.
kerrflux_unit(frontend algebra/*.cpp transform/*.cpp)
kerrflux_unit(derive modular/*.cpp)
kerrflux_unit(formats modes/*.cpp)
kerrflux_unit(model ginac.cpp symbolic/*.cpp dynamics/*.cpp)
