#include <algorithm>
#include <numeric>
#include <utility>

#include "number/shares.hpp"
#include "rewrite/switches.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

/// As many as may be listed, with at most 20 coordinates for each.
std::size_t maxPieces(std::size_t unknownCount) {
  constexpr std::size_t kMaxPieces = 2048, kUsualUnknowns = 20;
  return kMaxPieces * kUsualUnknowns / std::max(unknownCount, kUsualUnknowns);
}

/// A point as a factor of a family: by its exact values, or else by its part's equations.
Piece asFactorOfFamily(const Piece& point, const Problem& part) {
  Piece exact;
  for (const std::string& unknown : part.unknowns) {
    const auto value = exactValueAt(point, unknown, part.complex);
    if (!value) return Piece::family(part);
    exact.assignments.push_back({unknown, *value});
  }
  return exact;
}

Piece productOf(Piece a, const Piece& b) {
  charge(20'000);
  if (!a.isUndecided()) a.reason = b.reason;
  a.kind = std::max(a.kind, b.kind);
  append(a.assignments, b.assignments);
  append(a.anchors, b.anchors);
  append(a.equations, b.equations);
  append(a.conditions, b.conditions);
  append(a.box, b.box);
  a.isPeriodic = a.isPeriodic || b.isPeriodic;
  a.multiplicity =
      a.multiplicity && b.multiplicity ? std::optional(*a.multiplicity * *b.multiplicity) : std::nullopt;
  return a;
}

/// Every choice of a piece from each part. With `asFamilies`, only those that choose a family and nothing
/// undecided; without it, only the others.
void addProducts(const std::vector<Pieces>& answers, const std::vector<Problem>& parts, bool asFamilies,
                 std::size_t index, const Piece& chosen, bool choseFamily, std::size_t most,
                 Pieces& products) {
  if (products.size() > most) return;
  if (index == answers.size()) {
    if (asFamilies == (choseFamily && !chosen.isUndecided())) products.push_back(chosen);
    return;
  }
  bool hasWholePart = false;
  for (const Piece& piece : answers[index]) {
    const Piece factor = asFamilies && piece.isPoint() ? asFactorOfFamily(piece, parts[index]) : piece;
    if (piece.isPoint() && factor.isFamily() && std::exchange(hasWholePart, true)) continue;
    addProducts(answers, parts, asFamilies, index + 1, productOf(chosen, factor),
                choseFamily || piece.isFamily(), most, products);
  }
}

}  // namespace

std::vector<Problem> independentParts(const Problem& problem) {
  std::vector<int> group(problem.unknowns.size());
  std::iota(group.begin(), group.end(), 0);
  algebra::LinearReader places(problem.unknowns);
  const auto link = [&](const Expression& expression) {
    int first = -1;
    contains(expression, [&](const Expression& part) {
      const std::size_t v = part.is(Operation::kUnknown) ? places.columnOf(part) : group.size();
      if (v >= group.size() || group[v] == first) return false;
      if (first < 0 || group[v] < first) {
        std::replace(group.begin(), group.end(), first, int(group[v]));
        first = group[v];
      } else {
        std::replace(group.begin(), group.end(), int(group[v]), first);
      }
      return false;
    });
    return first < 0 ? group[0] : first;
  };
  for (const Expression& difference : differencesOf(problem)) link(difference);
  if (allOf(group, [](int first) { return first == 0; }) && !group.empty()) return {problem};
  std::vector<Problem> parts(group.size(), Problem{{}, {}, {}, problem.complex});
  for (std::size_t v = 0; v < group.size(); ++v) parts[group[v]].unknowns.push_back(problem.unknowns[v]);
  for (const Equation& equation : problem.equations)
    parts[link(equation.difference())].equations.push_back(equation);
  for (const Condition& condition : problem.conditions)
    parts[link(condition.difference())].conditions.push_back(condition);
  std::erase_if(parts, [](const Problem& part) { return part.unknowns.empty(); });
  return parts;
}

std::vector<Pieces> solveEach(const std::vector<Problem>& problems, const Watch& watch,
                              const std::function<Pieces(const std::vector<Pieces>&)>& join) {
  std::vector<Pieces> answers;
  Watch inner = watch.quiet();
  if (watch.listener)
    inner.listener = [&](const Pieces& soFar, double share) {
      const std::vector<Pieces> known = with(answers, soFar);
      Pieces pieces = join(known);
      if (known.size() < problems.size()) pieces.push_back(Piece::undecided(stillSearchingReason()));
      watch.listener(pieces, (double(answers.size()) + share) / double(problems.size()));
    };
  for (const Problem& problem : problems) {
    // Most cases are cheap, so each may take twice its part of the work.
    const double share = std::min(shares::kMaxForCase, 2.0 / double(problems.size() - answers.size() + 1));
    answers.push_back(orUndecided(within(share, [&] { return solve(problem, inner); })));
  }
  return answers;
}

Pieces solveCases(const std::vector<Problem>& cases, const Watch& watch,
                  const std::function<void(Pieces&, std::size_t)>& carry) {
  const auto join = [&](std::vector<Pieces> answers) {
    Pieces pieces;
    for (std::size_t k = 0; k < answers.size(); ++k) {
      if (carry) carry(answers[k], k);
      append(pieces, answers[k]);
    }
    return pieces;
  };
  return join(solveEach(cases, watch, join));
}

Outcome solveIndependentParts(const Problem& problem, const Watch& watch) {
  const std::vector<Problem> parts = independentParts(problem);
  if (parts.size() < 2) return std::nullopt;
  const std::size_t most = maxPieces(problem.unknowns.size());
  const auto multiply = [&](const std::vector<Pieces>& answers) {
    Pieces products;
    if (answers.size() < parts.size() || anyOf(answers, [](const Pieces& some) { return some.empty(); }))
      return products;
    const Piece one{.multiplicity = 1};
    if (anyOf(answers, hasFamily)) addProducts(answers, parts, true, 0, one, false, most, products);
    addProducts(answers, parts, false, 0, one, false, most, products);
    if (products.size() > most)
      products.back() = Piece::undecided(message(
          "system-too-many", "There are too many solutions to list: only the first {count} are given.",
          {{"count", std::to_string(most)}}));
    return products;
  };
  return multiply(solveEach(parts, watch, multiply));
}

Outcome splitOnCases(const Problem& system, const Watch& watch) {
  const Problem searched{{}, system.equations, system.complex ? system.conditions : std::vector<Condition>()};
  const std::optional<rules::Switch> found =
      rules::findSwitch(sumOf(differencesOf(searched)), system.complex);
  if (!found) return std::nullopt;
  noteRule(watch.record, rules::Switch::kRule);
  std::vector<Problem> cases;
  for (const rules::Formulation& formula : found->formulations(system.complex)) {
    cases.push_back(mapped(system, [&](const Expression& side) {
      return replacePart(side, system.complex, found->part, formula.value);
    }));
    append(cases.back().equations, formula.where.equations);
    append(cases.back().conditions, formula.where.conditions);
  }
  return solveCases(cases, watch);
}

}  // namespace racine::systems
