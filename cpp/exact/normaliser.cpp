#include "exact/normaliser.hpp"

#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "tape/evaluator.hpp"

namespace racine::exact {
namespace {

using enum Operation;

constexpr Work kMaxExactWork = 1000 * kMillisecondOfWork;
constexpr std::size_t kMaxAtoms = 2000;

}  // namespace

ExactOutcome attemptExactly(const std::function<void()>& job) {
  ExactOutcome outcome = ExactOutcome::kUnsettled;
  attempt(std::min(shareOf(shares::kExactEvaluation), kMaxExactWork), [&] {
    try {
      job();
      outcome = ExactOutcome::kDone;
    } catch (const Undefined&) {
      outcome = ExactOutcome::kUndefined;
    } catch (const Unsettled&) {
      outcome = ExactOutcome::kUnsettled;
    }
  });
  return outcome;
}

Normaliser::Normaliser() = default;
Normaliser::~Normaliser() = default;

int Normaliser::intern(const Head& kind, const Form& argument) {
  charge(40 * static_cast<Work>(atoms_.size()));
  for (std::size_t index = 0; index < atoms_.size(); ++index) {
    if (atoms_[index].kind == kind && atoms_[index].argument == argument) return static_cast<int>(index);
  }
  const Expression inner = expressionOf(argument);
  Atom atom{kind, argument, inner, isConstant(argument)};
  if (kind == kPi) atom.expression = Expression::make(kPi);
  if (kind != kPi && kind != kNumber && kind != kSum) atom.expression = call(kind, inner);
  atom.isPositive =
      kind == kNumber || kind == kPi || kind == kExp || (kind == kSum && isPlainlyPositive(argument));
  atom.isAlgebraic =
      (kind == kNumber || kind == kSum) && allAtoms(argument, [](const Atom& a) { return a.isAlgebraic; });
  if (kind == kCos && argument.terms().size() == 1 && argument.leading().loneAtom() >= 0) {
    atom.isAlgebraic = atoms_[argument.leading().loneAtom()].kind == kPi;
  }
  return intern(std::move(atom));
}

int Normaliser::intern(Atom atom) {
  if (atoms_.size() == kMaxAtoms) throw Unsettled{};
  if (atom.isConstant && !atom.isPositive) {
    atom.isPositive = evaluateConstant(atom.expression, Ball::kMinBits).value.isPositive();
  }
  atoms_.push_back(std::move(atom));
  return static_cast<int>(atoms_.size()) - 1;
}

Form Normaliser::opaque(const Expression& expression) {
  for (std::size_t index = 0; index < atoms_.size(); ++index) {
    if (atoms_[index].expression == expression) return Form::of(static_cast<int>(index));
  }
  return Form::of(
      intern({expression.is(kUnknown) ? kUnknown : kPower, {}, expression, expression.isConstant()}));
}

bool Normaliser::allAtoms(const Form& form, bool (*test)(const Atom&)) const {
  return allOf(form.terms(), [&](const Term& term) {
    return allOf(term.monomial, [&](const Power& power) { return test(atoms_[power.atom]); });
  });
}

bool Normaliser::isConstant(const Form& form) const {
  return allAtoms(form, [](const Atom& atom) { return atom.isConstant; });
}

bool Normaliser::isPlainlyPositive(const Form& form) const {
  bool isStrict = false;
  for (const Term& term : form.terms()) {
    if (term.coefficient.sign() < 0) return false;
    bool mayVanish = false;
    for (const Power& power : term.monomial) {
      if (atoms_[power.atom].isPositive) continue;
      if (power.exponent.numerator().isOdd() && power.exponent.denominator().isOdd()) return false;
      mayVanish = true;
    }
    isStrict |= !mayVanish;
  }
  return isStrict;
}

Monomial Normaliser::partOf(const Monomial& monomial, bool constant) const {
  return thoseOf(monomial, [&](const Power& power) { return atoms_[power.atom].isConstant == constant; });
}

Form Normaliser::formOf(const Expression& expression) {
  if (expression.is(kNumber)) return expression.value();
  if (const auto known = forms_.find(expression); known != forms_.end()) return known->second;
  charge(500);
  Form form = build(expression);
  forms_.emplace(expression, form);
  return form;
}

Form Normaliser::build(const Expression& expression) {
  Form result;
  switch (expression.operation()) {
    case kNumber:
      return expression.value();
    case kUnknown:
      return opaque(expression);
    case kPi:
      return pi();
    case kE:
      return exp(1);
    case kNegate:
      return -formOf(expression[0]);
    case kSum:
      for (const Expression& term : expression.operands()) result += formOf(term);
      return cancelled(std::move(result));
    case kProduct:
      result = 1;
      for (const Expression& factor : expression.operands()) result = multiply(result, formOf(factor));
      return cancelled(std::move(result));
    case kPower:
      return buildPower(expression);
    case kQuotient:
    case kMin:
    case kMax: {
      const Form a = formOf(expression[0]);
      const Form b = formOf(expression[1]);
      if (expression.is(kQuotient)) return divide(a, b);
      return (a + b + abs(a - b).scaled(expression.is(kMax) ? 1 : -1)).scaled(ratio(1, 2));
    }
    case kCall:
      if (const std::optional<Expression> definition = definitionOf(expression)) return formOf(*definition);
      return buildCall(*expression.function(), formOf(expression[0]));
    case kFactorial:
      if (const auto value = rationalValue(call(kFactorial, expressionOf(formOf(expression[0])))))
        return *value;
      break;
    case kImaginaryUnit:
      break;
  }
  throw Unsettled{};
}

Form Normaliser::buildPower(const Expression& expression) {
  const Form base = formOf(expression[0]);
  const Form exponent = formOf(expression[1]);
  if (exponent.isRational()) return power(base, exponent.rationalPart());
  if (!isConstant(base) && !isPlainlyPositive(base)) {
    return opaque(racine::power(expressionOf(base), expressionOf(exponent)));
  }
  const int baseSign = isConstant(base) ? sign(base) : 1;
  if (baseSign > 0) return exp(cancelled(multiply(exponent, ln(base))));
  if (!isConstant(exponent)) return baseSign == 0 ? Form() : throw Undefined{};
  if (baseSign < 0) throw Unsettled{};  // The exponent may be rational in disguise.
  return power(base, sign(exponent));
}

Form Normaliser::buildCall(const Function& function, const Form& u) {
  if (function == kExp) return exp(u);
  if (function == kLn) return ln(u);
  if (function == kSin) return rotation(u).sin;
  if (function == kCos) return rotation(u).cos;
  if (function == kAsin || function == kAcos || function == kAtan) return inverseCircular(function, u);
  if (function == kAbs) return abs(u);
  if (function == kSign)
    return isConstant(u) ? Form(sign(u)) : isPlainlyPositive(u) ? Form(1) : Form::of(intern(kSign, u));
  return otherCall(function, u);
}

Form Normaliser::abs(const Form& form) {
  if (isConstant(form)) return form.scaled(sign(form));
  const Rational unit = form.content() * form.leading().coefficient.sign();
  const Form primitive = form.scaled(1 / unit);
  const int lone = primitive.terms().size() == 1 ? primitive.leading().loneAtom() : -1;
  const bool isSigned = !isPlainlyPositive(primitive) && (lone < 0 || atoms_[lone].kind != kAbs);
  return (isSigned ? Form::of(intern(kAbs, primitive)) : primitive).scaled(racine::abs(unit));
}

Form Normaliser::exp(const Form& form) {
  Form result = 1;
  for (const Term& term : form.terms()) {
    const int lone = term.loneAtom();
    if (const std::optional<Form> quotient = expOfLambert(term)) {
      result = multiply(result, *quotient);
      continue;
    }
    result = multiply(result, lone >= 0 && atoms_[lone].kind == kLn
                                  ? power(atoms_[lone].argument, term.coefficient)
                                  : Form::of(intern(kExp, Form(Term{term.monomial, 1})), term.coefficient));
  }
  return result;
}

Form Normaliser::lnOfAtom(int index) {
  const Atom& atom = atoms_[index];
  if (atom.kind == kExp) return atom.argument;
  if (atom.kind == kSum) return ln(atom.argument);
  return Form::of(intern(kLn, atom.kind == kNumber ? atom.argument : Form::of(index)));
}

Form Normaliser::ln(const Form& form) {
  if (isConstant(form) && sign(form) <= 0) throw Undefined{};
  const Rational content = form.content();
  Monomial positive = factorsOf(content);
  const Monomial common = thoseOf(form.commonFactor(), [&](const Power& power) {
    return atoms_[power.atom].isPositive && (form.terms().size() == 1 || atoms_[power.atom].kind == kExp);
  });
  Form result;
  for (const Power& power : positive* common) result += lnOfAtom(power.atom).scaled(power.exponent);
  const Form rest = multiply(form, Form(Term{raised(common, -1), 1 / content}));
  if (rest == 1) return result;
  const Term& first = rest.leading();
  if (rest.terms().size() > 1 || first.monomial.size() != 1 || first.coefficient.sign() < 0) {
    return result + Form::of(intern(kLn, rest));
  }
  const Power& only = first.monomial[0];
  const Form logarithm =
      only.exponent.numerator().isOdd() ? lnOfAtom(only.atom) : ln(abs(reduced({{{only.atom, 1}}, 1})));
  return result + logarithm.scaled(only.exponent);
}

}  // namespace racine::exact
