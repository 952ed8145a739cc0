#include "polynomial/factor/factor.hpp"

#include "number/budget.hpp"
#include "polynomial/polynomial.hpp"
#include "support/random.hpp"

using namespace racine;

namespace {

const Polynomial kOne({1});

Polynomial binomial(const Integer& leading, int degree, const Integer& constant) {
  return Polynomial::monomial(leading, degree) + Polynomial::monomial(constant, 0);
}

std::vector<Factor> irreducibleFactors(const Polynomial& f) {
  std::vector<Factor> factors;
  for (const Factor& part : squareFreeParts(f)) {
    std::vector<Polynomial> found;
    findIrreducibleFactors(part.polynomial, found);
    for (Polynomial& factor : found) factors.push_back({std::move(factor), part.multiplicity});
  }
  sortFactors(factors);
  return factors;
}

/// The degrees of the factors, once they are seen to multiply back.
std::vector<int> degreesOfFactors(const Polynomial& f) {
  std::vector<int> degrees;
  Polynomial product = kOne;
  for (const Factor& factor : irreducibleFactors(f)) {
    degrees.push_back(factor.polynomial.degree());
    product = product * pow(factor.polynomial, factor.multiplicity);
  }
  REQUIRE(product == primitivePart(f));
  return degrees;
}

/// Irreducible by Eisenstein's criterion at 3, and then shifted to hide it.
Polynomial randomIrreducible(testing::Random& random, int degree, int bits) {
  std::vector<Integer> coefficients(degree + 1);
  for (Integer& coefficient : coefficients) coefficient = random.integer(bits) * 3;
  coefficients.front() = random.integer(bits) * 9 + 3;
  coefficients.back() = random.integer(bits) * 3 + 1;
  return primitivePart(shifted(Polynomial(coefficients), random.between(-2, 2)));
}

/// Its roots are the sums of the square roots of the primes, with all signs. It splits modulo every prime.
Polynomial swinnertonDyer(std::initializer_list<int> primes) {
  const Polynomial x({0, 1});
  Polynomial f = x;
  for (const int prime : primes) {
    Polynomial plain;
    Polynomial surd;
    for (int k = f.degree(); k >= 0; --k) {
      const Polynomial next = plain * x + surd * prime + Polynomial({f[k]});
      surd = surd * x + plain;
      plain = next;
    }
    f = plain * plain - surd * surd * prime;
  }
  return f;
}

}  // namespace

TEST_CASE("products of known irreducibles come apart into them") {
  testing::Random random(31);
  for (int trial = 0; trial < 40; ++trial) {
    std::vector<Factor> expected;
    Polynomial product = kOne;
    for (int count = random.between(1, 5); count > 0; --count) {
      const Factor factor{randomIrreducible(random, random.between(1, 7), trial % 5 == 0 ? 90 : 8),
                          random.between(0, 5) == 0 ? 2 : 1};
      product = product * pow(factor.polynomial, factor.multiplicity);
      expected.push_back(factor);
    }
    sortFactors(expected);
    const std::vector<Factor> found = irreducibleFactors(product * -6);
    REQUIRE(found.size() == expected.size());
    for (std::size_t k = 0; k < found.size(); ++k) {
      CHECK(found[k].polynomial == expected[k].polynomial);
      CHECK(found[k].multiplicity == expected[k].multiplicity);
    }
  }
}

TEST_CASE("x^n - 1 and x^n + 1 have one factor for each order of their roots") {
  using Degrees = std::vector<int>;
  CHECK(degreesOfFactors(binomial(1, 12, -1)) == Degrees{1, 1, 2, 2, 2, 4});
  CHECK(degreesOfFactors(binomial(1, 12, 1)) == Degrees{4, 8});
  CHECK(degreesOfFactors(binomial(1, 105, -1)) == Degrees{1, 2, 4, 6, 8, 12, 24, 48});
  CHECK(degreesOfFactors(binomial(32, 5, 243)) == Degrees{1, 4});
  CHECK(degreesOfFactors(Polynomial({1, 1, 1, 1, 1, 1})) == Degrees{1, 2, 2});
  CHECK(degreesOfFactors(Polynomial({1, -1, 1, -1, 1, -1, 1, -1, 1})) == Degrees{2, 6});
  CHECK(irreducibleFactors(binomial(1, 10'000, -1)).size() == 25);
}

TEST_CASE("other binomials follow Capelli's theorem") {
  using Degrees = std::vector<int>;
  CHECK(degreesOfFactors(binomial(1, 5000, -2)) == Degrees{5000});
  CHECK(degreesOfFactors(binomial(1, 4, 4)) == Degrees{2, 2});
  CHECK(degreesOfFactors(binomial(4, 12, 81)) == Degrees{6, 6});
  CHECK(degreesOfFactors(binomial(1, 6, 27)) == Degrees{2, 2, 2});
  CHECK(degreesOfFactors(binomial(1, 8, -16)) == Degrees{2, 2, 2, 2});
  CHECK(degreesOfFactors(binomial(9, 6, -4)) == Degrees{3, 3});
}

TEST_CASE("polynomials that split modulo every prime are recombined") {
  const Polynomial first = swinnertonDyer({2, 3, 5, 7});
  CHECK(degreesOfFactors(first) == std::vector{16});
  CHECK(degreesOfFactors(first * swinnertonDyer({2, 3, 11}) * Polynomial({0, 1})) == std::vector{1, 8, 16});
}

TEST_CASE("a factorisation that is too hard leaves the factors that were proved") {
  std::vector<Polynomial> found;
  const Polynomial easy({5, 1, 0, 2});
  const Polynomial f = swinnertonDyer({2, 3, 5, 7, 11, 13}) * easy;
  CHECK_FALSE(attempt(150 * kMillisecondOfWork, [&] { findIrreducibleFactors(f, found); }));
  CHECK(found == std::vector{easy});
}
