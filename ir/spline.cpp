#include "kerrflux/ir/spline.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "kerrflux/support/error.h"

namespace kerrflux::ir {
namespace {

constexpr std::size_t most_breaks = 4096;
/// Within these, no power of a cell's width that an evaluation needs leaves the doubles' range.
constexpr double largest_break = 1e30;
constexpr double narrowest_cell = 1e-30;

using Powers = std::vector<Rational>;

/// Adds (constant + slope t) times `factor` to `sum`.
void add_product(Powers& sum, const Powers& factor, const Rational& constant,
                 const Rational& slope) {
  for (std::size_t k = 0; k < factor.size(); ++k) {
    sum[k] += factor[k] * constant;
    sum[k + 1] += factor[k] * slope;
  }
}

}  // namespace

std::size_t SplineAxis::cell_of(double u) const {
  return std::upper_bound(breaks.begin() + 1, breaks.end() - 1, u) - breaks.begin() - 1;
}

double SplineAxis::knot(std::size_t index) const {
  return breaks[std::clamp<std::size_t>(index, degree, size()) - degree];
}

/// The recurrence of Cox and de Boor, on polynomials.
std::vector<Powers> SplineAxis::polynomials(std::size_t cell, int derivative) const {
  const Rational start = Rational::from_double(breaks[cell]);
  const auto from_start = [&](std::size_t i) { return Rational::from_double(knot(i)) - start; };
  std::vector<Powers> basis = {{1}};
  for (std::size_t order = 1; order <= static_cast<std::size_t>(degree); ++order) {
    std::vector<Powers> next(order + 1, Powers(order + 1));
    for (std::size_t i = 0; i < order; ++i) {
      const Rational high = from_start(cell + degree + i + 1);
      const Rational low = from_start(cell + degree + i + 1 - order);
      const Rational slope = 1 / (high - low);
      add_product(next[i], basis[i], high * slope, -slope);
      add_product(next[i + 1], basis[i], -low * slope, slope);
    }
    basis = std::move(next);
  }
  for (Powers& powers : basis) {
    for (int taken = 0; taken < std::min(derivative, degree + 1); ++taken) {
      for (int k = 0; k < degree; ++k) powers[k] = powers[k + 1] * (k + 1);
      powers[degree] = 0;
    }
  }
  return basis;
}

std::vector<double> SplineAxis::weights(double u, int derivative) const {
  const std::size_t cell = cell_of(u);
  const Rational t = Rational::from_double(u) - Rational::from_double(breaks[cell]);
  std::vector<double> values;
  for (const Powers& powers : polynomials(cell, derivative)) {
    Rational value;
    for (int k = degree; k >= 0; --k) value = value * t + powers[k];
    values.push_back(value.to_double());
  }
  return values;
}

std::size_t Spline::stride(std::size_t axis) const {
  std::size_t distance = channels;
  for (std::size_t later = axis + 1; later < axes.size(); ++later) distance *= axes[later].size();
  return distance;
}

Spline Spline::slice(double u, int derivative) const {
  const std::size_t length = stride(0);
  Spline rest{name, channels, {axes.begin() + 1, axes.end()}, std::vector<double>(length)};
  const double* plane = &coefficients[axes[0].cell_of(u) * length];
  for (const double weight : axes[0].weights(u, derivative)) {
    for (double& sum : rest.coefficients) sum = std::fma(weight, *plane++, sum);
  }
  return rest;
}

void verify(const SplineAxis& axis) {
  if (axis.degree < 0 || axis.degree > most_spline_degree)
    throw InputError(fmt::format("an axis has a degree of 0 to {}", most_spline_degree));
  if (axis.breaks.size() < 2 || axis.breaks.size() > most_breaks)
    throw InputError(fmt::format("an axis has 2 to {} breaks", most_breaks));
  for (std::size_t i = 0; i < axis.breaks.size(); ++i) {
    if (!(std::abs(axis.breaks[i]) <= largest_break))
      throw InputError(fmt::format("the break {} is past {}", axis.breaks[i], largest_break));
    if (i > 0 && axis.breaks[i] - axis.breaks[i - 1] < narrowest_cell)
      throw InputError(fmt::format("the break {} is not above the one before", axis.breaks[i]));
  }
}

void verify(const Spline& spline) {
  const auto require = [&](bool holds, const std::string& fault) {
    if (!holds) throw InputError(fmt::format("spline {}: {}", spline.name, fault));
  };
  require(spline.channels >= 1 && spline.channels <= most_spline_channels,
          fmt::format("it must have 1 to {} channels", most_spline_channels));
  require(!spline.axes.empty() && spline.axes.size() <= most_spline_axes,
          fmt::format("it must have 1 to {} axes", most_spline_axes));
  for (const SplineAxis& axis : spline.axes) verify(axis);
  require(spline.coefficients.size() == spline.size(),
          fmt::format("it needs {} coefficients, and has {}", spline.size(),
                      spline.coefficients.size()));
  require(std::all_of(spline.coefficients.begin(), spline.coefficients.end(),
                      [](double value) { return std::isfinite(value); }),
          "a coefficient is not finite");
}

}  // namespace kerrflux::ir
