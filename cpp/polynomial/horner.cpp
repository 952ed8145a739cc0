// Hot path: every digit of a real root comes from these steps.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <span>
#include <vector>

#include "number/lanes.hpp"
#include "number/limbs.hpp"
#include "polynomial/approximate.hpp"

namespace racine {
namespace {

/// Covers the rounding of the few operations on doubles that update an error bound.
constexpr double kRoundUp = 1 + 0x1p-48;

/// bound * 2^shift, never less. A bound is zero or at least 2^-900, so two large shifts overflow it.
double rescaled(double bound, std::int64_t shift) {
  if (bound == 0) return 0;
  if (shift > 1000) return shift > 2000 ? HUGE_VAL : rescaled(bound * 0x1p1000, shift - 1000);
  const std::uint64_t power = static_cast<std::uint64_t>(1023 + std::max<std::int64_t>(shift, -1000)) << 52;
  return std::max(0x1p-900, bound * loadLanes<double>(&power));
}

/// A power of x to multiply by.
struct Multiplier {
  /// x^count: exact for a count of 1, and otherwise rounded to about `bits` bits.
  void set(const Dyadic& x, int count, std::int64_t bits) {
    value = x;
    precision = bits;
    error = 0;
    for (int bit = 30 - std::countl_zero(static_cast<std::uint32_t>(count)); bit >= 0; --bit) {
      value = value * value;
      if ((count >> bit & 1) != 0) value = value * x;
      // Squaring doubles the error and rounding adds under one unit; the rest covers their products.
      if (error > 0 || value.mantissa.bitLength() > bits + 2) error = 2.01 * error + 1;
      value = value.rounded(bits + 2, Rounding::kDown);
    }
    const std::int64_t aligned = (value.exponent + value.mantissa.trailingZeros()) & -kLimbBits;
    value = {value.mantissa << (value.exponent - aligned), aligned};
    digits = value.mantissa.limbs();
    isNegative = value.sign() < 0;
    magnitude = value.magnitude();
    fraction = abs(value).scaled(-magnitude).toDouble(Rounding::kUp);
  }

  Dyadic value;                  ///< its exponent is a whole number of limbs
  std::span<const Limb> digits;  ///< of the value, so a multiplier is never copied
  bool isNegative = false;
  double fraction = 0;  ///< |value| <= fraction * 2^magnitude
  std::int64_t magnitude = 0;
  double error = 0;  ///< the relative error is at most error * 2^-precision
  std::int64_t precision = 0;
};

/// The running value of Horner's rule with a bound on its error, on bare limbs so that a step neither
/// allocates nor shifts. Limbs that weigh less than 2^(32 unit) are dropped.
class HornerSum {
 public:
  explicit HornerSum(std::int64_t unit) : unit_(unit) {}

  /// Multiplies by the factor, and adds the coefficient.
  void step(const Multiplier& factor, const Integer& coefficient, std::int64_t newUnit) {
    error_ = rescaled(error_ * factor.fraction, (unit_ - newUnit) * kLimbBits + factor.magnitude);
    unit_ = newUnit;
    const auto whole = coefficient.limbs();
    const auto term = whole.subspan(negligible(whole, 0));
    const auto termPlace = static_cast<std::int64_t>(whole.size() - term.size());

    const std::size_t length = sum_.empty() ? 0 : sum_.size() + factor.digits.size();
    place_ = sum_.empty() ? termPlace : place_ + (factor.value.exponent >> 5);
    negative_ = negative_ != factor.isNegative;
    const std::int64_t productTop = place_ + static_cast<std::int64_t>(length);
    if (factor.error > 0) {
      error_ *= 1 + rescaled(factor.error, -factor.precision);
      if (length > 0) error_ += rescaled(factor.error, (productTop - unit_) * kLimbBits - factor.precision);
    }

    const std::int64_t bottom = term.empty() ? place_ : std::min(place_, termPlace);
    const std::int64_t top = std::max<std::int64_t>(productTop, term.empty() ? productTop : whole.size()) + 1;
    charge(20 + top - bottom + multiplicationWork(sum_.size(), factor.digits.size()));
    const auto size = static_cast<std::size_t>(top - bottom);
    std::vector<Limb>& space = spaces_[turn_ ^= 1];
    if (space.size() < size) space.resize(2 * size);
    Limb* const first = space.data();
    Limb* const product = first + (place_ - bottom);
    if (product != first) std::fill(first, product, 0);
    if (length > 0) multiplyLimbs(sum_, factor.digits, product);
    Limb* end = first + size;
    end[-1] = 0;
    if (product + length + 1 != end) std::fill(product + length, end, 0);
    if (!term.empty())
      add(term, negative_ != (coefficient.sign() < 0), first + (termPlace - bottom), {first, end});

    while (end != first && end[-1] == 0) --end;
    const std::size_t dropped = negligible({first, end}, bottom);
    sum_ = {first + dropped, end};
    place_ = bottom + static_cast<std::int64_t>(dropped);
    error_ *= kRoundUp;
  }

  Approximation result() const {
    if (!std::isfinite(error_)) detail::giveUp();
    return {{Integer::fromLimbs(sum_, negative_), place_ * kLimbBits},
            Dyadic::fromDouble(error_ * kRoundUp).scaled(unit_ * kLimbBits)};
  }

 private:
  /// How many limbs of a number lie below the unit. Dropping them adds at most one unit to the error.
  std::size_t negligible(std::span<const Limb> number, std::int64_t place) {
    const auto count = static_cast<std::size_t>(std::clamp<std::int64_t>(unit_ - place, 0, number.size()));
    if (std::any_of(number.begin(), number.begin() + count, [](Limb limb) { return limb != 0; })) error_ += 1;
    return count;
  }

  /// A difference is the complement of a sum with the complement. The top limb of `all` is zero.
  void add(std::span<const Limb> term, bool subtracts, Limb* target, std::span<Limb> all) {
    const Limb flip = subtracts ? ~Limb{0} : 0;
    std::uint64_t carry = 0;
    const auto addLimb = [&](Limb limb) {
      carry += std::uint64_t{*target ^ flip} + limb;
      *target++ = static_cast<Limb>(carry) ^ flip;
      carry >>= kLimbBits;
    };
    for (const Limb limb : term) addLimb(limb);
    while (carry != 0 && target != all.data() + all.size()) addLimb(0);
    if (carry == 0) return;
    // The difference went below zero, and so left the two's complement.
    for (Limb& limb : all) {
      carry += static_cast<Limb>(~limb);
      limb = static_cast<Limb>(carry);
      carry >>= kLimbBits;
    }
    negative_ = !negative_;
  }

  // The value is sum_, whose lowest limb weighs 2^(32 place_), within error_ * 2^(32 unit_).
  std::span<const Limb> sum_;
  std::array<std::vector<Limb>, 2> spaces_;  // which hold it in turn
  int turn_ = 0;
  std::int64_t place_ = 0;
  std::int64_t unit_;
  double error_ = 0;
  bool negative_ = false;
};

}  // namespace

Approximation approximate(const Polynomial& f, const Dyadic& x, std::int64_t errorBits) {
  if (x.isZero() || f.degree() < 1) return {{f[0]}, {}};
  const double log2X = log2Of(x);
  const int slack = 34 - std::countl_zero(static_cast<std::uint32_t>(f.degree()));
  // What is dropped at power k is later multiplied by x^k, so the unit slides the other way.
  const auto unitAt = [&](int k) {
    return (errorBits - slack - static_cast<std::int64_t>(std::ceil(k * log2X))) >> 5;
  };
  charge(600 + 6 * f.degree());

  HornerSum sum(unitAt(f.degree()));
  Multiplier factor;
  int gap = 0;
  std::int64_t powerBits = 0;
  for (int k = f.degree(), last = f.degree(); k >= 0; --k) {
    if (k > 0 && f.coefficients()[k].isZero()) continue;
    if (last - k != gap) {
      gap = last - k;
      if (gap > 1 && powerBits == 0) {
        powerBits = std::max<std::int64_t>(largestTermBits(f, x) - errorBits + 3 * slack, 0) + 72;
      }
      factor.set(x, gap, powerBits);
    }
    sum.step(factor, f.coefficients()[k], unitAt(k));
    last = k;
  }
  return sum.result();
}

}  // namespace racine
