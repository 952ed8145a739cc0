#include "rewrite/constants.hpp"

#include "exact/exact.hpp"
#include "rewrite/complex_parts.hpp"

namespace racine {
namespace {

Truth hasSign(const Expression& real, const std::function<bool(int)>& isAllowed) {
  const exact::Sign sign =
      real.is(Operation::kNumber) ? exact::Sign(real.value().sign()) : exact::signOf(real);
  if (sign == exact::Sign::kUnknown) return Truth::kUnknown;
  return exact::isDecided(sign) && isAllowed(exact::toInt(sign)) ? Truth::kTrue : Truth::kFalse;
}

Truth truthOf(const Problem& constants) {
  const std::optional<Problem> real = constants.complex ? rules::inParts(constants) : constants;
  if (!real) return Truth::kUnknown;
  Truth all = Truth::kTrue;
  for (const Equation& equation : real->equations)
    if (all != Truth::kFalse)
      all = both(all, hasSign(equation.difference(), [](int sign) { return sign == 0; }));
  for (const Condition& condition : real->conditions)
    if (all != Truth::kFalse)
      all = both(all,
                 hasSign(condition.difference(), [&](int sign) { return holds(condition.relation, sign); }));
  return all;
}

}  // namespace

Truth isZeroConstant(const Expression& constant, bool complex) {
  return truthOf({{}, {{constant, {}}}, {}, complex});
}

Truth allHold(const std::vector<Condition>& conditions, bool complex) {
  // One at a time, since each may be what makes the next one defined.
  Truth all = Truth::kTrue;
  for (const Condition& condition : conditions)
    if (all != Truth::kFalse) all = both(all, truthOf({{}, {}, {condition}, complex}));
  return all;
}

}  // namespace racine
