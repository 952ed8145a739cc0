#include "search/line/polynomial_zeros.hpp"

#include <algorithm>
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

std::optional<std::vector<Equation>> splitByRoots(const Polynomial& p, const Expression& inner) {
  const std::vector<RealRoot> roots = exactRealRoots(p, Expression(), kVariable);
  const bool areAllExact = std::all_of(roots.begin(), roots.end(),
                                       [](const RealRoot& root) { return root.exactForm().has_value(); });
  std::vector<Equation> equations;
  Polynomial rest = squareFreePart(p);
  for (const RealRoot& root : roots) {
    // A root can leave the rest only with its minimal polynomial, which these two kinds give.
    if (root.rational) rest = withoutRootsOf(rest, Polynomial::vanishingAt(*root.rational));
    if (root.quadratic) rest = withoutRootsOf(rest, root.quadratic->minimalPolynomial());
    if (areAllExact || root.rational || root.quadratic) equations.push_back({inner, *root.exactForm()});
  }
  if (areAllExact) return equations;
  if (rest.degree() == p.degree()) return std::nullopt;
  equations.push_back({valueAt(toExpression(rest, kVariable), inner), Expression()});
  return equations;
}

}  // namespace racine::line
