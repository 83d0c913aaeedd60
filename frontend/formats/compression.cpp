#include "kerrflux/frontend/formats/compression.h"

#include <zstd.h>

#include <stdexcept>

#include "kerrflux/support/limits.h"

namespace kerrflux {

std::string decompress(std::string_view frame) {
  // The codes for an unknown size and for an error are both above the limit.
  const auto size = ZSTD_getFrameContentSize(frame.data(), frame.size());
  std::string bytes(size <= limits::file_bytes ? size : 0, '\0');
  if (ZSTD_decompress(bytes.data(), bytes.size(), frame.data(), frame.size()) != size)
    throw std::runtime_error("a compressed series in this build is damaged");
  return bytes;
}

}  // namespace kerrflux
