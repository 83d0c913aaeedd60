#include "kerrflux/runtime/cache.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "kerrflux/support/interruption.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

constexpr std::string_view entry_suffix = ".code";
constexpr std::string_view draft_suffix = ".draft";
/// A process that has been stopped keeps its claim, so the wait has an end.
constexpr std::chrono::minutes longest_wait{3};
constexpr useconds_t microseconds_between_tries = 20000;

std::string file_name(const std::string& key) { return key + std::string(entry_suffix); }

/// The first line of an entry. The key names the build, so no other build's hash has to agree.
std::string heading(const std::string& key, std::string_view bytes) {
  return message("kerrflux cache 1 {} {} {}\n", key, bytes.size(),
                 std::hash<std::string_view>()(bytes));
}

bool is_private(const struct stat& status) {
  return status.st_uid == geteuid() && (status.st_mode & (S_IWGRP | S_IWOTH)) == 0;
}

int open_private_folder(const std::string& path) {
  for (std::size_t end = 0; end != std::string::npos;) {
    end = path.find('/', end + 1);
    mkdir(path.substr(0, end).c_str(), S_IRWXU);
  }
  const int folder = open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return -1;
  struct stat status {};
  if (fstat(folder, &status) == 0 && status.st_uid == geteuid()) {
    if ((status.st_mode & (S_IRWXG | S_IRWXO)) != 0) fchmod(folder, status.st_mode & S_IRWXU);
    if (fstat(folder, &status) == 0 && is_private(status)) return folder;
  }
  close(folder);
  return -1;
}

/// Repeats a read or a write until it has moved all the bytes, or fails.
template <class Move, class Byte>
bool move_all(Move move, int file, Byte* bytes, std::size_t size) {
  for (std::size_t done = 0; done < size;) {
    const ssize_t moved = move(file, bytes + done, size - done);
    if (moved == 0 || (moved < 0 && errno != EINTR)) return false;
    if (moved > 0) done += moved;
  }
  return true;
}

/// A write past `ulimit -f` would end the process.
bool may_write(std::size_t bytes) {
  rlimit limit{};
  return getrlimit(RLIMIT_FSIZE, &limit) != 0 || bytes <= limit.rlim_cur;
}

timespec last_change(const struct stat& status) {
#ifdef __APPLE__
  return status.st_mtimespec;
#else
  return status.st_mtim;
#endif
}

struct File {
  std::pair<long, long> last_use;
  std::string name;
  std::size_t bytes;
};

/// The entries, and the drafts that killed processes have left, oldest first.
std::vector<File> files_in(int folder) {
  std::vector<File> files;
  const int own = openat(folder, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  DIR* list = own < 0 ? nullptr : fdopendir(own);
  if (list == nullptr) return files;
  while (const dirent* item = readdir(list)) {
    const std::string name = item->d_name;
    struct stat status {};
    if ((name.ends_with(entry_suffix) || name.ends_with(draft_suffix)) &&
        fstatat(folder, item->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0) {
      const timespec changed = last_change(status);
      files.push_back(
          {{changed.tv_sec, changed.tv_nsec}, name, static_cast<std::size_t>(status.st_size)});
    }
  }
  closedir(list);
  std::sort(files.begin(), files.end(),
            [](const File& one, const File& other) { return one.last_use < other.last_use; });
  return files;
}

}  // namespace

std::string Cache::usual_folder() {
  // The XDG specification says to ignore a relative path.
  const char* cache = std::getenv("XDG_CACHE_HOME");
  if (cache != nullptr && cache[0] == '/') return message("{}/kerrflux", cache);
  const char* home = std::getenv("HOME");
  return home != nullptr && home[0] == '/' ? message("{}/.cache/kerrflux", home) : "";
}

Cache::Cache(const std::string& folder, std::size_t most_bytes)
    : folder_(open_private_folder(folder)), most_bytes_(most_bytes) {}

Cache::~Cache() {
  if (is_usable()) close(folder_);
}

std::optional<std::string> Cache::find(const std::string& key) const {
  const int file =
      openat(folder_, file_name(key).c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
  if (file < 0) return std::nullopt;
  struct stat status {};
  std::string bytes;
  if (fstat(file, &status) == 0 && S_ISREG(status.st_mode) && is_private(status) &&
      static_cast<std::size_t>(status.st_size) <= most_bytes_)
    bytes.resize(status.st_size);
  const bool is_read = move_all(read, file, bytes.data(), bytes.size());
  futimens(file, nullptr);
  close(file);

  const std::size_t start = bytes.find('\n') + 1;
  const std::string_view all = bytes;
  if (!is_read || all.substr(0, start) != heading(key, all.substr(start))) return std::nullopt;
  return std::move(bytes.erase(0, start));
}

void Cache::store(const std::string& key, std::string_view bytes) const {
  const std::string entry = heading(key, bytes).append(bytes);
  if (!is_usable() || entry.size() > most_bytes_ || !may_write(entry.size())) return;
  // Machines that share a home do not share process numbers.
  unsigned long mark = 0;
  if (getentropy(&mark, sizeof mark) != 0) mark = getpid();
  const std::string draft = message("{}.{}{}", key, mark, draft_suffix);
  const int file =
      openat(folder_, draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (file < 0) return;
  // There is no fsync, since the heading shows up an entry that a crash has cut short.
  const bool is_written = move_all(write, file, entry.data(), entry.size());
  if (close(file) != 0 || !is_written ||
      renameat(folder_, draft.c_str(), folder_, file_name(key).c_str()) != 0)
    unlinkat(folder_, draft.c_str(), 0);
  shrink_to(most_bytes_);
}

Cache::Size Cache::size() const {
  Size size;
  for (const File& file : files_in(folder_)) size = {size.entries + 1, size.bytes + file.bytes};
  return size;
}

void Cache::shrink_to(std::size_t bytes) const {
  std::vector<File> files = files_in(folder_);
  std::reverse(files.begin(), files.end());
  std::size_t total = 0;
  for (const File& file : files) {
    total += file.bytes;
    if (total > bytes || bytes == 0) unlinkat(folder_, file.name.c_str(), 0);
  }
}

void Cache::clear() const { shrink_to(0); }

// A claim is a lock on an empty file. It is named as a draft, so one that is left is cleared away.
Cache::Claim::Claim(const Cache& cache, const std::string& key)
    : folder_(cache.folder_),
      name_(message("{}.claim{}", key, draft_suffix)),
      file_(openat(folder_, name_.c_str(), O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC,
                   S_IRUSR | S_IWUSR)) {
  if (file_ < 0) return;
  const Progress progress("waiting for another process to compile the same code");
  const auto end = std::chrono::steady_clock::now() + longest_wait;
  // A lock of the open file, unlike one of the process, also keeps other threads out.
  while (flock(file_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK &&
         std::chrono::steady_clock::now() < end) {
    usleep(microseconds_between_tries);
    try {
      check_interruption();
    } catch (...) {
      close(file_);
      throw;
    }
  }
}

Cache::Claim::~Claim() {
  if (file_ < 0) return;
  unlinkat(folder_, name_.c_str(), 0);
  // Closing is not enough if a fork has copied the descriptor.
  flock(file_, LOCK_UN);
  close(file_);
}

}  // namespace kerrflux
