#pragma once

#include <cstdint>
#include <vector>

#include "search/box/compiled_system.hpp"
#include "tape/program.hpp"

namespace racine::box {

/// A quantity that lies in factor * t^(order/kUnit) for every small t > 0.
struct ScaledBound {
  static constexpr std::int64_t kUnit = 5040;  ///< so that the usual roots have whole orders
  Interval factor;
  std::int64_t order = 0;
};

/// A step whose term is given, not worked out.
struct Seed {
  std::uint32_t step;
  ScaledBound term;
};

/// Bounds where something becomes infinite. Sarrus (1841, §43-45) divides an equation by its highest power;
/// here each step of the tape keeps its leading power of t apart from a bounded factor.
class Growth {
 public:
  /// It speaks only of points in the box that the evaluator has last seen.
  Growth(const CompiledSystem& system, const Evaluator<Interval>& evaluator);

  /// Whether it is proved that no solution gives the seeds such values, for any t in (0, reach].
  bool excludes(const std::vector<Seed>& seeds, double reach);

 private:
  Interval powerOfReach(std::int64_t order) const;
  Interval plain(const ScaledBound& term) const;
  ScaledBound sum(const ScaledBound& a, const ScaledBound& b) const;
  std::optional<ScaledBound> leading(const Step& step, const ScaledBound& a, const ScaledBound& b) const;
  std::optional<ScaledBound> power(const Step& step, const ScaledBound& base) const;
  std::optional<ScaledBound> function(const Step& step, const ScaledBound& x) const;

  const CompiledSystem& system_;
  const Tape::Program& program_;
  const Evaluator<Interval>& evaluator_;
  std::vector<ScaledBound> terms_;
  std::vector<Interval> values_;
  int halvings_ = 0;  ///< t <= 2^-halvings
};

}  // namespace racine::box
