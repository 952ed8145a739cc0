#include "rewrite/rules.hpp"

#include <string>

#include "number/budget.hpp"
#include "rewrite/composition.hpp"
#include "rewrite/switches.hpp"
#include "solve/solve.hpp"
#include "support/random.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"

using namespace racine;
using namespace racine::rules;

namespace {

std::string written(const Case& each) {
  std::string text = toText(Problem{{}, each.equations, each.conditions});
  if (each.period) text += " mod " + toText(*each.period);
  return each.power == 2 ? text + " twice" : text;
}

/// The cases with bars between; "-" if the rule does not apply.
std::string applying(Rule rule, const std::string& text, bool complex = false) {
  const std::optional<Rewriting> rewriting = rule(readProblem(text, complex).problem.equations[0], complex);
  if (!rewriting) return "-";
  std::string all;
  for (const Case& each : rewriting->cases) all += (all.empty() ? "" : " | ") + written(each);
  return all;
}

std::string rulesIn(const Record& record) {
  std::string text(record.rule);
  for (const Record& each : record.cases)
    if (const std::string inner = rulesIn(each); !inner.empty()) text += (text.empty() ? "" : " ") + inner;
  return text;
}

std::string rulesFor(const std::string& text, bool complex = false) {
  Record record;
  Progress progress;
  progress.record = &record;
  REQUIRE(attemptApart(1000 * kMillisecondOfWork,
                       [&] { solveProblem(readProblem(text, complex).problem, progress); }));
  return rulesIn(record);
}

}  // namespace

TEST_CASE("a function is inverted on each of its branches") {
  CHECK(applying(invertFunction, "sin(x) = 1/3") == "x = asin(1/3) mod 2*pi | x = pi - asin(1/3) mod 2*pi");
  CHECK(applying(invertFunction, "cos(x) = 0") == "x = acos(0) mod pi");
  CHECK(applying(invertFunction, "cos(x) = 1") == "x = acos(1) mod 2*pi twice");
  CHECK(applying(invertFunction, "cosh(x) = 2") == "x = acosh(2) | x = -acosh(2)");
  CHECK(applying(invertFunction, "sinh(x) = 2") == "x = asinh(2)");
  CHECK(applying(invertFunction, "sinh(x) = 2", true) ==
        "x = asinh(2) mod 2*pi*i | x = pi*i - asinh(2) mod 2*pi*i");
  CHECK(applying(applyDefinition, "sec(x) = 2") == "1/cos(x) = 2");
}

TEST_CASE("a value that is not taken leaves no case") {
  for (const char* text : {"sin(x) = 2", "exp(x) = 0", "sqrt(x) = -1", "atan(x) = pi/2", "abs(x) = -1"})
    CHECK(applying(invertFunction, text).empty());
  for (const char* text :
       {"exp(x) = 0", "tan(x) = i", "sqrt(x) = -i", "ln(x) = -pi*i", "acos(x) = -1", "log10(x) = 2i"})
    CHECK(applying(invertFunction, text, true).empty());
  CHECK(applying(invertFunction, "sqrt(x) = i", true) == "x = i^2");
  CHECK(applying(invertFunction, "abs(x) = 1", true) == "-");
}

TEST_CASE("a value that varies leaves conditions") {
  CHECK(applying(invertFunction, "sqrt(x) = y") == "x = y^2; y >= 0");
  CHECK(applying(invertFunction, "atan(x) = y") == "x = tan(y); y > -pi/2; y < pi/2");
  CHECK(applying(invertPower, "2^x = y") == "x = ln(y)/ln(2); y > 0");
  CHECK(applying(invertFunction, "sin(x) = y") == "-");
}

TEST_CASE("a power is inverted by the nature of its exponent") {
  CHECK(applying(invertPower, "x^(2/3) = 4") == "x = -4^1.5 | x = 4^1.5");
  CHECK(applying(invertPower, "x^(1/3) = -2") == "x = (-2)^3");
  CHECK(applying(invertPower, "x^pi = -2").empty());
  CHECK(applying(invertPower, "x^x = 0") == "x = 0");
  CHECK(applying(invertPower, "1^x = 2") == "-");
}

TEST_CASE("products, squares and radicals") {
  CHECK(applying(zeroProduct, "x*sin(x) = 0") == "x = 0 | sin(x) = 0");
  CHECK(applying(sumOfSquares, "x^2 + abs(y - 1) = 0") == "x = 0; y - 1 = 0");
  CHECK(applying(sumOfSquares, "x^2 + y^2 = 0", true) == "-");
  CHECK(applying(sumOfSquares, "x^2 - y^2 = 0") == "-");
  CHECK(applying(reduce, "sqrt(x + 2) = x") == "x^2 - x - 2 = 0; -x*1 <= 0");
}

TEST_CASE("logarithms are taken of positive terms alone") {
  CHECK(applying(takeLogarithms, "exp(x^2) = exp(x)") == "x^2 - x = 0");
  CHECK(applying(takeLogarithms, "2^x = -3^x").empty());
  CHECK(applying(takeLogarithms, "x*2^x = 3^x") == "-");
  CHECK(applying(takeLogarithms, "2^x = 3^x", true) == "-");
}

TEST_CASE("a part that alone holds the unknowns is named") {
  const auto naming = [](CompositionRule rule, const std::string& text, bool complex = false) {
    const Problem problem = readProblem(text, complex).problem;
    const auto composition = rule(problem.equations[0].difference(), problem.conditions, complex);
    return composition ? toText(composition->inner) + ": " + toText(composition->outer) : "-";
  };
  CHECK(naming(nameRepeatedPart, "sqrt(x*y) = sin(x*y); x*y < 2; x > 0") ==
        "x*y: sqrt(t) - sin(t) = 0; t < 2");
  CHECK(naming(nameRepeatedPart, "sqrt(cos(x) - x) = cos(x)") == "-");
  CHECK(naming(nameExponential, "exp(x) + exp(3*x) = 1") == "exp(x): t + t^3 - 1 = 0; t > 0");
  CHECK(naming(nameExponential, "exp(x) + exp(pi*x) = 1") == "-");
}

TEST_CASE("the formulas of a switch do not overlap") {
  const auto formulas = [](const std::string& text, bool complex = false) {
    std::string all;
    for (const Formulation& each :
         findSwitch(readProblem(text).problem.equations[0].left, complex)->formulations(complex))
      all += toText(each.value) + " if " + written(each.where) + ". ";
    return all;
  };
  CHECK(formulas("1 + abs(x)") == "x if x >= 0. -x if x < 0. ");
  CHECK(formulas("sign(x)") == "0 if x = 0. 1 if x > 0. -1 if x < 0. ");
  CHECK(formulas("min(x, y)") == "y if x > y. x if x <= y. ");
  CHECK(formulas("x^y", true) == "0 if x = 0. exp(y*ln(x)) if x != 0. ");
}

TEST_CASE("each solver records the same rules") {
  CHECK(rulesFor("2*ln(x) = 6") == "move-constants move-constants invert-function");
  CHECK(rulesFor("2*ln(x) = 6", true) == "invert-function substitute-affine");
  CHECK(rulesFor("ln(x + y) = 3; x = y") ==
        "substitute-affine move-constants invert-function inner-polynomial");
  CHECK(rulesFor("cos(x) = x").empty());
}
