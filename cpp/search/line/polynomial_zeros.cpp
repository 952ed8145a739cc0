#include "search/line/polynomial_zeros.hpp"

#include <utility>

#include "expression/rational_function.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine::line {

std::optional<Set> solvePolynomial(const Expression& f, const Stretch& stretch, Work allowance) {
  std::optional<Set> result;
  attempt(allowance, [&] {
    const std::optional<RationalFunction> fraction = toRationalFunction(f, kVariable);
    if (!fraction) return;
    Set set;
    if (!fraction->excluded.isZero() && fraction->numerator.isZero()) set = Set::of(stretch);
    if (!fraction->excluded.isZero() && !fraction->numerator.isZero()) {
      for (RealRoot& root : exactRealRoots(fraction->numerator, f, kVariable))
        set.addIfWithin(Point::of(std::move(root)), stretch);
    }
    result = std::move(set);
  });
  return result;
}

}  // namespace racine::line
