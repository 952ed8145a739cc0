#pragma once

#include <optional>
#include <span>
#include <vector>

#include "methods/vincent/newton_step.hpp"
#include "methods/vincent/tableau.hpp"
#include "roots/continued_fraction.hpp"

namespace racine::methods::vincent {

/// x = (q y + p) / (q' y + p'), where q/q' is the last convergent and p/p' the one before.
struct Homography {
  Integer q = 1;
  Integer p = 0;
  Integer qPrime = 0;
  Integer pPrime = 1;

  void append(const Integer& term);  ///< puts y = term + 1/y
  Rational at(const Rational& y) const;
  /// Section 7: if y is known to a unit e of its last decimal, x is known to e / (q' y + p')^2.
  Rational errorAt(const Decimal& y) const;
};

Homography homographyOf(std::span<const Integer> terms);

/// The root in the last unknown y, and y in decimals.
struct DecimalStage {
  Homography fraction;
  Polynomial equation;
  std::vector<NewtonStep> steps;
  Decimal y;
};

/// All but `negative` speaks of the root's absolute value.
struct Root {
  bool negative = false;
  std::size_t separatedAfter = 0;  ///< how many terms the tree of tableaux gave
  std::vector<Tableau> further;    ///< of the unknowns after those, down to the last
  ContinuedFraction expansion;
  std::optional<DecimalStage> decimals;  ///< missing where the expansion ends
  Rational value;
  Rational error;  ///< a bound
};

/// The root whose continued fraction is exactly these terms.
Root rationalRoot(std::vector<Integer> terms);

/// The root that begins with these terms, where `next`, the equation after them, has one root above 1.
Root followRoot(std::vector<Integer> terms, const Polynomial& next, std::int64_t digits);

}  // namespace racine::methods::vincent
