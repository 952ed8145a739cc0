#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "methods/common/subject.hpp"
#include "methods/working.hpp"

namespace racine {
namespace {

using methods::Subject;

constexpr Work kWorkToRecognise = 2 * kMillisecondOfWork;

bool usesComplexNumbers(const Expression& expression) {
  return contains(expression, [](const Expression& part) {
    return part.is(Operation::kImaginaryUnit) || part.is(kRe) || part.is(kIm) || part.is(kConj);
  });
}

}  // namespace

bool isOneRealEquation(const Problem& problem) {
  const auto isComplex = [](const Condition& condition) {
    return usesComplexNumbers(condition.difference());
  };
  return problem.unknowns.size() == 1 && problem.equations.size() == 1 &&
         !problem.equations.front().difference().isConstant() &&
         !usesComplexNumbers(problem.equations.front().difference()) && !anyOf(problem.conditions, isComplex);
}

std::vector<std::string> fittingMethods(const Question& question) {
  const Problem& problem = question.rest;
  const bool isLine = problem.unknowns.size() == 1 && !problem.complex;
  if (question.constant || !question.parameters.empty()) return {};
  if (!question.choices.empty() || !question.hasEquation())
    return isLine ? std::vector<std::string>{"steps"} : std::vector<std::string>();
  std::optional<Subject> subject;
  const bool isSmall = attemptApart(kWorkToRecognise, [&] { subject = methods::subjectOf(problem); });
  if (subject && !objectionTo(*subject)) {
    std::vector<std::string> all(kMethods.begin() + 1, kMethods.end());
    if (subject->polynomial.degree() < 3) std::erase(all, "euler");
    return all;
  }
  if (isSmall && !subject && isOneRealEquation(problem)) return {"sarrus", "desboves", "compare"};
  return {"sarrus"};
}

}  // namespace racine
