#include <algorithm>
#include <cmath>
#include <string>

#include "number/budget.hpp"
#include "search/box/ends.hpp"
#include "search/box/examiner.hpp"
#include "search/box/geometry.hpp"
#include "search/box/search.hpp"
#include "support/random_expression.hpp"
#include "syntax/print.hpp"
#include "syntax/read.hpp"

using namespace racine;
using namespace racine::box;

namespace {

constexpr Method kMethods[] = {Method::kCombined, Method::kEachEquation, Method::kSumOfSquares,
                               Method::kNewton};

Answer run(const Problem& problem, const Settings& settings = {}, Work milliseconds = 300) {
  Answer result;
  Progress progress;
  REQUIRE(attempt(milliseconds * kMillisecondOfWork, [&] { result = search(problem, settings, progress); }));
  return result;
}

Answer run(const std::string& text, const Settings& settings = {}, Work milliseconds = 300) {
  return run(readProblem(text).problem, settings, milliseconds);
}

/// The count of solutions, or -1 unless it is proved that there are no others.
int countOf(const std::string& text, const Settings& settings = {}) {
  const Answer result = run(text, settings);
  return result.undecided.empty() && result.families.empty() ? int(result.solutions.size()) : -1;
}

/// Offers one point, which the test knows to solve the equations, whatever the box.
Settings offering(const std::vector<Rational>& point, bool isSolution = true) {
  Solution solution;
  for (const Rational& coordinate : point) {
    solution.values.push_back(Value::of(coordinate));
    solution.box.push_back({Enclosure::around(coordinate, 3000), {}});
  }
  solution.enclose = [box = solution.box](std::int64_t) { return box; };
  return {Method::kCombined, [=](const std::vector<Enclosure>&) { return ExactPoint{solution, isSolution}; }};
}

bool covers(const std::vector<Side>& box, const Box& point) {
  for (std::size_t j = 0; j < box.size(); ++j) {
    if (!Ball(box[j].lower, box[j].upper, 64).holds(point[j].lower)) return false;
  }
  return true;
}

bool covers(const Answer& result, const Box& point) {
  Cover boxes = result.families.empty() ? Cover() : *result.families[0].boxes;
  for (const Undecided& undecided : result.undecided) boxes.push_back(undecided.box);
  for (const Solution& solution : result.solutions) {
    boxes.emplace_back();
    for (const ComplexEnclosure& side : solution.enclose(100))
      boxes.back().push_back({"", side.real.lower, side.real.upper});
  }
  return std::any_of(boxes.begin(), boxes.end(),
                     [&](const std::vector<Side>& box) { return covers(box, point); });
}

struct Planted {
  Problem problem;
  Box point;
};

/// Equations f(x) = f(point), for random f that are defined at the point.
Planted plant(testing::Random& random, int unknownCount, int equationCount) {
  Planted planted;
  std::vector<std::string>& unknowns = planted.problem.unknowns;
  for (int j = 0; j < unknownCount; ++j) {
    unknowns.push_back("x" + std::to_string(j));
    planted.point.emplace_back(random.between(-12, 12) / 4.0);
  }
  while (int(planted.problem.equations.size()) < equationCount) {
    const Expression f =
        testing::randomExpression(random, unknowns, 3) + testing::randomExpression(random, unknowns, 1);
    Expression value = f;
    for (int j = 0; j < unknownCount; ++j) {
      value = substitute(value, unknowns[j],
                         Expression::number(Dyadic::fromDouble(planted.point[j].lower).toRational()));
    }
    const Regularity regularity = Evaluator<Interval>(Tape({f}, unknowns)).evaluate(planted.point).regularity;
    if (regularity >= Regularity::kDefined) planted.problem.equations.push_back({f, value});
  }
  return planted;
}

}  // namespace

TEST_CASE("all of space is searched when no range is given") {
  CHECK(countOf("x^2 + y^2 = 1; y = exp(x) - 1") == 2);
  CHECK(countOf("y = exp(x); y = x + 2") == 2);
  CHECK(countOf("x^2 - y - sqrt(2) = 0; x^2 + x*y - y^2 = 0") == 4);
  CHECK(countOf("x + y + z = 6; 2y + 5z = -4; 2x + 5y - z = 27") == 1);
  CHECK(countOf("x^y = y^x; x + y = 6") == 3);
  CHECK(countOf("x^2 + exp(y) = 0") == 0);
  CHECK(countOf("x^2 + y^2 = 1e200; x = 2y + 1") == 2);
  CHECK(countOf("x^2 + y^2 = 1e-60; x = 2y") == 2);
}

TEST_CASE("poles and jumps are no solutions, and leave nothing undecided") {
  CHECK(countOf("tan(x) = y; x^2 + y^2 = 25") == 6);
  CHECK(countOf("sign(x) + y = 0.5; y = x/4") == 0);
  CHECK(countOf("x = 0.7(x + 0.3)/((x + 0.3)^2 + y^2)^(3/2) + 0.3(x - 0.7)/((x - 0.7)^2 + y^2)^(3/2);"
                "y = 0.7y/((x + 0.3)^2 + y^2)^(3/2) + 0.3y/((x - 0.7)^2 + y^2)^(3/2)") == 5);
}

TEST_CASE("each of Sarrus's methods finds the same solutions") {
  for (const Method method : kMethods) {
    CHECK(countOf("x^2 + y^2 = 4; y = x^3 - 1; x in [-3, 3]; y in [-3, 3]", {method}) == 2);
  }
}

TEST_CASE("a solution is refined to a thousand digits") {
  const SolutionBox box = run("x^2 + y^2 = 3; x*y = sqrt(2); x > y; y > 0").solutions.at(0).enclose(3400);
  CHECK(box[0].real.accuracy() >= 3398);
  CHECK(square(Ball(box[0].real, 4000)).holds(2));
  CHECK(Ball(box[1].real, 4000).holds(1));
}

TEST_CASE("balls part solutions that doubles cannot") {
  CHECK(countOf("y = x^2 + 1; y = 1 + 1e-40") == 2);
  CHECK(countOf("y = x^2 + 1; y = 1 - 1e-40") == 0);
  CHECK(countOf("x + y = 3; x - y = 1; x*y = 2 + 1e-100") == 0);
  CHECK(countOf("x^2 + y^2 = 2; x = y; x > 1 + 1e-100") == 0);
}

TEST_CASE("balls take over where the range is too far out for doubles") {
  CHECK(countOf("sin(x + y) = 0.3; sin(x - y) = 0.1; x in [1e18, 1e18 + 3]; y in [0, 3]") == 2);
}

TEST_CASE("a solution is refined through a step that is exact") {
  const Answer result = run("atan(sign(x)) + x^3 = y; x + y = 3; x in [0.5, 2]");
  CHECK(result.solutions.at(0).enclose(500)[0].real.accuracy() >= 490);
}

TEST_CASE("a coincidence stays undecided unless an exact point settles it") {
  const auto reasonOf = [](const char* text) { return run(text).undecided.at(0).reason.code; };
  const char* overdetermined = "x + y = 1; x = 2y; x*y = 2/9";
  const char* onEdge = "x + y = 1; x = 2y; 3y > 1";
  const char* tangent = "exp(x) + exp(y) = 2; x + y = 0";
  CHECK(reasonOf(overdetermined) == "equations-agree");
  CHECK(reasonOf(onEdge) == "box-on-edge");
  CHECK(reasonOf(tangent) == "box-singular");
  CHECK(countOf(overdetermined, offering({Rational(2, 3), Rational(1, 3)})) == 1);
  CHECK(countOf(onEdge, offering({Rational(2, 3), Rational(1, 3)}, false)) == 0);
  CHECK(countOf(tangent, offering({0, 0})) == 1);
  CHECK(countOf("cosh(x) + cosh(y) = 2", offering({0, 0})) == 1);
}

TEST_CASE("an exact singular point does not hide its neighbour") {
  const Answer result = run("y = 1 + x^2 (x - 1e-12); y = 1; x in [-1, 1]", offering({0, 1}));
  CHECK(result.solutions.size() == 2);
}

TEST_CASE("a curve is proved and covered, with the isolated point beside it") {
  const Answer result = run("y^2 = x^3 - x^2; x < 5", offering({0, 0}));
  CHECK(result.solutions.size() == 1);
  CHECK(result.undecided.empty());
  CHECK(result.families.at(0).boxes->size() <= 64);
  CHECK(covers(result, {2, -2}));
  CHECK_FALSE(covers(result, {3, 0}));
  CHECK(run("x^2 + y^2 = 1; x > 2").families.empty());
  CHECK(cover(readProblem("x^2 + y^2 = 1").problem, 8).size() == 8);
}

TEST_CASE("a curve that cannot be proved does not starve a regular solution") {
  const Answer result = run("(x^2 + y^2 - 1)(x - 3) = 0; (x^2 + y^2 - 1)(y - 2) = 0", {}, 30);
  CHECK(result.solutions.size() == 1);
  CHECK(result.undecided.size() <= 36);
  CHECK(covers(result, {0, 1}));
}

TEST_CASE("of endless solutions, those nearest the origin are listed") {
  const Answer result = run("sin(x) = y/2; y = cos(x)");
  CHECK(result.solutions.size() == 20);
  REQUIRE(result.undecided.size() == 2);
  for (const Undecided& tail : result.undecided) CHECK_FALSE(covers(tail.box, {30, 0}));
}

TEST_CASE("no test excludes or cuts off a planted solution") {
  testing::Random random(6);
  for (int i = 0; i < 250; ++i) {
    const Planted planted = plant(random, random.between(1, 4), random.between(1, 4));
    const CompiledSystem system(planted.problem);
    CAPTURE(toText(planted.problem));
    BoxExaminer examiner(system, kMethods[i % 2 == 0 ? 0 : random.between(1, 3)]);
    for (int j = 0; j < 6; ++j) {
      const auto margin = [&] {
        const int kind = random.between(0, 9);
        return kind == 0 ? kInfinity : kind == 1 ? 0 : std::ldexp(random.between(1, 99), -3 - j * j);
      };
      Box box = planted.point;
      for (Interval& side : box) side = side + Interval(-margin(), margin());
      const BoxVerdict verdict = examiner.examine(box, j);
      REQUIRE(verdict.fate != Fate::kExcluded);
      REQUIRE(holds(verdict.zero ? verdict.zero->outline : box, planted.point));
    }
  }
}

TEST_CASE("paired ends hold the exact results, from the least sizes to the greatest") {
  using namespace ends;
  testing::Random random(8);
  const auto draw = [&] {
    const int exponent = random.between(0, 1) == 0 ? random.between(-3, 3) : random.between(-450, 450);
    return std::ldexp(random.between(-999, 999) / 7.0, exponent);
  };
  const auto exact = [](double x) { return Dyadic::fromDouble(x).toRational(); };
  const auto holdsValue = [&](Ends pair, const Rational& value) {
    const Interval x = toInterval(tame(pair));
    return (x.lower == -kInfinity || exact(x.lower) <= value) &&
           (x.upper == kInfinity || value <= exact(x.upper));
  };
  for (int i = 0; i < 1500; ++i) {
    const double x = draw(), y = draw();
    const Ends a = tame(of(racine::hull(Interval(x), i % 2 == 0 ? x : draw())));
    const Ends b = tame(of(racine::hull(Interval(y), i % 3 == 0 ? y : draw())));
    const std::uint32_t degree = 2 * random.between(1, 3) + 1;
    Rational power = 1;
    for (std::uint32_t k = 0; k < degree; ++k) power = power * exact(x);
    CAPTURE(x, y, degree);
    REQUIRE(holdsValue(product(a, b), exact(x) * exact(y)));
    REQUIRE((holdsZero(b) || holdsValue(quotient(a, b), exact(x) / exact(y))));
    REQUIRE(holdsValue(signedPower(size(a), 2), exact(x) * exact(x)));
    REQUIRE(holdsValue(signedPower(a, degree), power));
    REQUIRE(holdsValue(signedRoot(tame(of(Interval::of(Enclosure::around(power, 64)))), degree), exact(x)));
  }
}

TEST_CASE("a planted solution is covered however early the budget ends") {
  testing::Random random(7);
  for (int i = 0; i < 60; ++i) {
    const Planted planted = plant(random, 2, random.between(1, 3));
    CAPTURE(toText(planted.problem));
    REQUIRE(covers(run(planted.problem, {}, random.between(1, 10)), planted.point));
  }
}
