#pragma once

#include "algebra/sparse.hpp"

namespace racine::algebra {

/// The pairs of a growing basis that must still be reduced, by the criteria of Gebauer and Möller (1988).
struct CriticalPairs {
  struct Pair {
    int first;
    int second;
    Exponents multiple;
  };

  std::vector<Exponents> heads;  ///< of every member so far, since a pair may outlive one
  std::vector<int> places;       ///< of those that no other divides
  std::vector<Pair> pairs;

  void add(const Exponents& head);  ///< which no earlier one divides
};

/// The reduced Gröbner basis of an ideal, in the order that puts `block` first. It is {1} exactly when the
/// polynomials have no common complex zero.
Polynomials groebnerBasis(const Polynomials& generators, Variables block = 0);
inline bool hasNoZero(const Polynomials& basis) { return !basis.empty() && basis[0].isConstant(); }

/// Replaces f by its remainder, which is congruent to f times the number returned.
Rational reduce(Sparse& f, const Polynomials& basis);
bool isMember(Sparse f, const Polynomials& basis);

/// The members of the ideal that lack the given variables, as a basis in the plain order.
Polynomials eliminate(const Polynomials& generators, Variables removed);

/// A basis for the closure of the zeros at which f is not zero. Multiplicities there stay as they were.
Polynomials saturate(const Polynomials& generators, const Sparse& f);

/// A largest set of variables, among the first `count`, between which the ideal has no relation. Its size is
/// the dimension of the complex zeros.
Variables freeVariables(const Polynomials& basis, int count);

/// The leading coefficients of the ideal's basis over the free variables. Over the points where none of them
/// is zero, the zeros form a finite and flat cover: every fibre has the same count, with multiplicity.
Polynomials leadingCoefficientsOver(const Polynomials& generators, Variables free);

}  // namespace racine::algebra
