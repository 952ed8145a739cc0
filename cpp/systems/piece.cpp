#include "systems/piece.hpp"

#include <algorithm>
#include <utility>

#include "exact/exact.hpp"
#include "functions/table.hpp"
#include "syntax/print.hpp"

namespace racine::systems {

namespace {

bool mayBeOddRootOfNegative(const Expression& base, const Expression& exponent) {
  if (const auto ratio = rationalValue(exponent); ratio && ratio->isInteger()) return false;
  const auto parts = exact::complexParts(base);
  if (!parts) return true;
  const exact::Sign across = exact::signOf(parts->real), up = exact::signOf(parts->imaginary);
  return across != exact::Sign::kPositive && up != exact::Sign::kPositive && up != exact::Sign::kNegative;
}

}  // namespace

const SolutionBox& Anchor::enclose(std::int64_t bits) const {
  if (bits == 0) return solution.box;
  if (bits > narrowestBits) {
    narrowest = solution.enclose(bits);
    narrowestBits = bits;
  }
  return narrowest;
}

Piece Piece::point(Anchor anchor) {
  Piece piece;
  piece.multiplicity = anchor.solution.multiplicity;
  piece.anchors.push_back(std::make_shared<const Anchor>(std::move(anchor)));
  return piece;
}

Piece Piece::family(const Problem& problem) {
  Piece piece;
  piece.kind = Kind::kFamily;
  piece.equations = problem.equations;
  piece.conditions = problem.conditions;
  return piece;
}

Piece Piece::undecided(Message reason, std::vector<Side> box) {
  Piece piece;
  piece.kind = Kind::kUndecided;
  piece.reason = std::move(reason);
  piece.box = std::move(box);
  return piece;
}

Expression replaceParts(const Expression& expression, bool complex, const Replacement& replacement) {
  using enum Operation;
  return rewrite(expression, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    if (auto replaced = replacement(part)) return replaced;
    if (!complex || !(part.is(kCbrt) || part.is(kPower))) return std::nullopt;
    const Expression base = replaceParts(part[0], true, replacement);
    const Expression exponent = part.is(kCbrt) ? fraction({1, 3}) : replaceParts(part[1], true, replacement);
    if (base.isConstant() && exponent.isConstant() && mayBeOddRootOfNegative(base, exponent)) {
      const auto ratio = rationalValue(exponent);
      return power(call(kSqrt, base), ratio ? fraction(*ratio * 2) : Expression::number(2) * exponent);
    }
    return part.is(kCbrt) ? call(kCbrt, base) : power(base, exponent);
  });
}

Expression replacePart(const Expression& expression, bool complex, const Expression& part,
                       const Expression& value) {
  return replaceParts(expression, complex, [&](const Expression& inner) {
    return inner == part ? std::optional(value) : std::nullopt;
  });
}

Expression Piece::resolve(const Expression& expression, bool complex) const {
  return replaceParts(expression, complex, [&](const Expression& part) -> std::optional<Expression> {
    if (!part.is(Operation::kUnknown)) return std::nullopt;
    for (const Assignment& assignment : assignments)
      if (assignment.unknown == part.name()) return assignment.value;
    return part;
  });
}

void append(Pieces& pieces, const Pieces& more) {
  for (const Piece& piece : more) pieces.push_back(piece);
}

bool hasFamily(const Pieces& pieces) {
  return std::any_of(pieces.begin(), pieces.end(), [](const Piece& piece) { return piece.isFamily(); });
}

bool hasUndecided(const Pieces& pieces) {
  return std::any_of(pieces.begin(), pieces.end(), [](const Piece& piece) { return piece.isUndecided(); });
}

Pieces piecesOf(const Answer& answer, const std::vector<std::string>& unknowns, bool complex) {
  Pieces pieces;
  for (const Solution& solution : answer.solutions)
    pieces.push_back(Piece::point({unknowns, complex, solution}));
  for (const Undecided& open : answer.undecided) pieces.push_back(Piece::undecided(open.reason, open.box));
  return pieces;
}

std::string counterName(const Expression& periodic) { return "#" + toText(periodic); }
bool isCounter(const std::string& unknown) { return unknown[0] == '#'; }

}  // namespace racine::systems
