#include "polynomial/polynomial.hpp"

#include "polynomial/gcd.hpp"
#include "polynomial/modular.hpp"
#include "support/random.hpp"

using namespace racine;
using testing::Random;

TEST_CASE("the tuned shift agrees with Horner's rule") {
  Random random(4);
  for (int round = 0; round < 120; ++round) {
    const Polynomial f = random.polynomial(random.between(0, 90), random.between(1, 400));
    REQUIRE((shiftedByOne(f) == shifted(f, 1)));
    REQUIRE(evaluate(shifted(f, -3), Integer(5)) == evaluate(f, Integer(2)));
  }
  for (const int sign : {1, -1}) {
    const Polynomial full(std::vector<Integer>(200, ((Integer(1) << 480) - 1) * sign));
    REQUIRE((shiftedByOne(full) == shifted(full, 1)));
  }
}

TEST_CASE("a product takes the product of the values, and divides back") {
  Random random(5);
  for (int round = 0; round < 60; ++round) {
    const Polynomial f = random.polynomial(random.between(0, 70), random.between(1, 200));
    const Polynomial g = random.polynomial(random.between(0, 70), random.between(1, 200));
    const Rational x(random.integer(20), random.nonZero(20));
    REQUIRE(evaluate(f * g, x) == evaluate(f, x) * evaluate(g, x));
    REQUIRE((exactQuotient(f * g, g) == f));
  }
}

TEST_CASE("square-free parts recover planted multiplicities") {
  Random random(6);
  for (int round = 0; round < 40; ++round) {
    // Eisenstein's criterion at 2 makes each irreducible, and their degrees differ.
    const auto irreducible = [&](int degree) {
      return primitivePart(Polynomial::monomial(1, degree) + Polynomial({2}) +
                           random.polynomial(degree - 1, 70) * Integer(4));
    };
    const Polynomial once = irreducible(5);
    const Polynomial thrice = irreducible(3);
    const auto parts = squareFreeParts(once * pow(thrice, 3) * Polynomial::monomial(-6, 2));
    REQUIRE(parts.size() == 3);
    REQUIRE((parts[0].polynomial == Polynomial({0, 1}) && parts[0].multiplicity == 2));
    REQUIRE((parts[1].polynomial == once && parts[1].multiplicity == 1));
    REQUIRE((parts[2].polynomial == thrice && parts[2].multiplicity == 3));
    REQUIRE((withoutRootsOf(once * pow(thrice, 3), thrice) == once));
  }
}

TEST_CASE("an unlucky prime does not spoil a gcd") {
  const Polynomial common({1, 1});
  const Integer firstPrimes = Integer(65521) * 2147483647;
  CHECK((gcd(common * Polynomial({2, 1}), common * Polynomial({firstPrimes + 2, 1})) == common));
  CHECK(primeBelow(1U << 31) == 2147483647);
  CHECK_FALSE(isPrime(3215031751U));
}

TEST_CASE("root bounds hold for planted roots") {
  Random random(7);
  for (int round = 0; round < 200; ++round) {
    const Rational root(abs(random.nonZero(random.between(1, 40))),
                        abs(random.nonZero(random.between(1, 40))));
    const Polynomial f =
        Polynomial({-root.numerator(), root.denominator()}) * random.polynomial(round % 9, 12);
    REQUIRE(root < pow(Rational(2), rootBoundBits(f)));
    REQUIRE(root < pow(Rational(2), positiveRootBoundBits(f)));
    REQUIRE(root > pow(Rational(2), positiveRootFloorBits(f)));
  }
}
