# Gives `llvm_libraries`, for codegen/. A library links LLVM's shared library where there is one,
# since its users may link that too. A target with the property KERRFLUX_STATIC_LLVM takes the
# static ones if it can: loading the shared one is half the time of a run from the cache.

# The back ends of `emit --target`.
set(components bitreader nativecodegen orcjit passes)
set(lines "")
foreach(back_end X86 AArch64 PowerPC RISCV)
  if(back_end IN_LIST LLVM_TARGETS_TO_BUILD)
    list(APPEND components ${back_end}CodeGen ${back_end}Desc ${back_end}Info)
    string(APPEND lines "KERRFLUX_BACK_END(${back_end})\n")
  endif()
endforeach()
file(CONFIGURE OUTPUT back_ends/back_ends.def CONTENT "${lines}")
target_include_directories(kerrflux_codegen PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/back_ends)

llvm_map_components_to_libnames(llvm_components ${components})
add_library(kerrflux_llvm INTERFACE)
set(llvm_libraries kerrflux_llvm)
if(NOT TARGET LLVM)
  target_link_libraries(kerrflux_llvm INTERFACE ${llvm_components})
  return()
endif()
target_link_libraries(kerrflux_llvm INTERFACE LLVM)

if(NOT TARGET LLVMSupport)
  return()
endif()
get_target_property(archive LLVMSupport LOCATION)
get_target_property(needs LLVMSupport INTERFACE_LINK_LIBRARIES)
foreach(need IN LISTS archive needs)
  if((need MATCHES "::" AND NOT TARGET "${need}") OR (need MATCHES "^/" AND NOT EXISTS "${need}"))
    return()
  endif()
endforeach()
add_library(kerrflux_llvm_static INTERFACE)
target_link_libraries(kerrflux_llvm_static INTERFACE ${llvm_components})
set(llvm_libraries
    $<IF:$<BOOL:$<TARGET_PROPERTY:KERRFLUX_STATIC_LLVM>>,kerrflux_llvm_static,kerrflux_llvm>)
