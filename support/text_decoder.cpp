#include "kerrflux/support/text_decoder.h"

#include <cerrno>
#include <cstdint>
#include <stdexcept>
#include <utility>

namespace kerrflux {

using namespace std::string_view_literals;

TextDecoder::~TextDecoder() {
  if (converter_ != nullptr) iconv_close(converter_);
}

void TextDecoder::detect() {
  const auto take = [&](std::string_view mark) {
    const bool found = pending_.starts_with(mark);
    if (found) pending_.erase(0, mark.size());
    return found;
  };
  const auto is_zero = [&](std::size_t at) {
    return pending_.size() >= 4 && pending_[at] == 0 && pending_[at + 2] == 0;
  };
  const char* encoding = nullptr;
  if (take("\xFF\xFE\0\0"sv)) {
    encoding = "UTF-32LE";
  } else if (take("\0\0\xFE\xFF"sv)) {
    encoding = "UTF-32BE";
  } else if (take("\xFF\xFE") || is_zero(1)) {
    encoding = "UTF-16LE";
  } else if (take("\xFE\xFF") || is_zero(0)) {
    encoding = "UTF-16BE";
  } else {
    take("\xEF\xBB\xBF");
    return;
  }
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw std::runtime_error(std::string("this system cannot decode ") + encoding);
  }
  converter_ = converter;
}

std::string TextDecoder::decode(std::string bytes, bool is_last) {
  pending_ = pending_.empty() ? std::move(bytes) : pending_ + bytes;
  if (!has_started_) {
    if (pending_.size() < 4 && !is_last) return {};
    has_started_ = true;
    detect();
  }
  if (converter_ == nullptr) return std::exchange(pending_, {});

  std::string text(2 * pending_.size(), '\0');
  char* source = pending_.data();
  char* target = text.data();
  std::size_t unread = pending_.size();
  std::size_t room = text.size();
  while (iconv(converter_, &source, &unread, &target, &room) == static_cast<std::size_t>(-1)) {
    if (errno == EINVAL && !is_last) break;  // The rest of the character is in the next piece.
    // A mark that no reader accepts, so that the damage is reported where it is.
    const std::size_t skipped = std::min<std::size_t>(unread, 2);
    source += skipped;
    unread -= skipped;
    *target++ = '?';
    --room;
  }
  text.resize(text.size() - room);
  pending_.erase(0, pending_.size() - unread);
  return text;
}

}  // namespace kerrflux
