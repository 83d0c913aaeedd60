# The extension modules of the Python package. pip builds this, through scikit-build-core.

find_package(nanobind CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
list(FILTER sources EXCLUDE REGEX "/compiler\\.cpp$")
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_compile_options(_core PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(_core PRIVATE kerrflux::runtime_core)
install(TARGETS _core LIBRARY DESTINATION kerrflux)

if(KERRFLUX_HAS_COMPILER)
  nanobind_add_module(_compiler NB_SUPPRESS_WARNINGS native/compiler.cpp)
  target_compile_options(_compiler PRIVATE ${KERRFLUX_WARNINGS})
  target_link_libraries(_compiler PRIVATE kerrflux::door)
  set_target_properties(_compiler PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS _compiler LIBRARY DESTINATION kerrflux)
endif()
