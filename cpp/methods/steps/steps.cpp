#include "methods/steps/steps.hpp"

#include <algorithm>

#include "answer/family.hpp"
#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "functions/domain.hpp"
#include "methods/common/subject.hpp"
#include "methods/steps/sign_rows.hpp"
#include "methods/steps/step.hpp"
#include "number/shares.hpp"

namespace racine::methods::steps {
namespace {

constexpr std::size_t kMaxListed = 12;
constexpr int kDigits = 6;

/// A problem that has decimals may have been worked in them, so a fraction is also given as one.
Writing valueOf(const Solution& solution, std::size_t unknown, const Problem& problem) {
  const std::optional<Expression>& exact = solution.values[unknown].exact;
  const std::optional<Rational> ratio = exact ? rationalValue(*exact) : std::nullopt;
  Writing brief = written(solution, unknown);
  if (!ratio || !hasShortForm(solution.values[unknown]) ||
      !contains(sumOf(differencesOf(problem)), isDecimal))
    return brief;
  const Writing decimal = number(*ratio);
  return decimal.text.find('/') == std::string::npos ? chain({brief, decimal}) : brief;
}

Writing pointOf(const Solution& solution, const Question& question) {
  const Problem& problem = question.rest;
  std::vector<Writing> values = listOf(question.fixed, [](const Fixed& each) {
    return written({Expression::unknown(each.name), each.value});
  });
  for (std::size_t k = 0; k < problem.unknowns.size(); ++k)
    values.push_back(Writing(Expression::unknown(problem.unknowns[k])) + " = " +
                     valueOf(solution, k, problem));
  return joined(values, {", ", ",\\quad "});
}

/// Nothing for a family that the answer says better.
std::optional<Writing> familyOf(const Family& family, const Problem& problem, const Expression& counter) {
  if (family.kind == Family::Kind::kLinear && !family.statement.equations.empty())
    return Writing(family.statement);
  if (problem.unknowns.size() > 1) return std::nullopt;
  const Writing unknown = Expression::unknown(problem.unknowns[0]);
  if (family.interval && family.steps.empty()) {
    const auto& [lower, upper, holdsLower, holdsUpper] = *family.interval;
    const auto end = [](const std::optional<Solution>& point) {
      return point ? std::optional(written(*point, 0)) : std::nullopt;
    };
    return lower || upper ? bounding(unknown, end(lower), holdsLower, end(upper), holdsUpper, false)
                          : unknown + Writing(" in R", " \\in \\mathbb{R}");
  }
  if (!family.base || family.steps.size() > 1) return std::nullopt;
  PrintedFamily printed(family);
  for (PrintedSolution* value : printed.values()) value->print(kDigits);
  return unknown + " = " + printed.shifted(*printed.base(), 0, {counter}, kDigits);
}

AlgebraStep conclusionOf(Answer answer, const Question& question) {
  const Problem& problem = question.rest;
  if (!answer.undecided.empty()) return {"partial"};
  std::vector<Solution>& points = answer.solutions;
  const std::vector<Family>& families = answer.families;
  if (points.size() + families.size() > kMaxListed)
    return families.empty() ? AlgebraStep{"many-solutions", {number(Integer(points.size()))}}
                            : AlgebraStep{"endless"};
  std::stable_sort(points.begin(), points.end(), [](const Solution& a, const Solution& b) {
    const ComplexEnclosure &u = a.box[0], &v = b.box[0];
    return u.real.lower == v.real.lower ? u.imaginary.lower < v.imaginary.lower : u.real.lower < v.real.lower;
  });
  AlgebraStep step{points.empty()       ? "no-solution"
                   : points.size() == 1 ? "solution"
                                        : "solutions",
                   {},
                   listOf(points, [&](const Solution& each) { return pointOf(each, question); })};
  if (families.empty()) return step;
  const Expression counter = counterLetter(0, problem.unknowns);
  const bool repeats = anyOf(families, [](const Family& each) { return each.base.has_value(); });
  step.kind = !repeats ? "solutions-free" : problem.complex ? "solutions-periodic" : "solutions-from-zero";
  // On the line, the points that are listed belong to the families.
  if (repeats && !problem.complex) step.gives.clear();
  if (repeats) step.about = {counter};
  for (const Family& family : families) {
    const std::optional<Writing> formula = familyOf(family, problem, counter);
    if (!formula || family.counterCount > 0) return {"endless"};
    step.gives.push_back(*formula);
  }
  return step;
}

/// Vincent's tab is there only when the whole problem is a polynomial.
void pointToSarrus(Steps& steps) {
  for (AlgebraStep& step : steps) {
    if (step.kind == "irreducible") step.kind = "irreducible-part";
    for (StepCase& branch : step.cases) pointToSarrus(branch.steps);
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
  Names taken = question.unknowns();
  append(taken, listOf(question.givens, &Given::name));
  Record record;
  Progress progress;
  progress.record = &record;
  Answer answer = nothingDecided(problem.unknowns, problem.complex, budgetSpentReason());
  attempt(shareOf(shares::kStep), [&] { answer = solver(problem, progress); });
  if (problem.unknowns.size() > 1) {
    tellSystem(problem, taken, record, answer, steps);
  } else if (!problem.complex) {
    tellEquation(problem, taken, steps);
  } else {
    const Equation equation = line::inStandardForm(problem).equations[0];
    Candidates real;
    if (!tellPolynomial(equation.difference(), equation, {Expression::unknown(problem.unknowns[0]), taken},
                        true, steps, real))
      steps.push_back({"unwritten"});
    if (problem.equations.size() > 1) steps.push_back({"other-equations"});
  }
  const auto varies = [](const Condition& each) { return !each.difference().isConstant(); };
  const std::vector<Condition> conditions = thoseOf(withDomain(problem).conditions, varies);
  if ((problem.unknowns.size() > 1 || problem.complex) && !conditions.empty())
    steps.push_back({"restrict", {Problem{.conditions = conditions}}});
  if (const auto subject = subjectOf(problem); !subject || objectionTo(*subject)) pointToSarrus(steps);
  // The conclusion would only say it again.
  if (steps.back().kind == "that-is") steps.pop_back();
  steps.push_back(conclusionOf(std::move(answer), question));
  if (!question.reading.wholes.empty()) {
    steps.insert(steps.begin() + 1, {"as-reals"});
    steps.push_back({"whole-only"});
  }
  return steps;
}

/// Nothing unless all are linear.
Steps stepsOfInequalities(const Problem& typed) {
  const Letter x{Expression::unknown(typed.unknowns[0])};
  const std::vector<Condition> conditions = line::inStandardForm(typed).conditions;
  Steps steps{{"start", {}, listOf(conditions, x)}};
  for (const Condition& condition : conditions) {
    Steps own;
    if (!tellLinear(condition, x, own)) return {};
    if (conditions.size() > 1 && !own.empty()) steps.push_back({"take-inequality", {x(condition)}});
    append(steps, own);
  }
  if (steps.size() == 1) steps.clear();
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
    if (table && question.choices.empty()) steps = stepsOfInequalities(question.rest);
  }
  if (steps.empty() && !table) return std::nullopt;
  return Json::object()
      .set("steps", toJson(steps))
      .set("signs", table)
      .set("whole", !question.reading.wholes.empty());
}

}  // namespace racine::methods::steps
