#include "methods/steps/steps.hpp"

#include <algorithm>

#include "answer/family.hpp"
#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "methods/common/subject.hpp"
#include "methods/steps/sign_rows.hpp"
#include "methods/steps/step.hpp"
#include "number/shares.hpp"

namespace racine::methods::steps {
namespace {

constexpr std::size_t kMaxListed = 12;
constexpr int kDigits = 6;

Writing pointOf(const Solution& solution, const Problem& problem) {
  std::vector<Writing> values;
  for (const std::string& name : problem.unknowns)
    values.push_back(Writing(Expression::unknown(name)) + " = " + written(solution, values.size()));
  return joined(values, {", ", ",\\quad "});
}

/// Nothing for a family that the answer says better.
std::optional<Writing> familyOf(const Family& family, const Problem& problem, const Expression& counter) {
  if (family.kind == Family::Kind::kLinear) return Writing(family.statement);
  if (problem.unknowns.size() > 1 || !family.base || family.steps.size() > 1) return std::nullopt;
  PrintedFamily printed(family);
  for (PrintedSolution* value : printed.values()) value->print(kDigits);
  return Writing(Expression::unknown(problem.unknowns[0])) + " = " +
         printed.shifted(*printed.base(), 0, {counter}, kDigits);
}

Step conclusionOf(Answer answer, const Problem& problem) {
  if (!answer.undecided.empty()) return {"partial"};
  if (!answer.families.empty()) {
    const Expression counter = counterLetter(0, problem.unknowns);
    const bool repeats = allOf(answer.families, [](const Family& each) { return each.base.has_value(); });
    Step step{repeats ? "solutions-periodic" : "solutions-free", {counter}};
    for (const Family& family : answer.families) {
      const std::optional<Writing> formula = familyOf(family, problem, counter);
      if (!formula || step.gives.size() == kMaxListed ||
          (!repeats &&
           (answer.families.size() > 1 || !answer.solutions.empty() || family.statement.equations.empty())))
        return {"endless"};
      step.gives.push_back(*formula);
    }
    return step;
  }
  std::vector<Solution>& all = answer.solutions;
  if (all.size() > kMaxListed) return {"many-solutions", {number(Integer(all.size()))}};
  std::stable_sort(all.begin(), all.end(), [](const Solution& a, const Solution& b) {
    return a.box[0].real.lower < b.box[0].real.lower;
  });
  return {all.empty()       ? "no-solution"
          : all.size() == 1 ? "solution"
                            : "solutions",
          {},
          listOf(all, [&](const Solution& each) { return pointOf(each, problem); })};
}

/// Vincent's tab is there only when the whole problem is a polynomial.
void pointToSarrus(Steps& steps) {
  for (Step& step : steps) {
    if (step.kind == "irreducible") step.kind = "irreducible-part";
    for (Branch& branch : step.cases) pointToSarrus(branch.steps);
  }
}

Steps stepsOfPlain(const Question& question, sets::PlainSolver solver) {
  const Problem& problem = question.rest;
  Steps steps;
  if (!question.fixed.empty()) {
    const auto values = listOf(question.fixed, [](const Fixed& each) {
      return written({Expression::unknown(each.name), each.value});
    });
    steps.push_back({"givens", {joined(values, {", ", ",\\ "})}, {problem}});
  } else {
    steps.push_back({"start", {}, {problem}});
  }
  if (!question.parameters.empty()) {
    tellCases(question, solver, steps);
    return steps;
  }
  Record record;
  Progress progress;
  progress.record = &record;
  Answer answer = nothingDecided(problem.unknowns, problem.complex, budgetSpentReason());
  attempt(shareOf(shares::kStep), [&] { answer = solver(problem, progress); });
  if (problem.unknowns.size() > 1) {
    tellSystem(problem, record, answer, steps);
  } else if (!problem.complex) {
    tellEquation(problem, steps);
  } else {
    const Equation equation = line::inStandardForm(problem).equations[0];
    Candidates real;
    if (!tellPolynomial(equation.difference(), equation, {Expression::unknown(problem.unknowns[0])}, true,
                        steps, real))
      steps.push_back({"unwritten"});
    if (!problem.conditions.empty())
      steps.push_back({"restrict", {Problem{.conditions = problem.conditions}}});
    if (problem.equations.size() > 1) steps.push_back({"other-equations"});
  }
  if (!subjectOf(problem)) pointToSarrus(steps);
  steps.push_back(conclusionOf(std::move(answer), problem));
  return steps;
}

}  // namespace

std::optional<Json> stepsOf(const Question& question, sets::PlainSolver solver) {
  const bool isLine =
      question.rest.unknowns.size() == 1 && !question.rest.complex && question.parameters.empty();
  Steps steps;
  std::optional<Json> table;
  if (question.choices.empty() && question.hasEquation()) {
    try {
      steps = stepsOfPlain(question, solver);
    } catch (const exact::Unsettled&) {
      return std::nullopt;
    }
  } else if (isLine) {
    table = signTableOf(question.alternatives());
  }
  if (steps.empty() && !table) return std::nullopt;
  return Json::object()
      .set("steps", toJson(steps))
      .set("signs", table)
      .set("whole", !question.reading.wholes.empty());
}

}  // namespace racine::methods::steps
