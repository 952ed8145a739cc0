#include "polynomial/polynomial.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "data/ranges.hpp"
#include "number/invariant.hpp"
#include "number/limbs.hpp"

namespace racine {
namespace {

std::vector<int> powersPresent(const Polynomial& f) {
  std::vector<int> powers;
  for (int k = 0; k <= f.degree(); ++k) {
    if (!f[k].isZero()) powers.push_back(k);
  }
  return powers;
}

/// The value at 2^bits of `count` coefficients from `first` on.
Integer packed(const Polynomial& f, int first, int count, std::int64_t bits) {
  if (count == 1) return f[first];
  const int half = count / 2;
  return packed(f, first, half, bits) + (packed(f, first + half, count - half, bits) << (half * bits));
}

/// Undoes `packed`, for coefficients below 2^(bits - 2) in magnitude.
void unpack(const Integer& value, std::span<Integer> coefficients, std::int64_t bits) {
  if (coefficients.size() == 1) {
    coefficients[0] = value;
    return;
  }
  const std::size_t half = coefficients.size() / 2;
  const auto shift = static_cast<std::int64_t>(half) * bits;
  const Integer high = ((value >> (shift - 1)) + 1) >> 1;
  unpack(value - (high << shift), coefficients.first(half), bits);
  unpack(high, coefficients.subspan(half), bits);
}

/// The sum of f[first + k] a^k b^(count - 1 - k), by halves, with a^count and b^count.
struct Homogeneous {
  Integer value;
  Integer numeratorPower;
  Integer denominatorPower;
};

Homogeneous homogeneousValue(const Polynomial& f, int first, int count, const Rational& x) {
  if (count == 1) return {f[first], x.numerator(), x.denominator()};
  const Homogeneous low = homogeneousValue(f, first, count / 2, x);
  const Homogeneous high = homogeneousValue(f, first + count / 2, count - count / 2, x);
  return {low.value * high.denominatorPower + high.value * low.numeratorPower,
          first + count > f.degree() ? Integer() : low.numeratorPower * high.numeratorPower,
          low.denominatorPower * high.denominatorPower};
}

}  // namespace

Polynomial::Polynomial(std::vector<Integer> coefficients) : coefficients_(std::move(coefficients)) {
  charge(30 + 10 * static_cast<Work>(coefficients_.size()));
  while (!coefficients_.empty() && coefficients_.back().isZero()) coefficients_.pop_back();
}

Polynomial Polynomial::vanishingAt(const Rational& root) {
  return Polynomial({-root.numerator(), root.denominator()});
}

Polynomial Polynomial::clearedOfFractions(const std::vector<Rational>& coefficients) {
  Integer scale = 1;
  for (const Rational& coefficient : coefficients) scale = lcm(scale, coefficient.denominator());
  return Polynomial(
      listOf(coefficients, [&](const Rational& a) { return a.numerator() * (scale / a.denominator()); }));
}

Polynomial Polynomial::monomial(Integer coefficient, int degree) {
  RACINE_ASSERT(degree >= 0);
  std::vector<Integer> coefficients(degree + 1);
  coefficients.back() = std::move(coefficient);
  return Polynomial(std::move(coefficients));
}

const Integer& Polynomial::operator[](int power) const {
  static const Integer zero;
  return power <= degree() ? coefficients_[power] : zero;
}

std::int64_t Polynomial::height() const {
  std::int64_t bits = 0;
  for (const Integer& coefficient : coefficients_) bits = std::max(bits, coefficient.bitLength());
  return bits;
}

bool Polynomial::operator==(const Polynomial& other) const { return coefficients_ == other.coefficients_; }

Polynomial operator-(const Polynomial& f) {
  std::vector<Integer> coefficients = f.coefficients();
  for (Integer& coefficient : coefficients) coefficient.negate();
  return Polynomial(std::move(coefficients));
}

Polynomial operator+(const Polynomial& f, const Polynomial& g) {
  std::vector<Integer> sum(std::max(f.degree(), g.degree()) + 1);
  for (std::size_t k = 0; k < sum.size(); ++k) sum[k] = f[k] + g[k];
  return Polynomial(std::move(sum));
}

Polynomial operator-(const Polynomial& f, const Polynomial& g) { return f + -g; }

Polynomial operator*(const Polynomial& f, const Polynomial& g) {
  if (f.isZero() || g.isZero()) return {};
  std::vector<Integer> product(f.degree() + g.degree() + 1);
  const std::vector<int> first = powersPresent(f);
  const std::vector<int> second = powersPresent(g);

  // Kronecker's substitution makes it one product of integers, which pays unless the factors are short or
  // sparse.
  const std::int64_t bits =
      f.height() + g.height() + 34 - std::countl_zero(static_cast<std::uint32_t>(first.size()));
  const double byTerms =
      static_cast<double>(first.size()) * static_cast<double>(second.size()) *
      static_cast<double>(30 + multiplicationWork(f.height() / kLimbBits + 1, g.height() / kLimbBits + 1));
  const std::int64_t packedLimbs = bits * static_cast<std::int64_t>(product.size()) / kLimbBits;
  if (packedLimbs < 1'000'000 &&
      150.0 * static_cast<double>(packedLimbs) + 400.0 * static_cast<double>(product.size()) < byTerms) {
    unpack(packed(f, 0, f.degree() + 1, bits) * packed(g, 0, g.degree() + 1, bits),
           {product.data(), product.size()}, bits);
  } else if (first.size() > 2 && 2 * second.size() > g.coefficients().size()) {
    ProductSum sum;
    for (int k = 0; k < static_cast<int>(product.size()); ++k) {
      auto i = std::lower_bound(first.begin(), first.end(), k - g.degree());
      for (; i != first.end() && *i <= k; ++i) sum.add(f[*i], g[k - *i]);
      product[k] = sum.take();
    }
  } else {
    for (const int i : first) {
      for (const int j : second) product[i + j] += f[i] * g[j];
    }
  }
  return Polynomial(std::move(product));
}

Polynomial operator*(const Polynomial& f, const Integer& factor) {
  return Polynomial(listOf(f.coefficients(), [&](const Integer& a) { return a * factor; }));
}

Polynomial pow(const Polynomial& f, std::uint64_t exponent) {
  return exponent == 0 ? Polynomial::monomial(1, 0) : bySquaring(f, exponent);
}

Polynomial derivative(const Polynomial& f) {
  std::vector<Integer> coefficients(std::max(f.degree(), 0));
  for (int k = 1; k <= f.degree(); ++k) coefficients[k - 1] = f[k] * k;
  return Polynomial(std::move(coefficients));
}

Polynomial reversed(const Polynomial& f) {
  return Polynomial(std::vector<Integer>(f.coefficients().rbegin(), f.coefficients().rend()));
}

Polynomial reflected(const Polynomial& f) {
  std::vector<Integer> coefficients = f.coefficients();
  for (std::size_t k = 1; k < coefficients.size(); k += 2) coefficients[k].negate();
  return Polynomial(std::move(coefficients));
}

int strideOf(const Polynomial& f) {
  int stride = 0;
  for (int k = 1; k <= f.degree() && stride != 1; ++k) {
    if (!f[k].isZero()) stride = std::gcd(stride, k);
  }
  return stride;
}

Polynomial coefficientsFrom(const Polynomial& f, int first, int stride) {
  std::vector<Integer> coefficients;
  for (int k = first; k <= f.degree(); k += stride) coefficients.push_back(f[k]);
  return Polynomial(std::move(coefficients));
}

Integer content(const Polynomial& f) {
  if (f.isZero()) return 0;
  Integer common = abs(f.leading());
  for (int k = 0; k < f.degree() && common.bitLength() > 1; ++k) common = gcd(common, f[k]);
  return common * f.leading().sign();
}

Polynomial primitivePart(const Polynomial& f) {
  const Integer common = content(f);
  if (common == 1) return f;
  return Polynomial(listOf(f.coefficients(), [&](const Integer& a) { return a / common; }));
}

int signVariations(const std::vector<Integer>& coefficients) {
  int variations = 0;
  int last = 0;
  for (const Integer& coefficient : coefficients) {
    const int sign = coefficient.sign();
    if (sign * last < 0) ++variations;
    if (sign != 0) last = sign;
  }
  return variations;
}

Integer evaluate(const Polynomial& f, const Integer& x) {
  return f.isZero() ? Integer() : homogeneousValue(f, 0, f.degree() + 1, x).value;
}

Rational evaluate(const Polynomial& f, const Rational& x) {
  if (f.isZero()) return 0;
  return {homogeneousValue(f, 0, f.degree() + 1, x).value, pow(x.denominator(), f.degree())};
}

int signAt(const Polynomial& f, const Rational& x) {
  return f.isZero() ? 0 : homogeneousValue(f, 0, f.degree() + 1, x).value.sign();
}

}  // namespace racine
