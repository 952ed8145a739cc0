#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "answer/answer.hpp"
#include "expression/problem.hpp"
#include "number/budget.hpp"

namespace racine::box {

/// Sarrus's three methods, and their combination with later ones.
enum class Method { kCombined, kEachEquation, kSumOfSquares, kNewton };

/// A point at which exact evaluation proves every equation of the searched problem true.
struct ExactPoint {
  Solution point;   ///< with its `values`, `box` and `enclose`
  bool isSolution;  ///< false if it is proved to break a condition
};

struct Settings {
  Method method = Method::kCombined;
  /// Asked for an exact point inside a small box that bounds cannot settle: a solution on the edge of a
  /// condition or a domain, one of more equations than unknowns, or a singular one. The search lists the
  /// point, and drops the box if it can prove that the point is alone there.
  std::function<std::optional<ExactPoint>(const std::vector<Enclosure>& box)> findExactPoint;
  /// Asked whether a simple zero of all the equations meets the conditions, if bounds cannot tell.
  std::function<std::optional<bool>(const Solution& zero)> meetsConditions;
  /// Another way to the answer, which a long search lets try on growing budgets. If it returns true the
  /// search ends, with nothing decided.
  std::function<bool(Work budget)> rival;
};

/// All real solutions, for any count of equations. Ranges are read from the conditions, and a side with none
/// is searched to infinity. It spends at most the work that is left, and returns what it has proved.
/// If a curve or surface of solutions is proved to exist, which takes fewer equations than unknowns, it is
/// the one family. Its boxes then cover every solution that is not listed, and nothing is undecided.
Answer search(const Problem& problem, const Settings& settings, Progress& progress);

/// At most that many boxes which together hold every solution. It takes some milliseconds of work.
Cover cover(const Problem& problem, std::size_t maxBoxes);

/// The reason to give for a point at which equations can be neither proved nor refuted.
Message agreementReason(std::int64_t digits);

}  // namespace racine::box
