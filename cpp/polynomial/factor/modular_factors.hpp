#pragma once

#include <vector>

#include "polynomial/modular.hpp"

namespace racine {

/// The product of all the irreducible factors of one degree.
struct DegreePart {
  Residues product;
  int degree = 0;

  int count() const { return int(product.size() - 1) / degree; }
};

/// For a monic square-free polynomial of positive degree.
std::vector<DegreePart> splitByDegree(const PrimeField& field, Residues f);

/// The monic irreducible factors, modulo an odd prime (Cantor and Zassenhaus 1981).
std::vector<Residues> splitCompletely(const PrimeField& field, const std::vector<DegreePart>& parts);

}  // namespace racine
