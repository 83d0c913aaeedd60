#pragma once

#include <iconv.h>

#include <string>
#include <string_view>

namespace kerrflux {

/// Turns a stream of bytes into UTF-8 without a byte-order mark, piece by piece. UTF-16 and UTF-32
/// are known by their marks or their zero bytes. Anything else passes unchanged: all that we read
/// is ASCII but for names and titles, so a code page does not matter.
class TextDecoder {
 public:
  TextDecoder() = default;
  TextDecoder(const TextDecoder&) = delete;
  TextDecoder& operator=(const TextDecoder&) = delete;
  ~TextDecoder();

  std::string decode(std::string bytes, bool is_last);

 private:
  void detect();

  bool has_started_ = false;
  iconv_t converter_ = nullptr;
  std::string pending_;
};

}  // namespace kerrflux
