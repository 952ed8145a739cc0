// Quadratic lifting over a tree of factors: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 15.
#include <algorithm>
#include <span>
#include <utility>

#include "data/ranges.hpp"
#include "number/invariant.hpp"
#include "number/limbs.hpp"
#include "polynomial/factor/zassenhaus.hpp"

namespace racine {
namespace {

Polynomial toPolynomial(const Residues& f) { return Polynomial(std::vector<Integer>(f.begin(), f.end())); }

/// The quotient and the remainder by a monic polynomial.
std::pair<Polynomial, Polynomial> divideModulo(const Polynomial& f, const Polynomial& monic,
                                               const Integer& modulus) {
  const int degree = monic.degree();
  if (f.degree() < degree) return {{}, centred(f, modulus)};
  std::vector<Integer> rest(degree);
  std::vector<Integer> quotient(f.degree() - degree + 1);
  ProductSum known;
  for (int k = f.degree(); k >= 0; --k) {
    for (int j = std::max(0, k + degree - f.degree()); j < degree && j <= k; ++j)
      known.add(quotient[k - j], monic[j]);
    (k < degree ? rest[k] : quotient[k - degree]) = centred(f[k] - known.take(), modulus);
  }
  return {Polynomial(std::move(quotient)), Polynomial(std::move(rest))};
}

/// The inverse of a modulo b, by Euclid's algorithm.
Residues inverseModulo(const PrimeField& field, Residues a, Residues b) {
  Residues forA{1};
  Residues forB;
  while (!b.empty()) {
    const Residues quotient = field.divide(a, b);
    forA = field.subtract(std::move(forA), field.multiply(quotient, forB));
    std::swap(a, b);
    std::swap(forA, forB);
  }
  return field.multiply(forA, {field.inverse(a[0])});
}

Residues product(const PrimeField& field, std::span<const Residues> factors) {
  Residues result{1};
  for (const Residues& factor : factors) result = field.multiply(result, factor);
  return result;
}

struct Lifter {
  PrimeField field;
  std::vector<Integer> moduli;  ///< powers of the prime, each dividing the square of the one before
  std::vector<Polynomial> lifted;

  /// Newton's method for the monic divisor h of f = g h: h gains (f mod h) / g, modulo h.
  Polynomial liftDivisor(const Polynomial& f, Residues divisor, const Residues& cofactor) const {
    Residues shortInverse = inverseModulo(field, cofactor, divisor);
    std::size_t k = 1;
    // The first moduli fit a word. They need not be prime, since the only divisor is monic.
    for (; k < moduli.size() && moduli[k].bitLength() <= 31; ++k) {
      const PrimeField ring(moduli[k].limbs()[0]);
      const auto times = [&](const Residues& a) { return productModulo(ring, shortInverse, a, divisor); };
      Residues error = ring.reduce(f);
      const Residues g = ring.divide(error, divisor);
      if (k > 1) shortInverse = times(ring.subtract({2}, times(g)));
      divisor = ring.subtract(divisor, times(ring.subtract({}, error)));
    }
    Polynomial h = toPolynomial(divisor);
    Polynomial inverse = toPolynomial(shortInverse);
    for (; k < moduli.size(); ++k) {
      const auto [g, error] = divideModulo(centred(f, moduli[k]), h, moduli[k]);
      if (k > 1) {
        const Polynomial unit = divideModulo(inverse * centred(g, moduli[k - 1]), h, moduli[k - 1]).second;
        inverse = divideModulo(inverse * (Polynomial::monomial(2, 0) - unit), h, moduli[k - 1]).second;
      }
      h = centred(h + divideModulo(inverse * error, h, moduli[k]).second, moduli[k]);
    }
    return h;
  }

  void lift(const Polynomial& monic, std::span<const Residues> factors) {
    if (factors.size() == 1) return lifted.push_back(monic);
    const auto left = factors.first(factors.size() / 2);
    const auto right = factors.subspan(factors.size() / 2);
    const Polynomial h = liftDivisor(monic, product(field, left), product(field, right));
    lift(h, left);
    lift(divideModulo(monic, h, moduli.back()).first, right);
  }
};

}  // namespace

Integer centred(const Integer& a, const Integer& modulus) {
  if (a.bitLength() + 1 < modulus.bitLength()) return a;
  Integer residue = a % modulus;
  if (compareMagnitudes(residue << 1, modulus) > 0) residue -= modulus * residue.sign();
  return residue;
}

Polynomial centred(const Polynomial& f, const Integer& modulus) {
  return Polynomial(listOf(f.coefficients(), [&](const Integer& a) { return centred(a, modulus); }));
}

LiftedFactors henselLift(const Polynomial& f, const PrimeField& field, const std::vector<Residues>& factors,
                         std::int64_t bits) {
  RACINE_ASSERT(f.leading().modulo(field.prime()) != 0);
  const Integer prime = field.prime();
  const std::int64_t exponent = 16 * bits / (pow(prime, 16).bitLength() - 1) + 1;
  Lifter lifter{field, {prime}};
  for (std::int64_t k = exponent; k > 1; k = (k + 1) / 2) {
    lifter.moduli.insert(lifter.moduli.begin() + 1, pow(prime, k));
  }

  Integer inverse = field.inverse(f.leading().modulo(field.prime()));
  for (const Integer& modulus : lifter.moduli)
    inverse = centred(inverse * (2 - f.leading() * inverse), modulus);
  lifter.lift(centred(f * inverse, lifter.moduli.back()), factors);
  return {std::move(lifter.lifted), lifter.moduli.back()};
}

}  // namespace racine
