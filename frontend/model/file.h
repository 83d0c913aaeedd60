#pragma once

#include <filesystem>
#include <optional>

#include "kerrflux/frontend/symbolic/expression.h"

/// Model files; docs/guide/models.md has the format.
namespace kerrflux::model {

/// The newest version of the format.
constexpr int format_version = 2;

struct Statement {
  /// Only a version above 1 is a statement, and its number is the name.
  enum class Kind : std::uint8_t { parameter, series, let, output, change, version };

  Kind kind;
  std::string name;
  int line;
  /// Of the name.
  int column;
  symbolic::Expression value = {};
  /// A parameter's value unless one is given.
  std::optional<double> usual = {};
  /// A series' file, as the working folder sees it.
  std::filesystem::path path = {};
};

/// A model as it was written. Only its syntax has been checked.
struct ModelFile {
  /// What messages call it.
  std::string name;
  std::string base = "pn";
  /// Where the base is named; line 0 if it is not.
  int base_line = 0;
  int base_column = 0;
  std::vector<Statement> statements = {};

  int version() const;
  /// Throws InputError, as "file:line:column: cause".
  [[noreturn]] void fail(int line, int column, std::string_view cause) const;
  /// The names that statements of that kind have, in order and each once.
  std::vector<std::string> names_of(Statement::Kind kind) const;
};

/// Nothing is worked out, and no other file is read. Series' paths are relative to `folder`.
ModelFile parse(std::string_view text, const std::string& name,
                const std::filesystem::path& folder = {});

/// Text that reads back as the same model, from any folder.
std::string to_text(const ModelFile& file);

}  // namespace kerrflux::model
