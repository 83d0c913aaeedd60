#include "kerrflux/frontend/modular/reconstruct.h"

#include <algorithm>

#include "kerrflux/frontend/modular/interpolate.h"
#include "kerrflux/ir/flint.h"
#include "kerrflux/ir/parallel.h"

namespace kerrflux::modular {
namespace {

constexpr int most_primes = 64;

/// One rational coefficient, and its residue modulo the product of the primes so far.
struct Unknown {
  std::size_t kappa_index;
  std::size_t entry;
  Rational residue;
  Rational value = {};
};

class Reconstruction {
 public:
  Reconstruction(const Problem& problem, const Field& first)
      : problem_(problem), shape_(problem, first) {
    for (const Column& column : shape_.columns()) {
      int parity = problem.outputs[column.output].is_odd ? 1 : 0;
      for (const Factor& factor : column.monomial) {
        if (atom_of(factor.atom).kind == AtomKind::psi_im) parity += factor.exponent;
      }
      parities_.push_back(parity);
    }
  }

  void add_prime(const Field& in) {
    field = in;
    const std::size_t count = shape_.kappa_powers().size();
    std::vector<Residue> kappas(count);
    Rows values(count);
    parallel_for(
        count,
        [&](std::size_t i) {
          field = in;
          const Spin spin = sample_spin(i);
          kappas[i] = spin.kappa;
          values[i] = entries_at(spin);
        },
        problem_.jobs);
    const Rows coefficients = interpolate(kappas, shape_.kappa_powers(), values);

    // A coefficient that the first prime divides would be missed here, and the last check would
    // fail.
    for (std::size_t row = 0; modulus_.is_one() && row < count; ++row) {
      for (std::size_t entry = 0; entry < coefficients[row].size(); ++entry) {
        if (coefficients[row][entry] != 0) unknowns_.push_back({row, entry, 0});
      }
    }
    const fmpz* modulus = fmpq_numref(raw(modulus_));
    const Residue scale = Residue(modulus_).inverse();
    for (Unknown& unknown : unknowns_) {
      const Residue wanted = static_cast<long>(coefficients[unknown.kappa_index][unknown.entry]);
      fmpz_addmul_ui(fmpq_numref(raw(unknown.residue)), modulus,
                     ((wanted - unknown.residue) * scale).real());
    }
    modulus_ *= static_cast<long>(in.prime);
  }

  /// Whether every residue is a fraction. Until there are enough primes, two in five are not.
  bool find_fractions() {
    return std::all_of(unknowns_.begin(), unknowns_.end(), [&](Unknown& unknown) {
      return fmpq_reconstruct_fmpz(raw(unknown.value), fmpq_numref(raw(unknown.residue)),
                                   fmpq_numref(raw(modulus_))) != 0;
    });
  }

  bool predicts_new_sample(const Field& in) const {
    field = in;
    const Spin spin = sample_spin(shape_.kappa_powers().size());
    const Inclination inclination = sample_inclination(shape_.x_powers().size());
    const Residue over_kappa = spin.kappa.inverse();
    std::vector<Residue> predicted(shape_.columns().size());
    for (const Unknown& unknown : unknowns_) {
      const Place place = place_of(unknown.entry);
      const int power = shape_.kappa_powers()[unknown.kappa_index];
      predicted[place.column] =
          predicted[place.column] + Residue(unknown.value) * spin.a.pow(place.a_power) *
                                        inclination.x.pow(place.x_power) *
                                        (power < 0 ? over_kappa : spin.kappa).pow(std::abs(power));
    }
    const std::vector<Word> actual = shape_.flatten(problem_.sampler(spin)(inclination));
    return std::equal(actual.begin(), actual.end(), predicted.begin(),
                      [](Word value, Residue guess) { return value == guess.real(); });
  }

  std::vector<Series> series() const {
    std::vector<std::map<int, std::vector<Term>>> terms(problem_.outputs.size());
    for (const Unknown& unknown : unknowns_) {
      const Place place = place_of(unknown.entry);
      const Column& column = shape_.columns()[place.column];
      Term term{column.monomial, unknown.value};
      multiply(term.monomial, spin_atom(), place.a_power);
      multiply(term.monomial, inclination_atom(), place.x_power);
      multiply(term.monomial, kappa_atom(), shape_.kappa_powers()[unknown.kappa_index]);
      terms[column.output][column.power].push_back(std::move(term));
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
  struct Place {
    std::size_t column;
    int x_power;
    int a_power;
  };

  /// Entries run over the columns, then the powers of x, then (without symmetry) those of a.
  Place place_of(std::size_t entry) const {
    const std::size_t column = entry % parities_.size();
    const std::size_t row = entry / parities_.size();
    const int x_power = shape_.x_powers()[row % shape_.x_powers().size()];
    return {column, x_power,
            problem_.is_symmetric ? (x_power + parities_[column]) % 2
                                  : static_cast<int>(row / shape_.x_powers().size())};
  }

  std::vector<Word> polynomials_in_x(const Spin& spin) const {
    const SamplerAtSpin sampler = problem_.sampler(spin);
    std::vector<Residue> points;
    Rows values;
    for (std::size_t i = 0; i < shape_.x_powers().size(); ++i) {
      const Inclination inclination = sample_inclination(i);
      points.push_back(inclination.x);
      values.push_back(shape_.flatten(sampler(inclination)));
    }
    std::vector<Word> flat;
    for (const auto& row : interpolate(points, shape_.x_powers(), values))
      flat.insert(flat.end(), row.begin(), row.end());
    return flat;
  }

  /// The value of each entry, which is a function of kappa alone.
  std::vector<Word> entries_at(const Spin& spin) const {
    std::vector<Word> entries = polynomials_in_x(spin);
    if (!problem_.is_symmetric) {
      const std::vector<Word> mirrored = polynomials_in_x({-spin.a, spin.kappa});
      const Word half = ratio(1, 2).plus;
      for (std::size_t i = 0; i < mirrored.size(); ++i) {
        entries.push_back(field.multiply(field.subtract(entries[i], mirrored[i]), half));
        entries[i] = field.multiply(field.add(entries[i], mirrored[i]), half);
      }
    }
    // A plain word times one in Montgomery's form is plain.
    const Word over_a = spin.a.inverse().plus;
    for (std::size_t i = 0; i < entries.size(); ++i) {
      if (entries[i] != 0 && place_of(i).a_power != 0)
        entries[i] = field.multiply(entries[i], over_a);
    }
    return entries;
  }

  const Problem& problem_;
  Shape shape_;
  /// For each column, how it changes under (a, x) -> (-a, -x).
  std::vector<int> parities_;
  std::vector<Unknown> unknowns_;
  Rational modulus_ = 1;
};

}  // namespace

std::vector<Series> reconstruct(const Problem& problem) {
  Field next = Field::of(prime_below(Field::prime_limit, problem.period));
  Reconstruction reconstruction(problem, next);
  for (int used = 0; used < most_primes; ++used) {
    reconstruction.add_prime(next);
    next = Field::of(prime_below(next.prime, problem.period));
    if (reconstruction.find_fractions() && reconstruction.predicts_new_sample(next))
      return reconstruction.series();
  }
  throw std::logic_error("the samples of a series do not fit rational coefficients");
}

}  // namespace kerrflux::modular
