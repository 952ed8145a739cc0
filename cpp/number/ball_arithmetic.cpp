// The operations on balls that round. Each end is computed exactly, then rounded outward once.
#include <algorithm>
#include <utility>

#include "number/ball.hpp"
#include "number/budget.hpp"

namespace racine {
namespace {

using End = Ball::End;
using enum Rounding;

/// Rounds an end outward, and keeps its exponent in range.
End rounded(End end, std::int64_t bits, Rounding rounding) {
  if (!end) return end;
  if (end->isZero()) return Dyadic();
  const bool awayFromZero = (rounding == kUp) == (end->sign() > 0);
  const std::int64_t magnitude = end->magnitude();
  if (magnitude > Ball::kMaxExponent)
    return awayFromZero ? End() : Dyadic{end->sign(), Ball::kMaxExponent - 1};
  if (magnitude < -Ball::kMaxExponent)
    return awayFromZero ? Dyadic{end->sign(), -Ball::kMaxExponent} : Dyadic();
  if (end->mantissa.bitLength() <= bits) return end;
  return end->rounded(bits, rounding);
}

Ball roundedBall(End lower, End upper, std::int64_t bits) {
  charge(600);  // the copying around the arithmetic, which charges itself
  return {rounded(std::move(lower), bits, kDown), rounded(std::move(upper), bits, kUp), bits};
}

End sum(const End& a, const End& b, std::int64_t bits, Rounding rounding) {
  return a && b ? End(add(*a, *b, bits, rounding)) : End();
}

End product(const End& a, const End& b) {
  if ((a && a->isZero()) || (b && b->isZero())) return Dyadic();
  return a && b ? End(*a * *b) : End();
}

/// For b >= 0, where zero stands for its limit from above. Never given two infinities.
End quotient(const End& a, const End& b, std::int64_t bits, Rounding rounding) {
  if (!b || (a && a->isZero())) return Dyadic();
  return a && !b->isZero() ? End(divide(*a, *b, bits, rounding)) : End();
}

/// Whether the ends agree in so many bits that a second long multiplication is worth avoiding.
bool isLongAndNarrow(const Ball& x) {
  constexpr std::int64_t kLongBits = 1024;
  return x.bits() > kLongBits && x.isPositive() && x.accuracy() > kLongBits / 2;
}

/// a'b' = ab + (a' - a) b + a'(b' - b), in which the differences are short.
Ball narrowProduct(const Ball& a, const Ball& b, std::int64_t bits) {
  Dyadic lower = *a.lower() * *b.lower();
  const Dyadic rise = add(a.width() * *b.lower(), *a.upper() * b.width(), 64, kUp);
  Dyadic upper = add(lower, rise, bits, kUp);
  return roundedBall(std::move(lower), std::move(upper), bits);
}

End root(const End& x, std::int64_t bits, Rounding rounding) {
  if (!x) return rounding == kDown ? End(Dyadic()) : End();
  if (x->sign() <= 0) return Dyadic();
  std::int64_t shift = std::max<std::int64_t>(0, 2 * bits - x->mantissa.bitLength());
  shift += (x->exponent - shift) & 1;
  const Integer radicand = x->mantissa << shift;
  Integer whole = floorSqrt(radicand);
  if (rounding == kUp && whole * whole != radicand) whole += 1;
  return Dyadic{std::move(whole), (x->exponent - shift) / 2};
}

}  // namespace

Ball Ball::withBits(std::int64_t bits) const { return roundedBall(lower_, upper_, std::max(bits, kMinBits)); }

Ball operator+(const Ball& a, const Ball& b) {
  const std::int64_t bits = std::max(a.bits(), b.bits());
  return roundedBall(sum(a.lower(), b.lower(), bits, kDown), sum(a.upper(), b.upper(), bits, kUp), bits);
}

Ball operator-(const Ball& a, const Ball& b) { return a + -b; }

Ball operator*(const Ball& a, const Ball& b) {
  const std::int64_t bits = std::max(a.bits(), b.bits());
  if (a.lowerSign() < 0 && a.upperSign() <= 0) return -(-a * b);
  if (b.lowerSign() < 0 && b.upperSign() <= 0) return -(a * -b);
  if (a.lowerSign() < 0) return b.lowerSign() >= 0 ? b * a : hull(min(a, Ball()) * b, max(a, Ball()) * b);
  if (isLongAndNarrow(a) && isLongAndNarrow(b)) return narrowProduct(a, b, bits);
  return roundedBall(product(b.lowerSign() >= 0 ? a.lower() : a.upper(), b.lower()),
                     product(a.upper(), b.upper()), bits);
}

Ball operator/(const Ball& a, const Ball& b) {
  const std::int64_t bits = std::max(a.bits(), b.bits());
  if (a.isZero()) return {Dyadic(), bits};
  if (b.lowerSign() < 0 && b.upperSign() <= 0) return -(a / -b);
  if (b.lowerSign() < 0 || b.upperSign() == 0) return {End(), End(), bits};
  return roundedBall(quotient(a.lower(), a.lowerSign() >= 0 ? b.upper() : b.lower(), bits, kDown),
                     quotient(a.upper(), a.upperSign() >= 0 ? b.lower() : b.upper(), bits, kUp), bits);
}

Ball square(const Ball& x) {
  const Ball size = abs(x);
  return size * size;
}

Ball sqrt(const Ball& x) {
  return roundedBall(root(x.lower(), x.bits(), kDown), root(x.upper(), x.bits(), kUp), x.bits());
}

}  // namespace racine
