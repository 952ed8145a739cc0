#pragma once

#include <optional>
#include <vector>

#include "expression/expression.hpp"
#include "methods/common/real.hpp"
#include "methods/common/reference.hpp"

namespace racine::methods::euler {

// root_series.cpp
/// The root is x0 - (y0/y0') times the sum of a series that begins with 1. These are its terms.
struct Terms {
  std::vector<Real> first;  ///< the leading ones, as far as they are shown or compared
  int powersEach = 1;       ///< how many powers of y0 lie between one term and the next
  int count = 0;            ///< how many were added up
  Real sum;
  bool settled = false;  ///< the last of them were too small to matter
};

/// Górecki and Turowicz (1961), series (4): C(3s, s)/(2s + 1) (-q/6)^s.
Terms cubicTerms(const Real& q, bool converges);

/// Series (22), by reverting the Taylor series, whose coefficients at x0 are given and whose slope is not 0.
/// Its terms are computed in doubles.
Terms revertedTerms(const std::vector<Real>& taylor, bool converges);

/// Formula (12): 1 - ln(1 + q)/6, which stands for the sum of the cubic's series. Both need |q| <= 8/9.
Real shortcutSum(const Real& q);
/// Theta of q: what that leaves out of the sum.
Real shortcutError(const Real& q);

// euler.cpp
/// The inverse function, expanded at one inflection point.
struct EulerExpansion {
  Real x0;
  Real y0;
  Real slope;
  /// The lesser |f(alpha) - y0| at the neighbouring roots of f'; not for a cubic.
  std::optional<Real> radius;
  bool converges = false;
  Terms terms;
  std::optional<Real> borrowed;  ///< the proved root, from which the work goes on if the terms did not settle

  Real rootFrom(const Real& sum) const;  ///< x0 - (y0/y0') sum
  Real root() const { return borrowed.value_or(rootFrom(terms.sum)); }
};

/// One derivative in the cascade; the polynomial itself has order 0.
struct Level {
  int order = 0;
  Polynomial polynomial;  ///< the derivative, over its content
  std::vector<EulerExpansion> expansions;
  Monic rest;                   ///< without their roots: of degree 2, or 1 at the foot of the cascade
  std::vector<Estimate> roots;  ///< the lower root of `rest`, those of the expansions, then its upper root
};

/// The figures of sections 2 to 4, exact where they are rational.
struct Cubic {
  Rational x0;
  Rational y0;
  Rational slope;
  Rational q;
  Integer third = 6;             ///< the third derivative
  std::optional<Real> shortcut;  ///< these two where the series converges
  std::optional<Real> theta;
  std::vector<Expression> forms;  ///< of the first four, where the coefficients are rounded
};

struct EulerSteps {
  std::optional<Cubic> cubic;
  std::vector<Level> levels;  ///< from the highest derivative down; a cubic has only its own
  bool isRounded = false;     ///< if so, each level is worked as a monic polynomial
};

/// Why the method does not apply. Past degree 3 the polynomial is square-free. `exact` is that of a
/// `Subject`.
std::optional<Message> objectionTo(const Polynomial& f, const std::vector<Expression>& exact = {});

/// Górecki and Turowicz (1961), on a polynomial to which there is no objection.
EulerSteps work(const Polynomial& f, const std::vector<Expression>& exact = {});

Json toJson(const EulerSteps& steps, const Reference& reference);

/// A step is one more term of the series.
std::vector<Approach> approaches(const EulerSteps& steps);

}  // namespace racine::methods::euler
