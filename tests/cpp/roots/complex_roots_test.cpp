#include "number/budget.hpp"
#include "polynomial/gcd.hpp"
#include "roots/complex/root_search.hpp"
#include "roots/complex/values.hpp"
#include "roots/complex/vanishing.hpp"
#include "support/random.hpp"

using namespace racine;
using namespace racine::plane;

namespace {

const Polynomial kX({0, 1});

Polynomial constant(const Integer& value) { return Polynomial::monomial(value, 0); }

PlanePoint exactValue(const Polynomial& f, const PlanePoint& z) {
  PlanePoint sum;
  for (int k = f.degree(); k >= 0; --k) sum = sum * z + PlanePoint{f[k]};
  return sum;
}

bool holds(const Disc& disc, const PlanePoint& point) {
  return below(abs(disc.centre - point)) <= disc.radius;
}

bool holds(const Enclosure& side, const Rational& value) {
  return compare(side.lower.toRational(), value) <= 0 && compare(side.upper.toRational(), value) >= 0;
}

bool meet(const ComplexEnclosure& a, const ComplexEnclosure& b) {
  return a.real.meets(b.real) && a.imaginary.meets(b.imaginary);
}

/// Multiplies the enclosures out, and demands each coefficient of f in a disc that holds no other integer.
void checkRebuilds(const Polynomial& f, const std::vector<ComplexRoot>& roots) {
  REQUIRE(int(roots.size()) == f.degree());
  const std::int64_t bits = f.height() + 2 * f.degree() + 40;
  std::vector<Disc> product{{{f.leading()}}};
  for (const ComplexRoot& root : roots) {
    const Disc opposite = -Disc::around(root.refine(bits));
    product.insert(product.begin(), Disc());
    for (std::size_t k = 0; k + 1 < product.size(); ++k) {
      product[k] = add(product[k], multiply(product[k + 1], opposite, bits), bits);
    }
  }
  bool rebuilt = true;
  for (int k = 0; k <= f.degree(); ++k) {
    rebuilt = rebuilt && holds(product[k], {f[k]}) && product[k].radius < Magnitude(0.25);
  }
  CHECK(rebuilt);
}

/// The first enclosures are disjoint and hold the refined ones, and the real roots are those of Vincent's
/// method.
void checkRoots(const Polynomial& f, const std::vector<ComplexRoot>& roots) {
  std::vector<ComplexEnclosure> first;
  first.reserve(roots.size());
  for (const ComplexRoot& root : roots) first.push_back(root.enclosure());
  checkRebuilds(f, roots);
  int faults = 0;
  for (std::size_t k = 0; k < roots.size(); ++k) {
    const ComplexEnclosure refined = roots[k].enclosure();
    for (std::size_t j = 0; j < roots.size(); ++j) faults += meet(first[j], refined) != (j == k);
  }
  CHECK(faults == 0);

  std::vector<RealRoot> reals = realRoots(f);
  for (std::size_t k = 0; k < roots.size(); ++k) {
    faults += roots[k].isReal() != (k < reals.size());
    if (k < reals.size()) faults += !reals[k].refine(200).meets(roots[k].enclosure().real);
  }
  CHECK(faults == 0);
}

void checkWithinRounds(const Polynomial& f, int maxRounds) {
  ComplexRootSearch search(f);
  for (int round = 0; round < maxRounds && !search.isFinished(); ++round) search.advance();
  REQUIRE(search.isFinished());
  checkRoots(f, search.findings().roots);
}

Polynomial mandelbrot(int degree) {
  Polynomial f = constant(1);
  while (f.degree() < degree) f = kX * f * f + constant(1);
  return f;
}

}  // namespace

TEST_CASE("every way of evaluating encloses the exact value") {
  testing::Random random(5);
  for (int trial = 0; trial < 400; ++trial) {
    Polynomial f = random.polynomial(random.between(1, 12), random.between(1, 200));
    if (trial % 7 == 0) f = f + Polynomial::monomial(random.nonZero(30), 150);
    const int length = trial % 9 == 0 ? 400 : random.between(1, 60);
    const PlanePoint z{random.nonZero(length), trial % 3 == 0 ? 0 : random.integer(length),
                       random.between(-40, 40) - length};
    const PlanePoint exact = exactValue(f, z);
    const Values values(f);
    const std::int64_t error = exponentOf(values.majorant(abs(z))) - random.between(-20, 600);
    for (const Disc& disc : {evaluateInFixedPoint(f, z, error), values.at(z, error)}) {
      REQUIRE(holds(disc, exact));
      REQUIRE(disc.radius <= powerOfTwo(error));
    }
    const PlanePoint step{1, -1, exponentOf(abs(z)) - random.between(8, 70)};
    const Disc near{z + step, above(abs(step))};
    REQUIRE(holds(values.over(near), exact));
    REQUIRE(holds(values.roughlyOver(near), exact));
  }
}

TEST_CASE("the enclosures of random polynomials rebuild their coefficients") {
  testing::Random random(6);
  for (int trial = 0; trial < 40; ++trial) {
    const Polynomial f = squareFreePart(random.polynomial(random.between(1, 16), trial % 4 == 0 ? 300 : 6));
    checkRoots(f, complexRoots(f));
  }
}

TEST_CASE("known roots are found, however close, huge or tiny") {
  testing::Random random(7);
  for (int trial = 0; trial < 20; ++trial) {
    const Integer scale = pow(Integer(10), random.between(0, 60));
    const Integer centre = random.integer(random.between(1, 300));
    std::vector<std::pair<Integer, Integer>> known;
    Polynomial f = constant(1);
    for (int k = 0; k < 4; ++k) {
      const auto [real, imaginary] =
          known.emplace_back((k == 3 ? 0 : centre) + 3 * k - 9, random.between(0, 2));
      const Polynomial line({-real, scale});
      f = f * (imaginary.isZero() ? line : line * line + constant(imaginary * imaginary));
    }
    const std::vector<ComplexRoot> roots = complexRoots(f);
    for (const auto& [real, imaginary] : known) {
      int holders = 0;
      for (const ComplexRoot& root : roots) {
        const ComplexEnclosure box = root.enclosure();
        if (!holds(box.real, {real, scale}) || !holds(box.imaginary, {-imaginary, scale})) continue;
        ++holders;
        CHECK(root.isReal() == imaginary.isZero());
        CHECK(root.isImaginary() == (real.isZero() && !imaginary.isZero()));
      }
      CHECK(holders == 1);
    }
  }
}

TEST_CASE("clusters and spread magnitudes take few rounds") {
  const Integer googol = pow(Integer(10), 100);
  checkWithinRounds(pow(Polynomial({1, 1}), 10) * googol - constant(1), 8);
  checkWithinRounds(pow(Polynomial({1, 3}), 7) * Polynomial({-5, 1}) * pow(googol, 5) - constant(1), 8);
  checkWithinRounds(Polynomial::monomial(1, 30) - pow(Polynomial({-1, googol}), 2) * 2, 8);
  checkWithinRounds(Polynomial({1, 1, 0, pow(googol, 4)}), 3);
  checkWithinRounds(Polynomial({1, pow(googol, 9), -pow(googol, 12), pow(googol, 9), 1}), 3);
}

TEST_CASE("ill-conditioned polynomials take few rounds") {
  Polynomial wilkinson = constant(1);
  for (int k = 1; k <= 30; ++k) wilkinson = wilkinson * Polynomial({-k, 1});
  checkWithinRounds(wilkinson, 6);
  checkWithinRounds(wilkinson - constant(1), 6);
  checkWithinRounds(mandelbrot(63), 6);
}

TEST_CASE("a root is imaginary only if it is so exactly") {
  const Integer huge = Integer(1) << 300;
  const auto countImaginary = [](const Polynomial& f) {
    int count = 0;
    for (const ComplexRoot& root : complexRoots(f)) {
      count += root.isImaginary();
      CHECK(root.enclosure().real.holdsZero() == root.isImaginary());
    }
    return count;
  };
  CHECK(countImaginary(Polynomial({2, 0, 1}) * Polynomial({1, 1, 0, 1})) == 2);
  CHECK(countImaginary(Polynomial({huge * 2, 1, huge})) == 0);
  CHECK(countImaginary(Polynomial({huge * 2, 1, huge}) * Polynomial({3, 0, 1})) == 2);
  CHECK(countImaginary(Polynomial::monomial(1, 12) - constant(3)) == 2);
}

TEST_CASE("a polynomial vanishes at exactly the roots that it shares") {
  const Polynomial shared({1, 1, 0, 1});
  const Polynomial f = shared * (shared * (Integer(1) << 200) + constant(1));
  const VanishingTest test(f, shared * Polynomial({7, 1}));
  int count = 0;
  for (const ComplexRoot& root : complexRoots(f)) count += test.vanishesAt(root);
  CHECK(count == 3);
}

TEST_CASE("an unfinished search still covers every root") {
  const Polynomial f = mandelbrot(63) * Polynomial({100, 1, 1});
  const std::vector<ComplexRoot> all = complexRoots(f);
  bool sawBoth = false;
  for (ComplexRootSearch search(f); !search.isFinished(); search.advance()) {
    const auto found = search.findings();
    sawBoth = sawBoth || (!found.roots.empty() && !found.undecided.empty());
    std::vector<ComplexEnclosure> boxes = found.undecided;
    for (const ComplexRoot& root : found.roots) boxes.push_back(root.enclosure());
    for (const ComplexRoot& root : all) {
      const ComplexEnclosure truth = root.enclosure();
      REQUIRE(std::any_of(boxes.begin(), boxes.end(), [&](const auto& box) { return meet(box, truth); }));
    }
  }
  CHECK(sawBoth);
}

TEST_CASE("ten times the digits of a complex root cost less than a hundred times the work") {
  const ComplexRoot root = complexRoots(Polynomial({1, 1, 0, 1})).back();
  const auto workFor = [&](std::int64_t bits) {
    const Work before = workDone();
    CHECK(root.refine(bits).imaginary.accuracy() >= bits - 4);
    return workDone() - before;
  };
  const Work few = workFor(3'000);
  CHECK(workFor(30'000) < 100 * few);
}
