# `cmake --install`: the libraries, their headers, the program, and the files that find them.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# Adds to `list` what a static library needs at link time that is not ours.
function(kerrflux_collect_outside_libraries target list)
  set(found ${${list}})
  get_target_property(links ${target} INTERFACE_LINK_LIBRARIES)
  foreach(link IN LISTS links)
    string(REGEX REPLACE "^\\$<LINK_ONLY:(.*)>$" "\\1" link "${link}")
    if(TARGET "${link}")
      get_target_property(is_imported ${link} IMPORTED)
      get_target_property(type ${link} TYPE)
      if(is_imported AND NOT type STREQUAL INTERFACE_LIBRARY)
        get_target_property(file ${link} LOCATION)
        list(APPEND found ${file})
      endif()
      if(NOT type STREQUAL SHARED_LIBRARY)
        kerrflux_collect_outside_libraries(${link} found)
      endif()
    elseif(link MATCHES "^[-/]")
      list(APPEND found ${link})
    elseif(link MATCHES "^[a-z]+$" AND link)
      list(APPEND found -l${link})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES found)
  set(${list} ${found} PARENT_SCOPE)
endfunction()

# In the order that a linker needs them.
set(compiler_libraries "")
set(core_libraries "")
set(outside_libraries "")
set(folders generated)
if(KERRFLUX_HAS_CORE)
  set(core_libraries runtime_core support)
  list(APPEND folders runtime support)
  install(FILES ir/signature.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/kerrflux/ir)
endif()
if(KERRFLUX_HAS_COMPILER)
  set(compiler_libraries runtime frontend codegen ir)
  list(APPEND folders frontend codegen ir)
  kerrflux_collect_outside_libraries(kerrflux_runtime outside_libraries)
  install(TARGETS kerrflux)
endif()
foreach(library IN LISTS compiler_libraries core_libraries ITEMS generated)
  install(TARGETS kerrflux_${library})
endforeach()
install(DIRECTORY ${folders} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/kerrflux FILES_MATCHING
        PATTERN *.h REGEX "/(llvm|c|prelude|models|series|series-max)$" EXCLUDE)
install(FILES LICENSE.md COPYING TYPE DOC)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/kerrflux)
configure_package_config_file(
  cmake/kerrfluxConfig.cmake.in kerrfluxConfig.cmake INSTALL_DESTINATION ${package}
  PATH_VARS CMAKE_INSTALL_BINDIR CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR)
# Every later release keeps the interface.
write_basic_package_version_file(kerrfluxConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/kerrfluxConfig.cmake cmake/AddEvaluator.cmake
              ${PROJECT_BINARY_DIR}/kerrfluxConfigVersion.cmake DESTINATION ${package})

function(kerrflux_install_pkg_config name description requires libraries)
  file(RELATIVE_PATH includes ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(cmake/kerrflux.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

kerrflux_install_pkg_config(kerrflux "PN fluxes and exact orbits in Kerr spacetime, in C" ""
                            "-lkerrflux_generated -lm")
function(kerrflux_link_flags result)
  list(TRANSFORM ARGN PREPEND -lkerrflux_)
  list(JOIN ARGN " " flags)
  set(${result} "${flags} -lkerrflux_generated" PARENT_SCOPE)
endfunction()
if(KERRFLUX_HAS_CORE)
  kerrflux_link_flags(flags ${core_libraries})
  kerrflux_install_pkg_config(kerrflux-core "kerrflux without its compiler, for C++20" ""
                              "${flags} -lm -pthread")
endif()
if(KERRFLUX_HAS_COMPILER)
  kerrflux_link_flags(flags ${compiler_libraries} ${core_libraries})
  list(JOIN outside_libraries " " outside)
  kerrflux_install_pkg_config(kerrflux-compiler "The kerrflux compiler, for C++20" ginac
                              "${flags} ${outside}")
endif()
