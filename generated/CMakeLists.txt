# Everything else in this folder is made by tools/regenerate.

# Optimising these megabytes of straight code in full would add minutes to every build.
set(lightly $<$<CONFIG:Release>:-O1>)
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  list(APPEND lightly --param=lra-max-considered-reload-pseudos=10
       --param=max-cselib-memory-locations=10 -fno-dse)
endif()
set_source_files_properties(kerrflux_derivatives.c kerrflux_resum.c kerrflux_resum_rhs.c
                            kerrflux_full_derivatives.c kerrflux_full_errors.c kerrflux_eccentric.c
                            kerrflux_eccentric_errors.c kerrflux_eccentric_rhs.c
                            PROPERTIES COMPILE_OPTIONS "${lightly}")
# The vector batches of the eccentric model would be a third of the build.
if(NOT KERRFLUX_FOR_OTHERS)
  set(KERRFLUX_QUICK_BATCH -DKFRT_BATCH_BY_POINTS PARENT_SCOPE)
  set_property(SOURCE kerrflux_eccentric.c kerrflux_eccentric_errors.c kerrflux_eccentric_rhs.c
                      kerrflux_resum_rhs.c APPEND PROPERTY COMPILE_OPTIONS -DKFRT_BATCH_BY_POINTS)
endif()
set(KERRFLUX_LIGHTLY ${lightly} PARENT_SCOPE)
# The batch of the modes is six times as long as the rest. Python does without it, and can optimise.
set(modes_options -O0)
if(SKBUILD)
  set(modes_options ${lightly} -DKFRT_NO_BATCH)
endif()
set_source_files_properties(kerrflux_modes.c PROPERTIES COMPILE_OPTIONS "${modes_options}")

# Each file is a library, which needs libm alone, so that a build compiles only those that it links:
# kerrflux_rhs.c is kerrflux::evaluator_rhs, and kerrflux.c is kerrflux::evaluator_fluxes.
file(GLOB sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *.c)
set(parts "")
set(objects "")
foreach(source IN LISTS sources)
  string(REGEX REPLACE "^kerrflux(.*)\\.c$" "evaluator\\1" part ${source})
  string(REGEX REPLACE "^evaluator$" evaluator_fluxes part ${part})
  kerrflux_library(${part} ${source})
  set_target_properties(kerrflux_${part} PROPERTIES C_STANDARD 99)
  # As in an installation, its headers may also be included by their bare names.
  target_include_directories(kerrflux_${part} INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(kerrflux_${part} PUBLIC m)
  file(STRINGS ${source} command LIMIT_COUNT 1)
  if(command MATCHES "--tables-of kerrflux(_[a-z_]+)")
    target_link_libraries(kerrflux_${part} PUBLIC kerrflux::evaluator${CMAKE_MATCH_1})
  endif()
  list(APPEND parts kerrflux::${part})
  list(APPEND objects $<TARGET_OBJECTS:kerrflux_${part}>)
endforeach()
set(KERRFLUX_EVALUATORS ${parts} PARENT_SCOPE)

# Code from the JIT links to the fitted tables too. Their names change with every fit, so they are
# read from the two files that declare them all.
set(tables "")
foreach(source kerrflux_full_rhs.c kerrflux_eccentric_rhs.c)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(STRINGS ${source} lines REGEX "^KFRT_(IM|EX)PORTED const double")
  string(REGEX MATCHALL "kerrflux_[a-z_]*spline_[a-z0-9_]+" found "${lines}")
  list(APPEND tables ${found})
endforeach()
list(JOIN tables "[], " declarations)
list(JOIN tables ", " addresses)
string(REGEX REPLACE "kerrflux_[a-z_]*(spline_[a-z0-9_]+)" "\"\\1\"" names "${addresses}")
file(CONFIGURE OUTPUT tables.c CONTENT [[
extern const double ${declarations}[];
const char *const kerrflux_table_names[] = {${names}, 0};
const double *const kerrflux_tables[] = {${addresses}};
]])
target_sources(kerrflux_evaluator_full_rhs PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/tables.c)
target_link_libraries(kerrflux_evaluator_full_rhs PUBLIC kerrflux::evaluator_eccentric_rhs)

# All of them, as they are installed.
kerrflux_library(generated ${objects})
set_target_properties(kerrflux_generated PROPERTIES LINKER_LANGUAGE C)
target_link_libraries(kerrflux_generated PUBLIC m)

if(KERRFLUX_HAS_COMPILER) # The program that writes formulas/.
  add_executable(kerrflux_formulas EXCLUDE_FROM_ALL ../tools/formulas.cpp)
  target_link_libraries(kerrflux_formulas PRIVATE kerrflux::frontend ${KERRFLUX_FMT})
endif()

add_library(kerrflux_evaluator INTERFACE)
add_library(kerrflux::evaluator ALIAS kerrflux_evaluator)
target_include_directories(kerrflux_evaluator INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(kerrflux_evaluator INTERFACE kerrflux::generated)
