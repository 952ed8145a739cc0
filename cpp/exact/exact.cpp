#include "exact/exact.hpp"

#include <algorithm>

#include "exact/normaliser.hpp"
#include "functions/table.hpp"
#include "number/decimal.hpp"
#include "tape/evaluator.hpp"

namespace racine::exact {
namespace {

constexpr std::int64_t kGuessBits = 160;

/// Up to this size, 3 sqrt(pi)/4 says more than gamma(5/2).
constexpr int kMaxClosedForm = 24;

bool hasSpecialCall(const Expression& expression) {
  return contains(expression, [](const Expression& part) {
    return part.is(Operation::kCall) && !part.function()->overComplex;
  });
}

bool isProductOfCosines(const Normaliser& normaliser, const Term& term) {
  return std::count_if(term.monomial.begin(), term.monomial.end(),
                       [&](const Power& power) { return normaliser.atom(power.atom).kind == kCos; }) > 1;
}

/// The form of the constant; or, if that hides a simpler constant which can be guessed, the form of that.
Form plainestForm(Normaliser& normaliser, const Expression& constant) {
  Form form = normaliser.formOf(constant);
  const bool mayHide =
      !normaliser.allAtoms(form, [](const Atom& atom) { return atom.kind == Operation::kNumber; });
  if (!mayHide || (form.terms().size() == 1 && !isProductOfCosines(normaliser, form.leading()))) return form;
  const Ball value = normaliser.enclose(form, kGuessBits);
  if (value.holdsZero()) return normaliser.isZero(form) ? Form() : form;
  if (!value.isBounded()) return form;
  for (const Expression& guess : guessConstants(value.enclosure())) {
    Form simpler = normaliser.formOf(guess);
    if (normaliser.isZero(form - simpler)) return simpler;
  }
  return form;
}

}  // namespace

Expression withFractions(const Expression& expression) {
  if (expression.is(Operation::kNumber)) return expression;
  return rewrite(expression, [](const Expression& part) -> std::optional<Expression> {
    if (!part.is(Operation::kNumber) || part.value().isInteger()) return std::nullopt;
    const bool isLongDecimal =
        part.value().denominator() > 100 && part.value().numerator() != 1 && exactDecimal(part.value());
    return isLongDecimal ? part : fraction(part.value());
  });
}

Sign signOf(const Expression& constant) {
  Sign sign = Sign::kUnknown;
  const ExactOutcome outcome = attemptExactly([&] {
    const Bounded<Ball> bounds = evaluateConstant(constant, Ball::kMinBits);
    if (bounds.regularity >= Regularity::kDefined) sign = signWithin(bounds);
    if (sign != Sign::kUnknown) return;
    Normaliser normaliser;
    sign = static_cast<Sign>(normaliser.sign(normaliser.formOf(constant)));
  });
  return outcome == ExactOutcome::kUndefined ? Sign::kUndefined : sign;
}

Expression simplify(const Expression& expression) {
  if (expression.operands().empty()) return expression;
  Expression result = expression;
  attemptExactly([&] {
    Normaliser normaliser;
    result = normaliser.tidy(expression);
    if (!expression.isConstant()) {
      if (normaliser.isZero(normaliser.formOf(expression))) result = Expression();
      return;
    }
    const Expression plainest = normaliser.expressionOf(plainestForm(normaliser, expression));
    if (sizeOf(plainest) < sizeOf(result) ||
        (hasSpecialCall(result) && !hasSpecialCall(plainest) && sizeOf(plainest) < kMaxClosedForm))
      result = plainest;
  });
  return withFractions(result);
}

std::optional<Rational> asRational(const Expression& constant) {
  if (constant.is(Operation::kNumber)) return constant.value();
  return exactly([&] {
    Normaliser normaliser;
    const Form form = plainestForm(normaliser, constant);
    return form.isRational() ? std::optional(form.rationalPart()) : std::nullopt;
  });
}

std::optional<QuadraticIrrational> asQuadratic(const Expression& constant) {
  return exactly([&]() -> std::optional<QuadraticIrrational> {
    Normaliser normaliser;
    const Form form = plainestForm(normaliser, constant);
    const Form surd = form - form.rationalPart();
    if (surd.terms().size() != 1) return std::nullopt;
    Integer radicand = 1;
    for (const Power& power : surd.leading().monomial) {
      const Atom& atom = normaliser.atom(power.atom);
      if (atom.kind != Operation::kNumber || power.exponent != ratio(1, 2)) return std::nullopt;
      radicand *= atom.expression.value().numerator();
    }
    if (exactRoot(radicand, 2)) return std::nullopt;
    return {{form.rationalPart(), surd.leading().coefficient, radicand}};
  });
}

}  // namespace racine::exact
