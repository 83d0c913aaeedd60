file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp ${PROJECT_SOURCE_DIR}/runtime/compat/frontend/*.cpp)
kerrflux_library(frontend ${sources})
target_link_libraries(kerrflux_frontend PUBLIC kerrflux::ir PkgConfig::GINAC
                      PRIVATE flint_with_arb ${KERRFLUX_FMT} ${ZSTD_LIBRARY})

kerrflux_unit(frontend */*.cpp ${PROJECT_SOURCE_DIR}/runtime/compat/frontend/*/*.cpp)
