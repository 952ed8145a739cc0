#include <cmath>
#include <string>

#include "number/ball.hpp"
#include "number/budget.hpp"
#include "number/decimal.hpp"
#include "support/random.hpp"

using namespace racine;

namespace {

struct Function {
  const char* name;
  Interval (*onInterval)(const Interval&);
  Ball (*onBall)(const Ball&);
  double (*platform)(double);
};

const Function kFunctions[] = {{"sqrt", sqrt, sqrt, std::sqrt},
                               {"exp", exp, exp, std::exp},
                               {"ln", ln, ln, std::log},
                               {"sin", sin, sin, std::sin},
                               {"cos", cos, cos, std::cos},
                               {"tan", tan, tan, std::tan},
                               {"asin", asin, asin, std::asin},
                               {"acos", acos, acos, std::acos},
                               {"atan", atan, atan, std::atan},
                               {"sinh", sinh, sinh, std::sinh},
                               {"cosh", cosh, cosh, std::cosh},
                               {"tanh", tanh, tanh, std::tanh},
                               {"asinh", asinh, asinh, std::asinh},
                               {"acosh", acosh, acosh, std::acosh},
                               {"atanh", atanh, atanh, std::atanh}};

/// Ordinary, tiny, huge, or next to 1.
double anyDouble(testing::Random& random) {
  const double fraction = std::ldexp(double(random.next() >> 11), -53) * (random.next() % 2 == 0 ? 1 : -1);
  const int kind = random.between(0, 5);
  if (kind == 0) return 1 + std::ldexp(fraction, -random.between(0, 52));
  return std::ldexp(fraction, kind == 1 ? random.between(-1070, 1023) : random.between(-4, 10));
}

Ball precise(double x, std::int64_t bits = 160) { return {Dyadic::fromDouble(x), bits}; }

std::string digitsOf(const Ball& x, int count) {
  REQUIRE(x.accuracy() > bitsForDigits(count));
  return toDecimal(x.midpoint(), count).toString();
}

}  // namespace

TEST_CASE("the four operations on intervals enclose the exact result") {
  testing::Random random(1);
  for (int i = 0; i < 3000; ++i) {
    const double a = anyDouble(random);
    const double b = i % 3 == 0 ? random.between(1, 9) : anyDouble(random);
    CAPTURE(a, b);
    const Ball x = precise(a, 2200);
    const Ball y = precise(b, 2200);
    REQUIRE((Interval(a) + b) == (x + y).interval());
    REQUIRE((Interval(a) * b).holds((x * y).interval()));
    if (b != 0) REQUIRE((Interval(a) / b).holds((precise(a) / precise(b)).interval()));
  }
}

TEST_CASE("both arithmetics agree with each other and with the platform at points") {
  testing::Random random(2);
  for (const Function& function : kFunctions) {
    for (int i = 0; i < 120; ++i) {
      const double x = anyDouble(random);
      const double expected = function.platform(x);
      if (!std::isfinite(expected) || std::fabs(expected) < 1e-290) continue;
      CAPTURE(function.name, x);
      const Interval bounds = function.onInterval(x);
      const Ball ball = function.onBall(precise(x));
      REQUIRE(Ball(bounds, 64).meets(ball));
      REQUIRE(bounds.width() <= 2e-14 * std::fabs(expected));
      REQUIRE(ball.accuracy() >= 140);
      REQUIRE(ball.interval().lower == Approx(expected).epsilon(1e-14));
    }
  }
}

TEST_CASE("bounds on a wide argument hold the values at points inside it") {
  testing::Random random(3);
  for (const Function& function : kFunctions) {
    for (int i = 0; i < 80; ++i) {
      const double x = anyDouble(random);
      if (!std::isfinite(function.platform(x))) continue;
      const auto margin = [&] {
        return random.between(0, 9) == 0 ? kInfinity : std::fabs(anyDouble(random)) / 64;
      };
      const Interval range(x - margin(), x + margin());
      CAPTURE(function.name, x, range.lower, range.upper);
      const Ball value = function.onBall(precise(x));
      REQUIRE(Ball(function.onInterval(range), 64).meets(value));
      REQUIRE(function.onBall(Ball(range, 64)).meets(value));
      const Ball narrow =
          precise(x).widened(Dyadic::fromDouble(std::fabs(x)).scaled(-random.between(30, 100)));
      REQUIRE(function.onBall(narrow).meets(value));
    }
  }
}

TEST_CASE("easy points are exact") {
  CHECK(sin(Interval(0)).isZero());
  CHECK(cos(Interval(0)) == Interval(1));
  CHECK(exp(Interval(0)) == Interval(1));
  CHECK(ln(Interval(1)).isZero());
  CHECK(acos(Interval(1)).isZero());
  CHECK(sqrt(Interval(4)) == Interval(2));
  CHECK(Interval(6) / 4 == Interval(1.5));
  CHECK((Interval::entire() * 0).isZero());
  CHECK(pow(Interval(-2, 3), 3) == Interval(-8, 27));
  CHECK(sin(Ball(0)).isZero());
  CHECK((cos(Ball(0)) - 1).isZero());
  CHECK((exp(Ball(0)) - 1).isZero());
  CHECK(ln(Ball(1)).isZero());
  CHECK(atan(Ball(0)).isZero());
  CHECK((sqrt(Ball(4)) - 2).isZero());
}

TEST_CASE("wide and unbounded arguments keep their sharp ends") {
  CHECK(1 / Interval(0, 2) == Interval(0.5, kInfinity));
  CHECK(exp(Interval(-kInfinity, 0)) == Interval(0, 1));
  CHECK(sin(Interval(0, 2)) == Interval(0, 1));
  CHECK_FALSE(tan(Interval(1, 2)).isBounded());
  CHECK(tan(Interval(-1.57, 1.57)).isBounded());
  CHECK(sqrt(Ball(Interval(0, 1), 64)).interval() == Interval(0, 1));
  const Ball vast(Dyadic{1, -2000}, Dyadic{1, 2000}, 64);
  CHECK(*sqrt(vast).lower() == Dyadic{1, -1000});
  CHECK(Interval(-1386.3, 1386.3).holds(ln(vast).interval()));
  CHECK(exp(-vast).lowerSign() == 0);
  CHECK_FALSE(exp(vast).isBounded());
}

TEST_CASE("known digits") {
  CHECK(digitsOf(Ball::pi(200), 40) == "3.141592653589793238462643383279502884197");
  CHECK(digitsOf(exp(precise(1)), 40) == "2.718281828459045235360287471352662497757");
  CHECK(digitsOf(ln(precise(1024)), 40) == "6.931471805599453094172321214581765680755");
  CHECK(digitsOf(sin(precise(1e22)), 20) == "-0.85220084976718880177");
  CHECK(kPiInterval == Ball::pi(64).interval());
}

TEST_CASE("identities hold to thousands of digits") {
  constexpr std::int64_t kBits = 12000;
  const Ball x = Ball::of(Rational(22, 7), kBits);
  for (const Ball& one :
       {square(sin(x)) + square(cos(x)), ln(exp(x)) / x, tan(atan(x)) / x, asinh(sinh(x)) / x,
        4 * atan(precise(1, kBits)) / Ball::pi(kBits), exp(ln(1000 * x)) / (1000 * x)}) {
    CHECK(one.holds(1));
    CHECK(one.accuracy() > kBits - 20);
  }
}

TEST_CASE("a cached constant costs the same the first time as later") {
  const auto cost = [] {
    Work spent = 0;
    attempt(1000 * kMillisecondOfWork, [&] {
      const Work before = workLeft();
      Ball::pi(30000);
      spent = before - workLeft();
    });
    return spent;
  };
  const Work first = cost();
  CHECK(first > 0);
  CHECK(cost() == first);
}
