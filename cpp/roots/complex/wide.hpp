#pragma once

#include <cmath>
#include <cstdint>

#include "number/dyadic.hpp"

namespace racine::plane {

/// Unlike `std::complex`, it multiplies by the plain formula, whose error is known.
using DoubleComplex = Complex<double>;

inline DoubleComplex operator*(DoubleComplex a, double b) { return {a.real * b, a.imaginary * b}; }
inline DoubleComplex reciprocal(DoubleComplex a) { return conjugate(a) * (1 / norm(a)); }
inline double reciprocal(double a) { return 1 / a; }
/// Between the modulus and one and a half times it.
inline double roughSize(DoubleComplex a) { return std::fabs(a.real) + std::fabs(a.imaginary); }
inline double roughSize(double a) { return std::fabs(a); }

/// mantissa * 2^(256 * level): a double that neither overflows nor underflows. Numbers of ordinary size share
/// the level 0, so they add as doubles do. Each operation errs by less than 2^-50 of its result's modulus.
template <class Mantissa>
struct Wide {
  static constexpr int kLevelBits = 256;
  static constexpr int kLevelOfZero = -(1 << 29);

  Mantissa mantissa{};
  int level = kLevelOfZero;

  Wide() = default;
  Wide(Mantissa finite, int startLevel = 0) : mantissa(finite), level(startLevel) {
    const double size = roughSize(mantissa);
    if (size < 0x1p-192 || size > 0x1p192) normalise();
  }

  bool isZero() const { return level == kLevelOfZero; }
  Wide scaled(std::int64_t power) const {
    return {mantissa * std::ldexp(1.0, int(power % kLevelBits)), level + int(power / kLevelBits)};
  }
  /// As an ordinary number, which is zero or infinite out of range.
  Mantissa narrowed() const {
    return level == 0 ? mantissa : mantissa * (level < -4 ? 0 : std::ldexp(1.0, level * kLevelBits));
  }

  friend Wide operator-(const Wide& a) { return {-a.mantissa, a.level}; }
  friend Wide operator+(const Wide& a, const Wide& b) {
    if (a.level == b.level) return {a.mantissa + b.mantissa, a.level};
    const Wide& high = a.level > b.level ? a : b;
    const Wide& low = a.level > b.level ? b : a;
    if (high.level > low.level + 1) return high;
    return {high.mantissa + low.mantissa * 0x1p-256, high.level};
  }
  friend Wide operator-(const Wide& a, const Wide& b) { return a + -b; }
  friend Wide operator*(const Wide& a, const Wide& b) { return {a.mantissa * b.mantissa, a.level + b.level}; }
  friend Wide operator/(const Wide& a, const Wide& b) {
    return {a.mantissa * reciprocal(b.mantissa), a.level - b.level};
  }

 private:
  void normalise();
};

using Magnitude = Wide<double>;
using WideComplex = Wide<DoubleComplex>;

inline bool operator<(const Magnitude& a, const Magnitude& b) {
  return a.level == b.level ? a.mantissa < b.mantissa : (a - b).mantissa < 0;
}
inline bool operator<=(const Magnitude& a, const Magnitude& b) { return !(b < a); }
inline Magnitude abs(const Magnitude& a) { return {std::fabs(a.mantissa), a.level}; }
inline Magnitude abs(const WideComplex& a) { return {std::sqrt(norm(a.mantissa)), a.level}; }
inline WideComplex toComplex(const Magnitude& a) { return {{a.mantissa, 0}, a.level}; }

/// Bounds on a positive number computed by up to a million operations without cancellation.
inline Magnitude above(const Magnitude& a) { return {a.mantissa * (1 + 0x1p-28), a.level}; }
inline Magnitude below(const Magnitude& a) { return {a.mantissa * (1 - 0x1p-28), a.level}; }

Magnitude powerOfTwo(std::int64_t exponent);
/// The m with 2^(m-1) <= |a| < 2^m; hugely negative for zero.
std::int64_t exponentOf(const Magnitude& a);
/// For guesses only, since they call the maths library.
double logarithm(const Magnitude& positive);
WideComplex fromPolar(double binaryLogarithm, double angle);

/// integer * 2^exponent, which is exact if the integer has at most 53 bits.
Magnitude toWide(const Integer& integer, std::int64_t exponent = 0);
Dyadic toDyadic(const Magnitude& a);

}  // namespace racine::plane
