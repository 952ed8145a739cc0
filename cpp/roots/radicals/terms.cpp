#include "roots/radicals/terms.hpp"

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "polynomial/factor/binomial.hpp"

namespace racine::radicals {
namespace {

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

}  // namespace

Sum::Sum(RadicalTerm term) {
  if (term.factors.empty()) {
    rational = term.coefficient;
  } else if (!term.coefficient.isZero()) {
    terms.push_back(std::move(term));
  }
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

}  // namespace racine::radicals
