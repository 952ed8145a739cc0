#include "solve/solve.hpp"

#include "complex/complex_polynomial.hpp"
#include "data/ranges.hpp"
#include "number/shares.hpp"
#include "search/line/line_problem.hpp"
#include "solve/closed_forms.hpp"
#include "solve/last_check.hpp"
#include "solve/readings.hpp"
#include "systems/solve_system.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine {

namespace {

/// For every solver but a polynomial's own isolation.
Answer solveAndCheck(const Problem& problem, const Progress& progress) {
  Progress checking = progress;
  if (progress.listener)
    checking.listener = [&](const Answer& soFar, double share) {
      progress.listener(checkedAgainst(problem, soFar), share);
    };
  const bool isLine = problem.unknowns.size() == 1 && !problem.complex;
  Answer answer = checkedAgainst(
      problem, solveWithExponentsSettled(problem, checking, isLine ? solveOneUnknown : solveSystem));
  addClosedForms(problem, answer);
  return answer;
}

}  // namespace

Answer solveProblem(const Problem& problem, Progress& progress) {
  if (problem.unknowns.size() > 1) return solveAndCheck(problem, progress);

  std::optional<Answer> algebraic;
  attempt(shareOf(shares::kFirstWay), [&] {
    algebraic =
        problem.complex ? solveComplexPolynomial(problem, progress) : solveRealPolynomial(problem, progress);
  });
  if (algebraic) addPolynomialForms(problem, *algebraic);
  if (algebraic && algebraic->undecided.empty()) return std::move(*algebraic);
  if (!algebraic) return solveAndCheck(problem, progress);
  if (problem.complex) return std::move(*algebraic);

  // Bounds on the text as typed can succeed where its expansion is too large to work with.

  attempt(workLeft(), [&] {
    Answer bounded = solveAndCheck(problem, {});
    if (bounded.undecided.empty() || bounded.solutions.size() > algebraic->solutions.size())
      algebraic = std::move(bounded);
  });
  return std::move(*algebraic);
}

Answer solveConstant(const Fixed& constant, bool complex) {
  Progress unheard;
  return solveProblem({{constant.name}, {{Expression::unknown(constant.name), constant.value}}, {}, complex},
                      unheard);
}

void solveQuestion(const Question& question, Progress& progress, std::vector<FixedValue>& fixed,
                   Answer& answer, std::vector<ParameterCase>& cases) {
  const Problem& rest = question.rest;
  std::vector<FixedValue> values;
  for (const Fixed& constant : question.fixed) {
    Answer found = solveConstant(constant, rest.complex);
    if (!found.undecided.empty()) {
      answer.undecided[0].reason = found.undecided[0].reason;
      return;
    }
    if (found.solutions.empty()) {
      answer = {.notes = {message("undefined-given",
                                  "What is assigned to {name} has no value, so nothing can satisfy the text.",
                                  {{"name", constant.name}})}};
      return;
    }
    values.push_back({constant.name, std::move(found.solutions[0]),
                      isIn(constant.name, listOf(question.givens, &Given::name))});
  }
  answer = nothingDecided(question.sought(), rest.complex, budgetSpentReason());
  fixed = std::move(values);
  if (!question.parameters.empty()) {
    solveWithParameters(question, answer, cases);
  } else if (!question.isPlain()) {
    answer = solveAlternatives(question);
  } else {
    answer = solveProblem(rest, progress);
    if (rest.unknowns.size() > 1 && !rest.conditions.empty()) addPointsOfRegions(rest, answer);
  }
  std::vector<Extent*> intervals;
  for (Family& family : answer.families)
    if (family.interval) intervals.push_back(&*family.interval);
  for (ParameterCase& each : cases)
    if (each.interval) intervals.push_back(&*each.interval);
  if (!intervals.empty()) addFormsOfEnds(intervals);
}

}  // namespace racine
