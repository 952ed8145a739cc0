// Hot path: Horner's rule in wide doubles.
#include "roots/complex/values.hpp"

#include <algorithm>
#include <bit>

#include "number/budget.hpp"

namespace racine::plane {
namespace {

template <class Number>
[[gnu::noinline]] Number raised(const Number& base, int positiveExponent) {
  if (positiveExponent == 1) return base;
  const Number half = raised(base, positiveExponent / 2);
  return positiveExponent % 2 == 0 ? half * half : half * half * base;
}

template <class Number, class Terms, class Coefficient>
Number horner(const Terms& terms, const Number& x, Coefficient coefficientOf) {
  Number sum;
  int previous = terms.front().power + 1;
  for (const auto& term : terms) {
    const int gap = previous - term.power;
    sum = sum * (gap == 1 ? x : raised(x, gap)) + coefficientOf(term.coefficient);
    previous = term.power;
  }
  return sum;
}

}  // namespace

Values::Values(Polynomial f) : polynomial_(std::make_shared<const Polynomial>(std::move(f))) {
  charge(20 * Work(polynomial().degree() + 1));
  for (int k = std::max(polynomial().degree(), 0); k >= 0; --k) {
    if (k > 0 && polynomial()[k].isZero()) continue;
    if (!terms_.empty()) products_ += 2 * std::bit_width(unsigned(terms_.back().power - k)) - 1;
    terms_.push_back({k, toWide(polynomial()[k])});
  }
}

Magnitude Values::majorant(const Magnitude& modulus) const {
  charge(4 * Work{products_});
  return above(horner(terms_, modulus, [](const Magnitude& a) { return abs(a); }));
}

Disc Values::roughlyOver(const Disc& z) const {
  charge(7 * Work{products_} + 300);
  const WideComplex value = horner(terms_, z.centre.toWide(), toComplex);
  // Each term meets at most 3n + 3 roundings, those of z and of the result included.
  const Magnitude rounding = Magnitude((polynomial().degree() + 2) * 0x1p-48) * majorant(z.greatestModulus());
  return {PlanePoint::near(value), z.radius.isZero() ? rounding : above(rounding + variationOver(z))};
}

/// By the mean value inequality, since the majorant's derivative at t is at most n / t times the majorant.
Magnitude Values::variationOver(const Disc& z) const {
  if (z.radius.isZero()) return {};
  const Magnitude reach = z.greatestModulus();
  return above(majorant(reach) * Magnitude(std::max(polynomial().degree(), 0)) * z.radius / reach);
}

Disc Values::over(const Disc& z) const {
  if (polynomial().degree() < 1 || z.greatestModulus().isZero()) return {{polynomial()[0]}};
  if (z.radius.isZero()) return accuratelyAt(z.centre, 64, exponentOf(majorant(abs(z.centre))));
  const Disc brief = z.coarsened(exponentOf(z.radius) - 3);
  const Magnitude variation = variationOver(brief);
  const Disc value = at(brief.centre, exponentOf(variation) - 2);
  return {value.centre, above(value.radius + variation)};
}

Disc Values::inFloatingPoint(const PlanePoint& z, std::int64_t bits) const {
  Disc sum{{polynomial().leading()}};
  Disc step;
  for (int k = 1, stepPower = 0; k < int(terms_.size()); ++k) {
    const int gap = terms_[k - 1].power - terms_[k].power;
    if (gap != stepPower) step = power({z}, gap, bits);
    stepPower = gap;
    sum = add(multiply(sum, step, bits), {{polynomial()[terms_[k].power]}}, bits);
  }
  return sum;
}

Disc Values::at(const PlanePoint& z, std::int64_t errorExponent) const {
  const int n = polynomial().degree();
  if (n < 1 || z.isZero()) return {{polynomial()[0]}};
  const std::int64_t stepsPerProduct = z.length() < 200 ? 30 : 3;
  if (z.length() <= kMaxFixedPointLength && n < stepsPerProduct * products_) {
    return evaluateInFixedPoint(polynomial(), z, errorExponent);
  }
  const std::int64_t cancelled = std::max<std::int64_t>(exponentOf(majorant(abs(z))) - errorExponent, 0);
  return inFloatingPoint(z, cancelled + std::bit_width(unsigned(n)) + 8);
}

Disc Values::accuratelyAt(const PlanePoint& z, std::int64_t bits, std::int64_t expectedExponent) const {
  for (std::int64_t stride = 64;; stride *= 2) {
    Disc value = at(z, expectedExponent - bits - 2);
    const Magnitude least = value.leastModulus();
    if (value.radius.scaled(bits) <= least) return value;
    expectedExponent = least.isZero() ? exponentOf(value.radius) - stride
                                      : std::min(exponentOf(least), expectedExponent - 2);
  }
}

std::size_t whichVanishes(const std::vector<const Values*>& candidates, const Narrowing& number) {
  std::vector<bool> excluded(candidates.size());
  std::size_t left = candidates.size();
  for (std::int64_t bits = 40; left > 1; bits *= 2) {
    const Disc z = number(bits);
    for (std::size_t k = 0; k < candidates.size() && left > 1; ++k) {
      if (excluded[k]) continue;
      excluded[k] = (bits == 40 ? candidates[k]->roughlyOver(z) : candidates[k]->over(z)).excludesZero();
      if (excluded[k]) --left;
    }
  }
  return std::find(excluded.begin(), excluded.end(), false) - excluded.begin();
}

}  // namespace racine::plane
