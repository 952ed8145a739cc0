// Derivative n of sinc is the integral of t^n cos(x t + n pi/2) from 0 to 1, and so at most 1 / (n + 1) in
// size.
#include "number/special/sinc.hpp"

#include <utility>

#include "number/special/precision.hpp"

namespace racine::special {
namespace {

/// The sum of (-1)^((n + j)/2) x^j / (j! (n + j + 1)) over the j with n + j even, for |x| <= 1. Each term is
/// at most half the one before.
template <class Number>
Number nearZero(int n, const Number& x) {
  const Number ratio = -square(x);
  Number term = (n % 4 == 0 || n % 4 == 3 ? 1 : -1) * (n % 2 == 0 ? atBits(Number(1), bitsOf(x)) : x);
  const Number first = term;
  Number sum;
  for (double j = n % 2; !term.isZero(); j += 2) {
    charge(kCostOfTerm);
    if (isLostIn(term, first)) return sum + plusOrMinus(2 * term);
    sum = sum + term / (n + j + 1);
    term = term * ratio / ((j + 1) * (j + 2));
  }
  return sum;
}

/// By Leibniz's rule on x sinc x = sin x, which for |x| >= 1 loses no more than a factor n!.
template <class Number>
Number awayFromZero(int n, const Number& given) {
  const Number x = atBits(given, bitsOf(given) + 8 * std::int64_t(n));
  Number wave = sin(x), next = n == 0 ? wave : cos(x), value = wave / x;
  for (int k = 1; k <= n; ++k) {
    charge(kCostOfTerm);
    wave = std::exchange(next, -wave);
    value = (wave - double(k) * value) / x;
  }
  return atBits(value, bitsOf(given));
}

}  // namespace

template <class Number>
Number sinc(int n, const Number& x) {
  std::optional<Number> all;
  for (const Interval& zone : {Interval(-kInfinity, -1), Interval(-1, 1), Interval(1, kInfinity)}) {
    const std::optional<Number> part = intersect(x, between<Number>(zone.lower, zone.upper));
    if (!part) continue;
    const Number values = zone.isBounded() ? nearZero(n, *part) : awayFromZero(n, *part);
    all = all ? hull(*all, values) : values;
  }
  return bothOf(all.value_or(Number::entire()), plusOrMinus(atBits(Number(1), bitsOf(x)) / double(n + 1)));
}

template Interval sinc(int, const Interval&);
template Ball sinc(int, const Ball&);

}  // namespace racine::special
