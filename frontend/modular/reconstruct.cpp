#include "kerrflux/frontend/modular/reconstruct.h"

#include <algorithm>
#include <set>

#include "kerrflux/frontend/modular/fraction.h"
#include "kerrflux/frontend/modular/interpolate.h"
#include "kerrflux/ir/flint.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::modular {
namespace {

constexpr int most_primes = 64;
/// With this many bits to spare, fractions are worth the one sample that tests them.
constexpr int plausible_bits = 12;

/// The term a^a_power kappa^kappa_power x^x_power of a column.
struct Place {
  std::size_t column;
  int x_power;
  int a_power;
  int kappa_power;
};

struct Coefficient {
  Place place;
  /// Modulo the product of the primes so far.
  Rational residue = {};
  Fraction fraction = {};
};

/// Some terms of the columns, modulo this thread's prime.
class Prediction {
 public:
  explicit Prediction(std::size_t column_count) : column_count_(column_count) {}

  void add(const Coefficient& coefficient) {
    terms_.emplace_back(coefficient.place, Residue(coefficient.fraction.value).real());
    const Place& place = coefficient.place;
    highest_ = std::max({highest_, place.x_power, std::abs(place.kappa_power)});
  }

  /// The value of each column.
  std::vector<Word> at(const Spin& spin, Residue x) const {
    // A plain word times one in Montgomery's form is plain.
    std::vector<std::array<Word, 2>> of_spin;
    std::vector<Word> of_x;
    Residue kappa_power = spin.kappa.pow(-highest_);
    for (int i = 0; i <= 2 * highest_; ++i, kappa_power = kappa_power * spin.kappa)
      of_spin.push_back({kappa_power.plus, (kappa_power * spin.a).plus});
    for (int i = 0; i <= highest_; ++i) of_x.push_back(x.pow(i).plus);
    const Field in = field;
    std::vector<Word> values(column_count_);
    for (const auto& [place, value] : terms_) {
      const Word monomial =
          in.multiply(of_spin[highest_ + place.kappa_power][place.a_power], of_x[place.x_power]);
      values[place.column] = in.add(values[place.column], in.multiply(value, monomial));
    }
    return values;
  }

 private:
  std::size_t column_count_;
  int highest_ = 0;
  std::vector<std::pair<Place, Word>> terms_;
};

/// The long fractions belong to the low powers of a and x. So each coefficient is settled as soon
/// as its fraction is clear, and the grid of each prime spans only the powers that are still open.
class Reconstruction {
 public:
  Reconstruction(const Problem& problem, const Shape& shape, int settling_bits)
      : problem_(problem),
        shape_(shape),
        settling_bits_(settling_bits),
        x_powers_(shape.x_powers()),
        kappa_powers_(shape.kappa_powers()),
        denominators_(shape.columns().size(), 1) {}

  bool is_settled() const { return open_.empty(); }

  void add_prime(const Field& in) {
    field = in;
    const Rows coefficients = interpolate_open_terms();
    if (modulus_.is_one()) open_nonzero_terms(coefficients);
    const fmpz* modulus = fmpq_numref(raw(modulus_));
    const Residue scale = Residue(modulus_).inverse();
    for (Coefficient& unknown : open_) {
      const Residue wanted = static_cast<long>(
          coefficients[index_in(kappa_powers_, unknown.place.kappa_power)][entry(unknown.place)]);
      fmpz_addmul_ui(fmpq_numref(raw(unknown.residue)), modulus,
                     ((wanted - unknown.residue) * scale).real());
    }
    modulus_ *= static_cast<long>(in.prime);
    find_fractions();
    shrink_grid();
  }

  bool predicts_new_sample(const Field& in) const {
    if (std::any_of(open_.begin(), open_.end(), [](const Coefficient& unknown) {
          return unknown.fraction.spare_bits < plausible_bits;
        }))
      return false;
    field = in;
    const Spin spin = sample_spin(shape_.kappa_powers().size());
    const Inclination inclination = sample_inclination(shape_.x_powers().size());
    Prediction prediction(column_count());
    for (const auto* list : {&settled_, &open_}) {
      for (const Coefficient& coefficient : *list) prediction.add(coefficient);
    }
    return prediction.at(spin, inclination.x) ==
           shape_.flatten(problem_.sampler(spin)(inclination));
  }

  std::vector<Series> series() const {
    std::vector<std::map<int, std::vector<Term>>> terms(problem_.outputs.size());
    for (const auto* list : {&settled_, &open_}) {
      for (const auto& [place, residue, fraction] : *list) {
        const Column& column = shape_.columns()[place.column];
        Term term{column.monomial, fraction.value};
        multiply(term.monomial, spin_atom(), place.a_power);
        multiply(term.monomial, inclination_atom(), place.x_power);
        multiply(term.monomial, kappa_atom(), place.kappa_power);
        terms[column.output][column.power].push_back(std::move(term));
      }
    }
    std::vector<Series> result;
    for (std::size_t output = 0; output < terms.size(); ++output) {
      Series::Coefficients coefficients;
      for (auto& [power, list] : terms[output]) coefficients[power] = Polynomial(std::move(list));
      result.emplace_back(Expansion::in_p(), std::move(coefficients),
                          problem_.outputs[output].precision);
    }
    return result;
  }

 private:
  std::size_t column_count() const { return shape_.columns().size(); }

  static std::size_t index_in(const std::vector<int>& powers, int power) {
    return std::lower_bound(powers.begin(), powers.end(), power) - powers.begin();
  }

  /// Entries run over the columns, then the powers of x, then (without symmetry) those of a.
  Place place_of(std::size_t entry, int kappa_power = 0) const {
    const std::size_t column = entry % column_count();
    const std::size_t row = entry / column_count();
    const int x_power = x_powers_[row % x_powers_.size()];
    return {column, x_power,
            problem_.is_symmetric ? (x_power + (shape_.columns()[column].is_odd ? 1 : 0)) % 2
                                  : static_cast<int>(row / x_powers_.size()),
            kappa_power};
  }

  std::size_t entry(const Place& place) const {
    const std::size_t block = problem_.is_symmetric ? 0 : place.a_power;
    return (block * x_powers_.size() + index_in(x_powers_, place.x_power)) * column_count() +
           place.column;
  }

  /// A row for each power of kappa. Only the columns that have open terms are right.
  Rows interpolate_open_terms() const {
    std::vector<bool> is_open(column_count());
    for (const Coefficient& unknown : open_) is_open[unknown.place.column] = true;
    Prediction known(column_count());
    for (const Coefficient& coefficient : settled_) {
      if (is_open[coefficient.place.column]) known.add(coefficient);
    }
    std::vector<Residue> kappas(kappa_powers_.size());
    Rows values(kappas.size());
    parallel_for(
        kappas.size(),
        [&, in = field](std::size_t i) {
          field = in;
          const Spin spin = sample_spin(i);
          kappas[i] = spin.kappa;
          values[i] = entries_at(spin, known);
        },
        problem_.jobs);
    return interpolate(kappas, kappa_powers_, values);
  }

  std::vector<Word> polynomials_in_x(const Spin& spin, const Prediction& known) const {
    const SamplerAtSpin sampler = problem_.sampler(spin);
    std::vector<Residue> points;
    Rows values;
    for (std::size_t i = 0; i < x_powers_.size(); ++i) {
      const Inclination inclination = sample_inclination(i);
      points.push_back(inclination.x);
      std::vector<Word>& row = values.emplace_back(shape_.flatten(sampler(inclination)));
      std::transform(row.begin(), row.end(), known.at(spin, inclination.x).begin(), row.begin(),
                     [](Word whole, Word part) { return field.subtract(whole, part); });
    }
    std::vector<Word> flat;
    for (const auto& row : interpolate(points, x_powers_, values))
      flat.insert(flat.end(), row.begin(), row.end());
    return flat;
  }

  /// The value of each entry, which is a function of kappa alone.
  std::vector<Word> entries_at(const Spin& spin, const Prediction& known) const {
    std::vector<Word> entries = polynomials_in_x(spin, known);
    if (!problem_.is_symmetric) {
      const std::vector<Word> mirrored = polynomials_in_x({-spin.a, spin.kappa}, known);
      const Word half = ratio(1, 2).plus;
      for (std::size_t i = 0; i < mirrored.size(); ++i) {
        entries.push_back(field.multiply(field.subtract(entries[i], mirrored[i]), half));
        entries[i] = field.multiply(field.add(entries[i], mirrored[i]), half);
      }
    }
    const Word over_a = spin.a.inverse().plus;
    for (std::size_t i = 0; i < entries.size(); ++i) {
      if (entries[i] != 0 && place_of(i).a_power != 0)
        entries[i] = field.multiply(entries[i], over_a);
    }
    return entries;
  }

  /// A coefficient that the first prime divides would be missed, and the last check would fail.
  void open_nonzero_terms(const Rows& coefficients) {
    // High powers come first: they are short, and their denominators help with the rest.
    for (std::size_t row = coefficients.size(); row-- > 0;) {
      for (std::size_t i = coefficients[row].size(); i-- > 0;) {
        if (coefficients[row][i] != 0) open_.push_back({place_of(i, kappa_powers_[row])});
      }
    }
  }

  void find_fractions() {
    std::vector<Coefficient> still_open;
    for (Coefficient& unknown : open_) {
      Rational& denominator = denominators_[unknown.place.column];
      unknown.fraction = shortest_fraction(unknown.residue, modulus_, denominator);
      if (unknown.fraction.spare_bits < settling_bits_ && !denominator.is_one()) {
        Fraction plain = shortest_fraction(unknown.residue, modulus_);
        if (plain.spare_bits > unknown.fraction.spare_bits) unknown.fraction = std::move(plain);
      }
      const bool is_clear = unknown.fraction.spare_bits >= settling_bits_;
      if (is_clear) denominator *= (unknown.fraction.value * denominator).denominator();
      (is_clear ? settled_ : still_open).push_back(std::move(unknown));
    }
    open_ = std::move(still_open);
  }

  void shrink_grid() {
    std::set<int> of_x;
    std::set<int> of_kappa;
    for (const Coefficient& unknown : open_) {
      of_x.insert(unknown.place.x_power);
      of_kappa.insert(unknown.place.kappa_power);
    }
    x_powers_.assign(of_x.begin(), of_x.end());
    kappa_powers_.assign(of_kappa.begin(), of_kappa.end());
  }

  const Problem& problem_;
  const Shape& shape_;
  int settling_bits_;
  /// Those of the open terms.
  std::vector<int> x_powers_;
  std::vector<int> kappa_powers_;
  /// For each column, the common denominator of its settled terms.
  std::vector<Rational> denominators_;
  std::vector<Coefficient> open_;
  std::vector<Coefficient> settled_;
  Rational modulus_ = 1;
};

}  // namespace

std::vector<Series> reconstruct(const Problem& problem) {
  const Field first = Field::of(prime_below(Field::prime_limit, problem.period));
  const Shape shape(problem, first);
  // A fraction that was settled by chance fails the last check, and the second attempt asks more.
  for (const int settling_bits : {problem.settling_bits, problem.settling_bits + 64}) {
    Reconstruction reconstruction(problem, shape, settling_bits);
    Field next = first;
    for (int used = 0; used < most_primes; ++used) {
      reconstruction.add_prime(next);
      next = Field::of(prime_below(next.prime, problem.period));
      if (reconstruction.predicts_new_sample(next)) return reconstruction.series();
      if (reconstruction.is_settled()) break;
    }
  }
  throw std::logic_error("the samples of a series do not fit rational coefficients");
}

}  // namespace kerrflux::modular
