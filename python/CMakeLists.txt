# The extension modules of the Python package. pip builds this, through scikit-build-core.

find_package(nanobind CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
list(FILTER sources EXCLUDE REGEX "/compiler\\.cpp$")
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_compile_options(_core PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(_core PRIVATE kerrflux::runtime_core)
install(TARGETS _core LIBRARY DESTINATION kerrflux)

function(kerrflux_build_in definition)
  set_property(SOURCE ${PROJECT_SOURCE_DIR}/runtime/builtin_code.cpp TARGET_DIRECTORY
               kerrflux_runtime_core APPEND PROPERTY COMPILE_DEFINITIONS ${definition})
endfunction()
kerrflux_build_in(KERRFLUX_HAS_AMPLITUDES)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  kerrflux_build_in(KERRFLUX_HAS_VARIANTS)
  set(avx2_flags -mavx2 -mfma)
  set(avx512_flags -mavx2 -mfma -mavx512f)
  foreach(variant avx2 avx512)
    add_library(kerrflux_${variant} OBJECT ${PROJECT_SOURCE_DIR}/generated/kerrflux.c)
    set_target_properties(kerrflux_${variant} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_options(kerrflux_${variant} PRIVATE -O3 ${${variant}_flags})
    foreach(name eval spin_init spin_eval spin_eval_batch)
      target_compile_definitions(kerrflux_${variant} PRIVATE
                                 kerrflux_${name}=kerrflux_${name}_${variant})
    endforeach()
    target_sources(kerrflux_runtime_core PRIVATE $<TARGET_OBJECTS:kerrflux_${variant}>)
  endforeach()
endif()

if(KERRFLUX_HAS_COMPILER)
  nanobind_add_module(_compiler NB_SUPPRESS_WARNINGS native/compiler.cpp)
  target_compile_options(_compiler PRIVATE ${KERRFLUX_WARNINGS})
  target_link_libraries(_compiler PRIVATE kerrflux::door)
  set_target_properties(_compiler PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS _compiler LIBRARY DESTINATION kerrflux)
endif()
