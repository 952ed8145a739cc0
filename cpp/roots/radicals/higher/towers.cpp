#include "roots/radicals/higher/towers.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "polynomial/factor/factor.hpp"
#include "roots/radicals/layers.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine::radicals {
namespace {

using Roots = std::vector<ComplexSum>;

/// The two numbers (sum ± sqrt(discriminant)) / 2.
Roots pairOf(const ComplexSum& sum, const ComplexSum& discriminant) {
  const ComplexSum gap = squareRootOf(discriminant);
  const auto half = [&](int side) {
    return ComplexSum{(sum.real + gap.real * side) * Rational(1, 2),
                      (sum.imaginary + gap.imaginary * side) * Rational(1, 2)};
  };
  return {half(-1), half(1)};
}

/// A positive root of a square-free cubic that is negative at zero, of the least degree that one has.
Sum simplestPositiveRoot(const Polynomial& cubic) {
  std::vector<Polynomial> factors;
  findIrreducibleFactors(primitivePart(cubic), factors);
  for (int degree = 1; degree <= 3; ++degree) {
    for (const Polynomial& factor : factors) {
      if (factor.degree() != degree) continue;
      const Roots roots = rootsInRadicals(factor, true);
      for (auto root = roots.rbegin(); root != roots.rend(); ++root)
        if (signOfSum(root->real) > 0) return root->real;
    }
  }
  detail::giveUp();
}

Roots quarticRoots(const Polynomial& f) {
  const Rational centre = centroid(f);
  const Polynomial slope = derivative(f);
  const Rational p = evaluate(derivative(slope), centre) / (f.leading() * 2);
  const Rational q = evaluate(slope, centre) / f.leading();
  const Rational r = evaluate(f, centre) / f.leading();
  const Sum z = simplestPositiveRoot(Polynomial::clearedOfFractions({-q * q, p * p - r * 4, p * 2, 1}));
  return listOf(descartesRoots(p, q, z), [&](const ComplexSum& t) { return ComplexSum{centre} + t; });
}

/// The solutions of x + product / x = y.
Roots reciprocalPair(const ComplexSum& y, const Rational& product) {
  return pairOf(y, {squareOfSum(y.real) + squareOfSum(y.imaginary) * -1 + Sum(product * -4),
                    productOfSums(y.real, y.imaginary) * 2});
}

Roots rootsUnder(const Layer& layer, bool realOnly) {
  Roots roots;
  for (const ComplexSum& y : rootsInRadicals(layer.outer, realOnly))
    append(roots,
           layer.product ? reciprocalPair(y, *layer.product) : rootsOfNumber(y, layer.order, realOnly));
  for (ComplexSum& root : roots) root.real = Sum(layer.centre) + root.real;
  return roots;
}

Roots rootsOfAnyKind(const Polynomial& f, bool realOnly) {
  if (f.degree() == 1) return {{centroid(f)}};
  if (f.degree() == 2)
    return pairOf({centroid(f) * 2}, {Rational(f[1] * f[1] - f[0] * f[2] * 4, f[2] * f[2])});
  if (f.degree() == 3) return cubicRoots(f);
  const std::optional<Layer> layer = layerOf(f);
  // Of a quartic whose layer passes through numbers that are not real, Descartes's form is the shorter.
  const auto isThroughReals = [&] { return !rootsInRadicals(layer->outer, true).empty(); };
  const bool isLayered = layer && (f.degree() > 4 || !layer->product || isThroughReals());
  return isLayered ? rootsUnder(*layer, realOnly) : quarticRoots(f);
}

}  // namespace

// The quartic is the product of t^2 - s t + (p + z + q / s) / 2 for the two s with s^2 = z.
std::vector<ComplexSum> descartesRoots(const Sum& p, const Sum& q, const Sum& z) {
  const Sum s = squareRootOf({z}).real;
  const RadicalTerm divisor = asTerm(s);
  const Sum inverse = z.terms.empty()
                          ? s * (1 / z.rational)
                          : RadicalTerm{1 / divisor.coefficient, {number(1) / productOf(divisor.factors)}};
  Roots roots;
  for (const int side : {-1, 1})
    append(roots, pairOf({s * side}, {p * -2 + z * -1 + productOfSums(q, inverse) * (-2 * side)}));
  return roots;
}

std::vector<ComplexSum> rootsInRadicals(const Polynomial& f, bool realOnly) {
  Roots roots = rootsOfAnyKind(f, realOnly);
  if (realOnly) std::erase_if(roots, [](const ComplexSum& root) { return !root.imaginary.isPlainlyZero(); });
  return roots;
}

}  // namespace racine::radicals
