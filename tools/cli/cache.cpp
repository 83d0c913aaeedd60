#include "kerrflux/runtime/cache.h"

#include <stdexcept>

#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {

int run(const CacheArguments& arguments) {
  const std::string folder = Cache::usual_folder();
  const Cache cache(folder);
  if (!cache.is_usable()) {
    print_result(folder.empty()
                     ? "There is no cache, since neither XDG_CACHE_HOME nor HOME is a full path\n"
                     : message("{}: not used, since it cannot be made, or is not yours\n", folder));
    return 0;
  }
  if (arguments.clear) cache.clear();
  const auto [entries, bytes] = cache.size();
  if (arguments.clear && entries > 0)
    throw std::runtime_error(
        message("{}: {} of its entries could not be removed", folder, entries));
  print_result(message(
      "{}: {} {}, {} of at most {} MiB\n", folder, entries, entries == 1 ? "entry" : "entries",
      number_text(static_cast<double>(bytes) / (1U << 20U), 3), limits::cache_bytes >> 20U));
  return 0;
}

}  // namespace kerrflux::cli
