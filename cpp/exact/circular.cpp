#include <utility>

#include "exact/normaliser.hpp"
#include "functions/table.hpp"
#include "tape/evaluator.hpp"

namespace racine::exact {
namespace {

using enum Operation;

constexpr int kMaxTurns = 64;
constexpr int kMaxAngleDenominator = 720;
constexpr std::int64_t kGuessBits = 128;

bool isInverse(const Head& kind) { return kind == kAsin || kind == kAcos || kind == kAtan; }

/// Takes one whole power of a sine or cosine out of the monomial, and returns its atom, or -1.
int takeCircularFactor(const Normaliser& normaliser, Monomial& monomial) {
  for (const Power& power : monomial) {
    const int index = power.atom;
    const Atom& atom = normaliser.atom(index);
    if ((atom.kind != kSin && atom.kind != kCos) || atom.isAlgebraic || power.exponent < 1) continue;
    monomial = monomial / Monomial{{index, 1}};
    return index;
  }
  return -1;
}

}  // namespace

Form Normaliser::cosOfPiTimes(Rational turns) {
  turns -= Rational((turns / 2).floor()) * 2;
  if (turns > 1) turns = 2 - turns;
  const Rational half = ratio(1, 2);
  if (turns > half) return -cosOfPiTimes(1 - turns);
  const Rational angle = turns * 180;
  const std::int64_t degrees = angle.isInteger() ? *angle.numerator().toInt64() : -1;
  const auto root = [&](int n) { return power(n, half).scaled(ratio(1, 4)); };
  if (degrees == 0) return 1;
  if (degrees == 15) return root(6) + root(2);
  if (degrees == 30) return root(12);
  if (degrees == 36) return root(5) + root(1);
  if (degrees == 45) return root(8);
  if (degrees == 60) return half;
  if (degrees == 72) return root(5) - root(1);
  if (degrees == 75) return root(6) - root(2);
  if (degrees == 90) return {};
  return Form::of(intern(kCos, pi().scaled(turns)));
}

Rotation Normaliser::rotationOfInverse(const Atom& inverse) {
  const Form& u = inverse.argument;
  if (inverse.kind == kAtan) {
    const Form cos = power(multiply(u, u) + 1, ratio(-1, 2));
    return {cos, multiply(u, cos)};
  }
  const Form other = power(Form(1) - multiply(u, u), ratio(1, 2));
  return inverse.kind == kAsin ? Rotation{other, u} : Rotation{u, other};
}

Rotation Normaliser::compose(const Rotation& a, const Rotation& b) {
  return {multiply(a.cos, b.cos) - multiply(a.sin, b.sin), multiply(a.sin, b.cos) + multiply(a.cos, b.sin)};
}

Rotation Normaliser::rotation(const Form& angle) {
  Rotation result{1, {}};
  Form rest;
  for (const Term& term : angle.terms()) {
    const Head kind = term.loneAtom() < 0 ? Head(kNumber) : atoms_[term.loneAtom()].kind;
    const Rational& count = term.coefficient;
    if (kind == kPi) {
      result = compose(result, {cosOfPiTimes(count), cosOfPiTimes(ratio(1, 2) - count)});
    } else if (isInverse(kind) && count.isInteger() && racine::abs(count) <= kMaxTurns) {
      Rotation turn = rotationOfInverse(atoms_[term.loneAtom()]);
      turn.sin = turn.sin.scaled(count.sign());
      for (int k = 0; racine::abs(count) > k; ++k) result = compose(result, turn);
    } else {
      rest += term;
    }
  }
  if (rest.isZero()) return result;
  const int side = rest.leading().coefficient.sign();
  rest = rest.scaled(side);
  return compose(result, {Form::of(intern(kCos, rest)), Form::of(intern(kSin, rest)).scaled(side)});
}

/// Guesses the angle as a rational multiple of pi, plus or minus an angle of the constant, and proves it.
std::optional<Form> Normaliser::knownAngle(const Function& function, const Form& constant) {
  std::vector<Form> offsets(1);
  for (const Power& power : constant.leading().monomial) {
    const Atom& atom = atoms_[power.atom];
    if ((atom.kind != kSin && atom.kind != kCos) || atom.isAlgebraic) continue;
    offsets.push_back(atom.argument);
    offsets.push_back(-atom.argument);
  }
  const Ball value = evaluateConstant(call(function, expressionOf(constant)), kGuessBits).value;
  for (const Form& offset : offsets) {
    const Ball share = (value - enclose(offset, kGuessBits)) / Ball::pi(kGuessBits);
    if (!share.isBounded() || share.magnitude() > Dyadic{1, 50}) continue;
    const Ball near = share.withBits(Ball::kMinBits).widened({1, -50});
    const Rational turns = simplestBetween(near.lower()->toRational(), near.upper()->toRational());
    if (turns.denominator() > kMaxAngleDenominator) continue;
    Form angle = offset + pi().scaled(turns);
    const Rotation turn = rotation(angle);
    const Form miss = function == kAsin   ? turn.sin - constant
                      : function == kAcos ? turn.cos - constant
                                          : turn.sin - multiply(constant, turn.cos);
    if (!isZero(miss)) continue;
    // Each function is one to one on its principal range.
    const Form quarter = pi().scaled(ratio(1, 2));
    const Form centred = function == kAcos ? angle - quarter : angle;
    if (sign(quarter - centred) >= 0 && sign(quarter + centred) >= 0) return angle;
  }
  return std::nullopt;
}

Form Normaliser::inverseCircular(const Function& function, const Form& form) {
  if (form.isZero()) return function == kAcos ? pi().scaled(ratio(1, 2)) : Form();
  if ((isConstant(form) ? sign(form) : form.leading().coefficient.sign()) < 0) {
    return (function == kAcos ? pi() : Form()) - inverseCircular(function, -form);
  }
  if (isConstant(form)) {
    if (function != kAtan && sign(form - 1) > 0) throw Undefined{};
    if (std::optional<Form> angle = knownAngle(function, form)) return *std::move(angle);
  }
  return Form::of(intern(function, form));
}

Form Normaliser::linearised(Form form) {
  for (bool changed = true; changed;) {
    changed = false;
    Form next;
    for (const Term& term : form.terms()) {
      Term rest{term.monomial, term.coefficient / 2};
      const int first = takeCircularFactor(*this, rest.monomial);
      const int second = takeCircularFactor(*this, rest.monomial);
      if (second < 0) {
        next += term;
        continue;
      }
      const Atom& a = atoms_[first];
      const Atom& b = atoms_[second];
      const Rotation sum = rotation(a.argument + b.argument);
      const Rotation difference = rotation(a.argument - b.argument);
      const int side = a.kind == kSin ? -1 : 1;
      const Form twice =
          a.kind == b.kind ? difference.cos + sum.cos.scaled(side) : sum.sin - difference.sin.scaled(side);
      next += multiply(Form(std::move(rest)), twice);
      changed = true;
    }
    form = std::move(next);
  }
  return form;
}

}  // namespace racine::exact
