#include <algorithm>
#include <cmath>
#include <vector>

#include "number/budget.hpp"
#include "number/kernels.hpp"

namespace racine::kernel {
namespace {

/// The least count whose next term is below 2^-bits, when |z| <= 2^-decay. The rest is below twice that.
std::int64_t termsNeeded(TermRatio (*ratio)(std::int64_t), std::int64_t decay, std::int64_t bits) {
  std::int64_t count = 0;
  for (std::int64_t gained = 0; gained < bits;) {
    const TermRatio next = ratio(++count);
    gained += decay + 63 - __builtin_clzll(next.denominator / next.numerator);
  }
  return count;
}

}  // namespace

// Rectangular splitting (Smith, 1989), in fixed point: with the powers up to z^m at hand, Horner's rule needs
// one long multiplication for each block of m terms. Block b is later multiplied by z^(b m), so it is summed
// with that many fewer bits.
//
// Count errors in units of the block's last bit. A stored power errs by at most 4, since a product errs by 1
// more than its factors' errors, each scaled by the other factor; and by 5 once shortened. No step magnifies
// an error, and partial sums stay below 2. So each term adds at most 5 + 1, each block at most 2 * 5 + 2, and
// the tail 2: at most 20 a term.
Ball sumSeries(const Ball& z, TermRatio (*ratio)(std::int64_t k)) {
  if (z.isZero()) return {Dyadic{1}, z.bits()};
  const std::int64_t bits = z.bits() + 32;
  const std::int64_t decay = std::clamp<std::int64_t>(-z.magnitude().magnitude(), 1, bits);
  const std::int64_t terms = termsNeeded(ratio, decay, bits);
  charge(300 * terms);
  const auto blockSize = std::max<std::int64_t>(1, std::int64_t(std::sqrt(double(terms) / 2)));

  std::vector<Integer> powers{Integer(1) << bits, z.lower()->scaled(bits).toInteger(Rounding::kDown)};
  for (std::int64_t i = 2; i <= blockSize; ++i) powers.push_back(powers[i / 2] * powers[i - i / 2] >> bits);

  Integer sum;
  for (std::int64_t k = terms - 1; k >= 0; --k) {
    const std::int64_t place = k % blockSize;
    const std::int64_t dropped = (k - place) * decay;
    if (place == blockSize - 1)
      sum = sum * (powers[blockSize] >> dropped) >> (bits - dropped - blockSize * decay);
    const TermRatio next = ratio(k + 1);
    if (next.numerator != 1) sum *= next.numerator;
    sum = sum / next.denominator;
    sum += powers[place] >> dropped;
  }
  // The slope of the series is at most sum k/2^(k-1) = 4.
  return Ball(Dyadic{sum, -bits}, z.bits())
      .widened(add({20 * terms, -bits}, z.width().scaled(2), 30, Rounding::kUp));
}

}  // namespace racine::kernel
