#include "search/line/function.hpp"

#include <algorithm>
#include <unordered_set>

#include "exact/definitions.hpp"
#include "exact/exact.hpp"
#include "number/budget.hpp"

namespace racine::line {
namespace {

using enum Operation;

void collectParts(const Expression& f, std::unordered_set<Expression, ExpressionHash>& seen,
                  std::vector<Expression>& parts) {
  charge(60);
  if (f.isConstant() || !seen.insert(f).second) return;
  for (const Expression& operand : f.operands()) collectParts(operand, seen, parts);
  parts.push_back(f);
}

void collectTerms(const Expression& f, bool isNegated, std::vector<Expression>& terms) {
  if (!f.is(kSum) && !f.is(kNegate)) return terms.push_back(isNegated ? -f : f);
  for (const Expression& operand : f.operands()) collectTerms(operand, isNegated != f.is(kNegate), terms);
}

void addPowerGuards(const Expression& power, std::vector<Requirement>& guards) {
  const Expression& base = power[0];
  if (const std::optional<Rational> exponent = rationalExponent(power)) {
    if (exponent->isInteger() && exponent->sign() >= 0) return;
    const Signs roots = exponent->denominator().isOdd() ? kAnySign : kNotNegative;
    guards.push_back({base, static_cast<Signs>(roots & (exponent->sign() < 0 ? kNotZero : kAnySign))});
    return;
  }
  guards.push_back({base, kNotNegative});
  guards.push_back({Expression::make(kMax, {base, power[1]}), signBit(1)});
}

std::optional<Requirement> guardOf(const Expression& part) {
  const Expression& u = part[0];
  switch (part.operation()) {
    case kQuotient:
      return {{part[1], kNotZero}};
    case kSqrt:
      return {{u, kNotNegative}};
    case kLn:
    case kLog10:
    case kLog2:
      return {{u, signBit(1)}};
    case kTan:
    case kSec:
      return {{call(kCos, u), kNotZero}};
    case kCot:
    case kCsc:
      return {{call(kSin, u), kNotZero}};
    case kAsin:
    case kAcos:
    case kAtanh:
      return {{(whole(1) - u) * (whole(1) + u), part.is(kAtanh) ? signBit(1) : kNotNegative}};
    case kAcosh:
      return {{u - whole(1), kNotNegative}};
    case kCbrt:
    case kAbs:
    case kSign:
      return {{u, kAnySign}};
    case kMin:
    case kMax:
      return {{u - part[1], kAnySign}};
    default:
      return std::nullopt;
  }
}

struct TreeQuotient {
  Expression above;
  Expression below = whole(1);
};

Expression times(const Expression& a, const Expression& b) {
  if (a == whole(1)) return b;
  return b == whole(1) ? a : a * b;
}

TreeQuotient together(const Expression& f) {
  constexpr int kDeepestFraction = 200;
  charge(200);
  if (f.isConstant() || f.is(kUnknown)) return {f};
  if (isCircular(f) && !f.is(kSin) && !f.is(kCos)) return together(*exact::definitionOf(f));
  const std::optional<Rational> exponent = f.is(kPower) ? rationalExponent(f) : std::nullopt;
  if (!exponent && !f.is(kNegate) && !f.is(kSum) && !f.is(kProduct) && !f.is(kQuotient)) return {f};
  TreeQuotient a = together(f[0]);
  if (f.is(kNegate)) return {-a.above, a.below};
  if (exponent) {
    if (!exponent->denominator().isOdd()) a = {f[0]};
    const Expression size = Expression::number(abs(*exponent));
    const TreeQuotient raised{power(a.above, size), a.below == whole(1) ? a.below : power(a.below, size)};
    return exponent->sign() < 0 ? TreeQuotient{raised.below, raised.above} : raised;
  }
  for (std::size_t index = 1; index < f.operands().size(); ++index) {
    if (a.above.depth() > kDeepestFraction) return {f};
    const TreeQuotient b = together(f[index]);
    if (f.is(kProduct)) a = {times(a.above, b.above), times(a.below, b.below)};
    if (f.is(kQuotient)) a = {times(a.above, b.below), times(a.below, b.above)};
    if (!f.is(kSum)) continue;
    a = a.below == b.below
            ? TreeQuotient{a.above + b.above, a.below}
            : TreeQuotient{times(a.above, b.below) + times(b.above, a.below), times(a.below, b.below)};
  }
  return a;
}

bool isZero(const Expression& constant) { return exact::signOf(constant) == exact::Sign::kZero; }

/// The s for which f - s x has a period, or nothing. Adds what each angle in f needs of that period.
std::optional<Expression> driftOf(const Expression& f, std::vector<Expression>& periods) {
  charge(200);
  if (f.isConstant()) return Expression();
  if (f.is(kUnknown)) return whole(1);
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
    periods.push_back(whole(f.is(kTan) || f.is(kCot) ? 1 : 2) * Expression::make(kPi) /
                      call(kAbs, drifts[index]));
  }
  return Expression();
}

}  // namespace

Expression variable() { return Expression::unknown(kVariable); }
Expression whole(int value) { return Expression::number(value); }
Tape tapeOf(const Expression& f) { return {{f}, {kVariable}}; }
Expression valueAt(const Expression& f, const Expression& x) { return substitute(f, kVariable, x); }

Bounded<Ball> boundsOn(const Expression& f, const Ball& box) {
  return Evaluator<Ball>(tapeOf(f), box.bits()).evaluate(box);
}

bool isNeverZero(const Expression& f, const Ball& box) {
  constexpr std::size_t kMaxTerms = 8;
  if (boundsOn(f, box).neverZero) return true;
  std::vector<Expression> terms;
  collectTerms(f, false, terms);
  if (terms.size() > kMaxTerms) return false;
  for (std::size_t index = 0; index < terms.size() && terms.size() > 1; ++index) {
    const Bounded<Ball> term = boundsOn(terms[index], box);
    if (!term.neverZero) continue;
    std::vector<Expression> others = terms;
    others.erase(others.begin() + index);
    const Ball rest = boundsOn(sumOf(others), box).value;
    if (std::min(term.value.lowerSign(), rest.lowerSign()) >= 0 ||
        std::max(term.value.upperSign(), rest.upperSign()) <= 0)
      return true;
  }
  return false;
}

Problem inStandardForm(const Problem& problem) {
  Problem standard = mapped(
      problem, [&](const Expression& side) { return substitute(side, problem.unknowns[0], variable()); });
  standard.unknowns = {kVariable};
  return standard;
}

bool isCircular(const Expression& call) {
  return call.operation() >= kSin && call.operation() <= kCsc && !call.isConstant();
}

bool oscillates(const Expression& f) { return contains(f, isCircular); }

std::optional<Rational> rationalExponent(const Expression& power) {
  return power[1].isConstant() ? rationalValue(power[1]) : std::nullopt;
}

std::vector<Expression> varyingParts(const Expression& f) {
  std::unordered_set<Expression, ExpressionHash> seen;
  std::vector<Expression> parts;
  collectParts(f, seen, parts);
  return parts;
}

Requirement requirementOf(const Condition& condition) {
  Signs allowed = 0;
  for (const int sign : {-1, 0, 1}) allowed |= holds(condition.relation, sign) ? signBit(sign) : 0;
  return {condition.difference(), allowed};
}

std::vector<Requirement> guardsOf(const Expression& f) {
  std::vector<Requirement> guards;
  for (const Expression& part : varyingParts(f)) {
    if (part.is(kPower)) addPowerGuards(part, guards);
    if (part.is(kUnknown)) continue;
    if (const std::optional<Requirement> guard = guardOf(part)) guards.push_back(*guard);
  }
  return guards;
}

Expression withoutPoles(const Expression& f) { return together(f).above; }

std::optional<Expression> commonPeriod(const std::vector<Expression>& functions) {
  if (std::none_of(functions.begin(), functions.end(), oscillates)) return std::nullopt;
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
  return exact::simplify(Expression::number(multiple) * periods[0]);
}

}  // namespace racine::line
