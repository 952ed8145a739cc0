#pragma once

#include "number/budget.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {

/// f(x + 1), by the tuned path.
Polynomial shiftedByOne(const Polynomial& f);

/// About what `shiftedByOne` charges.
Work shiftWork(const Polynomial& f);

/// f(x + a), by Horner's rule.
Polynomial shifted(const Polynomial& f, const Integer& a);

/// p^n f(q x / p), for a factor p / q other than zero: its roots are those of f times the factor.
Polynomial withRootsTimes(const Polynomial& f, const Rational& factor);

/// f(2^power x), times the power of two that makes the coefficients whole and not all even.
Polynomial scaledByPowerOfTwo(const Polynomial& f, std::int64_t power);

}  // namespace racine
