#include "number/ball.hpp"

#include <algorithm>
#include <utility>

#include "number/invariant.hpp"

namespace racine {
namespace {

using End = Ball::End;

End endOf(double x) { return x > -kInfinity && x < kInfinity ? End(Dyadic::fromDouble(x)) : End(); }

/// Orders two lower ends (side -1) or two upper ends (side 1): positive if a reaches further out.
int reach(const End& a, const End& b, int side) {
  if (!a || !b) return int(!a) - int(!b);
  return side * compare(*a, *b);
}

const End& outer(const End& a, const End& b, int side) { return reach(a, b, side) >= 0 ? a : b; }
const End& inner(const End& a, const End& b, int side) { return reach(a, b, side) <= 0 ? a : b; }

End opposite(const End& end) { return end ? End(-*end) : End(); }

}  // namespace

Ball::Ball() : Ball(Dyadic(), kMinBits) {}
Ball::Ball(double point) : Ball(Dyadic::fromDouble(point), kMinBits) {}
Ball::Ball(const Interval& interval, std::int64_t bits)
    : Ball(endOf(interval.lower), endOf(interval.upper), bits) {}
Ball::Ball(const Dyadic& point, std::int64_t bits) : Ball(point, point, bits) {}
Ball::Ball(const Enclosure& enclosure, std::int64_t bits) : Ball(enclosure.lower, enclosure.upper, bits) {}
Ball::Ball(End lower, End upper, std::int64_t bits)
    : lower_(std::move(lower)), upper_(std::move(upper)), bits_(std::max(bits, kMinBits)) {
  RACINE_ASSERT(!lower_ || !upper_ || *lower_ <= *upper_);
}
Ball::Ball(const Ball& other) = default;
Ball::Ball(Ball&& other) noexcept = default;
Ball& Ball::operator=(const Ball& other) = default;
Ball& Ball::operator=(Ball&& other) noexcept = default;
Ball::~Ball() = default;

Ball Ball::entire() { return {End(), End(), kMinBits}; }

Ball Ball::of(const Rational& value, std::int64_t bits) {
  return {Enclosure::around(value, std::max(bits, kMinBits)), bits};
}

int Ball::lowerSign() const { return lower_ ? lower_->sign() : -1; }
int Ball::upperSign() const { return upper_ ? upper_->sign() : 1; }
bool Ball::isPoint() const { return isBounded() && *lower_ == *upper_; }

bool Ball::holds(const Ball& other) const {
  return reach(lower_, other.lower_, -1) >= 0 && reach(upper_, other.upper_, 1) >= 0;
}

bool Ball::holdsStrictly(const Ball& other) const {
  return reach(lower_, other.lower_, -1) > 0 && reach(upper_, other.upper_, 1) > 0;
}

bool Ball::meets(const Ball& other) const {
  const auto isBelow = [](const Ball& a, const Ball& b) {
    return a.upper_ && b.lower_ && *a.upper_ < *b.lower_;
  };
  return !isBelow(*this, other) && !isBelow(other, *this);
}

Dyadic Ball::midpoint() const {
  if (!isBounded()) return isPositive() ? *lower_ : isNegative() ? *upper_ : Dyadic();
  const Dyadic middle = add(*lower_, *upper_, bits_ + 1, Rounding::kNearest).scaled(-1);
  return std::clamp(middle, *lower_, *upper_);
}

Ball Ball::centre() const { return {midpoint(), bits_}; }
Dyadic Ball::width() const {
  RACINE_ASSERT(isBounded());
  return add(*upper_, -*lower_, 30, Rounding::kUp);
}
Dyadic Ball::magnitude() const {
  RACINE_ASSERT(isBounded());
  return std::max(-*lower_, *upper_);
}
Enclosure Ball::enclosure() const {
  RACINE_ASSERT(isBounded());
  return {*lower_, *upper_};
}

Interval Ball::interval() const {
  return {lower_ ? lower_->toDouble(Rounding::kDown) : -kInfinity,
          upper_ ? upper_->toDouble(Rounding::kUp) : kInfinity};
}

std::int64_t Ball::accuracy() const {
  if (isPoint()) return kMaxExponent;
  if (!isBounded() || holdsZero()) return 0;
  return (isPositive() ? lower_ : upper_)->magnitude() - 1 - width().magnitude();
}

Ball Ball::scaled(std::int64_t power) const { return *this * Ball(Dyadic{1, power}, bits_); }
Ball Ball::widened(const Dyadic& radius) const { return *this + Ball(-radius, radius, bits_); }

Ball operator-(const Ball& a) { return {opposite(a.upper()), opposite(a.lower()), a.bits()}; }

Ball hull(const Ball& a, const Ball& b) {
  return {outer(a.lower(), b.lower(), -1), outer(a.upper(), b.upper(), 1), std::max(a.bits(), b.bits())};
}

std::optional<Ball> intersect(const Ball& a, const Ball& b) {
  if (!a.meets(b)) return std::nullopt;
  return Ball(inner(a.lower(), b.lower(), -1), inner(a.upper(), b.upper(), 1), std::max(a.bits(), b.bits()));
}

Ball min(const Ball& a, const Ball& b) {
  return {outer(a.lower(), b.lower(), -1), inner(a.upper(), b.upper(), 1), std::max(a.bits(), b.bits())};
}

Ball max(const Ball& a, const Ball& b) {
  return {inner(a.lower(), b.lower(), -1), outer(a.upper(), b.upper(), 1), std::max(a.bits(), b.bits())};
}

Ball abs(const Ball& x) {
  if (x.lowerSign() >= 0) return x;
  if (x.upperSign() <= 0) return -x;
  return {Dyadic(), x.isBounded() ? End(x.magnitude()) : End(), x.bits()};
}

std::optional<Rational> simpleRational(const Ball& ball) {
  constexpr std::int64_t kMaxMagnitude = 4096;
  if (ball.holdsZero()) return 0;
  if (ball.accuracy() < kChanceMarginBits || std::abs(ball.magnitude().magnitude()) > kMaxMagnitude) {
    return std::nullopt;
  }
  Rational value = simplestBetween(ball.lower()->toRational(), ball.upper()->toRational());
  const std::int64_t length = value.numerator().bitLength() + value.denominator().bitLength();
  if (length + kChanceMarginBits > ball.accuracy()) return std::nullopt;
  return value;
}

}  // namespace racine
