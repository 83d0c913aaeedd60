#include "kerrflux/frontend/modular/laurent.h"

#include <algorithm>
#include <string>

#include "kerrflux/frontend/modular/convolution.h"

namespace kerrflux::modular {
namespace {

int joint_width(const Laurent& left, const Laurent& right) {
  const int narrower = std::min(left.width(), right.width());
  return narrower == 1 ? std::max(left.width(), right.width()) : narrower;
}

}  // namespace

Laurent::Laurent(int valuation, int length, int width)
    : valuation_(std::min(valuation, exact)), width_(width) {
  terms_.resize(length * width);
}

Laurent::Laurent(const std::vector<Residue>& terms) : Laurent(0, static_cast<int>(terms.size())) {
  std::copy(terms.begin(), terms.end(), terms_.begin());
  drop_leading_zeros();
}

Laurent Laurent::monomial(int power, int length) {
  Laurent result(power, length);
  if (length > 0) result.terms_[0] = 1;
  return result;
}

Laurent Laurent::remainder(int precision) { return {precision, 0}; }

Laurent& Laurent::drop_leading_zeros() {
  if (vanishes() || !terms_[0].is_zero()) return *this;
  const auto* first =
      std::find_if(terms_.begin(), terms_.end(), [](Residue term) { return !term.is_zero(); });
  const int count = static_cast<int>(first - terms_.begin()) / width_;
  valuation_ += count;
  if (count > 0) terms_.drop_leading(count * width_);
  return *this;
}

Residue Laurent::operator[](int power) const {
  if (power >= precision()) {
    throw PrecisionError("the term of power " + std::to_string(power) +
                         " is needed, but the series ends before " + std::to_string(precision()));
  }
  return power < valuation_ ? Residue() : terms_[(power - valuation_) * width_];
}

Laurent Laurent::truncated(int precision) const {
  Laurent result = remainder(std::min(precision, valuation_));
  result.width_ = width_;
  result.terms_.assign(terms_, std::clamp(precision - valuation_, 0, length()) * width_);
  return result;
}

Laurent Laurent::padded(int precision) const {
  if (vanishes() || precision <= valuation_) return remainder(precision);
  Laurent result = *this;
  result.terms_.resize((precision - valuation_) * width_);
  return result;
}

Laurent Laurent::shifted(int power) const {
  Laurent result = *this;
  result.valuation_ += power;
  return result;
}

Laurent Laurent::columns(int first, int width, int step) const {
  Laurent result(valuation_, length(), width);
  for (int column = 0, own = first; column < width && own < width_; ++column, own += step) {
    for (int to = column, from = own; own >= 0 && from < terms_.size(); to += width, from += width_)
      result.terms_[to] = terms_[from];
  }
  result.drop_leading_zeros();
  return result;
}

template <class Operation>
Laurent& Laurent::combine(const Laurent& other, Operation operation) {
  const int end = std::min(precision(), other.precision());
  const int start = std::min(valuation_, other.valuation_);
  const int added = std::min(valuation_, end) - start;
  const int count = (end - other.valuation_) * width_;
  terms_.resize((end - start - added) * width_);
  if (added > 0) terms_.add_leading_zeros(added * width_);
  valuation_ = start;
  Residue* own = terms_.begin();
  const Residue* given = other.terms_.begin();
  for (int i = 0, at = (other.valuation_ - start) * width_; i < count; ++i, ++at)
    own[at] = operation(own[at], given[i]);
  return drop_leading_zeros();
}

Laurent& Laurent::add_other_width(const Laurent& other, Residue factor) {
  const int width = joint_width(*this, other);
  if (vanishes()) width_ = width;
  if (width_ != width) *this = columns(0, width);
  return other.width_ == width ? add(other, factor) : add(other.columns(0, width), factor);
}

Laurent& Laurent::operator+=(const Laurent& other) {
  if (other.width_ != width_) return add_other_width(other, 1);
  return combine(other, [in = field](Residue own, Residue added) -> Residue {
    return {in.add(own.plus, added.plus), in.add(own.minus, added.minus)};
  });
}

Laurent& Laurent::operator-=(const Laurent& other) {
  if (other.width_ != width_) return add_other_width(other, -1);
  return combine(other, [in = field](Residue own, Residue taken) -> Residue {
    return {in.subtract(own.plus, taken.plus), in.subtract(own.minus, taken.minus)};
  });
}

Laurent& Laurent::add(const Laurent& other, Residue factor) {
  if (factor.is_zero()) return *this;
  if (other.width_ != width_) return add_other_width(other, factor);
  return combine(other, [in = field, factor](Residue own, Residue added) -> Residue {
    return {in.add(own.plus, in.multiply(factor.plus, added.plus)),
            in.add(own.minus, in.multiply(factor.minus, added.minus))};
  });
}

Laurent Laurent::wide_product(const Laurent& left, const Laurent& right, int precision) {
  const int start = std::min(left.valuation_ + right.valuation_, precision);
  const int length = std::min({left.length(), right.length(), precision - start});
  const int width = joint_width(left, right);
  Laurent result(start, length, width);
  multiply(Grid{left.terms_.begin(), left.width_}.without_zeros(length),
           Grid{right.terms_.begin(), right.width_}.without_zeros(length), length, width,
           result.terms_.begin());
  result.drop_leading_zeros();
  return result;
}

Laurent product(const Laurent& left, const Laurent& right, int precision) {
  if (left.width_ != 1 || right.width_ != 1 || left.terms_.size() > Terms::capacity)
    return Laurent::wide_product(left, right, precision);
  const int start = std::min(left.valuation_ + right.valuation_, precision);
  Laurent result = Laurent::remainder(start);
  const int length = std::min({left.terms_.size(), right.terms_.size(), precision - start});
  result.terms_.set_size(length);
  Residue* values = result.terms_.begin();
  const Field in = field;
  const Residue* first = left.terms_.begin();
  const Residue* second = right.terms_.begin();
  // Two terms at a time, since the loops are short and each one's end is mispredicted.
  int k = length % 2;
  if (k == 1) values[0] = first[0] * second[0];
  for (; k < length; k += 2) {
    DoubleWord plus = 0;
    DoubleWord minus = 0;
    DoubleWord next_plus = DoubleWord{first[k + 1].plus} * second[0].plus;
    DoubleWord next_minus = DoubleWord{first[k + 1].minus} * second[0].minus;
    for (int i = 0; i <= k; ++i) {
      plus += DoubleWord{first[i].plus} * second[k - i].plus;
      next_plus += DoubleWord{first[i].plus} * second[k + 1 - i].plus;
      minus += DoubleWord{first[i].minus} * second[k - i].minus;
      next_minus += DoubleWord{first[i].minus} * second[k + 1 - i].minus;
    }
    values[k] = {in.reduce(plus), in.reduce(minus)};
    values[k + 1] = {in.reduce(next_plus), in.reduce(next_minus)};
  }
  return result;
}

Laurent operator+(Laurent series, Residue constant) {
  if (constant.is_zero() || series.precision() <= 0) return series;
  if (series.valuation_ > Laurent::exact / 2)
    throw std::logic_error("a constant is added to an exact zero, which gives it no length");
  if (series.valuation_ > 0) {
    series.terms_.add_leading_zeros(series.valuation_ * series.width_);
    series.valuation_ = 0;
  }
  Residue& term = series.terms_[-series.valuation_ * series.width_];
  term = term + constant;
  return series.drop_leading_zeros();
}

Laurent operator*(Laurent series, Residue factor) {
  if (factor.is_zero()) return {};
  for (Residue& term : series.terms_) term = term * factor;
  return series;
}

Laurent conj(Laurent series) {
  for (Residue& term : series.terms_) term = conj(term);
  return series;
}

Laurent Laurent::inverse() const {
  if (vanishes()) throw PrecisionError("a divisor has no known term");
  Laurent result(-valuation_, length(), width_);
  result.terms_[0] = terms_[0].inverse();
  const Residue scale = -result.terms_[0];
  const Grid own = {terms_.begin(), width_};
  const Grid known = {result.terms_.begin(), width_};
  for (int k = 0, at = 1; at < terms_.size(); ++k) {
    for (int column = k == 0 ? 1 : 0; column < width_; ++column)
      result.terms_[at++] = scale * convolve(own, known, k, column);
  }
  return result;
}

Laurent Laurent::pow(int exponent) const {
  if (exponent < 0) return inverse().pow(-exponent);
  if (exponent <= 1) return exponent == 0 ? monomial(0, length()) : *this;
  const Laurent even = square(pow(exponent / 2));
  return exponent % 2 == 0 ? even : even * *this;
}

template <class Weight>
Laurent Laurent::weighted_by_degree(int first, Weight weight) const {
  Laurent result = *this;
  for (int k = first, at = 0; at < terms_.size(); ++k) {
    for (int column = 0; column < width_; ++column, ++at)
      result.terms_[at] = terms_[at] * weight(k + column);
  }
  result.drop_leading_zeros();
  return result;
}

// Below, f' is t df/dt + e df/de, which multiplies each residue by its degree.

Laurent exp(const Laurent& series) {
  if (series.valuation_ < 0 || series.precision() <= 0 || !series[0].is_zero())
    throw PrecisionError("an exponent is not known to be small");
  // From (e^f)' = f' e^f. The exponent may be an exact zero, which no finite length does justice.
  const int length = std::min(series.precision(), Terms::capacity);
  const int width = series.width_;
  const Laurent slope = series.weighted_by_degree(series.valuation_, [](int n) { return n; });
  Laurent result(0, length, width);
  result.terms_[0] = 1;
  const Grid own = {slope.terms_.begin(), width};
  const Grid known = {result.terms_.begin(), width};
  for (int k = slope.valuation_; k < length; ++k) {
    for (int column = k == 0 ? 1 : 0; column < width; ++column) {
      result.terms_[k * width + column] =
          ratio(1, k + column) * convolve(own, known, k - slope.valuation_, column);
    }
  }
  return result;
}

Laurent Laurent::log_of_unit() const {
  const Laurent slope = weighted_by_degree(0, [](int n) { return n; }) / *this;
  return slope.weighted_by_degree(slope.valuation_, [](int n) { return ratio(1, std::max(n, 1)); });
}

Combination::Combination(int valuation, int precision) : Combination(valuation, precision, 1) {}

// NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): only the sums in use are cleared
Combination::Combination(int valuation, int precision, int width)
    : valuation_(valuation),
      precision_(std::min(precision, valuation + Terms::capacity)),
      width_(width) {
  const int count = (precision_ - valuation_) * width;
  if (count > Terms::capacity) {
    spilled_.resize(count);
  } else {
    for (int i = 0; i < count; ++i) sums_[i] = {};
  }
}

void Combination::add(const Laurent& series, Residue factor) {
  if (factor.is_zero()) return;
  precision_ = std::min(precision_, series.precision());
  const int count = precision_ - series.valuation_;
  if (count <= 0) return;
  const int first = (series.valuation_ - valuation_) * width_;
  Sum* sums = (spilled_.empty() ? sums_.data() : spilled_.data()) + first;
  const Residue* values = series.terms_.begin();
  const auto add_run = [&](int to, int from, int run) {
    for (int i = 0; i < run; ++i) {
      sums[to + i][0] += DoubleWord{values[from + i].plus} * factor.plus;
      sums[to + i][1] += DoubleWord{values[from + i].minus} * factor.minus;
    }
  };
  if (series.width_ == width_) return add_run(0, 0, count * width_);
  for (int k = 0; k < count; ++k)
    add_run(k * width_, k * series.width_, std::min(width_, series.width_));
}

Laurent Combination::total() const {
  Laurent result(std::min(valuation_, precision_), 0, width_);
  result.terms_.set_size(std::max(0, precision_ - valuation_) * width_);
  const Sum* sums = spilled_.empty() ? sums_.data() : spilled_.data();
  const Field in = field;
  for (Residue& value : result.terms_) {
    value = {in.reduce((*sums)[0]), in.reduce((*sums)[1])};
    ++sums;
  }
  result.drop_leading_zeros();
  return result;
}

Substitution::Substitution(const Laurent& inner)
    : positive_{Laurent::monomial(0, Terms::capacity), inner} {}

const Laurent& Substitution::power(int exponent) {
  if (exponent < 0 && negative_.empty()) negative_ = {Laurent(), inner().inverse()};
  std::vector<Laurent>& powers = exponent < 0 ? negative_ : positive_;
  while (static_cast<int>(powers.size()) <= std::abs(exponent))
    powers.push_back(powers.back() * powers[1]);
  return powers[std::abs(exponent)];
}

Laurent Substitution::operator()(const Laurent& outer, int precision) {
  const int step = inner().valuation();
  precision = std::min(precision, step * outer.precision());
  if (step * outer.valuation() >= precision) return Laurent::remainder(precision);
  Combination sum(step * outer.valuation(), precision, inner().width());
  for (int k = outer.valuation(); k * step < precision; ++k) sum.add(power(k), outer[k]);
  return sum.total();
}

}  // namespace kerrflux::modular
