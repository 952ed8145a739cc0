#include "number/special/error_function.hpp"

#include "number/special/inversion.hpp"

namespace racine::special {
namespace {

constexpr std::int64_t kGuardBits = 24;
/// Above this, doubles give balls their guess; below, balls do the work of doubles.
constexpr double kLeastInDoubles = 1e-280;
constexpr Interval kLine = Interval::entire();

/// erf x = erf' x times the sum of x (2 x^2)^k / (2k + 1)!! (DLMF 7.6.2). Once a term is at most half the one
/// before, so are all later ones, and together they come to no more than it.
template <class Number>
Number erfBySeries(const Number& x) {
  const Number ratio = 2 * square(x);
  const double halvesFrom = inDoubles(ratio).upper;
  Number term = x, sum = x;
  for (double k = 1; k < halvesFrom || !isLostIn(term, sum); ++k) {
    charge(kCostOfTerm);
    term = term * ratio / (2 * k + 1);
    sum = sum + term;
  }
  return slopeOfErf(x) * (sum + hull(Number(0), term));
}

/// Level k of the fraction shrinks an error by about (s - x) / (s + x), where s^2 = x^2 + 2k.
int depthOfFraction(double x, std::int64_t bits) {
  int depth = 0;
  for (double shrinking = 1; bits > 0;) {
    charge(20);
    const double sum = std::sqrt(x * x + 2 * ++depth) + x;
    int gained = 0;
    shrinking = std::frexp(shrinking * 2 * depth / (sum * sum), &gained);
    bits += gained;
  }
  return depth;
}

/// erfc x = erf' x / (2x + 2/(2x + 4/(2x + ...))) for x > 0 (DLMF 7.9.1). Every tail of it is positive, which
/// is all that is assumed of the last.
template <class Number>
Number erfcByFraction(const Number& x) {
  const Number twice = 2 * x;
  Number tail = between<Number>(0, kInfinity);
  for (int k = depthOfFraction(std::min(inDoubles(x).lower, 1e100), bitsOf(x) + 4) + 1; k > 0; --k) {
    charge(kCostOfTerm);
    tail = (2.0 * k) / (twice + tail);
  }
  return slopeOfErf(x) / (twice + tail);
}

/// The series is quicker for longer, but doubles have no bits to spare for 1 - erf x.
template <class Number>
bool suitsFraction(const Number& x) {
  return inDoubles(x).lower > (kIsBall<Number> ? std::sqrt(double(bitsOf(x)) / 5) : 1.5);
}

template <class Number>
Number erfAt(const Number& x) {
  if (x.isZero()) return x;
  if (x.isNegative()) return -erfAt(-x);
  const Number fine = atBits(x, bitsOf(x) + kGuardBits);
  return atBits(suitsFraction(x) ? 1 - erfcByFraction(fine) : erfBySeries(fine), bitsOf(x));
}

template <class Number>
Number erfcAt(const Number& x) {
  if (x.lowerSign() <= 0) return 1 - erfAt(x);
  if (suitsFraction(x)) return atBits(erfcByFraction(atBits(x, bitsOf(x) + kGuardBits)), bitsOf(x));
  const auto cancelled = std::int64_t(1.5 * square(inDoubles(x)).upper);
  return atBits(1 - erfBySeries(atBits(x, bitsOf(x) + cancelled + kGuardBits)), bitsOf(x));
}

/// A narrow ball needs one long evaluation, and the mean value theorem.
template <class Number>
Number monotonic(Number (*atPoint)(const Number&), const Number& x, const Interval& range, double side) {
  if (x.isPoint() || !kernel::isNarrow(x)) return fromEnds(atPoint, x, kLine, range, side > 0);
  const Number start = *lowerEnd(x);
  const Number rise = side * slopeOfErf(atBits(x, Ball::kMinBits)) * (x - start);
  return bothOf(atPoint(start) + rise, between<Number>(range.lower, range.upper));
}

/// The inverse of erf at y, or of erfc, for 0 < y <= 1/2. The guess for erfc is from DLMF 7.12.1.
template <class Number>
Number inverseOfSmall(const Number& y, bool isComplement) {
  if (y.isZero()) return isComplement ? between<Number>(0, kInfinity) : y;
  Number guess = 0.9 * atBits(y, Ball::kMinBits);
  if (isComplement) {
    const Number depth = -ln(atBits(y, Ball::kMinBits));
    guess = sqrt(depth - 0.5 * ln(3.14 * depth));
  }
  if constexpr (kIsBall<Number>) {
    if (inDoubles(y).lower > kLeastInDoubles)
      guess = inverseOfSmall(Interval(inDoubles(y).lower), isComplement).midpoint();
  }
  const auto residual = [&](const Number& w) { return isComplement ? y - erfcAt(w) : erfAt(w) - y; };
  const std::int64_t spare = std::clamp<std::int64_t>(2 * orderOf(guess), 0, 64);
  if (const auto w = provedZero(residual, slopeOfErf<Number>, guess, kLine, bitsOf(y), spare)) return *w;
  if constexpr (!kIsBall<Number>) {
    if (y.lower <= kLeastInDoubles)
      return throughBalls([&](const Ball& ball) { return inverseOfSmall(ball, isComplement); }, y);
  }
  return between<Number>(0, kInfinity);
}

template <class Number>
Number erfinvAt(const Number& y) {
  if (y.isNegative()) return -erfinvAt(-y);
  return inDoubles(y).lower < 0.5 ? inverseOfSmall(y, false) : inverseOfSmall(1 - y, true);
}

template <class Number>
Number erfcinvAt(const Number& y) {
  if (inDoubles(y).lower > 1.5) return -inverseOfSmall(2 - y, true);
  return inDoubles(y).lower < 0.5 ? inverseOfSmall(y, true) : erfinvAt(1 - y);
}

/// Whether one Newton iteration serves for all of a ball: it is narrow beside its distance to these points.
template <class Number>
bool isNarrowFrom(const Number& y, double first, double last) {
  const auto isClear = [&](double point) { return !(y - point).holdsZero() && kernel::isNarrow(y - point); };
  return kIsBall<Number> && isClear(first) && isClear(last) && isClear((first + last) / 2) &&
         between<Number>(first, last).holds(y);
}

}  // namespace

template <class Number>
Number slopeOfErf(const Number& x) {
  return 2 * exp(-square(x)) / sqrt(kernel::piLike(x));
}

template <class Number>
Number erf(const Number& x) {
  return monotonic(erfAt<Number>, x, {-1, 1}, 1);
}

template <class Number>
Number erfc(const Number& x) {
  return monotonic(erfcAt<Number>, x, {0, 2}, -1);
}

template <class Number>
Number erfinv(const Number& y) {
  return isNarrowFrom(y, -1, 1) ? erfinvAt(y) : fromEnds(erfinvAt<Number>, y, {-1, 1}, kLine);
}

template <class Number>
Number erfcinv(const Number& y) {
  return isNarrowFrom(y, 0, 2) ? erfcinvAt(y) : fromEnds(erfcinvAt<Number>, y, {0, 2}, kLine, false);
}

template Interval slopeOfErf(const Interval&);
template Interval erf(const Interval&);
template Interval erfc(const Interval&);
template Interval erfinv(const Interval&);
template Interval erfcinv(const Interval&);
template Ball slopeOfErf(const Ball&);
template Ball erf(const Ball&);
template Ball erfc(const Ball&);
template Ball erfinv(const Ball&);
template Ball erfcinv(const Ball&);

}  // namespace racine::special
