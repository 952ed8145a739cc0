#include "algebra/ring.hpp"
#include "algebra/variety.hpp"
#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "functions/domain.hpp"
#include "number/shares.hpp"
#include "sets/sets.hpp"
#include "systems/assembly.hpp"

namespace racine::sets {
namespace {

constexpr std::size_t kCoverBoxes = 32;

std::optional<Solution> pointInside(const Family& family) {
  if (!family.interval) return std::nullopt;
  const auto& [lower, upper, holdsLower, holdsUpper] = *family.interval;
  for (std::int64_t bits = 64;; bits *= 4) {
    const auto from = lower ? std::optional(lower->enclose(bits)[0].real.upper) : std::nullopt;
    const auto to = upper ? std::optional(upper->enclose(bits)[0].real.lower) : std::nullopt;
    if (!from || !to || *from < *to) return pointWith({simpleBetween(from, to)});
  }
}

/// Fixes the first unknown at simple values, and looks for the others.
class PointFinder {
 public:
  PointFinder(const Problem& problem, PlainSolver solver) : problem_(problem), solver_(solver) {}

  std::optional<Solution> find() {
    if (tryValue(0) || tryValue(1) || tryValue(-1)) return found_;
    for (const std::vector<Side>& box : systems::coverOf(problem_, kCoverBoxes))
      if (tryValue(simpleBetween(box[0].lower, box[0].upper))) return found_;
    attempt(shareOf(shares::kStep), [&] { tryCells(); });
    return found_;
  }

 private:
  /// However thin a region between polynomial walls is, one of these samples lies in it.
  void tryCells() {
    algebra::Ring ring(problem_.unknowns, false);
    algebra::Polynomials walls;
    for (const Expression& difference : differencesOf(withDomain(problem_))) {
      const algebra::Fraction wall = ring.expand(difference);
      if (!wall.numerator.isZero()) append(walls, {wall.numerator, wall.denominator});
    }
    if (ring.size() > ring.unknownCount()) return;
    anyCell(walls, algebra::firstVariables(ring.size()), [&](const algebra::CellPoint& sample) {
      const Polynomial line = toDense(sample.back());
      return tryValue(Rational(-line[0], line[1]));
    });
  }

  bool tryValue(const Rational& value) {
    if (isIn(value, tried_)) return false;
    tried_.push_back(value);
    std::vector<std::optional<Rational>> coordinates(problem_.unknowns.size());
    coordinates[0] = value;
    attempt(shareOf(shares::kDetail), [&] {
      if (const auto rest = exactPointOf(withValue(problem_, problem_.unknowns[0], number(value)), solver_))
        found_ = pointWith(coordinates, *rest);
    });
    return found_.has_value();
  }

  const Problem& problem_;
  PlainSolver solver_;
  std::vector<Rational> tried_;
  std::optional<Solution> found_;
};

}  // namespace

std::optional<Solution> exactPointOf(const Problem& problem, PlainSolver solver) {
  const auto isEquation = [](const Equation& equation) { return !equation.difference().isConstant(); };
  if (problem.unknowns.size() > std::max<std::size_t>(thoseOf(problem.equations, isEquation).size(), 1)) {
    if (systems::coverOf(problem, 1).empty()) return std::nullopt;
    return PointFinder(problem, solver).find();
  }
  const Answer answer = solveWithin(workLeft(), problem, solver);
  for (const Family& family : answer.families)
    if (auto point = pointInside(family)) return point;
  for (const Solution& solution : answer.solutions)
    if (allOf(solution.values, [](const Value& value) { return value.exact.has_value(); })) return solution;
  return answer.families.empty() || problem.unknowns.size() == 1 ? std::nullopt
                                                                 : PointFinder(problem, solver).find();
}

}  // namespace racine::sets
