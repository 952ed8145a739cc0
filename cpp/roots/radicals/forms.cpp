
#include <numbers>

#include "number/interval.hpp"
#include "roots/radicals/shapes.hpp"
#include "roots/radicals/terms.hpp"

namespace racine::radicals {
namespace {

using plane::Disc;
using plane::Narrowing;

Disc discOf(const Rational& real, const Rational& imaginary, std::int64_t bits) {
  return Disc::around({Enclosure::around(real, bits), Enclosure::around(imaginary, bits)});
}

Narrowing offsetFrom(const Narrowing& root, const Rational& real, const Rational& imaginary) {
  return [=](std::int64_t bits) { return add(root(bits), -discOf(real, imaginary, bits), bits); };
}

/// Of a part that is known not to be zero.
int signOf(const Narrowing& number, Enclosure ComplexEnclosure::*part) {
  for (std::int64_t bits = 40;; bits *= 2) {
    const Enclosure side = number(bits).box().*part;
    if (!side.holdsZero()) return side.lower.sign();
  }
}

ExactForm formOf(const Sum& real, const Sum& imaginary) {
  const auto rationalOf = [](const Sum& sum) {
    return sum.terms.empty() ? std::optional(sum.rational) : std::nullopt;
  };
  return {toExpression(real, imaginary), rationalOf(real), rationalOf(imaginary)};
}

/// The argument, in half-turns, of a number whose argument is a multiple of pi / order. The guess stands once
/// the number is proved to lie within 1 / order of that direction.
Rational argumentOf(const Narrowing& number, int order) {
  for (std::int64_t bits = 40;; bits *= 2) {
    const Disc disc = number(bits);
    if (disc.leastModulus() <= disc.radius.scaled(30)) continue;
    const auto [x, y] = disc.centre.toWide().mantissa;
    const double steps = std::rint(std::atan2(y, x) / std::numbers::pi * order);
    const Interval angle = kPiInterval * steps / double(order);
    const Interval along = cos(angle) * x + sin(angle) * y;
    const Interval across = cos(angle) * y - sin(angle) * x;
    if ((along - abs(across) * double(order)).isPositive()) return {int(steps), order};
  }
}

/// |value|^(1 / order) * sqrt(quarters / 4), under one radical where that is the shorter.
RadicalTerm scaledModulus(const Binomial& shape, const RadicalTerm& modulus, int quarters) {
  if (quarters == 0) return {0};
  const RadicalTerm factor = radical(Rational(quarters, 4), 2);
  if (factor.factors.empty()) return modulus * factor;
  const RadicalTerm merged =
      radical(pow(shape.value, 2) * pow(Rational(quarters, 4), shape.order), 2 * shape.order);
  const bool isShort = merged.factors.empty() || !merged.factors[0].is(Operation::kPower) || shape.order == 4;
  return isShort ? merged : factor * modulus;
}

ExactForm formOf(const Binomial& shape, const Narrowing& root) {
  const Rational halfTurns = argumentOf(offsetFrom(root, shape.centre, 0), shape.order);
  const RadicalTerm modulus = radical(abs(shape.value), shape.order);
  // The squared cosine of k twelfths of a half-turn, in quarters, where it is rational.
  constexpr int kQuarters[] = {4, -1, 3, 2, 1, -1, 0, -1, 1, 2, 3, -1, 4};
  const Rational twelfths = abs(halfTurns) * 12;
  const int index = twelfths.isInteger() ? int(twelfths.toDouble()) : 1;
  if (kQuarters[index] < 0) return {polarExpression(shape.centre, modulus, halfTurns)};
  return formOf(
      Sum(shape.centre) + Sum(scaledModulus(shape, modulus, kQuarters[index])) * (index < 6 ? 1 : -1),
      Sum(scaledModulus(shape, modulus, 4 - kQuarters[index])) * halfTurns.sign());
}

ExactForm formOf(const Biquadratic& shape, const Narrowing& root) {
  constexpr auto kReal = &ComplexEnclosure::real;
  constexpr auto kImaginary = &ComplexEnclosure::imaginary;
  const Narrowing offset = offsetFrom(root, shape.centre, shape.centreHeight);
  Sum across;
  Sum up;
  if (shape.discriminant.sign() < 0) {
    const Rational halfModulusSquared = (shape.middle * shape.middle - shape.discriminant) / 4;
    across = nestedSquareRoot(shape.middle / 2, 1, halfModulusSquared) * signOf(offset, kReal);
    up = nestedSquareRoot(-shape.middle / 2, 1, halfModulusSquared) * signOf(offset, kImaginary);
  } else {
    const Narrowing square = [&](std::int64_t bits) { return power(offset(bits), 2, bits); };
    const int branch = shape.discriminant.isZero() ? 0 : signOf(offsetFrom(square, shape.middle, 0), kReal);
    const int side = signOf(square, kReal);
    const Sum length = nestedSquareRoot(shape.middle * side, branch * side, shape.discriminant);
    (side > 0 ? across : up) = length * signOf(offset, side > 0 ? kReal : kImaginary);
  }
  return formOf(Sum(shape.centre) + across, Sum(shape.centreHeight) + up);
}

}  // namespace

ExactForm exactForm(const Shape& shape, const Narrowing& root) {
  if (const auto* binomial = std::get_if<Binomial>(&shape)) return formOf(*binomial, root);
  return formOf(*std::get_if<Biquadratic>(&shape), root);
}

}  // namespace racine::radicals
