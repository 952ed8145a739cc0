#include "exact/exact.hpp"

#include <string>

#include "support/random_expression.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"
#include "tape/evaluator.hpp"

using namespace racine;
using exact::Sign;

namespace {

Expression parsed(const std::string& text) { return readProblem(text).problem.equations[0].difference(); }
Sign signOf(const std::string& text) { return exact::signOf(parsed(text)); }
std::string tidied(const std::string& text) { return toText(exact::simplify(parsed(text))); }

}  // namespace

TEST_CASE("coincidences are proved, and the least change to one is seen") {
  for (const std::string zero :
       {"sin(pi)", "sqrt(2) sqrt(3) - sqrt(6)", "log10(1000) - 3", "2^(ln(3)/ln(2)) - 3", "(-8)^(1/3) + 2",
        "sqrt(3 + 2sqrt(2)) - 1 - sqrt(2)", "cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) - 1",
        "tan(pi/8) - sqrt(2) + 1", "cos(pi/7) - cos(2pi/7) + cos(3pi/7) - 1/2", "sin(1)^2 + cos(1)^2 - 1",
        "asin(sin(3)) + 3 - pi", "4atan(1/5) - atan(1/239) - pi/4", "ln(sqrt(2) + 1) + ln(sqrt(2) - 1)",
        "cosh(2)^2 - sinh(2)^2 - 1", "tanh(ln(2)) - 3/5", "asin(1/3) + acos(1/3) - pi/2",
        "cos(2atan(1/2)) - 3/5", "min(pi, 22/7) - pi"}) {
    CAPTURE(zero);
    CHECK(signOf(zero) == Sign::kZero);
    CHECK(signOf(zero + " + 1e-400") == Sign::kPositive);
    CHECK(signOf(zero + " - exp(-900)") == Sign::kNegative);
  }
  CHECK(signOf("exp(pi sqrt(163)) - 640320^3 - 744") == Sign::kNegative);
}

TEST_CASE("a constant with an undefined part is undefined") {
  for (const char* text : {"1/sin(pi)", "tan(pi/2)", "0 ln(cos(pi/2))", "sqrt(3 - pi)", "asin(1 + 1e-90)",
                           "atanh(1)", "acosh(-2)", "(sqrt(2)^2 - 2)^(-1)"}) {
    CAPTURE(text);
    CHECK(signOf(text) == Sign::kUndefined);
  }
  CHECK(signOf("sqrt(sin(pi)) + acos(sqrt(2)^2 - 1)") == Sign::kZero);
}

TEST_CASE("values are written as a person would") {
  CHECK(tidied("asin(1/2)") == "pi/6");
  CHECK(tidied("sqrt(8)") == "2*sqrt(2)");
  CHECK(tidied("1/(1 + sqrt(2))") == "sqrt(2) - 1");
  CHECK(tidied("ln(2) + ln(3)") == "ln(6)");
  CHECK(tidied("atan(2 - sqrt(3))") == "pi/12");
  CHECK(tidied("sin(2x) - 2 sin(x) cos(x)") == "0");
  CHECK(exact::asRational(parsed("log2(8)/sqrt(4)")) == Rational(3, 2));
  CHECK(!exact::asRational(parsed("sqrt(2)")));
  CHECK(exact::asQuadratic(parsed("2cos(pi/5)"))->minimalPolynomial() == Polynomial({-1, -1, 1}));
}

TEST_CASE("complex constants take principal branches") {
  const auto written = [](const std::string& text) {
    return toText(exact::joined(*exact::complexParts(parsed(text))));
  };
  CHECK(written("exp(i pi)") == "-1");
  CHECK(written("sqrt(-4)") == "2*i");
  CHECK(written("sqrt(3 - 4i)") == "2 - i");
  CHECK(written("ln(-1)") == "pi*i");
  CHECK(written("1 + ln(sqrt(2) - 1)*i/2") == "1 + ln(sqrt(2) - 1)/2*i");
  CHECK(written("(1 + i)^-2 * 2") == "-i");
  CHECK(written("(-8)^(1/3)") == "-2");
  CHECK(!exact::complexParts(parsed("1/(i^2 + 1)")));
}

TEST_CASE("simplifying keeps the value wherever the expression is defined") {
  testing::Random random(5);
  int compared = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Expression f = testing::randomExpression(random, {"x"}, 3);
    const Expression x = Expression::number(Rational(random.between(-5, 5), random.between(1, 3)));
    const Bounded<Ball> typed = Evaluator<Ball>(Tape({f}, {"x"}), 128).evaluate(Ball::of(x.value(), 128));
    if (typed.regularity < Regularity::kDefined) continue;
    CAPTURE(toText(f), toText(x));
    for (const Expression& value :
         {substitute(exact::simplify(f), "x", x), exact::simplify(substitute(f, "x", x))}) {
      const Bounded<Ball> simple = evaluateConstant(value, 128);
      CHECK(simple.regularity != Regularity::kUndefined);
      CHECK(simple.value.meets(typed.value));
    }
    ++compared;
  }
  CHECK(compared > 150);
}
