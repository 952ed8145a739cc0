#include "data/ranges.hpp"
#include "expression/rational_function.hpp"
#include "expression/shape.hpp"
#include "functions/table.hpp"
#include "methods/common/subject.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "methods/working.hpp"

namespace racine {
namespace {

using methods::Subject;
using MethodNames = std::vector<std::string>;

constexpr Work kWorkToRecognise = 2 * kMillisecondOfWork;
constexpr std::size_t kMaxFormSize = 20;

bool usesComplexNumbers(const Expression& expression) {
  return contains(expression, [](const Expression& part) {
    return part.is(Operation::kImaginaryUnit) || part.is(kRe) || part.is(kIm) || part.is(kConj);
  });
}

/// Whether it is linear or quadratic in the unknown or, over the reals, in one power of it.
bool hasSchoolFormula(const Polynomial& f, bool complex) {
  return f.degree() <= 2 * (complex ? 1 : strideOf(f));
}

bool hasSchoolFactors(const Subject& subject, const Answer& answer, bool complex) {
  if (hasSchoolFormula(subject.polynomial, complex)) return true;
  return answer.factors && allOf(typedFactors(answer.factors->product), [&](const TypedFactor& factor) {
           const auto expanded = toRationalFunction(factor.base, subject.unknown);
           return expanded && hasSchoolFormula(expanded->numerator, complex);
         });
}

/// As it is written, with nothing expanded.
bool isLinear(const Expression& f) {
  using enum Operation;
  if (f.isConstant() || f.is(kUnknown)) return true;
  const std::vector<Expression> varying =
      thoseOf(f.operands(), [](const Expression& part) { return !part.isConstant(); });
  const bool scales = varying.size() == 1 && (f.is(kProduct) || (f.is(kQuotient) && f[1].isConstant()));
  return (scales || f.is(kSum) || f.is(kNegate)) && allOf(varying, isLinear);
}

/// Whether no bounds were needed, nor more elimination than is written out.
bool isSolvedByRules(const Problem& problem, const Answer& answer) {
  const auto isShort = [](const Value& value) {
    return value.exact && writtenSize(*value.exact) <= kMaxFormSize;
  };
  if (answer.boxesExamined > 0 || !answer.undecided.empty()) return false;
  const std::size_t curves =
      thoseOf(problem.equations, [](const Equation& each) { return !isLinear(each.difference()); }).size();
  if (problem.unknowns.size() > 1 && curves == 0) return true;
  return !problem.complex &&
         (problem.unknowns.size() == 1 ||
          (curves == 1 && problem.equations.size() >= problem.unknowns.size())) &&
         allOf(answer.solutions, [&](const Solution& solution) { return allOf(solution.values, isShort); });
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

std::vector<std::string> fittingMethods(const Question& question, const Answer& answer) {
  const Problem& problem = question.rest;
  const bool isLine = problem.unknowns.size() == 1 && !problem.complex;
  const bool isPlain = question.choices.empty() && question.hasEquation();
  if (question.constant || problem.unknowns.size() > sarrus::kMaxUnknownsShown) return {};
  if (!question.parameters.empty()) return isPlain ? MethodNames{"steps"} : MethodNames();
  if (!isPlain) return isLine ? MethodNames{"steps"} : MethodNames();
  std::optional<Subject> subject;
  bool isByAlgebra = false;
  const bool isSmall = attemptApart(kWorkToRecognise, [&] { subject = methods::subjectOf(problem); });
  const bool isPolynomial = subject && !objectionTo(*subject);
  attemptApart(kWorkToRecognise, [&] {
    if (!question.reading.wholes.empty()) return;
    isByAlgebra = isPolynomial ? hasSchoolFactors(*subject, answer, problem.complex)
                               : isSmall && (!subject || subject->polynomial.degree() < 1) &&
                                     isSolvedByRules(problem, answer);
  });
  MethodNames all{"sarrus"};
  if (isPolynomial) all.assign(kMethods.begin() + 1, kMethods.end());
  if (isPolynomial && subject->polynomial.degree() < 3) std::erase(all, "euler");
  if (isSmall && !subject && isOneRealEquation(problem)) {
    all = {"sarrus", "desboves", "compare"};
    int degree = 0;
    attemptApart(kWorkToRecognise, [&] { degree = methods::typedDegreeOf(problem).value_or(0); });
    if (degree >= 2) all.insert(all.end() - 1, "hanegraeff");
    if (degree >= 3) all.insert(all.end() - 1, "euler");
  }
  // Elsewhere the steps may go part of the way, unless there is nothing to factor or no rule is written out.
  const bool mayHelp =
      subject ? isPolynomial && answer.factors && !answer.factors->isIrreducible : !problem.complex;
  if (isByAlgebra || mayHelp)
    all.insert(isByAlgebra ? all.begin() : all.end() - (all.size() > 1 ? 1 : 0), "steps");
  return all;
}

}  // namespace racine
