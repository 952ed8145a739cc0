#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "exact/exact.hpp"
#include "roots/real_root.hpp"
#include "search/line/function.hpp"

namespace racine::line {

/// A real number that can be enclosed as narrowly as wanted: a constant, or the only root of a function in
/// a box. It never changes, and copies are cheap.
class Point {
 public:
  static Point of(const Rational& value);
  /// Nothing unless the constant is proved defined and can be enclosed.
  static std::optional<Point> of(const Expression& constant);
  static Point of(RealRoot root);
  /// f is smooth and strictly monotonic on `alone`, which does not have zero inside; `box` holds its root.
  static Point rootOf(const Expression& f, const Tape& tape, Enclosure alone, bool isRising, Enclosure box);

  const std::optional<Expression>& exact() const { return state_->exact; }
  const std::optional<RealRoot>& polynomialRoot() const { return state_->root; }
  /// For a root of a polynomial, or a point that is not exact: a function that is zero at it, and a box with
  /// no other zero of that.
  const Expression& function() const { return state_->function; }
  const Enclosure& alone() const { return state_->alone; }

  const Enclosure& enclosure() const { return state_->enclosure; }
  Point refined(std::int64_t bits) const;  ///< to that accuracy, unless it may be zero
  Ball ball(std::int64_t bits) const;

 private:
  struct State {
    Enclosure enclosure;
    std::optional<Expression> exact;
    Expression function;
    Enclosure alone;
    std::optional<RealRoot> root;
    std::optional<Tape> tape;
    bool isRising = false;
  };

  explicit Point(State state);
  std::shared_ptr<const State> state_;
};

/// A precision that also gives a large number some bits after the point, as an angle needs.
std::int64_t bitsToPlace(const Enclosure& place);

/// The sign of a - b, if it can be proved.
std::optional<int> compare(const Point& a, const Point& b);

/// Finds the exact sign of one function at many points.
class Probe {
 public:
  explicit Probe(const Expression& g);

  /// The sign if g is defined at the point. It is `kUndefined` only if g is not; but need not be even then.
  exact::Sign signAt(const Point& point);

 private:
  Expression g_;
  Evaluator<Interval> quick_;
};

// multiplicity.cpp

/// The multiplicity of a root of f, which `quick` evaluates. Nothing unless f is proved smooth there, and the
/// order of its zero is proved.
std::optional<int> multiplicityOf(const Point& root, const Expression& f, Evaluator<Interval>& quick);

}  // namespace racine::line
