# The extension modules of the Python package. pip builds this, through scikit-build-core.

find_package(nanobind CONFIG REQUIRED)

# Another package may have loaded another LLVM, as numba does, or another libstdc++.
function(kerrflux_isolate module)
  if(APPLE)
    target_link_options(${module} PRIVATE LINKER:-exported_symbol,_PyInit_${module})
    return()
  endif()
  file(CONFIGURE OUTPUT ${module}.map CONTENT "{ global: PyInit_${module}; local: *; };\n")
  target_link_options(${module} PRIVATE LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/${module}.map)
  if(KERRFLUX_FOR_OTHERS)
    target_link_options(${module} PRIVATE -static-libstdc++)
  endif()
endfunction()

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
list(FILTER sources EXCLUDE REGEX "/compiler\\.cpp$")
# The stable ABI applies only where the wheel asks for it, as tools/build-wheel does.
nanobind_add_module(_core STABLE_ABI NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_compile_options(_core PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(_core PRIVATE kerrflux::runtime_core)
# Each of these is then one unit, which reads the headers once.
get_target_property(nanobind _core LINK_LIBRARIES)
list(FILTER nanobind INCLUDE REGEX "^nanobind")
set_target_properties(_core ${nanobind} PROPERTIES UNITY_BUILD ${KERRFLUX_UNITY} UNITY_BUILD_BATCH_SIZE 0)
kerrflux_isolate(_core)
install(TARGETS _core LIBRARY DESTINATION kerrflux)

if(KERRFLUX_HAS_COMPILER)
  nanobind_add_module(_compiler STABLE_ABI NB_SUPPRESS_WARNINGS native/compiler.cpp)
  target_compile_options(_compiler PRIVATE ${KERRFLUX_WARNINGS})
  # The module is the command too, so that a wheel carries LLVM once.
  # The linker keeps the first copy of each inline function, so the optimised objects go first.
  target_sources(_compiler PRIVATE $<TARGET_OBJECTS:kerrflux_ir> $<TARGET_OBJECTS:kerrflux_frontend>
                                   $<TARGET_OBJECTS:kerrflux_main>)
  target_link_libraries(_compiler PRIVATE kerrflux::tools)
  if(NOT KERRFLUX_FOR_OTHERS)
    kerrflux_optimise_lightly(kerrflux_ir kerrflux_frontend)
  endif()
  set_target_properties(_compiler PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON
                                             KERRFLUX_STATIC_LLVM ${KERRFLUX_FOR_OTHERS})
  target_link_options(_compiler PRIVATE ${KERRFLUX_DROP_UNUSED})
  kerrflux_isolate(_compiler)
  install(TARGETS _compiler LIBRARY DESTINATION kerrflux)
endif()

install(FILES _kerrflux_command.py DESTINATION .)
