#include "univariate/higher/constant_coefficients.hpp"

#include <numeric>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "functions/table.hpp"
#include "roots/radicals/higher/towers.hpp"

namespace racine {
namespace {

using exact::Form;
using exact::Normaliser;
using radicals::ComplexSum;
using radicals::RadicalTerm;
using radicals::Sum;
using Coefficient = Complex<Form>;
using Roots = std::vector<ComplexSum>;

Coefficient scaled(const Coefficient& z, const Rational& factor) {
  return {z.real.scaled(factor), z.imaginary.scaled(factor)};
}

bool vanishes(Normaliser& forms, const Coefficient& z) {
  return forms.isZero(z.real) && forms.isZero(z.imaginary);
}

Sum sumOfForm(Normaliser& forms, const Form& form) {
  if (forms.isZero(form)) return {};
  Sum sum = form.rationalPart();
  for (const exact::Term& term : form.terms()) {
    if (term.monomial.empty()) continue;
    const Expression factor = exact::withFractions(forms.expressionOf(Form(exact::Term{term.monomial, 1})));
    sum = sum + RadicalTerm{term.coefficient, {factor}};
  }
  return sum;
}

/// Cardano: each root of t^3 = 3 m t + 2 h is u + v, where u^3 and v^3 are h ± sqrt(h^2 - m^3).
Roots depressedCubicRoots(Normaliser& forms, const Coefficient& m, const Coefficient& h, bool realOnly) {
  const ComplexSum middle = sumOfForms(forms, h);
  const ComplexSum gap = radicals::squareRootOf(
      sumOfForms(forms, productOfForms(forms, h, h) - productOfForms(forms, m, productOfForms(forms, m, m))));
  const ComplexSum first = middle + gap;
  if (m.imaginary.isZero() && h.imaginary.isZero() && gap.real.isPlainlyZero()) {
    // Then v is the conjugate of u, and the roots are Viète's cosines.
    const Form radius = forms.power(m.real, exact::ratio(1, 2));
    const Form angle = forms.inverseCircular(kAcos, forms.divide(h.real, forms.multiply(radius, m.real)));
    return listOf(radicals::rootsOnCircle(asTerm(sumOfForm(forms, radius)), sumOfForm(forms, angle), 3),
                  [](const ComplexSum& u) { return ComplexSum{u.real * 2}; });
  }
  const Roots others =
      radicals::rootsOfNumber(middle + ComplexSum{gap.real * -1, gap.imaginary * -1}, 3, realOnly);
  Roots sums;
  for (const ComplexSum& u : radicals::rootsOfNumber(first, 3, realOnly))
    for (const ComplexSum& v : others) sums.push_back(u + v);
  return sums;
}

/// For t^4 + p t^2 + q t + r, with q other than zero, so that the resolvent has a positive root.
std::optional<Roots> depressedQuarticRoots(Normaliser& forms, const FormPolynomial& f) {
  if (anyOf(f, [](const Coefficient& c) { return !c.imaginary.isZero(); })) return std::nullopt;
  const Form &p = f[2].real, &q = f[1].real, &r = f[0].real;
  const FormPolynomial resolvent{
      {-forms.multiply(q, q)}, {forms.multiply(p, p) - r.scaled(4)}, {p.scaled(2)}, {1}};
  for (const ComplexSum& z : candidateRoots(forms, resolvent, true).value_or(Roots()))
    if (z.imaginary.isPlainlyZero() && radicals::signOfSum(z.real) > 0)
      return radicals::descartesRoots(sumOfForm(forms, p), sumOfForm(forms, q), z.real);
  return std::nullopt;
}

/// De Moivre's formula, from the logarithm, whose angle the normal form may know.
std::optional<Roots> polarRoots(Normaliser& forms, const Coefficient& z, int order) {
  const std::optional<ComplexParts> logarithm = exact::complexParts(
      call(kLn, forms.expressionOf(z.real) + forms.expressionOf(z.imaginary) * imaginaryUnit()));
  if (!logarithm) return std::nullopt;
  const Form modulus = forms.exp(forms.formOf(logarithm->real).scaled({1, order}));
  return radicals::rootsOnCircle(asTerm(sumOfForm(forms, modulus)),
                                 sumOfForm(forms, forms.formOf(logarithm->imaginary)), order);
}

/// For a monic polynomial whose roots sum to zero.
std::optional<Roots> centredRoots(Normaliser& forms, FormPolynomial f, bool realOnly) {
  if (vanishes(forms, f[0])) {
    f.erase(f.begin());
    const std::optional<Roots> others = f.size() == 1 ? Roots() : centredRoots(forms, f, realOnly);
    return others ? std::optional(with(*others, {})) : std::nullopt;
  }
  int order = 0;
  for (int k = 1; k < int(f.size()); ++k)
    if (!vanishes(forms, f[k])) order = std::gcd(order, k);
  if (order == 1) {
    if (f.size() == 5) return depressedQuarticRoots(forms, f);
    if (f.size() != 4) return std::nullopt;
    return depressedCubicRoots(forms, scaled(f[1], {-1, 3}), scaled(f[0], {-1, 2}), realOnly);
  }
  if (order > 2 && order == int(f.size()) - 1 && !f[0].imaginary.isZero())
    return polarRoots(forms, -f[0], order);
  FormPolynomial outer;
  for (std::size_t k = 0; k < f.size(); k += order) outer.push_back(f[k]);
  const std::optional<Roots> powers = candidateRoots(forms, outer, realOnly);
  if (!powers) return std::nullopt;
  Roots roots;
  for (const ComplexSum& power : *powers) append(roots, radicals::rootsOfNumber(power, order, realOnly));
  return roots;
}

}  // namespace

ComplexSum sumOfForms(Normaliser& forms, const Coefficient& z) {
  return {sumOfForm(forms, z.real), sumOfForm(forms, z.imaginary)};
}

Coefficient productOfForms(Normaliser& forms, const Coefficient& a, const Coefficient& b) {
  charge(200);
  return {forms.multiply(a.real, b.real) - forms.multiply(a.imaginary, b.imaginary),
          forms.multiply(a.real, b.imaginary) + forms.multiply(a.imaginary, b.real)};
}

Coefficient inverseOfForm(Normaliser& forms, const Coefficient& notZero) {
  if (notZero.imaginary.isZero()) return {forms.power(notZero.real, -1)};
  const Form norm = productOfForms(forms, notZero, conjugate(notZero)).real;
  return {forms.divide(notZero.real, norm), forms.divide(-notZero.imaginary, norm)};
}

std::optional<Roots> candidateRoots(Normaliser& forms, FormPolynomial f, bool realOnly) {
  const int degree = int(f.size()) - 1;
  const Coefficient inverse = inverseOfForm(forms, f.back());
  for (Coefficient& coefficient : f) coefficient = productOfForms(forms, coefficient, inverse);
  f.back() = {1};
  const Coefficient centre = scaled(f[degree - 1], {-1, degree});
  for (int done = 0; done < degree && centre != Coefficient(); ++done)
    for (int k = degree - 1; k >= done; --k) f[k] = f[k] + productOfForms(forms, centre, f[k + 1]);
  std::optional<Roots> roots = centredRoots(forms, f, realOnly);
  if (!roots) return std::nullopt;
  const ComplexSum shift = sumOfForms(forms, centre);
  return listOf(*roots, [&](const ComplexSum& root) { return shift + root; });
}

}  // namespace racine
