# Reads installed-headers.txt, for the build and for `cmake --install`.

set(KERRFLUX_HEADER_LIST ${CMAKE_CURRENT_LIST_DIR}/installed-headers.txt)

# Sets `old_paths` and `new_paths`, for the headers that the product has moved.
macro(kerrflux_find_moved_headers)
  file(STRINGS ${KERRFLUX_HEADER_LIST} moved REGEX "^[a-z].* ")
  list(TRANSFORM moved REPLACE " .*" "" OUTPUT_VARIABLE old_paths)
  list(TRANSFORM moved REPLACE ".* " "" OUTPUT_VARIABLE new_paths)
endmacro()

# Lets a project that uses add_subdirectory include the headers of earlier releases by their old
# paths, once it links this target.
function(kerrflux_offer_old_paths target)
  set(compat ${PROJECT_BINARY_DIR}/include/compat)
  file(MAKE_DIRECTORY ${compat})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/runtime/compat ${compat}/kerrflux SYMBOLIC)

  set(forwarding ${PROJECT_BINARY_DIR}/include/moved)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${KERRFLUX_HEADER_LIST})
  kerrflux_find_moved_headers()
  foreach(old new IN ZIP_LISTS old_paths new_paths)
    file(CONFIGURE OUTPUT ${forwarding}/kerrflux/${old} CONTENT "#include \"kerrflux/${new}\"\n")
  endforeach()
  target_include_directories(${target} PUBLIC ${compat} ${forwarding})
endfunction()

# Runs at install time, for the headers whose paths match the pattern. A header that has moved is
# installed at its old path alone, so each #include of its new path is changed to the old one.
function(kerrflux_install_headers root destination pattern)
  cmake_path(ABSOLUTE_PATH destination BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}/")
  kerrflux_find_moved_headers()
  file(STRINGS ${KERRFLUX_HEADER_LIST} lines REGEX "^(${pattern})")
  foreach(line IN LISTS lines)
    string(REGEX REPLACE " .*" "" path "${line}")
    string(REGEX REPLACE ".* " "" source "${line}")
    if(EXISTS "${root}/runtime/compat/${path}")
      set(source runtime/compat/${path})
    endif()
    cmake_path(GET path PARENT_PATH folder)
    cmake_path(GET path FILENAME name)
    file(INSTALL "${root}/${source}" DESTINATION "${destination}/${folder}" RENAME ${name})

    file(READ "${root}/${source}" original)
    set(text "${original}")
    foreach(old new IN ZIP_LISTS old_paths new_paths)
      string(REPLACE "\"kerrflux/${new}\"" "\"kerrflux/${old}\"" text "${text}")
    endforeach()
    if(NOT text STREQUAL original)
      file(WRITE "$ENV{DESTDIR}${destination}/${path}" "${text}")
    endif()
  endforeach()
  set(CMAKE_INSTALL_MANIFEST_FILES "${CMAKE_INSTALL_MANIFEST_FILES}" PARENT_SCOPE)
endfunction()
