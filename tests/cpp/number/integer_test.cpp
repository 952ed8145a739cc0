#include "number/integer.hpp"

#include "number/budget.hpp"
#include "number/limbs.hpp"
#include "support/random.hpp"

using namespace racine;
using testing::Random;

TEST_CASE("integers print and read known values") {
  CHECK(pow(Integer(2), 100).toString() == "1267650600228229401496703205376");
  CHECK(factorial(25).toString() == "15511210043330985984000000");
  CHECK(Integer::parse("-010") == -10);
  CHECK(Integer(INT64_MIN).toString() == "-9223372036854775808");
  CHECK(pow(Integer(10), 5000).toString() == "1" + std::string(5000, '0'));
  CHECK(Integer::parse(std::string(5000, '9')) + 1 == pow(Integer(10), 5000));
  CHECK((Integer(-5) >> 1) == -3);
  CHECK((Integer(-4) >> 100) == -1);
}

TEST_CASE("the transform agrees with the schoolbook product") {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const Integer a = random.nonZero(random.between(40, 40000));
    const Integer b = round % 5 == 0 ? a : random.nonZero(random.between(40, 40000));
    std::vector<Limb> byRows(a.limbs().size() + b.limbs().size());
    std::vector<Limb> byTransform(byRows.size());
    multiplyByRows(a.limbs(), b.limbs(), byRows.data());
    multiplyByTransform(a.limbs(), (round % 5 == 0 ? a : b).limbs(), byTransform.data());
    REQUIRE((byRows == byTransform));
  }
}

TEST_CASE("the transform is exact when every digit is as large as can be") {
  for (int digitBits = 13; digitBits <= 19; ++digitBits) {
    const int count = 1 << (2 * (20 - digitBits) + 1);
    const Integer ones = ((Integer(1) << (digitBits * count)) - 1) / ((1 << digitBits) - 1);
    const Integer worst = ones * ((1 << (digitBits - 1)) - 1);
    for (const std::uint32_t prime : {2147483647U, 1000000007U}) {
      const std::uint64_t residue = worst.modulo(prime);
      REQUIRE((worst * worst).modulo(prime) == residue * residue % prime);
    }
  }
}

TEST_CASE("quotients, gcds, roots and text satisfy their definitions") {
  Random random(2);
  for (int round = 0; round < 1500; ++round) {
    const int bits = round % 50 == 0 ? 30000 : 300;
    const Integer a = random.integer(random.between(1, 2 * bits));
    const Integer b = random.nonZero(random.between(1, bits));
    const Division division = divide(a, b);
    REQUIRE(division.quotient * b + division.remainder == a);
    REQUIRE(compareMagnitudes(division.remainder, b) < 0);
    REQUIRE(division.remainder.sign() * a.sign() >= 0);
    REQUIRE(Integer::parse(a.toString()) == a);
    const int shift = random.between(0, bits);
    REQUIRE((a >> shift) == floorDivide(a, Integer(1) << shift));

    const int n = random.between(2, 7);
    const Integer root = floorRoot(abs(a), n);
    REQUIRE((pow(root, n) <= abs(a) && abs(a) < pow(root + 1, n)));

    if (bits > 300) continue;
    const Integer shared = random.nonZero(100);
    Integer euclid = abs(a * shared);
    for (Integer rest = abs(b * shared); !rest.isZero();) euclid = std::exchange(rest, euclid % rest);
    REQUIRE(gcd(a * shared, b * shared) == euclid);
  }
}

TEST_CASE("powers come out of a radical") {
  const PowerSplit split = splitPower(pow(Integer(10), 401) * 1000003 * 1000003, 2);
  CHECK(split.outside == pow(Integer(10), 200) * 1000003);
  CHECK(split.inside == 10);
  CHECK(exactRoot(Integer(-27), 3) == Integer(-3));
  CHECK_FALSE(exactRoot(Integer(-4), 2));
}

TEST_CASE("an attempt ends when its work is spent, and draws on the enclosing one") {
  CHECK_FALSE(attempt(1000, [] { factorial(100000); }));
  attempt(1000, [] {
    CHECK(attempt(5000, [] { charge(600); }));
    CHECK(workLeft() == 400);
    CHECK_FALSE(attempt(5000, [] { charge(600); }));
    const Work before = workDone();
    CHECK(attemptApart(5000, [] { charge(600); }));
    CHECK(workDone() == before);
  });
}
