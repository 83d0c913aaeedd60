#include "kerrflux/runtime/compiler/fingerprint.h"

#include <link.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstring>

#include "kerrflux/codegen/jit.h"
#include "kerrflux/frontend/quantity.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

namespace fs = std::filesystem;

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

/// This covers the built-in series too, which are part of the binary.
std::string build_id() {
  std::string id;
  dl_iterate_phdr(identify_if_ours, &id);
  return id;
}

/// Values, written so that no two lists of them give the same text.
class Description {
 public:
  void add(std::string_view value) { text_ += message("{}:{}", value.size(), value); }
  void add(const std::optional<double>& value) { add(value ? number_text(*value) : ""); }
  void add(const std::vector<std::string>& values) {
    add(std::to_string(values.size()));
    for (const std::string& value : values) add(value);
  }

  /// Throws InputError for what could not be read a second time.
  void add_contents(const fs::path& path) {
    if (fs::exists(path) && !fs::is_regular_file(path)) throw InputError("not a plain file");
    add(fs::exists(path) ? codegen::digest(read_file(path)) : "absent");
  }

  void add_series(const fs::path& path, bool with_modes) {
    if (!fs::is_directory(path)) return add_contents(path);
    std::vector<std::string> names;
    for (const FluxInfo& flux : flux_infos()) names.emplace_back(flux.file);
    if (with_modes && fs::is_directory(path / "Modes")) {
      for (const auto& file : fs::directory_iterator(path / "Modes"))
        names.push_back("Modes" / file.path().filename());
    }
    std::sort(names.begin(), names.end());
    add(names);
    for (const std::string& name : names) add_contents(path / name);
  }

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace

std::string fingerprint(const Request& request) {
  // This stops compiling when a request gains a field, which must then be weighed here.
  const auto& [model, order, quantities, modes, series, ir, rhs, errors, watch_errors, derivatives,
               tolerance, p_min, spin, accuracy, jit, cache, before_compiling] = request;
  static const std::string build = build_id();
  if (build.empty()) return "";

  Description all;
  all.add(build);
  all.add(codegen::host_description());
  all.add(model);
  all.add(message("{} {} {} {} {} {} {}", order ? order->half_orders.value_or(-1) : -1, rhs, errors,
                  watch_errors, derivatives, series.has_value(), ir.has_value()));
  all.add(quantities);
  all.add(modes);
  for (const auto& value : {tolerance, p_min, spin, accuracy}) all.add(value);
  try {
    // A quantity may name a mode too.
    if (series) all.add_series(*series, !modes.empty() || !quantities.empty());
    if (ir) all.add_contents(*ir);
  } catch (const std::runtime_error&) {
    return "";  // If it is a fault, the reader has better words for it.
  }
  return codegen::digest(all.text());
}

}  // namespace kerrflux
