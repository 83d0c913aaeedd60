# Not part of the default build, which then needs no doctest: tools/test builds and runs this.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "_fuzzer\\.cpp$|/tests/release/[0-9]")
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
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/api.md)
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/waveforms.md)
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/inspirals.md)
kerrflux_add_doc_examples(kerrflux_tests ${PROJECT_SOURCE_DIR}/docs/models.md)
add_test(NAME kerrflux_tests COMMAND kerrflux_tests)

add_subdirectory(fuzz)
