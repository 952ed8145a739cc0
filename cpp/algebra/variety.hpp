#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "algebra/representation.hpp"
#include "algebra/sparse.hpp"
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

// cells.cpp
/// Polynomials in the other variables, away from whose zeros the real roots of the factors in `variable`
/// neither meet nor go to infinity.
Polynomials project(const Polynomials& factors, int variable);

/// A rational point, as one linear equation for each of its coordinates.
using CellPoint = Polynomials;

/// Whether the test passes at one of some rational points, chosen so that each connected piece of the real
/// space on which no wall is zero holds at least one. They come from the open cells of a cylindrical
/// decomposition (Collins 1975; Strzeboński 2000).
bool anyCell(const Polynomials& walls, Variables space, const std::function<bool(const CellPoint&)>& test);

}  // namespace racine::algebra
