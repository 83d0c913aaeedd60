#include "kerrflux/runtime/compiler/build_id.h"

#include <cstring>

#include "kerrflux/support/text.h"

#if defined(__APPLE__)
#include <dlfcn.h>
#include <mach-o/loader.h>
#elif defined(__ELF__)
#include <link.h>
#include <sys/stat.h>
#endif

namespace kerrflux {

#if defined(__APPLE__)

std::string build_id() {
  Dl_info binary{};
  if (dladdr(reinterpret_cast<const void*>(&build_id), &binary) == 0) return "";
  const auto* header = static_cast<const mach_header_64*>(binary.dli_fbase);
  const auto* next = reinterpret_cast<const char*>(header + 1);
  for (std::size_t i = 0; i < header->ncmds; ++i) {
    load_command command{};
    std::memcpy(&command, next, sizeof command);
    if (command.cmd == LC_UUID) return {next, command.cmdsize};
    next += command.cmdsize;
  }
  return "";
}

#elif defined(__ELF__)

namespace {

/// The digest of the whole binary that the linker leaves in a note; empty if there is none.
std::string linker_id(const char* notes, std::size_t size) {
  const auto padded = [](std::size_t bytes) { return (bytes + 3) / 4 * 4; };
  ElfW(Nhdr) note{};
  for (std::size_t at = 0; at + sizeof note <= size; at += padded(note.n_descsz)) {
    std::memcpy(&note, notes + at, sizeof note);
    at += sizeof note + padded(note.n_namesz);
    if (note.n_type == NT_GNU_BUILD_ID && at + note.n_descsz <= size)
      return {notes + at, note.n_descsz};
  }
  return "";
}

/// Sets `result`, a string, if this is the program or shared library that holds the compiler.
int identify_if_ours(dl_phdr_info* binary, std::size_t /*size*/, void* result) {
  const auto own_code = reinterpret_cast<ElfW(Addr)>(&identify_if_ours);
  bool is_ours = false;
  std::string id;
  for (int i = 0; i < binary->dlpi_phnum; ++i) {
    const auto& segment = binary->dlpi_phdr[i];
    const ElfW(Addr) start = binary->dlpi_addr + segment.p_vaddr;
    is_ours = is_ours || (segment.p_type == PT_LOAD && own_code - start < segment.p_memsz);
    if (segment.p_type == PT_NOTE && id.empty())
      id = linker_id(reinterpret_cast<const char*>(start), segment.p_memsz);
  }
  if (!is_ours) return 0;
  struct stat file {};
  if (id.empty() &&
      stat(*binary->dlpi_name == 0 ? "/proc/self/exe" : binary->dlpi_name, &file) == 0)
    id = message("{} {} {} {}", file.st_ino, file.st_size, file.st_mtime, file.st_mtim.tv_nsec);
  *static_cast<std::string*>(result) = id;
  return 1;
}

}  // namespace

std::string build_id() {
  std::string id;
  dl_iterate_phdr(identify_if_ours, &id);
  return id;
}

#else

std::string build_id() { return ""; }

#endif

}  // namespace kerrflux
