#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kerrflux {

/// The bytes of a file. Throws InputError, with the path and the cause.
std::string read_file(const std::filesystem::path& path);

/// The text of a file as UTF-8, by the rules of TextDecoder.
std::string read_text(const std::filesystem::path& path);

/// Output that replaces `path` only on commit(), so that a failed run leaves the old file whole.
/// A device or a pipe is written in place, and so is "-", which is standard output.
class OutputFile {
 public:
  explicit OutputFile(const std::filesystem::path& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  /// Writes everything through to the disk, which is where a full one is noticed.
  void flush();
  void commit();

 private:
  void open_draft();
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  /// The name of the new contents just before they replace the old; empty if written in place.
  std::filesystem::path temporary_;
  /// The draft has no name until commit(), so that a run that is killed leaves nothing behind.
  bool is_unnamed_ = false;
  int descriptor_ = -1;
};

/// Makes a folder and those above it. Throws InputError, with the path and the cause.
void make_folder(const std::filesystem::path& folder);

/// Writes every file before any replaces an old one, and makes the folders that they need.
void write_files(const std::vector<std::pair<std::filesystem::path, std::string>>& files);

}  // namespace kerrflux
