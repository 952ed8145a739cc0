#include <algorithm>

#include "functions/table.hpp"
#include "rewrite/normal_equation.hpp"

namespace racine::rules {
namespace {

using enum Operation;
using exact::Atom;
using exact::Form;
using exact::Monomial;
using exact::Power;
using exact::Term;

constexpr std::size_t kMaxRadicalTerms = 48;

/// Counts the square roots in the form; nothing if it has any other function of x.
std::optional<int> radicalsOf(NormalEquation& e, const Form& form, std::vector<int>& seen) {
  for (const Term& term : form.terms()) {
    for (const Power& power : e.forms.partOf(term.monomial, false)) {
      const Atom& atom = e.forms.atom(power.atom);
      if ((atom.kind != kUnknown && atom.kind != kSum) || power.exponent.denominator() > 2 ||
          abs(power.exponent) > 32)
        return std::nullopt;
      if (!radicalsOf(e, atom.argument, seen)) return std::nullopt;
      if (!power.exponent.isInteger() && std::find(seen.begin(), seen.end(), power.atom) == seen.end())
        seen.push_back(power.atom);
    }
  }
  return seen.size();
}

}  // namespace

std::optional<Rewriting> splitCommonFactor(NormalEquation& e) {
  const Monomial common = e.forms.partOf(e.form.commonFactor(), false);
  if (common.empty())
    return e.groups.size() == 1 ? std::optional(zeroOf("common-factor", e.forms.expressionOf(e.form)))
                                : std::nullopt;
  Form rest;
  for (const Term& term : e.form.terms()) rest += Term{term.monomial / common, term.coefficient};
  Rewriting rewriting = zeroOf("common-factor", e.forms.expressionOf(rest));
  for (const Power& power : common)
    rewriting.cases.push_back(caseOf({e.forms.atom(power.atom).expression, Expression()}));
  return rewriting;
}

/// sin a + sin b is 2 sin((a + b) / 2) cos((a - b) / 2), and a cosine is a sine a quarter turn on.
std::optional<Rewriting> factorTwoSines(NormalEquation& e) {
  if (e.groups.size() != 2 || e.forms.sign(e.groups[0].coefficient) == 0) return std::nullopt;
  const Rational half = exact::ratio(1, 2);
  std::vector<Form> angles;
  for (const LikeTerms& group : e.groups) {
    const int lone = Term{group.varying}.loneAtom();
    const Form share = e.forms.divide(group.coefficient, e.groups[0].coefficient);
    if (lone < 0 || (share != 1 && share != -1)) return std::nullopt;
    const Atom& atom = e.forms.atom(lone);
    if (atom.kind != kSin && atom.kind != kCos) return std::nullopt;
    angles.push_back((atom.argument + e.forms.pi().scaled(atom.kind == kCos ? half : 0))
                         .scaled(share.rationalPart() * half));
  }
  const Expression product = call(kSin, e.forms.expressionOf(angles[0] + angles[1])) *
                             call(kCos, e.forms.expressionOf(angles[0] - angles[1]));
  return Rewriting{"factor-sines", {{{{product, {}}}}}};
}

/// a ln u + b ln v + c = 0 is u^a v^b = exp(-c).
std::optional<Rewriting> gatherLogarithms(NormalEquation& e) {
  const Form& scale = e.groups[e.groups[0].varying.empty() ? 1 : 0].coefficient;
  if (e.forms.sign(scale) == 0) return std::nullopt;
  Form logarithms;
  Form constant;
  for (const LikeTerms& group : e.groups) {
    const Form share = e.forms.divide(group.coefficient, scale);
    const int lone = Term{group.varying}.loneAtom();
    if (group.varying.empty()) {
      constant = share;
    } else if (lone >= 0 && e.forms.atom(lone).kind == kLn && share.isRational()) {
      logarithms += Term{group.varying, share.rationalPart()};
    } else {
      return std::nullopt;
    }
  }
  const Rational unit = logarithms.content();
  std::vector<Expression> factors;
  for (const Term& term : logarithms.terms()) {
    if (abs(term.coefficient / unit) > 16) return std::nullopt;
    factors.push_back(power(e.forms.atom(term.loneAtom()).expression[0], number(term.coefficient / unit)));
  }
  return Rewriting{
      "gather-logarithms",
      {caseOf({productOf(factors), call(kExp, e.forms.expressionOf(constant.scaled(-1 / unit)))})}};
}

/// a + b sqrt(u) = 0 exactly where a^2 = b^2 u and a b <= 0.
std::optional<Rewriting> squareRadicalAway(NormalEquation& e) {
  int radical = -1;
  for (const LikeTerms& group : e.groups) {
    for (const Power& power : group.varying) {
      if (power.exponent.denominator() == 2) radical = std::max(radical, power.atom);
    }
  }
  if (radical < 0 || e.form.terms().size() > kMaxRadicalTerms) return std::nullopt;
  Form a;
  Form b;
  for (const Term& term : e.form.terms()) {
    if (exponentOf(term.monomial, radical).denominator() != 2) {
      a += term;
    } else {
      b += Term{term.monomial / Monomial{{radical, exact::ratio(1, 2)}}, term.coefficient};
    }
  }
  Form norm =
      e.forms.multiply(a, a) - e.forms.multiply(e.forms.multiply(b, b), e.forms.reduced({{{radical, 1}}, 1}));
  std::vector<int> seen;
  if (e.forms.isZero(norm)) {
    norm = {};
  } else if (radicalsOf(e, e.form, seen).value_or(5) > 4) {
    return std::nullopt;
  }
  Rewriting rewriting = zeroOf("square-radical", e.forms.expressionOf(norm));
  rewriting.cases[0].conditions = {
      {e.forms.expressionOf(a) * e.forms.expressionOf(b), Relation::kLessOrEqual, {}}};
  return rewriting;
}

}  // namespace racine::rules
