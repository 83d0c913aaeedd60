#include "kerrflux/runtime/inspiral/adams.h"

#include <algorithm>
#include <utility>

namespace kerrflux::evolution {
namespace {

template <std::size_t size>
double value_at(const std::array<double, size>& powers, double u) {
  double value = 0;
  for (std::size_t i = size; i > 0; --i) value = value * u + powers[i - 1];
  return value;
}

template <std::size_t size>
double integral_to(std::array<double, size> powers, double u) {
  for (std::size_t i = 0; i < size; ++i) powers[i] /= static_cast<double>(i + 1);
  return u * value_at(powers, u);
}

/// The highest power must be zero.
template <std::size_t size>
std::array<double, size> with_root(const std::array<double, size>& powers, double root) {
  std::array<double, size> product{-root * powers[0]};
  for (std::size_t i = 1; i < size; ++i) product[i] = powers[i - 1] - root * powers[i];
  return product;
}

}  // namespace

void AdamsHistory::add(double s, const State& state, const State& slope) {
  start_ = state;
  count_ = std::min(count_ + 1, length);
  State older = std::exchange(differences_[0], slope);
  for (std::size_t order = 1; order < count_; ++order) {
    State difference{};
    for (std::size_t k = 0; k < slope.size(); ++k)
      difference[k] = (differences_[order - 1][k] - older[k]) / (s - places_[order - 1]);
    older = std::exchange(differences_[order], difference);
  }
  std::shift_right(places_.begin(), places_.end(), 1);
  places_[0] = s;
}

void AdamsHistory::add_term(const State& factor, const Polynomial& product) {
  for (std::size_t k = 0; k < factor.size(); ++k) {
    for (std::size_t i = 0; i < product.size(); ++i) slopes_[k][i] += factor[k] * product[i];
  }
}

State AdamsHistory::predict(double size) {
  size_ = size;
  slopes_ = {};
  products_[0] = {1};
  for (std::size_t order = 0; order < length; ++order) {
    add_term(differences_[order], products_[order]);
    products_[order + 1] = with_root(products_[order], places_[order] - places_[0]);
  }
  return at(places_[0] + size);
}

double AdamsHistory::correct(const State& slope, double tolerance) {
  // The error is what the oldest slope changes in the corrected step.
  const double lever = integral_to(with_root(products_[length - 1], size_), size_);
  const double last_product = value_at(products_[length], size_);
  State difference{};
  double error = 0;
  for (std::size_t k = 0; k < slope.size(); ++k) {
    difference[k] = (slope[k] - value_at(slopes_[k], size_)) / last_product;
    const double scale = 1 + std::abs(start_[k]) + size_ * std::abs(differences_[0][k]);
    const double share = std::abs(difference[k] * lever) / (tolerance * scale);
    error = std::isnan(share) ? HUGE_VAL : std::max(error, share);
  }
  add_term(difference, products_[length]);
  return error;
}

State AdamsHistory::at(double s) const {
  State state = start_;
  for (std::size_t k = 0; k < state.size(); ++k)
    state[k] += integral_to(slopes_[k], s - places_[0]);
  return state;
}

}  // namespace kerrflux::evolution
