#include "parameters/assumptions.hpp"

#include <algorithm>
#include <bit>

#include "algebra/common_factors.hpp"
#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "exact/normaliser.hpp"
#include "expression/shape.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "search/line/reasons.hpp"
#include "systems/system.hpp"

namespace racine::parameters {
namespace {

using algebra::Sparse;

constexpr std::size_t kMaxPaths = 200;
constexpr Work kMaxWorkOnQuestion = 60 * kMillisecondOfWork;

Signs mirrored(Signs signs) {
  return (signs & signBit(0)) | ((signs & signBit(1)) != 0 ? signBit(-1) : 0) |
         ((signs & signBit(-1)) != 0 ? signBit(1) : 0);
}

/// Two paths that end alike, and differ in one assumption, are one.
bool joinTwo(std::vector<Path>& paths) {
  for (std::size_t later = paths.size(); later-- > 1;) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
      std::vector<Assumption>&first = paths[earlier].assumed, &second = paths[later].assumed;
      charge(100);
      if (first.size() != second.size() || paths[earlier].harvest != paths[later].harvest) continue;
      const auto [one, other] = std::mismatch(first.begin(), first.end(), second.begin());
      if (one == first.end() || one->subject != other->subject ||
          !std::equal(one + 1, first.end(), other + 1))
        continue;
      if ((one->signs |= other->signs) == kAnySign) first.erase(one);
      paths.erase(paths.begin() + std::ptrdiff_t(later));
      return true;
    }
  }
  return false;
}

/// False only if it is proved that no value of the parameters meets it with the others.
bool mayHold(const std::vector<Assumption>& assumed, const Assumption& added, const Parametric& task) {
  const auto mentionsIt = [&](const Assumption& other) {
    return dependsOn(other.subject, added.subject.name());
  };
  if (added.subject.is(Operation::kUnknown) && !anyOf(assumed, mentionsIt)) return true;
  Problem problem = systems::withAnEquation(statementsOf(with(assumed, added)));
  problem.unknowns = unknownsOf(sumOf(differencesOf(problem)));
  const Answer answer =
      sets::solveWithin(std::min(shareOf(shares::kGlance), kMaxWorkOnQuestion), problem, task.solver);
  return !answer.solutions.empty() || !answer.families.empty() || !answer.undecided.empty();
}

/// Leaves out each assumption that the others prove to be defined and true.
void shorten(std::vector<Assumption>& assumed, const Parametric& task) {
  for (std::size_t k = assumed.size(); k-- > 0 && assumed.size() > 1;) {
    std::vector<Assumption> others = assumed;
    others.erase(others.begin() + std::ptrdiff_t(k));
    std::vector<Condition> domain;
    requireDefined(assumed[k].subject, false, domain);
    const auto mayFail = [&](const Assumption& part) {
      return !part.subject.isConstant() &&
             mayHold(others, {part.subject, Signs(kAnySign & ~part.signs)}, task);
    };
    const auto parts = listOf(domain, [](const Condition& condition) {
      return Assumption{condition.difference(), signsOf(condition.relation)};
    });
    if (!anyOf(with(parts, assumed[k]), mayFail)) assumed = std::move(others);
  }
}

/// -a + b as b - a, above and below a fraction bar.
Expression withPositiveFirst(const Expression& expression) {
  if (expression.is(Operation::kQuotient))
    return withPositiveFirst(expression[0]) / withPositiveFirst(expression[1]);
  if (!expression.is(Operation::kSum)) return expression;
  std::vector<Expression> terms = expression.operands();
  const auto positive = std::find_if(terms.begin(), terms.end(),
                                     [](const Expression& term) { return !term.is(Operation::kNegate); });
  if (positive != terms.end()) std::rotate(terms.begin(), positive, positive + 1);
  return sumOf(std::move(terms));
}

std::vector<std::string> namesOf(const Parametric& task) {
  std::vector<std::string> names = task.sought;
  append(names, task.parameters);
  return names;
}

}  // namespace

Assumptions::Assumptions(const Parametric& task, std::vector<bool> answers,
                         std::vector<std::vector<bool>>& laterRuns)
    : ring(namesOf(task), false), task_(task), answers_(std::move(answers)), laterRuns_(laterRuns) {}

Expression Assumptions::withZeros(Expression expression) const {
  // A value put into an exponent would change which bases the power allows.
  for (const auto& [name, value] : values_) {
    const auto holdsIt = [&name = name](const Expression& part) {
      return part.is(Operation::kPower) && dependsOn(part[1], name.name());
    };
    if (!contains(expression, holdsIt)) expression = substitute(expression, name.name(), value);
  }
  return expression;
}

algebra::Fraction Assumptions::expand(const Expression& expression) {
  return ring.expand(withZeros(expression));
}

Expression Assumptions::tidy(const Expression& expression) {
  Expression plain = withZeros(expression);
  attempt(shareOf(shares::kGlance), [&] {
    const Expression expanded = plain.isConstant() ? exact::simplify(plain)
                                                   : withPositiveFirst(ring.toExpression(ring.expand(plain)));
    if (writtenSize(expanded) <= writtenSize(plain) + 2) plain = expanded;
  });
  return plain;
}

void Assumptions::noteZero(const Sparse& factor) {
  for (int v = int(task_.sought.size()); v < ring.unknownCount(); ++v) {
    const Sparse slope = coefficientOf(factor, v, 1), rest = coefficientOf(factor, v, 0);
    if (factor.degree(algebra::only(v)) != 1 || !slope.isConstant() ||
        algebra::has(ring.unknownsIn(rest.variables()), v))
      continue;
    return values_.push_back({ring[v], ring.toExpression({Sparse() - rest * slope, slope * slope})});
  }
}

bool Assumptions::hasSign(const Expression& subject, Signs signs) {
  const algebra::Fraction value = expand(subject);
  if (value.numerator.isZero()) return (signs & signBit(0)) != 0;
  if (signs == signBit(0) || signs == kNotZero) {
    // The factors that are not zero come first, so that the general case is the first path.
    const bool vanishes = anyOf(algebra::coprimeFactors({value.numerator}), [&](const Sparse& factor) {
      const bool isZero = !decide(ring.toExpression(factor), kNotZero);
      if (isZero) noteZero(factor);
      return isZero;
    });
    return vanishes == (signs == signBit(0));
  }
  Sparse top = value.numerator;
  Sparse bottom = primitivePart(value.denominator);
  bool isNegated = top.makePrimitive().sign() < 0;
  if (const Expression divisor = ring.toExpression(bottom); divisor.isConstant())
    isNegated = isNegated != decide(divisor, signBit(-1)), bottom = Sparse(1);
  const Expression expanded = ring.toExpression({top, bottom});
  if (writtenSize(expanded) > 2 * writtenSize(subject) + 8) return decide(subject, signs);
  return decide(expanded, isNegated ? mirrored(signs) : signs);
}

bool Assumptions::decide(const Expression& subject, Signs signs) {
  if (subject.isConstant()) {
    const exact::Sign sign = exact::signOf(subject);
    return exact::isDecided(sign) ? (signs & signBit(exact::toInt(sign))) != 0 : throw exact::Unsettled();
  }
  const std::size_t place = indexOf(listOf(assumed, &Assumption::subject), subject);
  const Signs open = place < assumed.size() ? assumed[place].signs : kAnySign;
  const Assumption yes{subject, Signs(open & signs)}, no{subject, Signs(open & ~signs)};
  if (yes.signs == 0 || no.signs == 0) return no.signs == 0;
  // Each question takes two places: its answer, and whether that was a choice.
  if (asked_ == answers_.size()) {
    const bool mayBeYes = mayHold(assumed, yes, task_), isChoice = mayBeYes && mayHold(assumed, no, task_);
    if (isChoice) laterRuns_.push_back(with(with(answers_, false), true));
    answers_.insert(answers_.end(), {mayBeYes, isChoice});
  }
  const bool answer = answers_[asked_++];
  if (notes != nullptr)
    notes->push_back({answers_[asked_] ? "assume" : "follows", {subject}, (answer ? yes : no).signs});
  if (answers_[asked_++])
    (place < assumed.size() ? assumed[place] : assumed.emplace_back()) = answer ? yes : no;
  return answer;
}

std::vector<Path> explore(const Parametric& task, const std::function<Harvest(Assumptions&)>& method) {
  std::vector<Path> paths;
  for (std::vector<std::vector<bool>> runs(1); !runs.empty();) {
    if (paths.size() == kMaxPaths)
      return {{{},
               Harvest::undecided(message("too-many-cases", "There are more than {limit} cases.",
                                          {{"limit", std::to_string(kMaxPaths)}}))}};
    std::vector<bool> answers = std::move(runs.back());
    runs.pop_back();
    Assumptions assumptions(task, std::move(answers), runs);
    Harvest harvest = Harvest::undecided(line::reasons::unprovedCoincidence());
    try {
      harvest = method(assumptions);
    } catch (const exact::Unsettled&) {
      // The path so far stands, undecided.
    }
    paths.push_back({std::move(assumptions.assumed), std::move(harvest)});
  }
  while (joinTwo(paths)) {
  }
  if (task.parameters.size() > 1)
    attempt(shareOf(shares::kDetail), [&] {
      for (Path& path : paths) shorten(path.assumed, task);
    });
  return paths;
}

Problem statementsOf(const std::vector<Assumption>& assumed) {
  using enum Relation;
  Problem statements;
  for (const auto& [subject, signs] : assumed) {
    // a - b reads better as two sides.
    const bool isDifference =
        subject.is(Operation::kSum) && subject.operands().size() == 2 && subject[0].operands().empty();
    const Expression left = isDifference ? subject[0] : subject, right = !isDifference ? Expression()
                                                                         : subject[1].is(Operation::kNegate)
                                                                             ? subject[1][0]
                                                                             : -subject[1];
    if (signs == signBit(0)) statements.equations.push_back({left, right});
    for (const Relation relation : {kLess, kLessOrEqual, kGreater, kGreaterOrEqual, kNotEqual})
      if (signsOf(relation) == signs) statements.conditions.push_back({left, relation, right});
  }
  return statements;
}

}  // namespace racine::parameters
