#include "methods/desboves/desboves.hpp"

#include <catch2/catch.hpp>

#include "methods/classical.hpp"
#include "methods/common/budan.hpp"

using namespace racine;
using namespace racine::methods;
using namespace racine::methods::desboves;
using namespace racine::methods::testing;

namespace {

std::string lineAt(const std::vector<DesbovesRow>& rows, int a, std::int64_t exponent = 0) {
  for (const DesbovesRow& row : rows) {
    if (row.a == a) return listed(row.differences, exponent);
  }
  return "not shown";
}

std::vector<Rational> estimatesOf(const DesbovesSteps& steps) {
  std::vector<Rational> estimates;
  estimates.reserve(steps.roots.size());
  for (const DesbovesRoot& root : steps.roots) estimates.push_back(root.estimate());
  return estimates;
}

const Polynomial kCubic = written({1, 11, -102, 181});

}  // namespace

TEST_CASE("Desboves's cubic gives his tableaux A and B and their bounds") {
  const DesbovesSteps steps = work(kCubic);
  CHECK(listed({steps.lowerBound, steps.oldUpperBound, steps.upperBound}) == "-18, 5, 4");
  CHECK(lineAt(steps.vertical, -18) == "-251, 432, -80, 6");
  const auto [a, vertical, oblique] = GENERATE(table<int, std::string, std::string>({
      {-1, "293, -112, 22, 6", "293, -128, 10, 6"},
      {1, "91, -62, 34, 6", "91, -90, 22, 6"},
      {2, "29, -28, 40, 6", "29, -62, 28, 6"},
      {3, "1, 12, 46, 6", "1, -28, 34, 6"},
      {4, "13, 58, 52, 6", "13, 12, 40, 6"},
  }));
  CHECK(lineAt(steps.vertical, a) == vertical);
  CHECK(lineAt(steps.tableaux[0].rows, a) == oblique);
}

TEST_CASE("Two finer tableaux separate the close roots of Desboves's cubic") {
  const DesbovesSteps steps = work(kCubic);
  REQUIRE(steps.tableaux.size() == 3);
  CHECK(lineAt(steps.tableaux[1].rows, 30, -3) == "1, -1.099, 0.394, 0.006");
  CHECK(lineAt(steps.tableaux[1].rows, 32, -3) == "0.008, -0.293, 0.406, 0.006");
  CHECK(lineAt(steps.tableaux[1].rows, 33, -3) == "0.127, 0.119, 0.412, 0.006");
  CHECK(lineAt(steps.tableaux[2].rows, 321, -6) == "0.001261, -0.006739, 0.00412, 0.000006");
  CHECK(lineAt(steps.tableaux[2].rows, 322, -6) == "-0.001352, -0.002613, 0.004126, 0.000006");
  CHECK(lineAt(steps.tableaux[2].rows, 323, -6) == "0.000167, 0.001519, 0.004132, 0.000006");
  CHECK(listed(steps.roots, [](const DesbovesRoot& root) { return root.lowerEnds.front().toString(); }) ==
        "-18, 3.21, 3.22");
  const Reference proved = Reference::ofRealRoots(kCubic, 25);
  CHECK(proved.roots()[0].real.toString(22) == "-17.44264896180668831514");
  CHECK(proved.roots()[1].real.toString(21) == "3.21312775443301228709");
  CHECK(proved.roots()[2].real.toString(21) == "3.22952120737367602805");
  CHECK(leastAgreement(estimatesOf(steps), proved) >= 11);
}

TEST_CASE("The oblique line halves the bound for Fourier's quintic") {
  const DesbovesSteps steps = work(written({1, 0, -10, 0, 6, 1}));
  CHECK(lineAt(steps.vertical, 4) == "409, 1497, 2250, 1770, 720, 120");
  CHECK(lineAt(steps.tableaux[0].rows, 4) == "409, 417, 390, 330, 240, 120");
  CHECK(listed({steps.lowerBound, steps.oldUpperBound, steps.upperBound}) == "-4, 8, 4");
}

TEST_CASE("The relations of degree 4 have the paper's coefficients") {
  const Relations relations(4);
  std::string text;
  for (int k = 1; k <= 4; ++k) {
    for (int j = k; j <= 4; ++j) text += relations.coefficient(k, j).toString() + (j < 4 ? " " : ";");
  }
  CHECK(text == "1 1/2 1/3 1/4;1 1 11/12;1 3/2;1;");
}

TEST_CASE("The relations give the derivatives, and the line that new values would give") {
  RandomPolynomials random(54);
  for (int degree = 1; degree <= 12; ++degree) {
    const Polynomial f = random.dense(degree, 999);
    const int a = random.between(-9, 9);
    const Relations relations(degree);
    Line line = obliqueLine(f, a);
    CHECK(relations.atTenthOfStep(line) == obliqueLine(inUnitsOfDecimal(f, 1), 10 * a));
    Polynomial derived = f;
    for (int k = 1; k <= degree; ++k) {
      derived = derivative(derived);
      CHECK(relations.sums(line)[k] * factorial(k) == evaluate(derived, Integer(a)) * factorial(degree));
      Rational fromVertical;
      for (int j = k; j <= degree; ++j) {
        fromVertical += relations.coefficient(k, j) * verticalLine(f, a)[j] * ((j - k) % 2 == 0 ? 1 : -1);
      }
      CHECK(fromVertical == Rational(evaluate(derived, Integer(a))));
    }
    advance(line);
    CHECK(line == obliqueLine(f, a + 1));
  }
}

TEST_CASE("Laplace's formula holds for every r, and uses Newton's line at 0 and Desboves's at 1") {
  const auto terms = [](int r, int t) {
    return listed(laplaceTerms(kCubic, 1, 1, r, t), [](const Rational& term) { return term.toString(); });
  };
  CHECK(terms(0, 3) == "91, -186, 102, 6");
  CHECK(terms(1, 1) == "91, -90, 22, 6");
  RandomPolynomials random(1812);
  for (int round = 0; round < 20; ++round) {
    const Polynomial f = random.dense(random.between(1, 7), 99);
    const Rational a(random.between(-9, 9), 2);
    const Rational h(random.between(1, 9), 10);
    const Rational t(random.between(-30, 30), 7);
    Rational sum;
    for (const Rational& term : laplaceTerms(f, a, h, round % 5, t)) sum += term;
    CHECK(sum == evaluate(f, a + t * h));
  }
}

TEST_CASE("Variations that never separate are closed by the stopping rule") {
  const auto fatesOf = [](const Polynomial& f) {
    std::vector<RowFate> fates;
    for (const DesbovesTableau& tableau : work(f).tableaux) {
      for (const DesbovesLoss& loss : tableau.losses) fates.push_back(loss.fate);
    }
    return fates;
  };
  CHECK(fatesOf(written({1, 0, 9})) == std::vector{RowFate::kValueOutweighs});
  // The root 1/3 of (3x - 1)^3 + 100(3x - 1) is its inflection point too.
  CHECK(fatesOf(written({27, -27, 309, -101})) == std::vector{RowFate::kMonotoneRoot});
  CHECK(fatesOf(written({1, 0, 100, 0})) == std::vector{RowFate::kMonotoneEmpty});
}

TEST_CASE("Desboves's tableaux find every proved root, within his bounds") {
  RandomPolynomials random(1854);
  for (int round = 0; round < 60; ++round) {
    const Polynomial f = primitivePart(squareFreePart(random.mixed()));
    INFO(listed(f.coefficients()));
    const DesbovesSteps steps = work(f);
    CHECK(leastAgreement(estimatesOf(steps), Reference::ofRealRoots(f)) >= 11);
    CHECK(steps.upperBound <= steps.oldUpperBound);
    for (const Rational& root : estimatesOf(steps)) {
      CHECK((Rational(steps.lowerBound) < root && root < Rational(steps.upperBound)));
    }
  }
}
