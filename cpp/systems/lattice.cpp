#include "systems/lattice.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "number/shares.hpp"
#include "search/line/line_problem.hpp"
#include "systems/assembly.hpp"
#include "systems/evaluate.hpp"
#include "systems/point_values.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

constexpr std::size_t kMaxLattices = 256;

/// Which member of a family stands for it is no claim, so doubles may choose: up to this many steps away, and
/// with this much slack, so that a whole number of steps is not taken for one fewer.
constexpr double kMaxStepsToBase = 1e6;
constexpr double kSlack = 1e-9;

Piece withCounter(Piece piece, const std::string& counter, const Expression& value, bool complex) {
  const Piece setting{.assignments = {{counter, value}}};
  for (Assignment& assignment : piece.assignments)
    assignment.value = setting.resolve(assignment.value, complex);
  return piece;
}

std::vector<std::string> countersOn(const Piece& family, const Problem& problem) {
  std::vector<Expression> values;
  for (const std::string& unknown : problem.unknowns)
    for (const std::string& name : namesOf(unknown))
      values.push_back(family.resolve(Expression::unknown(name)));
  return countersOf(values);
}

/// How far each coordinate moves when the counter grows by one, if that is constant.
std::optional<std::vector<Expression>> shiftOf(const Piece& family, const std::string& counter,
                                               const Problem& problem) {
  const Expression next = Expression::unknown(counter) + Expression::number(1);
  const std::vector<Expression> before = coordinatesOn(family, problem);
  std::vector<Expression> shift = coordinatesOn(withCounter(family, counter, next, problem.complex), problem);
  for (std::size_t k = 0; k < shift.size(); ++k) {
    shift[k] = exact::simplify(shift[k] - before[k]);
    if (!shift[k].isConstant() || before[k] == unwrittenPart()) return std::nullopt;
  }
  return shift;
}

std::vector<double> roughly(const Piece& piece, const std::vector<Expression>& reals) {
  return listOf(boundsOn(piece, reals, 0),
                [](const Ball& bound) { return bound.holdsZero() ? 0 : bound.interval().midpoint(); });
}

/// The sign of the first coordinate that moves; 0 if none does.
int directionOf(const std::vector<double>& shift) {
  const auto moving = std::find_if(shift.begin(), shift.end(), [](double part) { return part != 0; });
  return moving == shift.end() ? 0 : *moving < 0 ? -1 : 1;
}

/// The value of the counter that puts a coordinate in [0, step), as on the line: 0 if one is there already.
int countAtBase(const std::vector<double>& start, const std::vector<double>& shift) {
  double count = 0;
  for (std::size_t k = 0; k < shift.size(); ++k) {
    if (shift[k] == 0) continue;
    const double steps = std::floor(start[k] / std::abs(shift[k]) + kSlack);
    if (steps == 0) return 0;
    if (count == 0 && std::abs(steps) < kMaxStepsToBase) count = shift[k] < 0 ? steps : -steps;
  }
  return static_cast<int>(count);
}

/// The solutions of a problem as points and progressions, if they are all such.
Outcome pointsOrProgressions(const Problem& part) {
  if (!part.complex && part.unknowns.size() == 1) {
    Progress unheard;
    const Answer found = solveOneUnknown(withAnEquation(part), unheard);
    if (!found.undecided.empty()) return std::nullopt;
    return found.families.empty() ? piecesOf(found, part.unknowns) : progressionsOf(found, part.unknowns[0]);
  }
  std::int64_t boxesExamined = 0;
  const Pieces pieces = solve(part, {boxesExamined});
  return hasFamily(pieces) || hasUndecided(pieces) ? Outcome() : pieces;
}

/// The rules leave as equations what has no exact value. This solves them, and gives the pieces anchors.
Outcome withoutEquations(const Piece& family, const Problem& problem) {
  Problem rest = mapped({{}, family.equations, family.conditions},
                        [&](const Expression& side) { return family.resolve(side, problem.complex); });
  const Expression all = sumOf(differencesOf(rest));
  if (!countersOf({all}).empty()) return std::nullopt;
  for (const std::string& unknown : problem.unknowns)
    for (const std::string& name : namesOf(unknown))
      if (dependsOn(all, name)) rest.unknowns.push_back(name);
  if (rest.unknowns.empty() != differencesOf(rest).empty()) return std::nullopt;
  Pieces products{{.assignments = family.assignments, .anchors = family.anchors}};
  for (Problem part : independentParts(rest)) {
    part.complex = problem.complex && isIn(part.unknowns[0], problem.unknowns);
    const Outcome factors = pointsOrProgressions(part);
    if (!factors || factors->size() * products.size() > kMaxLattices) return std::nullopt;
    for (const Piece& product : std::exchange(products, {})) {
      for (Piece factor : *factors) {
        for (const auto& [unknown, value] : product.assignments)
          factor.assignments.push_back({unknown, factor.resolve(value, part.complex)});
        append(factor.anchors, product.anchors);
        products.push_back(std::move(factor));
      }
    }
  }
  return products;
}

}  // namespace

Piece latticeThrough(const Solution& base, const std::vector<std::string>& unknowns, bool complex,
                     const std::vector<Assignment>& periods) {
  Piece family{.kind = Piece::Kind::kFamily, .isPeriodic = true};
  Anchor anchor{{}, complex, base};
  for (std::size_t v = 0; v < unknowns.size(); ++v) {
    const std::string counter = counterName(Expression::unknown(unknowns[v]));
    anchor.names.push_back("=" + counter);
    Expression value = exactValueOf(base.values[v]).value_or(Expression::unknown(anchor.names[v]));
    for (const auto& [unknown, period] : periods)
      if (unknown == unknowns[v]) value = tidy(value + period * Expression::unknown(counter), complex);
    family.assignments.push_back({unknowns[v], value});
  }
  if (!allOf(base.values, exactValueOf)) family.anchors = Piece::point(std::move(anchor)).anchors;
  return family;
}

std::vector<std::string> countersOf(const std::vector<Expression>& expressions) {
  return thoseOf(unknownsOf(sumOf(expressions)), isCounter);
}

std::vector<Solution> stepsOf(const Piece& family, const Problem& problem) {
  std::vector<Expression> constraints = differencesOf({{}, family.equations, family.conditions});
  for (Expression& constraint : constraints) constraint = family.resolve(constraint, problem.complex);
  if (!countersOf(constraints).empty()) return {};
  const std::vector<std::string> sides = sideNames(problem.unknowns, problem.complex);
  std::vector<Solution> steps;
  for (const std::string& counter : countersOn(family, problem)) {
    const std::optional<std::vector<Expression>> shift = shiftOf(family, counter, problem);
    const int direction = shift ? directionOf(roughly({}, *shift)) : 0;
    if (direction == 0) return {};
    Piece point;
    for (std::size_t k = 0; k < sides.size(); ++k)
      point.assignments.push_back({sides[k], direction < 0 ? -(*shift)[k] : (*shift)[k]});
    std::optional<Solution> step = solutionAt(point, problem);
    if (!step) return {};
    steps.push_back(std::move(*step));
  }
  return steps;
}

std::optional<Solution> firstMember(const Piece& family, const Problem& problem) {
  if (!family.equations.empty() || !family.conditions.empty()) return std::nullopt;
  Piece point{.assignments = family.assignments, .anchors = family.anchors};
  const std::vector<std::string> counters = countersOn(family, problem);
  for (std::size_t k = 0; k < counters.size(); ++k) {
    Piece start = point;
    for (std::size_t later = k; later < counters.size(); ++later)
      start = withCounter(start, counters[later], {}, problem.complex);
    const std::vector<Expression> coordinates = coordinatesOn(start, problem);
    if (!allOf(boundsOn(start, coordinates, 0), &Ball::isBounded)) return std::nullopt;
    const std::optional<std::vector<Expression>> shift = shiftOf(point, counters[k], problem);
    const int count = shift ? countAtBase(roughly(start, coordinates), roughly({}, *shift)) : 0;
    point = withCounter(point, counters[k], Expression::number(count), problem.complex);
  }
  std::optional<Solution> member = solutionAt(point, problem);
  if (member) attempt(shareOf(shares::kStep), [&] { classify(*member, point, problem); });
  return member;
}

std::vector<Family> latticesOf(const Piece& family, const Problem& problem) {
  std::vector<Family> lattices;
  for (const Piece& piece : withoutEquations(family, problem).value_or(Pieces())) {
    std::vector<Solution> steps = stepsOf(piece, problem);
    std::optional<Solution> base = steps.empty() ? std::nullopt : firstMember(piece, problem);
    if (!base) return {};
    lattices.push_back({.kind = Family::Kind::kPeriodic, .base = std::move(base), .steps = std::move(steps)});
  }
  return lattices;
}

}  // namespace racine::systems
