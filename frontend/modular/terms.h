#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "kerrflux/frontend/modular/residue.h"

namespace kerrflux::modular {

/// The terms of a series, held in place where they fit. Most series are a few terms long, and with
/// std::vector or a small_vector a third of the derivation's time went on managing them.
class Terms {
 public:
  /// Those that fit in place: enough for limits::pn_order, in a series that is free of e.
  static constexpr int capacity = 96;
  static_assert(capacity <= Field::lazy_products);

  Terms() { first_ = values_.data(); }
  Terms(const Terms& other) : Terms() { assign(other, other.size_); }
  Terms& operator=(const Terms& other) {
    if (this != &other) assign(other, other.size_);
    return *this;
  }
  ~Terms() = default;

  int size() const { return size_; }
  Residue* begin() { return first_; }
  Residue* end() { return begin() + size_; }
  const Residue* begin() const { return first_; }
  const Residue* end() const { return begin() + size_; }
  Residue& operator[](int index) { return first_[index]; }
  const Residue& operator[](int index) const { return first_[index]; }

  void assign(const Terms& other, int count) {
    set_size(count);
    std::copy_n(other.begin(), count, begin());
  }

  /// New terms are left for the caller to fill.
  void set_size(int size) {
    if (size > capacity) spill(size);
    size_ = size;
  }

  /// New terms are zero.
  void resize(int size) {
    const int old_size = size_;
    set_size(size);
    if (size > old_size) std::fill(begin() + old_size, end(), Residue());
  }

  void add_leading_zeros(int count) {
    set_size(size_ + count);
    std::copy_backward(begin(), end() - count, end());
    std::fill_n(begin(), count, Residue());
  }

  void drop_leading(int count) {
    std::copy(begin() + count, end(), begin());
    size_ -= count;
  }

 private:
  void spill(int size) {
    if (spilled_.empty()) spilled_.assign(begin(), end());
    if (static_cast<std::size_t>(size) > spilled_.size()) spilled_.resize(size);
    first_ = spilled_.data();
  }

  int size_ = 0;
  Residue* first_;
  std::vector<Residue> spilled_;
  union {  // So that it stays uninitialised.
    std::array<Residue, capacity> values_;
  };
};

}  // namespace kerrflux::modular
