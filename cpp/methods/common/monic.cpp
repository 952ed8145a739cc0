#include "data/ranges.hpp"
#include "methods/common/real.hpp"

namespace racine::methods {

std::vector<Real> realCoefficients(const Polynomial& f, std::int64_t bits) {
  return listOf(f.coefficients(), [&](const Integer& a) { return Real(Dyadic{a}, bits); });
}

Monic monicOf(const Polynomial& f, std::int64_t bits) {
  Monic monic = realCoefficients(f, bits);
  for (Real& coefficient : monic) coefficient = coefficient / monic.back();
  return monic;
}

Real valueAt(const std::vector<Real>& f, const Real& x) {
  Real value;
  for (int power = degreeOf(f); power >= 0; --power) value = value * x + f[power];
  return value;
}

std::vector<Real> shiftedBy(std::vector<Real> f, const Real& a) {
  if (a.isZero()) return f;
  for (int done = 0; done < degreeOf(f); ++done) {
    for (int power = degreeOf(f) - 1; power >= done; --power) f[power] = f[power] + a * f[power + 1];
  }
  return f;
}

Monic withRootsTimes(Monic f, const Real& factor) {
  Real scale = 1;
  for (int power = degreeOf(f) - 1; power >= 0; --power) {
    scale = scale * factor;
    f[power] = f[power] * scale;
  }
  return f;
}

Monic withRootsInverted(const Monic& f) {
  const Real inverse = 1 / f.front();
  Monic inverted;
  for (int power = degreeOf(f); power > 0; --power) inverted.push_back(f[power] * inverse);
  inverted.emplace_back(1);
  return inverted;
}

std::vector<Real> divideInPlace(std::vector<Real>& f, const Monic& divisor) {
  const int degree = degreeOf(divisor);
  std::vector<Real> quotient(f.size() - degree);
  for (int power = degreeOf(quotient); power >= 0; --power) {
    quotient[power] = f.back();
    f.pop_back();
    for (int k = 0; k < degree; ++k) f[power + k] = f[power + k] - quotient[power] * divisor[k];
  }
  return quotient;
}

std::vector<Estimate> rootsOf(const Monic& f) {
  if (degreeOf(f) == 1) return {{-f[0]}};
  const Real middle = -f[1] / 2;
  const Real discriminant = middle * middle - f[0];
  const Real radius = nthRoot(discriminant, 2);
  if (discriminant.sign() <= 0) return {{middle, -radius}, {middle, radius}};
  // The root nearer zero comes from the product, since a difference would cancel.
  const Real outer = middle.sign() < 0 ? middle - radius : middle + radius;
  const Real inner = f[0] / outer;
  return {{std::min(inner, outer)}, {std::max(inner, outer)}};
}

Monic withoutNoise(Monic f, std::int64_t digits) {
  for (int power = 1; power < degreeOf(f); ++power) {
    // Roots depend on the coefficients that reach the Newton polygon, which lies above this chord.
    const double chord = f[0].decades() * (degreeOf(f) - power) / degreeOf(f);
    if (f[power].decades() < chord - digits) f[power] = Real(Dyadic{}, f[power].bits());
  }
  return f;
}

Json monicJson(const Monic& f, std::int64_t digits) {
  return jsonArray(withoutNoise(f, kEstimateDigits + 1),
                   [&](const Real& each) { return each.toString(digits); });
}

Json coefficientsJson(const Polynomial& f, bool isRounded) {
  if (!isRounded) return entriesJson(f.coefficients());
  return jsonArray(monicOf(f, Real::kMinBits), [](const Real& each) { return each.toString(); });
}

}  // namespace racine::methods
