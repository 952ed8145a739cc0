#include "tape/evaluator.hpp"

#include "functions/derivative.hpp"
#include "functions/power.hpp"
#include "support/random_expression.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"

using namespace racine;
using enum Regularity;

namespace {

Expression read(const char* text) { return readProblem(text).problem.equations[0].left; }

Bounded<Interval> boundsOn(const char* text, const Interval& side) {
  const Tape tape({read(text)}, {"x"});
  const Bounded<Interval> bounds = Evaluator<Interval>(tape).evaluate(side);
  CAPTURE(text);
  CHECK(Evaluator<Ball>(tape).evaluate(Ball(side, 64)).regularity == bounds.regularity);
  return bounds;
}

Bounded<Ball> valueAt(const Expression& expression, double x) {
  return Evaluator<Ball>(Tape({expression}, {"x"}), 128).evaluate(x);
}

}  // namespace

TEST_CASE("an evaluation says how regular the function is") {
  CHECK(boundsOn("sqrt x", {-2, -1}).regularity == kUndefined);
  CHECK(boundsOn("ln x", {-1, 0}).regularity == kUndefined);
  CHECK(boundsOn("0 * ln x", {-2, -1}).regularity == kUndefined);
  CHECK(boundsOn("x/(0.1 + 0.2 - 0.3)", {1, 2}).regularity == kUndefined);
  CHECK(boundsOn("x/x", {0, 1}).regularity == kUnknown);
  CHECK(boundsOn("tan x", {1, 2}).regularity == kUnknown);
  CHECK(boundsOn("atanh x", {0, 1}).regularity == kUnknown);
  CHECK(boundsOn("sign x", {0, 1}).regularity == kDefined);
  CHECK(boundsOn("sqrt x", {0, 1}).regularity == kContinuous);
  CHECK(boundsOn("cbrt x", {-1, 1}).regularity == kContinuous);
  CHECK(boundsOn("asin x", {0, 1}).regularity == kContinuous);
  CHECK(boundsOn("abs x", {0, 1}).regularity == kLipschitz);
  CHECK(boundsOn("min(x, 1)", {0, 2}).regularity == kLipschitz);
  CHECK(boundsOn("cot x", {1, 2}).regularity == kSmooth);
  CHECK(boundsOn("x + asin(1)", {0, 1}).regularity == kSmooth);
  CHECK(boundsOn("ln(exp x)", Interval::entire()).regularity == kSmooth);
}

TEST_CASE("powers follow the rules of the interface") {
  CHECK(boundsOn("x^(1/3)", -8).value.holds(-2));
  CHECK(boundsOn("x^(-2/3)", -8).value.holds(0.25));
  CHECK(boundsOn("x^0", 0).value == Interval(1));
  CHECK(boundsOn("x^(10^40 + 1)", -1).value == Interval(-1));
  CHECK(boundsOn("x^sqrt(4)", -3).value == Interval(9));
  CHECK(boundsOn("0^x", {1, 2}).value.isZero());
  CHECK(boundsOn("0^x", {1, 2}).regularity >= kDefined);
  CHECK(boundsOn("x^x", 0).regularity == kUndefined);
  CHECK(boundsOn("(-2)^x", 2).regularity == kUndefined);
  CHECK(boundsOn("x^(1/4)", -1).regularity == kUndefined);
  CHECK(boundsOn("x^pi", -1).regularity == kUndefined);
  // This exponent is 3, though nothing here can tell.
  CHECK(boundsOn("x^(ln(8)/ln(2))", -2).regularity == kUnknown);
  CHECK(boundsOn("x^(ln(8)/ln(2))", -2).value.holds(-8));
}

TEST_CASE("only plainly irrational constants are called so") {
  for (const char* text : {"pi/2", "(1 + sqrt 5)/2", "ln 3", "log2(3)", "2^(1/3)", "e^2", "cos 1"}) {
    CHECK(isPlainlyIrrational(read(text)));
  }
  for (const char* text : {"pi - pi", "0 * pi", "sqrt(9/4)", "ln 1", "log10(0.01)", "sqrt(2)^2", "cos 0"}) {
    CHECK_FALSE(isPlainlyIrrational(read(text)));
  }
}

TEST_CASE("a limit is not a zero") {
  CHECK(boundsOn("exp x", Interval::entire()).neverZero);
  CHECK(boundsOn("x^2 + exp x", Interval::entire()).neverZero);
  CHECK(boundsOn("1/x", {-1, 1}).neverZero);
  CHECK_FALSE(boundsOn("x^2 - exp x", Interval::entire()).neverZero);
}

TEST_CASE("bounds on a box hold the values, slopes and Taylor coefficients at its points") {
  testing::Random random(5);
  int smoothCases = 0;
  for (int i = 0; i < 500; ++i) {
    const Expression f = testing::randomExpression(random, {"x"}, random.between(1, 4));
    const double x = random.between(-48, 48) / 16.0;
    const Interval side(x - random.between(0, 4) / 64.0, x + random.between(0, 4) / 16.0);
    CAPTURE(toText(f), x, side.lower, side.upper);
    Evaluator<Interval> evaluator(Tape({f}, {"x"}));
    const Bounded<Interval> bounds = evaluator.evaluate(side);
    const Bounded<Ball> value = valueAt(f, x);
    if (value.regularity == kUndefined) REQUIRE(bounds.regularity <= kUnknown);
    if (value.regularity < kDefined) continue;
    REQUIRE(bounds.regularity != kUndefined);
    REQUIRE(bounds.value.meets(value.value.interval()));
    REQUIRE_FALSE((bounds.neverZero && value.value.isZero()));
    const Bounded<Ball> atEnd = valueAt(f, side.upper);
    if (bounds.regularity >= kLipschitz) {
      REQUIRE((evaluator.derivative() * (side.upper - x)).meets((atEnd.value - value.value).interval()));
    }
    if (bounds.regularity < kSmooth) continue;
    ++smoothCases;
    Evaluator<Ball> atPoint(evaluator.tape(), 128);
    atPoint.evaluate(x);
    const std::vector<Ball> exact = atPoint.taylor(3);
    const std::vector<Interval> series = evaluator.taylor(3);
    REQUIRE(atPoint.derivative().meets(exact[1]));
    Expression term = f;
    for (int k = 1; k <= 3; ++k) {
      term = derivative(term, "x") / Expression::number(k);
      REQUIRE(valueAt(term, x).value.meets(exact[k]));
      REQUIRE(series[k].meets(exact[k].interval()));
    }
  }
  CHECK(smoothCases > 200);
}

TEST_CASE("equal subexpressions are one step, and a long sum compiles") {
  CHECK(Tape({read("sin(x + 1) * sin(1 + x)")}, {"x"}).size() == 5);
  std::vector<Expression> terms(100'000, read("x^2"));
  CHECK(Evaluator<Interval>(Tape({sumOf(terms)}, {"x"})).evaluate(3).value == Interval(900'000));
}

TEST_CASE("a constant is enclosed to the bits asked for, through cancellation") {
  CHECK(encloseConstant(read("exp(1e-60) - 1"), 100)->accuracy() >= 100);
  CHECK(encloseConstant(read("atan(sign(pi)) + exp(pi^0)"), 500));
  CHECK(encloseConstant(read("sin(pi)"), 100)->holdsZero());
  CHECK_FALSE(encloseConstant(read("ln(-pi)"), 100));
  CHECK_FALSE(encloseConstant(read("1/sin(pi)"), 100));
}
