#include "systems/assembly.hpp"

#include <algorithm>
#include <utility>

#include "number/budget.hpp"
#include "number/shares.hpp"
#include "systems/evaluate.hpp"
#include "systems/lattice.hpp"
#include "systems/point_values.hpp"

namespace racine::systems {
namespace {

constexpr std::size_t kMaxCoverBoxes = 64;

Undecided undecidedOf(const Piece& piece, const Problem& problem, const Message& reason) {
  Undecided open = nothingDecided(problem.unknowns, problem.complex, reason).undecided[0];
  attempt(shareOf(shares::kStep), [&] {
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

/// Whether the wider family is left as equations, and the other says or plainly satisfies all that it says.
bool liesIn(const Piece& family, const Piece& wider, bool complex) {
  // The names of two anchors may be the same while their values differ.
  const auto isShared = [&](const auto& anchor) { return isIn(anchor, family.anchors); };
  if (wider.equations.empty() || !allOf(wider.anchors, isShared)) return false;
  for (const auto& [unknown, value] : wider.assignments)
    if (family.resolve(Expression::unknown(unknown)) != value) return false;
  for (const Equation& equation : wider.equations) {
    if (isIn(equation, family.equations)) continue;
    const Expression zero = family.resolve(equation.difference(), complex);
    if (!zero.isConstant() || isZeroConstant(zero, complex) != Truth::kTrue) return false;
  }
  return allOf(wider.conditions, [&](const Condition& condition) {
    return isIn(condition, family.conditions) || holdsAt(family, condition, complex) == Truth::kTrue;
  });
}

/// A product with a listed member of a family lies in that with the family.
Pieces widestFamilies(Pieces pieces, bool complex) {
  attempt(shareOf(shares::kDetail), [&] {
    for (std::size_t k = pieces.size(); k-- > 0;) {
      const auto holdsIt = [&](const Piece& other) {
        return &other != &pieces[k] && liesIn(pieces[k], other, complex);
      };
      if (anyOf(pieces, holdsIt)) pieces.erase(pieces.begin() + k);
    }
  });
  return pieces;
}

/// Exact values are in normal form, so one point that is reached by two routes has one form as a rule.
bool haveSameValues(const Solution& a, const Solution& b) {
  return std::equal(a.values.begin(), a.values.end(), b.values.begin(),
                    [](const Value& p, const Value& q) { return p.exact && p.exact == q.exact; });
}

void addLattice(std::vector<Family>& families, Family lattice) {
  const auto isSame = [&](const Family& other) {
    return other.base && haveSameValues(*other.base, *lattice.base) &&
           std::is_permutation(other.steps.begin(), other.steps.end(), lattice.steps.begin(),
                               lattice.steps.end(), haveSameValues);
  };
  const auto comesLater = [&](const Family& other) {
    return other.base && std::lexicographical_compare(
                             lattice.base->box.begin(), lattice.base->box.end(), other.base->box.begin(),
                             other.base->box.end(), [](const auto& a, const auto& b) {
                               return a.real.meets(b.real) ? a.imaginary.upper < b.imaginary.lower
                                                           : a.real.upper < b.real.lower;
                             });
  };
  if (anyOf(families, isSame)) return;
  families.insert(std::find_if(families.begin(), families.end(), comesLater), std::move(lattice));
}

/// `members` gets a point of each periodic family that has no base, if one is known.
std::vector<Family> familiesOf(const Pieces& pieces, const Problem& problem, std::vector<Solution>& members) {
  // A curve that is given by equations, and is the only family, reads best as it was typed.
  const Pieces all = thoseOf(pieces, &Piece::isFamily);
  std::vector<Family> families;
  std::vector<Problem> stated;
  for (Piece piece : widestFamilies(all, problem.complex)) {
    std::vector<Family> lattices;
    // An anchor has no name that a statement could use.
    if (!piece.anchors.empty()) {
      attempt(shareOf(shares::kDetail), [&] { lattices = latticesOf(piece, problem); });
      for (const Family& lattice : lattices) addLattice(families, lattice);
      if (!lattices.empty()) continue;
      piece = Piece::family(problem);
      piece.isPeriodic = true;
    }
    const bool isAsTyped = all.size() == 1 && !piece.equations.empty() && !piece.isPeriodic;
    Family family = statedFamily(isAsTyped ? Piece::family(problem) : piece, problem);
    if (isIn(family.statement, stated)) continue;
    stated.push_back(family.statement);
    if (piece.isPeriodic) {
      attempt(shareOf(shares::kDetail), [&] {
        lattices = latticesOf(piece, problem);
        if (!lattices.empty()) return;
        family.steps = stepsOf(piece, problem);
        if (auto member = firstMember(piece, problem)) members.push_back(std::move(*member));
      });
    } else {
      family.boxes = coverOf(family.statement, kMaxCoverBoxes);
    }
    if (lattices.empty()) families.push_back(std::move(family));
    for (Family& lattice : lattices) addLattice(families, std::move(lattice));
  }
  return families;
}

/// Families may overlap, so a member is listed only if its box meets no other.
void listMember(Answer& answer, const Solution& member) {
  const auto meetsIt = [&](const Solution& other) {
    return std::equal(
        other.box.begin(), other.box.end(), member.box.begin(),
        [](const auto& a, const auto& b) { return a.real.meets(b.real) && a.imaginary.meets(b.imaginary); });
  };
  if (!anyOf(answer.solutions, meetsIt)) answer.solutions.push_back(member);
}

}  // namespace

Answer answerOf(const Pieces& pieces, const Problem& problem) {
  std::vector<Solution> members;
  Answer answer{.families = familiesOf(pieces, problem, members)};
  for (const Piece& piece : pieces) {
    if (piece.isUndecided()) answer.undecided.push_back(undecidedOf(piece, problem, piece.reason));
    if (!piece.isPoint()) continue;
    std::optional<Solution> solution;
    if (!attempt(shareOf(shares::kMinorStep), [&] { solution = solutionAt(piece, problem); }))
      solution = plainSolution(piece, coordinatesOn(piece, problem), problem.complex, false);
    if (solution) attempt(shareOf(shares::kDetail), [&] { classify(*solution, piece, problem); });
    addPoint(answer, std::move(solution), piece, problem);
  }
  if (!answer.undecided.empty()) clipToRanges(answer.undecided, problem);
  for (const Family& family : answer.families)
    if (family.base) listMember(answer, *family.base);
  for (const Solution& member : members) listMember(answer, member);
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
