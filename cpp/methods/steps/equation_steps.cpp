// The record names each rule and its cases. What a rule met on the way, such as the part that it named, is
// asked of that rule's own functions, so that solving pays nothing for it.
#include <functional>
#include <utility>

#include "answer/family.hpp"
#include "data/ranges.hpp"
#include "expression/rational_function.hpp"
#include "expression/shape.hpp"
#include "functions/derivative.hpp"
#include "functions/domain.hpp"
#include "functions/table.hpp"
#include "methods/steps/step.hpp"
#include "number/shares.hpp"
#include "rewrite/normal_equation.hpp"
#include "rewrite/switches.hpp"
#include "search/line/line_problem.hpp"
#include "search/line/periods.hpp"
#include "search/line/solver.hpp"

namespace racine::methods::steps {
namespace {

using namespace line;
using enum Operation;

constexpr std::size_t kMaxIntervals = 4;
constexpr std::size_t kMaxValueSize = 24;
constexpr int kMaxTurnsTried = 12;
constexpr int kPastOneTurn = 7;

/// The values of the unknown that are `start`, give or take a whole multiple of `period`.
struct Turns {
  Expression start;
  Expression period;
};

Equation neatly(const Equation& equation) { return {neat(equation.left), neat(equation.right)}; }
Candidates none() { return std::vector<Point>(); }

/// The rules make numbers that would print as decimals.
void writeWithFractions(Record& record) {
  for (Equation& each : record.given.equations) each = {withFractions(each.left), withFractions(each.right)};
  for (Record& each : record.cases) writeWithFractions(each);
}

bool movesTerms(const Record& record) {
  const Expression& left = record.given.equations[0].left;
  return record.rule == "move-constants" && (left.is(kSum) || left.is(kNegate));
}

/// Whether the terms that were moved only come back, for a rule that takes the whole equation.
bool isDetour(const Record& record) {
  if (movesTerms(record)) return isDetour(record.cases.front());
  const Expression& left = record.given.equations[0].left;
  return left.is(kSum);
}

/// max(u, v) > 0, which is told in words.
bool isEitherPositive(const Condition& condition) {
  return condition.left.is(kMax) && condition.relation == Relation::kGreater && isNumber(condition.right, 0);
}

bool isPlainlyFalse(const Condition& condition) {
  if (!condition.difference().isConstant()) return false;
  const exact::Sign sign = exact::signOf(condition.difference());
  return exact::isDecided(sign) && !holds(condition.relation, exact::toInt(sign));
}

bool isTangent(const Expression& part) { return part.is(kTan); }

/// Whether a rule did more than move constants.
bool goesOn(const Record& record) {
  return record.rule == "move-constants" ? goesOn(record.cases.front()) : !record.rule.empty();
}

/// The conditions for the expressions to be defined, but for those that plainly always hold.
std::vector<Condition> domainOfAll(const std::vector<Expression>& all) {
  std::vector<Condition> conditions;
  for (const Expression& f : all) requireDefined(f, false, conditions);
  // The base or the exponent must be positive, which leaves no choice in x^x or 0^x.
  for (Condition& each : conditions) {
    if (!isEitherPositive(each)) continue;
    const Expression base = each.left[0], exponent = each.left[1];
    if (base == exponent || isPlainlyFalse({base, Relation::kGreater, {}})) each.left = exponent;
    if (isPlainlyFalse({exponent, Relation::kGreater, {}})) each.left = base;
  }
  return thoseOf(conditions, [](const Condition& condition) {
    const auto [subject, allowed] = requirementOf(condition);
    return subject.isConstant() ? isPlainlyFalse(condition)
                                : (boundsOn(subject, Ball::entire()).signs() & ~allowed) != 0;
  });
}

bool holdsAt(const Point& point, const Expression& subject, Signs allowed) {
  const exact::Sign sign = Probe(subject).signAt(point);
  if (sign == exact::Sign::kUnknown) throw exact::Unsettled();
  return exact::isDecided(sign) && (signBit(exact::toInt(sign)) & allowed) != 0;
}

const Condition* firstFailing(const std::vector<Condition>& conditions, const Point& point) {
  for (const Condition& each : conditions)
    if (!holdsAt(point, each.difference(), signsOf(each.relation))) return &each;
  return nullptr;
}

class EquationTeller {
 public:
  /// The reader has just seen `shown`.
  EquationTeller(Letter x, Equation shown, Steps& steps)
      : x_(std::move(x)), shown_(std::move(shown)), steps_(steps) {}

  Candidates tell(const Record& record) {
    const auto& [u, c] = record.given.equations[0];
    const std::string_view rule = record.rule;
    if (record.given.period) return tellTurns(record.given);
    if (u.is(kUnknown)) {
      const std::optional<Point> point = Point::of(c);
      return point ? Candidates({*point}) : std::nullopt;
    }
    const Expression f = exact::signOf(c) == exact::Sign::kZero ? u : u - exact::simplify(c);
    if (f.isConstant()) return tellConstant(f);
    if (rule.empty()) return tellEnd(f);
    if (rule == "move-constants") return tellMove(record);
    if (rule == "invert-power") return tellPower(record);
    if (rule == "invert-function") return tellInverse(record);
    if (rule == "inner-polynomial") return tellInnerPolynomial(record, f);
    if (rule == "square-radical") return tellSquaring(record, f);
    if (rule == "common-factor") return tellCommonFactor(record, f);
    if (rule == rules::Switch::kRule) return tellPieces(record, f);
    if (rule == "take-logarithms" && !record.cases.empty()) {
      const Expression& difference = record.cases.front().given.equations[0].left;
      show({rule}, neatly({difference[0], difference[1][0]}));
      return tell(record.cases.front());
    }
    if (rule == "name-repeated-part") {
      const rules::Composition named = *rules::nameRepeatedPart(f, {}, false);
      const Letter t = x_.other();
      add({"substitute",
           {t.symbol, x_(neat(named.inner))},
           {t(neatly(inStandardForm(named.outer).equations[0]))}});
      return follow({record.cases.empty() ? "never" : "substitute-values", {t.symbol}}, record);
    }
    if (rule == "sum-of-squares") {
      const Record& only = record.cases.front();
      add({rule, {}, listOf(only.given.equations, [&](const Equation& each) { return x_(neatly(each)); })});
      shown_ = neatly(only.given.equations[0]);
      return meeting(tell(only), {}, only.given.equations);
    }
    const auto isAbsolute = [](const Expression& part) { return part.is(kAbs); };
    if (rule == "gather-logarithms" && !record.cases.empty() && !contains(f, isAbsolute) &&
        contains(record.cases.front().given.equations[0].difference(), isAbsolute))
      add({"logarithm-of-even-power", {Writing("ln(u^2) = 2*ln(abs(u))", "\\ln(u^2) = 2 \\ln |u|")}});
    return follow({record.cases.empty() ? "never" : rule}, record);
  }

  /// Tries each candidate, and keeps those that pass.
  Candidates meeting(const Candidates& candidates, const std::vector<Condition>& conditions,
                     const std::vector<Equation>& equations = {}) {
    if (conditions.empty() && equations.empty()) return candidates;
    if (!candidates) {
      restrictTo(conditions, equations);
      return candidates;
    }
    std::vector<Point> kept;
    for (const Point& point : *candidates) {
      std::optional<Writing> failed;
      if (const Condition* condition = firstFailing(conditions, point)) {
        reject(point, *condition);
        continue;
      }
      for (const Equation& other : equations)
        if (!failed && !holdsAt(point, other.difference(), signBit(0))) failed = x_(neatly(other));
      if (!failed) kept.push_back(point);
      const std::vector<Writing> all =
          equations.empty() ? listOf(conditions, [&](const Condition& each) { return metAt(point, each); })
                            : listOf(listOf(equations, neatly), x_);
      add({failed ? "rejected" : "kept", {x_(point), failed.value_or(joined(all, {", ", ",\\ "}))}});
    }
    return kept;
  }

 private:
  void add(AlgebraStep step) { steps_.push_back(std::move(step)); }

  Writing metAt(const Point& point, Condition condition) const {
    if (isEitherPositive(condition))
      condition.left = Expression(condition.left[holdsAt(point, condition.left[0], signBit(1)) ? 0 : 1]);
    return x_(condition);
  }

  void reject(const Point& point, const Condition& failed) {
    isEitherPositive(failed) ? add({"rejected-neither", {x_(point), x_(failed.left[0]), x_(failed.left[1])}})
                             : add({"rejected", {x_(point), x_(failed)}});
  }

  /// For values that make no finite list.
  void restrictTo(const std::vector<Condition>& conditions, const std::vector<Equation>& equations) {
    const std::vector<Condition> plain = thoseOf(conditions, std::not_fn(isEitherPositive));
    std::vector<Writing> all = listOf(plain, x_);
    append(all, listOf(listOf(equations, neatly), x_));
    if (!all.empty()) add({"restrict", {joined(all, {", ", ",\\ "})}});
    for (const Condition& each : thoseOf(conditions, isEitherPositive))
      add({"restrict-either", {x_(each.left[0]), x_(each.left[1])}});
    const std::vector<Turns> families = std::exchange(families_, {});
    if (!equations.empty() || plain.size() < conditions.size()) return;
    for (const Turns& family : families) sift(family, conditions);
  }

  /// Where the conditions repeat after a few members of the family, those members decide for all.
  void sift(const Turns& family, const std::vector<Condition>& conditions) {
    const std::optional<Expression> period = commonPeriod(listOf(conditions, &Condition::difference));
    const std::optional<Rational> ratio = period ? exact::asRational(*period / family.period) : std::nullopt;
    if (!ratio || abs(ratio->numerator()) > kMaxTurnsTried) return;
    const Integer count = abs(ratio->numerator());
    std::vector<Turns> kept;
    try {
      for (Integer k = 0; k < count; k += 1) {
        const Expression start = workedOut(family.start + number(k) * family.period);
        const std::optional<Point> point = Point::of(start);
        if (!point) return;
        if (firstFailing(conditions, *point) == nullptr)
          kept.push_back({start, number(count) * family.period});
      }
    } catch (const exact::Unsettled&) {
      return;
    }
    const auto formula = [&](const Turns& each) {
      return Writing(x_.symbol) + " = " + turning(each.start, each.period);
    };
    if (Integer(kept.size()) == count) {
      families_.push_back(family);
      return add({"family-kept", {formula(family)}});
    }
    add({kept.empty() ? "family-rejected" : "family-thinned", {formula(family)}, listOf(kept, formula)});
    append(families_, kept);
  }

  /// Says so if the angles or their functions are no longer those that the reader has.
  void nameIdentities(const Expression& next) {
    const Expression before = neat(shown_.difference());
    const std::vector<Expression> calls = circularCallsOf(neat(next));
    if (allOf(circularCallsOf(before), [&](const Expression& each) { return isIn(each, calls); })) return;
    if (contains(before, isTangent) && !contains(next, isTangent)) add({"from-tangent"});
    add({"angle-identities", {Writing("cos(u)^2 + sin(u)^2 = 1", "\\cos^2 u + \\sin^2 u = 1")}});
  }

  /// Adds the step, unless it would leave the equation as the reader has it.
  void show(AlgebraStep step, const Equation& next) {
    if (step.gives.empty()) step.gives = {x_(next)};
    if (step.kind == "simplify") nameIdentities(next.difference());
    if ((step.kind == "simplify" || step.kind == "expand" || step.kind == "common-factor") &&
        !isNumber(exact::simplify(next.difference()), 0) &&
        isNumber(exact::simplify(shown_.difference() + next.difference()), 0))
      step.kind = step.kind == "common-factor" ? "common-factor-negated" : "expand-negated";
    if (step.gives[0].text != x_(shown_).text && step.gives[0].text != x_(neatly(shown_)).text)
      add(std::move(step));
    shown_ = next;
  }

  Writing titleOf(const Case& each) const {
    const Writing equation = x_(neatly(each.equations[0]));
    return each.period
               ? x_(neat(each.equations[0].left)) + " = " + turning(each.equations[0].right, *each.period)
               : equation;
  }

  /// The step leads to the only case, or else to a branch for each.
  Candidates follow(AlgebraStep step, const Record& record) {
    if (record.cases.size() == 1) {
      const Record& only = record.cases.front();
      if (step.gives.empty()) step.gives = {titleOf(only.given)};
      show(std::move(step), neatly(only.given.equations[0]));
      return tell(only);
    }
    Candidates all = none();
    for (const Record& each : record.cases) {
      if (each.given.equations[0].left.isConstant() &&
          exact::signOf(each.given.equations[0].difference()) != exact::Sign::kZero)
        continue;
      StepCase& branch = step.cases.emplace_back(StepCase{titleOf(each.given)});
      EquationTeller teller(x_, neatly(each.given.equations[0]), branch.steps);
      include(all, teller.tell(each));
      append(families_, teller.families_);
    }
    add(std::move(step));
    return all;
  }

  static void include(Candidates& all, const Candidates& more) {
    if (!more) all.reset();
    if (!all) return;
    for (const Point& point : *more)
      if (!anyOf(*all, [&](const Point& other) { return compare(point, other) == 0; })) all->push_back(point);
  }

  Candidates tellConstant(const Expression& f) {
    const exact::Sign sign = exact::signOf(f);
    add({sign == exact::Sign::kZero ? "always" : sign == exact::Sign::kUnknown ? "unwritten" : "never"});
    return sign == exact::Sign::kZero || sign == exact::Sign::kUnknown ? std::nullopt : none();
  }

  Candidates tellEnd(const Expression& f) {
    Candidates roots;
    if (tellPolynomial(f, shown_, x_, false, steps_, roots)) return roots;
    if (isNeverZero(f, Ball::entire())) {
      add({"never-zero", {x_(neat(shown_.difference()))}});
      return none();
    }
    // The solver may have dismissed this piece at a glance, where a reader would go on by cases.
    const bool hasCases = rules::findSwitch(f, false, rules::RealPowers::kSplit).has_value();
    const Stretch near{Point::of(Rational(-kPastOneTurn)), Point::of(Rational(kPastOneTurn))};
    Record again{{{{f, {}}}}};
    Solver(shareOf(shares::kGlance)).zeros(f, !hasCases && oscillates(f) ? near : Stretch(), &again);
    if (hasCases && goesOn(again)) return tell(again);
    // Algebra has not ended where a rule applies, though the solver chose bounds.
    add({goesOn(again) ? "bounds-instead" : "bounds", {x_(shown_)}});
    return std::nullopt;
  }

  Candidates tellMove(const Record& record) {
    const auto& [u, c] = record.given.equations[0];
    const Record& next = record.cases.front();
    if (movesTerms(record))
      return isDetour(record) || movesTerms(next) ? tell(next) : follow({"move"}, record);
    if (u.is(kProduct)) {
      const Expression factor = productOf(thoseOf(u.operands(), &Expression::isConstant));
      return follow({exact::signOf(factor) == exact::Sign::kZero ? "simplify" : "divide", {neat(factor)}},
                    record);
    }
    if (u[1].isConstant()) return follow({"multiply", {neat(u[1])}}, record);
    return follow({exact::signOf(c) == exact::Sign::kZero ? "zero-quotient" : "divisor"}, record);
  }

  Candidates tellPower(const Record& record) {
    const auto& [u, c] = record.given.equations[0];
    const std::optional<Rational> exponent = rationalValue(u[1]);
    if (record.cases.empty())
      return follow({exponent && exponent->isInteger() ? "even-power-negative" : "out-of-range",
                     {x_(neat(u)), neat(c)}},
                    record);
    if (exact::signOf(c) == exact::Sign::kZero) return follow({"zero-power"}, record);
    if (u[0].isConstant()) {
      const Equation& next = record.cases.front().given.equations[0];
      const Expression top = call(kLn, neat(c)), ratio = u[0].is(kE) ? top : top / call(kLn, u[0]);
      return follow({"exponent", {}, {chain({x_(neat(next.left)), ratio, neat(next.right)})}}, record);
    }
    if (exponent && exponent->isZero()) return follow({"simplify"}, record);
    if (exponent && exponent->isInteger() && *exponent > 1)
      return follow({record.cases.size() == 2 ? "even-root" : "odd-root"}, record);
    return follow({record.cases.size() == 2 ? "raise-either-sign" : "raise", {neat(number(1) / u[1])}},
                  record);
  }

  Candidates tellInverse(const Record& record) {
    const auto& [u, c] = record.given.equations[0];
    const Expression value = neat(c);
    if (record.cases.empty()) return follow({"out-of-range", {x_(neat(u)), value}}, record);
    const Case& first = record.cases.front().given;
    const Expression principal = u.function()->inverse->principal(value);
    const Writing worked = chain({principal, neat(principal)});
    if (first.period)
      return follow({record.cases.size() == 1 ? "one-turn"
                     : u.is(kSin)             ? "sine-turns"
                                              : "cosine-turns",
                     {worked, neat(*first.period), counter()}},
                    record);
    if (u.is(kAbs)) return follow({"absolute-value"}, record);
    if (record.cases.size() > 1) return follow({"invert-twice"}, record);
    const std::string_view kind = u.is(kSqrt)  ? "square"
                                  : u.is(kExp) ? "exponent"
                                  : u.is(kLn)  ? "exponential"
                                               : "invert";
    return follow({kind, {}, {x_(neat(u[0])) + " = " + worked}}, record);
  }

  Expression counter() const { return counterLetter(0, {x_.symbol.name()}); }
  Writing turning(const Expression& start, const Expression& period) const {
    return plus(neat(start), exact::simplify(period * counter()));
  }

  Candidates tellTurns(const Case& each) {
    const auto& [angle, start] = each.equations[0];
    const Expression slope = exact::simplify(derivative(angle, kVariable));
    const exact::Sign sign = slope.isConstant() ? exact::signOf(slope) : exact::Sign::kUnknown;
    if (!exact::isDecided(sign) || sign == exact::Sign::kZero || !domainOfAll({angle}).empty()) {
      add({"each-turn", {counter()}});
      return std::nullopt;
    }
    const Turns family{(start - valueAt(angle, {})) / slope, *each.period / slope};
    families_.push_back(family);
    if (angle != variable())
      add({"isolate", {x_.symbol}, {Writing(x_.symbol) + " = " + turning(family.start, family.period)}});
    return std::nullopt;
  }

  Candidates tellInnerPolynomial(const Record& record, const Expression& f) {
    std::optional<rules::InnerPolynomial> found;
    std::vector<Expression> coefficients;
    exact::attemptExactly([&] {
      rules::NormalEquation e(f);
      found = rules::innerPolynomialOf(e);
      if (found)
        coefficients =
            listOf(found->coefficients, [&](const exact::Form& each) { return e.forms.expressionOf(each); });
    });
    if (!found || coefficients.empty()) throw exact::Unsettled();
    const Expression inner = neat(found->inner);
    const bool isOwn = inner.is(kUnknown);
    if (isOwn && found->whole) return follow({"simplify"}, record);
    contains(inner, isTangent) && !contains(f, isTangent) ? add({"to-tangent"}) : nameIdentities(inner);
    if (coefficients.size() == 2) return follow({"collect", {x_(inner)}}, record);
    const Letter t = isOwn ? x_ : x_.other();
    std::vector<Expression> terms;
    for (int k = int(coefficients.size()) - 1; k >= 0; --k)
      if (!isNumber(coefficients[k], 0))
        terms.push_back(k == 0 ? coefficients[0]
                               : times(coefficients[k], k == 1 ? variable() : squared(variable())));
    const Equation outer{found->whole ? toExpression(primitivePart(*found->whole), kVariable) : sumOf(terms),
                         {}};
    isOwn ? show({"expand"}, outer) : add({"substitute", {t.symbol, x_(inner)}, {t(outer)}});
    if (Candidates values; !found->whole || !tellPolynomial(outer.left, outer, t, false, steps_, values))
      tellQuadratic(coefficients, t, false, steps_);
    return record.cases.empty() ? none()
                                : follow({isOwn ? "that-is" : "substitute-back", {x_.symbol}}, record);
  }

  Candidates tellCommonFactor(const Record& record, const Expression& f) {
    if (record.cases.size() == 1) return follow({"simplify"}, record);
    exact::attemptExactly([&] {
      rules::NormalEquation e(f);
      const exact::Term common{e.forms.partOf(e.form.commonFactor(), false), 1};
      const Expression& rest = record.cases.front().given.equations[0].left;
      const Expression product = times(neat(e.forms.expressionOf(exact::Form(common))), neat(rest));
      nameIdentities(product);
      show({"common-factor"}, {product, {}});
    });
    return follow({"zero-product"}, record);
  }

  /// The rule's condition is a b <= 0, for the equation a + b sqrt(u) = 0.
  Candidates tellSquaring(const Record& record, const Expression& f) {
    const Record& next = record.cases.front();
    const Condition& agree = next.given.conditions[0];
    const Equation before = shown_;
    Equation isolated = before;
    exact::attemptExactly([&] {
      rules::NormalEquation e(f);
      const Expression &a = agree.left[0], radical = e.forms.expressionOf(e.form) - a;
      const bool isNegative =
          agree.left[1].isConstant() && exact::signOf(agree.left[1]) == exact::Sign::kNegative;
      isolated = {exact::simplify(isNegative ? -radical : radical), exact::simplify(isNegative ? a : -a)};
    });
    if (before.left.is(kSqrt) && before.right.is(kSqrt)) isolated = before;
    show({"isolate-root"}, isolated);
    show({"square-both"}, {exact::simplify(squared(isolated.left)),
                           isolated.right.isConstant() ? neat(squared(isolated.right))
                           : isolated.right.is(kSum)   ? squared(isolated.right)
                                                       : exact::simplify(squared(isolated.right))});
    if (!toRationalFunction(next.given.equations[0].left, kVariable))
      show({"expand"}, neatly(next.given.equations[0]));
    Candidates candidates = tell(next);
    if (!candidates) add({"same-sign", {x_(isolated)}});
    families_.clear();
    if (!candidates || candidates->empty()) return candidates;
    add({"try-roots", {x_(before)}});
    const std::vector<Condition> domain = domainOfAll({before.difference()});
    std::vector<Point> kept;
    for (const Point& point : *candidates) {
      if (const Condition* failed = firstFailing(domain, point)) {
        reject(point, *failed);
        continue;
      }
      const bool holds = holdsAt(point, agree.left, signsOf(agree.relation));
      if (holds) kept.push_back(point);
      if (!point.exact() || writtenSize(*point.exact()) > kMaxValueSize) {
        add({holds ? "true-root" : "false-root", {x_(point)}});
        continue;
      }
      const Expression left = workedOut(valueAt(before.left, *point.exact())),
                       right = workedOut(valueAt(before.right, *point.exact()));
      holds ? add({"true-root-at", {x_(point), writtenSize(left) < writtenSize(right) ? left : right}})
            : add({"false-root-at", {x_(point), left, right}});
    }
    return kept;
  }

  Candidates tellPieces(const Record& record, const Expression& f) {
    const rules::Switch found = *rules::findSwitch(f, false, rules::RealPowers::kSplit);
    const auto isAtZero = [](const Record& each) { return each.given.conditions.empty(); };
    const auto isAbove = [](const Record& each) {
      return !each.given.conditions.empty() && each.given.conditions[0].relation == Relation::kGreater;
    };
    // These are continuous, so the formula for a positive subject also holds at zero.
    const bool joinsZero =
        (found.part.is(kAbs) || found.part.is(kMin) || found.part.is(kMax)) && anyOf(record.cases, isAbove);
    AlgebraStep step{"split-on-sign", {x_(neat(found.part)), x_(neat(found.subject))}};
    Candidates all = none();
    for (const Record& each : record.cases) {
      if (isAtZero(each) && joinsZero) continue;
      if (isAtZero(each)) {
        const Equation edge = neatly(each.given.equations[1]);
        StepCase& branch = step.cases.emplace_back(StepCase{x_(edge)});
        EquationTeller teller(x_, edge, branch.steps);
        include(all, teller.meeting(teller.tellEnd(edge.left), {}, {shown_}));
        continue;
      }
      Condition where = each.given.conditions[0];
      const Expression value = *found.valueAt(isAbove(each) ? 1 : -1);
      if (joinsZero && isAbove(each)) where.relation = Relation::kGreaterOrEqual;
      const auto inPiece = [&](const Expression& side) {
        return replaced(neat(side), neat(found.part), value);
      };
      Equation piece = neatly({inPiece(shown_.left), inPiece(shown_.right)});
      if (piece == neatly(shown_)) piece = neatly(each.given.equations[0]);
      StepCase& branch = step.cases.emplace_back(
          StepCase{x_(where), {{"piece", {x_(neatly({found.part, value}))}, {x_(piece)}}}});
      EquationTeller teller(x_, piece, branch.steps);
      include(all, teller.meeting(teller.tell(each), {where}));
      append(families_, teller.families_);
    }
    add(std::move(step));
    return all;
  }

  Letter x_;
  Equation shown_;
  std::vector<Turns> families_;  ///< those found so far, to be tried in the conditions
  Steps& steps_;
};

/// The domain as a few intervals, if it is that and they say more than its conditions.
std::vector<Writing> intervalsOf(const std::vector<Condition>& domain, const Letter& x) {
  const auto isPlain = [](const Condition& each) { return each.relation == Relation::kNotEqual; };
  if (allOf(domain, isPlain) || anyOf(listOf(domain, &Condition::difference), oscillates)) return {};
  Solver solver(shareOf(shares::kDetail));
  Set set = Set::of({});
  for (const Condition& condition : domain) set = solver.restrict(set, requirementOf(condition));
  const std::vector<Run> runs = takeRuns(set, std::nullopt);
  if (!set.isEmpty() || runs.size() > kMaxIntervals || anyOf(runs, &Run::isWholeLine)) return {};
  const auto end = [](const std::optional<Point>& point) {
    return point ? std::optional(written(solutionAt(*point), 0)) : std::nullopt;
  };
  return listOf(runs, [&](const Run& run) {
    return bounding(x.symbol, end(run.inside.lower), run.holdsLower, end(run.inside.upper), run.holdsUpper,
                    false);
  });
}

void tellDomain(const Equation& equation, const std::vector<Condition>& domain, const Letter& x,
                Steps& steps) {
  const bool hasLogarithm = contains(equation.difference(), [](const Expression& part) {
    return (part.is(kLn) || part.is(kLog2) || part.is(kLog10)) && !part.isConstant();
  });
  if (const auto plain = thoseOf(domain, std::not_fn(isEitherPositive)); !plain.empty())
    steps.push_back({hasLogarithm ? "domain-of-logarithm" : "domain", {}, listOf(plain, x)});
  for (const Condition& each : thoseOf(domain, isEitherPositive)) {
    const Expression &base = each.left[0], &exponent = each.left[1];
    const bool isOfPower = isIn(power(base, exponent), partsOf(equation.difference()));
    steps.push_back({isOfPower ? "domain-of-power" : "domain-either", {x(base), x(exponent)}});
  }
  const std::vector<Writing> intervals = intervalsOf(domain, x);
  if (!intervals.empty() && (domain.size() > 1 || intervals[0].text != x(domain[0]).text))
    steps.push_back({intervals.size() == 1 ? "domain-is" : "domain-is-union", {}, intervals});
}

}  // namespace

void tellEquation(const Problem& typed, const Names& taken, Steps& steps) {
  const Problem problem = inStandardForm(typed);
  const Letter x{Expression::unknown(typed.unknowns[0]), taken};
  const Equation& equation = problem.equations[0];
  Record record{{{{equation.difference(), {}}}}};
  Progress progress;
  progress.record = &record;
  const Answer answer = solveOneUnknown({typed.unknowns, {typed.equations[0]}, typed.conditions}, progress);
  if (!contains(equation.difference(), isDecimal)) writeWithFractions(record);

  const std::vector<Condition> domain = domainOfAll(differencesOf(problem));
  if (const auto absurd = thoseOf(domain, isPlainlyFalse); !absurd.empty()) {
    const bool isOfBase = contains(equation.difference(), [&](const Expression& part) {
      return part.is(kPower) && part[0] == absurd[0].left && !part[1].isConstant();
    });
    return steps.push_back({isOfBase ? "negative-base" : "nowhere-defined", {x(absurd[0])}});
  }
  if (!domain.empty()) tellDomain(equation, domain, x, steps);
  EquationTeller teller(x, equation, steps);
  const Candidates candidates = teller.tell(record);
  std::vector<Condition> conditions = domain;
  for (const Condition& each : problem.conditions)
    if (!isIn(each, conditions)) conditions.push_back(each);
  // Trying the roots in the equation itself has settled its domain.
  const bool wereTried = anyOf(steps, [](const AlgebraStep& step) { return step.kind == "try-roots"; });
  if (wereTried && candidates && candidates->size() == answer.solutions.size() && problem.conditions.empty())
    conditions.clear();
  const Candidates kept = teller.meeting(candidates, conditions);
  if (!candidates && problem.equations.size() > 1) steps.push_back({"other-equations"});
  if (kept) teller.meeting(kept, {}, {problem.equations.begin() + 1, problem.equations.end()});
}

}  // namespace racine::methods::steps
