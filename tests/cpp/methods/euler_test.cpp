#include "methods/euler/euler.hpp"

#include <catch2/catch.hpp>

#include "methods/classical.hpp"

using namespace racine;
using namespace racine::methods;
using namespace racine::methods::euler;
using namespace racine::methods::testing;

namespace {

std::string exactFigures(const EulerSteps& steps) {
  const Cubic& cubic = steps.cubic.value();
  return listed(std::vector{cubic.x0, cubic.y0, cubic.slope, cubic.q},
                [](const Rational& value) { return value.toString(); });
}

Real partialSum(const EulerExpansion& expansion, int count) {
  Real sum;
  for (int k = 0; k < count; ++k) sum = sum + expansion.terms.first.at(k);
  return expansion.rootFrom(sum);
}

Real real(const Rational& value) { return {value, 200}; }

Polynomial withRoots(const std::vector<int>& roots) {
  Polynomial f = written({1});
  for (const int root : roots) f = f * written({1, -root});
  return f;
}

}  // namespace

TEST_CASE("The cubic series gives its partial sums, its shortcut and its root") {
  using Row = std::tuple<std::vector<std::int64_t>, std::string, std::string>;
  const Row row = GENERATE(values<Row>({
      {{1, -7, 14, -8},
       "7/3, -20/27, -7/3, -800/3087",
       "2.015873016, 2.002161308, 2.000384605, 2.000002178, 2"},
      {{1, 0, -7, 7}, "0, 7, -7, -6/7", "1, 1.142857143, 1.204081633, 1.324318358, 1.356895868"},
      {{1, 0, 3, -1},
       "0, -1, 3, 2/9",
       "0.3333333333, 0.3209876543, 0.3223593964, 0.3221849614, 0.3221853546"},
  }));
  const EulerSteps steps = work(written(std::get<0>(row)));
  const EulerExpansion& series = steps.levels.at(0).expansions.at(0);
  const Real shortcut = steps.cubic.value().shortcut.value();
  CHECK(exactFigures(steps) == std::get<1>(row));
  CHECK(
      rounded({partialSum(series, 1), partialSum(series, 2), partialSum(series, 3), shortcut, series.root()},
              10) == std::get<2>(row));
  CHECK(!series.borrowed);
  const Real corrected = shortcut - series.y0 / series.slope * steps.cubic.value().theta.value();
  CHECK(corrected.toString(12) == series.root().toString(12));
}

TEST_CASE("A series that diverges or crawls is marked as going on from the proved root") {
  const EulerSteps divergent = work(written({1, 0, -2, -5}));
  CHECK(exactFigures(divergent) == "0, -5, -2, -75/4");
  CHECK(!divergent.levels[0].expansions[0].converges);
  CHECK(divergent.levels[0].expansions[0].borrowed.value().toString(10) == "2.094551482");
  CHECK(approaches(divergent).front().stages.empty());

  const EulerSteps doubled = work(withRoots({1, 1, -2}));
  CHECK(doubled.cubic.value().q == Rational(-8, 9));
  CHECK(doubled.levels[0].expansions[0].converges);
  CHECK(doubled.levels[0].expansions[0].borrowed.value().toString(10) == "1");
}

TEST_CASE("The table of theta, corrected") {
  const std::vector<std::string> minusQ{"0.026343", "0.101602", "0.215263", "0.352217", "0.495625",
                                        "0.629738", "0.742038", "0.824396", "0.873223", "0.888889"};
  const std::vector<double> theta{3.95e-10, 1.05e-7, 2.87e-6, 3.15e-5, 2.13e-4,
                                  1.08e-3,  4.49e-3, 1.63e-2, 5.14e-2, 0.134};
  for (int tenths = 1; tenths <= 10; ++tenths) {
    const Rational t(tenths, 10);
    const Cubic cubic = work(withRoots({-10, tenths, 10})).cubic.value();
    CHECK(cubic.q == Rational(-8, 9) * pow(t * 9 - pow(t, 3), 2) / pow(t * t + 3, 3));
    CHECK(real(-cubic.q).toString(tenths == 1 ? 5 : 6) == minusQ[tenths - 1]);
    CHECK(std::stod(cubic.theta.value().toString(3)) == theta[tenths - 1]);
    const Real closedForm = real(t * t * 4 / (9 - t * t)) + 1 - shortcutSum(real(cubic.q));
    CHECK(cubic.theta.value().toString(8) == closedForm.toString(8));
  }
}

TEST_CASE("Series (22) converges for roots 1, 2, 3, 4, and not for 1, 2, 3, 100") {
  const EulerExpansion series = work(withRoots({1, 2, 3, 4})).levels.back().expansions.at(0);
  CHECK(series.x0.toString(12) == "1.85450277563");
  CHECK(partialSum(series, 1).toString(10) == "1.996512165");
  CHECK(rounded({partialSum(series, 3), partialSum(series, 4), partialSum(series, 10)}, 11) ==
        "1.9999487922, 1.9997597777, 1.9999996745");
  const EulerExpansion far = work(withRoots({1, 2, 3, 100})).levels.back().expansions.at(1);
  CHECK(far.x0.toString(12) == "51.0034011245");
  CHECK(!far.converges);
  CHECK(magnitude(far.terms.first.at(9)) < magnitude(far.terms.first.at(23)));
  CHECK(far.borrowed.value().toString(20) == "3");
}

TEST_CASE("Reversion agrees with formula (23)") {
  // The Taylor coefficients 1, 3, 0, 2, 5 give these two ratios.
  const Rational u(-2, 27);
  const Rational v(5, 81);
  const Terms terms = revertedTerms({1, 3, 0, 2, 5}, true);
  for (int power = 3; power <= 14; ++power) {
    Rational sum;
    for (int s = 0; 3 * s < power; ++s) {
      if ((power - 1 - 3 * s) % 2 != 0) continue;
      const int r = (power - 1 - 3 * s) / 2;
      const Rational count(factorial(3 * r + 4 * s),
                           factorial(2 * r + 3 * s + 1) * factorial(r) * factorial(s));
      sum += count * pow(u, r) * pow(v, s);
    }
    CHECK(terms.first.at(power - 1).value().toDouble() == Approx(sum.toDouble()).epsilon(1e-12));
  }
}

TEST_CASE("Euler's series says why it does not apply") {
  CHECK(objectionTo(written({1, 0, -2})).value().code == "euler-degree");
  CHECK(objectionTo(written({1, 0, 0, -2})).value().code == "euler-flat");
  CHECK(objectionTo(written({1, 0, 0, 0, -2})).value().code == "euler-not-all-real");
}

TEST_CASE("The cascade reaches every proved root, and a series said to diverge never settles") {
  RandomPolynomials random(1961);
  int converged = 0;
  int diverged = 0;
  for (int round = 0; round < 50; ++round) {
    const Polynomial f =
        round % 3 == 0 ? random.dense(3, 20) : primitivePart(squareFreePart(random.split(4 + round % 5)));
    if (objectionTo(f)) continue;
    INFO(listed(f.coefficients()));
    const Reference proved = Reference::ofAllRoots(f);
    const Level level = work(f).levels.back();
    REQUIRE(level.roots.size() == static_cast<std::size_t>(f.degree()));
    std::vector<bool> met(proved.roots().size());
    for (const Estimate& root : level.roots) {
      met[proved.nearest(root)] = true;
      CHECK(proved.agreement(root, proved.nearest(root)) >= 6);
    }
    CHECK(met == std::vector<bool>(met.size(), true));
    for (const EulerExpansion& expansion : level.expansions) {
      ++(expansion.converges ? converged : diverged);
      if (expansion.converges || f.degree() == 3) continue;
      CHECK(!revertedTerms(shiftedBy(realCoefficients(f, 128), expansion.x0), true).settled);
    }
  }
  CHECK(converged > 20);
  CHECK(diverged > 5);
}
