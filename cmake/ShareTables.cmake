# cmake -DFROM=a.c -DTO=b.c -P ShareTables.cmake
#
# Copies emitted C, with each table that it exports only declared. The copy links to the original's.
cmake_minimum_required(VERSION 3.20)

file(READ ${FROM} rest)
set(copy "")
while(TRUE)
  string(FIND "${rest}" "\nKFRT_EXPORTED const" start)
  if(start EQUAL -1)
    break()
  endif()
  string(SUBSTRING "${rest}" 0 ${start} before)
  string(SUBSTRING "${rest}" ${start} 300 heading)
  string(REGEX MATCH "const[^[]*" table "${heading}")
  string(APPEND copy "${before}\nKFRT_IMPORTED ${table}[]")
  string(SUBSTRING "${rest}" ${start} -1 rest)
  string(FIND "${rest}" ";" end)
  string(SUBSTRING "${rest}" ${end} -1 rest)
endwhile()
file(WRITE ${TO} "${copy}${rest}")
