#pragma once

#include <cstdint>
#include <optional>

#include "number/dyadic.hpp"
#include "number/interval.hpp"

namespace racine {

/// An `Interval` of any precision. It is kept as its two ends, so that it is as sharp when wide as when
/// narrow. It carries its working precision: a result is rounded outward to the greater of its operands'.
/// Magnitudes past 2^(+-kMaxExponent) are rounded outward, to infinity or to zero.
class Ball {
 public:
  using End = std::optional<Dyadic>;  ///< a missing end is infinite
  static constexpr std::int64_t kMinBits = 64;
  static constexpr std::int64_t kMaxExponent = std::int64_t{1} << 50;

  Ball();  ///< zero
  /// These keep the ends as they are given, however long.
  Ball(double point);
  Ball(const Interval& interval, std::int64_t bits);
  Ball(const Dyadic& point, std::int64_t bits);
  Ball(const Enclosure& enclosure, std::int64_t bits);
  Ball(End lower, End upper, std::int64_t bits);
  Ball(const Ball& other);
  Ball(Ball&& other) noexcept;
  Ball& operator=(const Ball& other);
  Ball& operator=(Ball&& other) noexcept;
  ~Ball();

  static Ball entire();
  static Ball of(const Rational& value, std::int64_t bits);
  static Ball pi(std::int64_t bits);

  const End& lower() const { return lower_; }
  const End& upper() const { return upper_; }
  std::int64_t bits() const { return bits_; }
  Ball withBits(std::int64_t bits) const;  ///< at that precision, rounded outward if it is lower

  int lowerSign() const;
  int upperSign() const;
  bool isPositive() const { return lowerSign() > 0; }
  bool isNegative() const { return upperSign() < 0; }
  bool holdsZero() const { return !isPositive() && !isNegative(); }
  bool isZero() const { return lowerSign() == 0 && upperSign() == 0; }
  bool isPoint() const;
  bool isBounded() const { return lower_ && upper_; }
  bool holds(const Ball& other) const;
  bool holdsStrictly(const Ball& other) const;
  bool meets(const Ball& other) const;

  Dyadic midpoint() const;      ///< some point inside, no longer than the precision or the ends need
  Ball centre() const;          ///< the midpoint, at this precision
  Dyadic width() const;         ///< when bounded; rounded up to a few bits
  Dyadic magnitude() const;     ///< when bounded: the greatest |x|
  Enclosure enclosure() const;  ///< when bounded
  Interval interval() const;
  /// A p with width <= 2^-p times every number inside; 0 if it holds zero or is unbounded, huge for a point.
  std::int64_t accuracy() const;
  Ball scaled(std::int64_t power) const;     ///< times 2^power
  Ball widened(const Dyadic& radius) const;  ///< on both sides

 private:
  End lower_;
  End upper_;
  std::int64_t bits_;
};

/// A guess must be this many bits shorter than the ball is accurate, so that few are accidents.
constexpr std::int64_t kChanceMarginBits = 10;
/// The simplest fraction in the ball, if it is too simple to be there by chance.
std::optional<Rational> simpleRational(const Ball& ball);

// Each means what it means for an `Interval`.

Ball operator-(const Ball& a);
Ball operator+(const Ball& a, const Ball& b);
Ball operator-(const Ball& a, const Ball& b);
Ball operator*(const Ball& a, const Ball& b);
Ball operator/(const Ball& a, const Ball& b);

Ball hull(const Ball& a, const Ball& b);
std::optional<Ball> intersect(const Ball& a, const Ball& b);
Ball min(const Ball& a, const Ball& b);
Ball max(const Ball& a, const Ball& b);
Ball abs(const Ball& x);
Ball square(const Ball& x);

Ball pow(const Ball& x, std::uint32_t exponent);
Ball sqrt(const Ball& x);
Ball exp(const Ball& x);
Ball ln(const Ball& x);
Ball sin(const Ball& x);
Ball cos(const Ball& x);
Ball tan(const Ball& x);
Ball asin(const Ball& x);
Ball acos(const Ball& x);
Ball atan(const Ball& x);
Ball sinh(const Ball& x);
Ball cosh(const Ball& x);
Ball tanh(const Ball& x);
Ball asinh(const Ball& x);
Ball acosh(const Ball& x);
Ball atanh(const Ball& x);

}  // namespace racine
