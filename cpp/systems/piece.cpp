#include "systems/piece.hpp"

#include <utility>

#include "expression/build.hpp"
#include "syntax/print.hpp"

namespace racine::systems {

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
