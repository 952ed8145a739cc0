#pragma once

#include <vector>

#include "methods/common/real.hpp"

namespace racine::methods::euler {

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

}  // namespace racine::methods::euler
