// Equations that come down to t e^t = z, whose real solutions are the values of Lambert's W at z.
#include <algorithm>

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/table.hpp"
#include "rewrite/normal_equation.hpp"

namespace racine::rules {
namespace {

using enum Operation;
using exact::Atom;
using exact::Form;
using exact::Monomial;
using exact::Normaliser;
using exact::Power;
using exact::Term;

constexpr int kMaxExpandedPower = 12;

/// The constant by which the form multiplies that monomial of atoms that vary.
Form coefficientIn(const Normaliser& forms, const Form& form, const Monomial& varying) {
  Form coefficient;
  for (const Term& term : form.terms())
    if (forms.partOf(term.monomial, false) == varying)
      coefficient += Term{forms.partOf(term.monomial, true), term.coefficient};
  return coefficient;
}

bool isOneProduct(const Normaliser& forms, const Form& form) {
  const Monomial first = forms.partOf(form.leading().monomial, false);
  return allOf(form.terms(), [&](const Term& term) { return forms.partOf(term.monomial, false) == first; });
}

/// scale * |n + shift|^exponent
struct ShiftedPower {
  Form scale;
  Form shift;
  Rational exponent;
};

/// |r| as such a power of n, which has no constant term, and holds `lead` with the coefficient 1.
std::optional<ShiftedPower> asShiftedPower(Normaliser& forms, const Form& r, const Form& n,
                                           const Monomial& lead) {
  const auto degreeOf = [&](const Term& term) {
    return exponentOf(term.monomial, lead[0].atom) / lead[0].exponent;
  };
  if (isOneProduct(forms, r)) {
    const Monomial varying = forms.partOf(r.leading().monomial, false);
    const Form scale = forms.abs(coefficientIn(forms, r, varying));
    const Rational degree = degreeOf(r.leading());
    if (!degree.isZero() && isOneProduct(forms, n) && raised(lead, degree) == varying)
      return {{scale, 0, degree}};
    if (varying.size() != 1 || forms.atom(varying[0].atom).kind != kSum) return std::nullopt;
    const auto base = asShiftedPower(forms, forms.atom(varying[0].atom).argument, n, lead);
    if (!base) return std::nullopt;
    const Rational& outer = varying[0].exponent;
    return {{forms.multiply(scale, forms.power(base->scale, outer)), base->shift, base->exponent * outer}};
  }
  Rational degree;
  for (const Term& term : r.terms()) degree = std::max(degree, degreeOf(term));
  if (!isOneProduct(forms, n)) degree = 1;
  if (!degree.isInteger() || degree.isZero() || degree > kMaxExpandedPower) return std::nullopt;
  const Form top = coefficientIn(forms, r, raised(lead, degree));
  if (forms.sign(top) == 0) return std::nullopt;
  const Monomial next = degree == 1 ? Monomial() : raised(lead, degree - 1);
  const Form shift = forms.divide(coefficientIn(forms, r, next), top.scaled(degree));
  if (!forms.isZero(r - forms.multiply(top, forms.power(n + shift, degree)))) return std::nullopt;
  return {{forms.abs(top), shift, degree}};
}

/// From |r| = exp(g), with g = k n + g0 and |r| = c |n + s|^p. Then t = -k (n + s) / p has
/// |t| e^t = |k / p| c^(-1/p) exp((g0 - k s) / p).
std::vector<Equation> solveAgainstExponential(Normaliser& forms, const Form& r, const Form& g) {
  const Form constant = coefficientIn(forms, g, {});
  const Form rest = g - constant;
  if (rest.isZero() || r.isZero()) return {};
  const Monomial lead = forms.partOf(rest.leading().monomial, false);
  const Form k = coefficientIn(forms, rest, lead);
  if (forms.sign(k) == 0) return {};
  const Form n = isOneProduct(forms, rest) ? Form(Term{lead, 1}) : forms.divide(rest, k);
  const std::optional<ShiftedPower> found = asShiftedPower(forms, r, n, lead);
  if (!found) return {};
  const auto& [c, s, p] = *found;
  const Form size = forms.multiply(forms.multiply(forms.abs(k.scaled(1 / p)), forms.power(c, -1 / p)),
                                   forms.exp((constant - forms.multiply(k, s)).scaled(1 / p)));
  const Expression slope = forms.expressionOf(forms.divide(-p, k));
  const Expression shift = forms.expressionOf(s);
  const auto valued = [&](const Function& branch, const Form& z) {
    const Expression t = call(branch, exact::withFractions(forms.expressionOf(z)));
    return Equation{forms.expressionOf(n), minus(times(slope, t), shift)};
  };
  return {valued(kLambertW, size), valued(kLambertW, -size), valued(kLambertWLower, -size)};
}

/// From above = below * exp(g), where neither side is zero.
std::vector<Equation> solveQuotient(Normaliser& forms, const Form& above, const Form& below, const Form& g) {
  std::vector<Equation> found = solveAgainstExponential(forms, forms.divide(above, below), g);
  return found.empty() ? solveAgainstExponential(forms, forms.divide(below, above), -g) : found;
}

std::vector<Equation> unlessZero(Normaliser& forms, std::vector<Equation> found, const Form& divisor) {
  if (!found.empty()) found.push_back({forms.expressionOf(divisor), {}});
  return found;
}

/// a exp(u) + b exp(v) = 0. If a logarithm is given, its argument counts as its exponential.
std::vector<Equation> byExponential(NormalEquation& e, int logarithm) {
  std::vector<Form> exponents;
  std::vector<Form> cofactors;
  for (const Term& term : e.form.terms()) {
    Form exponent;
    Term cofactor{{}, term.coefficient};
    for (const Power& power : term.monomial) {
      const Atom& atom = e.forms.atom(power.atom);
      if (logarithm >= 0 && e.forms.atom(logarithm).argument == Form::of(power.atom)) {
        exponent += Form::of(logarithm).scaled(power.exponent);
      } else if (atom.kind == kExp && !atom.isConstant) {
        exponent += atom.argument.scaled(power.exponent);
      } else {
        cofactor.monomial.push_back(power);
      }
    }
    const std::size_t index = indexOf(exponents, exponent);
    if (index == 2) return {};
    if (index == exponents.size()) {
      exponents.push_back(exponent);
      cofactors.emplace_back();
    }
    cofactors[index] += cofactor;
  }
  if (exponents.size() != 2) return {};
  return unlessZero(e.forms, solveQuotient(e.forms, cofactors[0], cofactors[1], exponents[1] - exponents[0]),
                    cofactors[1]);
}

/// a + b ln(u) = 0
std::vector<Equation> byLogarithm(NormalEquation& e, int logarithm) {
  Form a;
  Form b;
  for (const Term& term : e.form.terms()) {
    const Rational exponent = exponentOf(term.monomial, logarithm);
    if (exponent.isZero())
      a += term;
    else if (exponent == 1)
      b += Term{term.monomial / Monomial{{logarithm, 1}}, term.coefficient};
    else
      return {};
  }
  return unlessZero(e.forms,
                    solveQuotient(e.forms, e.forms.atom(logarithm).argument, 1, e.forms.divide(-a, b)), b);
}

}  // namespace

std::vector<Equation> alternativesByLambert(NormalEquation& e) {
  std::vector<int> logarithms;
  for (const LikeTerms& group : e.groups)
    for (const Power& power : group.varying)
      if (e.forms.atom(power.atom).kind == kLn && !isIn(power.atom, logarithms))
        logarithms.push_back(power.atom);
  std::vector<Equation> found = byExponential(e, -1);
  for (const int logarithm : logarithms) {
    if (found.empty()) found = byLogarithm(e, logarithm);
    if (found.empty()) found = byExponential(e, logarithm);
  }
  return found;
}

}  // namespace racine::rules
