#include <catch2/catch.hpp>
#include <string>

#include "question/question.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"

using namespace racine;

namespace {

InputError refusalOf(const std::string& text) {
  try {
    return InputError({"", {}, "read as " + textOf(questionOf(text)).substr(0, 80)}, "");
  } catch (const InputError& error) {
    return error;
  }
}

std::string repeated(const std::string& piece, int times) {
  std::string text;
  for (int count = 0; count < times; ++count) text += piece;
  return text;
}

}  // namespace

TEST_CASE("an error names its cause and its place") {
  struct Case {
    const char* typed;
    const char* code;
    const char* place;
    const char* hinted = "";
  };
  const Case cases[] = {
      {" # nothing", "empty-problem", ""},
      {"x @ 2", "unexpected-character", "@"},
      {"x = \xFF", "unexpected-character", ""},
      {"x = ±1", "plus-or-minus", "±"},
      {"y' = y", "derivative", "y'"},
      {"dy/dx = y", "derivative", "dy/dx"},
      {R"(\foo x)", "latex-command", R"(\foo)"},
      {"hello x^2", "unknown-word", "hello"},
      {"x is 2", "unknown-word", "is"},
      {"sqr(x) = 2", "misspelt-function", "sqr", "sqrt"},
      {"sqr x = 2", "misspelt-function", "sqr", "sqrt"},
      {"sine(x) = e", "misspelt-function", "sine", "sin"},
      {"sine x", "misspelt-function", "sine", "sin"},
      {"cosine(x)", "misspelt-function", "cosine", "cos"},
      {"coss(x)", "misspelt-function", "coss", "cos"},
      {"ssin(x)", "misspelt-function", "ssin", "sin"},
      {"arcos(x)", "misspelt-function", "arcos", "arccos"},
      {"sqtr(x)", "misspelt-function", "sqtr", "sqrt"},
      {"epx(x)", "misspelt-function", "epx", "exp"},
      {"In(x) = 1", "misspelt-function", "In", "ln"},
      {"lm(x) = 1", "misspelt-function", "lm", "ln"},
      {"trunc(x) = 1", "unsupported-function", "trunc"},
      {"gamma(x) = i", "real-function", "gamma(x)"},
      {"expm1(x)", "unsupported-function", "expm1"},
      {"x = Math.LOG2E", "unsupported-function", "Math.LOG2E"},
      {"x % 2 = 1", "unsupported-function", "x % 2"},
      {"ln^-1 x", "unsupported-function", "ln^-1"},
      {"f(x) = 0", "undefined-function", "f"},
      {"(x + 1", "unclosed-bracket", "("},
      {"|x + 1", "unclosed-bracket", "|"},
      {"x + 1)", "unopened-bracket", ")"},
      {"(x + 1]", "mismatched-bracket", "]"},
      {"x^2 + = 4", "missing-value", "+"},
      {"x =", "missing-value", "="},
      {"x = sin", "missing-value", "sin"},
      {"= 4", "unexpected-symbol", "="},
      {"2 3 = x", "missing-operator", "2 3", "2*3"},
      {"x 2 = 4", "missing-operator", "x 2", "x^2"},
      {"x^2 100", "missing-operator", "x^2 100"},
      {"x^2 = 1,000", "ambiguous", "1,000", "1000 or 1.000"},
      {"sin2(x)", "ambiguous", "sin2("},
      {"x = y; 0 < x, y < 1", "ambiguous", "0 < x, y < 1"},
      {R"(f(x) = \begin{cases} x & x > 0 \end{cases})", "piecewise", R"(\begin{cases})"},
      {"x = 5!!", "ambiguous", "5!!"},
      {"x = 1.2.3", "malformed-number", "1.2.3"},
      {"x = 1,2,3", "malformed-number", "1,2,3"},
      {"x = 0.333...", "malformed-number", "0.333..."},
      {"x_ = 1", "malformed-subscript", "x_ "},
      {"sin(x, 2)", "argument-count", "sin(x, 2)"},
      {"max(x)", "argument-count", "max(x)"},
      {"besselj(1/2, x)", "function-order", "besselj(1/2, x)"},
      {"x = (-2)!", "factorial-operand", "(-2)!"},
      {"x = inf", "misplaced-infinity", "inf"},
      {"x; x > inf", "misplaced-infinity", "inf"},
      {"x; x in [0,1,5]", "malformed-range", "[0,1,5]"},
      {"x; x in Q", "number-set", "Q"},
      {"[1,,2]", "missing-coefficient", ",,"},
      {"x = 1, 5", "stray-value", "5"},
      {"solve x = 1 for y", "absent-unknown", "y"},
      {"x = 9^9^9^9", "number-too-large", "9^9^9"},
      {"x = 1e999999999", "number-too-large", "1e999999999"},
      {"x = 1e-99999999999999999999", "number-too-large", "1e-99999999999999999999"},
      {"x = 100000000!", "number-too-large", "100000000!"},
      {"x = exp(exp(100))", "number-too-large", "exp(exp(100))"},
      {"x = (1/2)^10^400", "number-too-large", "(1/2)^10^400"},
      {"f(x) = g(x); g(x) = f(x); f(x) = 1", "nested-too-deeply", "("},
  };
  for (const Case& each : cases) {
    const InputError error = refusalOf(each.typed);
    INFO(each.typed << ": " << error.cause.text << " " << error.hint);
    CHECK(error.cause.code == each.code);
    if (error.cause.arguments.empty()) continue;
    CHECK(error.cause.arguments[0].second == each.place);
    CHECK_THAT(error.hint, Catch::Contains(each.hinted));
  }
}

TEST_CASE("a span counts UTF-16 units of the text as typed") {
  const InputError error = refusalOf("\uFEFF𝑥² + \\pi ½ + sqr(x)");
  CHECK(error.span.start == 15);
  CHECK(error.span.end == 18);
  CHECK(refusalOf("x # \xFF\xFF\xFF\n@ + 1").span.start == 8);
}

TEST_CASE("nesting is bounded, however it is written") {
  for (const char* piece : {"sin ", "x^", "√", "|", "1/"}) {
    INFO(piece);
    CHECK(refusalOf(repeated(piece, 10'000) + "x").cause.code == "nested-too-deeply");
  }
  CHECK(refusalOf(repeated("(", 10'000) + "x" + repeated(")", 10'000)).cause.code == "nested-too-deeply");
  for (const char* piece : {"(", "1 - 2x*sin(", "x^(", "1/(1+"}) {
    const std::string read = toText(
        readProblem(repeated(piece, 200) + "x" + repeated(piece[0] == 'x' ? ")" : ")^2", 200)).problem);
    CHECK(toText(readProblem(read).problem) == read);
  }
}

TEST_CASE("the counts of unknowns, statements and expanded calls are bounded") {
  std::string sum = "x1";
  for (int index = 2; index <= 200; ++index) sum += " + x" + std::to_string(index);
  CHECK(readProblem(sum).problem.unknowns.size() == 200);
  CHECK(refusalOf(sum + " + y").cause.code == "too-many-unknowns");
  CHECK(refusalOf(repeated("1e20000*", 100'000) + "x").cause.code == "problem-too-large");
  CHECK(refusalOf(repeated("x = 1\n", 1001)).cause.code == "too-many-statements");
  CHECK(refusalOf("f(x) = x*x; " + repeated("f(", 60) + "x" + repeated(")", 60)).cause.code ==
        "problem-too-large");
}

TEST_CASE("a flat sum is one node over shared terms") {
  const Expression sum = readProblem("x" + repeated(" - 2x", 50'000)).problem.equations[0].left;
  REQUIRE(sum.operands().size() == 50'001);
  CHECK(sum[1].identity() == sum[50'000].identity());
  CHECK(toText(readProblem(repeated("-", 100'001) + "x").problem) == "-x = 0");
}
