#pragma once

#include "kerrflux/frontend/algebra/atom.h"

/// The functions that coefficients may hold. Each writes its value in the fewest, simplest atoms,
/// and throws InputError where it has no value or none that the atoms can express.
namespace kerrflux {

/// Whether the atom is never negative, whatever its variables are.
bool is_nonnegative(AtomId id);

Polynomial variable(const std::string& name);
Polynomial imaginary_unit();
Polynomial pi();
Polynomial euler_gamma();
Polynomial zeta(int argument);
Rational factorial(int n);

Polynomial reciprocal(const Polynomial& argument);
Polynomial square_root(const Polynomial& argument);
/// The exponent's denominator must be 1 or 2.
Polynomial rational_power(const Polynomial& base, const Rational& exponent);
/// Any exponent; one that is not a number goes through exp and log.
Polynomial general_power(const Polynomial& base, const Polynomial& exponent);
Polynomial logarithm(const Polynomial& argument);
Polynomial exponential(const Polynomial& argument);
Polynomial sign(const Polynomial& argument);
Polynomial conjugate(const Polynomial& argument);

/// psi^(order)(base + i sigma a / kappa). The base is 1, or 3 if sigma is not zero.
Polynomial polygamma_at_base(int order, int sigma, int base = 1);
/// The value of a psi_re or psi_im atom at the spin `a`, in polygammas of base 1.
Polynomial polygamma_part(const Atom& atom, const Polynomial& a);
/// psi^(order)(n + i t), for an integer n; t is a constant, or sigma a / kappa for an integer
/// sigma.
Polynomial polygamma(int order, const Polynomial& argument);

/// The function that `atom` stands for, of another argument.
Polynomial apply_again(const Atom& atom, const Polynomial& argument);

}  // namespace kerrflux
