#include "kerrflux/runtime/orbit_tables/records.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <iostream>
#include <system_error>

#include "kerrflux/support/error.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/text.h"

namespace kerrflux::tables {
namespace {

bool is_space(char c) { return c == ' ' || c == '\t'; }

/// Takes off no-break spaces too: those of UTF-8, and the lone byte that a code page has.
std::string_view trimmed(std::string_view text) {
  const auto ends_in_lone_byte = [&] {
    return text.ends_with('\xA0') && static_cast<unsigned char>(text.end()[-2]) < 0x80;
  };
  while (!text.empty()) {
    if (is_space(text.front()) || text.front() == '\xA0') {
      text.remove_prefix(1);
    } else if (is_space(text.back()) || ends_in_lone_byte()) {
      text.remove_suffix(1);
    } else if (text.starts_with("\xC2\xA0")) {
      text.remove_prefix(2);
    } else if (text.ends_with("\xC2\xA0")) {
      text.remove_suffix(2);
    } else {
      break;
    }
  }
  return text;
}

/// The quote that closes the one at `open`; two in a row stand for one.
std::size_t closing_quote(std::string_view text, std::size_t open) {
  std::size_t at = text.find('"', open + 1);
  while (at != npos && at + 1 < text.size() && text[at + 1] == '"') at = text.find('"', at + 2);
  return at;
}

void refuse_if_binary(const std::string& name, std::string_view start) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 6> signatures = {
      {{"PK\x03\x04", "a spreadsheet or a zip archive"},
       {"\xD0\xCF\x11\xE0", "a spreadsheet"},
       {"\x1F\x8B", "compressed"},
       {"\x93NUMPY", "a NumPy array"},
       {"\x89HDF", "an HDF5 file"},
       {"PAR1\x15", "a Parquet file"}}};
  for (const auto& [signature, kind] : signatures) {
    if (start.starts_with(signature))
      throw InputError(message("{}:1: this is {}, not text; save it as CSV", name, kind));
  }
}

}  // namespace

RecordReader::RecordReader(const std::string& path)
    : name_(path == "-" ? "standard input" : path), stream_(path == "-" ? &std::cin : &file_) {
  if (path != "-") file_.open(path, std::ios::binary);
}

RecordReader::RecordReader(std::istream& stream, std::string name, std::size_t block_bytes)
    : name_(std::move(name)), stream_(&stream), block_bytes_(block_bytes) {}

void RecordReader::read_more() {
  std::string bytes(block_bytes_, '\0');
  stream_->read(bytes.data(), static_cast<std::streamsize>(block_bytes_));
  bytes.resize(stream_->gcount());
  is_at_end_ = stream_->eof();
  if (stream_->fail() && !is_at_end_)
    throw InputError(message("{}: cannot read: {}", name_, std::generic_category().message(errno)));
  text_ += decoder_.decode(std::move(bytes), is_at_end_);
  if (line_ == 1) refuse_if_binary(name_, text_);
}

void RecordReader::check_length(std::size_t bytes) const {
  if (bytes <= limits::row_bytes) return;
  throw InputError(
      message("{}:{}: a row is longer than the limit of {} MiB, or a quote is never closed", name_,
              line_, limits::row_bytes >> 20U));
}

std::size_t RecordReader::end_of_record(std::size_t start) {
  const bool may_quote = !is_comment(std::string_view(text_).substr(start));
  for (std::size_t at = start; at < text_.size(); ++at) {
    const char c = text_[at];
    // A return at the very end may yet be followed by its line feed.
    if (c == '\n' || (c == '\r' && (at + 1 < text_.size() || is_at_end_))) return at;
    if (c != '"' || !may_quote ||
        (at > start && std::string_view(",;|\t ").find(text_[at - 1]) == npos))
      continue;
    at = closing_quote(text_, at);
    if (at == npos && is_at_end_)
      throw InputError(message("{}:{}: a quote is never closed", name_, line_));
    if (at == npos) return npos;
  }
  return is_at_end_ ? text_.size() : npos;
}

std::vector<Record> RecordReader::next_block() {
  std::vector<Record> records;
  text_.erase(0, used_);
  used_ = 0;
  while (records.empty() && !(is_at_end_ && text_.empty())) {
    check_length(text_.size());
    if (!is_at_end_) read_more();
    while (used_ < text_.size()) {
      const std::size_t end = end_of_record(used_);
      if (end == npos) break;
      const std::string_view record = std::string_view(text_).substr(used_, end - used_);
      check_length(record.size());
      records.push_back({record, line_});
      line_ += 1 + std::count(record.begin(), record.end(), '\n');
      used_ = std::min(text_.size(), end + (text_.compare(end, 2, "\r\n") == 0 ? 2 : 1));
    }
  }
  return records;
}

bool is_comment(std::string_view record) {
  const auto first = std::find_if_not(record.begin(), record.end(), is_space);
  return first != record.end() &&
         std::count(comment_marks.begin(), comment_marks.end(), *first) != 0;
}

void split_fields(std::string_view record, char delimiter, Fields& fields) {
  fields.clear();
  if (delimiter == ' ') record = trimmed(record);
  while (true) {
    while (!record.empty() && is_space(record[0]) && (record[0] != delimiter || delimiter == ' '))
      record.remove_prefix(1);
    const std::size_t close = record.starts_with('"') ? closing_quote(record, 0) : npos;
    const std::size_t from = close == npos ? 0 : close;
    const std::size_t end =
        delimiter == ' ' ? record.find_first_of(" \t", from) : record.find(delimiter, from);
    std::string_view field = trimmed(record.substr(0, end));
    if (field.size() >= 2 && (field[0] == '"' || field[0] == '\'') && field.back() == field[0])
      field = trimmed(field.substr(1, field.size() - 2));
    fields.push_back(field);
    if (end == npos) return;
    record.remove_prefix(end + 1);
  }
}

}  // namespace kerrflux::tables
