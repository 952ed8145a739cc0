#include <utility>

#include "expression/shape.hpp"
#include "functions/table.hpp"
#include "rewrite/constants.hpp"
#include "rewrite/rules.hpp"

namespace racine::rules {
namespace {

using enum Operation;

Rewriting moved(const Expression& left, const Expression& right) {
  return {"move-constants", {{{{left, right}}}}};
}

/// For a term that is plainly never negative, a simpler expression with the same zeros.
std::optional<Expression> baseOfSquare(const Expression& term) {
  if (term.is(kAbs) || term.is(kSqrt)) return term[0];
  if (term.is(kNumber)) return term.value().sign() >= 0 ? std::optional(term) : std::nullopt;
  if (term.is(kPower)) {
    const auto exponent = rationalValue(term[1]);
    const bool isEven = exponent && exponent->sign() > 0 && !exponent->numerator().isOdd();
    return isEven ? std::optional(term[0]) : std::nullopt;
  }
  if (term.is(kQuotient)) return baseOfSquare(term[1]) ? baseOfSquare(term[0]) : std::nullopt;
  if (!term.is(kProduct)) return std::nullopt;
  std::vector<Expression> bases;
  for (const Expression& factor : term.operands()) {
    const auto base = baseOfSquare(factor);
    if (!base) return std::nullopt;
    bases.push_back(*base);
  }
  return productOf(std::move(bases));
}

}  // namespace

std::optional<Rewriting> moveConstants(const Equation& equation, bool complex) {
  const Expression &u = equation.left, &c = equation.right;
  if (u.is(kNegate)) return moved(u[0], negated(c));
  if (u.is(kQuotient)) {
    if (isNumber(c, 0)) return moved(u[0], c);
    if (u[1].isConstant()) return moved(u[0], c * u[1]);
    return u[0].isConstant() && c.isConstant() ? std::optional(moved(u[1], u[0] / c)) : std::nullopt;
  }
  if (!u.is(kSum) && !u.is(kProduct)) return std::nullopt;
  std::vector<Expression> fixed, varying;
  for (const Expression& operand : u.operands()) (operand.isConstant() ? fixed : varying).push_back(operand);
  if (fixed.empty()) return std::nullopt;
  if (u.is(kSum)) return moved(sumOf(varying), c - sumOf(fixed));
  const Truth vanishes = isZeroConstant(productOf(fixed), complex);
  if (vanishes == Truth::kUnknown) return std::nullopt;
  return vanishes == Truth::kTrue ? moved(c, {}) : moved(productOf(varying), c / productOf(fixed));
}

std::optional<Rewriting> zeroProduct(const Equation& equation, bool /*complex*/) {
  if (!equation.left.is(kProduct) || !isNumber(equation.right, 0)) return std::nullopt;
  Rewriting rewriting{"zero-product"};
  for (const Expression& factor : equation.left.operands())
    rewriting.cases.push_back({.equations = {{factor, {}}}, .power = 0});
  return rewriting;
}

std::optional<Rewriting> sumOfSquares(const Equation& equation, bool complex) {
  const std::vector<SignedTerm> terms = signedTerms(equation.difference());
  if (complex || terms.size() < 2) return std::nullopt;
  Case each{.power = 0};
  for (const auto& [term, sign] : terms) {
    const auto base = baseOfSquare(term);
    if (!base || sign != terms[0].sign) return std::nullopt;
    each.equations.push_back({*base, {}});
  }
  return Rewriting{"sum-of-squares", {std::move(each)}};
}

}  // namespace racine::rules
