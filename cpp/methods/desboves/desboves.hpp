#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "methods/common/reference.hpp"

namespace racine::methods::desboves {

// differences.cpp
/// f(a), then one difference of each order.
using Line = std::vector<Integer>;

Line verticalLine(const Polynomial& f, const Integer& a);  ///< forward differences, at step 1
Line obliqueLine(const Polynomial& f, const Integer& a);   ///< backward differences

/// To the next oblique line: each entry becomes the sum of the entries from the last up to it.
void advance(Line& oblique);

/// Desboves (1854), section IV. With D the backward difference at step h, h^k f^(k) = (-log(1 - D))^k f.
/// For vertical lines, log(1 + D) changes the sign of every other coefficient.
class Relations {
 public:
  explicit Relations(int degree);

  /// Of the difference of order j in h^k f^(k).
  Rational coefficient(int k, int j) const;
  /// For each k, n! h^k f^(k)(a) / k!: whole numbers with the signs of f, f', f'', ...
  std::vector<Integer> sums(const Line& oblique) const;
  /// The oblique line at the same point and a tenth of the step, times 10^n so that it stays whole.
  Line atTenthOfStep(const Line& oblique) const;

 private:
  std::vector<std::vector<Integer>> weights_;  ///< [k][j] is n!/j! times Stirling's cycle number (j, k)
};

/// The terms of Laplace's formula for f(a + t h), from the differences of order k at a - k r h.
/// Newton's formula is r = 0, and Desboves's r = 1.
std::vector<Rational> laplaceTerms(const Polynomial& f, const Rational& a, const Rational& h, int r,
                                   const Rational& t);

// desboves.cpp
constexpr std::size_t kMaxTableauxShown = 16;
constexpr std::int64_t kDigitsSought = 12;

struct DesbovesRow {
  Integer a;  ///< in steps of its tableau
  Line differences;
  std::vector<Integer> sums;  ///< of an oblique line: see `Relations::sums`
  int variations = 0;         ///< of the sums
};

/// Fourier's theorem can lose two variations for ever where there is no real root. The last three fates are
/// the rule that stops the subdivision; on a square-free polynomial one of them comes in the end.
enum class RowFate {
  kOneRoot,         ///< one variation is lost
  kSubdivided,      ///< more are
  kValueOutweighs,  ///< f(a) exceeds all the rest of Taylor's formula over the step: no root
  kMonotoneRoot,    ///< the slope does, and f changes sign: one root
  kMonotoneEmpty,   ///< the slope does, and f keeps its sign
};

/// From a to the next point, where variations are lost besides the one that a root at that point takes.
struct DesbovesLoss {
  Integer a;
  int lost = 0;
  RowFate fate = RowFate::kOneRoot;
};

/// Oblique lines at step 10^-decimals, of 10^(n decimals) f.
struct DesbovesTableau {
  std::int64_t decimals = 0;
  std::vector<DesbovesRow> rows;
  std::vector<DesbovesLoss> losses;
  std::vector<Integer> zeros;
};

struct DesbovesRoot {
  /// The lower end of the interval that separates it, then of each tenth after that; a unit of the last
  /// decimal is the width.
  std::vector<Decimal> lowerEnds;
  bool exact = false;  ///< the last of them is the root

  Rational estimate() const;
};

struct DesbovesSteps {
  Polynomial polynomial;
  std::vector<DesbovesRow> vertical;  ///< tableau A
  Integer lowerBound;
  Integer firstPositiveVertical;
  Integer oldUpperBound;
  Integer upperBound;
  std::vector<DesbovesTableau> tableaux;  ///< B, then each finer one after the one that it subdivides
  std::size_t tableauxLeftOut = 0;
  std::vector<DesbovesRoot> roots;  ///< in increasing order
  /// The first tableau that adds a digit to a separated root: to the greatest that needs one.
  std::optional<DesbovesTableau> nextDigit;
};

/// Desboves (1854): separates every real root, then adds a digit a tableau. The leading coefficient is
/// positive.
DesbovesSteps work(const Polynomial& squareFree);

Json toJson(const DesbovesSteps& steps, const Reference& reference);

/// A step is a tableau.
std::vector<Approach> approaches(const DesbovesSteps& steps);

}  // namespace racine::methods::desboves
