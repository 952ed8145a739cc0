#pragma once

#include "algebra/sparse.hpp"

namespace racine::algebra {

/// The primitive gcd, with a positive leading coefficient. Neither is zero.
Sparse gcd(const Sparse& f, const Sparse& g);

/// The last member other than zero of the subresultant sequence in one variable, which both must hold. It is
/// a combination of f and g, and is free of the variable when they are coprime.
Sparse lastSubresultant(Sparse f, Sparse g, int variable);

/// Square-free, pairwise coprime and primitive polynomials, such that each given one other than zero is a
/// constant times a product of their powers. Factors that lack a variable are parted from those that hold it.
Polynomials coprimeFactors(Polynomials polynomials);

}  // namespace racine::algebra
