#include "search/line/periods.hpp"

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"

namespace racine::line {
namespace {

using enum Operation;

bool isZero(const Expression& constant) { return exact::signOf(constant) == exact::Sign::kZero; }

/// The s for which f - s x has a period, or nothing. Adds what each angle in f needs of that period.
std::optional<Expression> driftOf(const Expression& f, std::vector<Expression>& periods) {
  charge(200);
  if (f.isConstant()) return Expression();
  if (f.is(kUnknown)) return number(1);
  std::vector<Expression> drifts;
  std::size_t varying = 0;
  for (const Expression& operand : f.operands()) {
    const std::optional<Expression> drift = driftOf(operand, periods);
    if (!drift) return std::nullopt;
    varying += operand.isConstant() ? 0 : 1;
    drifts.push_back(operand.isConstant() && !f.is(kSum) ? operand : *drift);
  }
  const bool isScaling = varying == 1 && (f.is(kProduct) || (f.is(kQuotient) && f[1].isConstant()));
  if (f.is(kSum) || f.is(kNegate) || isScaling) return Expression::make(f.operation(), drifts);
  for (std::size_t index = 0; index < drifts.size(); ++index) {
    if (f[index].isConstant() || isZero(drifts[index])) continue;
    if (!isCircular(f)) return std::nullopt;
    periods.push_back(f.function()->period.toExpression() / call(kAbs, drifts[index]));
  }
  return Expression();
}

}  // namespace

bool isCircular(const Expression& call) {
  return call.is(kCall) && call.function()->hasRealPeriod() && !call.isConstant();
}

bool oscillates(const Expression& f) { return contains(f, isCircular); }

std::optional<Expression> commonPeriod(const std::vector<Expression>& functions) {
  if (!anyOf(functions, oscillates)) return std::nullopt;
  std::vector<Expression> periods;
  for (const Expression& f : functions) {
    const std::optional<Expression> drift = driftOf(f, periods);
    if (!drift || !isZero(*drift)) return std::nullopt;
  }
  if (periods.empty() || exact::signOf(periods[0]) != exact::Sign::kPositive) return std::nullopt;
  Integer multiple = 1;
  for (const Expression& period : periods) {
    const std::optional<Rational> share = exact::asRational(period / periods[0]);
    if (!share) return std::nullopt;
    multiple = lcm(multiple, share->numerator());
  }
  return exact::simplify(number(multiple) * periods[0]);
}

}  // namespace racine::line
