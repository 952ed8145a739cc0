#include "answer/numeral.hpp"

#include "support/random.hpp"

using namespace racine;

namespace {

Rational valueOf(const Numeral& numeral) {
  return Rational::fromDecimal(Integer::parse(numeral.digits) * numeral.sign, numeral.exponent);
}

}  // namespace

TEST_CASE("printed digits enclose the value, and round as the value does") {
  testing::Random random(21);
  for (int round = 0; round < 600; ++round) {
    const Integer denominator = round % 2 == 0 ? random.nonZero(90) : pow(Integer(10), random.between(0, 30));
    const Rational value(random.nonZero(random.between(1, 120)), denominator);
    const int count = random.between(1, 30);
    for (const Digits& digits :
         {digitsOf(value, count), digitsOf(Enclosure::around(value, random.between(8, 150)), count)}) {
      REQUIRE((valueOf(digits.lower) <= value && value <= valueOf(digits.upper)));
      if (digits.count < 1) continue;
      const Decimal expected = toDecimal(value, digits.count);
      REQUIRE(abs(valueOf(digits.decimal) - value) <= Rational::fromDecimal(1, expected.exponent));
      if (digits.correct) REQUIRE(valueOf(digits.decimal) == expected.toRational());
      if (digits.exact) REQUIRE(valueOf(digits.decimal) == value);
    }
  }
}
