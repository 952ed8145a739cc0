#include "systems/assembly.hpp"

#include <algorithm>
#include <utility>

#include "number/budget.hpp"
#include "systems/evaluate.hpp"
#include "systems/point_values.hpp"
#include "systems/singularity.hpp"

namespace racine::systems {
namespace {

Undecided undecidedOf(const Piece& piece, const Problem& problem, const Message& reason) {
  Undecided open = nothingDecided(problem.unknowns, problem.complex, reason).undecided[0];
  attempt(workLeft() / 2, [&] {
    const std::vector<Ball> bounds = boundsOn(piece, coordinatesOn(piece, problem), 0);
    for (std::size_t k = 0; k < bounds.size(); ++k)
      open.box[k] = {open.box[k].name, bounds[k].lower(), bounds[k].upper()};
  });
  return open;
}

/// A box carried back through a substitution may reach past the ranges that were typed.
void clipToRanges(std::vector<Undecided>& undecided, const Problem& problem) {
  const auto ranges = coverOf({problem.unknowns, {}, problem.conditions, problem.complex}, 1);
  if (ranges.size() != 1) return;
  for (Undecided& open : undecided) {
    for (std::size_t k = 0; k < open.box.size(); ++k) {
      Side& side = open.box[k];
      const Side& range = ranges[0][k];
      if (const auto both = intersect(Ball(side.lower, side.upper, Ball::kMinBits),
                                      Ball(range.lower, range.upper, Ball::kMinBits)))
        side = {side.name, both->lower(), both->upper()};
    }
  }
}

void addPoint(Answer& answer, std::optional<Solution> solution, const Piece& point, const Problem& problem) {
  if (solution)
    answer.solutions.push_back(std::move(*solution));
  else
    answer.undecided.push_back(
        undecidedOf(point, problem,
                    message("system-not-enclosed",
                            "There is one solution here, but its digits could not be worked out.")));
}

/// The member of a periodic family at which every counter is zero, if that is one point.
std::optional<Piece> firstMember(const Piece& family, const Problem& problem) {
  if (!family.isFamily() || !family.isPeriodic || !family.equations.empty() || !family.conditions.empty())
    return std::nullopt;
  const auto zeroFor = [](const Expression& part) {
    return part.is(Operation::kUnknown) && isCounter(part.name()) ? std::optional(Expression())
                                                                  : std::nullopt;
  };
  Piece point;
  for (const auto& [unknown, value] : family.assignments)
    point.assignments.push_back({unknown, replaceParts(value, problem.complex, zeroFor)});
  for (const Expression& coordinate : coordinatesOn(point, problem))
    if (!coordinate.isConstant()) return std::nullopt;
  return point;
}

/// Families may overlap, so a member is listed only if its box meets no other.
void listMember(Answer& answer, const Piece& member, const Problem& problem) {
  std::optional<Solution> solution = solutionAt(member, problem);
  const auto meetsIt = [&](const Solution& other) {
    return std::equal(
        other.box.begin(), other.box.end(), solution->box.begin(),
        [](const auto& a, const auto& b) { return a.real.meets(b.real) && a.imaginary.meets(b.imaginary); });
  };
  if (!solution || std::any_of(answer.solutions.begin(), answer.solutions.end(), meetsIt)) return;
  classify(*solution, member, problem);
  answer.solutions.push_back(std::move(*solution));
}

}  // namespace

Answer answerOf(const Pieces& pieces, const Problem& problem) {
  Answer answer;
  // A curve that is given by equations, and is the only family, reads best as it was typed.
  const bool hasOneFamily =
      std::count_if(pieces.begin(), pieces.end(), [](const Piece& piece) { return piece.isFamily(); }) == 1;
  for (const Piece& piece : pieces) {
    const bool isAsTyped = hasOneFamily && !piece.equations.empty() && !piece.isPeriodic;
    if (!piece.isFamily()) continue;
    Family family = familyOf(isAsTyped ? Piece::family(problem) : piece, problem);
    const auto isSame = [&](const Family& other) { return other.text == family.text; };
    if (std::none_of(answer.families.begin(), answer.families.end(), isSame))
      answer.families.push_back(std::move(family));
  }
  for (const Piece& piece : pieces) {
    if (piece.isUndecided()) answer.undecided.push_back(undecidedOf(piece, problem, piece.reason));
    if (!piece.isPoint()) continue;
    std::optional<Solution> solution;
    if (!attempt(workLeft() / 4, [&] { solution = solutionAt(piece, problem); }))
      solution = plainSolution(piece, coordinatesOn(piece, problem), problem.complex, false);
    if (solution) attempt(workLeft() / 8, [&] { classify(*solution, piece, problem); });
    addPoint(answer, std::move(solution), piece, problem);
  }
  if (!answer.undecided.empty()) clipToRanges(answer.undecided, problem);
  for (const Piece& piece : pieces)
    attempt(workLeft() / 8, [&] {
      if (const auto member = firstMember(piece, problem)) listMember(answer, *member, problem);
    });
  return answer;
}

Answer snapshotOf(const Pieces& pieces, const Problem& problem) {
  Answer answer;
  for (const Piece& piece : pieces) {
    if (!piece.isPoint()) {
      answer.undecided.push_back(
          undecidedOf(piece, problem, piece.isFamily() ? stillSearchingReason() : piece.reason));
      continue;
    }
    std::optional<Solution> solution =
        plainSolution(piece, coordinatesOn(piece, problem), problem.complex, false);
    if (solution) solution->enclose = [box = solution->box](std::int64_t) { return box; };
    addPoint(answer, std::move(solution), piece, problem);
  }
  if (answer.undecided.empty())
    answer.undecided = nothingDecided(problem.unknowns, problem.complex, stillSearchingReason()).undecided;
  return answer;
}

}  // namespace racine::systems
