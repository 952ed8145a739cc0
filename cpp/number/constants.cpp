// pi and ln 2, by binary splitting of two alternating series.
#include <cmath>

#include "number/constant_cache.hpp"
#include "number/kernels.hpp"

namespace racine {
namespace {

/// Over a run of terms: the product of their ratios is numerator/denominator, and their sum is
/// sum/denominator times the product of the ratios before them.
struct PartialSum {
  Integer numerator;
  Integer denominator;
  Integer sum;
};

PartialSum join(PartialSum (*term)(std::int64_t), std::int64_t begin, std::int64_t end) {
  if (end - begin == 1) return term(begin);
  const PartialSum left = join(term, begin, (begin + end) / 2);
  const PartialSum right = join(term, (begin + end) / 2, end);
  return {left.numerator * right.numerator, left.denominator * right.denominator,
          left.sum * right.denominator + left.numerator * right.sum};
}

/// The terms from 1 on. They alternate and fall, so the rest is below the first that is left out.
Ball sumFromOne(PartialSum (*term)(std::int64_t), std::int64_t bitsPerTerm, std::int64_t bits) {
  const PartialSum run = join(term, 1, (bits + 64) / bitsPerTerm + 2);
  const auto shortened = [bits](const Integer& whole) { return Ball(Dyadic{whole}, bits).withBits(bits); };
  return (shortened(run.sum) / shortened(run.denominator)).widened({1, -bits});
}

/// The Chudnovskys' series (1988). Term k is below 2^(30 - 47 k) (k + 1).
Ball computePi(std::int64_t bits) {
  const auto term = [](std::int64_t k) {
    const Integer numerator = Integer(5 - 6 * k) * (2 * k - 1) * (6 * k - 1);
    return PartialSum{numerator, Integer(k * k) * k * 10939058860032000,
                      numerator * (13591409 + 545140134 * k)};
  };
  return 426880 * sqrt(Ball(Dyadic{10005}, bits)) / (13591409 + sumFromOne(term, 47, bits));
}

/// 3/4 sum (-1)^k k!^2 / (2^k (2k + 1)!). Term k is below 8^-k.
Ball computeLnTwo(std::int64_t bits) {
  return 0.75 * (1 + sumFromOne([](std::int64_t k) { return PartialSum{-k, 8 * k + 4, -k}; }, 3, bits));
}

double costOfSplitting(double bits) { return 4 * bits * std::sqrt(bits); }

}  // namespace

Ball Ball::pi(std::int64_t bits) {
  static ConstantCache cache(computePi, costOfSplitting);
  return cache.at(bits);
}

Ball kernel::lnTwo(std::int64_t bits) {
  static ConstantCache cache(computeLnTwo, costOfSplitting);
  return cache.at(bits);
}

}  // namespace racine
