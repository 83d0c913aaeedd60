set(KERRFLUX_WARNINGS -Wall -Wextra -Wno-missing-field-initializers)

# The cache tells one build from another by a digest from the linker. Apple's makes one unasked.
if(APPLE)
  set(KERRFLUX_BUILD_ID "")
  set(KERRFLUX_DROP_UNUSED -Wl,-dead_strip -Wl,-dead_strip_dylibs)
else()
  set(KERRFLUX_BUILD_ID -Wl,--build-id)
  set(KERRFLUX_DROP_UNUSED -Wl,--gc-sections -Wl,--as-needed)
endif()

# Reading headers and making the same templates again is most of the work of compiling a file.
option(KERRFLUX_UNITY "Compile the C++ in a few large units, for a quick clean build" ON)

# A library whose headers are included as "kerrflux/<folder>/...". The path exists only for targets
# that link the library, so an include against the flow of data fails to compile.
function(kerrflux_library name)
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  set(root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${root}/kerrflux)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/kerrflux/${folder} SYMBOLIC)
  add_library(kerrflux_${name} STATIC ${KERRFLUX_ONLY_IF_USED} ${ARGN})
  add_library(kerrflux::${name} ALIAS kerrflux_${name})
  target_include_directories(kerrflux_${name} PUBLIC ${root})
  # For Python and other shared libraries. Without the second flag, that would stop inlining.
  set_target_properties(kerrflux_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(kerrflux_${name} PRIVATE -fno-semantic-interposition ${KERRFLUX_WARNINGS})
  # On units this large, gcc spends a quarter of its time collecting garbage, and on passes from
  # which only the numerical code gains.
  set(quicker --param=ggc-min-expand=400 --param=ggc-min-heapsize=1048576)
  if(NOT name MATCHES "^evaluator|^runtime_core")
    list(APPEND quicker -fno-schedule-insns2 -fno-tree-vectorize -fno-gcse -fno-code-hoisting
         -fno-tree-vrp -fno-thread-jumps -fno-expensive-optimizations -fno-inline-functions
         -fno-ipa-icf -fno-ipa-ra)
  endif()
  if(CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_C_COMPILER_ID STREQUAL GNU
     AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(kerrflux_${name} PRIVATE ${quicker})
  endif()

  set_target_properties(kerrflux_${name} PROPERTIES UNITY_BUILD ${KERRFLUX_UNITY} UNITY_BUILD_MODE GROUP)
  list(FILTER ARGN INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS ARGN)
    file(RELATIVE_PATH path ${CMAKE_CURRENT_SOURCE_DIR} ${source})
    set(unit ${name})
    if(path MATCHES "^([^/.]+)/")
      set(unit ${CMAKE_MATCH_1})
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()

# For targets whose time is spent in what they call: -O2 would only slow the build.
function(kerrflux_optimise_lightly)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endfunction()

# Compiles the files that match these patterns as the unit of that name, in place of their folder's.
# With the name ALONE, each is a unit of its own.
function(kerrflux_unit unit)
  file(GLOB sources ${ARGN})
  if(sources AND unit STREQUAL ALONE)
    set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  elseif(sources)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
  endif()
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
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}_embedded.cpp)
  get_target_property(has_source ${target} KERRFLUX_EMBEDDED)
  if(NOT has_source)
    file(GENERATE OUTPUT ${source} CONTENT "$<TARGET_PROPERTY:${target},KERRFLUX_EMBEDDED>")
    target_sources(${target} PRIVATE ${source})
  endif()
  file(READ ${PROJECT_SOURCE_DIR}/cmake/embedded.cpp.in text)
  string(CONFIGURE "${text}" text @ONLY)
  set_property(TARGET ${target} APPEND_STRING PROPERTY KERRFLUX_EMBEDDED "${text}")
  set_property(SOURCE ${source} APPEND PROPERTY OBJECT_DEPENDS ${path})
endfunction()
