#include "kerrflux/runtime/orbit_tables/npy.h"

#include <bit>

#include "kerrflux/support/text.h"

namespace kerrflux::tables {

std::string npy_header(std::size_t rows, std::size_t columns) {
  // A multiple of 64 that any two sizes fit in. The length that it states leaves out ten bytes.
  constexpr std::size_t size = 128;
  std::string header = {'\x93', 'N', 'U', 'M', 'P', 'Y', 1, 0, size - 10, 0};
  header += message("{'descr': '{}f8', 'fortran_order': False, 'shape': ({}, {}), }",
                    std::endian::native == std::endian::little ? '<' : '>', rows, columns);
  header.resize(size - 1, ' ');
  return header + '\n';
}

}  // namespace kerrflux::tables
