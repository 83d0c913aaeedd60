#pragma once

#include "kerrflux/frontend/modular/residue.h"

namespace kerrflux::modular {

/// The residues of a Laurent series, term by term.
struct Grid {
  const Residue* values;
  int width;
  /// The columns before this are zero.
  int first = 0;

  /// With `first` as high as that many terms allow.
  Grid without_zeros(int length) const;
};

/// One column of one term of a product. It may be written to a grid that is being read, in which it
/// is zero until then.
Residue convolve(const Grid& left, const Grid& right, int term, int column);

/// The first `length` terms of a product, but for the columns that must be zero.
void multiply(const Grid& left, const Grid& right, int length, int width, Residue* product);

}  // namespace kerrflux::modular
