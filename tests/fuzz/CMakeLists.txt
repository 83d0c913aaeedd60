# The fuzz targets, and the settings of the builds that tests/fuzz/build makes.
set(KERRFLUX_SANITIZER "" CACHE STRING "address or thread; set by tests/fuzz/build")

file(GLOB sources CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_compile_options(${name} PRIVATE ${KERRFLUX_WARNINGS})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(${name} PRIVATE kerrflux::tools)
  list(APPEND fuzzers ${name})
endforeach()

if(KERRFLUX_SANITIZER STREQUAL address)
  add_custom_target(fuzzers DEPENDS ${fuzzers})
  target_compile_definitions(kerrflux_tests PRIVATE KERRFLUX_SANITIZED)
  # Only these run for long enough to repay optimising.
  foreach(target kerrflux_ir kerrflux_frontend)
    target_compile_options(${target} PRIVATE -O1)
  endforeach()
  foreach(header algorithm cmath filesystem functional map optional set span string unordered_map vector fmt/format.h)
    target_precompile_headers(kerrflux_tests PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<${header}$<ANGLE-R>>")
  endforeach()
  # Megabytes of straight-line C, in which a fuzzer has nothing to find.
  foreach(evaluator IN LISTS KERRFLUX_EVALUATORS)
    get_target_property(target ${evaluator} ALIASED_TARGET)
    target_compile_options(${target} PRIVATE -fno-sanitize=fuzzer-no-link)
  endforeach()
  set_target_properties(kerrflux PROPERTIES KERRFLUX_STATIC_LLVM OFF)
  target_compile_options(kerrflux_main PRIVATE -fno-sanitize=fuzzer-no-link)
  target_compile_options(kerrflux_tests PRIVATE -fno-sanitize=fuzzer-no-link)
elseif(KERRFLUX_SANITIZER STREQUAL thread)
  # The evaluator runs emitted C here, since a sanitizer cannot see into code from the JIT.
  set(root ${PROJECT_SOURCE_DIR})
  add_executable(threads_test ../runtime/threads_test.cpp ${root}/runtime/evaluator.cpp
                              ${root}/runtime/precompiled.cpp ${root}/runtime/orbits.cpp
                              ${root}/support/orbit/names.cpp ${root}/support/interruption.cpp
                              ${root}/support/parallel.cpp ${root}/support/text.cpp
                              ${root}/support/worker.cpp
                              ${root}/generated/kerrflux.c ${root}/generated/kerrflux_orbit.c)
  set_source_files_properties(../runtime/threads_test.cpp PROPERTIES COMPILE_DEFINITIONS
                                                                     DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN)
  target_include_directories(threads_test PRIVATE $<TARGET_PROPERTY:kerrflux_runtime_core,INCLUDE_DIRECTORIES>)
  target_link_libraries(threads_test PRIVATE Threads::Threads)
endif()
