#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "expression/build.hpp"
#include "number/shares.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

Expression tidyConstant(const Expression& constant, bool complex) {
  if (const auto value = rationalValue(constant)) return fraction(*value);
  if (!complex) return exact::simplify(constant);
  const auto parts = exact::complexParts(constant);
  return parts ? exact::joined(*parts) : constant;
}

/// coefficient * unknown as a person writes it: 2*x, x/3, -(2*x/3).
Expression termOf(const Expression& coefficient, const Expression& unknown) {
  if (coefficient.is(Operation::kNegate)) return -termOf(coefficient[0], unknown);
  const auto ratio = rationalValue(coefficient);
  if (!ratio) return coefficient * unknown;
  const Rational& value = *ratio;
  if (value.sign() < 0) return -termOf(fraction(-value), unknown);
  const Expression above = value.numerator() == 1 ? unknown : number(value.numerator()) * unknown;
  return value.isInteger() ? above : above / number(value.denominator());
}

Expression sumWith(std::vector<Expression> terms, const Expression& constant, bool mustLead) {
  if (constant != Expression()) {
    const bool leads =
        !terms.empty() && ((terms[0].is(Operation::kNegate) && !constant.is(Operation::kNegate)) || mustLead);
    terms.insert(leads ? terms.begin() : terms.end(), constant);
  }
  return sumOf(std::move(terms));
}

Expression tidyAffine(const Expression& expression, bool complex) {
  const std::vector<std::string> unknowns = unknownsOf(expression);
  algebra::Ring ring(unknowns, complex);
  const algebra::Fraction whole = ring.expand(expression);
  const algebra::Variables varying = ring.varying();
  if (whole.denominator.degree(varying) > 0 || whole.numerator.degree(varying) > 1) return expression;
  const auto coefficient = [&](const algebra::Exponents& monomial) {
    return tidyConstant(
        ring.toExpression({coefficientOf(whole.numerator, monomial, varying), whole.denominator}), complex);
  };
  std::vector<Expression> terms;
  for (int v = 0; v < ring.size(); ++v)
    if (const Expression factor =
            algebra::has(varying, v) ? coefficient(algebra::Exponents::power(v, 1)) : Expression();
        factor != Expression())
      terms.push_back(termOf(factor, ring[v]));
  return sumWith(std::move(terms), coefficient({}), allOf(unknowns, isCounter));
}

}  // namespace

bool isAffine(const Expression& expression, const Problem& problem) {
  const std::vector<std::string> held = unknownsOf(expression);
  if (algebra::LinearReader(held).read(expression)) return true;
  algebra::Ring ring(thoseOf(held, [&](const std::string& name) { return isIn(name, problem.unknowns); }),
                     problem.complex);
  const algebra::Fraction expanded = ring.expand(expression);
  const algebra::Variables unknowns = algebra::firstVariables(ring.unknownCount());
  return ring.varying() == unknowns && expanded.numerator.degree(unknowns) <= 1 &&
         expanded.denominator.degree(unknowns) == 0;
}

Expression tidy(const algebra::LinearForm& form, const std::vector<Expression>& columns, bool complex) {
  std::vector<Expression> terms, constants;
  for (const auto& [column, coefficient] : form) {
    const Expression& part = columns[column];
    (part.isConstant() ? constants : terms)
        .push_back(isNumber(part, 1) ? fraction(coefficient) : termOf(number(coefficient), part));
  }
  return sumWith(std::move(terms), tidy(sumOf(std::move(constants)), complex), false);
}

Expression tidy(const Expression& expression, bool complex) {
  Expression result = expression;
  if (expression.operands().empty()) return result;
  attempt(std::min(shareOf(shares::kMinorStep), 16 * kMillisecondOfWork), [&] {
    result = expression.isConstant() ? tidyConstant(expression, complex) : tidyAffine(expression, complex);
  });
  return result;
}

}  // namespace racine::systems
