#include "solve/system/report.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "algebra/complex_parts.hpp"
#include "algebra/domain.hpp"
#include "expression/derivative.hpp"
#include "number/budget.hpp"
#include "solve/system/evaluate.hpp"

namespace racine::systems {
namespace {

constexpr std::int64_t kFirstBits = 64;
constexpr std::size_t kMaxSizeOfExactJacobian = 5;

const Value* valueOfName(const Piece& point, const Expression& name, bool complex) {
  if (!name.is(Operation::kUnknown)) return nullptr;
  for (const auto& site : point.sites)
    for (std::size_t k = 0; k < site->names.size() && site->complex == complex; ++k)
      if (site->names[k] == name.name()) return &site->solution.values[k];
  return nullptr;
}

/// Gives a site of its own to each assigned unknown whose value elimination can find.
void nameAlgebraicValues(Piece& point) {
  for (Assignment& assignment : point.assignments) {
    if (assignment.value.operands().empty() || assignment.value.isConstant()) continue;
    for (const auto& site : point.sites) {
      auto root = site->valueOf ? site->valueOf(assignment.value, false) : std::nullopt;
      if (!root) continue;
      assignment.value = Expression::unknown("=" + assignment.unknown);
      point.sites.push_back(
          std::make_shared<const Site>(Site{{assignment.value.name()}, site->complex, std::move(*root)}));
      break;
    }
  }
}

/// What is known of a value from its parts, each of which becomes a constant where it is one.
Value valueOfParts(const Piece& point, Expression& real, Expression& imaginary) {
  for (Expression* part : {&real, &imaginary})
    if (const Expression known = exact::simplify(withExactValues(point, *part)); known.isConstant())
      *part = known;
  Value value;
  value.isReal = imaginary == Expression();
  if (const Value* named = valueOfName(point, real, false); named && value.isReal) return *named;
  if (real.isConstant()) value.rational = exact::asRational(real);
  if (real.isConstant() && !value.rational) value.quadratic = exact::asQuadratic(real);
  if (value.isReal && value.rational) return Value::of(*value.rational);
  if (value.isReal && value.quadratic) return Value::of(*value.quadratic);
  if (imaginary.isConstant() && !value.isReal) value.imaginaryRational = exact::asRational(imaginary);
  if (real.isConstant() && imaginary.isConstant()) value.exact = exact::ComplexParts{real, imaginary}.whole();
  return value;
}

std::optional<SolutionBox> boxOf(const std::vector<Ball>& bounds, bool complex) {
  if (!std::all_of(bounds.begin(), bounds.end(), [](const Ball& side) { return side.isBounded(); }))
    return std::nullopt;
  SolutionBox box;
  for (std::size_t k = 0; k < bounds.size(); k += complex ? 2 : 1)
    box.push_back({bounds[k].enclosure(), complex ? bounds[k + 1].enclosure() : Enclosure()});
  return box;
}

/// Raises the precision until cancellation is overcome, but only so far, since a coordinate may be zero.
std::vector<Ball> narrowBounds(const Piece& point, const std::vector<Expression>& coordinates,
                               std::int64_t bits) {
  for (std::int64_t guard = 16;; guard *= 4) {
    std::vector<Ball> bounds = boundsOn(point, coordinates, bits + guard);
    const auto isNarrow = [&](const Ball& side) {
      return side.accuracy() >= bits || side.isZero() ||
             (side.isBounded() && side.holdsZero() && side.magnitude().magnitude() < -bits);
    };
    if (guard > bits + 4000 || std::all_of(bounds.begin(), bounds.end(), isNarrow)) return bounds;
  }
}

Expression minorOf(const std::vector<std::vector<Expression>>& rows, unsigned rowSet, std::size_t column) {
  if (column == rows[0].size()) return Expression::number(1);
  std::vector<Expression> terms;
  bool isOdd = false;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (!(rowSet >> row & 1)) continue;
    if (rows[row][column] != Expression()) {
      const Expression term = rows[row][column] * minorOf(rows, rowSet & ~(1U << row), column + 1);
      terms.push_back(isOdd ? -term : term);
    }
    isOdd = !isOdd;
  }
  return sumOf(std::move(terms));
}

/// Sarrus's added equations (§46-48): every largest minor of the Jacobian is zero.
Verdict losesRank(const Piece& point, const Problem& problem) {
  const std::size_t equations = problem.equations.size(), unknowns = problem.unknowns.size();
  const std::size_t height = std::max(equations, unknowns), width = std::min(equations, unknowns);
  if (height > kMaxSizeOfExactJacobian) return Verdict::kUnknown;
  std::vector<std::vector<Expression>> rows(height, std::vector<Expression>(width));
  for (std::size_t e = 0; e < equations; ++e) {
    const Expression zero = problem.equations[e].difference();
    if (problem.complex && !algebra::isAnalytic(zero)) return Verdict::kUnknown;
    for (std::size_t v = 0; v < unknowns; ++v)
      (equations < unknowns ? rows[v][e] : rows[e][v]) = derivative(zero, problem.unknowns[v]);
  }
  Verdict all = Verdict::kTrue;
  for (unsigned rowSet = 0; rowSet < 1U << height && all != Verdict::kFalse; ++rowSet) {
    if (std::popcount(rowSet) != int(width)) continue;
    if (const Verdict zero = isZeroAt(point, minorOf(rows, rowSet, 0), problem.complex);
        zero != Verdict::kTrue)
      all = zero;
  }
  return all;
}

/// The rules keep the multiplicity of a point at which the equations as typed are smooth.
void classify(Solution& solution, const Piece& point, const Problem& problem) {
  for (const Equation& equation : problem.equations)
    for (const Expression& edge : algebra::edgesOfSmoothness(equation.difference(), problem.complex))
      if (isZeroAt(point, edge, problem.complex) != Verdict::kFalse) return;
  solution.multiplicity = point.multiplicity;
  const Verdict isSingular = !point.multiplicity       ? losesRank(point, problem)
                             : *point.multiplicity > 1 ? Verdict::kTrue
                                                       : Verdict::kFalse;
  solution.singular = isSingular == Verdict::kTrue && problem.unknowns.size() > 1;
  if (isSingular == Verdict::kFalse && problem.equations.size() >= problem.unknowns.size())
    solution.multiplicity = 1;
}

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
      if (const auto both =
              intersect(Ball(side.lower, side.upper, kFirstBits), Ball(range.lower, range.upper, kFirstBits)))
        side = {side.name, both->lower(), both->upper()};
    }
  }
}

/// The point with nothing but its digits.
std::optional<Solution> plainSolution(const Piece& point, const std::vector<Expression>& coordinates,
                                      bool complex, bool mayRefine) {
  auto box = boxOf(mayRefine ? narrowBounds(point, coordinates, kFirstBits) : boundsOn(point, coordinates, 0),
                   complex);
  if (!box) return std::nullopt;
  Solution solution;
  solution.box = std::move(*box);
  for (const ComplexEnclosure& side : solution.box)
    solution.values.push_back({side.imaginary.isPoint() && side.imaginary.holdsZero()});
  solution.enclose = [point, coordinates, complex, first = solution.box](std::int64_t bits) {
    return boxOf(narrowBounds(point, coordinates, bits), complex).value_or(first);
  };
  return solution;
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

std::optional<Solution> solutionAt(Piece point, const Problem& problem) {
  nameAlgebraicValues(point);
  std::vector<Expression> coordinates = coordinatesOn(point, problem);
  std::vector<Value> values;
  for (std::size_t v = 0; v < problem.unknowns.size(); ++v) {
    Expression none;
    const Value* named =
        valueOfName(point, point.resolve(Expression::unknown(problem.unknowns[v])), problem.complex);
    values.push_back(named             ? *named
                     : problem.complex ? valueOfParts(point, coordinates[2 * v], coordinates[2 * v + 1])
                                       : valueOfParts(point, coordinates[v], none));
  }
  std::optional<Solution> solution = plainSolution(point, coordinates, problem.complex, true);
  if (solution) solution->values = std::move(values);
  return solution;
}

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
