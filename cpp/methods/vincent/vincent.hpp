#pragma once

#include <optional>
#include <vector>

#include "methods/common/reference.hpp"
#include "roots/continued_fraction.hpp"

namespace racine::methods::vincent {

// tableau.cpp
/// The coefficients of f(x + a).
struct Row {
  Integer a;
  std::vector<Integer> coefficients;
  int variations = 0;
};

/// Between a and a + 1 the variations fall by `lost`, not counting the one that a root at a + 1 takes.
struct Loss {
  Integer a;
  int lost = 0;
};

struct Tableau {
  std::vector<Integer> path;  ///< the whole parts of the unknowns before this one
  Polynomial equation;
  std::vector<Row> rows;  ///< row 0, both sides of each fall, and short runs between them
  std::vector<Loss> losses;
  std::vector<Integer> wholeRoots;  ///< above 0; above 1 after the first unknown
};

Row rowOf(const Polynomial& f, const Integer& a);

/// Vincent (1836), sections 4 and 5. Every unknown after the first exceeds 1, so nothing below that counts.
Tableau tabulate(const Polynomial& squareFree, std::vector<Integer> path);

/// The equation in x', where x = a + 1/x', with a positive leading coefficient.
Polynomial transformed(const Polynomial& f, const Integer& a);

// newton_step.cpp
/// One step of Vincent (1836), section 6, from the lower value g. All of it is exact.
struct NewtonStep {
  Decimal g;  ///< the root truncated; minus its exponent is n, the count of decimals known
  Decimal value;
  Decimal slope;
  Decimal halfCurvature;          ///< f''(g) / 2
  std::optional<Rational> bound;  ///< M = f''(g') / 2f'(g), where the slope is positive
  std::int64_t boundDigits = 0;   ///< nu, such that 10^(nu - 1) <= M < 10^nu
  std::optional<Rational> h;      ///< missing where the next digit is found by signs
  bool overshot = false;          ///< the sign of f showed that g + h, truncated, was a unit too large
  Decimal next;
};

/// `f` has a positive leading coefficient and a single root above g, less than a unit of g's last place away.
/// The step gives at most `mostDecimals` decimals, which is more than g has.
NewtonStep newtonStep(const Polynomial& f, const Decimal& g, std::int64_t mostDecimals);

// root.cpp
/// The root in the last unknown y, and y in decimals.
struct DecimalStage {
  Convergents fraction;
  Polynomial equation;
  std::vector<NewtonStep> steps;
  Decimal y;

  /// Section 7: if y is known to a unit e of its last decimal, x is known to e / (q y + earlierQ)^2.
  Rational error() const;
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

// vincent.cpp
constexpr std::size_t kMaxTableauxShown = 24;  ///< for each sign of x

/// The tableaux that separate the positive roots of an equation, each before those that it leads to.
struct Tree {
  std::vector<Tableau> tableaux;
  std::size_t leftOut = 0;  ///< worked, but not kept
};

struct VincentSteps {
  Tree positive;
  Tree negative;                   ///< of f(-x)
  std::vector<Row> rowsBelowZero;  ///< the first tableau, carried back to where no permanence is left
  std::vector<Root> roots;         ///< in increasing order
};

/// Vincent (1836): every real root, to `digits` significant digits. The leading coefficient is positive.
VincentSteps work(const Polynomial& squareFree, std::int64_t digits);

Json toJson(const VincentSteps& steps, const Reference& reference);

/// A step is a term of the continued fraction, then a line of the decimal stage.
std::vector<Approach> approaches(const VincentSteps& steps);

}  // namespace racine::methods::vincent
