#pragma once

#include <bit>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

namespace racine {

using Limb = std::uint32_t;

/// An integer of any size: Boost's `cpp_int`, kept out of this header because it is slow to compile, with
/// subquadratic division and conversion. Every operation charges the budget.
class Integer {
 public:
  Integer() noexcept;
  template <class Whole, std::enable_if_t<std::is_integral_v<Whole>, int> = 0>
  Integer(Whole value) : Integer(value < 0 ? 0 - std::uint64_t(value) : std::uint64_t(value), value < 0) {}
  Integer(const Integer& other);
  Integer(Integer&& other) noexcept;
  Integer& operator=(const Integer& other);
  Integer& operator=(Integer&& other) noexcept;
  ~Integer();

  /// From decimal digits, with an optional minus sign. Leading zeros mean nothing.
  static Integer parse(std::string_view digits);
  static Integer fromLimbs(std::span<const Limb> magnitude, bool negative = false);

  /// The magnitude, least significant limb first, with no leading zero: empty for zero.
  std::span<const Limb> limbs() const;
  int sign() const;
  bool isZero() const { return sign() == 0; }
  bool isOdd() const;
  std::int64_t bitLength() const;      ///< of the magnitude; 0 for zero
  std::int64_t trailingZeros() const;  ///< 0 for zero
  std::optional<std::int64_t> toInt64() const;
  double toDouble() const;                      ///< towards zero, or infinite
  std::uint32_t modulo(std::uint32_t m) const;  ///< in [0, m)
  std::string toString() const;

  void negate();
  Integer& operator+=(const Integer& other);
  Integer& operator-=(const Integer& other);
  Integer& operator*=(const Integer& other);
  Integer& operator<<=(std::int64_t bits);  ///< a negative count shifts the other way
  Integer& operator>>=(std::int64_t bits);  ///< rounds down, below zero too

 private:
  Integer(std::uint64_t magnitude, bool negative) noexcept;
  friend struct IntegerAccess;
  alignas(8) std::byte storage_[sizeof(void*) == 4 ? 24 : 32];
};

Integer operator-(const Integer& a);
Integer operator+(const Integer& a, const Integer& b);
Integer operator-(const Integer& a, const Integer& b);
Integer operator*(const Integer& a, const Integer& b);
Integer operator/(const Integer& a, const Integer& b);  ///< towards zero
Integer operator%(const Integer& a, const Integer& b);  ///< with the sign of a
Integer operator<<(const Integer& a, std::int64_t bits);
Integer operator>>(const Integer& a, std::int64_t bits);

int compare(const Integer& a, const Integer& b);
int compareMagnitudes(const Integer& a, const Integer& b);
inline bool operator==(const Integer& a, const Integer& b) { return compare(a, b) == 0; }
inline std::strong_ordering operator<=>(const Integer& a, const Integer& b) { return compare(a, b) <=> 0; }

struct Division {
  Integer quotient;
  Integer remainder;
};
Division divide(const Integer& a, const Integer& b);  ///< as `/` and `%`
Integer floorDivide(const Integer& a, const Integer& b);

Integer abs(const Integer& a);
Integer gcd(const Integer& a, const Integer& b);  ///< never negative
Integer lcm(const Integer& a, const Integer& b);
Integer pow(const Integer& base, std::int64_t exponent);  ///< for an exponent >= 0
Integer factorial(std::uint64_t n);
/// A positive power of anything that can be multiplied, by repeated squaring.
template <class Value, class Multiply = std::multiplies<>>
Value bySquaring(const Value& base, std::uint64_t exponent, const Multiply& multiply = {}) {
  Value result = base;
  for (std::uint64_t bit = std::bit_floor(exponent) >> 1; bit != 0; bit >>= 1) {
    result = multiply(result, result);
    if ((exponent & bit) != 0) result = multiply(result, base);
  }
  return result;
}

Integer floorSqrt(const Integer& a);                                  ///< for a >= 0
Integer floorRoot(const Integer& a, std::uint64_t n);                 ///< for a >= 0
std::optional<Integer> exactRoot(const Integer& a, std::uint64_t n);  ///< the real root, if it is whole

/// Divides n by the greatest power of the prime, and returns its exponent.
std::int64_t removeFactor(Integer& n, const Integer& prime);

/// a = outside^n * inside, for a > 0, found by small primes and a perfect-power test only.
struct PowerSplit {
  Integer outside;
  Integer inside;
};
PowerSplit splitPower(const Integer& a, std::uint64_t n);

}  // namespace racine
