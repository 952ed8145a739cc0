// On the positive numbers ln gamma is convex, and each derivative of it is monotonic. The rest of the line
// follows by reflection: gamma(x) gamma(1 - x) = pi / sin(pi x) (DLMF 5.5.3).
#include "number/special/gamma.hpp"

#include "number/special/stirling.hpp"
#include "number/special/whole_numbers.hpp"

namespace racine::special {
namespace {

constexpr Interval kPositive(0, kInfinity);
/// ln gamma is least at 1.4616..., where it is -0.12148...
constexpr Interval kPlaceOfLeast(1.46, 1.47);
constexpr Interval kValuesOfLnGamma(-0.1215, kInfinity);

template <class Number>
bool isNarrowAndPositive(const Number& x) {
  return x.isPositive() && kernel::isNarrow(x);
}

/// For x >= 0, at more bits than x has, since exp will magnify its error.
template <class Number>
Number lnGammaOfPositive(const Number& x) {
  const auto atPoint = [](const Number& end) {
    if (end.isPoint() && ((end - 1).isZero() || (end - 2).isZero())) return atBits(Number(0), bitsOf(end));
    return lnGammaByStirling(atBits(end, bitsOf(end) + std::clamp<std::int64_t>(orderOf(end), 0, 64)));
  };
  if (isNarrowAndPositive(x)) return atPoint(x);
  const bool falls = inDoubles(x).upper <= kPlaceOfLeast.lower;
  if (falls || inDoubles(x).lower >= kPlaceOfLeast.upper)
    return fromEnds(atPoint, x, kPositive, kValuesOfLnGamma, !falls);
  Number all = between<Number>(kValuesOfLnGamma.lower, kInfinity);
  if (!x.isPositive() || !x.isBounded()) return all;
  // A convex function lies under the higher of its ends, and over its tangent.
  const Number start = *lowerEnd(x), atStart = atPoint(start);
  const Number tangent = atStart + digammaTermsByStirling(start, 0, 1)[0] * (x - start);
  return bothOf(hull(tangent, atPoint(*upperEnd(x))), all);
}

template <class Number>
std::vector<Number> digammaTermsOfPositive(const Number& x, std::size_t first, std::size_t count) {
  if (isNarrowAndPositive(x)) return digammaTermsByStirling(x, first, count);
  const std::optional<Number> start = x.isPositive() ? lowerEnd(x) : std::nullopt, end = upperEnd(x);
  const auto at = [&](const Number& point) { return digammaTermsByStirling(point, first, count); };
  const std::vector<Number> atStart = start ? at(*start) : std::vector<Number>();
  const std::vector<Number> atEnd = end && end->isPositive() ? at(*end) : std::vector<Number>();
  std::vector<Number> terms;
  for (std::size_t index = 0; index < count; ++index) {
    // With this sign each falls, from infinity; and all but digamma itself stay positive.
    const double sign = (first + index) % 2 == 0 ? -1 : 1;
    Number term = between<Number>(first + index == 0 ? -kInfinity : 0, kInfinity);
    if (!atStart.empty()) term = min(term, sign * atStart[index]);
    if (!atEnd.empty()) term = max(term, sign * atEnd[index]);
    terms.push_back(sign * term);
  }
  return terms;
}

/// The first Taylor coefficients of c = pi cot(pi x), from c' = -pi^2 - c^2.
template <class Number>
std::vector<Number> cotangentTerms(const Number& x, std::size_t count) {
  const Number pi = kernel::piLike(x);
  std::vector<Number> c{pi * cosOfHalfTurns(x) / sinOfHalfTurns(x)};
  for (std::size_t k = 0; k + 1 < count; ++k) {
    charge(kCostOfTerm * Work(k));
    Number sum = k == 0 ? square(pi) : Number(0);
    for (std::size_t j = 0; j <= k; ++j) sum = sum + (2 * j == k ? square(c[j]) : c[j] * c[k - j]);
    c.push_back(-sum / double(k + 1));
  }
  return c;
}

/// A circular function of pi x, after the whole half turns are taken out exactly.
template <class Number>
Number ofHalfTurns(Number (*circular)(const Number&), const Number& x) {
  if (!x.isBounded() || orderOf(x) > bitsOf(x) + 64) return between<Number>(-1, 1);
  const Number whole = floorOf((x.centre() + 0.5).centre()), half = 0.5 * whole;
  const Number value = circular(kernel::piLike(x) * (x - whole));
  if (!half.isPoint()) return plusOrMinus(value);
  return holdsWholeNumber(half) ? value : -value;
}

}  // namespace

template <class Number>
Number sinOfHalfTurns(const Number& x) {
  return ofHalfTurns<Number>(sin, x);
}

template <class Number>
Number cosOfHalfTurns(const Number& x) {
  return ofHalfTurns<Number>(cos, x);
}

template <class Number>
bool mayHoldPole(const Number& x) {
  return !x.isPositive() && (x.holdsZero() || holdsWholeNumber(x));
}

template <class Number>
Number lnGamma(const Number& x) {
  if (x.lowerSign() >= 0) return atBits(lnGammaOfPositive(x), bitsOf(x));
  if (inDoubles(x).upper >= 1) return hull(lnGamma(min(x, Number(0))), lnGamma(max(x, Number(0))));
  return atBits(ln(kernel::piLike(x) / abs(sinOfHalfTurns(x))) - lnGammaOfPositive(1 - x), bitsOf(x));
}

template <class Number>
Number reciprocalGamma(const Number& x) {
  if (x.isPositive() || (x.lowerSign() == 0 && inDoubles(x).upper >= 1))
    return atBits(exp(-lnGammaOfPositive(x)), bitsOf(x));
  if (inDoubles(x).upper >= 1)
    return hull(reciprocalGamma(min(x, Number(0))), reciprocalGamma(max(x, Number(0))));
  return atBits(sinOfHalfTurns(x) / kernel::piLike(x) * exp(lnGammaOfPositive(1 - x)), bitsOf(x));
}

template <class Number>
Number gamma(const Number& x) {
  return x.lowerSign() >= 0 ? atBits(exp(lnGammaOfPositive(x)), bitsOf(x)) : 1 / reciprocalGamma(x);
}

// digamma(x) = digamma(1 - x) - pi cot(pi x)
template <class Number>
std::vector<Number> digammaTerms(const Number& x, std::size_t first, std::size_t count) {
  if (count == 0) return {};
  if (x.lowerSign() >= 0) return digammaTermsOfPositive(x, first, count);
  if (x.upperSign() > 0) return std::vector<Number>(count, Number::entire());
  std::vector<Number> terms = digammaTermsOfPositive(1 - x, first, count);
  const std::vector<Number> cotangent = cotangentTerms(x, first + count);
  for (std::size_t index = 0; index < count; ++index)
    terms[index] = ((first + index) % 2 == 0 ? 1 : -1) * terms[index] - cotangent[first + index];
  return terms;
}

template bool mayHoldPole(const Interval&);
template Interval gamma(const Interval&);
template Interval reciprocalGamma(const Interval&);
template Interval lnGamma(const Interval&);
template std::vector<Interval> digammaTerms(const Interval&, std::size_t, std::size_t);
template Interval sinOfHalfTurns(const Interval&);
template Interval cosOfHalfTurns(const Interval&);
template bool mayHoldPole(const Ball&);
template Ball gamma(const Ball&);
template Ball reciprocalGamma(const Ball&);
template Ball lnGamma(const Ball&);
template std::vector<Ball> digammaTerms(const Ball&, std::size_t, std::size_t);
template Ball sinOfHalfTurns(const Ball&);
template Ball cosOfHalfTurns(const Ball&);

}  // namespace racine::special
