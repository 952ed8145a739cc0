#include <algorithm>
#include <utility>

#include "expression/rational_function.hpp"
#include "functions/table.hpp"
#include "rewrite/normal_equation.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine::rules {
namespace {

using enum Operation;
using exact::Atom;
using exact::Form;
using exact::Monomial;
using exact::Power;
using exact::Term;

constexpr int kMaxDegree = 1000;
constexpr std::string_view kRule = "inner-polynomial";

/// The monomial as a function that has no pole at a zero of the form, and in which x occurs least often.
std::optional<Expression> innerFunction(NormalEquation& e, const Monomial& monomial) {
  Form exponent;
  bool isExponential = true;
  bool hasPole = false;
  for (const Power& power : monomial) {
    const Atom& atom = e.forms.atom(power.atom);
    isExponential &= atom.kind == kExp;
    hasPole |= power.exponent.sign() < 0 && !atom.isPositive;
    exponent += atom.argument.scaled(power.exponent);
  }
  if (isExponential) return call(kExp, e.forms.expressionOf(exponent));
  if (!hasPole) return e.forms.expressionOf(Form(Term{monomial, 1}));
  if (monomial.size() != 2 || !exponent.isZero()) return std::nullopt;
  const Atom& cosine = e.forms.atom(monomial[0].atom);
  if (cosine.kind != kCos || e.forms.atom(monomial[1].atom).kind != kSin ||
      monomial[1].exponent != -monomial[0].exponent || monomial[1].exponent.sign() < 0) {
    return std::nullopt;
  }
  return power(call(kTan, cosine.expression[0]), number(monomial[1].exponent));
}

/// A case for each root of p that has an exact form, and one for the rest. Nothing if no root can be set
/// apart.
std::optional<Rewriting> splitByRoots(const Polynomial& p, const Expression& inner) {
  const std::vector<RealRoot> roots = exactRealRoots(p, Expression(), "t");
  const bool areAllExact = std::all_of(roots.begin(), roots.end(),
                                       [](const RealRoot& root) { return root.exactForm().has_value(); });
  Rewriting rewriting{kRule};
  Polynomial rest = squareFreePart(p);
  for (const RealRoot& root : roots) {
    // A root can leave the rest only with its minimal polynomial, which these two kinds give.
    if (root.rational) rest = withoutRootsOf(rest, Polynomial::vanishingAt(*root.rational));
    if (root.quadratic) rest = withoutRootsOf(rest, root.quadratic->minimalPolynomial());
    if (areAllExact || root.rational || root.quadratic)
      rewriting.cases.push_back(caseOf({inner, *root.exactForm()}));
  }
  if (areAllExact) return rewriting;
  if (rest.degree() == p.degree()) return std::nullopt;
  rewriting.cases.push_back(caseOf({substitute(toExpression(rest, "t"), "t", inner), Expression()}));
  return rewriting;
}

std::optional<Polynomial> withRationalCoefficients(NormalEquation& e, const std::vector<Form>& coefficients) {
  std::vector<Rational> monic;
  Rational unit;
  for (const Form& coefficient : coefficients) {
    const Form share = e.forms.divide(coefficient, coefficients.back());
    if (!share.isRational()) return std::nullopt;
    unit = exact::commonMeasure(unit, monic.emplace_back(share.rationalPart()));
  }
  std::vector<Integer> wholes;
  wholes.reserve(monic.size());
  for (const Rational& share : monic) wholes.push_back((share / unit).numerator());
  return Polynomial(std::move(wholes));
}

std::optional<Rewriting> solveByFormula(NormalEquation& e, const Expression& inner,
                                        const std::vector<Form>& c) {
  if (c.size() > 3) return std::nullopt;
  if (c.size() == 2)
    return Rewriting{kRule, {caseOf({inner, e.forms.expressionOf(e.forms.divide(-c[0], c[1]))})}};
  const Form discriminant = e.forms.multiply(c[1], c[1]) - e.forms.multiply(c[0], c[2]).scaled(4);
  const int sign = e.forms.sign(discriminant);
  Rewriting rewriting{kRule};
  for (int side = sign; sign >= 0 && side >= -sign; side -= 2) {
    const Form above = e.forms.power(discriminant, exact::ratio(1, 2)).scaled(side) - c[1];
    rewriting.cases.push_back(caseOf({inner, e.forms.expressionOf(e.forms.divide(above, c[2].scaled(2)))}));
  }
  return rewriting;
}

}  // namespace

/// If the exponents of the groups lie along a line, the form is a polynomial in one monomial.
std::optional<InnerPolynomial> innerPolynomialOf(NormalEquation& e) {
  Monomial step = e.groups[1].varying / e.groups[0].varying;
  std::vector<Rational> places;
  Rational unit;
  Rational least;
  for (const LikeTerms& group : e.groups) {
    const Monomial offset = group.varying / e.groups[0].varying;
    places.push_back(exponentOf(offset, step[0].atom) / step[0].exponent);
    if (raised(step, places.back()) != offset) return std::nullopt;
    unit = exact::commonMeasure(unit, places.back());
  }
  std::optional<Expression> inner = innerFunction(e, raised(step, unit));
  const bool isDescending = step.size() == 1 && step[0].exponent.sign() < 0;
  if (!inner || isDescending) inner = innerFunction(e, raised(step, unit = -unit));
  if (!inner) return std::nullopt;
  for (Rational& place : places) least = std::min(least, place /= unit);
  std::vector<Form> coefficients;
  for (std::size_t index = 0; index < e.groups.size(); ++index) {
    if (places[index] - least > kMaxDegree) return std::nullopt;
    const auto degree = static_cast<std::size_t>(*(places[index] - least).numerator().toInt64());
    coefficients.resize(std::max(coefficients.size(), degree + 1));
    coefficients[degree] = e.groups[index].coefficient;
  }
  if (e.forms.sign(coefficients.back()) == 0 || e.forms.sign(coefficients[0]) == 0) return std::nullopt;
  // With one power of a product of several atoms, nothing is gained.
  const bool isPeelable = step.size() == 1 || inner->is(kExp) || (inner->is(kPower) && (*inner)[0].is(kTan));
  if (coefficients.size() == 2 && !isPeelable) return std::nullopt;
  return InnerPolynomial{*inner, coefficients, withRationalCoefficients(e, coefficients)};
}

std::optional<Rewriting> solveForInnerFunction(NormalEquation& e) {
  const std::optional<InnerPolynomial> found = innerPolynomialOf(e);
  if (!found) return std::nullopt;
  const auto& [inner, coefficients, whole] = *found;
  if (whole && inner.is(kUnknown)) return zeroOf(kRule, toExpression(*whole, inner.name()));
  if (auto rewriting = whole ? splitByRoots(*whole, inner) : std::nullopt) return rewriting;
  return solveByFormula(e, inner, coefficients);
}

}  // namespace racine::rules
