# What users call. The core needs a C++ compiler and Boost's headers alone.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE door_sources CONFIGURE_DEPENDS compiler/*.cpp compat/runtime/compiler/*.cpp)
list(REMOVE_ITEM core_sources ${door_sources})
if(SKBUILD)
  list(FILTER core_sources EXCLUDE REGEX /runtime/compat/)
endif()
# What compat/ keeps of another folder is in that folder's library, where programs look for it.
list(FILTER core_sources EXCLUDE REGEX "/runtime/compat/(frontend|ir|support)/")

kerrflux_library(runtime_core ${core_sources})
kerrflux_forbid(kerrflux_runtime_core flint fmt ginac)
# The kernels' files are for different processors. The table of built-in code links all that code.
kerrflux_unit(ALONE kernels/*.cpp builtin_code.cpp)
kerrflux_unit(runtime_core inspiral/*.cpp models/*.cpp orbit_tables/*.cpp waveform/*.cpp waveform/*/*.cpp)
# Only Python, which may have no compiler, needs the amplitudes built in.
set(evaluators ${KERRFLUX_EVALUATORS})
if(SKBUILD)
  set_property(SOURCE builtin_code.cpp APPEND PROPERTY COMPILE_DEFINITIONS KERRFLUX_HAS_AMPLITUDES)
else()
  list(REMOVE_ITEM evaluators kerrflux::evaluator_modes)
endif()
target_link_libraries(kerrflux_runtime_core PUBLIC kerrflux::support ${evaluators})
target_include_directories(kerrflux_runtime_core SYSTEM PRIVATE ${BOOST_INCLUDE_DIR})
# Of ir/, it sees one header.
set(signature ${PROJECT_BINARY_DIR}/include/signature)
file(MAKE_DIRECTORY ${signature}/kerrflux/ir)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/ir/signature.h ${signature}/kerrflux/ir/signature.h SYMBOLIC)
target_include_directories(kerrflux_runtime_core PUBLIC ${signature})

# Compiles a file of generated/ again for wider vectors, with the variant's name after each function's.
function(kerrflux_variant prefix variant)
  set(original ${PROJECT_SOURCE_DIR}/generated/${prefix}.c)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${prefix}_${variant}.c)
  set(script ${PROJECT_SOURCE_DIR}/cmake/ShareTables.cmake)
  add_custom_command(OUTPUT ${source} DEPENDS ${original} ${script} VERBATIM
                     COMMAND ${CMAKE_COMMAND} -DFROM=${original} -DTO=${source} -P ${script})
  set(names eval spin_init spin_eval spin_eval_batch)
  list(TRANSFORM names REPLACE ".+" "${prefix}_\\0=${prefix}_\\0_${variant}")
  set_source_files_properties(
    ${source} PROPERTIES COMPILE_DEFINITIONS "${names}" COMPILE_OPTIONS "-mavx2;-mfma;${ARGN}"
                         INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}/generated)
  target_sources(kerrflux_runtime_core PRIVATE ${source})
endfunction()

# The sanitizers would take minutes over them, and find nothing that the baseline does not have.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT CMAKE_OSX_ARCHITECTURES MATCHES arm64
   AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  set_property(SOURCE builtin_code.cpp APPEND PROPERTY COMPILE_DEFINITIONS KERRFLUX_HAS_VARIANTS)
  kerrflux_variant(kerrflux avx2 $<$<CONFIG:Release>:-O3>)
  kerrflux_variant(kerrflux avx512 $<$<CONFIG:Release>:-O3> -mavx512f)
  kerrflux_variant(kerrflux_resum_rhs avx2 ${KERRFLUX_LIGHTLY} -DKFRT_BATCH_BY_POINTS)
  kerrflux_variant(kerrflux_eccentric avx2 ${KERRFLUX_QUICK_BATCH})
  kerrflux_variant(kerrflux_eccentric_rhs avx2 ${KERRFLUX_QUICK_BATCH})
  foreach(part rhs full full_errors full_derivatives full_rhs)
    kerrflux_variant(kerrflux_${part} avx2)
  endforeach()
endif()

if(NOT KERRFLUX_HAS_COMPILER)
  return()
endif()

# The door to the compiler.
kerrflux_library(door ${door_sources})
set_target_properties(kerrflux_door PROPERTIES OUTPUT_NAME kerrflux_runtime)
kerrflux_forbid(kerrflux_door flint)
kerrflux_optimise_lightly(kerrflux_door)
target_link_libraries(kerrflux_door PUBLIC kerrflux::runtime_core kerrflux::frontend
                      kerrflux::codegen PRIVATE ${KERRFLUX_FMT})
target_link_options(kerrflux_door INTERFACE ${KERRFLUX_BUILD_ID})

# The whole library, with all of generated/.
add_library(kerrflux_runtime INTERFACE)
add_library(kerrflux::runtime ALIAS kerrflux_runtime)
add_library(kerrflux::compiler ALIAS kerrflux_runtime)
target_link_libraries(kerrflux_runtime INTERFACE kerrflux::door kerrflux::generated)

set(names Edot_inf Edot_hor Lzdot_inf Lzdot_hor)
set(files Energy/Infinity.m Energy/Horizon.m AngularMomentum/Infinity.m AngularMomentum/Horizon.m)
foreach(name file IN ZIP_LISTS names files)
  kerrflux_embed(kerrflux_door ${name} ${PROJECT_SOURCE_DIR}/generated/series/${file})
  kerrflux_embed(kerrflux_door ${name}_max ${PROJECT_SOURCE_DIR}/generated/series-max/${file}.zst)
endforeach()
list(APPEND names Qdot_inf Qdot_hor)
list(APPEND files CarterConstant/Infinity.m CarterConstant/Horizon.m)
foreach(name file IN ZIP_LISTS names files)
  kerrflux_embed(kerrflux_door ${name}_eccentric ${PROJECT_SOURCE_DIR}/generated/series-eccentric/${file})
endforeach()
kerrflux_embed(kerrflux_door full_model ${PROJECT_SOURCE_DIR}/generated/full.ir.zst)
kerrflux_embed(kerrflux_door eccentric_model ${PROJECT_SOURCE_DIR}/generated/eccentric.ir.zst)
