// The normal form of a call whose identities it knows only from the function's entry.
#include "exact/exact.hpp"
#include "exact/normaliser.hpp"
#include "functions/domain.hpp"
#include "functions/table.hpp"
#include "tape/evaluator.hpp"

namespace racine::exact {
namespace {

constexpr std::int64_t kGuessBits = 128;

bool isOneToOne(const Function& function) {
  return function.inverse && !function.inverse->mirror && !function.hasRealPeriod();
}

bool allHoldExactly(Normaliser& forms, const std::vector<Condition>& conditions) {
  for (const Condition& condition : conditions)
    if (!holds(condition.relation, forms.sign(forms.formOf(condition.difference())))) return false;
  return true;
}

}  // namespace

Form Normaliser::otherCall(const Function& function, const Form& u) {
  const Expression value = applied(function, u.isRational() ? number(u.rationalPart()) : expressionOf(u));
  if (!value.is(function)) return formOf(value);
  if (function.onReals && function.onReals->staircase) return stairOf(function, u);
  const bool isOdd = function == kErf || function == kErfinv;
  if (isOdd && u.leading().coefficient.sign() < 0) return -otherCall(function, -u);
  if (value.isConstant()) {
    if (function.pieces) return formOf((*function.pieces)(value[0], sign(u)));
    const Regularity regularity = evaluateConstant(value, Ball::kMinBits).regularity;
    if (regularity == Regularity::kUndefined) throw Undefined{};
    if (regularity == Regularity::kUnknown && !function.onReals) throw Unsettled{};
    if (regularity == Regularity::kUnknown && !allHoldExactly(*this, domainOf(value, false)))
      throw Undefined{};
  }
  if (!isOneToOne(function)) return opaque(value);
  std::optional<Form> simpler = undone(function, u);
  if (!simpler && value.isConstant() && !u.isRational()) simpler = guessedValue(function, u);
  return simpler ? *simpler : opaque(value);
}

/// y, if u is the function's own inverse at y.
std::optional<Form> Normaliser::undone(const Function& function, const Form& u) {
  const int lone = u.terms().size() == 1 && u.leading().coefficient == 1 ? u.leading().loneAtom() : -1;
  if (lone < 0) return std::nullopt;
  const Expression inner = atoms_[lone].expression;
  if (!inner.is(Operation::kCall) || inner != function.inverse->principal(inner[0])) return std::nullopt;
  // Such an inverse is itself one to one, so it is defined on the function's range alone.
  return formOf(inner[0]);
}

/// A simple y in the range whose inverse is the constant, as for lambertw(2 ln 2) = ln 2.
std::optional<Form> Normaliser::guessedValue(const Function& function, const Form& constant) {
  const Ball value = evaluateConstant(call(function, expressionOf(constant)), kGuessBits).value;
  if (!value.isBounded()) return std::nullopt;
  for (const Expression& guess : guessConstants(value.enclosure())) {
    if (allHoldExactly(*this, function.inverse->range.holding(guess)) &&
        isZero(formOf(function.inverse->principal(guess)) - constant))
      return formOf(guess);
  }
  return std::nullopt;
}

Form Normaliser::stairOf(const Function& function, const Form& u) {
  const Staircase& stairs = *function.onReals->staircase;
  if (!isConstant(u)) {
    const Rational whole = stairs.repeats ? u.rationalPart().floor() : 0;
    return opaque(call(function, expressionOf(u - whole))) + whole;
  }
  const Ball rough = enclose(u, Ball::kMinBits);
  if (!rough.isBounded()) throw Unsettled{};
  const std::int64_t size = rough.isZero() ? 0 : std::max<std::int64_t>(rough.magnitude().magnitude(), 0);
  charge(size);
  const Ball values = evaluateConstant(call(function, expressionOf(u)), size + kGuessBits).value;
  if (!values.isBounded() || values.width() > Dyadic{1}) throw Unsettled{};
  const Integer k = values.lower()->toInteger(Rounding::kUp);
  const int side = values.isPoint() ? -1 : sign(u - stairs.riseAfter(k));
  return Rational(side > 0 || (side == 0 && stairs.takesUpperValue(k)) ? k + 1 : k);
}

/// exp(k W(c)) = (c / W(c))^k on either branch, for a constant c other than zero.
std::optional<Form> Normaliser::expOfLambert(const Term& term) {
  const int lone = term.loneAtom();
  if (lone < 0 || !atoms_[lone].isConstant) return std::nullopt;
  const Expression w = atoms_[lone].expression;
  if (!w.is(kLambertW) && !w.is(kLambertWLower)) return std::nullopt;
  const Form c = formOf(w[0]);
  if (sign(c) == 0) return Form(1);
  return power(divide(c, Form::of(lone)), term.coefficient);
}

}  // namespace racine::exact
