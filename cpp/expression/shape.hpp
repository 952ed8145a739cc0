#pragma once

#include <vector>

#include "expression/expression.hpp"

namespace racine {

struct TypedFactor {
  Expression base;
  int exponent = 1;
};

/// The factors above the fraction bar of a product as it was typed, but for rational constants other than
/// zero. Where the expression is defined, it vanishes to the same order as their product.
std::vector<TypedFactor> typedFactors(const Expression& expression);

struct SignedTerm {
  Expression term;
  int sign = 1;
};

/// The terms of a sum as it was typed, through any brackets and minus signs.
std::vector<SignedTerm> signedTerms(const Expression& expression);

/// How many nodes it has with each shared part written out, which printing does. Past 10^9 it gives 10^9.
std::size_t writtenSize(const Expression& expression);

}  // namespace racine
