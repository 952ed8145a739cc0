// Let the angles of f be multiples of one that grows without bound as x nears a limit. That angle passes each
// phase once in every turn, and at one phase f no longer oscillates, so its expansion gives its sign. Two
// phases of opposite sign then put a zero in every turn, by the intermediate value theorem.
#include "search/line/endless_roots.hpp"

#include <algorithm>
#include <utility>
#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "rewrite/denominators.hpp"
#include "rewrite/multiples.hpp"
#include "search/line/growth.hpp"
#include "search/line/periods.hpp"
#include "search/line/solver.hpp"

namespace racine::line {
namespace {

/// The phases that are tried, in a turn: their sines have exact values.
constexpr int kPhases = 24;

class Phases {
 public:
  Phases(std::vector<Expression> calls, rules::Multiples angles, Limit approach)
      : calls_(std::move(calls)), angles_(std::move(angles)), approach_(std::move(approach)) {}

  bool showEndlessRoots(const Expression& f, const std::vector<Requirement>& conditions) const {
    const Expression cleared = rules::withoutPoles(f);
    const auto holdsOn = [&](const Requirement& requirement) { return holdsInTheEnd(requirement); };
    const auto isSettled = [&](const Requirement& condition) {
      return allOf(guardsOf(condition.subject), holdsOn) && holdsOn(condition);
    };
    const auto keepsZeros = [&](const Requirement& guard) {
      return holdsOn(guard) || failsOnlyBesideZeros(guard, cleared);
    };
    // ln |ln |x|| grows without bound at either kind of limit.
    const Expression slow = call(kLn, call(kAbs, call(kLn, call(kAbs, variable()))));
    if (!isSettled({call(kAbs, angles_.base) - slow, signBit(1)}) || !allOf(conditions, isSettled) ||
        !allOf(guardsOf(cleared), holdsOn) || !allOf(guardsOf(f), keepsZeros))
      return false;
    Signs seen = 0;
    for (int k = 0; k < kPhases && seen != kNotZero; ++k) {
      const Expression value = exact::simplify(at(cleared, piTimes({2 * k, kPhases})));
      if (value == Expression()) return true;
      if (const std::optional<int> sign = lastSign(value, approach_)) seen |= signBit(*sign);
    }
    return seen == kNotZero;
  }

 private:
  /// The function where the angle is that phase, give or take whole turns.
  Expression at(const Expression& g, const Expression& phase) const {
    return rewrite(g, [&](const Expression& part) -> std::optional<Expression> {
      if (!isCircular(part)) return std::nullopt;
      const auto hasItsAngle = [&](const Expression& other) { return other[0] == part[0]; };
      const auto index = std::find_if(calls_.begin(), calls_.end(), hasItsAngle) - calls_.begin();
      const rules::Multiple& angle = angles_.each.at(index);
      return call(part.head(), number(angle.count) * phase + angle.offset);
    });
  }

  /// A sign other than zero also keeps a subject off its corners and jumps.
  bool holdsInTheEnd(const Requirement& requirement) const {
    const std::optional<int> sign = lastSign(requirement.subject, approach_);
    return sign && (requirement.allowed & signBit(*sign)) != 0;
  }

  /// Whether the guard only forbids some phases, at which the function is not zero in the end.
  bool failsOnlyBesideZeros(const Requirement& guard, const Expression& cleared) const {
    if (guard.allowed != kNotZero || !at(guard.subject, {}).isConstant()) return false;
    const Stretch overOneTurn{Point::of(Rational(-1)), Point::of(Rational(7))};
    const Set poles = Solver(shareOf(shares::kMinorStep)).zeros(at(guard.subject, variable()), overOneTurn);
    return poles.stretches.empty() && poles.gaps.empty() && allOf(poles.points, [&](const Point& pole) {
             return pole.exact() && lastSign(at(cleared, *pole.exact()), approach_);
           });
  }

  std::vector<Expression> calls_;
  rules::Multiples angles_;
  Limit approach_;
};

}  // namespace

bool hasEndlessRoots(const Expression& f, const std::vector<Requirement>& conditions) {
  const std::vector<Expression> calls = circularCallsOf(f);
  const auto arguments = listOf(calls, [](const Expression& part) { return part[0]; });
  if (calls.empty() || anyOf(arguments, oscillates)) return false;
  const std::optional<rules::Multiples> angles = rules::asMultiples(arguments, false);
  const std::vector<Limit> limits{
      {std::nullopt, 1}, {std::nullopt, -1}, {Expression(), 1}, {Expression(), -1}};
  return angles && anyOf(limits, [&](const Limit& approach) {
           return Phases(calls, *angles, approach).showEndlessRoots(f, conditions);
         });
}

}  // namespace racine::line
