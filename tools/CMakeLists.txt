file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
kerrflux_library(tools ${sources})
kerrflux_optimise_lightly(kerrflux_tools)
target_link_libraries(kerrflux_tools PUBLIC kerrflux::door ${KERRFLUX_FMT} PRIVATE kerrflux::cluster)

# It only reads the flags, and CLI11 is slow to optimise.
add_library(kerrflux_main OBJECT EXCLUDE_FROM_ALL cli/main.cpp)
target_include_directories(kerrflux_main SYSTEM PRIVATE ${CLI11_INCLUDE_DIR})
target_compile_definitions(kerrflux_main PRIVATE KERRFLUX_VERSION="${PROJECT_VERSION}")
target_compile_options(kerrflux_main PRIVATE ${KERRFLUX_WARNINGS} -O0)
target_link_libraries(kerrflux_main PRIVATE kerrflux::tools)
if(SKBUILD)
  # Python's module calls it.
  target_compile_definitions(kerrflux_main PRIVATE main=kerrflux_command)
  set_target_properties(kerrflux_main PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  return()
endif()

# The linker keeps the first copy of each inline function, so the optimised objects go first.
add_executable(
  kerrflux ${KERRFLUX_ONLY_IF_USED} $<TARGET_OBJECTS:kerrflux_ir>
  $<TARGET_OBJECTS:kerrflux_frontend>
  $<TARGET_OBJECTS:kerrflux_main>)
add_executable(kerrflux::kerrflux ALIAS kerrflux)
set_target_properties(kerrflux PROPERTIES KERRFLUX_STATIC_LLVM ON)
target_link_options(kerrflux PRIVATE ${KERRFLUX_DROP_UNUSED})
target_link_libraries(kerrflux PRIVATE kerrflux::tools)
# Relocating LLVM's tables would take a fifth of a run from the cache.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  target_link_options(kerrflux PRIVATE -no-pie)
endif()
# Exact arithmetic spends a quarter of its time in glibc's malloc. The sanitizers need their own.
find_library(MIMALLOC_LIBRARY mimalloc)
if(MIMALLOC_LIBRARY AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  # The C++ library comes first, since mimalloc's operator new aborts where it should throw.
  target_link_libraries(kerrflux PRIVATE -Wl,--push-state,--no-as-needed stdc++ ${MIMALLOC_LIBRARY}
                                         -Wl,--pop-state)
endif()

add_executable(kerrflux_timer EXCLUDE_FROM_ALL benchmark/timer.cpp)
target_compile_options(kerrflux_timer PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(kerrflux_timer PRIVATE kerrflux::runtime ${KERRFLUX_FMT} ${CMAKE_DL_LIBS})

add_subdirectory(fit)
