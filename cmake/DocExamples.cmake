# Adds each C++ example in a Markdown page to a doctest target, as a file of its own, so that an
# example which lacks a header fails too.
function(kerrflux_add_doc_examples target page)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
  get_filename_component(name ${page} NAME)
  file(READ ${page} rest)
  set(number 0)
  while(rest MATCHES "```cpp\n([^`]*)```(.*)")
    set(example "${CMAKE_MATCH_1}")
    set(rest "${CMAKE_MATCH_2}")
    math(EXPR number "${number} + 1")
    string(REGEX MATCHALL "#include [^\n]*\n" includes "${example}")
    list(JOIN includes "" includes)
    string(REGEX REPLACE "#include [^\n]*\n" "" body "${example}")
    set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}.${number}.cpp)
    file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
@includes@
static void example() {@body@}

#include <doctest/doctest.h>

TEST_CASE("C++ example @number@ of @name@ runs") { CHECK_NOTHROW(example()); }
]])
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -Wno-unused-variable)
    target_sources(${target} PRIVATE ${source})
  endwhile()
  if(number EQUAL 0)
    message(FATAL_ERROR "${page} has no C++ example")
  endif()
endfunction()
