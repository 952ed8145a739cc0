#include "roots/quadratic.hpp"

#include "expression/build.hpp"
#include "functions/table.hpp"
#include "number/invariant.hpp"
#include "roots/radicals/sums.hpp"

namespace racine {

QuadraticIrrational QuadraticIrrational::rootOf(const Polynomial& quadratic, bool greater) {
  RACINE_ASSERT(quadratic.degree() == 2);
  const Polynomial f = primitivePart(quadratic);
  PowerSplit split = splitPower(f[1] * f[1] - f[0] * f[2] * 4, 2);
  RACINE_ASSERT(split.inside != 1);
  return {Rational(-f[1], f[2] * 2), Rational(greater ? split.outside : -split.outside, f[2] * 2),
          std::move(split.inside)};
}

Enclosure QuadraticIrrational::enclose(std::int64_t bits) const {
  // (whole + sign * sqrt(square)) / denominator
  const Integer denominator = lcm(rational.denominator(), coefficient.denominator());
  const Integer whole = (rational * denominator).numerator();
  const Integer square = pow((coefficient * denominator).numerator(), 2) * radicand;
  // The two terms may cancel, so the precision grows until the accuracy is reached.
  for (std::int64_t extra = 8;; extra = 4 * extra + 64) {
    const std::int64_t point = std::max<std::int64_t>(0, bits + extra - square.bitLength() / 2);
    const Integer root = floorSqrt(square << (2 * point));
    const Integer floor = (whole << point) + (coefficient.sign() > 0 ? root : -root - 1);
    Enclosure result{divide({floor, -point}, {denominator}, bits + 4, Rounding::kDown),
                     divide({floor + 1, -point}, {denominator}, bits + 4, Rounding::kUp)};
    if (result.accuracy() >= bits) return result;
  }
}

Polynomial QuadraticIrrational::minimalPolynomial() const {
  return Polynomial::clearedOfFractions(
      {rational * rational - coefficient * coefficient * radicand, rational * -2, 1});
}

Expression QuadraticIrrational::toExpression() const {
  using namespace radicals;
  return writeSum(Sum(rational) + RadicalTerm{coefficient, {call(kSqrt, number(radicand))}});
}

}  // namespace racine
