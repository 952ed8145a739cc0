#include <array>
#include <bit>
#include <stdexcept>
#include <vector>

#include "number/budget.hpp"
#include "number/integer.hpp"
#include "number/limbs.hpp"

namespace racine {
namespace {

constexpr std::int64_t kRecursionFromBits = std::int64_t{150} * kLimbBits;

Division divideShort(const Integer& a, const Integer& b) {
  const std::size_t dividendSize = a.limbs().size() + 1;
  const std::size_t divisorSize = b.limbs().size();
  const std::size_t quotientSize = dividendSize - divisorSize;
  charge(60 + static_cast<Work>(quotientSize) * static_cast<Work>(divisorSize + 10));
  const int shift = std::countl_zero(b.limbs().back());
  std::array<Limb, 128> small;  // which spares most divisions an allocation
  const std::size_t size = dividendSize + divisorSize + 1 + quotientSize;
  std::vector<Limb> large(size > small.size() ? size : 0);
  Limb* dividend = large.empty() ? small.data() : large.data();
  Limb* divisor = dividend + dividendSize;
  Limb* quotient = divisor + divisorSize + 1;
  copyShifted(a.limbs(), shift, dividend);
  copyShifted(b.limbs(), shift, divisor);
  divideByRows({dividend, dividendSize}, {divisor, divisorSize}, quotient);
  return {Integer::fromLimbs({quotient, quotientSize}), Integer::fromLimbs({dividend, divisorSize}) >> shift};
}

Integer lowLimbs(const Integer& a, std::int64_t count) { return Integer::fromLimbs(a.limbs().first(count)); }
Integer highLimbs(const Integer& a, std::int64_t from) { return Integer::fromLimbs(a.limbs().subspan(from)); }

/// |a| by |b|, by halves of the quotient (Burnikel and Ziegler, 1998).
Division divideMagnitudes(const Integer& a, const Integer& b) {
  if (compareMagnitudes(a, b) < 0) return {0, abs(a)};
  const std::int64_t quotientBits = a.bitLength() - b.bitLength();
  if (quotientBits < kRecursionFromBits || b.bitLength() < kRecursionFromBits) return divideShort(a, b);

  const std::int64_t idleLimbs = (b.bitLength() - quotientBits) / kLimbBits - 1;
  if (idleLimbs > 0) {
    // The divisor's low limbs can only lower the quotient by one.
    Division result = divideMagnitudes(highLimbs(a, idleLimbs), highLimbs(b, idleLimbs));
    result.remainder = (result.remainder << (idleLimbs * kLimbBits)) + lowLimbs(a, idleLimbs) -
                       result.quotient * lowLimbs(b, idleLimbs);
    for (; result.remainder.sign() < 0; result.quotient -= 1) result.remainder += abs(b);
    return result;
  }
  const std::int64_t half = quotientBits / 2 / kLimbBits;
  const Division high = divideMagnitudes(highLimbs(a, half), b);
  Division low = divideMagnitudes((high.remainder << (half * kLimbBits)) + lowLimbs(a, half), b);
  low.quotient += high.quotient << (half * kLimbBits);
  return low;
}

}  // namespace

Division divide(const Integer& a, const Integer& b) {
  if (b.isZero()) throw std::domain_error("division by zero");
  const auto smallA = a.toInt64();
  const auto smallB = b.toInt64();
  if (smallA && smallB) {
    charge(30);
    return {*smallA / *smallB, *smallA % *smallB};
  }
  Division result = divideMagnitudes(a, b);
  if (a.sign() != b.sign()) result.quotient.negate();
  if (a.sign() < 0) result.remainder.negate();
  return result;
}

Integer operator/(const Integer& a, const Integer& b) { return divide(a, b).quotient; }
Integer operator%(const Integer& a, const Integer& b) { return divide(a, b).remainder; }

Integer floorDivide(const Integer& a, const Integer& b) {
  Division result = divide(a, b);
  if (result.remainder.sign() == -b.sign()) result.quotient -= 1;
  return std::move(result.quotient);
}

}  // namespace racine
