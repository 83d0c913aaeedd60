file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
kerrflux_library(tools ${sources})
kerrflux_optimise_lightly(kerrflux_tools)
target_link_libraries(kerrflux_tools PUBLIC kerrflux::door fmt::fmt PRIVATE kerrflux::cluster)

add_executable(kerrflux ${KERRFLUX_ONLY_IF_USED} cli/main.cpp)
add_executable(kerrflux::kerrflux ALIAS kerrflux)
target_include_directories(kerrflux SYSTEM PRIVATE ${CLI11_INCLUDE_DIR})
target_compile_definitions(kerrflux PRIVATE KERRFLUX_VERSION="${PROJECT_VERSION}")
# It only reads the flags, and CLI11 is slow to optimise.
target_compile_options(kerrflux PRIVATE ${KERRFLUX_WARNINGS} -O0)
set_target_properties(kerrflux PROPERTIES KERRFLUX_STATIC_LLVM ON)
target_link_options(kerrflux PRIVATE LINKER:--as-needed)
target_link_libraries(kerrflux PRIVATE kerrflux::tools)
# Exact arithmetic spends a quarter of its time in glibc's malloc. The sanitizers need their own.
find_library(MIMALLOC_LIBRARY mimalloc)
if(MIMALLOC_LIBRARY AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  # The C++ library comes first, since mimalloc's operator new aborts where it should throw.
  target_link_libraries(kerrflux PRIVATE -Wl,--push-state,--no-as-needed stdc++ ${MIMALLOC_LIBRARY}
                                         -Wl,--pop-state)
endif()

add_executable(kerrflux_timer EXCLUDE_FROM_ALL benchmark/timer.cpp)
target_compile_options(kerrflux_timer PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(kerrflux_timer PRIVATE kerrflux::runtime fmt::fmt ${CMAKE_DL_LIBS})

add_subdirectory(fit)
