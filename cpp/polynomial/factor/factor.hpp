#pragma once

#include <optional>
#include <vector>

#include "polynomial/gcd.hpp"

namespace racine {

/// The factors over the rationals of a primitive square-free polynomial with a positive leading coefficient.
/// The work can be exponential in the degree, so call it within an `attempt`: each factor is added to `found`
/// as soon as it is proved.
void findIrreducibleFactors(const Polynomial& squareFree, std::vector<Polynomial>& found);

/// By degree, and then by coefficients, so that x comes first, then x - 2, x - 1 and x + 1.
void sortFactors(std::vector<Factor>& factors);

// binomial.cpp
/// Whether f is a x^n + b, with neither term zero.
bool isBinomial(const Polynomial& f);

/// The irreducible factors of (a x)^n + b^n or (a x)^n - b^n, which are cyclotomic, and of the quotient of
/// x^n + 1 or x^n - 1 by x + 1 or x - 1. Nothing for any other primitive polynomial.
std::optional<std::vector<Polynomial>> cyclotomicFactors(const Polynomial& f);

/// A proper divisor of a primitive binomial, or nothing if it is irreducible (Capelli's theorem).
std::optional<Polynomial> binomialDivisor(const Polynomial& binomial);

/// In increasing order, each once.
std::vector<int> primeDivisors(int n);

}  // namespace racine
