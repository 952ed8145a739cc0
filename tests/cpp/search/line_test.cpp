#include <algorithm>
#include <string>

#include "search/line/function.hpp"
#include "search/line/growth.hpp"
#include "search/line/solver.hpp"
#include "support/random_expression.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"

using namespace racine;
using namespace racine::line;

namespace {

Expression parsed(const std::string& text) { return readProblem(text).problem.equations[0].difference(); }

Set solved(const Expression& f, const Stretch& stretch) {
  Set set = Set::undecided(stretch, {});
  attempt(100 * kMillisecondOfWork, [&] {
    Solver solver(workLeft() / 2);
    set = solver.restrictToDomain(solver.zeros(f, stretch), f);
  });
  return set;
}

bool provesSolution(const Set& set, const Ball& x) {
  return std::any_of(set.points.begin(), set.points.end(),
                     [&](const Point& p) { return p.ball(100).meets(x); }) ||
         std::any_of(set.stretches.begin(), set.stretches.end(),
                     [&](const Stretch& s) { return s.hull().meets(x); });
}

bool leavesOpen(const Set& set, const Ball& x) {
  return std::any_of(set.gaps.begin(), set.gaps.end(), [&](const Gap& gap) { return gap.box.meets(x); });
}

}  // namespace

TEST_CASE("a planted root is never lost, and nothing false is listed") {
  testing::Random random(1841);
  const Stretch range{Point::of(Rational(-4)), Point::of(Rational(4))};
  int planted = 0;
  int proved = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Expression g = testing::randomExpression(random, {kVariable}, 3);
    const Rational root(random.between(-9, 9), random.between(3, 5));
    const Ball x = Ball::of(root, 128);
    if (g.isConstant() || boundsOn(g, x).regularity < Regularity::kDefined) continue;
    const Expression f = g - valueAt(g, Expression::number(root));
    CAPTURE(toText(f), root);
    const Set set = solved(f, trial % 2 == 0 ? range : Stretch());
    CHECK((provesSolution(set, x) || leavesOpen(set, x)));
    ++planted;
    proved += provesSolution(set, x) ? 1 : 0;
    std::vector<Point> claimed = set.points;
    for (const Stretch& stretch : set.stretches) claimed.push_back(stretch.sample());
    claimed.resize(std::min<std::size_t>(claimed.size(), 5), Point::of(root));
    for (const Point& point : claimed) CHECK(!boundsOn(f, point.ball(128)).neverZero);
  }
  CHECK(planted > 60);
  CHECK(proved > planted * 9 / 10);
}

TEST_CASE("a tail is cleared only beyond the last root") {
  // Each with the binary logarithm of its last root, rounded down.
  for (const auto& [text, last] : std::vector<std::pair<std::string, int>>{{"exp(x) - x^10", 5},
                                                                           {"sin(x) - x/1000", 9},
                                                                           {"ln(x) - x^0.01", 933},
                                                                           {"sqrt(x^2 + 1) - x - 1e-9", 28},
                                                                           {"atan(x) - pi/2 + 1e-6", 19},
                                                                           {"(1 + 1/x)^x - e + 1e-4", 13},
                                                                           {"x^x - 100^x", 6}}) {
    const std::string& equation = text;
    const int lastRoot = last;
    CAPTURE(equation);
    const std::optional<std::int64_t> start = clearFrom(parsed(equation), {});
    REQUIRE(start);
    CHECK(*start > lastRoot);
    CHECK(*start < 2 * lastRoot + 4);
  }
  CHECK(!clearFrom(parsed("x sin(x) - 1"), {}));
  CHECK(!clearFrom(parsed("sin(1/x)"), {Expression(), 1}));
}

TEST_CASE("a function keeps one sign wherever growth says that it has no zero") {
  testing::Random random(51);
  int cleared = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const Expression f =
        testing::randomExpression(random, {kVariable}, 3) - testing::randomExpression(random, {kVariable}, 2);
    const int centre = random.between(-1, 2);
    const bool isTail = centre == 2;
    const int side = random.between(0, 1) * 2 - 1;
    const std::optional<std::int64_t> start =
        clearFrom(f, {isTail ? std::nullopt : std::optional(number(centre)), side});
    if (!start) continue;
    ++cleared;
    CAPTURE(toText(f), centre, side, *start);
    Signs seen = 0;
    for (const int factor : {4, 5, 7, 11, 40, 1000}) {
      const Ball large(Dyadic{side * factor, *start - 2}, 256 + 2 * *start);
      const Bounded<Ball> y = boundsOn(f, isTail ? large : Ball(centre) + Ball(1) / large);
      if (y.regularity >= Regularity::kDefined && (y.value.isZero() || !y.value.holdsZero()))
        seen |= signBit(y.value.lowerSign());
    }
    CHECK((seen == 0 || seen == signBit(1) || seen == signBit(-1)));
  }
  CHECK(cleared > 140);
}

TEST_CASE("the order of a zero is that of the Taylor series") {
  CHECK(orderOfZero(parsed("sin(x) - x"), Expression()) == 3);
  CHECK(orderOfZero(parsed("sin(tan(x)) - tan(sin(x))"), Expression()) == 7);
  CHECK(orderOfZero(parsed("x^x - x"), number(1)) == 2);
  CHECK(orderOfZero(parsed("sin(x) + x - pi"), parsed("pi")) == 3);
  CHECK(orderOfZero(parsed("asin(x) - pi/6 - (2x - 1)/sqrt(3)"), parsed("1/2")) == 2);
}
