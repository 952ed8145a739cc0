// Hot path: the inner loops of every product and quotient of moderate size.
#include "number/limbs.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace racine {
namespace {

using DoubleLimb = std::uint64_t;

constexpr std::size_t kTransformFromLimbs = 100;
constexpr std::size_t kTransformUpToLimbs = std::size_t{1} << 20;

/// Subtracts factor * divisor from the divisor.size() + 1 limbs at `window`. True if that went below zero.
bool subtractRow(Limb* window, std::span<const Limb> divisor, DoubleLimb factor) {
  DoubleLimb carry = 0;
  for (std::size_t k = 0; k < divisor.size(); ++k) {
    // In complements, so that the borrow and the product's carry are one number.
    carry += factor * divisor[k] + static_cast<Limb>(~window[k]);
    window[k] = ~static_cast<Limb>(carry);
    carry >>= kLimbBits;
  }
  const bool negative = carry > window[divisor.size()];
  window[divisor.size()] -= static_cast<Limb>(carry);
  return negative;
}

void addRow(Limb* window, std::span<const Limb> divisor) {
  DoubleLimb carry = 0;
  for (std::size_t k = 0; k < divisor.size(); ++k) {
    carry += DoubleLimb{window[k]} + divisor[k];
    window[k] = static_cast<Limb>(carry);
    carry >>= kLimbBits;
  }
  window[divisor.size()] += static_cast<Limb>(carry);
}

}  // namespace

bool suitsTransform(std::size_t first, std::size_t second) {
  return std::min(first, second) >= kTransformFromLimbs && first + second <= kTransformUpToLimbs;
}

Work multiplicationWork(std::size_t first, std::size_t second) {
  const Work length = static_cast<Work>(first) + static_cast<Work>(second);
  if (suitsTransform(first, second))
    return 5 * length * (64 - std::countl_zero(static_cast<DoubleLimb>(length)));
  return 30 + length + static_cast<Work>(first) * static_cast<Work>(second) * 5 / 8;
}

void multiplyByRows(std::span<const Limb> a, std::span<const Limb> b, Limb* product) {
  if (a.size() < b.size()) std::swap(a, b);
  const std::size_t length = a.size();
  if (b.size() < 2) std::fill_n(product, length, 0);
  std::size_t row = 0;
  // Two rows at a time: half the loads and stores, and two chains of carries that overlap.
  for (; row + 1 < b.size(); row += 2) {
    const DoubleLimb low = b[row];
    const DoubleLimb high = b[row + 1];
    Limb* target = product + row;
    DoubleLimb near = 0;
    DoubleLimb far = 0;
    for (std::size_t k = 0; k < length; ++k) {
      const DoubleLimb first = low * a[k] + (row == 0 ? 0 : target[k]) + near;
      const DoubleLimb second = high * a[k] + far + (first >> kLimbBits);
      target[k] = static_cast<Limb>(first);
      near = static_cast<Limb>(second);
      far = second >> kLimbBits;
    }
    target[length] = static_cast<Limb>(near);
    target[length + 1] = static_cast<Limb>(far);
  }
  if (row == b.size()) return;
  DoubleLimb carry = 0;
  for (std::size_t k = 0; k < length; ++k) {
    carry += DoubleLimb{b[row]} * a[k] + product[row + k];
    product[row + k] = static_cast<Limb>(carry);
    carry >>= kLimbBits;
  }
  product[row + length] = static_cast<Limb>(carry);
}

void divideByRows(std::span<Limb> dividend, std::span<const Limb> divisor, Limb* quotient) {
  const std::size_t length = divisor.size();
  for (std::size_t at = dividend.size() - length; at-- > 0;) {
    Limb* window = dividend.data() + at;
    const DoubleLimb top = DoubleLimb{window[length]} << kLimbBits | window[length - 1];
    DoubleLimb digit = std::min<DoubleLimb>(top / divisor.back(), 0xffffffff);
    for (DoubleLimb rest = top - digit * divisor.back(); length > 1 && rest >> kLimbBits == 0;
         rest += divisor.back()) {
      if (digit * divisor[length - 2] <= (rest << kLimbBits | window[length - 2])) break;
      --digit;
    }
    if (subtractRow(window, divisor, digit)) {
      addRow(window, divisor);
      --digit;
    }
    quotient[at] = static_cast<Limb>(digit);
  }
}

void copyShifted(std::span<const Limb> source, int shift, Limb* target) {
  std::uint64_t carry = 0;
  for (const Limb limb : source) {
    carry |= std::uint64_t{limb} << shift;
    *target++ = static_cast<Limb>(carry);
    carry >>= kLimbBits;
  }
  *target = static_cast<Limb>(carry);
}

}  // namespace racine
