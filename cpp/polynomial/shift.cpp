// Hot path: Vincent's method is little else than x -> x + 1.
#include <algorithm>
#include <limits>

#include "number/invariant.hpp"
#include "number/lanes.hpp"
#include "number/limbs.hpp"
#include "polynomial/polynomial.hpp"

namespace racine {
namespace {

// Coefficients lie in a flat table as signed 48-bit digits in 64-bit lanes. A pass of Horner's scheme is a
// running sum along the coefficients, so passes are taken together in registers. A tile of 8 passes over
// 8 coefficients multiplies a digit by less than C(16, 8) < 2^14, so carries wait until the tile ends.
constexpr int kDigitBits = 48;
constexpr std::int64_t kDigitMask = (std::int64_t{1} << kDigitBits) - 1;
constexpr int kTile = 8;

class DigitTable {
 public:
  DigitTable(std::size_t rows, std::size_t width) : width_(width), digits_(rows * width) {}
  std::int64_t* row(std::size_t index) { return digits_.data() + index * width_; }

  void write(std::size_t index, const Integer& value) {
    const auto limbs = value.limbs();
    const auto limb = [&](std::size_t k) -> std::int64_t { return k < limbs.size() ? limbs[k] : 0; };
    const std::int64_t sign = value.sign();
    std::int64_t* target = row(index);
    for (std::size_t k = 0; k < limbs.size(); k += 3) {
      *target++ = sign * (limb(k) | (limb(k + 1) & 0xffff) << 32);
      *target++ = sign * (limb(k + 1) >> 16 | limb(k + 2) << 16);
    }
  }

  Integer read(std::size_t index, std::vector<Limb>& limbs) {
    const std::int64_t* digits = row(index);
    std::int64_t carry = 0;
    for (std::size_t k = 0; k < width_; ++k) carry = (carry + digits[k]) >> kDigitBits;
    const std::int64_t sign = carry < 0 ? -1 : 1;
    limbs.resize(width_ / 2 * 3);
    carry = 0;
    for (std::size_t k = 0; k < width_; k += 2) {
      const std::int64_t low = carry + sign * digits[k];
      const std::int64_t high = (low >> kDigitBits) + sign * digits[k + 1];
      carry = high >> kDigitBits;
      limbs[k / 2 * 3] = static_cast<Limb>(low);
      limbs[k / 2 * 3 + 1] = static_cast<Limb>((low >> 32 & 0xffff) | (high & 0xffff) << 16);
      limbs[k / 2 * 3 + 2] = static_cast<Limb>(high >> 16);
    }
    return Integer::fromLimbs({limbs.data(), limbs.size()}, sign < 0);
  }

 private:
  std::size_t width_;
  std::vector<std::int64_t> digits_;
};

/// Runs 8 passes, whose running sums are the rows from `sums`, over the 8 coefficients from `rows`.
void runTile(std::int64_t* sums, std::int64_t* rows, std::size_t stride, std::size_t used) {
  for (std::size_t at = 0; at < used; at += 2) {
    WordPair running[kTile];
    for (int pass = 0; pass < kTile; ++pass) running[pass] = loadLanes<WordPair>(sums + pass * stride + at);
    for (int k = 0; k < kTile; ++k) {
      auto value = loadLanes<WordPair>(rows + k * stride + at);
      for (auto& sum : running) value = sum += value;
      storeLanes(rows + k * stride + at, value);
    }
    for (int pass = 0; pass < kTile; ++pass) storeLanes(sums + pass * stride + at, running[pass]);
  }
}

/// Moves each digit's excess one place up, leaving it in [-2^47, 2^47) plus a small carry. Balanced digits
/// keep the places above a number's length at zero, whatever its sign.
void carryOnce(std::int64_t* rows, std::size_t stride, std::size_t used) {
  using UnsignedPair = std::uint64_t __attribute__((vector_size(16)));
  constexpr std::uint64_t kHalf = std::uint64_t{1} << (kDigitBits - 1);
  // The bias makes the shift an unsigned one, which is the only kind that processors have for these lanes.
  constexpr std::uint64_t kBias = std::uint64_t{1} << 63;
  for (int k = 0; k < kTile; ++k, rows += stride) {
    UnsignedPair below{kBias >> kDigitBits, kBias >> kDigitBits};
    for (std::size_t at = 0; at < used; at += 2) {
      const UnsignedPair biased = loadLanes<UnsignedPair>(rows + at) + (kHalf + kBias);
      const UnsignedPair carries = biased >> kDigitBits;
      const UnsignedPair incoming = __builtin_shufflevector(below, carries, 1, 2);
      storeLanes(rows + at, (biased & kDigitMask) + incoming - (kHalf + (kBias >> kDigitBits)));
      below = carries;
    }
  }
}

std::size_t digitsFor(std::int64_t bits) { return (bits / kDigitBits + 3) & ~std::size_t{1}; }

}  // namespace

Work shiftWork(const Polynomial& f) {
  const Work rows = f.degree() + kTile;
  return rows * static_cast<Work>(digitsFor(f.height() + rows)) * (rows / 8 + 12);
}

Polynomial shiftedByOne(const Polynomial& f) {
  if (f.degree() < kTile) return shifted(f, 1);
  // Row r holds the coefficient of degree size - 1 - r. Pass p ends at the coefficient of degree p, and its
  // running sum is then the answer there.
  const std::size_t size = (f.degree() + kTile) / kTile * kTile;
  const std::size_t width = digitsFor(f.height() + static_cast<std::int64_t>(size) + 2 * kTile);
  charge(shiftWork(f));
  DigitTable table(size + kTile, width);
  std::vector<std::int64_t> bitsUpTo(size);
  for (std::size_t r = 0; r < size; ++r) {
    table.write(r, f[size - 1 - r]);
    bitsUpTo[r] = std::max(r == 0 ? 0 : bitsUpTo[r - 1], f[size - 1 - r].bitLength());
  }

  std::vector<Integer> result(size);
  std::vector<Limb> limbs;
  std::int64_t* sums = table.row(size);
  for (std::size_t done = 0; done < size; done += kTile) {
    std::fill_n(sums, kTile * width, 0);
    const std::size_t last = size - done - kTile;
    for (std::size_t r = 0; r < last; r += kTile) {
      const std::size_t used =
          digitsFor(bitsUpTo[r + kTile - 1] + static_cast<std::int64_t>(r + done) + 2 * kTile);
      runTile(sums, table.row(r), width, used);
      carryOnce(sums, width, used);
      carryOnce(table.row(r), width, used);
    }
    for (std::size_t pass = 0; pass < kTile; ++pass) {
      std::int64_t* sum = table.row(size + pass);
      for (std::size_t r = last; r < last + kTile - pass; ++r) {
        std::int64_t* row = table.row(r);
        for (std::size_t at = 0; at < width; ++at) row[at] = sum[at] += row[at];
      }
      result[done + pass] = table.read(size + pass, limbs);
    }
  }
  return Polynomial(std::move(result));
}

Polynomial shifted(const Polynomial& f, const Integer& a) {
  std::vector<Integer> coefficients = f.coefficients();
  const bool unit = a == 1;
  for (int pass = 0; pass < f.degree() && !a.isZero(); ++pass) {
    for (int k = f.degree(); k > pass; --k) {
      if (unit) {
        coefficients[k - 1] += coefficients[k];
      } else {
        coefficients[k - 1] += coefficients[k] * a;
      }
    }
  }
  return Polynomial(std::move(coefficients));
}

Polynomial withRootsTimes(const Polynomial& f, const Rational& factor) {
  RACINE_ASSERT(!factor.isZero());
  std::vector<Integer> coefficients = f.coefficients();
  Integer above = 1;
  Integer below = 1;
  for (int k = 1; k <= f.degree(); ++k) {
    coefficients[f.degree() - k] *= above *= factor.numerator();
    coefficients[k] *= below *= factor.denominator();
  }
  return Polynomial(std::move(coefficients));
}

Polynomial scaledByPowerOfTwo(const Polynomial& f, std::int64_t power) {
  std::int64_t twos = std::numeric_limits<std::int64_t>::max();
  for (int k = 0; k <= f.degree(); ++k) {
    if (!f[k].isZero()) twos = std::min(twos, f[k].trailingZeros() + power * k);
  }
  std::vector<Integer> coefficients(f.coefficients().size());
  for (int k = 0; k <= f.degree(); ++k) coefficients[k] = f[k] << (power * k - twos);
  return Polynomial(std::move(coefficients));
}

}  // namespace racine
