#pragma once

#include <optional>
#include <vector>

#include "data/message.hpp"
#include "methods/common/monic.hpp"
#include "methods/common/reference.hpp"
#include "methods/euler/root_series.hpp"

namespace racine::methods::euler {

/// The inverse function, expanded at one inflection point.
struct EulerExpansion {
  Real x0;
  Real y0;
  Real slope;
  std::optional<Real>
      radius;  ///< the lesser |f(alpha) - y0| at the neighbouring roots of f'; not for a cubic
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
  Monic
      rest;  ///< what is left once their roots are divided out: of degree 2, or 1 at the foot of the cascade
  std::vector<Estimate> roots;  ///< the lower root of `rest`, those of the expansions, then its upper root
};

/// The exact figures of sections 2 to 4.
struct Cubic {
  Rational x0;
  Rational y0;
  Rational slope;
  Rational q;
  std::optional<Real> shortcut;  ///< these two where the series converges
  std::optional<Real> theta;
};

struct EulerSteps {
  std::optional<Cubic> cubic;
  std::vector<Level> levels;  ///< from the highest derivative down; a cubic has only its own
};

/// Why the method does not apply. Past degree 3 the polynomial is square-free.
std::optional<Message> objectionTo(const Polynomial& f);

/// Górecki and Turowicz (1961), on a polynomial to which there is no objection.
EulerSteps work(const Polynomial& f);

Json toJson(const EulerSteps& steps, const Reference& reference);

/// A step is one more term of the series.
std::vector<Approach> approaches(const EulerSteps& steps);

}  // namespace racine::methods::euler
