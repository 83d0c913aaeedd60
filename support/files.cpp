#include "kerrflux/support/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <fstream>
#include <list>
#include <system_error>

#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"
#include "kerrflux/support/text_decoder.h"

namespace kerrflux {
namespace fs = std::filesystem;
namespace {

std::string last_error() { return std::generic_category().message(errno); }

/// While it lives, Ctrl-C and its like wait, so that they cannot come between two renamings.
class HeldSignals {
 public:
  HeldSignals() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM}) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_ = {};
};

std::string link_to(int descriptor) { return message("/proc/self/fd/{}", descriptor); }

}  // namespace

std::string read_file(const fs::path& path) {
  const auto check_size = [&](std::uintmax_t size) {
    if (size <= limits::file_bytes) return;
    throw InputError(
        message("{}: larger than the limit of {} MiB", path.string(), limits::file_bytes >> 20U));
  };
  std::error_code has_no_size;
  if (const auto size = fs::file_size(path, has_no_size); !has_no_size) check_size(size);
  std::ifstream stream(path, std::ios::binary);
  std::string bytes;
  std::array<char, 65536> buffer{};
  while (stream.read(buffer.data(), buffer.size()) || stream.gcount() > 0) {
    check_size(bytes.size() + stream.gcount());
    bytes.append(buffer.data(), stream.gcount());
  }
  if (!stream.eof()) throw InputError(message("{}: cannot read: {}", path.string(), last_error()));
  return bytes;
}

std::string read_text(const fs::path& path) { return TextDecoder().decode(read_file(path), true); }

OutputFile::OutputFile(const fs::path& path) : path_(path) {
  std::error_code ignored;
  const fs::file_status old = fs::status(path, ignored);
  if (path == "-" || path == "/dev/stdout") {
    path_ = "standard output";
    descriptor_ = ::dup(STDOUT_FILENO);
  } else if (fs::exists(old) && !fs::is_regular_file(old)) {
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    // Renaming over a link would replace the link, not the file that it names.
    if (fs::exists(old)) path_ = fs::canonical(path);
    open_draft();
    if (fs::exists(old) && descriptor_ >= 0)
      ::fchmod(descriptor_, static_cast<mode_t>(old.permissions()));
  }
  if (descriptor_ < 0)
    throw InputError(message("{}: cannot write: {}", path.string(), last_error()));
}

void OutputFile::open_draft() {
  temporary_ = message("{}.{}.tmp", path_.string(), ::getpid());
#ifdef O_TMPFILE
  // A draft without a name leaves nothing behind if the process is killed. Only Linux has them,
  // and not on every file system.
  const fs::path folder = path_.has_parent_path() ? path_.parent_path() : ".";
  descriptor_ = ::open(folder.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
  is_unnamed_ = descriptor_ >= 0 && ::access(link_to(descriptor_).c_str(), F_OK) == 0;
  if (is_unnamed_) return;
  if (descriptor_ >= 0) ::close(descriptor_);
#endif
  descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
}

OutputFile::~OutputFile() {
  ::close(descriptor_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void OutputFile::fail() const {
  throw std::runtime_error(message("{}: cannot write: {}", path_.string(), last_error()));
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const auto written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(written);
  }
}

void OutputFile::flush() {
  if (!temporary_.empty() && ::fsync(descriptor_) != 0) fail();
}

void OutputFile::commit() {
  flush();
  if (temporary_.empty()) return;
  const HeldSignals held;
  if (is_unnamed_) {
    ::unlink(temporary_.c_str());
    if (::linkat(AT_FDCWD, link_to(descriptor_).c_str(), AT_FDCWD, temporary_.c_str(),
                 AT_SYMLINK_FOLLOW) != 0)
      fail();
  }
  if (::rename(temporary_.c_str(), path_.c_str()) != 0) fail();
  temporary_.clear();
}

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error)
    throw InputError(message("{}: cannot make this folder: {}", folder.string(), error.message()));
}

void write_files(const std::vector<std::pair<fs::path, std::string>>& files) {
  std::list<OutputFile> outputs;
  for (const auto& [path, bytes] : files) {
    if (path.has_parent_path()) make_folder(path.parent_path());
    outputs.emplace_back(path).write(bytes);
    outputs.back().flush();
  }
  const HeldSignals held;
  for (OutputFile& output : outputs) output.commit();
}

}  // namespace kerrflux
