#pragma once

#include <cstdint>
#include <optional>

#include "number/dyadic.hpp"
#include "roots/complex/wide.hpp"

namespace racine::plane {

/// (real + i * imaginary) * 2^exponent. Operators are exact.
struct PlanePoint {
  Integer real;
  Integer imaginary;
  std::int64_t exponent = 0;

  /// The nearest point whose larger part has at most that many bits, 53 at most.
  static PlanePoint near(const WideComplex& value, int bits = 53);

  bool isZero() const { return real.isZero() && imaginary.isZero(); }
  std::int64_t length() const;  ///< the bits of the longer part
  /// Both parts rounded down to multiples of 2^grid.
  PlanePoint truncated(std::int64_t grid) const;
  WideComplex toWide() const;
};

PlanePoint operator-(const PlanePoint& a);
PlanePoint operator+(const PlanePoint& a, const PlanePoint& b);
PlanePoint operator-(const PlanePoint& a, const PlanePoint& b);
PlanePoint operator*(const PlanePoint& a, const PlanePoint& b);
PlanePoint conjugate(const PlanePoint& a);
Magnitude abs(const PlanePoint& a);

/// A closed disc known to hold some complex number. A box would grow at every rotation; a disc does not.
struct Disc {
  PlanePoint centre;
  Magnitude radius;

  static Disc around(const ComplexEnclosure& box);

  Magnitude greatestModulus() const;
  Magnitude leastModulus() const;  ///< zero unless the disc is proved to leave out zero
  bool excludesZero() const { return !leastModulus().isZero(); }
  /// The same with its centre on multiples of 2^grid.
  Disc coarsened(std::int64_t grid) const;
  /// Its sides reach past the disc, by less than half the radius, unless it is a point.
  ComplexEnclosure box() const;
};

Disc operator-(const Disc& a);
Disc conjugate(const Disc& a);
Disc timesImaginaryUnit(const Disc& a);
/// These keep some `bits` bits of the centre. The radius stays zero as long as nothing is rounded.
Disc add(const Disc& a, const Disc& b, std::int64_t bits);
Disc multiply(const Disc& a, const Disc& b, std::int64_t bits);
Disc power(const Disc& base, int positiveExponent, std::int64_t bits);
std::optional<Disc> divide(const Disc& a, const Disc& b, std::int64_t bits);  ///< unless b may be zero

}  // namespace racine::plane
