# The extension modules of the Python package. pip builds this, through scikit-build-core.

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

# The integrator's headers come from PyPI, so that the machine needs only its compilers.
execute_process(
  COMMAND ${Python_EXECUTABLE} -c "import libboost_headers as b; print(b.__path__[0] + '/include')"
  OUTPUT_VARIABLE boost_from_pypi OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
find_path(BOOST_INCLUDE_DIR boost/numeric/odeint.hpp HINTS ${boost_from_pypi} REQUIRED)

# _core uses a few headers and one source of the library, and links none of it.
set(includes ${CMAKE_CURRENT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${includes}/kerrflux)
foreach(folder support runtime)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${includes}/kerrflux/${folder} SYMBOLIC)
endforeach()
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS native/core.cpp native/inspiral.cpp
                    native/kernel.cpp native/orbit.cpp native/precompiled.cpp
                    ${PROJECT_SOURCE_DIR}/runtime/inspiral.cpp)
target_include_directories(_core PRIVATE ${includes})
target_include_directories(_core SYSTEM PRIVATE ${BOOST_INCLUDE_DIR})
target_compile_options(_core PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(_core PRIVATE kerrflux::evaluator)
install(TARGETS _core LIBRARY DESTINATION kerrflux)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_definitions(_core PRIVATE KERRFLUX_HAS_VARIANTS)
  set(avx2_flags -mavx2 -mfma)
  set(avx512_flags -mavx2 -mfma -mavx512f)
  foreach(variant avx2 avx512)
    add_library(kerrflux_${variant} OBJECT ${PROJECT_SOURCE_DIR}/generated/kerrflux.c)
    target_compile_options(kerrflux_${variant} PRIVATE -O3 ${${variant}_flags})
    foreach(name eval spin_init spin_eval spin_eval_batch)
      target_compile_definitions(kerrflux_${variant} PRIVATE
                                 kerrflux_${name}=kerrflux_${name}_${variant})
    endforeach()
    target_link_libraries(_core PRIVATE kerrflux_${variant})
  endforeach()
endif()

if(KERRFLUX_HAS_COMPILER)
  nanobind_add_module(_compiler NB_SUPPRESS_WARNINGS native/compiler.cpp)
  target_compile_options(_compiler PRIVATE ${KERRFLUX_WARNINGS})
  target_link_libraries(_compiler PRIVATE kerrflux::tools)
  set_target_properties(_compiler PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS _compiler LIBRARY DESTINATION kerrflux)
endif()
