#include "rewrite/constants.hpp"

#include "exact/exact.hpp"
#include "functions/table.hpp"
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

bool mayBeOddRootOfNegative(const Expression& base, const Expression& exponent) {
  if (const auto ratio = rationalValue(exponent); ratio && ratio->isInteger()) return false;
  const auto parts = exact::complexParts(base);
  if (!parts) return true;
  const exact::Sign across = exact::signOf(parts->real), up = exact::signOf(parts->imaginary);
  return across != exact::Sign::kPositive && up != exact::Sign::kPositive && up != exact::Sign::kNegative;
}

}  // namespace

Expression replaceParts(const Expression& expression, bool complex, const Replacement& replacement) {
  using enum Operation;
  return rewrite(expression, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    if (auto replaced = replacement(part)) return replaced;
    if (!complex || !(part.is(kCbrt) || part.is(kPower))) return std::nullopt;
    const Expression base = replaceParts(part[0], true, replacement);
    const Expression exponent = part.is(kCbrt) ? fraction({1, 3}) : replaceParts(part[1], true, replacement);
    if (base.isConstant() && exponent.isConstant() && mayBeOddRootOfNegative(base, exponent)) {
      const auto ratio = rationalValue(exponent);
      return power(call(kSqrt, base), ratio ? fraction(*ratio * 2) : number(2) * exponent);
    }
    return part.is(kCbrt) ? call(kCbrt, base) : power(base, exponent);
  });
}

Expression replacePart(const Expression& expression, bool complex, const Expression& part,
                       const Expression& value) {
  return replaceParts(expression, complex, [&](const Expression& inner) {
    return inner == part ? std::optional(value) : std::nullopt;
  });
}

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
