#include <algorithm>

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "functions/derivative.hpp"
#include "functions/table.hpp"
#include "search/line/exact_points.hpp"
#include "search/line/guards.hpp"
#include "search/line/newton.hpp"
#include "search/line/periods.hpp"

namespace racine::line {
namespace {

using enum Operation;

constexpr std::size_t kMaxPartsTried = 12;
constexpr std::int64_t kNamingBits = 96;

/// Parts of f, and the other circular functions of its angles, whose simple values would pin x down.
std::vector<Expression> tellingParts(const Expression& f) {
  std::vector<Expression> parts;
  const auto add = [&](const Expression& part) {
    if (part.isConstant() || part.is(kUnknown) || parts.size() == kMaxPartsTried) return;
    if (!isIn(part, parts)) parts.push_back(part);
  };
  for (const Expression& part : partsOf(f)) {
    if (part.is(kUnknown) || part.is(kSum) || part.is(kNegate) || part.is(kProduct) || part.is(kQuotient))
      continue;
    add(part[part[0].isConstant() ? part.operands().size() - 1 : 0]);
    if (isCircular(part)) {
      add(part);
      for (const Function* function : {&kTan, &kCos, &kSin}) add(call(*function, part[0]));
    } else {
      add(part.is(kCall) && part.function()->period.isImaginary ? call(kExp, part[0]) : part);
    }
  }
  return parts;
}

Ball widenedBy(const Ball& box, std::int64_t power) { return box.widened(box.width().scaled(power)); }

std::vector<Point> zerosAmong(const Expression& f, const std::vector<Point>& points) {
  if (points.empty()) return {};
  Probe probe(f);
  return thoseOf(points, [&](const Point& point) { return probe.signAt(point) == exact::Sign::kZero; });
}

}  // namespace

std::vector<Point> simplePointsIn(Solver& solver, const Expression& f, const Ball& box, bool lookInside) {
  std::vector<Point> points;
  for (const Expression& guess : exact::guessConstants(box.enclosure())) {
    if (const std::optional<Point> point = Point::of(guess)) points.push_back(*point);
  }
  points = zerosAmong(f, points);
  if (!points.empty() || !lookInside || box.isPoint()) return points;
  for (const Expression& part : tellingParts(f)) {
    const Ball value = boundsOn(part, box).value;
    if (!value.isBounded()) continue;
    for (const Expression& guess : exact::guessConstants(value.enclosure())) {
      points = zerosAmong(f, solver.solveSymbolically(part, guess, widenedBy(box, 0)));
      if (!points.empty()) return points;
    }
  }
  return points;
}

std::vector<Point> multipleRootsNear(Solver& solver, const Expression& f, const Tape& tape,
                                     const Enclosure& box) {
  const std::optional<Enclosure> place = guessMultipleRoot(tape, splitPoint(box));
  if (!place) return {};
  const Ball narrow(*place, 2 * Ball::kMinBits);
  std::vector<Point> points = simplePointsIn(solver, f, narrow, true);
  // A multiple root is a simple root of some derivative, which may be easier to solve.
  Expression slope = f;
  for (int order = 1; order <= 4 && points.empty() && exact::sizeOf(slope) < 300; ++order) {
    slope = derivative(slope, kVariable);
    points = zerosAmong(f, solver.solveSymbolically(slope, Expression(), narrow));
  }
  return points;
}

std::vector<Point> singularPointsNear(Solver& solver, const Expression& f, const Enclosure& box) {
  const Ball around = widenedBy(Ball(box, box.accuracy() + Ball::kMinBits), -1);
  std::vector<Point> points;
  for (const Requirement& guard : guardsOf(f)) {
    if (boundsOn(guard.subject, around).neverZero) continue;
    append(points, thoseOf(solver.zeros(guard.subject, Stretch::inside(around)).points, &Point::exact));
  }
  return points;
}

std::vector<Point> polesOfAngles(Solver& solver, const Expression& f, const Ball& box) {
  std::vector<Point> points;
  for (const Expression& part : partsOf(f)) {
    if (!isCircular(part)) continue;
    for (const Requirement& guard : guardsOf(part[0])) {
      if ((guard.allowed & signBit(0)) == 0)
        append(points, solver.solveSymbolically(guard.subject, Expression(), box));
    }
  }
  return points;
}

void nameRoots(Solver& solver, const Expression& f, std::vector<Point>& roots) {
  constexpr int kMaxFailures = 24;
  constexpr int kMaxThoroughFailures = 6;
  int failures = 0;
  for (Point& root : roots) {
    if (root.exact() || failures == kMaxFailures) continue;
    const Point narrow = root.refined(kNamingBits);
    root = narrow;
    ++failures;
    const Ball box(narrow.enclosure(), 2 * Ball::kMinBits);
    const Ball guessed = box.widened(box.magnitude().scaled(-kNamingBits));
    for (const Point& point : simplePointsIn(solver, f, guessed, failures <= kMaxThoroughFailures)) {
      if (compare(point, narrow) != 0) continue;
      root = point;
      failures = std::max(0, failures - 4);
    }
  }
}

}  // namespace racine::line
