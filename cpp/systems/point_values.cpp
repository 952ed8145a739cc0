#include "systems/point_values.hpp"

#include "data/ranges.hpp"
#include "systems/evaluate.hpp"

namespace racine::systems {
namespace {

constexpr std::int64_t kFirstBits = 64;

const Value* valueOfName(const Piece& point, const Expression& name, bool complex) {
  if (!name.is(Operation::kUnknown)) return nullptr;
  for (const auto& anchor : point.anchors)
    for (std::size_t k = 0; k < anchor->names.size() && anchor->complex == complex; ++k)
      if (anchor->names[k] == name.name()) return &anchor->solution.values[k];
  return nullptr;
}

/// Gives an anchor of its own to each assigned unknown whose value elimination can find.
void nameAlgebraicValues(Piece& point) {
  for (Assignment& assignment : point.assignments) {
    if (assignment.value.operands().empty() || assignment.value.isConstant()) continue;
    for (const auto& anchor : point.anchors) {
      auto root = anchor->valueOf ? anchor->valueOf(assignment.value, false) : std::nullopt;
      if (!root) continue;
      assignment.value = Expression::unknown("=" + assignment.unknown);
      point.anchors.push_back(std::make_shared<const Anchor>(
          Anchor{{assignment.value.name()}, anchor->complex, std::move(*root)}));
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
  if (real.isConstant() && imaginary.isConstant()) value.exact = exact::joined({real, imaginary});
  return value;
}

std::optional<SolutionBox> boxOf(const std::vector<Ball>& bounds, bool complex) {
  if (!allOf(bounds, &Ball::isBounded)) return std::nullopt;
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
    if (guard > bits + 4000 || allOf(bounds, isNarrow)) return bounds;
  }
}

}  // namespace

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

}  // namespace racine::systems
