#pragma once

#include <fstream>
#include <string>
#include <string_view>
#include <vector>

#include "kerrflux/support/text_decoder.h"

namespace kerrflux::tables {

constexpr std::size_t npos = std::string_view::npos;

/// One line of a table, or several where a quoted field has line breaks in it.
struct Record {
  std::string_view text;
  std::size_t line;
};

/// Reads a text file a block of records at a time, so that memory does not grow with its length.
class RecordReader {
 public:
  /// "-" is standard input.
  explicit RecordReader(const std::string& path);
  /// Reads `block_bytes` at a time from a stream, which must outlive the reader.
  RecordReader(std::istream& stream, std::string name, std::size_t block_bytes);

  /// What to call the file in a message.
  const std::string& name() const { return name_; }
  /// Empty at the end. The records stay valid until the next call.
  std::vector<Record> next_block();

 private:
  void read_more();
  /// Where the record that starts at `start` ends; npos if the text does not have all of it yet.
  std::size_t end_of_record(std::size_t start);
  void check_length(std::size_t bytes) const;

  std::string name_;
  std::ifstream file_;
  std::istream* stream_;
  std::size_t block_bytes_ = std::size_t{1} << 20;
  TextDecoder decoder_;
  std::string text_;
  std::size_t used_ = 0;
  std::size_t line_ = 1;
  bool is_at_end_ = false;
};

using Fields = std::vector<std::string_view>;

/// Python and MATLAB each have their own.
constexpr std::string_view comment_marks = "#%";
bool is_comment(std::string_view record);

/// Splits a record, and strips spaces and quotes. The delimiter ' ' stands for any run of spaces.
void split_fields(std::string_view record, char delimiter, Fields& fields);

}  // namespace kerrflux::tables
