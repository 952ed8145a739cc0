#pragma once

#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine::methods::desboves {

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

}  // namespace racine::methods::desboves
