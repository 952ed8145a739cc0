#include "expression/problem.hpp"
#include "data/ranges.hpp"

namespace racine {

std::string realPartName(const std::string& unknown) { return "re(" + unknown + ")"; }
std::string imaginaryPartName(const std::string& unknown) { return "im(" + unknown + ")"; }

Problem mapped(Problem problem, const std::function<Expression(const Expression&)>& change) {
  for (Equation& equation : problem.equations) equation = {change(equation.left), change(equation.right)};
  for (Condition& condition : problem.conditions)
    condition = {change(condition.left), condition.relation, change(condition.right)};
  return problem;
}

std::vector<Expression> differencesOf(const Problem& problem) {
  std::vector<Expression> differences = listOf(problem.equations, &Equation::difference);
  for (const Condition& condition : problem.conditions) differences.push_back(condition.difference());
  return differences;
}

}  // namespace racine
