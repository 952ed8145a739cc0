#include "methods/hanegraeff/hanegraeff.hpp"

#include <catch2/catch.hpp>

#include "methods/classical.hpp"

using namespace racine;
using namespace racine::methods;
using namespace racine::methods::hanegraeff;
using namespace racine::methods::testing;

namespace {

Monic monicWritten(const std::vector<std::int64_t>& coefficients) {
  return monicOf(written(coefficients), 256);
}

std::string firstTerms(const std::vector<Real>& terms, int count) {
  return rounded({terms.begin(), terms.begin() + count}, 20);
}

/// Every factor is linear or quadratic, and each proved root is met once, to that many digits.
void checkDecomposition(const Polynomial& f, int digits) {
  INFO(listed(f.coefficients()));
  const Reference proved = Reference::ofAllRoots(f);
  std::vector<int> met(proved.roots().size());
  int degree = 0;
  for (const FinalFactor& factor : work(f).factors) {
    REQUIRE(degreeOf(factor.polynomial) <= 2);
    degree += degreeOf(factor.polynomial) * factor.multiplicity;
    for (const Estimate& root : rootsOf(factor.polynomial)) {
      ++met[proved.nearest(root)];
      CHECK(proved.agreement(root, proved.nearest(root)) >= digits);
    }
  }
  CHECK(degree == f.degree());
  CHECK(met == std::vector<int>(met.size(), 1));
}

}  // namespace

TEST_CASE("Hanegraeff's substitution makes the largest root of Wallis's cubic settle") {
  const Attempt attempt = work(written({1, 0, -2, -5})).splits.at(0).attempts.at(0);
  CHECK(attempt.substitution.inverted);
  CHECK(attempt.substitution.shift.toString(9) == "2");
  CHECK(rounded(attempt.equation, 20) == "-1, -6, -10, 1");
  CHECK(firstTerms(attempt.phi, 9) == "1, 10, 106, 1121, 11856, 125392, 1326177, 14025978, 148342234");
  CHECK(attempt.best.side == SeriesSide::kPhi);
  CHECK(rounded(attempt.best.readings.back().factor.value(), 20) == "-10.576248871915808475, 1");
  const Monic& cofactor = attempt.best.readings.back().cofactor;
  CHECK(cofactor[1].toString(10) == "0.5762488719");
  CHECK(cofactor[0].toString(9) == "0.0945514815");
}

TEST_CASE("For Hanegraeff's quintic phi does not settle, and psi does") {
  const Split split = work(written({1, 1, 1, -2, 2, 1})).splits.at(0);
  const Attempt& attempt = split.attempts.at(0);
  CHECK(firstTerms(attempt.phi, 10) == "1, -1, 0, 3, -7, 5, 9, -34, 46, 3");
  CHECK(firstTerms(attempt.psi, 10) == "1, -2, 6, -17, 47, -133, 373, -1048, 2945, -8273");
  CHECK(RecurrentSeries(withRootsInverted(attempt.equation)).term(22).toString(20) == "5621872417");
  CHECK(attempt.rejected.size() == 1);
  CHECK(attempt.best.side == SeriesSide::kPsi);
  CHECK(rounded(split.factor, 20) == "0.35593356147395833678, 1");
  CHECK(rounded({split.cofactor[3], split.cofactor[2]}, 10) == "0.6440664385, 0.7707551387");
  CHECK(rounded({split.cofactor[1], split.cofactor[0]}, 11) == "-2.2743376215, 2.8095130896");
}

TEST_CASE("Hanegraeff's quartic parts into two quadratics") {
  CHECK(rounded(RecurrentSeries(monicWritten({1, 1, 4, 0, 1})).window(16, 7), 20) ==
        "-2765, 93561, -89901, -260610, 622979, 325900, -2727915");
  const Split split = work(written({1, 1, 4, 0, 1})).splits.at(0);
  CHECK(rounded(split.factor, 12) == "3.81714281364, 1.07368882204, 1");
  CHECK(rounded(split.cofactor, 12) == "0.26197605089, -0.0736888220364, 1");
}

TEST_CASE("The quadratic factor is given by the paper's ratios of determinants") {
  const std::vector<Real> phi = RecurrentSeries(monicWritten({1, 1, 4, 0, 1})).window(5, 4);
  const Real d = phi[1] * phi[1] - phi[0] * phi[2];
  const Real s = (phi[2] * phi[1] - phi[0] * phi[3]) / d;
  const Real p = (phi[2] * phi[2] - phi[1] * phi[3]) / d;
  CHECK(rounded(recurrenceOf(phi, 2).value(), 25) == rounded({p, -s, 1}, 25));
}

TEST_CASE("A repeated factor is approached only like 1/mu, so it is taken out exactly") {
  RecurrentSeries phi(monicWritten({1, 2, 3, 2, 1}));
  CHECK(rounded(phi.window(0, 9), 20) == "1, -2, 1, 2, -4, 2, 3, -6, 3");
  CHECK(rounded(recurrenceOf(phi.window(300, 4), 2).value(), 5) == "1.0066, 1.0033, 1");
  const HanegraeffSteps steps = work(written({1, 2, 3, 2, 1}));
  CHECK(steps.unreduced.value().best.degree == 2);
  REQUIRE(steps.factors.size() == 1);
  CHECK(rounded(steps.factors[0].polynomial, 20) == "1, 1, 1");
  CHECK(steps.factors[0].multiplicity == 2);
}

TEST_CASE("Three roots on each side of the circle give a cubic factor") {
  const Split split = work(written({9, -8, 10, -83, -6, -19, 9})).splits.at(0);
  CHECK(rounded(split.factor, 20) == "-9, 1, -1, 1");
  CHECK(rounded(split.cofactor, 20) == rounded(monicWritten({9, 1, 2, -1}), 20));
}

TEST_CASE("Equal moduli give 0/0, and a shift parts them") {
  const Split split = work(written({1, 0, 0, 0, 1})).splits.at(0);
  REQUIRE(split.attempts.size() == 2);
  CHECK(!split.attempts[0].settled);
  CHECK(split.attempts[0].rejected.at(0).readings.at(2).zeroOverZero);
  CHECK(!split.attempts[1].substitution.shift.isZero());
}

TEST_CASE("Squaring reaches the terms that the recurrence does") {
  RecurrentSeries phi(monicWritten({7, -3, 2, -5}));
  CHECK(rounded(phi.window(1024, 2), 30) == rounded({Real(phi.term(1024)), Real(phi.term(1025))}, 30));
}

TEST_CASE("Awkward polynomials end in linear and quadratic factors") {
  checkDecomposition(written({1, 0, 0, 0, 1}), 19);
  checkDecomposition(written({1, 0, 0, 0, 0, -1}), 19);
  checkDecomposition(written({1, 0, 0, 0, 0, 0, 0, 0, -2}), 19);
  checkDecomposition(written({1, 0, -2, 5, 0, 0}), 19);
  checkDecomposition(written({1, 0, -2}), 19);
  checkDecomposition(written({1, 0, 1}) * written({10000, 0, 10001}), 16);
  checkDecomposition(written({1, -1000000}) * written({1, -1000001}) * written({1, -1000002}), 19);
}

TEST_CASE("Hanegraeff's factors hold every proved root of a random polynomial") {
  RandomPolynomials random(1847);
  for (int round = 0; round < 24; ++round) checkDecomposition(random.mixed(), 15);
}
