#include "number/special/euler_constant.hpp"

#include "number/constant_cache.hpp"
#include "number/special/precision.hpp"

namespace racine::special {
namespace {

/// Brent and McMillan (1980): with t(k) = (m^k / k!)^2, the mean of H(k) under the weights t(k) exceeds
/// ln m + gamma by less than pi exp(-4m). From k = 2m on, the rest of each sum is below its last term.
Ball computeEulerConstant(std::int64_t bits) {
  const double m = std::floor(0.18 * double(bits)) + 2;
  Ball term = atBits(Ball(1), bits + 32), sum = term, weighted, weightedSum;
  const Ball logarithm = ln(m * term);
  for (double k = 1; k <= 2 * m || !isLostIn(weighted, sum); ++k) {
    term = term * (m * m) / (k * k);
    weighted = (weighted * (m * m) + term * k) / (k * k);
    sum = sum + term;
    weightedSum = weightedSum + weighted;
  }
  return ((weightedSum + plusOrMinus(weighted)) / (sum + plusOrMinus(term)) - logarithm).widened({1, -bits});
}

}  // namespace

Ball eulerConstant(const Ball& like) {
  static ConstantCache cache(computeEulerConstant, [](double bits) { return bits * (6000 + 3 * bits); });
  return cache.at(like.bits());
}

}  // namespace racine::special
