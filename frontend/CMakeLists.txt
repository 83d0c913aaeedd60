file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp ${PROJECT_SOURCE_DIR}/runtime/compat/frontend/*.cpp)
kerrflux_library(frontend ${sources})
target_link_libraries(kerrflux_frontend PUBLIC kerrflux::ir PkgConfig::GINAC
                      PRIVATE flint_with_arb ${KERRFLUX_FMT} ${ZSTD_LIBRARY})

# Two units: the one that reads GiNaC's headers, and the rest.
kerrflux_unit(frontend algebra/*.cpp derive/*.cpp eccentric/*.cpp formats/*.cpp modes/*.cpp modular/*.cpp transform/*.cpp)
kerrflux_unit(model ginac.cpp symbolic/*.cpp dynamics/*.cpp
              ${PROJECT_SOURCE_DIR}/runtime/compat/frontend/*/*.cpp)
