#pragma once

#include <optional>

#include "search/line/point.hpp"

namespace racine::line {

/// Finds the multiplicities of the roots of one function.
class Multiplicities {
 public:
  explicit Multiplicities(const Expression& f) : f_(f), quick_(tapeOf(f)) {}

  /// At a root of f. Nothing unless f is proved smooth there, and the order of its zero is proved.
  std::optional<int> at(const Point& root);

 private:
  Expression f_;
  Evaluator<Interval> quick_;
};

}  // namespace racine::line
