// Hot path: the four operations on intervals. There is no rounding mode to set, so each result is rounded to
// nearest and then moved one double outward, unless it is known to be on the safe side already.
#include "number/interval.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace racine {
namespace {

constexpr double kLargest = std::numeric_limits<double>::max();
constexpr double kLeast = std::numeric_limits<double>::denorm_min();
constexpr double kSafelyNormal = 0x1p-1020;

std::int64_t bitsOf(double x) {
  std::int64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  return bits;
}

/// x, or the double below it. x is not zero unless it is kept.
double keepOrLower(double x, bool keep) {
  std::int64_t bits = bitsOf(x);
  bits -= (keep | (x == -kInfinity)) ? 0 : (bits >> 63) | 1;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

/// Of the two differences, the one that takes away the larger term is exact (Dekker, 1971) and decides;
/// the other agrees whenever the sum is not too high, since rounding is monotone. NaN compares false.
double addDown(double a, double b) {
  const double sum = a + b;
  return keepOrLower(sum, (sum - a <= b) & (sum - b <= a));
}

double addUp(double a, double b) { return -addDown(-a, -b); }

/// Whether the significands are so short that their product fits in 53 bits.
bool productFits(double a, double b) {
  constexpr std::uint64_t kLeadingBit = std::uint64_t{1} << 52;
  const int zerosOfA = __builtin_ctzll(bitsOf(a) | kLeadingBit);
  const int zerosOfB = __builtin_ctzll(bitsOf(b) | kLeadingBit);
  return (zerosOfA + zerosOfB > 52) | (zerosOfA == 52) | (zerosOfB == 52);
}

bool isOrdinary(double x) { return std::fabs(x) >= kSafelyNormal && std::fabs(x) <= kLargest; }

/// Below a product or quotient of a and b, not zero, whose nearest double may have left the normal range.
double belowExtreme(double nearest, double a, double b) {
  if (nearest != 0) return keepOrLower(nearest, false);
  return (a < 0) == (b < 0) ? 0 : -kLeast;
}

double multiplyDown(double a, double b) {
  const double product = a * b;
  if (isOrdinary(product)) return keepOrLower(product, productFits(a, b));
  return a == 0 || b == 0 ? 0 : belowExtreme(product, a, b);
}

double multiplyUp(double a, double b) { return -multiplyDown(-a, b); }

/// For b >= 0, where zero stands for its limit from above. Never given two infinities.
double divideDown(double a, double b) {
  if (a == 0 || b == kInfinity) return 0;
  const double quotient = a / std::fabs(b);
  if (!isOrdinary(quotient)) return belowExtreme(quotient, a, 1);
  return keepOrLower(quotient, isOrdinary(a) && productFits(quotient, b) && quotient * b == a);
}

double divideUp(double a, double b) { return -divideDown(-a, b); }

bool isSquareRoot(double root, double x) {
  return x == 0 || (isOrdinary(x) && productFits(root, root) && root * root == x);
}

}  // namespace

Interval Interval::of(const Enclosure& enclosure) {
  return {enclosure.lower.toDouble(Rounding::kDown), enclosure.upper.toDouble(Rounding::kUp)};
}

Enclosure Interval::enclosure() const { return {Dyadic::fromDouble(lower), Dyadic::fromDouble(upper)}; }

double Interval::midpoint() const {
  if (isBounded()) return std::clamp(lower / 2 + upper / 2, lower, upper);
  return std::clamp(0.0, lower, upper);
}

double Interval::width() const { return addUp(upper, -lower); }

Interval operator+(const Interval& a, const Interval& b) {
  return {addDown(a.lower, b.lower), addUp(a.upper, b.upper)};
}

Interval operator-(const Interval& a, const Interval& b) {
  return {addDown(a.lower, -b.upper), addUp(a.upper, -b.lower)};
}

Interval operator*(const Interval& a, const Interval& b) {
  if (a.lower >= 0) {
    return {multiplyDown(b.lower >= 0 ? a.lower : a.upper, b.lower),
            multiplyUp(b.upper >= 0 ? a.upper : a.lower, b.upper)};
  }
  if (a.upper <= 0) return -(-a * b);
  return {std::min(multiplyDown(a.lower, b.upper), multiplyDown(a.upper, b.lower)),
          std::max(multiplyUp(a.lower, b.lower), multiplyUp(a.upper, b.upper))};
}

Interval operator/(const Interval& a, const Interval& b) {
  if (a.isZero()) return 0;
  if (b.lower < 0 && b.upper <= 0) return -(a / -b);
  if (b.lower < 0 || b.upper == 0) return Interval::entire();
  return {divideDown(a.lower, a.lower >= 0 ? b.upper : b.lower),
          divideUp(a.upper, a.upper >= 0 ? b.lower : b.upper)};
}

Interval hull(const Interval& a, const Interval& b) {
  return {std::min(a.lower, b.lower), std::max(a.upper, b.upper)};
}

std::optional<Interval> intersect(const Interval& a, const Interval& b) {
  if (!a.meets(b)) return std::nullopt;
  return Interval(std::max(a.lower, b.lower), std::min(a.upper, b.upper));
}

Interval min(const Interval& a, const Interval& b) {
  return {std::min(a.lower, b.lower), std::min(a.upper, b.upper)};
}

Interval max(const Interval& a, const Interval& b) { return -min(-a, -b); }

Interval abs(const Interval& x) { return {std::max({0.0, x.lower, -x.upper}), x.magnitude()}; }

Interval square(const Interval& x) {
  const Interval size = abs(x);
  return {multiplyDown(size.lower, size.lower), multiplyUp(size.upper, size.upper)};
}

Interval sqrt(const Interval& x) {
  const double lower = std::max(0.0, x.lower);
  const double upper = std::max(0.0, x.upper);
  const double lowerRoot = std::sqrt(lower);
  const double upperRoot = std::sqrt(upper);
  return {keepOrLower(lowerRoot, isSquareRoot(lowerRoot, lower)),
          -keepOrLower(-upperRoot, isSquareRoot(upperRoot, upper))};
}

}  // namespace racine
