#include "roots/radicals/shapes.hpp"

#include <numeric>

#include "number/invariant.hpp"
#include "polynomial/factor/factor.hpp"
#include "polynomial/gcd.hpp"
#include "polynomial/modular.hpp"

namespace racine::radicals {
namespace {

/// n / phi(n) stays below this for every order within the limit on the degree.
constexpr int kMaxOrderOverDegree = 6;

/// The least n such that (x - centre)^n is constant modulo f and a prime: a guess, to be proved.
std::optional<int> guessOrder(const Polynomial& f, const Rational& centre) {
  PrimeField field(65521);
  while ((f.leading() * centre.denominator()).modulo(field.prime()) == 0) {
    field = PrimeField(primeAbove(field.prime()));
  }
  const Residues modulus = field.monic(field.reduce(f));
  const Residues line = field.reduce(Polynomial::vanishingAt(centre));
  Residues power{1};
  for (int order = 1; order <= kMaxOrderOverDegree * f.degree(); ++order) {
    power = field.multiply(line, power);
    field.divide(power, modulus);
    if (order >= f.degree() && power.size() <= 1) return order;
  }
  return std::nullopt;
}

/// If f divides such a binomial, all its roots lie at one distance from the centre, which f(centre) gives.
std::optional<Binomial> binomialAbout(const Polynomial& f, const Rational& centre) {
  const auto order = guessOrder(f, centre);
  if (!order) return std::nullopt;
  const int common = std::gcd(*order, f.degree());
  const auto distance = exactRoot(abs(evaluate(f, centre) / f.leading()), f.degree() / common);
  if (!distance) return std::nullopt;

  const Rational size = pow(*distance, *order / common);
  const Rational scaled = size * pow(centre.denominator(), *order);
  const Polynomial raised = pow(Polynomial::vanishingAt(centre), *order);
  for (const int sign : {1, -1}) {
    const Polynomial binomial =
        raised * scaled.denominator() - Polynomial::monomial(scaled.numerator() * sign, 0);
    if (exactQuotient(binomial, f)) return Binomial{centre, *order, size * sign};
  }
  return std::nullopt;
}

std::optional<Shape> quarticShape(const Polynomial& f) {
  const Rational centre = centroid(f);
  const Polynomial slope = derivative(f);
  if (signAt(slope, centre) != 0) return std::nullopt;
  const Rational middle = evaluate(derivative(slope), centre) / (f.leading() * -4);
  const Rational constant = evaluate(f, centre) / f.leading();
  if (middle.isZero()) return Binomial{centre, 4, -constant};
  return Biquadratic{centre, 0, middle, middle * middle - constant};
}

}  // namespace

Rational centroid(const Polynomial& f) { return {-f[f.degree() - 1], f.leading() * f.degree()}; }

std::optional<Shape> shapeOf(const Polynomial& irreducible, const Rational& otherCentre) {
  RACINE_ASSERT(irreducible.degree() >= 2);
  const Polynomial& f = irreducible;
  if (f.degree() == 2) return shapeOf(GaussianPolynomial{f});
  if (isBinomial(f)) return Binomial{0, f.degree(), Rational(-f[0], f.leading())};
  if (auto shape = f.degree() == 4 ? quarticShape(f) : std::nullopt) return shape;
  const Rational own = centroid(f);
  auto binomial = binomialAbout(f, 0);
  if (!binomial && !own.isZero()) binomial = binomialAbout(f, own);
  if (!binomial && !otherCentre.isZero() && otherCentre != own) binomial = binomialAbout(f, otherCentre);
  return binomial;
}

Shape shapeOf(const GaussianPolynomial& quadratic) {
  RACINE_ASSERT(degreeOf(quadratic) == 2);
  const GaussianPolynomial top{Polynomial({quadratic.real[2]}), Polynomial({quadratic.imaginary[2]})};
  const GaussianPolynomial f = quadratic * conjugate(top);
  const Integer& leading = f.real[2];
  const Rational real(-f.real[1], leading * 2);
  const Rational imaginary(-f.imaginary[1], leading * 2);
  const Rational height = real * imaginary * 2 - Rational(f.imaginary[0], leading);
  return Biquadratic{real, imaginary, real * real - imaginary * imaginary - Rational(f.real[0], leading),
                     -height * height};
}

}  // namespace racine::radicals
