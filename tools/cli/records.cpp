#include "kerrflux/tools/cli/records.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <iostream>
#include <system_error>

#include "kerrflux/ir/error.h"

namespace kerrflux::cli {
namespace {

constexpr std::size_t block_bytes = std::size_t{1} << 20;
constexpr std::size_t npos = std::string_view::npos;

bool is_space(char c) { return c == ' ' || c == '\t'; }

std::string_view trimmed(std::string_view text) {
  while (!text.empty()) {
    if (is_space(text.front())) {
      text.remove_prefix(1);
    } else if (is_space(text.back())) {
      text.remove_suffix(1);
    } else if (text.starts_with("\xC2\xA0")) {  // A no-break space.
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

}  // namespace

RecordReader::RecordReader(const std::string& path)
    : name_(path == "-" ? "standard input" : path), stream_(path == "-" ? &std::cin : &file_) {
  if (path != "-") file_.open(path, std::ios::binary);
}

void RecordReader::read_more() {
  std::string bytes(block_bytes, '\0');
  stream_->read(bytes.data(), block_bytes);
  bytes.resize(stream_->gcount());
  is_at_end_ = stream_->eof();
  if (stream_->fail() && !is_at_end_)
    throw InputError(
        fmt::format("{}: cannot read: {}", name_, std::generic_category().message(errno)));
  text_ += decoder_.decode(std::move(bytes), is_at_end_);
}

std::size_t RecordReader::end_of_record(std::size_t start) {
  for (std::size_t at = start; at < text_.size(); ++at) {
    const char c = text_[at];
    // A return at the very end may yet be followed by its line feed.
    if (c == '\n' || (c == '\r' && at + 1 < text_.size())) return at;
    if (c != '"' || text_[start] == '#' ||
        (at > start && std::string_view(",;|\t ").find(text_[at - 1]) == npos))
      continue;
    at = closing_quote(text_, at);
    if (at == npos && is_at_end_)
      throw InputError(fmt::format("{}:{}: a quote is never closed", name_, line_));
    if (at == npos) return npos;
  }
  if (!is_at_end_) return npos;
  return text_.ends_with('\r') ? text_.size() - 1 : text_.size();
}

std::vector<Record> RecordReader::next_block() {
  std::vector<Record> records;
  text_.erase(0, used_);
  used_ = 0;
  while (records.empty() && !(is_at_end_ && text_.empty())) {
    if (text_.size() > block_bytes)
      throw InputError(fmt::format("{}:{}: a row is longer than 1 MiB, or a quote is never closed",
                                   name_, line_));
    if (!is_at_end_) read_more();
    while (used_ < text_.size()) {
      const std::size_t end = end_of_record(used_);
      if (end == npos) break;
      const std::string_view record = std::string_view(text_).substr(used_, end - used_);
      records.push_back({record, line_});
      line_ += 1 + std::count(record.begin(), record.end(), '\n');
      used_ = std::min(text_.size(), end + (text_.compare(end, 2, "\r\n") == 0 ? 2 : 1));
    }
  }
  return records;
}

void split_fields(std::string_view record, char delimiter, std::vector<std::string_view>& fields) {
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

}  // namespace kerrflux::cli
