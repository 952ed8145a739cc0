#include "solve/last_check.hpp"

#include <catch2/catch.hpp>
#include <string>

#include "exact/exact.hpp"
#include "syntax/read.hpp"
#include "tape/evaluator.hpp"

using namespace racine;

namespace {

/// Whether the check lets a solver list that constant as the one unknown's value.
bool passes(const std::string& text, const std::string& claim, bool complex = false) {
  const Expression value = readProblem(claim).problem.equations[0].left;
  const ComplexParts parts = *exact::complexParts(value);
  Solution solution;
  solution.values = {{.isReal = isNumber(parts.imaginary, 0), .exact = value}};
  solution.box = {{*encloseConstant(parts.real, 50), *encloseConstant(parts.imaginary, 50)}};
  const Answer checked = checkedAgainst(readProblem(text, complex).problem, {{solution}});
  CHECK(checked.solutions.size() + checked.undecided.size() == 1);
  return checked.undecided.empty();
}

}  // namespace

TEST_CASE("the last check refutes a false point") {
  CHECK(!passes("cos(x) = x", "3/4"));
  CHECK(!passes("sin(x) = 0; x > 4", "pi"));
  CHECK(!passes("sqrt(x) = -x", "1"));
  CHECK(!passes("sqrt(x) = -i", "-1"));
  CHECK(!passes("(-1)^(x/pi) = -1", "pi/3", true));
  CHECK(!passes("x^2 = -1; x > 0", "i", true));
}

TEST_CASE("the last check refutes a point where the text is undefined") {
  CHECK(!passes("x^x = 1", "0"));
  CHECK(!passes("0*ln(x) = 0", "-1"));
  CHECK(!passes("cos(x)*tan(x) = 1", "pi/2"));
  CHECK(!passes("x^x = 1", "0", true));
}

TEST_CASE("the last check lets edges, cuts and disguised exponents pass") {
  CHECK(passes("sqrt(sin(x)) = 0; x <= pi", "pi"));
  CHECK(passes("x^(log10(1000)) = -8", "-2"));
  CHECK(passes("ln(x) = pi*i", "-1"));
  CHECK(passes("x^pi + cbrt(x) = 0", "0", true));
  CHECK(passes("cbrt(x - pi) = 0", "pi", true));
  CHECK(passes("x^(abs(sqrt(-4)) - 2) = 1", "0", true));
  CHECK(passes("asin(x) = pi/2", "1", true));
}
