# The tests that need none of the compiler's libraries, for machines and C++ libraries that lack them.
set(sources main.cpp support/environment.cpp support/read_number_test.cpp runtime/cache_test.cpp
            runtime/teukolsky_test.cpp runtime/waveform/frequency_domain_test.cpp
            runtime/waveform/time_domain_test.cpp)
list(TRANSFORM sources PREPEND ../)
add_executable(kerrflux_core_tests EXCLUDE_FROM_ALL ${sources})
target_include_directories(kerrflux_core_tests PRIVATE ..)
target_compile_options(kerrflux_core_tests PRIVATE ${KERRFLUX_WARNINGS} -O0)
target_compile_definitions(kerrflux_core_tests PRIVATE KERRFLUX_PROGRAM="" KERRFLUX_ROOT="${PROJECT_SOURCE_DIR}"
                                                       DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(kerrflux_core_tests PRIVATE kerrflux::runtime_core)
