#include "kerrflux/runtime/inspiral/gap_fit.h"

#include <algorithm>
#include <numbers>

#include "kerrflux/runtime/inspiral/eccentric_field.h"

namespace kerrflux::evolution {
namespace {

/// No node is nearer the separatrix, since the gap would have too few digits.
constexpr double narrowest_gap = 1e-6;
/// How many places are tried between two nodes, on average.
constexpr int places_per_node = 12;

}  // namespace

/// The phase that is left goes as the square of the gap.
GapFit::GapFit(const Trajectory& path, double tolerance) {
  const Course& course = path.course;
  const Coordinates& inner = (course.backward ? path.moments.front() : path.moments.back()).orbit;
  const Coordinates& outer = (course.backward ? path.moments.back() : path.moments.front()).orbit;
  const double widest = std::max(gap_of(course.a, outer), narrowest_gap);
  wide_gap_ = course.family->least_p(course.a, inner) / 4;
  least_gap_ = std::max(2 * std::sqrt(tolerance) / (1 / widest + 1 / wide_gap_), narrowest_gap);
  highest_ = std::log(widest);
  lowest_ = std::log(std::clamp(gap_of(course.a, inner), least_gap_, widest));
}

/// The power is below 2, so that the errors' sum over all small gaps is bounded.
double GapFit::weight(double gap) const {
  return std::pow((1 + wide_gap_ * std::exp(-highest_)) / (1 + wide_gap_ / gap), 1.5);
}

double GapFit::next_gap() const {
  const int candidates = places_per_node * static_cast<int>(nodes_.size() + 1);
  double best = highest_;
  double most = 0;
  for (int i = 0; i <= candidates; ++i) {
    const double u = highest_ - width() * (1 - std::cos(std::numbers::pi * i / candidates)) / 2;
    const double error = weight(std::exp(u)) * std::abs(node_product(u));
    if (error <= most) continue;
    most = error;
    best = u;
  }
  return std::exp(best);
}

GapFit::Values GapFit::add(double gap, const Values& values) {
  const double u = std::log(gap);
  Values miss = polynomials(u);
  Values& term = terms_.emplace_back();
  for (std::size_t k = 0; k < miss.size(); ++k) {
    miss[k] = values[k] - miss[k];
    term[k] = miss[k] / node_product(u);
  }
  nodes_.push_back(u);
  return miss;
}

/// A polynomial is still good a little beyond its nodes, so the path's ends may move that far.
double GapFit::clamp(double gap) const {
  const auto count = static_cast<double>(nodes_.size());
  const double margin = width() / (1 + 2 * count * count);
  return std::clamp(gap, std::exp(lowest_ - margin), std::exp(highest_ + margin));
}

GapFit::Values GapFit::operator()(double gap) const { return polynomials(std::log(clamp(gap))); }

GapFit::Values GapFit::polynomials(double u) const {
  Values sum{};
  for (std::size_t i = nodes_.size(); i-- > 0;) {
    for (std::size_t k = 0; k < sum.size(); ++k)
      sum[k] = sum[k] * distance(u, nodes_[i]) + terms_[i][k];
  }
  return sum;
}

/// In quarters of the range, so that a product of many neither overflows nor underflows.
double GapFit::distance(double u, double node) const {
  return width() > 0 ? 4 * (u - node) / width() : 0;
}

double GapFit::node_product(double u) const {
  double product = 1;
  for (const double node : nodes_) product *= distance(u, node);
  return product;
}

}  // namespace kerrflux::evolution
