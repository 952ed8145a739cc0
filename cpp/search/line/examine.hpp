#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "search/line/point.hpp"

namespace racine::line {

enum class Finding : std::uint8_t {
  kExcluded,   ///< f has no zero in the box
  kMonotonic,  ///< f is smooth and strictly monotonic on it
  kOpen,       ///< f is smooth, but the bounds settle nothing
  kCrowded,    ///< the same, though f is close to a polynomial here: there may be a multiple root
  kIrregular,  ///< f may be undefined or not smooth somewhere in it
  kFlat,       ///< no precision tells f from zero
  kObscure,    ///< no precision gives useful bounds even at one point
};

/// Bounds one function on boxes, in doubles while they suffice and in balls when they do not.
class SegmentExaminer {
 public:
  static constexpr std::int64_t kDoubles = 0;

  explicit SegmentExaminer(const Expression& f);

  /// `bits` is the precision to try first, and is left at the one that served.
  Finding examine(const Enclosure& box, std::int64_t& bits);
  /// Whether bounds alone show that f has no zero there.
  bool excludes(const Ball& box);
  /// The sign of f at a point where it is smooth, unless it is too close to zero.
  std::optional<int> signAt(const Dyadic& x, std::int64_t bits);
  /// The root in a monotonic box over which the sign changes.
  Point rootIn(const Enclosure& box, bool isRising);

  bool hasPoles() const { return quickCleared_.has_value(); }
  const Tape& tape() const { return quick_.tape(); }
  /// The accuracy of the box; but if f oscillates, it has detail at every distance, so large boxes count as
  /// coarse.
  std::int64_t finenessOf(const Enclosure& box) const;
  /// The fineness at which a box that is still not settled is given up. Long constants raise it.
  std::int64_t finestAccuracy() const { return finestAccuracy_; }

 private:
  bool isClearAt(const Dyadic& x, std::int64_t bits);
  Finding diagnose(const Enclosure& box, std::int64_t bits);
  std::int64_t mostBitsFor(const Enclosure& box) const;
  Evaluator<Ball>& evaluatorFor(std::int64_t bits);

  Expression f_;
  Evaluator<Interval> quick_;
  std::optional<Evaluator<Interval>> quickCleared_;  // of f without its poles
  std::vector<std::optional<Evaluator<Ball>>> precise_;
  std::int64_t finestAccuracy_;
  bool oscillates_;
};

}  // namespace racine::line
