#include "search/line/periods.hpp"

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"

namespace racine::line {
namespace {

using enum Operation;

bool isZero(const Expression& drift) {
  return drift.isConstant() && exact::signOf(drift) == exact::Sign::kZero;
}

/// The s for which f - s x has a period, or nothing. Adds what each angle in f needs of that period.
std::optional<Expression> driftOf(const Expression& f, const std::string& x,
                                  std::vector<Expression>& periods) {
  charge(200);
  if (!dependsOn(f, x)) return Expression();
  if (f.is(kUnknown)) return number(1);
  std::vector<Expression> drifts;
  std::vector<std::size_t> varying;
  for (const Expression& operand : f.operands()) {
    const std::optional<Expression> drift = driftOf(operand, x, periods);
    if (!drift) return std::nullopt;
    const bool varies = dependsOn(operand, x);
    if (varies) varying.push_back(drifts.size());
    drifts.push_back(varies || f.is(kSum) ? *drift : operand);
  }
  if (allOf(varying, [&](std::size_t index) { return isNumber(drifts[index], 0); })) return Expression();
  const bool isScaling = varying.size() == 1 && (f.is(kProduct) || (f.is(kQuotient) && varying[0] == 0));
  if (f.is(kSum) || f.is(kNegate) || isScaling) return Expression::make(f.operation(), drifts);
  if (allOf(varying, [&](std::size_t index) { return isZero(drifts[index]); })) return Expression();
  if (isStep(f) && f.function()->onReals->staircase->repeats && drifts[0].isConstant()) {
    periods.push_back(number(1) / call(kAbs, drifts[0]));
    return drifts[0];
  }
  if (!isCircular(f) || !drifts[0].isConstant()) return std::nullopt;
  periods.push_back(f.function()->period.toExpression() / call(kAbs, drifts[0]));
  return Expression();
}

}  // namespace

bool isCircular(const Expression& call) {
  return call.is(kCall) && call.function()->hasRealPeriod() && !call.isConstant();
}

bool isStep(const Expression& call) {
  return call.is(kCall) && !call.isConstant() && call.function()->onReals &&
         call.function()->onReals->staircase;
}

std::optional<Expression> innermostStep(const Expression& f) {
  if (!contains(f, isStep)) return std::nullopt;
  return thoseOf(partsOf(f), isStep).front();
}

bool oscillates(const Expression& f) { return contains(f, isCircular); }

std::vector<Expression> circularCallsOf(const Expression& f) {
  std::vector<Expression> calls;
  rewrite(f, [&](const Expression& part) -> std::optional<Expression> {
    if (!isCircular(part)) return std::nullopt;
    if (!isIn(part, calls)) calls.push_back(part);
    return part;
  });
  return calls;
}

std::optional<Expression> commonPeriod(const std::vector<Expression>& functions, const std::string& unknown) {
  if (!anyOf(functions, oscillates) && !anyOf(functions, innermostStep)) return std::nullopt;
  std::vector<Expression> periods;
  for (const Expression& f : functions) {
    const std::optional<Expression> drift = driftOf(f, unknown, periods);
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
