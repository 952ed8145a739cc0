#include "roots/real_root.hpp"

#include <map>

#include "number/budget.hpp"
#include "polynomial/approximate.hpp"
#include "roots/continued_fraction.hpp"
#include "support/random.hpp"

using namespace racine;
using testing::Random;

namespace {

bool holds(const Enclosure& enclosure, const Rational& x) {
  return compare(enclosure.lower.toRational(), x) <= 0 && compare(enclosure.upper.toRational(), x) >= 0;
}

/// Whole, huge, tiny, or very near the last one.
Rational plantedRoot(Random& random, const Rational& last) {
  const Rational plain(random.integer(6), random.nonZero(4));
  const Rational scale = pow(Rational(10), random.between(5, 40));
  const std::vector<Rational> kinds{random.between(-4, 4), plain, plain * scale, plain / scale,
                                    last + plain / scale};
  return kinds[random.between(0, 4)];
}

/// Sturm's count of the distinct real roots, which shares nothing with the methods under test.
int sturmCount(const Polynomial& f) {
  std::vector<Integer> atPlus;
  std::vector<Integer> atMinus;
  Polynomial first = f;
  for (Polynomial second = derivative(f); !first.isZero(); std::swap(first, second)) {
    atPlus.push_back(first.leading());
    atMinus.push_back(reflected(first).leading());
    while (!second.isZero() && first.degree() >= second.degree()) {
      const Integer top = first.leading() * second.leading().sign();
      first = first * abs(second.leading()) -
              second * Polynomial::monomial(top, first.degree() - second.degree());
    }
    if (!first.isZero()) first = primitivePart(first) * Integer(-first.leading().sign());
  }
  return signVariations(atMinus) - signVariations(atPlus);
}

}  // namespace

TEST_CASE("planted rational roots are all found, exactly and with their multiplicities") {
  Random random(11);
  for (int round = 0; round < 120; ++round) {
    std::map<Rational, int> planted;
    Polynomial f({random.between(1, 9), 1, 3});  // no real root
    Rational root = 1;
    for (int count = random.between(1, 7); count > 0; --count) {
      root = plantedRoot(random, root);
      const int multiplicity = random.between(0, 3) == 0 ? random.between(2, 3) : 1;
      planted[root] += multiplicity;
      f = f * pow(Polynomial::vanishingAt(root), multiplicity);
    }
    auto roots = realRoots(f);
    REQUIRE(roots.size() == planted.size());
    findExactValues(roots);
    auto found = roots.begin();
    for (const auto& [value, multiplicity] : planted) {
      REQUIRE(holds(found->enclosure(), value));
      REQUIRE(found->multiplicity() == multiplicity);
      REQUIRE((found++->rational == value));
    }
  }
}

TEST_CASE("counts agree with Sturm's, and each refined enclosure has a sign change") {
  Random random(12);
  for (int round = 0; round < 90; ++round) {
    Polynomial f = random.polynomial(random.between(1, round % 6 == 0 ? 34 : 10), random.between(1, 12));
    if (round % 4 == 0) f = f * reflected(f);
    auto roots = realRoots(f);
    REQUIRE(static_cast<int>(roots.size()) == sturmCount(f));
    for (RealRoot& root : roots) {
      const Enclosure enclosure = root.refine(150);
      REQUIRE(enclosure.accuracy() >= 150);
      REQUIRE(signAt(root.polynomial(), enclosure.lower.toRational()) *
                  signAt(root.polynomial(), enclosure.upper.toRational()) <=
              0);
    }
  }
}

TEST_CASE("doubles and continued fractions isolate the same roots") {
  Random random(13);
  int settled = 0;
  for (int round = 0; round < 30; ++round) {
    const Polynomial tail = Polynomial::monomial(1, 1) * random.polynomial(random.between(20, 80), 20);
    const Polynomial f =
        squareFreePart((tail + Polynomial({1})) * Polynomial::vanishingAt(Rational(random.between(1, 4), 2)));
    const auto quick = isolateInDoubles(f);
    if (!quick) continue;
    ++settled;
    REQUIRE(quick->size() == isolateByContinuedFractions(f).roots.size());
    for (const Enclosure& root : *quick)
      REQUIRE(signAt(f, root.lower.toRational()) * signAt(f, root.upper.toRational()) <= 0);
  }
  CHECK(settled > 20);
  CHECK_FALSE(isolateInDoubles(pow(Polynomial({-1, 3}), 2)));
}

TEST_CASE("many real roots are told apart on both sides of zero") {
  // The first is solved in x^2.
  for (const int least : {-60, -20}) {
    Polynomial f({1, 0, 1});
    for (int k = least; k <= 60; ++k) f = f * Polynomial::vanishingAt(Rational(k, 7));
    const std::vector<RealRoot> roots = realRoots(f);
    REQUIRE(roots.size() == 61 - least);
    for (int k = least; k <= 60; ++k) REQUIRE(holds(roots[k - least].enclosure(), Rational(k, 7)));
  }
}

TEST_CASE("a spent budget leaves every root isolated or unsettled") {
  Polynomial f({1});
  for (int k = 1; k <= 20; ++k) f = f * Polynomial::vanishingAt(Rational(k * k, 7));
  int cutShort = 0;
  for (Work limit = 10'000; limit < 2'000'000; limit += limit / 4) {
    Isolation found;
    if (!attempt(limit, [&] { found = isolateRealRoots(f); })) continue;
    cutShort += found.unsettled.empty() ? 0 : 1;
    found.roots.insert(found.roots.end(), found.unsettled.begin(), found.unsettled.end());
    for (int k = 1; k <= 20; ++k) {
      REQUIRE(std::any_of(found.roots.begin(), found.roots.end(),
                          [&](const Enclosure& e) { return holds(e, Rational(k * k, 7)); }));
    }
  }
  CHECK(cutShort > 0);
}

TEST_CASE("an approximate value is within its stated error") {
  Random random(14);
  for (int round = 0; round < 400; ++round) {
    Polynomial f = random.polynomial(random.between(0, 8), random.between(1, 200));
    if (round % 2 == 0) f = f + Polynomial::monomial(random.nonZero(40), random.between(9, 60));
    const Dyadic x{random.nonZero(random.between(1, 100)), random.between(-150, 20)};
    const Approximation result = approximate(f, x, largestTermBits(f, x) - random.between(-5, 300));
    REQUIRE(abs(result.value.toRational() - evaluate(f, x.toRational())) <= result.error.toRational());
  }
}

TEST_CASE("quadratic irrationals are recognised inside a larger polynomial, and decide signs exactly") {
  const Polynomial quadratic({-7, 3, 1000003});
  const Polynomial other({pow(Integer(3), 50), -pow(Integer(5), 70), 0, 0, 0, pow(Integer(7), 40)});
  auto roots = realRoots(quadratic * other);
  findExactValues(roots);
  int recognised = 0;
  for (RealRoot& root : roots) {
    REQUIRE((root.signOf(quadratic) == 0) == root.quadratic.has_value());
    REQUIRE((root.signOf(other) == 0) != root.quadratic.has_value());
    if (root.quadratic) recognised += root.quadratic->minimalPolynomial() == quadratic ? 1 : 0;
  }
  CHECK(recognised == 2);
}

TEST_CASE("continued fractions agree between Euclid, the period and an enclosure") {
  Random random(15);
  for (int round = 0; round < 40; ++round) {
    const Rational value(random.integer(2000), random.nonZero(random.between(1, 2000)));
    const ContinuedFraction whole = continuedFraction(value, 10'000);
    REQUIRE(whole.finite);
    REQUIRE(convergents(whole.terms).back() == value);
    REQUIRE((whole.terms.size() == 1 || whole.terms.back() > 1));
    REQUIRE(continuedFraction(value, whole.terms.size()).finite);

    const QuadraticIrrational surd{Rational(random.integer(5), random.nonZero(3)),
                                   Rational(random.nonZero(3), random.nonZero(2)), 4 * round + 2};
    const ContinuedFraction periodic = continuedFraction(surd, 300);
    REQUIRE((continuedFraction(surd.enclose(4000), 300).terms == periodic.terms));
    const Period period = periodic.period.value();
    for (std::size_t k = period.start; k < 300; ++k) {
      REQUIRE(periodic.terms[k] == period.terms[(k - period.start) % period.terms.size()]);
    }
    REQUIRE((period.start == 0 || periodic.terms[period.start - 1] != period.terms.back()));
  }
}

TEST_CASE("an enclosure gives only the terms that its ends share") {
  Random random(16);
  for (int round = 0; round < 60; ++round) {
    const Dyadic lower{random.integer(1500), -random.between(1400, 1600)};
    const Enclosure enclosure{lower, lower + Dyadic{1, -random.between(1, 1500)}};
    const auto first = continuedFraction(enclosure.lower.toRational(), 10'000).terms;
    const auto second = continuedFraction(enclosure.upper.toRational(), 10'000).terms;
    const std::vector<Integer> shared(
        first.begin(), std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first);
    REQUIRE((continuedFraction(enclosure, 10'000).terms == shared));
  }
}
