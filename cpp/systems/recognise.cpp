
#include <utility>

#include "data/ranges.hpp"
#include "functions/domain.hpp"
#include "number/matrix.hpp"
#include "systems/evaluate.hpp"
#include "systems/point_values.hpp"
#include "tape/evaluator.hpp"

namespace racine::systems {
namespace {

constexpr int kMaxGuessedPoints = 24;
constexpr std::int64_t kGuessingBits = 128;
/// With more, a value must be short enough for doubles to suggest it.
constexpr std::size_t kMaxUnknownsForLongGuesses = 6;

/// Whether every matrix within the bounds has independent columns.
bool hasIndependentColumns(Matrix<Interval> rows, std::size_t width) {
  const auto merit = [](const Interval& entry) { return entry.holdsZero() ? kNoPivot : abs(entry).lower; };
  return eliminate(rows, width, merit, byDivision()).size() == width;
}

/// Take the equations that the guesses make identically true. They are zero both at the solution and at the
/// point that the guesses move it to, so by the mean value theorem their Jacobian in the guessed unknowns
/// annuls the move. If its columns are independent, there is no move.
bool provesGuesses(const Piece& guesses, std::vector<Interval> box, const Problem& problem) {
  if (guesses.assignments.empty()) return false;
  std::vector<std::size_t> columns;
  // An identity still holds when the other unknowns are moved, which bounds can deny at little cost.
  std::vector<Interval> moved = box;
  for (std::size_t v = 0; v < box.size(); ++v) moved[v] = box[v].midpoint() * (1 + 0x1p-10 / double(v + 3));
  for (const Assignment& guess : guesses.assignments) {
    const std::size_t v = columns.emplace_back(indexOf(problem.unknowns, guess.unknown));
    moved[v] = box[v] = hull(box[v], boundsOn({}, {guess.value}, 0)[0].interval());
  }
  const std::vector<Expression> differences = listOf(problem.equations, &Equation::difference);
  Evaluator<Interval> elsewhere(Tape(differences, problem.unknowns));
  elsewhere.evaluate(moved);
  std::vector<Expression> vanishing;
  for (std::size_t k = 0; k < differences.size(); ++k) {
    const Bounded<Interval>& there = elsewhere.output(k);
    if ((there.regularity < Regularity::kDefined || !there.neverZero) &&
        exact::simplify(guesses.resolve(differences[k])) == Expression())
      vanishing.push_back(differences[k]);
  }
  if (vanishing.size() < guesses.assignments.size()) return false;
  Evaluator<Interval> evaluator(Tape(vanishing, problem.unknowns));
  evaluator.evaluate(box);
  Matrix<Interval> rows;
  std::vector<Interval> gradient(box.size());
  for (std::size_t k = 0; k < vanishing.size(); ++k) {
    if (evaluator.output(k).regularity < Regularity::kLipschitz) continue;
    evaluator.gradient(k, gradient);
    rows.push_back(listOf(columns, [&](std::size_t column) { return gradient[column]; }));
  }
  return hasIndependentColumns(std::move(rows), columns.size());
}

}  // namespace

std::optional<box::ExactPoint> findExactPoint(const Problem& problem, const std::vector<Enclosure>& box) {
  std::vector<std::vector<Expression>> guesses;
  for (const Enclosure& side : box) {
    guesses.push_back(exact::guessConstants(side));
    if (guesses.back().empty()) return std::nullopt;
  }
  for (int trial = 0; trial < kMaxGuessedPoints; ++trial) {
    Piece point;
    int rest = trial;
    for (std::size_t v = 0; v < box.size(); ++v) {
      point.assignments.push_back({problem.unknowns[v], guesses[v][rest % guesses[v].size()]});
      rest /= guesses[v].size();
    }
    if (rest > 0) break;
    const auto isTrue = [&](const Equation& equation) {
      return isZeroAt(point, equation.difference(), false) == Truth::kTrue;
    };
    if (!allOf(problem.equations, isTrue)) continue;
    const bool liesInside =
        std::equal(box.begin(), box.end(), point.assignments.begin(), [](auto& side, auto& guess) {
          return Ball(side, Ball::kMinBits).holds(boundsOn({}, {guess.value}, 4096)[0]);
        });
    const Truth verdict =
        liesInside ? allHoldAt(point, withDomain(problem).conditions, false) : Truth::kUnknown;
    if (verdict == Truth::kUnknown) continue;
    if (auto solution = solutionAt(point, problem))
      return box::ExactPoint{std::move(*solution), verdict == Truth::kTrue};
  }
  return std::nullopt;
}

void recogniseValues(Piece& point, const Problem& problem) {
  const Anchor& anchor = *point.anchors[0];
  if (allOf(anchor.solution.values, exactValueOf)) return;
  std::vector<Interval> box;
  Piece all, zeros;
  for (std::size_t v = 0; v < problem.unknowns.size(); ++v) {
    const bool isWorthNarrowing = problem.unknowns.size() <= kMaxUnknownsForLongGuesses ||
                                  !exact::guessConstants(anchor.solution.box[v].real).empty();
    const Enclosure& side = anchor.enclose(isWorthNarrowing ? kGuessingBits : 0)[v].real;
    box.push_back(Interval::of(side));
    if (!isWorthNarrowing) continue;
    const auto guesses = side.holdsZero() ? std::vector{Expression()} : exact::guessConstants(side);
    if (!guesses.empty()) all.assignments.push_back({problem.unknowns[v], guesses[0]});
    if (side.holdsZero()) zeros.assignments.push_back(all.assignments.back());
  }
  if (provesGuesses(all, box, problem))
    point.assignments = all.assignments;
  else if (zeros.assignments.size() < all.assignments.size() && provesGuesses(zeros, box, problem))
    point.assignments = zeros.assignments;
}

}  // namespace racine::systems
