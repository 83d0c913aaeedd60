#include "support/environment.h"

#include <doctest/doctest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <sstream>

#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"

namespace kerrflux::test {
namespace {

std::vector<std::string> split(const std::string& text, char delimiter) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, delimiter);) parts.push_back(part);
  return parts;
}

/// The tests, and the programs that they run, keep out of the user's own cache.
const Scratch cache_home;
[[maybe_unused]] const int has_cache_home = setenv("XDG_CACHE_HOME", cache_home.path().c_str(), 1);

}  // namespace

std::string& skip_reason() {
  static std::string reason;
  return reason;
}

fs::path reference(const std::string& path) {
  const char* folder = std::getenv("KERRFLUX_REFERENCE");
  return fs::absolute(folder != nullptr ? fs::path(folder)
                                        : fs::path(KERRFLUX_ROOT).parent_path() / "shared") /
         path;
}

bool has_reference() {
  if (fs::exists(reference("published"))) return true;
  skip_reason() = "no reference material at ../shared or KERRFLUX_REFERENCE";
  return false;
}

bool has_program(const std::string& name) {
  if (Scratch().run("command -v " + name).status == 0) return true;
  skip_reason() = name + " is not installed";
  return false;
}

std::vector<CsvRow> parse_csv(const std::string& text) {
  const std::vector<std::string> lines = split(text, '\n');
  const std::vector<std::string> names = split(lines.at(0), ',');
  std::vector<CsvRow> rows(lines.size() - 1);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const std::vector<std::string> fields = split(lines[row + 1], ',');
    for (std::size_t column = 0; column < names.size(); ++column)
      rows[row][names[column]] = fields.at(column);
  }
  return rows;
}

std::vector<CsvRow> reference_table(const std::string& name) {
  return parse_csv(read_file(reference("reference/" + name)));
}

Scratch::Scratch() {
  std::string name = (fs::temp_directory_path() / "kerrflux-test-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr)
    throw std::runtime_error("cannot make a folder for the test");
  path_ = name;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path Scratch::write(const std::string& name, const std::string& bytes) const {
  write_files({{path_ / name, bytes}});
  return path_ / name;
}

std::string Scratch::read(const std::string& name) const { return read_file(path_ / name); }

Scratch::Result Scratch::run(const std::string& command) const {
  const std::string line = "cd '" + path_.string() + "' && PATH='" +
                           fs::path(KERRFLUX_PROGRAM).parent_path().string() + "':$PATH && (\n" +
                           command + "\n) >.out 2>.err </dev/null";
  const int status = std::system(line.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
}

std::string Scratch::output(const std::string& command) const {
  const Result result = run(command);
  REQUIRE_MESSAGE(result.status == 0, command, "\n", result.out.substr(0, 2000), result.err);
  return result.out;
}

std::string refusal(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

bool contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return true;
  MESSAGE("'", part, "' is not in: ", text.substr(0, 600));
  return false;
}

}  // namespace kerrflux::test
