#include <algorithm>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "functions/table.hpp"
#include "tape/evaluator.hpp"

namespace racine::exact {
namespace {

using enum Operation;

constexpr std::int64_t kQuickBits = 192;
constexpr std::int64_t kMaxSignBits = 1 << 16;
constexpr double kMaxSeparationBits = 1 << 18;

/// Measures an algebraic form as a quotient of algebraic integers, in a field of known degree.
class SeparationBound {
 public:
  explicit SeparationBound(const Normaliser& normaliser) : normaliser_(normaliser) {}

  /// An h such that every conjugate of the numerator and of the denominator is at most 2^h in modulus.
  double heightOf(const Form& form) {
    auto height = static_cast<double>(form.terms().size());
    for (const Term& term : form.terms()) {
      height += static_cast<double>(
          std::max(term.coefficient.numerator().bitLength(), term.coefficient.denominator().bitLength()));
      for (const Power& power : term.monomial) height += heightOf(power);
    }
    return height;
  }

  /// At least the degree of the field that holds every form measured so far.
  double degree() const {
    double product = angleDenominator_.toDouble();
    for (const Power& root : roots_) product *= root.exponent.toDouble();
    return product;
  }

 private:
  double heightOf(const Power& power) {
    const Atom& atom = normaliser_.atom(power.atom);
    const Rational known = exponentOf(roots_, power.atom);
    const Rational index =
        known.isZero() ? power.exponent.denominator() : lcm(known.numerator(), power.exponent.denominator());
    roots_ = roots_ * Monomial{{power.atom, index - known}};
    const double count = abs(power.exponent.numerator()).toDouble();
    if (atom.kind != kCos) return count * heightOf(atom.argument);
    // 2 cos(k pi / n) is an algebraic integer in a field of degree at most n, with conjugates in [-2, 2].
    angleDenominator_ = lcm(angleDenominator_, atom.argument.leading().coefficient.denominator());
    return count;
  }

  const Normaliser& normaliser_;
  Monomial roots_;  // for each atom, the index of the one root that gives all its powers
  Integer angleDenominator_ = 1;
};

/// Whether a form in algebraic atoms is proved zero, by a bound below which no other such number lies.
/// The norm of a numerator other than zero is a whole number, so the value is then at least 2^-(height *
/// degree) in size (Burnikel, Funke, Mehlhorn, Schirra and Schmitt, 2001).
bool isAlgebraicZero(const Normaliser& normaliser, const Form& form) {
  if (form.terms().size() < 2) return form.isZero();
  SeparationBound separation(normaliser);
  const double height = separation.heightOf(form);
  const double bound = height * separation.degree() + 1;
  if (!(bound <= kMaxSeparationBits) || !normaliser.enclose(form, kQuickBits).holdsZero()) return false;
  const auto bits = static_cast<std::int64_t>(bound);
  const Ball value = normaliser.enclose(form, bits + static_cast<std::int64_t>(height) + kQuickBits);
  return value.isBounded() && value.magnitude() < Dyadic{1, -bits};
}

}  // namespace

Ball Normaliser::enclose(const Form& constant, std::int64_t bits) const {
  if (constant.isRational()) return Ball::of(constant.rationalPart(), bits);
  const Bounded<Ball> result = evaluateConstant(expressionOf(constant), bits);
  return result.regularity == Regularity::kUndefined ? Ball::entire() : result.value;
}

/// Whether the algebraic coefficient of each product of other atoms is zero.
bool Normaliser::vanishesTermwise(const Form& form) {
  if (form.isZero()) return true;
  const auto transcendentalPart = [&](const Term& term) {
    return thoseOf(term.monomial, [&](const Power& power) { return !atoms_[power.atom].isAlgebraic; });
  };
  const Monomial part = transcendentalPart(form.leading());
  Form coefficient;
  Form others;
  for (const Term& term : form.terms()) {
    if (transcendentalPart(term) == part) {
      coefficient += Term{term.monomial / part, term.coefficient};
    } else {
      others += term;
    }
  }
  return isAlgebraicZero(*this, coefficient) && vanishesTermwise(others);
}

/// A sum of logarithms is zero if its exponential is 1, and a small sum of angles if its sine is zero.
bool Normaliser::vanishesUnderExpOrSin(const Form& constant) {
  Form primitive;
  const Monomial common = constant.commonFactor();
  for (const Term& term : constant.terms()) primitive += Term{term.monomial / common, term.coefficient};
  primitive = primitive.scaled(1 / primitive.content());
  bool allLogarithms = true;
  bool allAngles = true;
  for (const Term& term : primitive.terms()) {
    if (term.loneAtom() < 0 || racine::abs(term.coefficient) > 64) return false;
    const Head kind = atoms_[term.loneAtom()].kind;
    allLogarithms &= kind == kLn;
    allAngles &= kind == kPi || kind == kAsin || kind == kAcos || kind == kAtan;
  }
  if (!allLogarithms && !allAngles) return false;
  const Ball value = enclose(primitive, kQuickBits);
  if (!value.holdsZero() || !Ball(Interval(-1, 1), kQuickBits).holds(value)) return false;
  return isZero(allLogarithms ? exp(primitive) - 1 : rotation(primitive).sin);
}

bool Normaliser::isZero(const Form& form) {
  if (form.terms().size() < 2) return form.isZero();
  const Form cleared = numeratorOf(linearised(numeratorOf(form)));
  return vanishesTermwise(cleared) || (isConstant(cleared) && vanishesUnderExpOrSin(cleared));
}

int Normaliser::sign(const Form& constant) {
  if (constant.isRational()) return constant.rationalPart().sign();
  if (isPlainlyPositive(constant)) return 1;
  for (std::int64_t bits = Ball::kMinBits; bits <= kMaxSignBits; bits *= 4) {
    const Ball value = enclose(constant, bits);
    if (!value.holdsZero()) return value.lowerSign();
    if (bits == Ball::kMinBits && isZero(constant)) return 0;
  }
  throw Unsettled{};
}

}  // namespace racine::exact
