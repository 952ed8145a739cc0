#include "expression/shape.hpp"

#include <algorithm>
#include <unordered_map>

#include "number/budget.hpp"

#include "expression/rational_function.hpp"
#include "number/budget.hpp"

namespace racine {
namespace {

void collect(const Expression& expression, int exponent, std::vector<TypedFactor>& factors) {
  charge(50);
  if (expression.isConstant() && !rationalValue(expression).value_or(0).isZero()) return;
  if (expression.is(Operation::kNegate) || expression.is(Operation::kQuotient)) {
    return collect(expression[0], exponent, factors);
  }
  if (expression.is(Operation::kProduct)) {
    for (const Expression& operand : expression.operands()) collect(operand, exponent, factors);
    return;
  }
  const auto count = expression.is(Operation::kPower) ? rationalValue(expression[1]) : std::nullopt;
  if (count && count->isInteger() && *count * exponent <= kMaxExpandedDegree) {
    if (count->sign() > 0) collect(expression[0], exponent * int(count->toDouble()), factors);
    return;
  }
  factors.push_back({expression, exponent});
}

void collect(const Expression& sum, int sign, std::vector<SignedTerm>& terms) {
  if (!sum.is(Operation::kSum) && !sum.is(Operation::kNegate)) return terms.push_back({sum, sign});
  for (const Expression& operand : sum.operands())
    collect(operand, sum.is(Operation::kNegate) ? -sign : sign, terms);
}

std::size_t sizeOf(const Expression& expression, std::unordered_map<const void*, std::size_t>& known) {
  if (expression.operands().empty()) return 1;
  if (const auto found = known.find(expression.identity()); found != known.end()) return found->second;
  charge(100);
  std::size_t size = 1;
  for (const Expression& operand : expression.operands())
    size = std::min<std::size_t>(size + sizeOf(operand, known), 1'000'000'000);
  return known[expression.identity()] = size;
}

}  // namespace

std::size_t writtenSize(const Expression& expression) {
  std::unordered_map<const void*, std::size_t> known;
  return sizeOf(expression, known);
}

std::vector<TypedFactor> typedFactors(const Expression& expression) {
  std::vector<TypedFactor> factors;
  collect(expression, 1, factors);
  return factors;
}

std::vector<SignedTerm> signedTerms(const Expression& expression) {
  std::vector<SignedTerm> terms;
  collect(expression, 1, terms);
  return terms;
}

}  // namespace racine
