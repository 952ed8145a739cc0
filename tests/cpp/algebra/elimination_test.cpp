#include <bit>
#include <catch2/catch.hpp>

#include "algebra/common_factors.hpp"
#include "algebra/groebner.hpp"
#include "algebra/representation.hpp"
#include "algebra/ring.hpp"
#include "algebra/variety.hpp"
#include "number/budget.hpp"
#include "polynomial/gcd.hpp"
#include "support/random.hpp"
#include "syntax/read.hpp"

using namespace racine;
using namespace racine::algebra;

namespace {

/// The numerators of the equations, in x, y and z.
Polynomials read(const char* text) {
  Ring ring({"x", "y", "z"}, false);
  Polynomials numerators;
  for (const Equation& equation : readProblem(text).problem.equations)
    numerators.push_back(ring.expand(equation.difference()).numerator);
  return numerators;
}

Sparse randomPolynomial(testing::Random& random, int variables, int terms) {
  Sparse sum(random.between(1, 5));
  while (terms-- > 0) {
    Sparse term(random.between(1, 9) * (random.between(0, 1) * 2 - 1));
    for (int k = random.between(1, 2); k > 0; --k)
      term = term * Sparse::variable(random.between(0, variables - 1));
    sum = sum + term;
  }
  return sum;
}

Integer valueAt(const Sparse& f, const std::vector<int>& point) {
  Sparse rest = f;
  for (int v = 0; v < int(point.size()); ++v) rest = substitute(rest, v, point[v]);
  return toDense(rest)[0];
}

}  // namespace

TEST_CASE("monomials keep their exponents apart in every word") {
  const Exponents a = Exponents::power(0, 100) * Exponents::power(46, 27), b = Exponents::power(9, 3);
  CHECK(a.variables() == (only(0) | only(46)));
  CHECK(a.restricted(only(46)) == Exponents::power(46, 27));
  CHECK(Exponents::power(46, 27).divides(a));
  CHECK_FALSE(Exponents::power(46, 28).divides(a));
  CHECK(compare(a, b, 0) > 0);
  CHECK(compare(a, b, only(9)) < 0);
  CHECK_FALSE(attempt(1'000'000, [&] { (void)(a * b); }));
}

TEST_CASE("the gcd holds a planted factor, and leaves coprime quotients") {
  testing::Random random(1);
  for (int round = 0; round < 40; ++round) {
    const Sparse planted = primitivePart(randomPolynomial(random, 3, 3));
    const Sparse f = planted * randomPolynomial(random, 3, 3), g = planted * randomPolynomial(random, 3, 3);
    const Sparse common = gcd(f, g);
    REQUIRE(exactQuotient(common, planted));
    const auto first = exactQuotient(f, common), second = exactQuotient(g, common);
    CHECK((first && second && gcd(*first, *second).isConstant()));
  }
}

TEST_CASE("repeated, shared and separable factors are parted") {
  CHECK(coprimeFactors(read("x (x + y)^2 (y - 1); (x + y)(x^2 + z^2)")).size() == 4);
  CHECK(coprimeFactors(read("x y + x + y + 1")).size() == 2);
}

TEST_CASE("elimination finds the curve behind a parametrisation") {
  const Polynomials kept = eliminate(read("x = z^2; y = z^3"), only(2));
  REQUIRE(kept.size() == 1);
  CHECK((kept[0] == read("x^3 - y^2")[0]));
}

TEST_CASE("saturation removes a component, and the dimension falls") {
  const Polynomials basis = groebnerBasis(read("x (y - 1); x (x - 2); z"));
  CHECK(std::popcount(freeVariables(basis, 3)) == 1);
  CHECK(freeVariables(saturate(basis, Sparse::variable(0)), 3) == 0);
}

TEST_CASE("the separating polynomial counts zeros with their multiplicities") {
  // (0, 0) has multiplicity 4, and is the midpoint of two other zeros.
  const Representation zeros(groebnerBasis(read("x^2 (x^2 - 1); y (y - 3x); z")), 3);
  CHECK(zeros.separating().degree() == 8);
  CHECK(squareFreePart(zeros.separating()).degree() == 5);
}

TEST_CASE("a planted zero is found exactly once") {
  testing::Random random(2);
  int finite = 0;
  for (int round = 0; round < 30; ++round) {
    const std::vector<int> point{random.between(-3, 3), random.between(-3, 3), random.between(-3, 3)};
    Polynomials equations;
    for (int k = 0; k < 3; ++k) {
      const Sparse f = randomPolynomial(random, 3, 4);
      equations.push_back(f - Sparse(valueAt(f, point)));
    }
    RealSet set = realSet(equations, {}, 3);
    if (set.isInfinite) continue;
    ++finite;
    int matches = 0;
    for (RealZero& zero : set.points) {
      bool isPlanted = true;
      for (int v = 0; v < 3; ++v)
        isPlanted = isPlanted && zero.signOf(Sparse::variable(v) - Sparse(point[v])) == 0;
      matches += isPlanted;
      for (const Sparse& f : equations) CHECK(zero.signOf(f) == 0);
    }
    CHECK(matches == 1);
  }
  CHECK(finite > 20);
}

TEST_CASE("real sets are told apart from their complex ones") {
  const auto [text, isInfinite, points] = GENERATE(table<const char*, bool, std::size_t>({
      {"x^2 + y^2 + 1", false, 0},
      {"x^2 + x y + y^2", false, 1},
      {"x^4 y^2 + x^2 y^4 - 3 x^2 y^2 + 1", false, 4},
      {"(x - 7/3)^2 + (y - 5/7)^2 = 1e-20", true, 0},
      {"y^2 = x^2 (x - 1)", true, 1},
      {"y^2 = x^2 (x + 1)", true, 0},
      {"y^2 = x^3", true, 0},
  }));
  CAPTURE(text);
  const RealSet set = realSet(read(text), {}, 2);
  CHECK(set.isInfinite == isInfinite);
  CHECK(set.points.size() == points);
}
