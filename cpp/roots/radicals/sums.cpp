#include "roots/radicals/sums.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "polynomial/factor/factor.hpp"

namespace racine::radicals {
namespace {

/// Past this order, or for a cube root past this radicand, a whole radicand reads worse than a fraction.
constexpr int kMaxOrderToRationalise = 8;
constexpr int kShortRadicand = 1000;

Expression rootExpression(const Expression& radicand, int order) {
  if (order > 3) return power(radicand, fraction(Rational(1, order)));
  return call(order == 2 ? kSqrt : kCbrt, radicand);
}

Integer denominatorOf(const Sum& sum) {
  Integer denominator = sum.rational.denominator();
  for (const RadicalTerm& term : sum.terms) denominator = lcm(denominator, term.coefficient.denominator());
  return denominator;
}

/// The rational comes first, unless it is to go last rather than lead with a minus sign.
std::vector<Expression> summandsOf(const Sum& sum, bool leadsWithPlus) {
  auto summands = listOf(sum.terms, [](const RadicalTerm& term) { return signedProduct(term); });
  if (sum.rational.isZero()) return summands;
  const bool goesLast = leadsWithPlus && sum.rational.sign() < 0;
  summands.insert(goesLast ? summands.end() : summands.begin(), signedProduct({sum.rational}));
  return summands;
}

/// Over one denominator, if each irrational term has one anyway.
std::vector<Expression> bookSummandsOf(const Sum& sum, bool leadsWithPlus) {
  std::vector<Expression> summands = summandsOf(sum, leadsWithPlus);
  const auto isWhole = [](const RadicalTerm& term) { return term.coefficient.isInteger(); };
  if (summands.size() < 2 || anyOf(sum.terms, isWhole)) return summands;
  const Integer denominator = denominatorOf(sum);
  return {sumOf(summandsOf(sum * denominator, leadsWithPlus)) / number(denominator)};
}

RadicalTerm withoutLastFactor(RadicalTerm term) {
  term.factors.pop_back();
  return term;
}

/// r cos(a) + r sin(a) i as r (cos(a) + sin(a) i), if the two terms are such and r is not 1.
std::optional<Expression> inPolarForm(const RadicalTerm& across, const RadicalTerm& up) {
  const Expression &cosine = across.factors.back(), &sine = up.factors.back();
  const RadicalTerm radius = withoutLastFactor(across);
  if (!cosine.is(kCos) || !sine.is(kSin) || radius.coefficient != abs(up.coefficient) ||
      radius.factors != withoutLastFactor(up).factors || (radius.factors.empty() && radius.coefficient == 1))
    return std::nullopt;
  return signedProduct(radius, cosine + signedProduct({up.coefficient.sign(), {sine}}, imaginaryUnit()));
}

}  // namespace

Sum::Sum(Rational value) : rational(std::move(value)) {}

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
  for (const RadicalTerm& term : b.terms) {
    const auto like = std::find_if(a.terms.begin(), a.terms.end(),
                                   [&](const RadicalTerm& other) { return other.factors == term.factors; });
    if (like == a.terms.end()) {
      a.terms.push_back(term);
    } else if ((like->coefficient += term.coefficient).isZero()) {
      a.terms.erase(like);
    }
  }
  return a;
}

Sum operator*(Sum a, const Rational& factor) {
  if (factor.isZero()) return {};
  a.rational *= factor;
  for (RadicalTerm& term : a.terms) term.coefficient *= factor;
  return a;
}

RadicalTerm radical(const Rational& radicand, int order) {
  if (order == 1 || radicand == 1 || radicand.isZero()) return {radicand};
  for (const int prime : primeDivisors(order)) {
    if (const auto root = exactRoot(radicand, prime)) return radical(*root, order / prime);
  }
  const PowerSplit top = splitPower(radicand.numerator(), order);
  const PowerSplit bottom = splitPower(radicand.denominator(), order);
  const Rational outside(top.outside, bottom.outside);
  const Integer both = top.inside * bottom.inside;
  if (order == 2) return {outside / bottom.inside, {rootExpression(number(both), 2)}};
  if (bottom.inside != 1 && order <= kMaxOrderToRationalise) {
    const PowerSplit raised = splitPower(pow(bottom.inside, order - 1), order);
    const Integer whole = top.inside * raised.inside;
    if (whole <= both || (order == 3 && whole < kShortRadicand))
      return {outside * raised.outside / bottom.inside, {rootExpression(number(whole), order)}};
  }
  return {outside, {rootExpression(fraction({top.inside, bottom.inside}), order)}};
}

Sum nestedSquareRoot(const Rational& rational, int sign, const Rational& square) {
  if (const auto root = exactRoot(square, 2)) return radical(rational + *root * sign, 2);
  if (rational.isZero()) return radical(square, 4);
  if (const auto gap = exactRoot(rational * rational - square, 2)) {
    return Sum(radical((rational + *gap) / 2, 2)) + Sum(radical((rational - *gap) / 2, 2)) * sign;
  }
  return rootOfSum(Sum(rational) + Sum(radical(square, 2)) * sign, 2);
}

RadicalTerm rootOfSum(const Sum& radicand, int order) {
  if (radicand.terms.empty()) return radical(radicand.rational, order);
  // A square root is scaled to whole coefficients with no square in common; any other only loses powers.
  const Integer denominator = denominatorOf(radicand);
  Integer common = abs((radicand.rational * denominator).numerator());
  for (const RadicalTerm& term : radicand.terms)
    common = gcd(common, (term.coefficient * denominator).numerator());
  const Rational outside =
      order == 2 ? Rational(splitPower(common * denominator, 2).outside, denominator)
                 : Rational(splitPower(common, order).outside, splitPower(denominator, order).outside);
  return {outside, {rootExpression(sumOf(bookSummandsOf(radicand * pow(outside, -order), true)), order)}};
}

RadicalTerm asTerm(const Sum& sum) {
  if (sum.terms.empty()) return {sum.rational};
  if (sum.terms.size() == 1 && sum.rational.isZero()) return sum.terms[0];
  const Rational scale = denominatorOf(sum) * sum.terms[0].coefficient.sign();
  return {1 / scale, {sumOf(summandsOf(sum * scale, true))}};
}

Expression signedProduct(const RadicalTerm& term, const std::optional<Expression>& last) {
  if (last && term.factors.empty()) return signedProduct({term.coefficient, {*last}});
  if (!last && !term.factors.empty() && term.factors.back().is(kCos))
    if (const RadicalTerm radius = withoutLastFactor(term); !radius.factors.empty())
      return signedProduct(radius, term.factors.back());
  std::vector<Expression> factors;
  std::vector<Expression> divisors;
  const Integer top = abs(term.coefficient.numerator());
  if (top != 1) factors.push_back(number(top));
  if (!term.coefficient.isInteger()) divisors.push_back(number(term.coefficient.denominator()));
  for (const Expression& factor : term.factors) {
    const bool isQuotient = factor.is(Operation::kQuotient);
    if (isQuotient) divisors.push_back(factor[1]);
    if (!isQuotient || !isNumber(factor[0], 1)) factors.push_back(isQuotient ? factor[0] : factor);
  }
  if (!divisors.empty()) factors = {productOf(factors) / productOf(divisors)};
  if (last) factors.push_back(*last);
  return term.coefficient.sign() < 0 ? -productOf(factors) : productOf(factors);
}

Expression writeSum(const Sum& real, const Sum& imaginary) {
  if (real.terms.size() == 1 && imaginary.terms.size() == 1)
    if (const std::optional<Expression> polar = inPolarForm(real.terms[0], imaginary.terms[0]))
      return plus(writeSum(real.rational, imaginary.rational), *polar);
  std::vector<Expression> summands = bookSummandsOf(real, false);
  if (!imaginary.isPlainlyZero()) summands.push_back(signedProduct(asTerm(imaginary), imaginaryUnit()));
  return sumOf(summands);
}

}  // namespace racine::radicals
