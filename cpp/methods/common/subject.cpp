#include "methods/common/subject.hpp"

#include "answer/solution_json.hpp"
#include "exact/exact.hpp"
#include "expression/rational_function.hpp"
#include "number/decimal.hpp"
#include "polynomial/gcd.hpp"

namespace racine::methods {

void noteConditions(Subject& subject, const Problem& problem) {
  if (!problem.conditions.empty()) {
    subject.notes.push_back(message(
        "working-conditions",
        "The method looks at the equation alone. The answer keeps only those of its roots that meet the "
        "conditions."));
  }
}

std::optional<Subject> subjectOf(const Problem& problem) {
  if (problem.unknowns.size() != 1) return std::nullopt;
  Subject subject{.unknown = problem.unknowns.front()};
  std::vector<Polynomial> divisors;
  for (const Equation& equation : problem.equations) {
    const auto function = toRationalFunction(equation.difference(), subject.unknown);
    if (!function) return std::nullopt;
    subject.polynomial = gcd(subject.polynomial, function->numerator);
    if (function->excluded.degree() != 0) divisors.push_back(function->excluded);
  }
  for (const Polynomial& divisor : divisors) {
    if (divisor.isZero()) subject.polynomial = Polynomial::monomial(1, 0);
    if (subject.polynomial.degree() > 0) {
      subject.polynomial = primitivePart(withoutRootsOf(subject.polynomial, divisor));
    }
  }
  if (problem.equations.size() > 1) {
    subject.notes.push_back(message(
        "working-common-divisor",
        "The roots that the equations share are those of their greatest common divisor, so the method works "
        "on that."));
  }
  if (!divisors.empty()) {
    subject.notes.push_back(message(
        "working-denominators",
        "The denominators are cleared first, and any value that makes one of them zero is divided out."));
  }
  noteConditions(subject, problem);
  return subject;
}

std::optional<Message> objectionTo(const Subject& subject) {
  const Polynomial& f = subject.polynomial;
  if (f.degree() < 1) {
    return message("working-constant",
                   "Once the equation is simplified the unknown is gone, so there is no root to look for.");
  }
  if (f.degree() > kMaxDegree) {
    return message("working-degree",
                   "The working is written out up to degree {limit}, and this equation has degree {degree}. "
                   "The answer is not affected.",
                   {{"limit", std::to_string(kMaxDegree)}, {"degree", std::to_string(f.degree())}});
  }
  if (f.height() > bitsForDigits(kMaxCoefficientDigits)) {
    return message("working-height",
                   "The working is written out for whole coefficients of up to {limit} digits, and these are "
                   "longer. The answer is not affected.",
                   {{"limit", std::to_string(kMaxCoefficientDigits)}});
  }
  return std::nullopt;
}

Subject withSimpleRoots(Subject subject) {
  const Polynomial simple = primitivePart(squareFreePart(subject.polynomial));
  if (simple.degree() == subject.polynomial.degree()) return subject;
  // Of a rounded polynomial only the root zero can be repeated.
  if (!subject.exact.empty())
    subject.exact.erase(subject.exact.begin(), subject.exact.end() - simple.degree() - 1);
  subject.polynomial = simple;
  subject.notes.push_back(message(
      "working-square-free",
      "The equation has a repeated root, which this method could never part from itself. Dividing by the "
      "common factor of the polynomial and its derivative leaves each root once."));
  return subject;
}

Json toJson(const Subject& subject) {
  const bool isRounded = !subject.exact.empty();
  std::vector<Expression> terms;
  for (int power = subject.polynomial.degree(); isRounded && power >= 0; --power) {
    const int sign = subject.polynomial[power].sign();
    if (sign == 0) continue;
    const Expression x = Expression::unknown(subject.unknown);
    const Expression size = sign > 0 ? subject.exact[power] : exact::simplify(-subject.exact[power]);
    const Expression term = power == 0 ? size : times(size, power == 1 ? x : racine::power(x, number(power)));
    terms.push_back(sign > 0 ? term : -term);
  }
  return Json::object()
      .set("polynomial", isRounded ? coefficientsJson(subject.polynomial, true)
                                   : integersJson(subject.polynomial.coefficients()))
      .set("unrounded", isRounded ? formulaJson(sumOf(terms)) : Json())
      .set("notes", toJson(subject.notes));
}

}  // namespace racine::methods
