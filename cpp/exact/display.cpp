#include <utility>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"

namespace racine::exact {
namespace {

using enum Operation;

constexpr int kMaxCountedNodes = 4000;

Expression raisedTo(const Expression& base, const Rational& exponent) {
  if (exponent == 1) return base;
  if (exponent == ratio(1, 2)) return call(kSqrt, base);
  if (exponent == ratio(1, 3)) return call(kCbrt, base);
  return power(base, number(exponent));
}

/// Writes one product as a person would: 3*sqrt(6)*2^x/(4*pi).
class ProductWriter {
 public:
  ProductWriter(const Normaliser& normaliser, const Monomial& monomial) : normaliser_(normaliser) {
    addRadicals(monomial);
    Form exponent;
    for (const Power& power : monomial) {
      const Atom& atom = normaliser.atom(power.atom);
      if (atom.kind == kExp) exponent += atom.argument.scaled(power.exponent);
      if (atom.kind != kExp && atom.kind != kNumber) add(atom.expression, power.exponent);
    }
    addExponential(exponent);
  }

  void add(const Expression& base, const Rational& exponent) {
    (exponent.sign() > 0 ? above_ : below_).push_back(raisedTo(base, abs(exponent)));
  }

  Expression times(const Rational& positive) {
    if (above_.empty() && below_.empty()) return number(positive);
    if (positive.numerator() != 1) above_.insert(above_.begin(), number(positive.numerator()));
    if (!positive.isInteger()) below_.insert(below_.begin(), number(positive.denominator()));
    return below_.empty() ? productOf(above_) : productOf(above_) / productOf(below_);
  }

 private:
  /// Primes to one exponent go under one root.
  void addRadicals(const Monomial& monomial) {
    for (auto first = monomial.begin(); first != monomial.end(); ++first) {
      Rational radicand = 1;
      for (auto other = monomial.begin(); other != monomial.end(); ++other) {
        const Atom& atom = normaliser_.atom(other->atom);
        if (atom.kind != kNumber || other->exponent != first->exponent) continue;
        if (other < first) break;
        radicand *= atom.expression.value();
      }
      if (radicand != 1 && normaliser_.atom(first->atom).kind == kNumber)
        add(number(radicand), first->exponent);
    }
  }

  /// exp(v ln u) is written u^v.
  void addExponential(const Form& exponent) {
    Form rest;
    for (const Term& term : exponent.terms()) {
      const Power* logarithm = nullptr;
      for (const Power& power : term.monomial) {
        if (normaliser_.atom(power.atom).kind == kLn && power.exponent == 1) logarithm = &power;
      }
      if (logarithm == nullptr) {
        rest += term;
        continue;
      }
      const Form cofactor(Term{term.monomial / Monomial{*logarithm}, term.coefficient});
      above_.push_back(
          power(normaliser_.atom(logarithm->atom).expression[0], normaliser_.expressionOf(cofactor)));
    }
    if (rest.isZero()) return;
    if (rest.isRational()) return add(Expression::make(kE), rest.rationalPart());
    above_.push_back(call(kExp, normaliser_.expressionOf(rest)));
  }

  const Normaliser& normaliser_;
  std::vector<Expression> above_;
  std::vector<Expression> below_;
};

/// Takes the logarithms of primes out of the form, and gives them as one: 2 ln 2 - 2 ln 3 is -2 ln(3/2).
std::optional<std::pair<Rational, Expression>> takeLogarithms(const Normaliser& normaliser, Form& form) {
  Form logarithms;
  for (const Term& term : form.terms()) {
    if (term.loneAtom() < 0) continue;
    const Atom& atom = normaliser.atom(term.loneAtom());
    if (atom.kind == kLn && atom.argument.isRational()) logarithms += term;
  }
  if (logarithms.terms().size() < 2) return std::nullopt;
  const Rational content = logarithms.content();
  Rational argument = 1;
  for (const Term& term : logarithms.terms()) {
    const Rational count = term.coefficient / content;
    if (abs(count) > 16) return std::nullopt;
    argument *= pow(normaliser.atom(term.loneAtom()).argument.rationalPart(), *count.numerator().toInt64());
  }
  form += -logarithms;
  const bool isSmall = argument < 1;
  return std::pair(isSmall ? -content : content, call(kLn, number(isSmall ? 1 / argument : argument)));
}

/// What a sum of radicals is written over, as in (sqrt(6) - sqrt(2))/4: 1 unless each is over something.
Integer bookDenominatorOf(const Normaliser& normaliser, const Form& form) {
  const auto isRadicalOverNumber = [&](const Term& term) {
    const auto isRadical = [&](const Power& power) {
      const Atom& atom = normaliser.atom(power.atom);
      return atom.isConstant && (atom.kind == kNumber || atom.kind == kSum) && power.exponent.sign() > 0;
    };
    return term.monomial.empty() || (!term.coefficient.isInteger() && allOf(term.monomial, isRadical));
  };
  return form.terms().size() > 1 && allOf(form.terms(), isRadicalOverNumber) ? form.content().denominator()
                                                                             : 1;
}

void count(const Expression& expression, int& nodes) {
  if (++nodes >= kMaxCountedNodes) return;
  if (expression.is(kNumber)) nodes += static_cast<int>(expression.value().numerator().bitLength() / 64);
  if (expression.is(kNumber)) nodes += static_cast<int>(expression.value().denominator().bitLength() / 64);
  for (const Expression& operand : expression.operands()) {
    if (nodes < kMaxCountedNodes) count(operand, nodes);
  }
}

}  // namespace

int sizeOf(const Expression& expression) {
  int nodes = 0;
  count(expression, nodes);
  charge(20 * static_cast<Work>(nodes));
  return nodes;
}

Expression Normaliser::expressionOf(const Form& form) const {
  if (form.isRational()) return number(form.rationalPart());
  for (const Power& power : form.terms().size() > 1 ? form.leading().monomial : Monomial()) {
    const auto sharesIt = [&](const Term& term) { return exponentOf(term.monomial, power.atom) == -1; };
    if (atoms_[power.atom].kind == kExp || !allOf(form.terms(), sharesIt)) continue;
    Form above;
    for (const Term& term : form.terms()) above += Term{term.monomial / Monomial{power}, term.coefficient};
    return expressionOf(above) / atoms_[power.atom].expression;
  }
  if (const Integer denominator = bookDenominatorOf(*this, form); denominator != 1)
    return expressionOf(form.scaled(denominator)) / number(denominator);
  std::vector<Expression> added;
  std::vector<Expression> subtracted;
  const auto add = [&](const Rational& coefficient, ProductWriter writer) {
    charge(1000);
    const Expression size = writer.times(racine::abs(coefficient));
    if (coefficient.sign() > 0) added.push_back(size);
    if (coefficient.sign() < 0) subtracted.push_back(-size);
  };
  Form rest = form - form.rationalPart();
  const bool rationalComesFirst = isConstant(form);
  if (rationalComesFirst) add(form.rationalPart(), {*this, {}});
  const auto logarithm = takeLogarithms(*this, rest);
  for (const Term& term : rest.terms()) add(term.coefficient, {*this, term.monomial});
  if (logarithm) {
    ProductWriter writer(*this, {});
    writer.add(logarithm->second, 1);
    add(logarithm->first, writer);
  }
  if (!rationalComesFirst) add(form.rationalPart(), {*this, {}});
  append(added, subtracted);
  return sumOf(std::move(added));
}

Expression Normaliser::tidy(const Expression& expression) {
  if (expression.operands().empty()) return expression;
  const Form form = formOf(expression);
  Expression normal = expressionOf(form);
  const int normalSize = sizeOf(normal);
  if (normalSize <= 2) return normal;
  std::vector<Expression> operands;
  for (const Expression& operand : expression.operands()) {
    Expression neat = tidy(operand);
    const bool isNeutral =
        (expression.is(kSum) && neat == Expression()) ||
        (neat == number(1) && (expression.is(kProduct) || (expression.is(kQuotient) && !operands.empty())));
    if (!isNeutral) operands.push_back(std::move(neat));
  }
  if (expression.is(kNegate) && operands[0].is(kNegate)) return operands[0][0];
  const bool isAlone = operands.size() == 1 && expression.operands().size() > 1;
  Expression rebuilt = isAlone ? operands[0] : Expression::make(expression.head(), std::move(operands));
  // Radicals are worth a little length, as in 2*sqrt(2); logarithms taken apart are not.
  const int allowance = contains(normal, [](const Expression& part) { return part.is(kLn); }) ? -1 : 2;
  return normalSize <= sizeOf(rebuilt) + allowance ? normal : rebuilt;
}

}  // namespace racine::exact
