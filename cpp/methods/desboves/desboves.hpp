#pragma once

#include <cstdint>
#include <vector>

#include "data/json.hpp"
#include "methods/common/reference.hpp"
#include "methods/desboves/differences.hpp"
#include "number/decimal.hpp"

namespace racine::methods::desboves {

constexpr std::size_t kMaxTableauxShown = 16;
constexpr std::int64_t kDigitsSought = 12;

struct DesbovesRow {
  Integer a;  ///< in steps of its tableau
  Line differences;
  std::vector<Integer> sums;  ///< of an oblique line: see `Relations::sums`
  int variations = 0;         ///< of the sums
};

/// Fourier's theorem can lose two variations for ever where there is no real root. The last three fates are
/// the rule that stops the subdivision; on a square-free polynomial one of them comes in the end.
enum class RowFate {
  kOneRoot,         ///< one variation is lost
  kSubdivided,      ///< more are
  kValueOutweighs,  ///< f(a) exceeds all the rest of Taylor's formula over the step: no root
  kMonotoneRoot,    ///< the slope does, and f changes sign: one root
  kMonotoneEmpty,   ///< the slope does, and f keeps its sign
};

/// From a to the next point, where variations are lost besides the one that a root at that point takes.
struct DesbovesLoss {
  Integer a;
  int lost = 0;
  RowFate fate = RowFate::kOneRoot;
};

/// Oblique lines at step 10^-decimals, of 10^(n decimals) f.
struct DesbovesTableau {
  std::int64_t decimals = 0;
  std::vector<DesbovesRow> rows;
  std::vector<DesbovesLoss> losses;
  std::vector<Integer> zeros;
};

struct DesbovesRoot {
  /// The lower end of the interval that separates it, then of each tenth after that; a unit of the last
  /// decimal is the width.
  std::vector<Decimal> lowerEnds;
  bool exact = false;  ///< the last of them is the root

  Rational estimate() const;
};

struct DesbovesSteps {
  Polynomial polynomial;
  std::vector<DesbovesRow> vertical;  ///< tableau A
  Integer lowerBound;
  Integer firstPositiveVertical;
  Integer oldUpperBound;
  Integer upperBound;
  std::vector<DesbovesTableau> tableaux;  ///< B, then each finer one after the one that it subdivides
  std::size_t tableauxLeftOut = 0;
  std::vector<DesbovesRoot> roots;  ///< in increasing order
};

/// Desboves (1854): separates every real root, then adds a digit a tableau. The leading coefficient is
/// positive.
DesbovesSteps work(const Polynomial& squareFree);

Json toJson(const DesbovesSteps& steps, const Reference& reference);

/// A step is a tableau.
std::vector<Approach> approaches(const DesbovesSteps& steps);

}  // namespace racine::methods::desboves
