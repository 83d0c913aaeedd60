file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
kerrflux_library(tools ${sources})
target_link_libraries(kerrflux_tools PUBLIC kerrflux::runtime fmt::fmt)

if(SKBUILD)
  return() # A wheel has no program.
endif()

target_link_libraries(kerrflux_tools PRIVATE kerrflux::cluster)

add_executable(kerrflux cli/main.cpp)
add_executable(kerrflux::kerrflux ALIAS kerrflux)
target_include_directories(kerrflux SYSTEM PRIVATE ${CLI11_INCLUDE_DIR})
target_compile_definitions(kerrflux PRIVATE KERRFLUX_VERSION="${PROJECT_VERSION}")
target_compile_options(kerrflux PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(kerrflux PRIVATE kerrflux::tools)

add_executable(kerrflux_timer EXCLUDE_FROM_ALL benchmark/timer.cpp)
target_compile_options(kerrflux_timer PRIVATE ${KERRFLUX_WARNINGS})
target_link_libraries(kerrflux_timer PRIVATE kerrflux::runtime fmt::fmt ${CMAKE_DL_LIBS})
