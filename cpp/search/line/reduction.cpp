#include "search/line/reduction.hpp"

#include <utility>

#include "exact/normaliser.hpp"
#include "expression/rational_function.hpp"
#include "search/line/polynomial_zeros.hpp"

namespace racine::line {
namespace {

using enum Operation;
using exact::Atom;
using exact::Form;
using exact::Monomial;
using exact::Power;
using exact::Term;

constexpr int kMaxDegree = 1000;
constexpr std::size_t kMaxRadicalTerms = 48;

/// The terms of a form that share the part that varies.
struct LikeTerms {
  Monomial varying;
  Form coefficient;
};

Reduction zeroOf(const Expression& f) { return {{{f, Expression()}}}; }

/// A value other than zero spares the costly test.
bool mayBeIdentity(const Expression& f) {
  const Bounded<Ball> bounds = boundsOn(f, Ball(0.7316));
  return bounds.regularity < Regularity::kDefined || !bounds.neverZero;
}

bool hasLowPowers(const Form& form) {
  for (const Term& term : form.terms()) {
    for (const Power& power : term.monomial) {
      if (power.exponent > 8) return false;
    }
  }
  return true;
}

class Reducer {
 public:
  std::optional<Reduction> reduce(const Expression& f) {
    form_ = forms_.numeratorOf(forms_.formOf(f));
    if (form_.isZero() || (mayBeIdentity(f) && forms_.isZero(form_))) return zeroOf(Expression());
    for (const Term& term : form_.terms()) addToGroups(term);
    if (auto reduction = splitCommonFactor()) return reduction;
    if (auto reduction = solveForInnerFunction()) return reduction;
    if (auto reduction = factorTwoSines()) return reduction;
    if (const auto root = forms_.squareRootOfMonic(form_)) return zeroOf(forms_.expressionOf(*root));
    if (auto reduction = gatherLogarithms()) return reduction;
    if (auto reduction = squareRadicalAway()) return reduction;
    const bool hasCorner = contains(forms_.expressionOf(form_),
                                    [](const Expression& e) { return e.is(kAbs) && !e.isConstant(); });
    for (const Form& form : {form_, hasLowPowers(form_) ? forms_.linearised(form_) : form_}) {
      const Expression plain = forms_.expressionOf(form);
      if (hasCorner || exact::sizeOf(plain) + 2 < exact::sizeOf(f)) return zeroOf(plain);
    }
    return std::nullopt;
  }

 private:
  void addToGroups(const Term& term) {
    Monomial varying = forms_.partOf(term.monomial, false);
    const Term fixed{forms_.partOf(term.monomial, true), term.coefficient};
    for (LikeTerms& group : groups_) {
      charge(30);
      if (group.varying != varying) continue;
      group.coefficient += fixed;
      return;
    }
    groups_.push_back({std::move(varying), Form(fixed)});
  }

  std::optional<Reduction> splitCommonFactor() {
    const Monomial common = forms_.partOf(form_.commonFactor(), false);
    if (common.empty())
      return groups_.size() == 1 ? std::optional(zeroOf(forms_.expressionOf(form_))) : std::nullopt;
    Form rest;
    for (const Term& term : form_.terms()) rest += Term{term.monomial / common, term.coefficient};
    Reduction reduction = zeroOf(forms_.expressionOf(rest));
    for (const Power& power : common)
      reduction.equations.push_back({forms_.atom(power.atom).expression, Expression()});
    return reduction;
  }

  /// The monomial as a function that has no pole at a zero of the form, and in which x occurs least often.
  std::optional<Expression> innerFunction(const Monomial& monomial) {
    Form exponent;
    bool isExponential = true;
    bool hasPole = false;
    for (const Power& power : monomial) {
      const Atom& atom = forms_.atom(power.atom);
      isExponential &= atom.kind == kExp;
      hasPole |= power.exponent.sign() < 0 && !atom.isPositive;
      exponent += atom.argument.scaled(power.exponent);
    }
    if (isExponential) return call(kExp, forms_.expressionOf(exponent));
    if (!hasPole) return forms_.expressionOf(Form(Term{monomial, 1}));
    if (monomial.size() != 2 || !exponent.isZero()) return std::nullopt;
    const Atom& cosine = forms_.atom(monomial[0].atom);
    if (cosine.kind != kCos || forms_.atom(monomial[1].atom).kind != kSin ||
        monomial[1].exponent != -monomial[0].exponent || monomial[1].exponent.sign() < 0) {
      return std::nullopt;
    }
    return power(call(kTan, cosine.expression[0]), Expression::number(monomial[1].exponent));
  }

  /// If the exponents of the groups lie along a line, the form is a polynomial in one monomial.
  std::optional<Reduction> solveForInnerFunction() {
    Monomial step = groups_[1].varying / groups_[0].varying;
    std::vector<Rational> places;
    Rational unit;
    Rational least;
    for (const LikeTerms& group : groups_) {
      const Monomial offset = group.varying / groups_[0].varying;
      places.push_back(exponentOf(offset, step[0].atom) / step[0].exponent);
      if (raised(step, places.back()) != offset) return std::nullopt;
      unit = exact::commonMeasure(unit, places.back());
    }
    std::optional<Expression> inner = innerFunction(raised(step, unit));
    const bool isDescending = step.size() == 1 && step[0].exponent.sign() < 0;
    if (!inner || isDescending) inner = innerFunction(raised(step, unit = -unit));
    if (!inner) return std::nullopt;
    for (Rational& place : places) least = std::min(least, place /= unit);
    std::vector<Form> coefficients;
    for (std::size_t index = 0; index < groups_.size(); ++index) {
      if (places[index] - least > kMaxDegree) return std::nullopt;
      const auto degree = static_cast<std::size_t>(*(places[index] - least).numerator().toInt64());
      coefficients.resize(std::max(coefficients.size(), degree + 1));
      coefficients[degree] = groups_[index].coefficient;
    }
    if (forms_.sign(coefficients.back()) == 0 || forms_.sign(coefficients[0]) == 0) return std::nullopt;
    // With one power of a product of several atoms, nothing is gained.
    const bool isPeelable =
        step.size() == 1 || inner->is(kExp) || (inner->is(kPower) && (*inner)[0].is(kTan));
    if (coefficients.size() == 2 && !isPeelable) return std::nullopt;
    if (auto reduction = solveWithRationalCoefficients(*inner, coefficients)) return reduction;
    return solveByFormula(*inner, coefficients);
  }

  std::optional<Reduction> solveWithRationalCoefficients(const Expression& inner,
                                                         const std::vector<Form>& coefficients) {
    std::vector<Rational> monic;
    Rational unit;
    for (const Form& coefficient : coefficients) {
      const Form share = forms_.divide(coefficient, coefficients.back());
      if (!share.isRational()) return std::nullopt;
      unit = exact::commonMeasure(unit, monic.emplace_back(share.rationalPart()));
    }
    std::vector<Integer> wholes;
    wholes.reserve(monic.size());
    for (const Rational& share : monic) wholes.push_back((share / unit).numerator());
    const Polynomial polynomial(std::move(wholes));
    if (inner.is(kUnknown)) return zeroOf(toExpression(polynomial, kVariable));
    const std::optional<std::vector<Equation>> equations = splitByRoots(polynomial, inner);
    return equations ? std::optional(Reduction{*equations}) : std::nullopt;
  }

  std::optional<Reduction> solveByFormula(const Expression& inner, const std::vector<Form>& c) {
    if (c.size() > 3) return std::nullopt;
    if (c.size() == 2) return Reduction{{{inner, forms_.expressionOf(forms_.divide(-c[0], c[1]))}}};
    const Form discriminant = forms_.multiply(c[1], c[1]) - forms_.multiply(c[0], c[2]).scaled(4);
    const int sign = forms_.sign(discriminant);
    Reduction reduction;
    for (int side = sign; sign >= 0 && side >= -sign; side -= 2) {
      const Form above = forms_.power(discriminant, exact::ratio(1, 2)).scaled(side) - c[1];
      reduction.equations.push_back({inner, forms_.expressionOf(forms_.divide(above, c[2].scaled(2)))});
    }
    return reduction;
  }

  /// sin a + sin b is 2 sin((a + b) / 2) cos((a - b) / 2), and a cosine is a sine a quarter turn on.
  std::optional<Reduction> factorTwoSines() {
    if (groups_.size() != 2 || forms_.sign(groups_[0].coefficient) == 0) return std::nullopt;
    const Rational half = exact::ratio(1, 2);
    std::vector<Form> angles;
    for (const LikeTerms& group : groups_) {
      const int lone = Term{group.varying}.loneAtom();
      const Form share = forms_.divide(group.coefficient, groups_[0].coefficient);
      if (lone < 0 || (share != 1 && share != -1)) return std::nullopt;
      const Atom& atom = forms_.atom(lone);
      if (atom.kind != kSin && atom.kind != kCos) return std::nullopt;
      angles.push_back((atom.argument + forms_.pi().scaled(atom.kind == kCos ? half : 0))
                           .scaled(share.rationalPart() * half));
    }
    return Reduction{{{call(kSin, forms_.expressionOf(angles[0] + angles[1])), Expression()},
                      {call(kCos, forms_.expressionOf(angles[0] - angles[1])), Expression()}}};
  }

  /// a ln u + b ln v + c = 0 is u^a v^b = exp(-c).
  std::optional<Reduction> gatherLogarithms() {
    const Form& scale = groups_[groups_[0].varying.empty() ? 1 : 0].coefficient;
    if (forms_.sign(scale) == 0) return std::nullopt;
    Form logarithms;
    Form constant;
    for (const LikeTerms& group : groups_) {
      const Form share = forms_.divide(group.coefficient, scale);
      const int lone = Term{group.varying}.loneAtom();
      if (group.varying.empty()) {
        constant = share;
      } else if (lone >= 0 && forms_.atom(lone).kind == kLn && share.isRational()) {
        logarithms += Term{group.varying, share.rationalPart()};
      } else {
        return std::nullopt;
      }
    }
    const Rational unit = logarithms.content();
    std::vector<Expression> factors;
    for (const Term& term : logarithms.terms()) {
      if (abs(term.coefficient / unit) > 16) return std::nullopt;
      factors.push_back(
          power(forms_.atom(term.loneAtom()).expression[0], Expression::number(term.coefficient / unit)));
    }
    return Reduction{{{productOf(factors), call(kExp, forms_.expressionOf(constant.scaled(-1 / unit)))}}};
  }

  /// Counts the square roots in the form; nothing if it has any other function of x.
  std::optional<int> radicalsOf(const Form& form, std::vector<int>& seen) {
    for (const Term& term : form.terms()) {
      for (const Power& power : forms_.partOf(term.monomial, false)) {
        const Atom& atom = forms_.atom(power.atom);
        if ((atom.kind != kUnknown && atom.kind != kSum) || power.exponent.denominator() > 2 ||
            abs(power.exponent) > 32)
          return std::nullopt;
        if (!radicalsOf(atom.argument, seen)) return std::nullopt;
        if (!power.exponent.isInteger() && std::find(seen.begin(), seen.end(), power.atom) == seen.end())
          seen.push_back(power.atom);
      }
    }
    return seen.size();
  }

  /// a + b sqrt(u) = 0 exactly where a^2 = b^2 u and a b <= 0.
  std::optional<Reduction> squareRadicalAway() {
    int radical = -1;
    for (const LikeTerms& group : groups_) {
      for (const Power& power : group.varying) {
        if (power.exponent.denominator() == 2) radical = std::max(radical, power.atom);
      }
    }
    if (radical < 0 || form_.terms().size() > kMaxRadicalTerms) return std::nullopt;
    Form a;
    Form b;
    for (const Term& term : form_.terms()) {
      if (exponentOf(term.monomial, radical).denominator() != 2) {
        a += term;
      } else {
        b += Term{term.monomial / Monomial{{radical, exact::ratio(1, 2)}}, term.coefficient};
      }
    }
    Form norm =
        forms_.multiply(a, a) - forms_.multiply(forms_.multiply(b, b), forms_.reduced({{{radical, 1}}, 1}));
    std::vector<int> seen;
    if (forms_.isZero(norm)) {
      norm = {};
    } else if (radicalsOf(form_, seen).value_or(5) > 4) {
      return std::nullopt;
    }
    return Reduction{{{forms_.expressionOf(norm), Expression()}},
                     {{forms_.expressionOf(a) * forms_.expressionOf(b), kNotPositive}}};
  }

  exact::Normaliser forms_;
  Form form_;
  std::vector<LikeTerms> groups_;
};

}  // namespace

std::optional<Reduction> reductionOf(const Expression& f) {
  std::optional<Reduction> reduction;
  const exact::ExactOutcome outcome = exact::attemptExactly([&] { reduction = Reducer().reduce(f); });
  return outcome == exact::ExactOutcome::kUndefined ? Reduction() : reduction;
}

}  // namespace racine::line
