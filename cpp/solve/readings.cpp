#include "solve/readings.hpp"

#include <algorithm>

#include "exact/exact.hpp"
#include "functions/power.hpp"
#include "number/budget.hpp"
#include "number/shares.hpp"
#include "rewrite/exponents.hpp"
#include "search/box/search.hpp"
#include "syntax/print.hpp"
#include "tape/evaluator.hpp"

namespace racine {
namespace {

using enum Operation;

Problem with(Problem problem, Condition condition) {
  problem.conditions.push_back(std::move(condition));
  return problem;
}

bool mayBeNegative(const Expression& base, const Problem& problem) {
  const std::vector<Interval> space(problem.unknowns.size(), Interval::entire());
  if (Evaluator<Interval>(Tape({base}, problem.unknowns)).evaluate(space).value.lower >= 0) return false;
  if (problem.conditions.empty()) return true;
  const Problem region{problem.unknowns, {{}}, problem.conditions};
  bool isEmpty = false;
  attempt(shareOf(shares::kGlance), [&] {
    isEmpty = box::cover(with(region, {base, Relation::kLess, {}}), 1).empty();
  });
  return !isEmpty;
}

/// Some power whose base may be negative, and whose exponent is no plain fraction and passes the test.
std::optional<Expression> findPower(const Problem& problem,
                                    const std::function<bool(const Expression&)>& test) {
  std::optional<Expression> found;
  contains(sumOf(differencesOf(problem)), [&](const Expression& part) {
    if (part.is(kPower) && !rationalValue(part[1]) && test(part) && mayBeNegative(part[0], problem))
      found = part;
    return found.has_value();
  });
  return found;
}

void addAsUndecided(const Answer& doubtful, const Problem& problem, const Message& reason, Answer& answer) {
  answer.boxesExamined += doubtful.boxesExamined;
  if (!doubtful.families.empty())
    return answer.undecided.push_back(nothingDecided(problem.unknowns, false, reason).undecided[0]);
  for (const Solution& solution : doubtful.solutions)
    answer.undecided.push_back(asUndecided(solution, problem.unknowns, reason));
  answer.undecided.insert(answer.undecided.end(), doubtful.undecided.begin(), doubtful.undecided.end());
}

/// `held` are the powers whose base the conditions already keep from being negative.
Answer solveEachReading(const Problem& problem, Progress& progress, Solve solver,
                        std::vector<Expression> held) {
  const std::optional<Expression> unsure = findPower(problem, [&](const Expression& power) {
    return power[1].isConstant() && !isPlainlyIrrational(power[1]) &&
           std::find(held.begin(), held.end(), power) == held.end();
  });
  if (!unsure) return solver(problem, progress);
  const auto solveOn = [&](Work limit, const Problem& reading, Progress& listening) {
    Answer answer = nothingDecided(problem.unknowns, false, budgetSpentReason());
    attempt(limit, [&] { answer = solveEachReading(reading, listening, solver, held); });
    return answer;
  };
  const Message reason = message("exponent-unproved",
                                 "A negative base has a power only if the exponent is a fraction with an odd "
                                 "denominator, and that could be neither proved nor disproved of {exponent}.",
                                 {{"exponent", toText((*unsure)[1])}});
  const std::vector<Problem> readings = rules::otherReadings(problem, *unsure);
  held.push_back(*unsure);
  Progress partly, unheard;
  partly.record = progress.record;
  if (progress.listener) {
    partly.listener = [&](Answer soFar, double share) {
      soFar.undecided = nothingDecided(problem.unknowns, false, stillSearchingReason()).undecided;
      progress.listener(soFar, share);
    };
  }
  Answer answer = solveOn(shareOf(shares::kMainPart),
                          with(problem, {(*unsure)[0], Relation::kGreaterOrEqual, {}}), partly);
  for (const Problem& reading : readings)
    addAsUndecided(solveOn(shareOf(shares::kStep), reading, unheard), problem, reason, answer);
  return answer;
}

}  // namespace

Answer solveWithExponentsSettled(const Problem& typed, Progress& progress, Solve solver) {
  const Problem problem = mapped(typed, rules::withPlainExponents);
  if (problem.complex) return solver(problem, progress);
  const std::optional<Expression> restricted = findPower(problem, [](const Expression& power) {
    return !power[1].isConstant() || (power[0].isConstant() && isPlainlyIrrational(power[1]));
  });
  Answer answer = solveEachReading(problem, progress, solver, {});
  if (restricted) {
    answer.notes.push_back(
        message("negative-base",
                "Over the reals, a power whose exponent varies or is irrational has no value at a negative "
                "base, even where the exponent comes out whole. So no such point is a solution."));
  }
  return answer;
}

}  // namespace racine
