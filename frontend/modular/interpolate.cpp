#include "kerrflux/frontend/modular/interpolate.h"

#include <stdexcept>

#include "kerrflux/ir/flint.h"

#include <flint/nmod_mat.h>

namespace kerrflux::modular {
namespace {

class Matrix {
 public:
  Matrix(std::size_t rows, std::size_t columns) {
    nmod_mat_init(&value_, static_cast<slong>(rows), static_cast<slong>(columns), field.prime);
  }
  Matrix(const Matrix&) = delete;
  Matrix& operator=(const Matrix&) = delete;
  ~Matrix() { nmod_mat_clear(&value_); }

  operator nmod_mat_struct*() { return &value_; }
  auto* row(std::size_t index) { return &nmod_mat_entry(&value_, index, 0); }

 private:
  nmod_mat_struct value_;
};

}  // namespace

Rows interpolate(const std::vector<Residue>& points, const std::vector<int>& powers,
                 const Rows& values) {
  const std::size_t size = points.size();
  if (size == 0 || values[0].empty()) return values;
  const std::size_t width = values[0].size();
  Matrix vandermonde(size, size);
  Matrix given(size, width);
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) vandermonde.row(i)[j] = points[i].pow(powers[j]).real();
    std::copy(values[i].begin(), values[i].end(), given.row(i));
  }
  Matrix inverse(size, size);
  if (nmod_mat_inv(inverse, vandermonde) == 0)
    throw std::domain_error("two sample points coincide");
  Matrix solved(size, width);
  nmod_mat_mul(solved, inverse, given);
  Rows coefficients;
  coefficients.reserve(size);
  for (std::size_t i = 0; i < size; ++i)
    coefficients.emplace_back(solved.row(i), solved.row(i) + width);
  return coefficients;
}

}  // namespace kerrflux::modular
