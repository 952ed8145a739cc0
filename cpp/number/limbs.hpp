#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "number/budget.hpp"
#include "number/integer.hpp"

namespace racine {

// Kernels on magnitudes, least significant limb first, for the sizes at which they beat Boost's.

constexpr int kLimbBits = 32;

/// What a product of operands of these lengths charges.
Work multiplicationWork(std::size_t first, std::size_t second);

/// Whether `multiplyByTransform` is the faster way, and within its proved range.
bool suitsTransform(std::size_t first, std::size_t second);

/// Both fill a.size() + b.size() limbs, which overlap neither operand.
void multiplyByRows(std::span<const Limb> a, std::span<const Limb> b, Limb* product);
void multiplyByTransform(std::span<const Limb> a, std::span<const Limb> b, Limb* product);

inline void multiplyLimbs(std::span<const Limb> a, std::span<const Limb> b, Limb* product) {
  (suitsTransform(a.size(), b.size()) ? multiplyByTransform : multiplyByRows)(a, b, product);
}

/// Schoolbook division (Knuth, The Art of Computer Programming, §4.3.1, algorithm D). The divisor's top bit
/// is set, and the dividend's top limb is below the divisor's. Leaves the remainder in the dividend, and
/// fills dividend.size() - divisor.size() limbs of the quotient.
void divideByRows(std::span<Limb> dividend, std::span<const Limb> divisor, Limb* quotient);

/// The magnitude times 2^shift, for a shift within a limb, with one more limb.
void copyShifted(std::span<const Limb> source, int shift, Limb* target);

// integer.cpp
/// A sum of many products, with no allocation and few carries for each.
class ProductSum {
 public:
  void add(const Integer& a, const Integer& b);
  Integer take();  ///< and begins again from zero

 private:
  std::vector<std::int64_t> columns_;  ///< of limbs, with room for 2^27 products
  std::vector<Limb> limbs_;
  Integer ofLongFactors_;
};

// roots_of_unity.cpp
struct UnitRoots {
  std::vector<double> cosines;
  std::vector<double> sines;
};

/// exp(i pi k / 2^level) for 0 <= k < 2^level, each within 4 * 2^-53 of the truth. Made once, off the budget.
const UnitRoots& unitRoots(int level);

}  // namespace racine
