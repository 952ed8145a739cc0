#pragma once

#include <memory>
#include <vector>

#include "algebra/representation.hpp"
#include "expression/problem.hpp"
#include "roots/real_root.hpp"

namespace racine::algebra {

/// A polynomial in a relation to zero.
struct Constraint {
  Sparse polynomial;
  Relation relation;

  bool isStrict() const { return !holds(relation, 0); }
};

/// A real zero of an ideal that has finitely many.
struct RealZero {
  std::shared_ptr<const Representation> representation;
  RealRoot root;  ///< of the separating polynomial

  int signOf(const Sparse& p);
};

struct RealSet {
  bool isInfinite = false;
  /// All the points of a finite set. Of an infinite one, those that are proved to be isolated.
  std::vector<RealZero> points;
};

/// The real zeros that meet the constraints, whatever their dimension.
RealSet realSet(const Polynomials& equations, const std::vector<Constraint>& constraints, int variableCount);

}  // namespace racine::algebra
