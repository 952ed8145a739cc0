// Hot path: a bound is taken at every node of Vincent's tree.
#include <algorithm>
#include <limits>

#include "number/budget.hpp"
#include "number/invariant.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {
namespace {

constexpr std::int64_t kNoBound = std::numeric_limits<std::int64_t>::min();

std::int64_t ceilingOf(std::int64_t numerator, std::int64_t denominator) {
  return numerator / denominator + (numerator % denominator > 0 ? 1 : 0);
}

struct SizedTerm {
  int power;
  std::int64_t bits;  ///< 2^(bits - 1) <= |coefficient| < 2^bits
  int uses = 0;
};

/// The local-max quadratic bound of Akritas, Strzeboński and Vigklas (2008). Each term against the leading
/// sign is outweighed, from the bound on, by a share 1/2, 1/4, … of some higher term with that sign.
std::int64_t localMaxBound(const Polynomial& f, bool reverse) {
  std::vector<SizedTerm> supports;
  std::int64_t bound = kNoBound;
  int leadingSign = 0;
  for (int power = f.degree(); power >= 0; --power) {
    const Integer& coefficient = f[reverse ? f.degree() - power : power];
    if (leadingSign == 0) leadingSign = coefficient.sign();
    if (coefficient.isZero()) continue;
    const std::int64_t bits = coefficient.bitLength();
    if (coefficient.sign() == leadingSign) {
      supports.push_back({power, bits});
      continue;
    }
    std::size_t best = 0;
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    std::size_t k = supports.size();
    // A support that does not raise the bound is as good as any.
    while (k-- > 0 && least > bound) {
      const SizedTerm& support = supports[k];
      const std::int64_t needed = ceilingOf(bits - support.bits + 2 + support.uses, support.power - power);
      if (needed >= least) continue;
      least = needed;
      best = k;
    }
    charge(10 + 5 * static_cast<Work>(supports.size() - (k + 1)));
    ++supports[best].uses;
    bound = std::max(bound, least);
  }
  RACINE_ASSERT(bound != kNoBound);  // there is a sign variation
  return bound;
}

}  // namespace

/// Fujiwara's bound: twice the largest |a_k / a_n|^(1 / (n - k)).
std::int64_t rootBoundBits(const Polynomial& f) {
  std::int64_t bound = kNoBound;
  for (int k = 0; k < f.degree(); ++k) {
    if (f[k].isZero()) continue;
    bound = std::max(bound, ceilingOf(f[k].bitLength() - f.leading().bitLength() + 1, f.degree() - k) + 1);
  }
  return bound == kNoBound ? 0 : bound;
}

std::int64_t positiveRootBoundBits(const Polynomial& f) { return localMaxBound(f, false); }

std::int64_t positiveRootFloorBits(const Polynomial& f) { return -localMaxBound(f, true); }

}  // namespace racine
