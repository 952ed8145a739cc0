#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <utility>
#include <vector>

#include "search/line/function.hpp"
#include "search/line/growth.hpp"

namespace racine::line {

/// Bounds a function far from zero, or close to it, by its expansion there. Its large terms have cancelled
/// exactly in that, while in its own bounds each brings an error as large as itself.
class ExpansionBounds {
 public:
  explicit ExpansionBounds(Expression f) : f_(std::move(f)) {}

  /// Whether f has no zero in the range.
  bool excludes(const Enclosure& range);

 private:
  /// An expansion that holds from X = 2^start on.
  struct Reach {
    bool isNearZero;
    int side;
    std::int64_t start;
    std::vector<Ball> coefficients;
    std::optional<Evaluator<Ball>> scales;  ///< none if there is no expansion
  };

  Reach& reachFor(bool isNearZero, int side, std::int64_t start);

  Expression f_;
  std::deque<Reach> reaches_;
};

}  // namespace racine::line
