file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
kerrflux_library(codegen ${sources})
target_include_directories(kerrflux_codegen SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
include(${PROJECT_SOURCE_DIR}/cmake/LinkLLVM.cmake)
kerrflux_forbid(kerrflux_codegen flint ginac)
kerrflux_optimise_lightly(kerrflux_codegen)
kerrflux_unit(codegen c/*.cpp llvm/*.cpp)
target_link_libraries(kerrflux_codegen PUBLIC kerrflux::ir
                      PRIVATE ${llvm_libraries} ${KERRFLUX_FMT})

# Emitted C carries the prelude as text, and the LLVM back end carries it as bitcode.
set(prelude ${PROJECT_SOURCE_DIR}/codegen/prelude)
foreach(part base batch heap polygamma quad scalar spline tables wide)
  kerrflux_embed(kerrflux_codegen runtime_${part} ${prelude}/${part}.h)
  list(APPEND prelude_headers ${prelude}/${part}.h)
endforeach()
kerrflux_embed(kerrflux_codegen runtime_orbit_header ${prelude}/orbit.h)
kerrflux_embed(kerrflux_codegen runtime_orbit_source ${prelude}/orbit.c)
kerrflux_embed(kerrflux_codegen runtime_orbit_formulas ${PROJECT_SOURCE_DIR}/generated/formulas/orbit.inc)
kerrflux_embed(kerrflux_codegen runtime_eccentric_header ${prelude}/eccentric_orbit.h)
kerrflux_embed(kerrflux_codegen runtime_eccentric_source ${prelude}/eccentric_orbit.c)
kerrflux_embed(kerrflux_codegen runtime_eccentric_formulas
               ${PROJECT_SOURCE_DIR}/generated/formulas/eccentric_orbit.inc)
set(bitcode ${CMAKE_CURRENT_BINARY_DIR}/runtime.bc)
add_custom_command(
  OUTPUT ${bitcode}
  COMMAND ${KERRFLUX_CLANG} -std=c99 -O2 -Xclang -disable-llvm-passes -fPIC -fno-math-errno
          -ffp-contract=fast -fno-ident -fno-stack-protector -emit-llvm -c bitcode.c -o ${bitcode}
  WORKING_DIRECTORY ${prelude}
  DEPENDS ${prelude}/bitcode.c ${prelude_headers})
kerrflux_embed(kerrflux_codegen runtime_bitcode ${bitcode})
