// Steps that take the outermost operation off u in u = constant. Each gives nothing if it does not apply.
#include <utility>

#include "answer/answer.hpp"
#include "search/line/reasons.hpp"
#include "search/line/solver.hpp"

namespace racine::line {
namespace {

using enum Operation;
using exact::Sign;
using exact::signOf;

constexpr int kMaxTurns = 600;

Expression piTimes(const Rational& factor) { return Expression::number(factor) * Expression::make(kPi); }

/// The inverse of a function that is one to one, and the interval of the values it takes.
struct Inverse {
  Expression value;
  std::optional<Expression> least;
  std::optional<Expression> greatest;
  bool takesEnds = false;
};

std::optional<Inverse> inverseOf(Operation function, const Expression& c) {
  const Rational half(1, 2);
  switch (function) {
    case kNegate:
      return {{-c}};
    case kSqrt:
      return {{power(c, whole(2)), whole(0), {}, true}};
    case kCbrt:
      return {{power(c, whole(3))}};
    case kExp:
      return {{call(kLn, c), whole(0)}};
    case kLn:
      return {{call(kExp, c)}};
    case kLog10:
    case kLog2:
      return {{power(whole(function == kLog2 ? 2 : 10), c)}};
    case kAsin:
      return {{call(kSin, c), piTimes(-half), piTimes(half), true}};
    case kAcos:
      return {{call(kCos, c), whole(0), piTimes(1), true}};
    case kAtan:
      return {{call(kTan, c), piTimes(-half), piTimes(half)}};
    case kSinh:
      return {{call(kAsinh, c)}};
    case kTanh:
      return {{call(kAtanh, c), whole(-1), whole(1)}};
    case kAsinh:
      return {{call(kSinh, c)}};
    case kAcosh:
      return {{call(kCosh, c), whole(0), {}, true}};
    case kAtanh:
      return {{call(kTanh, c)}};
    case kCosh:
      return {{call(kAcosh, c), whole(1), {}, true}};
    case kAbs:
      return {{c, whole(0), {}, true}};
    default:
      return std::nullopt;
  }
}

std::optional<bool> isTaken(const Expression& c, const Inverse& inverse) {
  const Sign above = inverse.least ? signOf(c - *inverse.least) : Sign::kPositive;
  const Sign below = inverse.greatest ? signOf(*inverse.greatest - c) : Sign::kPositive;
  if (!isDecided(above) || !isDecided(below)) return std::nullopt;
  return std::min(toInt(above), toInt(below)) >= (inverse.takesEnds ? 0 : 1);
}

Set pointAt(const Expression& constant, const Stretch& stretch) {
  Set set;
  const Bounded<Ball> bounds = evaluateConstant(constant, Ball::kMinBits);
  if (!bounds.value.meets(stretch.hull())) return set;
  if (const std::optional<Point> point = Point::of(constant)) {
    set.addIfWithin(*point, stretch);
  } else {
    set.add(Gap{bounds.value,
                bounds.value.isBounded() ? reasons::unprovedCoincidence() : reasons::beyondPrecision()});
  }
  return set;
}

}  // namespace

Set Solver::solveBothSigns(const Expression& u, const Expression& constant, const Stretch& stretch) {
  Set set = solve(u, -constant, stretch);
  if (signOf(constant) != Sign::kZero) set.add(solve(u, constant, stretch));
  return set;
}

std::optional<Set> Solver::peel(const Expression& u, const Expression& c, int sign, const Stretch& stretch) {
  if (u.is(kUnknown)) return pointAt(c, stretch);
  if (u.is(kSum) || u.is(kProduct) || u.is(kQuotient)) return peelArithmetic(u, c, sign, stretch);
  if (u.is(kPower)) return peelPower(u, c, sign, stretch);
  if (isCircular(u)) return peelCircular(u, c, sign, stretch);
  const std::optional<Inverse> inverse = inverseOf(u.operation(), c);
  const std::optional<bool> taken = inverse ? isTaken(c, *inverse) : std::nullopt;
  if (!taken) return std::nullopt;
  if (!*taken) return Set();
  return u.is(kAbs) || u.is(kCosh) ? solveBothSigns(u[0], inverse->value, stretch)
                                   : solve(u[0], inverse->value, stretch);
}

std::optional<Set> Solver::peelArithmetic(const Expression& u, const Expression& c, int sign,
                                          const Stretch& stretch) {
  if (u.is(kQuotient)) {
    if (sign == 0) return zeros(u[0], stretch);
    if (u[1].isConstant()) return solve(u[0], c * u[1], stretch);
    return u[0].isConstant() ? std::optional(solve(u[1], u[0] / c, stretch)) : std::nullopt;
  }
  std::vector<Expression> fixed;
  std::vector<Expression> varying;
  for (const Expression& operand : u.operands()) (operand.isConstant() ? fixed : varying).push_back(operand);
  if (u.is(kSum))
    return fixed.empty() ? std::nullopt : std::optional(solve(sumOf(varying), c - sumOf(fixed), stretch));
  if (!fixed.empty()) {
    const Sign scale = signOf(productOf(fixed));
    if (!isDecided(scale)) return std::nullopt;
    if (scale == Sign::kZero) return sign == 0 ? Set::of(stretch) : Set();
    return solve(productOf(varying), c / productOf(fixed), stretch);
  }
  if (sign != 0) return std::nullopt;
  Set set;
  for (const Expression& factor : varying) set.add(zeros(factor, stretch));
  return set;
}

std::optional<Set> Solver::peelPower(const Expression& u, const Expression& c, int sign,
                                     const Stretch& stretch) {
  const Expression& base = u[0];
  const std::optional<Rational> exponent = rationalExponent(u);
  if (exponent && exponent->isZero()) return solve(whole(1), c, stretch);
  if (sign == 0) return zeros(base, stretch);
  const bool keepsSign = exponent && exponent->numerator().isOdd() && exponent->denominator().isOdd();
  if (sign < 0 && !keepsSign) return Set();
  if (exponent) {
    const Expression root = power(c, Expression::number(1 / *exponent));
    return exponent->numerator().isOdd() ? solve(base, root, stretch) : solveBothSigns(base, root, stretch);
  }
  const Expression divisor = base.isConstant() ? call(kLn, base) : u[1];
  const Sign divisorSign = divisor.isConstant() ? signOf(divisor) : Sign::kUnknown;
  if (divisorSign != Sign::kPositive && divisorSign != Sign::kNegative) return std::nullopt;
  if (base.isConstant()) return solve(u[1], call(kLn, c) / divisor, stretch);
  return solve(base, power(c, whole(1) / divisor), stretch);
}

std::optional<Set> Solver::peelCircular(const Expression& u, const Expression& c, int sign,
                                        const Stretch& stretch) {
  if (u.is(kSec) || u.is(kCsc)) {
    return sign == 0 ? Set() : solve(call(u.is(kSec) ? kCos : kSin, u[0]), whole(1) / c, stretch);
  }
  // The angle is one of these, plus a whole number of periods.
  std::vector<Expression> angles;
  int halfTurns = 1;
  if (u.is(kTan) || u.is(kCot)) {
    angles = {u.is(kTan) ? call(kAtan, c) : sign == 0 ? piTimes({1, 2}) : call(kAtan, whole(1) / c)};
  } else {
    const Sign room = signOf(whole(1) - whole(sign) * c);
    if (!isDecided(room)) return std::nullopt;
    if (room == Sign::kNegative) return Set();
    angles = {call(u.is(kSin) ? kAsin : kAcos, c)};
    if (sign != 0 && room == Sign::kPositive)
      angles.push_back(u.is(kSin) ? piTimes(1) - angles[0] : -angles[0]);
    halfTurns = sign == 0 ? 1 : 2;
  }
  const Ball range = boundsOn(u[0], stretch.hull()).value;
  Set set;
  for (const Expression& angle : angles) {
    const Ball turns =
        (range - evaluateConstant(angle, Ball::kMinBits).value) / (Ball::pi(range.bits()) * Ball(halfTurns));
    if (!turns.isBounded() || turns.width() > Dyadic{kMaxTurns}) return std::nullopt;
    const Expression neat = exact::simplify(angle);
    for (Integer k = turns.lower()->toInteger(Rounding::kUp); Dyadic{k} <= *turns.upper(); k += 1) {
      if (spare() <= 0) {
        set.add(Gap{stretch.hull(), budgetSpentReason()});
        return set;
      }
      set.add(solve(u[0], neat + piTimes(k * halfTurns), stretch));
      if (listener) listener(set.points);
    }
  }
  return set;
}

}  // namespace racine::line
