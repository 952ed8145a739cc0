#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "search/box/compiled_system.hpp"

namespace racine::box {

/// A way of narrowing gets turns by what it has lately gained for its work, beside its rival. This follows
/// the aim of ACID (Neveu, Trombettoni and Araya, 2015), with no phases of learning.
class Rota {
 public:
  /// Of that many turns, how many it is to take now. It always keeps a share, or it could never prove itself.
  int grant(std::size_t full, const Rota& rival) {
    const double own = 2 * bits_ * rival.work_;
    const double other = rival.bits_ * work_;
    due_ += double(full) * (own >= other ? 1 : std::max(kLeastShare, own / other));
    const double granted = std::floor(due_);
    due_ -= granted;
    return int(granted);
  }

  /// Runs a step that narrows the box, or excludes it and returns true.
  template <class Step>
  bool take(Box& box, const Step& step) {
    const Box before = box;
    const Work start = workLeft();
    const bool isExcluded = step(box);
    bits_ = kMemory * bits_ + (isExcluded ? double(box.size()) : halvings(before, box));
    work_ = kMemory * work_ + double(start - workLeft());
    return isExcluded;
  }

 private:
  static constexpr double kMemory = 0.98;
  static constexpr double kLeastShare = 0.125;

  /// Two at most for each side, since the last steps to a solution gain many that save nothing.
  static double halvings(const Box& before, const Box& after) {
    double ratio = 1;
    for (std::size_t i = 0; i < after.size(); ++i) {
      if (after[i] != before[i]) ratio *= std::max(0.25, after[i].width() / before[i].width());
    }
    return -std::log2(ratio);
  }

  double bits_ = 0;
  double work_ = 0;
  double due_ = 0;
};

}  // namespace racine::box
