#include "methods/vincent/vincent.hpp"

#include <catch2/catch.hpp>

#include "methods/classical.hpp"
#include "methods/common/figures.hpp"
#include "roots/real_root.hpp"

using namespace racine;
using namespace racine::methods;
using namespace racine::methods::testing;
using namespace racine::methods::vincent;

namespace {

std::vector<std::string> tableOf(const std::vector<Row>& rows) {
  std::vector<std::string> lines;
  lines.reserve(rows.size());
  for (const Row& row : rows) lines.push_back(row.a.toString() + ": " + listed(row.coefficients));
  return lines;
}

Rational valueOf(const Root& root) { return root.negative ? -root.value : root.value; }

std::string valuesOf(const VincentSteps& steps, int digits, Rounding rounding = Rounding::kNearest) {
  return listed(steps.roots, [&](const Root& root) {
    return (root.negative ? "-" : "") + toDecimal(root.value, digits, rounding).toString();
  });
}

std::string inLastUnknown(const Root& root) {
  const Convergents& fraction = root.decimals.value().fraction;
  return listed({fraction.p, fraction.earlierP, fraction.q, fraction.earlierQ});
}

std::string valuesAt(const NewtonStep& step) {
  return step.value.toString() + ", " + step.slope.toString() + ", " + step.halfCurvature.toString();
}

const Polynomial kLagrange = written({1, 0, -7, 7});

}  // namespace

TEST_CASE("Vincent's tableaux separate the roots of x^3 - 7x + 7") {
  const VincentSteps steps = work(kLagrange, 20);
  CHECK(tableOf(steps.rowsBelowZero) == std::vector<std::string>{"-4: -29, 41, -12, 1", "-3: 1, 20, -9, 1",
                                                                 "-2: 13, 5, -6, 1", "-1: 13, -4, -3, 1"});
  REQUIRE(steps.positive.tableaux.size() == 2);
  CHECK(tableOf(steps.positive.tableaux[0].rows) ==
        std::vector<std::string>{"0: 7, -7, 0, 1", "1: 1, -4, 3, 1", "2: 1, 5, 6, 1"});
  const Tableau& inner = steps.positive.tableaux[1];
  CHECK(listed(inner.path) == "1");
  CHECK(inner.equation == written({1, -4, 3, 1}));
  CHECK(listed(inner.losses, [](const Loss& loss) { return loss.a.toString(); }) == "1, 2");
}

TEST_CASE("The three roots of x^3 - 7x + 7 lead to one last equation") {
  const VincentSteps steps = work(kLagrange, 50);
  REQUIRE(steps.roots.size() == 3);
  CHECK(listed(steps.roots[0].expansion.terms) == "3, 20, 2, 3, 1, 6, 10, 5, 2, 2, 1, 2");
  CHECK(listed(steps.roots[1].expansion.terms) == "1, 2, 1, 4, 20, 2, 3, 1, 6, 10, 5, 2");
  CHECK(listed(steps.roots[2].expansion.terms) == "1, 1, 2, 4, 20, 2, 3, 1, 6, 10, 5, 2");
  CHECK(inLastUnknown(steps.roots[0]) == "3, 1, 1, 0");
  CHECK(inLastUnknown(steps.roots[1]) == "19, 4, 14, 3");
  CHECK(inLastUnknown(steps.roots[2]) == "22, 5, 13, 3");
  for (const Root& root : steps.roots) {
    CHECK(root.decimals.value().equation == written({1, -20, -9, -1}));
    CHECK_THAT(plainText(root.decimals.value().y),
               Catch::StartsWith("20.44264896180668831513886739610195851565"));
    CHECK(!root.expansion.period);
  }
  CHECK(valuesOf(steps, 41, Rounding::kDown) ==
        "-3.0489173395223053135222144070233697235963, 1.3568958678922094438943995100213005833991, "
        "1.6920214716300958696278148970020691401972");
}

TEST_CASE("The decimal stage takes the paper's steps") {
  const std::vector<NewtonStep> steps = work(kLagrange, 20).roots[0].decimals.value().steps;
  CHECK(listed(steps, [](const NewtonStep& step) { return plainText(step.g); }) ==
        "20, 20.4, 20.442, 20.4426489, 20.442648961806688");
  REQUIRE(steps.size() == 5);
  CHECK(valuesAt(steps[0]) == "-181, 391, 40");
  CHECK(valuesAt(steps[1]) == "-18.136, 423.48, 41.2");
  CHECK(valuesAt(steps[2]) == "-0.277089112, 426.946092, 41.326");
  CHECK(steps[0].bound.value() == Rational(43, 391));
  CHECK(!steps[0].h);
  CHECK(steps[1].bound.value() < Rational(1, 10));
  CHECK(steps[1].boundDigits == -1);
}

TEST_CASE("Vincent's product of three quadratics has six periodic fractions") {
  const Polynomial f = written({1, 0, -12, -2, 37, 10, -10});
  CHECK(f == written({1, -2, -2}) * written({1, 0, -5}) * written({1, 2, -1}));
  const auto periodic = [](const Root& root) {
    const Period& period = root.expansion.period.value();
    const auto first = root.expansion.terms.begin();
    return "[" + listed(std::vector<Integer>(first, first + period.start)) + "(" + listed(period.terms) +
           ")]";
  };
  CHECK(listed(work(f, 20).roots, periodic) == "[(2)], [2(4)], [0(1, 2)], [0(2)], [2(4)], [(2, 1)]");
}

TEST_CASE("Vincent's examples with complex roots") {
  CHECK(valuesOf(work(written({1, -6, 0, 40, 60, -1, -1}), 25), 20) ==
        "-0.12608860085985200142, 0.13169207331310915516");
  const VincentSteps steps = work(written({4, -6, -7, 8, 7, -23, -22, -5}), 25);
  CHECK(valuesOf(steps, 21) == "2.12231222602730137008");
  CHECK(tableOf(steps.positive.tableaux[0].rows).at(2) == "2: -53, 306, 899, 1071, 698, 257, 50, 4");
}

TEST_CASE("A huge partial quotient takes a few rows") {
  const Integer huge = pow(Integer(10), 30U);
  const VincentSteps steps =
      work(Polynomial({-huge, 1}) * Polynomial({-huge - 1, 1}) * Integer(8) + written({1}), 40);
  CHECK(steps.positive.tableaux[0].rows.size() == 3);
  REQUIRE(steps.roots.size() == 2);
  CHECK(steps.roots[0].expansion.terms[0] == huge);
}

TEST_CASE("Vincent's estimates are within his bound of the proved roots") {
  RandomPolynomials random(1836);
  for (int round = 0; round < 60; ++round) {
    const Polynomial f = primitivePart(squareFreePart(random.mixed()));
    INFO(listed(f.coefficients()));
    const VincentSteps steps = work(f, 20);
    std::vector<RealRoot> proved = realRoots(f);
    REQUIRE(steps.roots.size() == proved.size());
    for (std::size_t k = 0; k < proved.size(); ++k) {
      const Root& root = steps.roots[k];
      const Enclosure enclosure = proved[k].refine(300);
      CHECK(compare(enclosure.lower.toRational(), valueOf(root) + root.error) <= 0);
      CHECK(compare(enclosure.upper.toRational(), valueOf(root) - root.error) >= 0);
      CHECK(root.error <= root.value * Rational::fromDecimal(1, -20));
    }
  }
}
