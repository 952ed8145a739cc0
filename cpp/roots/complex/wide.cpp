#include "roots/complex/wide.hpp"

#include <stdexcept>

namespace racine::plane {

template <class Mantissa>
void Wide<Mantissa>::normalise() {
  if (!std::isfinite(roughSize(mantissa))) throw std::domain_error("a wide double must be finite");
  if (roughSize(mantissa) == 0) {
    level = kLevelOfZero;
    return;
  }
  for (; roughSize(mantissa) < 0x1p-128; --level) mantissa = mantissa * 0x1p256;
  for (; roughSize(mantissa) > 0x1p128; ++level) mantissa = mantissa * 0x1p-256;
}

template void Magnitude::normalise();
template void WideComplex::normalise();

Magnitude powerOfTwo(std::int64_t exponent) { return Magnitude(1).scaled(exponent); }

std::int64_t exponentOf(const Magnitude& a) {
  int exponent = 0;
  std::frexp(a.mantissa, &exponent);
  return exponent + std::int64_t{a.level} * Magnitude::kLevelBits;
}

double logarithm(const Magnitude& positive) {
  return std::log2(positive.mantissa) + double(positive.level) * Magnitude::kLevelBits;
}

WideComplex fromPolar(double binaryLogarithm, double angle) {
  const double whole = std::floor(binaryLogarithm);
  const DoubleComplex direction{std::cos(angle), std::sin(angle)};
  return WideComplex(direction * std::exp2(binaryLogarithm - whole)).scaled(std::int64_t(whole));
}

Magnitude toWide(const Integer& integer, std::int64_t exponent) {
  const auto limbs = integer.limbs();
  const std::size_t dropped = limbs.size() > 3 ? limbs.size() - 3 : 0;
  double leading = 0;
  for (std::size_t k = limbs.size(); k > dropped; --k) leading = leading * 0x1p32 + limbs[k - 1];
  return Magnitude(leading * integer.sign()).scaled(exponent + 32 * std::int64_t(dropped));
}

Dyadic toDyadic(const Magnitude& a) {
  if (a.isZero()) return {};
  return Dyadic::fromDouble(a.mantissa).scaled(std::int64_t{a.level} * Magnitude::kLevelBits);
}

}  // namespace racine::plane
