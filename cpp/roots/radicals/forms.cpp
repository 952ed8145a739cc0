#include <numbers>

#include "expression/build.hpp"
#include "functions/table.hpp"
#include "number/interval.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine::radicals {
namespace {

using plane::Disc;
using plane::Narrowing;

// Which of its solutions an equation has at a root.

Disc discOf(const Rational& real, const Rational& imaginary, std::int64_t bits) {
  return Disc::around({Enclosure::around(real, bits), Enclosure::around(imaginary, bits)});
}

ExactForm formOf(const Sum& real, const Sum& imaginary) {
  const auto rationalOf = [](const Sum& sum) {
    return sum.terms.empty() ? std::optional(sum.rational) : std::nullopt;
  };
  return {writeSum(real, imaginary), rationalOf(real), rationalOf(imaginary)};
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

/// cos(k pi / 10) for k from 1 to 4. Their squares are (5 + √5)/8, (3 + √5)/8, (5 - √5)/8 and (3 - √5)/8.
Sum cosineOfTenths(int k) { return nestedSquareRoot({k % 2 == 1 ? 5 : 3, 8}, k <= 2 ? 1 : -1, {5, 64}); }

ExactForm formOf(const Binomial& shape, const Narrowing& root) {
  const Rational halfTurns = argumentOf(offsetFrom(root, shape.centre, 0), shape.order);
  const RadicalTerm modulus = radical(abs(shape.value), shape.order);
  const int across = abs(halfTurns) * 2 < 1 ? 1 : -1;
  const int up = halfTurns.sign();
  if (const std::optional<int> quarters = squaredCosineInQuarters(abs(halfTurns)))
    return formOf(Sum(shape.centre) + Sum(scaledModulus(shape, modulus, *quarters)) * across,
                  Sum(scaledModulus(shape, modulus, 4 - *quarters)) * up);
  const Rational tenths = abs(halfTurns) * 10;
  if (!tenths.isInteger() || !modulus.factors.empty()) {
    const Expression angle = piTimes(abs(halfTurns));
    return formOf(Sum(shape.centre) + modulus * RadicalTerm{1, {call(kCos, angle)}},
                  modulus * RadicalTerm{up, {call(kSin, angle)}});
  }
  const int fromUpright = std::abs(5 - int(tenths.toDouble()));
  return formOf(Sum(shape.centre) + cosineOfTenths(5 - fromUpright) * (modulus.coefficient * across),
                cosineOfTenths(fromUpright) * (modulus.coefficient * up));
}

ExactForm formOf(const Biquadratic& shape, const Narrowing& root) {
  constexpr auto kReal = &ComplexEnclosure::real;
  constexpr auto kImaginary = &ComplexEnclosure::imaginary;
  const Narrowing offset = offsetFrom(root, shape.centre, shape.centreHeight);
  Sum across;
  Sum up;
  if (shape.discriminant.sign() < 0) {
    const Rational halfModulusSquared = (shape.middle * shape.middle - shape.discriminant) / 4;
    across = nestedSquareRoot(shape.middle / 2, 1, halfModulusSquared) * signOfPart(offset, kReal);
    up = nestedSquareRoot(-shape.middle / 2, 1, halfModulusSquared) * signOfPart(offset, kImaginary);
  } else {
    const Narrowing square = [&](std::int64_t bits) { return power(offset(bits), 2, bits); };
    const int branch =
        shape.discriminant.isZero() ? 0 : signOfPart(offsetFrom(square, shape.middle, 0), kReal);
    const int side = signOfPart(square, kReal);
    const Sum length = nestedSquareRoot(shape.middle * side, branch * side, shape.discriminant);
    (side > 0 ? across : up) = length * signOfPart(offset, side > 0 ? kReal : kImaginary);
  }
  return formOf(Sum(shape.centre) + across, Sum(shape.centreHeight) + up);
}

}  // namespace

Narrowing offsetFrom(const Narrowing& root, const Rational& real, const Rational& imaginary) {
  return [=](std::int64_t bits) { return add(root(bits), -discOf(real, imaginary, bits), bits); };
}

int signOfPart(const Narrowing& number, Enclosure ComplexEnclosure::*part) {
  for (std::int64_t bits = 40;; bits *= 2) {
    const Enclosure side = number(bits).box().*part;
    if (!side.holdsZero()) return side.lower.sign();
  }
}

std::optional<int> squaredCosineInQuarters(const Rational& halfTurns) {
  // At each twelfth of a half-turn; -1 where it is irrational.
  constexpr int kQuarters[] = {4, -1, 3, 2, 1, -1, 0, -1, 1, 2, 3, -1, 4};
  const Rational twelfths = halfTurns * 12;
  const int quarters = twelfths.isInteger() ? kQuarters[int(twelfths.toDouble())] : -1;
  return quarters < 0 ? std::nullopt : std::optional(quarters);
}

ExactForm exactForm(const Shape& shape, const Narrowing& root) {
  if (const auto* binomial = std::get_if<Binomial>(&shape)) return formOf(*binomial, root);
  return formOf(*std::get_if<Biquadratic>(&shape), root);
}

}  // namespace racine::radicals
