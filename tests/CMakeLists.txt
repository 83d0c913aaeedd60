# Not part of the default build, which then needs no doctest: tools/test builds and runs this.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "_fuzzer\\.cpp$|/tests/release/")
add_executable(kerrflux_tests EXCLUDE_FROM_ALL ${sources})
add_dependencies(kerrflux_tests kerrflux)
target_include_directories(kerrflux_tests PRIVATE .)
# The work is in the libraries, so optimising the tests would only slow the build.
target_compile_options(kerrflux_tests PRIVATE ${KERRFLUX_WARNINGS} -O0)
target_compile_definitions(
  kerrflux_tests PRIVATE KERRFLUX_PROGRAM="$<TARGET_FILE:kerrflux>" KERRFLUX_ROOT="${PROJECT_SOURCE_DIR}"
                         KERRFLUX_CLANG="${KERRFLUX_CLANG}" DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(kerrflux_tests PRIVATE kerrflux::tools kerrflux_chart kerrflux::generated flint_with_arb ${CMAKE_DL_LIBS})
if(TARGET kerrflux_fit AND NOT KERRFLUX_SANITIZER)
  add_dependencies(kerrflux_tests kerrflux_fit)
  set(fit_program "$<TARGET_FILE:kerrflux_fit>")
endif()
set_property(SOURCE tools/fit_test.cpp PROPERTY COMPILE_DEFINITIONS KERRFLUX_FIT="${fit_program}")
if(KERRFLUX_HAS_MPI)
  set_property(SOURCE tools/cluster_test.cpp tools/fit_test.cpp APPEND PROPERTY COMPILE_DEFINITIONS KERRFLUX_HAS_MPI)
endif()
include(${PROJECT_SOURCE_DIR}/cmake/DocExamples.cmake)
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/guide/api.md)
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/guide/waveforms.md)
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/guide/inspirals.md)
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/guide/models.md)
add_test(NAME kerrflux_tests COMMAND kerrflux_tests)

# What a project that uses add_subdirectory sees, without building the libraries again for one.
add_executable(kerrflux_old_paths EXCLUDE_FROM_ALL release/old_paths.cpp)
target_link_libraries(kerrflux_old_paths PRIVATE kerrflux::frontend)
file(STRINGS release/0.3.0/headers.txt includes)
list(TRANSFORM includes REPLACE ".+" "#include <\\0>\n")
string(JOIN "" includes ${includes})
file(CONFIGURE OUTPUT released_headers.cpp CONTENT "${includes}")
add_library(kerrflux_released_headers OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/released_headers.cpp)
target_link_libraries(kerrflux_released_headers PRIVATE kerrflux::compiler)
add_dependencies(kerrflux_old_paths kerrflux_released_headers)

add_subdirectory(fuzz)
