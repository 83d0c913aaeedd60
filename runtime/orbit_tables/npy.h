#pragma once

#include <cstddef>
#include <string>

namespace kerrflux::tables {

/// The opening of a NumPy file, version 1.0, whose doubles follow row by row as memory holds them.
std::string npy_header(std::size_t rows, std::size_t columns);

}  // namespace kerrflux::tables
