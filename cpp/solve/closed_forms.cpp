#include "solve/closed_forms.hpp"

#include <algorithm>

#include "complex/complex_forms.hpp"
#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "search/line/line_forms.hpp"
#include "univariate/long_forms.hpp"

namespace racine {
namespace {

constexpr Work kMaxWorkOnForms = 400 * kMillisecondOfWork;
constexpr std::size_t kMaxPointsToComplete = 16;

void briefly(const std::function<void()>& job) {
  attempt(std::min(shareOf(shares::kMinorStep), kMaxWorkOnForms), job);
}

/// Each equation in one unknown alone holds at every solution, so it may give that unknown's form.
void addFormsByEquations(const Problem& problem, Answer& answer, decltype(addLineForms) addForms) {
  for (const Equation& equation : problem.equations) {
    const Expression f = equation.difference();
    const std::vector<std::string> names = unknownsOf(f);
    if (names.size() != 1) continue;
    const std::size_t unknown = indexOf(problem.unknowns, names[0]);
    if (unknown == problem.unknowns.size()) continue;
    const std::vector<Solution*> lacking =
        thoseOf(solutionsNamedIn(answer), [&](const Solution* each) { return !each->values[unknown].exact; });
    if (!lacking.empty()) addForms(f, lacking, unknown);
  }
}

/// An equation in which every other unknown has a form may give that of the last.
void completeForms(const Problem& problem, Solution& solution) {
  for (const Equation& equation : problem.equations) {
    if (allOf(solution.values, [](const Value& value) { return value.exact.has_value(); })) return;
    Expression f = equation.difference();
    const std::vector<std::string> held = unknownsOf(f);
    if (held.size() < 2) continue;
    for (const std::string& name : held)
      if (const std::size_t k = indexOf(problem.unknowns, name);
          k < solution.values.size() && solution.values[k].exact)
        f = substitute(f, name, *solution.values[k].exact);
    const std::vector<std::string> names = unknownsOf(f);
    const std::size_t unknown =
        names.size() == 1 ? indexOf(problem.unknowns, names[0]) : problem.unknowns.size();
    if (unknown < problem.unknowns.size() && !solution.values[unknown].minimalPolynomial)
      addLineForms(f, {&solution}, unknown);
  }
}

/// Where f is defined over the reals it has the same value over the complex numbers, but for odd roots.
void addFormsOfRealPoints(const Expression& f, const std::vector<Solution*>& solutions, std::size_t unknown) {
  const bool mayDiffer = contains(f, [](const Expression& part) {
    if (part.is(Operation::kPower) && !part[0].isConstant())
      return !rationalValue(part[1]).value_or(Rational(1, 2)).isInteger();
    return part.is(Operation::kImaginaryUnit) || (part.is(kCbrt) && !part.isConstant());
  });
  if (!mayDiffer)
    addLineForms(f, thoseOf(solutions, [&](const Solution* each) { return each->values[unknown].isReal; }),
                 unknown);
}

bool holdsImaginaryUnit(const Equation& equation) {
  return contains(equation.difference(),
                  [](const Expression& part) { return part.is(Operation::kImaginaryUnit); });
}

}  // namespace

void addPolynomialForms(const Problem& problem, Answer& answer) {
  briefly([&] {
    addFormsByMinimalPolynomial(answer);
    addFormsOfTrinomial(problem, answer);
    if (problem.complex && anyOf(problem.equations, holdsImaginaryUnit))
      addFormsByEquations(problem, answer, addComplexForms);
  });
}

void addClosedForms(const Problem& problem, Answer& answer) {
  briefly([&] {
    addFormsByMinimalPolynomial(answer);
    addFormsByEquations(problem, answer, problem.complex ? addComplexForms : addLineForms);
    if (problem.complex) addFormsByEquations(problem, answer, addFormsOfRealPoints);
    if (!problem.complex && problem.unknowns.size() > 1 && answer.solutions.size() <= kMaxPointsToComplete)
      for (Solution* solution : solutionsNamedIn(answer)) completeForms(problem, *solution);
  });
}

void addFormsOfEnds(const std::vector<Extent*>& intervals) {
  if (intervals.size() > kMaxPointsToComplete) return;
  briefly([&] {
    for (Extent* interval : intervals)
      for (std::optional<Solution>* end : {&interval->lower, &interval->upper}) {
        if (!*end || (*end)->values[0].exact) continue;
        const Value& value = (*end)->values[0];
        if (const auto f = value.minimalPolynomial ? value.minimalPolynomial : value.zeroOf)
          addLineForms(*f, {&**end}, 0);
      }
  });
}

}  // namespace racine
