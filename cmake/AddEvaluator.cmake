# kerrflux_add_evaluator(<target> [PREFIX <prefix>] [MODEL <file>] [SERIES <path>]
#                        [FLAGS <flag of emit>...])
#
# Runs `kerrflux emit` at build time, and makes its C a static library. The header is <prefix>.h, and
# the prefix is the target's name unless one is given.
function(kerrflux_add_evaluator target)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "PREFIX;MODEL;SERIES" FLAGS)
  if(given_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "kerrflux_add_evaluator: put FLAGS before ${given_UNPARSED_ARGUMENTS}")
  endif()
  if(NOT TARGET kerrflux::kerrflux)
    message(FATAL_ERROR "kerrflux_add_evaluator: this kerrflux was built without its compiler")
  endif()
  if(NOT CMAKE_C_COMPILER_LOADED)
    message(FATAL_ERROR "kerrflux_add_evaluator: the evaluator is C, so add C to project()")
  endif()
  if(NOT given_PREFIX)
    string(MAKE_C_IDENTIFIER ${target} given_PREFIX)
  endif()

  set(inputs "")
  if(given_SERIES)
    get_filename_component(series "${given_SERIES}" ABSOLUTE)
    list(APPEND given_FLAGS --series "${series}")
    set(inputs "${series}")
    if(IS_DIRECTORY "${series}")
      file(GLOB_RECURSE inputs CONFIGURE_DEPENDS "${series}/*.m")
    endif()
  endif()

  if(given_MODEL)
    get_filename_component(model "${given_MODEL}" ABSOLUTE)
    get_filename_component(beside "${model}" DIRECTORY)
    list(APPEND given_FLAGS --model "${model}")
    list(APPEND inputs "${model}")
    # The series that it imports are inputs too, and an edit may add one.
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${model}")
    file(STRINGS "${model}" imports REGEX "^[ \t]*series[ \t]" ENCODING UTF-8)
    foreach(line IN LISTS imports)
      if(line MATCHES "^[^#]*=[ \t]*[\"']([^\"']+)")
        get_filename_component(import "${CMAKE_MATCH_1}" ABSOLUTE BASE_DIR "${beside}")
        list(APPEND inputs "${import}")
      endif()
    endforeach()
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_emitted")
  set(files "${folder}/${given_PREFIX}.c" "${folder}/${given_PREFIX}.h")
  if("--orbit" IN_LIST given_FLAGS OR "--eccentric-orbit" IN_LIST given_FLAGS)
    list(APPEND files "${folder}/${given_PREFIX}_orbit.c" "${folder}/${given_PREFIX}_orbit.h")
  endif()
  add_custom_command(
    OUTPUT ${files}
    COMMAND kerrflux::kerrflux emit --lang c --prefix ${given_PREFIX} ${given_FLAGS} -o "${folder}"
    DEPENDS kerrflux::kerrflux ${inputs}
    VERBATIM)
  add_library(${target} STATIC ${files})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PUBLIC "${folder}")
  target_link_libraries(${target} PUBLIC m)
endfunction()
