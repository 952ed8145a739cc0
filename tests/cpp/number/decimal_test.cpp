#include "number/decimal.hpp"

#include <cfloat>

#include "support/random.hpp"

using namespace racine;
using testing::Random;

TEST_CASE("decimals round to even and place the point") {
  CHECK(toDecimal(Rational(25, 100), 1).toString() == "0.2");
  CHECK(toDecimal(Rational(35, 100), 1).toString() == "0.4");
  CHECK(toDecimal(Rational(-2, 3), 3, Rounding::kUp).toString() == "-0.666");
  CHECK(toDecimal(Rational(9999, 1000), 3).toString(false) == "10.0");
  CHECK(toDecimal(Rational(123456), 3).toString(false) == "1.23e5");
  CHECK(toDecimal(Dyadic{1, -1074}, 5).toString() == "4.9407e-324");
  CHECK(toDecimal(Dyadic{1, 1000000000}, 10).toString() == "4.612976001e301029995");
  CHECK(toDecimal(Dyadic{1, -1000000000}, 10).toString() == "2.167797968e-301029996");
  CHECK_FALSE(exactDecimal(Rational(1, 3)));
  for (int fives = 0; fives < 200; ++fives) {
    const Rational value(7, pow(Integer(5), fives) * 8);
    REQUIRE(exactDecimal(value).value().toRational() == value);
  }
}

TEST_CASE("dyadic operations round as the exact fractions do") {
  Random random(3);
  for (int round = 0; round < 1000; ++round) {
    const Dyadic a{random.nonZero(random.between(1, 90)), random.between(-2000, 2000) / (1 + round % 40)};
    const Dyadic b{random.nonZero(random.between(1, 90)), random.between(-60, 60)};
    const Rational x = a.toRational();
    const Rational y = b.toRational();
    const int bits = random.between(2, 70);
    const auto rounding = static_cast<Rounding>(round % 3);
    REQUIRE(compare(a, b) == compare(x, y));
    REQUIRE(compare(a, Dyadic{a.mantissa << 37, a.exponent - 37}) == 0);
    REQUIRE((add(a, b, bits, rounding) == (a + b).rounded(bits, rounding)));
    REQUIRE(divide(a, b, bits, Rounding::kDown).toRational() <= x / y);
    REQUIRE(divide(a, b, bits, Rounding::kUp).toRational() >= x / y);
    REQUIRE(abs(divide(a, b, bits, Rounding::kNearest).toRational() * y / x - 1) <= pow(Rational(2), -bits));
    REQUIRE(toDecimal(a, bits, rounding).toString() == toDecimal(x, bits, rounding).toString());
  }
}

TEST_CASE("conversion to a double rounds outward through overflow and underflow") {
  CHECK(Dyadic{1, 2000}.toDouble(Rounding::kDown) == DBL_MAX);
  CHECK(Dyadic{-1, 2000}.toDouble(Rounding::kDown) == -HUGE_VAL);
  CHECK(Dyadic{1, -2000}.toDouble(Rounding::kUp) == DBL_TRUE_MIN);
  CHECK(Dyadic{1, -2000}.toDouble(Rounding::kDown) == 0);
  CHECK(Dyadic::fromDouble(-0.1).toDouble() == -0.1);
  CHECK(Rational(1, 3).toDouble() == 1.0 / 3);
}

TEST_CASE("the simplest fraction between two others") {
  CHECK(simplestBetween(Rational(314, 100), Rational(315, 100)) == Rational(22, 7));
  CHECK(simplestBetween(Rational(-1, 2), Rational(-1, 3)) == Rational(-1, 2));
  CHECK(simplestBetween(Rational(5, 7), Rational(5, 7)) == Rational(5, 7));
  CHECK(Rational(1, 6) - Rational(1, 6) == 0);
}
