// Hot path: every digit of a real root comes from these steps.
#include <algorithm>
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
  Multiplier() = default;
  /// x^count: exact for a count of 1, and otherwise rounded to about `bits` bits.
  Multiplier(const Dyadic& x, int count, std::int64_t bits) : value(x), precision(bits) {
    for (int bit = 30 - std::countl_zero(static_cast<std::uint32_t>(count)); bit >= 0; --bit) {
      value = value * value;
      if ((count >> bit & 1) != 0) value = value * x;
      // Squaring doubles the error and rounding adds under one unit; the rest covers their products.
      if (error > 0 || value.mantissa.bitLength() > bits + 2) error = 2.01 * error + 1;
      value = value.rounded(bits + 2, Rounding::kDown);
    }
    const std::int64_t aligned = (value.exponent + value.mantissa.trailingZeros()) & -kLimbBits;
    value = {value.mantissa << (value.exponent - aligned), aligned};
    magnitude = value.magnitude();
    fraction = abs(value).scaled(-magnitude).toDouble(Rounding::kUp);
  }

  Dyadic value;         ///< its exponent is a whole number of limbs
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

  void multiply(const Multiplier& factor, std::int64_t newUnit) {
    error_ = rescaled(error_ * factor.fraction, (unit_ - newUnit) * kLimbBits + factor.magnitude);
    unit_ = newUnit;
    const auto digits = factor.value.mantissa.limbs();
    charge(20 + multiplicationWork(size_, digits.size()));
    if (size_ > 0) {
      if (spare_.size() < size_ + digits.size()) spare_.resize(2 * (size_ + digits.size()));
      multiplyLimbs({limbs(), size_}, digits, spare_.data());
      space_.swap(spare_);
      first_ = 0;
      size_ += digits.size();
      place_ += factor.value.exponent / kLimbBits;
      negative_ = negative_ != (factor.value.mantissa.sign() < 0);
      trim();
    }
    if (factor.error > 0) {
      error_ *= 1 + rescaled(factor.error, -factor.precision);
      if (size_ > 0) error_ += rescaled(factor.error, (top() - unit_) * kLimbBits - factor.precision);
    }
    const std::size_t dropped = negligible({limbs(), size_}, place_);
    first_ += dropped;
    size_ -= dropped;
    place_ += static_cast<std::int64_t>(dropped);
    error_ *= kRoundUp;
  }

  void add(const Integer& coefficient) {
    const auto whole = coefficient.limbs();
    const auto term = whole.subspan(negligible(whole, 0));
    if (term.empty()) return;
    const auto termPlace = static_cast<std::int64_t>(whole.size() - term.size());
    if (size_ == 0) place_ = termPlace;
    widen(std::min(place_, termPlace), std::max<std::int64_t>(top(), whole.size()) + 1);

    // A difference is the complement of a sum with the complement.
    const Limb flip = negative_ == (coefficient.sign() < 0) ? 0 : ~Limb{0};
    Limb* target = limbs() + (termPlace - place_);
    std::uint64_t carry = 0;
    const auto step = [&](Limb limb) {
      carry += std::uint64_t{*target ^ flip} + limb;
      *target++ = static_cast<Limb>(carry) ^ flip;
      carry >>= kLimbBits;
    };
    for (const Limb limb : term) step(limb);
    while (carry != 0 && target != limbs() + size_) step(0);
    if (carry != 0) changeSign();
    trim();
  }

  Approximation result() {
    if (!std::isfinite(error_)) detail::giveUp();
    return {{Integer::fromLimbs({limbs(), size_}, negative_), place_ * kLimbBits},
            Dyadic::fromDouble(error_ * kRoundUp).scaled(unit_ * kLimbBits)};
  }

 private:
  Limb* limbs() { return space_.data() + first_; }
  std::int64_t top() const { return place_ + static_cast<std::int64_t>(size_); }

  void trim() {
    while (size_ > 0 && limbs()[size_ - 1] == 0) --size_;
  }

  /// How many limbs of a number lie below the unit. Dropping them adds at most one unit to the error.
  std::size_t negligible(std::span<const Limb> number, std::int64_t place) {
    const auto count = static_cast<std::size_t>(std::clamp<std::int64_t>(unit_ - place, 0, number.size()));
    if (std::any_of(number.begin(), number.begin() + count, [](Limb limb) { return limb != 0; })) error_ += 1;
    return count;
  }

  /// Pads with zeros to cover the places from `bottom` up to `top`.
  void widen(std::int64_t bottom, std::int64_t top) {
    charge(top - bottom);
    if (bottom < place_) {
      space_.resize(first_ + size_);
      space_.insert(space_.begin() + first_, place_ - bottom, 0);
      size_ += place_ - bottom;
      place_ = bottom;
    }
    const auto size = static_cast<std::size_t>(top - bottom);
    if (space_.size() < first_ + size) space_.resize(first_ + 2 * size);
    while (size_ < size) limbs()[size_++] = 0;
  }

  /// After a subtraction that went below zero, and so left the two's complement.
  void changeSign() {
    std::uint64_t carry = 1;
    for (std::size_t k = 0; k < size_; ++k) {
      carry += static_cast<Limb>(~limbs()[k]);
      limbs()[k] = static_cast<Limb>(carry);
      carry >>= kLimbBits;
    }
    negative_ = !negative_;
  }

  // The value is the size_ limbs from first_, the lowest of weight 2^(32 place_), within error_ * 2^(32
  // unit_).
  std::vector<Limb> space_;
  std::vector<Limb> spare_;
  std::size_t first_ = 0;
  std::size_t size_ = 0;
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
  sum.add(f.leading());
  Multiplier factor;
  int gap = 0;
  std::int64_t powerBits = 0;
  for (int k = f.degree() - 1, last = f.degree(); k >= 0; --k) {
    if (k > 0 && f.coefficients()[k].isZero()) continue;
    if (last - k != gap) {
      gap = last - k;
      if (gap > 1 && powerBits == 0) {
        powerBits = std::max<std::int64_t>(largestTermBits(f, x) - errorBits + 3 * slack, 0) + 40;
      }
      factor = Multiplier(x, gap, powerBits);
    }
    sum.multiply(factor, unitAt(k));
    sum.add(f.coefficients()[k]);
    last = k;
  }
  return sum.result();
}

}  // namespace racine
