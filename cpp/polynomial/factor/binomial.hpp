#pragma once

#include <optional>
#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine {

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
