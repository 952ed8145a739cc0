#include "algebra/ring.hpp"

#include <utility>

#include "algebra/common_factors.hpp"
#include "expression/build.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"
#include "number/budget.hpp"
#include "rewrite/constants.hpp"

namespace racine::algebra {
namespace {

constexpr Work kNodeWork = 600;

Fraction lowestTerms(Sparse numerator, Sparse denominator) {
  // Nowhere defined, so any value will do.
  if (numerator.isZero() || denominator.isZero()) return {};
  if (denominator == Sparse(1)) return {std::move(numerator)};
  const Rational scale(numerator.makePrimitive(), denominator.makePrimitive());
  if (const Sparse common = gcd(numerator, denominator); !common.isConstant()) {
    numerator = *exactQuotient(numerator, common);
    denominator = *exactQuotient(denominator, common);
  }
  return {numerator * Sparse(scale.numerator()), denominator * Sparse(scale.denominator())};
}

/// A whole number may be left as a common factor.
Fraction operator+(Fraction a, const Fraction& b) {
  if (a.denominator.isConstant() && b.denominator.isConstant()) {
    const Integer &first = a.denominator.leading().coefficient, &second = b.denominator.leading().coefficient;
    const Integer common = lcm(first, second);
    a.numerator.addMultiple(common / first, {{}, common / second}, b.numerator);
    return {std::move(a.numerator), Sparse(common)};
  }
  const Sparse common = gcd(a.denominator, b.denominator);
  const Sparse scale = *exactQuotient(b.denominator, common);
  return lowestTerms(a.numerator * scale + b.numerator * *exactQuotient(a.denominator, common),
                     a.denominator * scale);
}

Fraction operator*(const Fraction& a, const Fraction& b) {
  return lowestTerms(a.numerator * b.numerator, a.denominator * b.denominator);
}

Fraction inverse(const Fraction& a) { return lowestTerms(a.denominator, a.numerator); }

Fraction raised(const Fraction& a, int exponent) {
  if (exponent < 0) return raised(inverse(a), -exponent);
  return {pow(a.numerator, exponent), pow(a.denominator, exponent)};
}

Fraction fractionOf(const Rational& value) {
  return {Sparse(value.numerator()), Sparse(value.denominator())};
}

}  // namespace

Polynomials Ring::withRelations(Polynomials polynomials) const {
  for (const auto& [variable, index, radicand] : radicals_)
    polynomials.push_back(pow(Sparse::variable(variable), index) * radicand.denominator - radicand.numerator);
  return polynomials;
}

Ring::Ring(const std::vector<std::string>& unknowns, bool complex)
    : unknownCount_(unknowns.size()), complex_(complex) {
  for (const std::string& name : unknowns) {
    if (size() == kMaxVariables - 1) abandon();
    unknownsOf_.push_back(only(size()));
    variables_.push_back(Expression::unknown(name));
  }
}

Fraction Ring::expand(const Expression& expression) {
  using enum Operation;
  charge(kNodeWork);
  switch (expression.operation()) {
    case kNumber:
      return fractionOf(expression.value());
    case kUnknown:
      for (int v = 0; v < size(); ++v)
        if (v < unknownCount_ ? variables_[v].name() == expression.name() : nameOf(v) == expression.name())
          return {Sparse::variable(v)};
      break;
    case kSum:
    case kProduct: {
      Fraction total = expand(expression[0]);
      for (std::size_t k = 1; k < expression.operands().size(); ++k)
        total =
            expression.is(kSum) ? std::move(total) + expand(expression[k]) : total * expand(expression[k]);
      return expression.is(kSum) ? lowestTerms(std::move(total.numerator), std::move(total.denominator))
                                 : total;
    }
    case kNegate: {
      Fraction operand = expand(expression[0]);
      return {Sparse() - operand.numerator, std::move(operand.denominator)};
    }
    case kQuotient: {
      const Fraction dividend = expand(expression[0]);
      return dividend * inverse(expand(expression[1]));
    }
    case kPower:
      return expandPower(expression);
    case kCall:
      if (expression.is(kSqrt) || expression.is(kCbrt))
        return root(expand(expression[0]), expression.is(kSqrt) ? 2 : 3, expression);
      if (expression.is(kAbs) && !complex_) return root(raised(expand(expression[0]), 2), 2, expression);
      break;
    case kImaginaryUnit:
      return root(fractionOf(-1), 2, expression);
    case kMin:
    case kMax: {
      if (complex_) break;
      const Expression gap = call(kAbs, expression[0] - expression[1]);
      return expand(expression[0] + expression[1] + (expression.is(kMax) ? gap : -gap)) * fractionOf({1, 2});
    }
    case kFactorial:
      if (const auto value = rationalValue(expression)) return fractionOf(*value);
      break;
    case kPi:
    case kE:
      break;
  }
  return atom(expression);
}

Fraction Ring::expandPower(const Expression& expression) {
  const Expression& base = expression[0];
  if (base.is(Operation::kE)) return atom(call(kExp, expression[1]));
  const auto exponent = rationalValue(expression[1]);
  if (!exponent || exponent->denominator() > kMaxRootIndex) return atom(expression);
  if (abs(exponent->numerator()) > kMaxDegree) {
    const auto value = rationalValue(expression);
    return value ? fractionOf(*value) : atom(expression);
  }
  const int count = *exponent->numerator().toInt64(), index = *exponent->denominator().toInt64();
  if (index == 1) return raised(expand(base), count);
  const Expression written = index == 2 ? call(kSqrt, base) : power(base, number({1, index}));
  return raised(root(expand(base), index, written), count);
}

Fraction Ring::atom(const Expression& expression) {
  for (int v = unknownCount_; v < size(); ++v)
    if (variables_[v] == expression) return {Sparse::variable(v)};
  // The last variable is kept for `saturate`.
  if (size() == kMaxVariables - 1) abandon();
  Variables unknowns = 0;
  for (int v = 0; v < unknownCount_; ++v)
    if (dependsOn(expression, variables_[v].name())) unknowns |= only(v);
  unknownsOf_.push_back(unknowns);
  variables_.push_back(expression);
  return {Sparse::variable(size() - 1)};
}

Fraction Ring::root(const Fraction& radicand, int index, const Expression& written) {
  // Other radicals may make the radicand zero, and the relation r^n = 0 would count every solution n times.
  if (radicand.numerator.isZero() || (written.isConstant() && !radicand.numerator.isConstant() &&
                                      isZeroConstant(written, complex_) == Truth::kTrue))
    return {};
  for (const Radical& known : radicals_) {
    // Over the complex numbers, an odd root of a constant follows a rule of its own.
    const bool alike = !complex_ || variables_[known.variable].isConstant() == written.isConstant();
    if (alike && known.index == index && known.radicand == radicand)
      return {Sparse::variable(known.variable)};
  }
  radicals_.push_back({size(), index, radicand});
  return atom(written);
}

Expression Ring::toExpression(const Sparse& f) const {
  std::vector<Expression> terms;
  for (const SparseTerm& term : f.terms()) {
    charge(kNodeWork * (1 + term.monomial.degree()));
    std::vector<Expression> factors;
    if (abs(term.coefficient) != 1) factors.push_back(number(abs(term.coefficient)));
    for (int v = 0; v < size(); ++v)
      if (const int k = term.monomial[v])
        factors.push_back(k == 1 ? variables_[v] : power(variables_[v], number(k)));
    const Expression product = productOf(std::move(factors));
    terms.push_back(term.coefficient.sign() < 0 ? -product : product);
  }
  return sumOf(std::move(terms));
}

Expression Ring::toExpression(const Fraction& f) const {
  const Fraction least = lowestTerms(f.numerator, f.denominator);
  const Expression numerator = toExpression(least.numerator);
  return least.denominator == Sparse(1) ? numerator : numerator / toExpression(least.denominator);
}

std::string Ring::nameOf(int variable) const {
  return variable < unknownCount_ ? variables_[variable].name() : "$" + std::to_string(variable);
}

Variables Ring::varying() const {
  Variables set = 0;
  for (int v = 0; v < size(); ++v)
    if (unknownsOf_[v] != 0) set |= only(v);
  return set;
}

Variables Ring::unknownsIn(Variables set) const {
  Variables unknowns = 0;
  for (int v = 0; v < size(); ++v)
    if (has(set, v)) unknowns |= unknownsOf_[v];
  return unknowns;
}

}  // namespace racine::algebra
