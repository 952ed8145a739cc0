#include "systems/piece.hpp"

#include <utility>

#include "exact/exact.hpp"
#include "expression/build.hpp"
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
  const std::optional<int> multiplicity = anchor.solution.multiplicity;
  return {.anchors = {std::make_shared<const Anchor>(std::move(anchor))}, .multiplicity = multiplicity};
}

Piece Piece::family(const Problem& problem) {
  return {.kind = Kind::kFamily, .equations = problem.equations, .conditions = problem.conditions};
}

Piece Piece::undecided(Message reason, std::vector<Side> box) {
  return {.kind = Kind::kUndecided, .box = std::move(box), .reason = std::move(reason)};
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
      return power(call(kSqrt, base), ratio ? fraction(*ratio * 2) : number(2) * exponent);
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
