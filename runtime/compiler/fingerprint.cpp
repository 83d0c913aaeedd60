#include "kerrflux/runtime/compiler/fingerprint.h"

#include <algorithm>

#include "kerrflux/codegen/jit.h"
#include "kerrflux/frontend/eccentric/series.h"
#include "kerrflux/runtime/compiler/build_id.h"
#include "kerrflux/runtime/compiler/own_model.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

namespace fs = std::filesystem;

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
    for (const FluxInfo& info : eccentric::infos()) names.emplace_back(info.file);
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
               tolerance, p_min, spin, accuracy, jit, cache, before_compiling, resum_base] =
      request;
  static const std::string build = build_id();
  if (build.empty()) return "";

  Description all;
  all.add(build);
  all.add(codegen::host_description());
  all.add(model);
  all.add(message("{} {} {} {} {} {} {} {}", order ? order->half_orders.value_or(-1) : -1, rhs,
                  errors, watch_errors, derivatives, series.has_value(), ir.has_value(),
                  resum_base));
  all.add(quantities);
  all.add(modes);
  for (const auto& value : {tolerance, p_min, spin, accuracy}) all.add(value);
  try {
    // A quantity may name a mode too.
    if (series) all.add_series(*series, !modes.empty() || !quantities.empty());
    if (ir) all.add_contents(*ir);
    for (const std::string& file : summarise(request).files) all.add_contents(file);
  } catch (const std::runtime_error&) {
    return "";  // If it is a fault, the reader has better words for it.
  }
  return codegen::digest(all.text());
}

}  // namespace kerrflux
