#pragma once

#include <optional>
#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine {

/// f / g, if g divides f over the integers.
std::optional<Polynomial> exactQuotient(const Polynomial& f, const Polynomial& g);

/// The primitive gcd, with a positive leading coefficient; zero only for two zeros.
Polynomial gcd(const Polynomial& f, const Polynomial& g);

struct Factor {
  Polynomial polynomial;  ///< primitive, with a positive leading coefficient
  int multiplicity = 1;
};

/// The power of x in f, and the rest of f, each if its degree is positive.
std::vector<Factor> splitOffZero(const Polynomial& f);

/// Coprime square-free factors of positive degree, whose product with multiplicities is f up to a constant.
/// A root at zero comes as the factor x, on its own.
std::vector<Factor> squareFreeParts(const Polynomial& f);

/// The product of the square-free parts, each taken once.
Polynomial squareFreePart(const Polynomial& f);

/// f without any of the roots that it shares with g.
Polynomial withoutRootsOf(Polynomial f, const Polynomial& g);

}  // namespace racine
