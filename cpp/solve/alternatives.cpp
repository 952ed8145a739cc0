#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "search/line/line_problem.hpp"
#include "search/line/periods.hpp"
#include "sets/sets.hpp"
#include "solve/last_check.hpp"
#include "solve/readings.hpp"
#include "solve/solve.hpp"

namespace racine {
namespace {

constexpr Work kMaxWorkOnPoint = 200 * kMillisecondOfWork;

/// A point must pass the last check of some alternative.
Answer checkedAgainstAny(const std::vector<Problem>& problems, Answer answer) {
  for (Solution& solution : std::exchange(answer.solutions, {})) {
    Answer checked;
    for (std::size_t k = 0; k < problems.size() && checked.solutions.empty(); ++k)
      checked = checkedAgainst(problems[k], {{solution}});
    append(answer.solutions, checked.solutions);
    append(answer.undecided, checked.undecided);
  }
  return answer;
}

/// Joins on the line those that repeat, and those that do not. The others are left in `problems`.
std::vector<sets::Alternatives> joinOnLine(std::vector<Problem>& problems) {
  std::vector<sets::Alternatives> parts;
  for (const bool repeats : {false, true}) {
    attempt(shareOf(shares::kMainPart), [&] {
      const auto belongs = [&](const Problem& problem) {
        return hasPlainExponents(problem) &&
               line::commonPeriod(differencesOf(problem), problem.unknowns[0]).has_value() == repeats;
      };
      const std::vector<Problem> group = thoseOf(problems, belongs);
      const std::optional<Answer> joined = group.size() > 1 ? solveAnyOnLine(group) : std::nullopt;
      if (!joined) return;
      std::vector<Problem> others =
          thoseOf(problems, [&](const Problem& problem) { return !isIn(problem, group); });
      parts.push_back({group, checkedAgainstAny(group, *joined)});
      problems = std::move(others);
    });
  }
  return parts;
}

}  // namespace

void addPointsOfRegions(const Problem& problem, Answer& answer) {
  for (Family& family : answer.families) {
    if (problem.complex || family.base || family.interval || family.counterCount > 0) continue;
    // A family's statement leaves out what the problem implies.
    Problem region = problem;
    append(region.conditions, family.statement.conditions);
    if (answer.families.size() > 1) append(region.equations, family.statement.equations);
    attempt(std::min(shareOf(shares::kStep), kMaxWorkOnPoint),
            [&] { family.point = sets::exactPointOf(region, solveProblem); });
  }
}

Answer solveAlternatives(const Question& question) {
  std::vector<Problem> problems = question.alternatives();
  const Problem& rest = question.rest;
  const std::vector<std::string> named = listOf(question.reading.wholes, &WholeUnknown::name);
  const std::vector<std::string> wholes =
      thoseOf(rest.unknowns, [&](const std::string& name) { return isIn(name, named); });
  if (!wholes.empty()) {
    const std::vector<Message> notes = notesOnPowers(problems[0], wholes);
    Answer answer = sets::solveInWholeNumbers(problems, wholes, solveProblem);
    append(answer.notes, notes);
    return answer;
  }

  std::vector<sets::Alternatives> parts;
  if (rest.unknowns.size() == 1 && !rest.complex) parts = joinOnLine(problems);
  for (std::size_t k = 0; k < problems.size(); ++k) {
    Answer answer =
        sets::solveWithin(shareOf(shares::kSearch) / Work(problems.size() - k), problems[k], solveProblem);
    if (rest.unknowns.size() > 1 && !problems[k].conditions.empty()) addPointsOfRegions(problems[k], answer);
    parts.push_back({{problems[k]}, std::move(answer)});
  }
  return sets::unionOf(std::move(parts), solveProblem);
}

}  // namespace racine
