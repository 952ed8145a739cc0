// Hot path: long products by a Fourier transform in doubles, exact by Percival's error bound.
#include <cstdint>
#include <vector>

#include "number/complex.hpp"
#include "number/lanes.hpp"
#include "number/limbs.hpp"

namespace racine {
namespace {

// The 2N digits of a number are folded into N complex points, d[k] + i d[k + N], and weighted by
// exp(i pi k / 2N), which turns the product modulo x^N - i into a cyclic convolution.

struct Plan {
  int levels;  ///< N = 2^levels
  int digitBits;
};

/// Percival (2003, theorem 5.1) bounds the error of a convolution of x and y by |x| |y| times
/// (1 + u)^3n (1 + sqrt(5) u)^(3n + 1) (1 + beta)^3n - 1, where u = 2^-53 and n = levels. The weights count
/// as one more level and beta = 4u, so the factor is below 22 (n + 2) u. Digits are balanced, and the
/// operands have at most 2N together, so |x| |y| <= N 4^(bits - 1). An error below 1/2 rounds away.
Plan planFor(std::size_t productLimbs) {
  for (int levels = 3;; ++levels) {
    int bits = 20;
    while ((std::uint64_t{22} * (levels + 2) << (levels + 2 * bits - 2)) >= std::uint64_t{1} << 52) --bits;
    if (std::uint64_t{productLimbs} * kLimbBits / bits + 4 <= std::uint64_t{2} << levels)
      return {levels, bits};
  }
}

using ComplexLanes = Complex<DoublePair>;

ComplexLanes timesConjugate(ComplexLanes a, ComplexLanes b) {
  return {a.real * b.real + a.imaginary * b.imaginary, a.imaginary * b.real - a.real * b.imaginary};
}
ComplexLanes timesI(ComplexLanes a) { return {-a.imaginary, a.real}; }

/// Complex points with their parts in separate arrays, taken two at a time.
template <class Double>
struct Points {
  Double* real;
  Double* imaginary;

  ComplexLanes operator[](std::size_t k) const {
    return {loadLanes<DoublePair>(real + k), loadLanes<DoublePair>(imaginary + k)};
  }
  void set(std::size_t k, ComplexLanes pair) const {
    storeLanes(real + k, pair.real);
    storeLanes(imaginary + k, pair.imaginary);
  }
  Points from(std::size_t k) const { return {real + k, imaginary + k}; }
};

Points<const double> rootsAt(int level) {
  const UnitRoots& roots = unitRoots(level);
  return {roots.cosines.data(), roots.sines.data()};
}

/// The last level, whose butterflies join the two lanes of a pair. It is its own inverse, but for a factor 2.
ComplexLanes acrossLanes(ComplexLanes a) {
  return {DoublePair{a.real[0] + a.real[1], a.real[0] - a.real[1]},
          DoublePair{a.imaginary[0] + a.imaginary[1], a.imaginary[0] - a.imaginary[1]}};
}

/// Decimation in frequency, two radix-2 levels in a pass, all but the last level.
void forward(Points<double> all, int levels) {
  const std::size_t size = std::size_t{1} << levels;
  int level = levels - 1;
  for (; level >= 2; level -= 2) {
    const std::size_t quarter = std::size_t{1} << (level - 1);
    const auto outer = rootsAt(level);
    const auto inner = rootsAt(level - 1);
    for (std::size_t block = 0; block < size; block += 4 * quarter) {
      for (std::size_t k = 0; k < quarter; k += 2) {
        const auto x = all.from(block + k);
        const ComplexLanes a = x[0] + x[2 * quarter];
        const ComplexLanes b = x[quarter] + x[3 * quarter];
        const ComplexLanes c = (x[0] - x[2 * quarter]) * outer[k];
        const ComplexLanes d = timesI((x[quarter] - x[3 * quarter]) * outer[k]);
        const ComplexLanes root = inner[k];
        x.set(0, a + b);
        x.set(quarter, (a - b) * root);
        x.set(2 * quarter, c + d);
        x.set(3 * quarter, (c - d) * root);
      }
    }
  }
  if (level == 0) return;
  const ComplexLanes root = rootsAt(1)[0];
  for (std::size_t k = 0; k < size; k += 4) {
    const ComplexLanes difference = all[k] - all[k + 2];
    all.set(k, all[k] + all[k + 2]);
    all.set(k + 2, difference * root);
  }
}

/// Undoes `forward`, but for a factor 2 at each level.
void backward(Points<double> all, int levels) {
  const std::size_t size = std::size_t{1} << levels;
  if (levels % 2 == 0) {
    const ComplexLanes root = rootsAt(1)[0];
    for (std::size_t k = 0; k < size; k += 4) {
      const ComplexLanes turned = timesConjugate(all[k + 2], root);
      all.set(k + 2, all[k] - turned);
      all.set(k, all[k] + turned);
    }
  }
  for (int level = 3 - levels % 2; level < levels; level += 2) {
    const std::size_t quarter = std::size_t{1} << (level - 1);
    const auto outer = rootsAt(level);
    const auto inner = rootsAt(level - 1);
    for (std::size_t block = 0; block < size; block += 4 * quarter) {
      for (std::size_t k = 0; k < quarter; k += 2) {
        const auto x = all.from(block + k);
        const ComplexLanes second = timesConjugate(x[quarter], inner[k]);
        const ComplexLanes fourth = timesConjugate(x[3 * quarter], inner[k]);
        const ComplexLanes a = x[0] + second;
        const ComplexLanes b = x[0] - second;
        const ComplexLanes c = timesConjugate(x[2 * quarter] + fourth, outer[k]);
        const ComplexLanes d = timesI(timesConjugate(x[2 * quarter] - fourth, outer[k]));
        x.set(0, a + c);
        x.set(quarter, b - d);
        x.set(2 * quarter, a - c);
        x.set(3 * quarter, b + d);
      }
    }
  }
}

/// The transform of the number's digits, each in [-2^(bits-1), 2^(bits-1)].
std::vector<double> spectrum(std::span<const Limb> number, Plan plan) {
  const std::size_t size = std::size_t{1} << plan.levels;
  std::vector<double> digits(2 * size);
  const int bits = plan.digitBits;
  const std::int64_t half = std::int64_t{1} << (bits - 1);
  std::int64_t pending = 0;
  int pendingBits = 0;
  double* next = digits.data();
  const auto takeDigit = [&] {
    const std::int64_t digit = ((pending + half) & (2 * half - 1)) - half;
    *next++ = static_cast<std::int32_t>(digit);
    pending = (pending - digit) >> bits;
  };
  for (const Limb limb : number) {
    pending += std::int64_t{limb} << pendingBits;
    for (pendingBits += kLimbBits; pendingBits >= bits; pendingBits -= bits) takeDigit();
  }
  while (pending != 0) takeDigit();

  const Points<double> points{digits.data(), digits.data() + size};
  const auto weights = rootsAt(plan.levels + 1);
  for (std::size_t k = 0; k < size; k += 2) points.set(k, points[k] * weights[k]);
  forward(points, plan.levels);
  return digits;
}

void carryIntoLimbs(const std::vector<double>& digits, int bits, std::span<Limb> product) {
  // Adding this rounds a double below 2^51 to a whole number, which then stands in its low bits.
  constexpr double kRounder = 0x1.8p52;
  const auto rounderBits = loadLanes<std::int64_t>(&kRounder);
  std::int64_t carry = 0;
  std::uint64_t pending = 0;
  int pendingBits = 0;
  const double* next = digits.data();
  for (Limb& limb : product) {
    for (; pendingBits < kLimbBits; pendingBits += bits) {
      const double shifted = *next++ + kRounder;
      carry += loadLanes<std::int64_t>(&shifted) - rounderBits;
      pending |= (static_cast<std::uint64_t>(carry) & ((1U << bits) - 1)) << pendingBits;
      carry >>= bits;
    }
    limb = static_cast<Limb>(pending);
    pending >>= kLimbBits;
    pendingBits -= kLimbBits;
  }
}

}  // namespace

void multiplyByTransform(std::span<const Limb> a, std::span<const Limb> b, Limb* product) {
  const Plan plan = planFor(a.size() + b.size());
  const std::size_t size = std::size_t{1} << plan.levels;
  const bool squaring = a.data() == b.data() && a.size() == b.size();
  std::vector<double> first = spectrum(a, plan);
  const std::vector<double> second = squaring ? std::vector<double>() : spectrum(b, plan);
  const double* other = squaring ? first.data() : second.data();

  const Points<double> points{first.data(), first.data() + size};
  const Points<const double> factors{other, other + size};
  for (std::size_t k = 0; k < size; k += 2)
    points.set(k, acrossLanes(acrossLanes(points[k]) * acrossLanes(factors[k])));
  backward(points, plan.levels);

  const auto weights = rootsAt(plan.levels + 1);
  const double scale = 1.0 / static_cast<double>(size);
  for (std::size_t k = 0; k < size; k += 2) {
    const ComplexLanes value = timesConjugate(points[k], weights[k]);
    points.set(k, {value.real * scale, value.imaginary * scale});
  }
  carryIntoLimbs(first, plan.digitBits, {product, a.size() + b.size()});
}

}  // namespace racine
