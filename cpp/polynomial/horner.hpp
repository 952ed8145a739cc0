#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "polynomial/approximate.hpp"

namespace racine {

/// A power of x to multiply by.
struct Multiplier {
  Multiplier() = default;
  /// x^count: exact for a count of 1, and otherwise rounded to about `bits` bits.
  Multiplier(const Dyadic& x, int count, std::int64_t bits);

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

  void multiply(const Multiplier& factor, std::int64_t newUnit);
  void add(const Integer& coefficient);
  Approximation result();

 private:
  Limb* limbs() { return space_.data() + first_; }
  std::int64_t top() const { return place_ + static_cast<std::int64_t>(size_); }
  void trim();
  std::size_t negligible(std::span<const Limb> number, std::int64_t place);
  void widen(std::int64_t bottom, std::int64_t top);
  void changeSign();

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

}  // namespace racine
