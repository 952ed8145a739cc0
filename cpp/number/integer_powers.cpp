#include <bit>
#include <cmath>

#include "number/budget.hpp"
#include "number/dyadic.hpp"
#include "number/integer.hpp"
#include "number/invariant.hpp"
#include "number/limbs.hpp"

namespace racine {
namespace {

/// Gives up at once on a result that the budget could not pay for.
void requireAffordable(double bits) {
  const double halfLimbs = bits / kLimbBits / 2;
  if (halfLimbs > 1e6 || multiplicationWork(halfLimbs, halfLimbs) > workLeft()) detail::giveUp();
}

Integer productOfRange(std::uint64_t first, std::uint64_t last) {
  if (first == last) return first;
  const std::uint64_t middle = first + (last - first) / 2;
  return productOfRange(first, middle) * productOfRange(middle + 1, last);
}

/// Within one of the square root. Each Newton step doubles the correct bits of the root of the top half.
Integer nearSqrt(const Integer& a) {
  if (a.bitLength() <= 52) return static_cast<std::int64_t>(std::sqrt(static_cast<double>(*a.toInt64())));
  const std::int64_t shift = a.bitLength() / 4 - 2;
  const Integer top = nearSqrt(a >> (2 * shift));
  return (top << (shift - 1)) + ((a >> (shift + 1)) / top);
}

}  // namespace

Integer operator-(const Integer& a) {
  Integer opposite = a;
  opposite.negate();
  return opposite;
}

Integer abs(const Integer& a) { return a.sign() < 0 ? -a : a; }

double Integer::toDouble() const {
  if (bitLength() > 1024) return sign() * HUGE_VAL;
  return Dyadic{*this}.toDouble(sign() < 0 ? Rounding::kUp : Rounding::kDown);
}

Integer pow(const Integer& base, std::int64_t exponent) {
  RACINE_ASSERT(exponent >= 0);
  if (exponent == 0) return 1;
  if (base.bitLength() <= 1) return exponent % 2 == 0 ? abs(base) : base;
  requireAffordable(static_cast<double>(base.bitLength() - 1) * static_cast<double>(exponent));
  const std::int64_t twos = base.trailingZeros();
  return bySquaring(base >> twos, exponent) << (twos * exponent);
}

Integer factorial(std::uint64_t n) {
  if (n < 2) return 1;
  requireAffordable(static_cast<double>(n) * (62 - std::countl_zero(n)));
  return productOfRange(2, n);
}

Integer floorSqrt(const Integer& a) {
  RACINE_ASSERT(a.sign() >= 0);
  Integer root = nearSqrt(a);
  Integer excess = a - root * root;
  for (; excess.sign() < 0; root -= 1) excess += (root << 1) - 1;
  for (; excess > root << 1; root += 1) excess -= (root << 1) + 1;
  return root;
}

Integer floorRoot(const Integer& a, std::uint64_t n) {
  RACINE_ASSERT(a.sign() >= 0 && n > 0);
  if (n == 1 || a.isZero()) return a;
  if (n == 2) return floorSqrt(a);
  if (n >= static_cast<std::uint64_t>(a.bitLength())) return 1;
  const std::int64_t rootBits = (a.bitLength() - 1) / static_cast<std::int64_t>(n) + 1;
  if (rootBits <= 68 - std::countl_zero(n)) {
    Integer root;
    for (std::int64_t bit = rootBits; bit-- > 0;) {
      const Integer trial = root + (Integer(1) << bit);
      if (pow(trial, n) <= a) root = trial;
    }
    return root;
  }
  // Newton's steps fall from any upper bound to the floor of the root, and stop falling there.
  const std::int64_t shift = rootBits / 2;
  Integer root = (floorRoot(a >> (shift * static_cast<std::int64_t>(n)), n) + 1) << shift;
  while (true) {
    Integer next = (root * (n - 1) + a / pow(root, n - 1)) / n;
    if (next >= root) return root;
    root = std::move(next);
  }
}

std::optional<Integer> exactRoot(const Integer& a, std::uint64_t n) {
  if (a.sign() < 0 && n % 2 == 0) return std::nullopt;
  if (static_cast<std::uint64_t>(a.trailingZeros()) % n != 0) return std::nullopt;
  Integer root = floorRoot(abs(a), n) * a.sign();
  if (pow(root, n) != a) return std::nullopt;
  return root;
}

// Squaring keeps a number like 10^100000 from taking 100,000 passes.
std::int64_t removeFactor(Integer& n, const Integer& prime) {
  Division division = divide(n, prime);
  if (!division.remainder.isZero()) return 0;
  n = std::move(division.quotient);
  const std::int64_t pairs = removeFactor(n, prime * prime);
  division = divide(n, prime);
  if (!division.remainder.isZero()) return 2 * pairs + 1;
  n = std::move(division.quotient);
  return 2 * pairs + 2;
}

PowerSplit splitPower(const Integer& a, std::uint64_t n) {
  RACINE_ASSERT(a.sign() > 0);
  constexpr std::uint32_t kTrialLimit = 1000;
  PowerSplit split{1, 1};
  Integer rest = a;
  for (std::uint32_t divisor = 2; divisor < kTrialLimit && rest >= divisor; divisor += 1 + divisor % 2) {
    if (rest.modulo(divisor) != 0) continue;
    const std::uint64_t count = removeFactor(rest, divisor);
    split.outside *= pow(Integer(divisor), count / n);
    split.inside *= pow(Integer(divisor), count % n);
  }
  if (const auto root = exactRoot(rest, n)) {
    split.outside *= *root;
  } else {
    split.inside *= rest;
  }
  return split;
}

}  // namespace racine
