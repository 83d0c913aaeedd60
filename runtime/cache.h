#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "kerrflux/support/limits.h"

namespace kerrflux {

/// Compiled code on disk, one file for each key. Any number of processes may use it at once. No
/// fault of the disk is an error: an entry that is damaged is not found, and one that cannot be
/// written is not kept. Since the entries are run, it uses no folder or file that another user
/// could have written.
class Cache {
 public:
  /// $XDG_CACHE_HOME/kerrflux, or ~/.cache/kerrflux; empty if there is no home.
  static std::string usual_folder();

  /// Makes the folder, if it can.
  explicit Cache(const std::string& folder = usual_folder(),
                 std::size_t most_bytes = limits::cache_bytes);
  Cache(const Cache&) = delete;
  Cache& operator=(const Cache&) = delete;
  ~Cache();

  bool is_usable() const { return folder_ >= 0; }
  /// A key is letters and digits.
  std::optional<std::string> find(const std::string& key) const;
  /// Makes room by removing the entries that have gone unused the longest.
  void store(const std::string& key, std::string_view bytes) const;

  struct Size {
    std::size_t entries = 0;
    std::size_t bytes = 0;
  };
  Size size() const;
  /// Removes every entry that it can.
  void clear() const;

  /// While it lives, others that claim the key wait, so that only one of them compiles. The claim
  /// of a process that dies ends with it, and nobody waits for more than a few minutes. It must not
  /// outlive the cache.
  class Claim {
   public:
    Claim(const Cache& cache, const std::string& key);
    Claim(const Claim&) = delete;
    Claim& operator=(const Claim&) = delete;
    ~Claim();

   private:
    int folder_;
    std::string name_;
    int file_;
  };

 private:
  void shrink_to(std::size_t bytes) const;

  /// A descriptor, so that the folder that was checked is the one that is used.
  int folder_ = -1;
  std::size_t most_bytes_;
};

}  // namespace kerrflux
