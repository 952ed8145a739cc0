#include "functions/function.hpp"

#include <cmath>

namespace racine {

std::vector<Condition> RealRange::holding(const Expression& u) const {
  const auto end = [&](double place) {
    const Rational value = Dyadic::fromDouble(place).toRational();
    return isTimesPi ? piTimes(value) : number(value);
  };
  std::vector<Condition> conditions;
  if (std::isfinite(lower))
    conditions.push_back({u, isClosed ? Relation::kGreaterOrEqual : Relation::kGreater, end(lower)});
  if (std::isfinite(upper))
    conditions.push_back({u, isClosed ? Relation::kLessOrEqual : Relation::kLess, end(upper)});
  return conditions;
}

Expression HalfTurns::toExpression() const {
  return isImaginary ? times(piTimes(count), imaginaryUnit()) : piTimes(count);
}

// No text can hold this name.
Expression someShare() { return Expression::unknown("#"); }

Function::operator Head() const {
  std::uint32_t hash = names.order.value_or(0);
  for (const char letter : names.text) hash = 31 * hash + letter;
  return {this, hash};
}

Names namesOf(const Head& head) {
  if (head.function != nullptr) return head.function->names;
  RACINE_ASSERT(head == Operation::kMin || head == Operation::kMax);
  return head == Operation::kMin ? Names{"min", "\\min"} : Names{"max", "\\max"};
}

std::optional<Expression> definitionOf(const Expression& call, bool complex) {
  const Function* function = call.function();
  if (function == nullptr || (complex && !function->overComplex)) return std::nullopt;
  const Fact<Formula>& formula = complex ? function->overComplex->formula : function->definition;
  return formula ? std::optional((*formula)(call[0])) : std::nullopt;
}

Expression applied(const Function& function, const Expression& u) {
  const bool mayBeKnown = u.is(Operation::kNumber) && function.exactValues;
  const std::optional<Expression> value = mayBeKnown ? function.exactValues->at(u.value()) : std::nullopt;
  return value ? *value : call(function, u);
}

}  // namespace racine
