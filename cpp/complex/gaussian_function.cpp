#include <algorithm>

#include "complex/complex_expansion.hpp"
#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "expression/rational_function.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

bool mayBeComplex(const Expression& expression) {
  return contains(expression, [](const Expression& part) {
    return part.is(Operation::kImaginaryUnit) || part.is(kSqrt);
  });
}

int degreeOf(const GaussianQuotient& a) { return std::max(degreeOf(a.numerator), degreeOf(a.denominator)); }

bool isWholeNumber(const GaussianPolynomial& f) { return isReal(f) && degreeOf(f) == 0; }

GaussianQuotient operator*(const GaussianQuotient& a, const GaussianQuotient& b) {
  return {a.numerator * b.numerator, a.denominator * b.denominator};
}

GaussianQuotient operator+(const GaussianQuotient& a, const GaussianQuotient& b) {
  if (a.denominator == b.denominator) return {a.numerator + b.numerator, a.denominator};
  GaussianPolynomial forA = b.denominator;
  GaussianPolynomial forB = a.denominator;
  if (isWholeNumber(forA) && isWholeNumber(forB)) {
    const Rational ratio(forA.real[0], forB.real[0]);
    forA = {Polynomial::monomial(ratio.numerator(), 0)};
    forB = {Polynomial::monomial(ratio.denominator(), 0)};
  }
  return {a.numerator * forA + b.numerator * forB, a.denominator * forA};
}

bool isPowerAffordable(const GaussianPolynomial& f, double exponent) {
  const double degree = degreeOf(f) * exponent;
  const double bits = double(std::max(f.real.height(), f.imaginary.height()) + 1) * exponent;
  return degree <= kMaxExpandedDegree && (degree + 1) * bits <= kMaxExpandedBits;
}

/// Of a rational square or its opposite.
std::optional<GaussianQuotient> squareRoot(const Expression& radicand) {
  const auto value = rationalValue(radicand);
  const auto size = value ? exactRoot(abs(*value), 2) : std::nullopt;
  if (!size) return std::nullopt;
  GaussianQuotient root{{Polynomial({size->numerator()})}, {Polynomial({size->denominator()})}};
  if (value->sign() < 0) std::swap(root.numerator.real, root.numerator.imaginary);
  return root;
}

struct GaussianExpander {
  const std::string& unknown;
  std::vector<GaussianPolynomial>& divisors;

  void exclude(const GaussianPolynomial& divisor) {
    if (degreeOf(divisor) != 0 && !isIn(divisor, divisors)) divisors.push_back(divisor);
  }

  std::optional<GaussianQuotient> expand(const Expression& expression) {
    if (!mayBeComplex(expression)) return expandReal(expression);
    using enum Operation;
    if (expression.is(kImaginaryUnit)) return GaussianQuotient{{{}, Polynomial::monomial(1, 0)}};
    if (expression.is(kSum) || expression.is(kProduct)) return combine(expression);
    if (expression.is(kNegate)) return expand(number(-1) * expression[0]);
    if (expression.is(kQuotient)) return expand(expression[0] * power(expression[1], number(-1)));
    if (expression.is(kPower)) return raised(expression[0], expression[1]);
    return expression.is(kSqrt) ? squareRoot(expression[0]) : std::nullopt;
  }

  std::optional<GaussianQuotient> expandReal(const Expression& expression) {
    auto function = toRationalFunction(expression, unknown);
    if (!function) return std::nullopt;
    exclude({std::move(function->excluded)});
    return GaussianQuotient{{std::move(function->numerator)}, {std::move(function->denominator)}};
  }

  std::optional<GaussianQuotient> combine(const Expression& sumOrProduct) {
    const bool isSum = sumOrProduct.is(Operation::kSum);
    std::vector<Expression> real;
    std::vector<Expression> others;
    for (const Expression& operand : sumOrProduct.operands()) {
      (mayBeComplex(operand) ? others : real).push_back(operand);
    }
    auto result = expandReal(isSum ? sumOf(real) : productOf(real));
    for (std::size_t k = 0; k < others.size() && result; ++k) {
      const auto next = expand(others[k]);
      if (!next) return std::nullopt;
      result = isSum ? *result + *next : *result * *next;
      if (degreeOf(*result) > kMaxExpandedDegree) return std::nullopt;
    }
    return result;
  }

  std::optional<GaussianQuotient> raised(const Expression& base, const Expression& exponent) {
    const auto value = rationalValue(exponent);
    if (!value || !value->isInteger() || abs(*value) > kMaxExpandedDegree) return std::nullopt;
    const int count = int(abs(*value).toDouble());
    auto result = expand(base);
    if (!result) return std::nullopt;
    if (value->sign() < 0) result = inverse(*result);
    if (count == 1) return result;
    if (!isPowerAffordable(result->numerator, count) || !isPowerAffordable(result->denominator, count)) {
      return std::nullopt;
    }
    return GaussianQuotient{pow(result->numerator, count), pow(result->denominator, count)};
  }

  GaussianQuotient inverse(const GaussianQuotient& value) {
    exclude(value.numerator);
    if (isZero(value.numerator)) return {};
    if (degreeOf(value.numerator) > 0 || isReal(value.numerator)) return {value.denominator, value.numerator};
    return {value.denominator * conjugate(value.numerator), {norm(value.numerator)}};
  }
};

}  // namespace

std::optional<GaussianQuotient> toGaussianQuotient(const Expression& expression, const std::string& unknown,
                                                   std::vector<GaussianPolynomial>& divisors) {
  return GaussianExpander{unknown, divisors}.expand(expression);
}

}  // namespace racine
