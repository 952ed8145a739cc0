#include "rewrite/switches.hpp"

#include "functions/table.hpp"
#include "rewrite/complex_parts.hpp"

namespace racine::rules {

using enum Operation;

std::optional<Expression> Switch::valueAt(int sign) const {
  if (part.is(kCall)) return (*part.function()->pieces)(part[0], sign);
  if (!part.is(kPower)) return part[(sign <= 0) == part.is(kMin) ? 0 : 1];
  // A power of zero is zero wherever `domainOfPower` has it defined.
  if (sign <= 0) return sign == 0 ? std::optional(number(0)) : std::nullopt;
  return call(kExp, part[1] * call(kLn, part[0]));
}

std::vector<Formulation> Switch::formulations(bool complex) const {
  using enum Relation;
  const auto where = [&](Relation relation) {
    return Case{{},
                {part.is(kCall) || part.is(kPower) ? Condition{subject, relation, {}}
                                                   : Condition{part[0], relation, part[1]}}};
  };
  const Expression atZero = *valueAt(0), above = *valueAt(1);
  const std::optional<Expression> below = valueAt(-1);
  std::vector<Formulation> all;
  if (atZero != above && atZero != below) all.push_back({atZero, {{{subject, {}}}}});
  all.push_back({above, where(complex ? kNotEqual : atZero == above ? kGreaterOrEqual : kGreater)});
  if (below) all.push_back({*below, where(atZero != above && atZero == below ? kLessOrEqual : kLess)});
  return all;
}

std::optional<Switch> findSwitch(const Expression& expression, bool complex, RealPowers powers) {
  for (const Expression& part : partsOf(expression)) {
    if (!complex && (part.is(kMin) || part.is(kMax))) return Switch{part, part[0] - part[1]};
    if (!complex && part.is(kCall) && part.function()->pieces) return Switch{part, part[0]};
    if (!part.is(kPower) || part[0].isConstant()) continue;
    if (complex ? isReadThroughLogarithm(part) : powers == RealPowers::kSplit && !rationalValue(part[1]))
      return Switch{part, part[0]};
  }
  return std::nullopt;
}

}  // namespace racine::rules
