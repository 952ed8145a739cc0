#include <numbers>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "number/interval.hpp"
#include "polynomial/factor/factor.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine::radicals {
namespace {

using plane::Disc;
using plane::Narrowing;

// Sums of radicals, and how they are written.

/// A rational number times irrational factors.
struct RadicalTerm {
  Rational coefficient = 1;
  std::vector<Expression> factors;
};

/// A real number: a rational, plus terms that each have a factor.
struct Sum {
  Sum(Rational value = {}) : rational(std::move(value)) {}

  Sum(RadicalTerm term) {
    if (term.factors.empty()) {
      rational = term.coefficient;
    } else if (!term.coefficient.isZero()) {
      terms.push_back(std::move(term));
    }
  }

  Rational rational;
  std::vector<RadicalTerm> terms;
};

Expression rootExpression(const Expression& radicand, int order) {
  if (order > 3) return power(radicand, fraction(Rational(1, order)));
  return call(order == 2 ? kSqrt : kCbrt, radicand);
}

/// The term, such as 3*sqrt(5)/2, and then the last factor if there is one. Its sign stands outside.
Expression signedProduct(const RadicalTerm& term, const std::optional<Expression>& last = {}) {
  if (last && term.factors.empty()) return signedProduct({term.coefficient, {*last}});
  std::vector<Expression> factors = term.factors;
  const Integer top = abs(term.coefficient.numerator());
  if (top != 1) factors.insert(factors.begin(), number(top));
  if (!term.coefficient.isInteger()) factors = {productOf(factors) / number(term.coefficient.denominator())};
  if (last) factors.push_back(*last);
  return term.coefficient.sign() < 0 ? -productOf(factors) : productOf(factors);
}

std::vector<RadicalTerm> allTerms(const Sum& sum) {
  std::vector<RadicalTerm> terms = sum.terms;
  if (!sum.rational.isZero()) terms.insert(terms.begin(), {sum.rational});
  return terms;
}

RadicalTerm operator*(RadicalTerm a, const RadicalTerm& b) {
  a.coefficient *= b.coefficient;
  append(a.factors, b.factors);
  return a;
}

Sum operator+(Sum a, const Sum& b) {
  a.rational += b.rational;
  append(a.terms, b.terms);
  return a;
}

Sum operator*(Sum a, const Rational& factor) {
  if (factor.isZero()) return {};
  a.rational *= factor;
  for (RadicalTerm& term : a.terms) term.coefficient *= factor;
  return a;
}

/// The positive root of a positive number, of the least order, with what powers are easily found taken out.
RadicalTerm radical(const Rational& radicand, int order) {
  if (order == 1 || radicand == 1) return {radicand};
  for (const int prime : primeDivisors(order)) {
    if (const auto root = exactRoot(radicand, prime)) return radical(*root, order / prime);
  }
  const PowerSplit top = splitPower(radicand.numerator(), order);
  const PowerSplit bottom = splitPower(radicand.denominator(), order);
  const Rational outside(top.outside, bottom.outside);
  const Rational inside(top.inside, bottom.inside);
  if (order == 2) {
    return {outside / bottom.inside, {rootExpression(number(top.inside * bottom.inside), 2)}};
  }
  return {outside, {rootExpression(fraction(inside), order)}};
}

/// sqrt(rational + sign * sqrt(square)), for a positive number, denested where it can be.
Sum nestedSquareRoot(const Rational& rational, int sign, const Rational& square) {
  if (const auto root = exactRoot(square, 2)) return radical(rational + *root * sign, 2);
  if (rational.isZero()) return radical(square, 4);
  if (const auto gap = exactRoot(rational * rational - square, 2)) {
    return Sum(radical((rational + *gap) / 2, 2)) + Sum(radical((rational - *gap) / 2, 2)) * sign;
  }

  // The radicand is scaled by a square, to whole coefficients with no square in common.
  const RadicalTerm inner = radical(square, 2) * RadicalTerm{sign};
  const Integer denominator = lcm(rational.denominator(), inner.coefficient.denominator());
  const Integer common =
      gcd((rational * denominator).numerator(), (inner.coefficient * denominator).numerator());
  const Rational outside(splitPower(common * denominator, 2).outside, denominator);
  const Sum radicand = (Sum(rational) + inner) * pow(outside, -2);
  const Expression whole = signedProduct({radicand.rational});
  const Expression surd = signedProduct(radicand.terms.front());
  return RadicalTerm{outside, {rootExpression(rational.sign() > 0 ? whole + surd : surd + whole, 2)}};
}

/// As a person would write it: -1/2 + sqrt(3)/2*i.
Expression toExpression(const Sum& real, const Sum& imaginary) {
  std::vector<Expression> summands;
  for (const RadicalTerm& term : allTerms(real)) summands.push_back(signedProduct(term));
  const std::vector<RadicalTerm> heights = allTerms(imaginary);
  if (heights.size() == 1) summands.push_back(signedProduct(heights.front(), imaginaryUnit()));
  if (heights.size() > 1) {
    const int sign = imaginary.terms.front().coefficient.sign();
    std::vector<Expression> inner;
    for (const RadicalTerm& term : imaginary.terms) inner.push_back(signedProduct(term * RadicalTerm{sign}));
    if (!imaginary.rational.isZero()) inner.push_back(signedProduct({imaginary.rational * sign}));
    summands.push_back(signedProduct({sign, {sumOf(inner)}}, imaginaryUnit()));
  }
  return sumOf(summands);
}

/// centre + modulus * (cos(angle) + sin(angle)*i), with the angle in half-turns.
Expression polarExpression(const Rational& centre, const RadicalTerm& modulus, const Rational& halfTurns) {
  const Expression angle = signedProduct({abs(halfTurns), {pi()}});
  const Expression cosine = call(kCos, angle);
  const Expression sine = signedProduct({halfTurns.sign(), {call(kSin, angle)}}, imaginaryUnit());
  std::vector<Expression> summands;
  if (!centre.isZero()) summands.push_back(signedProduct({centre}));
  if (modulus.coefficient == 1 && modulus.factors.empty()) {
    summands.insert(summands.end(), {cosine, sine});
  } else {
    summands.push_back(signedProduct(modulus, cosine + sine));
  }
  return sumOf(summands);
}

// Which of its solutions an equation has at a root.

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
