#include "systems/evaluate.hpp"

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "rewrite/complex_parts.hpp"
#include "tape/evaluator.hpp"

namespace racine::systems {
namespace {

using exact::Sign;

constexpr std::int64_t kUsualBits = 96;
constexpr std::int64_t kDeepBits = 1200;

enum class Part { kReal, kImaginary };

Bounded<Ball> boundOn(const Piece& piece, const Expression& real, std::int64_t bits) {
  const std::int64_t precision = bits + Ball::kMinBits;
  const auto sideNamed = [&](const std::string& name) {
    for (const auto& anchor : piece.anchors) {
      charge(20 * Work(anchor->names.size()));
      const std::size_t place =
          anchor->complex ? indexOf(sideNames(anchor->names, true), name) : indexOf(anchor->names, name);
      const std::size_t k = anchor->complex ? place / 2 : place;
      if (k == anchor->names.size()) continue;
      const ComplexEnclosure& side = anchor->enclose(bits)[k];
      if (!anchor->complex || place % 2 == 0) return Ball(side.real, precision);
      return anchor->solution.values[k].isReal ? Ball() : Ball(side.imaginary, precision);
    }
    for (const Side& side : piece.box)
      if (side.name == name) return Ball(side.lower, side.upper, precision);
    return Ball::entire();
  };
  const std::vector<std::string> names = unknownsOf(real);
  const std::vector<Ball> box = listOf(names, sideNamed);
  if (real.is(Operation::kUnknown)) return {box[0]};
  return Evaluator<Ball>(Tape({real}, names), precision).evaluate(box);
}

Sign signOfBound(const Bounded<Ball>& bound) {
  return bound.regularity == Regularity::kUnknown ? Sign::kUnknown : exact::signWithin(bound);
}

/// The sign of a part of a root of a polynomial, where a part that is zero is known to be.
Sign signOfRoot(const Solution& root, Part part) {
  const Value& value = root.values[0];
  if (part == Part::kImaginary && value.isReal) return Sign::kZero;
  if (const auto& known = part == Part::kReal ? value.rational : value.imaginaryRational)
    return Sign(known->sign());
  for (std::int64_t bits = kUsualBits; bits == kUsualBits || value.zeroIsKnown; bits *= 2) {
    const ComplexEnclosure side = root.enclose(bits)[0];
    const Enclosure& enclosure = part == Part::kReal ? side.real : side.imaginary;
    if (!enclosure.holdsZero()) return Sign(enclosure.lower.sign());
  }
  return Sign::kUnknown;
}

/// Bounds are tried first, as the cheapest; then elimination and exact evaluation, which can prove a zero.
Sign signOfPart(const Piece& point, const Expression& expression, Part part, bool complex) {
  const auto parts = partsOn(point, expression, complex);
  const Expression real = !parts ? Expression() : part == Part::kReal ? parts->real : parts->imaginary;
  if (parts && real.isConstant())
    return real.is(Operation::kNumber) ? Sign(real.value().sign()) : exact::signOf(real);
  Sign sign = parts ? signOfBound(boundOn(point, real, kUsualBits)) : Sign::kUnknown;
  const Expression known = withExactValues(point, real);
  if (sign == Sign::kUnknown && parts && known.isConstant()) sign = exact::signOf(known);
  for (const auto& anchor : point.anchors) {
    if (sign != Sign::kUnknown || !anchor->valueOf || (!parts && !anchor->complex)) continue;
    const auto root = anchor->complex ? anchor->valueOf(point.resolve(expression, true), false)
                                      : anchor->valueOf(real, true);
    if (root) sign = signOfRoot(*root, anchor->complex ? part : Part::kReal);
  }
  if (sign != Sign::kUnknown || !parts) return sign;
  if (exact::simplify(known) == Expression()) return Sign::kZero;
  return signOfBound(boundOn(point, real, kDeepBits));
}

Truth verdictOfZero(Sign sign) {
  return sign == Sign::kUnknown ? Truth::kUnknown : sign == Sign::kZero ? Truth::kTrue : Truth::kFalse;
}

/// The expression with the exact value of each complex unknown that has one.
Expression withExactWholes(const Piece& piece, const Expression& expression) {
  Piece known;
  for (const auto& anchor : piece.anchors)
    for (std::size_t k = 0; anchor->complex && k < anchor->names.size(); ++k)
      if (const auto value = exactValueOf(anchor->solution.values[k]))
        known.assignments.push_back({anchor->names[k], *value});
  return known.resolve(expression, true);
}

}  // namespace

std::optional<ComplexParts> partsOn(const Piece& piece, const Expression& expression, bool complex) {
  const Expression resolved = piece.resolve(expression, complex);
  if (!complex) return ComplexParts{resolved, {}};
  auto parts = rules::splitParts(resolved);
  if (!parts && !resolved.isConstant()) parts = rules::splitParts(withExactWholes(piece, resolved));
  if (!parts) return std::nullopt;
  return ComplexParts{piece.resolve(parts->real), piece.resolve(parts->imaginary)};
}

std::optional<Expression> exactValueOf(const Value& value) {
  if (value.exact || !value.isReal) return value.exact;
  if (value.rational) return number(*value.rational);
  if (value.quadratic) return value.quadratic->toExpression();
  return std::nullopt;
}

Expression withExactValues(const Piece& piece, const Expression& real) {
  Piece known;
  const std::vector<std::string> held = unknownsOf(real);
  for (const auto& anchor : piece.anchors) {
    for (std::size_t k = 0; k < anchor->names.size(); ++k) {
      const Value& value = anchor->solution.values[k];
      const std::string& name = anchor->names[k];
      if (!anchor->complex && !isIn(name, held)) continue;
      const auto whole = exactValueOf(value);
      if (!anchor->complex) {
        if (whole) known.assignments.push_back({name, *whole});
        continue;
      }
      const std::string first = realPartName(name), second = imaginaryPartName(name);
      if (!isIn(first, held) && !isIn(second, held)) continue;
      if (value.rational) known.assignments.push_back({first, number(*value.rational)});
      if (value.isReal || value.imaginaryRational)
        known.assignments.push_back({second, number(value.isReal ? 0 : *value.imaginaryRational)});
      if (const auto parts = whole ? exact::complexParts(*whole) : std::nullopt) {
        known.assignments.push_back({first, parts->real});
        known.assignments.push_back({second, parts->imaginary});
      }
    }
  }
  return known.resolve(real);
}

std::optional<Expression> exactValueAt(const Piece& point, const std::string& unknown, bool complex) {
  const auto parts = partsOn(point, Expression::unknown(unknown), complex);
  if (!parts) return std::nullopt;
  const Expression real = withExactValues(point, parts->real),
                   imaginary = withExactValues(point, parts->imaginary);
  if (!real.isConstant() || !imaginary.isConstant()) return std::nullopt;
  return exact::joined({exact::simplify(real), exact::simplify(imaginary)});
}

std::vector<Ball> boundsOn(const Piece& piece, const std::vector<Expression>& reals, std::int64_t bits) {
  return listOf(reals, [&](const Expression& real) { return boundOn(piece, real, bits).value; });
}

std::vector<Expression> coordinatesOn(const Piece& piece, const Problem& problem) {
  std::vector<Expression> coordinates;
  for (const std::string& name : problem.unknowns) {
    const auto parts = partsOn(piece, Expression::unknown(name), problem.complex);
    coordinates.push_back(parts ? parts->real : unwrittenPart());
    if (problem.complex) coordinates.push_back(parts ? parts->imaginary : unwrittenPart());
  }
  return coordinates;
}

Truth isZeroAt(const Piece& point, const Expression& expression, bool complex) {
  Truth zero = verdictOfZero(signOfPart(point, expression, Part::kReal, complex));
  if (!complex || zero == Truth::kFalse) return zero;
  zero = both(zero, verdictOfZero(signOfPart(point, expression, Part::kImaginary, true)));
  for (const auto& anchor : point.anchors) {
    if (zero != Truth::kUnknown || !anchor->complex || !anchor->valueOf) continue;
    if (const auto root = anchor->valueOf(point.resolve(expression, true), true))
      zero = both(verdictOfZero(signOfRoot(*root, Part::kReal)),
                  verdictOfZero(signOfRoot(*root, Part::kImaginary)));
  }
  return zero;
}

Truth holdsAt(const Piece& point, const Condition& condition, bool complex) {
  if (complex && condition.relation == Relation::kNotEqual) {
    const Truth equal = isZeroAt(point, condition.difference(), true);
    return equal == Truth::kUnknown ? equal : equal == Truth::kTrue ? Truth::kFalse : Truth::kTrue;
  }
  Truth real = Truth::kTrue;
  for (const Expression& side : {condition.left, condition.right})
    if (complex) real = both(real, verdictOfZero(signOfPart(point, side, Part::kImaginary, true)));
  if (real == Truth::kFalse) return real;
  const Sign sign = signOfPart(point, condition.difference(), Part::kReal, complex);
  if (sign == Sign::kUnknown) return Truth::kUnknown;
  return exact::isDecided(sign) && holds(condition.relation, exact::toInt(sign)) ? real : Truth::kFalse;
}

Truth allHoldAt(const Piece& point, const std::vector<Condition>& conditions, bool complex) {
  Truth all = Truth::kTrue;
  for (const Condition& condition : conditions)
    if (all != Truth::kFalse) all = both(all, holdsAt(point, condition, complex));
  return all;
}

Piece unsettled(Piece point) {
  point.kind = Piece::Kind::kUndecided;
  point.reason =
      message("system-point-unsettled",
              "One point here may be a solution, but exact evaluation could not settle it: it lies on "
              "the edge of a condition, or cannot be told from another solution.");
  return point;
}

}  // namespace racine::systems
