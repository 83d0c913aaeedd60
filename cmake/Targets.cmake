set(KERRFLUX_WARNINGS -Wall -Wextra -Wno-missing-field-initializers)

# A library whose headers are included as "kerrflux/<folder>/...". The path exists only for targets
# that link the library, so an include against the flow of data fails to compile.
function(kerrflux_library name)
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  set(root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${root}/kerrflux)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/kerrflux/${folder} SYMBOLIC)
  add_library(kerrflux_${name} STATIC ${ARGN})
  add_library(kerrflux::${name} ALIAS kerrflux_${name})
  target_include_directories(kerrflux_${name} PUBLIC ${root})
  # For Python and other shared libraries. Without the second flag, that would stop inlining.
  set_target_properties(kerrflux_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(kerrflux_${name} PRIVATE -fno-semantic-interposition ${KERRFLUX_WARNINGS})
endfunction()

# Makes it an error for a target to include these libraries, although the system has their headers.
function(kerrflux_forbid target)
  set(flint_headers gmp.h mpfr.h flint/flint.h)
  set(fmt_headers fmt/base.h fmt/core.h fmt/format.h)
  set(ginac_headers ginac/ginac.h)
  foreach(library IN LISTS ARGN)
    set(folder ${PROJECT_BINARY_DIR}/forbidden/${library})
    foreach(header IN LISTS ${library}_headers)
      file(CONFIGURE OUTPUT ${folder}/${header} CONTENT "#error This folder may not use ${library}\n")
    endforeach()
    target_include_directories(${target} PRIVATE ${folder})
  endforeach()
endfunction()

# Builds a file's bytes into a target, as `std::string_view kerrflux::embedded::<name>()`.
function(kerrflux_embed target name path)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_${name}.cpp)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/embedded.cpp.in ${source} @ONLY)
  set_source_files_properties(${source} PROPERTIES OBJECT_DEPENDS ${path})
  target_sources(${target} PRIVATE ${source})
endfunction()
