#include "solve/last_check.hpp"

#include <algorithm>
#include <utility>

#include "functions/domain.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"
#include "rewrite/complex_parts.hpp"
#include "rewrite/constants.hpp"
#include "systems/evaluate.hpp"
#include "tape/evaluator.hpp"

namespace racine {
namespace {

using enum Operation;

/// What exact evaluation may spend on all the points at which bounds cannot show that the text is defined.
constexpr Work kExactWork = 200 * kMillisecondOfWork;

/// One equation or condition, or several, on real numbers.
class Bounds {
 public:
  explicit Bounds(Problem real)
      : real_(std::move(real)), evaluator_(Tape(differencesOf(real_), real_.unknowns)) {}

  /// False if it fails throughout the box; else true if it is defined throughout, and never zero where zero
  /// is not allowed.
  Truth on(const std::vector<Interval>& box) {
    evaluator_.evaluate(box);
    Truth truth = Truth::kTrue;
    for (std::size_t index = 0; index < real_.equations.size() + real_.conditions.size(); ++index) {
      const Bounded<Interval> bound = evaluator_.output(index);
      const auto allows = [&](int sign) {
        return index < real_.equations.size()
                   ? sign == 0
                   : holds(real_.conditions[index - real_.equations.size()].relation, sign);
      };
      const bool isPossible = (allows(0) && !bound.neverZero) || (allows(-1) && bound.value.lower < 0) ||
                              (allows(1) && bound.value.upper > 0);
      if (bound.regularity == Regularity::kUndefined || !isPossible) return Truth::kFalse;
      if (bound.regularity == Regularity::kUnknown || !(allows(0) || bound.neverZero))
        truth = Truth::kUnknown;
    }
    return truth;
  }

 private:
  Problem real_;
  Evaluator<Interval> evaluator_;
};

std::vector<Interval> boxOf(const Solution& solution, bool complex) {
  std::vector<Interval> box;
  for (std::size_t k = 0; k < solution.box.size(); ++k) {
    box.push_back(Ball(solution.box[k].real, Ball::kMinBits).interval());
    if (complex)
      box.push_back(solution.values[k].isReal ? Interval(0)
                                              : Ball(solution.box[k].imaginary, Ball::kMinBits).interval());
  }
  return box;
}

/// The parts of a complex power have no value where its base is zero, though the power may have. So they
/// speak of the text only on a box where these conditions are proved.
Problem withNoBaseZero(const Problem& typed) {
  Problem bases{typed.unknowns, {}, {}, true};
  for (const Expression& part : partsOf(sumOf(differencesOf(typed)))) {
    const std::optional<Rational> exponent = part.is(kPower) ? rationalValue(part[1]) : std::nullopt;
    if (part.is(kCbrt) || (part.is(kPower) && !(exponent && exponent->isInteger())))
      bases.conditions.push_back({part[0], Relation::kNotEqual, {}});
  }
  return bases;
}

bool isUndefinedAt(const Solution& solution, const Problem& typed) {
  std::vector<Condition> domain;
  for (const Expression& part : partsOf(sumOf(differencesOf(typed)), true)) {
    // Under an exponent that may be rational in disguise, a power may be defined beyond its proved domain.
    if (part.is(kPower) && part[1].isConstant() && !rationalValue(part[1]) &&
        (typed.complex || !isPlainlyIrrational(part[1])))
      continue;
    for (const Condition& condition : domainOf(part, typed.complex)) domain.push_back(condition);
  }
  systems::Piece point;
  for (std::size_t k = 0; k < solution.values.size(); ++k)
    if (const auto value = systems::exactValueOf(solution.values[k]))
      point.assignments.push_back({typed.unknowns[k], *value});
  return std::any_of(domain.begin(), domain.end(), [&](const Condition& condition) {
    const Condition there{point.resolve(condition.left, typed.complex), condition.relation,
                          point.resolve(condition.right, typed.complex)};
    return there.difference().isConstant() && allHold({there}, typed.complex) == Truth::kFalse;
  });
}

/// What bounds show of each solution.
std::vector<Truth> byBounds(const Problem& typed, const std::vector<Solution>& solutions) {
  std::vector<Truth> truths(solutions.size(), Truth::kUnknown);
  const auto real = typed.complex ? rules::inParts(typed, rules::Cuts::kCrossed) : typed;
  const auto bases = typed.complex ? rules::inParts(withNoBaseZero(typed), rules::Cuts::kCrossed)
                                   : Problem{typed.unknowns, {{}}};
  if (!real || !bases) return truths;
  Bounds text(*real), offZero(*bases);
  for (std::size_t index = 0; index < solutions.size(); ++index) {
    const std::vector<Interval> box = boxOf(solutions[index], typed.complex);
    if (offZero.on(box) == Truth::kTrue) truths[index] = text.on(box);
  }
  return truths;
}

}  // namespace

Answer checkedAgainst(const Problem& typed, Answer answer) {
  if (answer.solutions.empty()) return answer;
  std::vector<Truth> truths(answer.solutions.size(), Truth::kUnknown);
  attemptApart(INT64_MAX, [&] { truths = byBounds(typed, answer.solutions); });
  attemptApart(kExactWork, [&] {
    for (std::size_t index = 0; index < truths.size(); ++index)
      if (truths[index] == Truth::kUnknown && isUndefinedAt(answer.solutions[index], typed))
        truths[index] = Truth::kFalse;
  });
  for (std::size_t index = truths.size(); index-- > 0;) {
    if (truths[index] != Truth::kFalse) continue;
    answer.undecided.push_back(
        asUndecided(answer.solutions[index], typed.unknowns,
                    message("failed-check",
                            "A point was found here, but it failed the last check against the text as typed. "
                            "That is a fault in Racine, so nothing is claimed of this box.")));
    answer.solutions.erase(answer.solutions.begin() + std::ptrdiff_t(index));
  }
  return answer;
}

}  // namespace racine
