#include "solve/readings.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "functions/power.hpp"
#include "number/budget.hpp"
#include "number/shares.hpp"
#include "rewrite/constants.hpp"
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

/// Some power whose exponent is no plain fraction, and which passes the test.
std::optional<Expression> findPower(const Problem& problem,
                                    const std::function<bool(const Expression&)>& test) {
  std::optional<Expression> found;
  contains(sumOf(differencesOf(problem)), [&](const Expression& part) {
    if (part.is(kPower) && !rationalValue(part[1]) && test(part)) found = part;
    return found.has_value();
  });
  return found;
}

void addAsUndecided(const Answer& doubtful, const Problem& problem, const Message& reason, Answer& answer) {
  answer.boxesExamined += doubtful.boxesExamined;
  if (!doubtful.families.empty())
    return answer.undecided.push_back(nothingDecided(problem.unknowns, problem.complex, reason).undecided[0]);
  for (const Solution& solution : doubtful.solutions)
    answer.undecided.push_back(asUndecided(solution, problem.unknowns, reason));
  answer.undecided.insert(answer.undecided.end(), doubtful.undecided.begin(), doubtful.undecided.end());
}

/// `held` are the powers whose other readings are already set apart.
std::optional<Expression> unsurePowerOf(const Problem& problem, const std::vector<Expression>& held) {
  return findPower(problem, [&](const Expression& power) {
    if (!power[1].isConstant() || isIn(power, held)) return false;
    return isZeroConstant(power[1], problem.complex) == Truth::kUnknown ||
           (!problem.complex && !isPlainlyIrrational(power[1]) && mayBeNegative(power[0], problem));
  });
}

Message reasonToDoubt(const Expression& power) {
  return message(
      "exponent-unproved",
      "A power of zero, or of a negative real number, depends on whether the exponent is zero, "
      "or a fraction with an odd denominator. That could be neither proved nor disproved of {exponent}.",
      {{"exponent", toText(power[1])}});
}

Answer solveEachReading(const Problem& problem, Progress& progress, Solve solver,
                        std::vector<Expression> held) {
  const std::optional<Expression> unsure = unsurePowerOf(problem, held);
  if (!unsure) return solver(problem, progress);
  const auto solveOn = [&](Work limit, const Problem& reading, Progress& listening) {
    Answer answer = nothingDecided(problem.unknowns, problem.complex, budgetSpentReason());
    attempt(limit, [&] { answer = solveEachReading(reading, listening, solver, held); });
    return answer;
  };
  const Message reason = reasonToDoubt(*unsure);
  const std::vector<Problem> readings = rules::otherReadings(problem, *unsure);
  held.push_back(*unsure);
  Progress partly, unheard;
  partly.record = progress.record;
  if (progress.listener) {
    partly.listener = [&](Answer soFar, double share) {
      soFar.undecided = nothingDecided(problem.unknowns, problem.complex, stillSearchingReason()).undecided;
      progress.listener(soFar, share);
    };
  }
  Answer answer = solveOn(
      shareOf(shares::kMainPart),
      problem.complex ? problem : with(problem, {(*unsure)[0], Relation::kGreaterOrEqual, {}}), partly);
  for (const Problem& reading : readings)
    addAsUndecided(solveOn(shareOf(shares::kStep), reading, unheard), problem, reason, answer);
  return answer;
}

}  // namespace

std::vector<Message> notesOnPowers(const Problem& problem, const std::vector<std::string>& wholes) {
  const std::optional<Expression> restricted = findPower(problem, [&](const Expression& power) {
    const bool varies =
        anyOf(unknownsOf(power[1]), [&](const std::string& name) { return !isIn(name, wholes); });
    if (problem.complex || !(varies || (power.isConstant() && isPlainlyIrrational(power[1])))) return false;
    // A condition that holds the power rules out a negative base only by this very rule.
    Problem others = problem;
    std::erase_if(others.conditions, [&](const Condition& condition) {
      return contains(condition.difference(), [&](const Expression& part) { return part == power; });
    });
    return mayBeNegative(power[0], others);
  });
  if (!restricted) return {};
  return {message("negative-base",
                  "Over the reals, a power whose exponent varies or is irrational has no value at a negative "
                  "base, even where the exponent comes out whole. So no such point is a solution.")};
}

bool hasPlainExponents(const Problem& problem) {
  return !findPower(problem, [&](const Expression& power) {
    return power[1].isConstant() ? !isPlainlyIrrational(power[1]) : mayBeNegative(power[0], problem);
  });
}

Problem withPlainExponents(const Problem& typed) {
  return mapped(typed,
                [&](const Expression& side) { return rules::withPlainExponents(side, typed.complex); });
}

std::optional<Message> doubtOnExponents(const Problem& problem) {
  const std::optional<Expression> unsure = unsurePowerOf(problem, {});
  return unsure ? std::optional(reasonToDoubt(*unsure)) : std::nullopt;
}

Answer solveWithExponentsSettled(const Problem& typed, Progress& progress, Solve solver) {
  const Problem problem = withPlainExponents(typed);
  const std::vector<Message> notes = notesOnPowers(problem);
  Answer answer = solveEachReading(problem, progress, solver, {});
  append(answer.notes, notes);
  return answer;
}

}  // namespace racine
