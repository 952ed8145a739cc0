#include <algorithm>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "number/shares.hpp"
#include "parameters/isolate.hpp"
#include "parameters/line_of_path.hpp"
#include "search/line/line_problem.hpp"
#include "search/line/periods.hpp"

namespace racine::parameters {
namespace {

using Cases = std::vector<ParameterCase>;

bool isDecided(const Cases& cases) {
  return !cases.empty() &&
         !anyOf(cases, [](const ParameterCase& each) { return each.harvest.whyUndecided.has_value(); });
}

Cases casesOfPaths(const std::vector<Path>& paths) {
  Cases cases;
  for (const auto& [assumed, harvest] : paths) {
    const std::size_t place = indexOf(listOf(cases, &ParameterCase::harvest), harvest);
    if (place == cases.size()) cases.push_back({.harvest = harvest, .isGeneral = false});
    cases[place].when.push_back(statementsOf(assumed));
    cases[place].isGeneral = cases[place].isGeneral || cases[place].when.back().equations.empty();
  }
  return cases;
}

/// Neighbours with the same count are one case. Formulas that were found at one point are kept only there.
Cases casesOfCutting(const Cutting& cutting) {
  Cases cases;
  for (std::size_t cell = 0; cell < cutting.harvests.size(); ++cell) {
    const bool isPoint = cell % 2 == 1;
    const auto threshold = [&](std::size_t index) {
      return index < cutting.thresholds.size() ? std::optional(cutting.thresholds[index]) : std::nullopt;
    };
    const Harvest& harvest = cutting.harvests[cell];
    const bool goesOn = cell > 0 && harvest.count == cases.back().harvest.count &&
                        harvest.whyUndecided.has_value() == cases.back().harvest.whyUndecided.has_value();
    if (!goesOn)
      cases.push_back(
          {harvest,
           {},
           Extent{.lower = cell == 0 ? std::nullopt : threshold((cell - 1) / 2), .holdsLower = isPoint}});
    ParameterCase& last = cases.back();
    if (goesOn) last.harvest.formulas.reset();
    last.isGeneral = !(last.isPoint = isPoint && !goesOn);
    last.interval->upper = threshold(cell / 2);
    last.interval->holdsUpper = isPoint;
  }
  return cases;
}

Harvest withValue(Harvest harvest, const std::string& parameter, const Expression& value) {
  for (std::size_t k = 0; harvest.formulas && k < harvest.formulas->size(); ++k)
    for (Expression& formula : (*harvest.formulas)[k])
      formula = exact::simplify(substitute(formula, parameter, value));
  return harvest;
}

/// With one parameter, each path is some intervals and points. Nothing unless all their ends are proved.
Cases casesOnLine(const std::vector<Path>& paths, const std::string& parameter) {
  line::Solver solver(shareOf(shares::kStep));
  std::vector<Harvest> harvests;
  std::vector<line::Set> sets;
  for (const auto& [assumed, harvest] : paths) {
    const std::size_t place = indexOf(harvests, harvest);
    if (place == harvests.size()) harvests.push_back(harvest), sets.emplace_back();
    sets[place].add(lineOf(assumed, parameter, line::Set::of({}), solver));
    if (!sets[place].gaps.empty()) return {};
  }
  const auto endOf = [](const std::optional<line::Point>& end) {
    return end ? std::optional(solutionAt(*end)) : std::nullopt;
  };
  Cases cases;
  for (std::size_t k = 0; k < sets.size(); ++k) {
    for (const auto& [inside, holdsLower, holdsUpper] : takeRuns(sets[k], std::nullopt))
      cases.push_back(
          {harvests[k], {}, Extent{endOf(inside.lower), endOf(inside.upper), holdsLower, holdsUpper}});
    for (const line::Point& point : sets[k].points)
      cases.push_back({point.exact() ? withValue(harvests[k], parameter, *point.exact()) : harvests[k],
                       {},
                       Extent{endOf(point), endOf(point), true, true},
                       true,
                       false});
  }
  std::stable_sort(cases.begin(), cases.end(), [](const ParameterCase& a, const ParameterCase& b) {
    const auto &first = a.interval->lower, &second = b.interval->lower;
    return second && (!first || first->box[0].real.upper < second->box[0].real.lower);
  });
  return cases;
}

Cases casesOfOne(const Parametric& task, const std::vector<Path>& paths) {
  Cases byFormulas, cases;
  attempt(shareOf(shares::kMinorStep), [&] {
    try {
      byFormulas = casesOnLine(paths, task.parameters[0]);
    } catch (const exact::Unsettled&) {
      // The count may still be proved.
    }
  });
  if (isDecided(byFormulas)) return byFormulas;
  attempt(shareOf(shares::kStep), [&] {
    if (const std::optional<Cutting> cutting = cutByElimination(task)) cases = casesOfCutting(*cutting);
  });
  if (isDecided(cases)) return cases;
  Cases byBranches;
  if (task.sought.size() == 1)
    attempt(shareOf(shares::kSearch), [&] { byBranches = casesOfCutting(cutByBranches(task)); });
  if (isDecided(byBranches)) return byBranches;
  // Conditions that repeat without end are no list of intervals.
  if (Cases unplaced = casesOfPaths(paths); isDecided(unplaced)) return unplaced;
  for (const Cases* other : {&byBranches, &byFormulas})
    if (other->size() > cases.size()) cases = *other;
  return cases.empty()
             ? casesOfCutting(
                   {{}, {Harvest::undecided(paths[0].harvest.whyUndecided.value_or(noFormulaReason()))}})
             : cases;
}

}  // namespace

line::Set lineOf(const std::vector<Assumption>& assumed, const std::string& parameter, line::Set set,
                 line::Solver& solver) {
  // Those that do not oscillate may bound the others.
  for (const bool oscillating : {false, true}) {
    for (const auto& [typed, signs] : assumed) {
      const Expression subject = substitute(typed, parameter, line::variable());
      if (line::oscillates(subject) != oscillating) continue;
      if (oscillating && !allOf(set.stretches, &line::Stretch::isBounded))
        return line::Set::undecided({}, noFormulaReason());
      set = solver.restrict(solver.restrictToDomain(set, subject), {subject, signs});
    }
  }
  return set;
}

Harvest harvestOf(const Answer& answer) {
  if (!answer.families.empty()) return {};
  if (!answer.undecided.empty()) return Harvest::undecided(answer.undecided[0].reason);
  std::vector<std::vector<Expression>> formulas;
  for (const Solution& solution : answer.solutions) {
    if (!allOf(solution.values, [](const Value& value) { return value.exact.has_value(); }))
      return {answer.solutions.size()};
    formulas.push_back(listOf(solution.values, [](const Value& value) { return *value.exact; }));
  }
  return Harvest::of(std::move(formulas));
}

Message noFormulaReason() {
  return message("no-formula",
                 "Racine knows no formula here, and could not count the solutions either. Give some "
                 "parameters their values.");
}

std::vector<ParameterCase> casesOf(const Parametric& task) {
  if (task.sought.size() + task.parameters.size() >= algebra::kMaxVariables) {
    const Message reason =
        message("too-many-for-formulas", "Formulas are sought in at most {limit} unknowns and parameters.",
                {{"limit", std::to_string(algebra::kMaxVariables - 1)}});
    return {{Harvest::undecided(reason), {Problem()}}};
  }
  std::vector<Path> paths{{{}, Harvest::undecided(budgetSpentReason())}};
  const bool hasOne = task.parameters.size() == 1;
  attempt(shareOf(hasOne ? shares::kMinorStep : shares::kSearch),
          [&] { paths = explore(task, [&](Assumptions& assume) { return formulasFor(task, assume); }); });
  Cases cases = hasOne ? casesOfOne(task, paths) : casesOfPaths(paths);
  for (ParameterCase& each : cases)
    for (std::size_t k = 0; each.harvest.formulas && k < each.harvest.formulas->size(); ++k)
      for (Expression& formula : (*each.harvest.formulas)[k])
        if (const auto value = formula.isConstant() ? rationalValue(formula) : std::nullopt)
          formula = fraction(*value);
  // Mere counts are best read along the line.
  const bool staysInOrder = hasOne && anyOf(cases, [](const ParameterCase& each) {
                              return each.isGeneral && each.harvest.count > 0 && !each.harvest.formulas;
                            });
  std::stable_partition(cases.begin(), cases.end(),
                        [&](const ParameterCase& each) { return each.harvest.count != 0 || staysInOrder; });
  std::stable_partition(cases.begin(), cases.end(), [](const ParameterCase& each) { return each.isGeneral; });
  return cases;
}

}  // namespace racine::parameters
