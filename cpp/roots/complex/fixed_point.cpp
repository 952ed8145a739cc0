// Hot path: all the work in high precision of a search for complex roots.
//
// Division by (x - z)(x - conj z) keeps the arithmetic real (Knuth, TAOCP 2, section 4.6.4):
//   b[k] = a[k] + 2 re(z) b[k+1] - |z|^2 b[k+2],   f(z) = b[0] - conj(z) b[1].
// An error in step k acts as an error in a[k], so it moves f(z) by |z|^k times itself, and each step can drop
// the digits that do not matter. With z = Z 2^q, the tables hold b[k] 2^(-q (n - k)), so Z is all they need.

#include <algorithm>
#include <bit>
#include <vector>

#include "number/budget.hpp"
#include "roots/complex/values.hpp"

namespace racine::plane {
namespace {

/// Digits have either sign and at most half the base, so 64 bits hold a sum of 500 products.
using Digit = std::int32_t;
using FixedDigits = std::vector<Digit>;
constexpr int kDigitBits = 28;
constexpr std::int64_t kHalfBase = 1 << (kDigitBits - 1);
constexpr int kLogarithmBits = 20;

std::int64_t columnOf(std::int64_t bit) { return (bit >= 0 ? bit : bit - (kDigitBits - 1)) / kDigitBits; }

/// Takes the lowest digit off the sum.
Digit takeDigit(std::int64_t& sum) {
  const std::int64_t carry = (sum + kHalfBase) >> kDigitBits;
  const auto digit = Digit(sum - carry * 2 * kHalfBase);
  sum = carry;
  return digit;
}

/// The bits of a magnitude from `bit` upwards, as many as make a digit. `bit` may lie outside it.
std::int64_t bitsAt(std::span<const Limb> limbs, std::int64_t bit) {
  const auto index = std::uint64_t(bit >> 5);
  const std::uint64_t low = index < limbs.size() ? limbs[index] : 0;
  const std::uint64_t high = index + 1 < limbs.size() ? limbs[index + 1] : 0;
  return std::int64_t(((high << 32 | low) >> (bit & 31)) & (2 * kHalfBase - 1));
}

FixedDigits digitsOf(const Integer& a) {
  FixedDigits digits;
  std::int64_t sum = 0;
  for (std::int64_t bit = 0, length = a.bitLength(); bit < length || sum != 0; bit += kDigitBits) {
    sum += a.sign() * bitsAt(a.limbs(), bit);
    digits.push_back(takeDigit(sum));
  }
  return digits;
}

/// An upper bound on log2(a), in units of 2^-kLogarithmBits, by repeated squaring.
std::int64_t logarithmAbove(const Magnitude& a) {
  std::int64_t logarithm = exponentOf(a) - 1;
  double rest = a.scaled(-logarithm).narrowed();
  for (int bit = 0; bit < kLogarithmBits; ++bit) {
    rest *= rest;
    logarithm *= 2;
    if (rest >= 2) {
      rest /= 2;
      ++logarithm;
    }
  }
  return logarithm + 2;
}

/// A number whose lowest digit is in the column `cut`. Zeros lie on both sides, so loops need no bounds.
struct FixedRow {
  FixedDigits table;
  int margin = 0;
  int length = 0;
  std::int64_t cut = 0;

  Digit* digits() { return table.data() + margin; }
  std::int64_t end() const { return cut + length; }
  void reserve(std::int64_t count) {
    if (std::int64_t(table.size()) < count + 2 * margin) table.resize(2 * (count + margin));
  }
};

PlanePoint toPoint(FixedRow& row) {
  const int sign = row.length > 0 && row.digits()[row.length - 1] < 0 ? -1 : 1;
  std::vector<Limb> limbs(row.length + 2);
  std::int64_t sum = 0;
  for (int k = 0; k < row.length; ++k) {
    sum += sign * row.digits()[k];
    const std::int64_t bit = std::int64_t{k} * kDigitBits;
    const std::uint64_t placed = std::uint64_t(sum & (2 * kHalfBase - 1)) << (bit & 31);
    limbs[bit >> 5] |= Limb(placed);
    limbs[(bit >> 5) + 1] |= Limb(placed >> 32);
    sum >>= kDigitBits;
  }
  while (!limbs.empty() && limbs.back() == 0) limbs.pop_back();
  return {Integer::fromLimbs(limbs, sign < 0), 0, row.cut * kDigitBits};
}

/// What one step reads and writes. The pointers stand at the column just below the cut.
struct Columns {
  const Digit* last;
  const Digit* beforeLast;
  Digit* result;
  int count;
};

/// Adds the products to the result, and carries. Sizes known at compile time keep the factors in registers.
template <int kLinear = -1, int kConstant = -1>
void addProducts(const FixedDigits& linear, const FixedDigits& constant, Columns columns) {
  const int linearCount = kLinear < 0 ? int(linear.size()) : kLinear;
  const int constantCount = kConstant < 0 ? int(constant.size()) : kConstant;
  const Digit* __restrict first = linear.data();
  const Digit* __restrict second = constant.data();
  Digit* __restrict result = columns.result;
  std::int64_t carry = 0;
  for (int column = 0; column < columns.count; ++column) {
    std::int64_t sum = result[column];
    for (int j = 0; j < linearCount; ++j) sum += std::int64_t{first[j]} * columns.last[column - j];
    for (int j = 0; j < constantCount; ++j) sum += std::int64_t{second[j]} * columns.beforeLast[column - j];
    carry += sum;
    result[column] = takeDigit(carry);
  }
}

class Recurrence {
 public:
  explicit Recurrence(const PlanePoint& z) {
    const bool isReal = z.imaginary.isZero();
    linear_ = digitsOf(isReal ? z.real : z.real << 1);
    if (!isReal) constant_ = digitsOf(-(z.real * z.real + z.imaginary * z.imaginary));
    if (constant_.size() <= 4 && linear_.size() <= 2) {
      linear_.resize(constant_.size() > 2 || linear_.size() == 2 ? 2 : 1);
      if (!isReal) constant_.resize(2 * linear_.size());
    }
    for (FixedRow& row : rows_) row.margin = 2 * productsPerColumn() + 8;
  }

  int productsPerColumn() const { return int(linear_.size() + constant_.size()); }
  FixedRow& last() { return *last_; }
  FixedRow& beforeLast() { return *beforeLast_; }

  /// Takes in coefficient * 2^position. It errs by less than `productsPerColumn() + 2` units of the cut,
  /// which rises at each step by no more than the length of Z.
  void step(const Integer& coefficient, std::int64_t position, std::int64_t cut) {
    const auto limbs = coefficient.limbs();
    const std::int64_t coefficientEnd =
        limbs.empty() ? cut : columnOf(position + 32 * std::int64_t(limbs.size())) + 1;
    for (FixedRow* row : {last_, beforeLast_}) {
      if (row->length == 0) row->cut = cut;
    }
    const std::int64_t end = std::max({cut, coefficientEnd, last_->end() + std::int64_t(linear_.size()),
                                       beforeLast_->end() + std::int64_t(constant_.size())});
    const std::int64_t count = end + 2 - cut;
    charge(12 + count * (3 + productsPerColumn()) / 2);
    for (FixedRow& row : rows_) row.reserve(count);

    Digit* result = next_->digits() - 1;
    for (int k = 0; k <= next_->length; ++k) result[k] = 0;
    const int sign = coefficient.sign();
    for (std::int64_t column = std::max(cut - 1, columnOf(position)); column < coefficientEnd; ++column) {
      result[column - cut + 1] = Digit(sign * bitsAt(limbs, column * kDigitBits - position));
    }
    accumulate({last_->digits() + (cut - 1 - last_->cut),
                beforeLast_->digits() + (cut - 1 - beforeLast_->cut), result, int(count)});
    result[0] = 0;
    next_->cut = cut;
    next_->length = int(count) - 1;
    while (next_->length > 0 && result[next_->length] == 0) --next_->length;
    std::swap(beforeLast_, last_);
    std::swap(last_, next_);
  }

 private:
  void accumulate(const Columns& columns) const {
    if (linear_.size() == 1 && constant_.size() == 2) return addProducts<1, 2>(linear_, constant_, columns);
    if (linear_.size() == 2 && constant_.size() == 4) return addProducts<2, 4>(linear_, constant_, columns);
    if (linear_.size() == 2 && constant_.empty()) return addProducts<2, 0>(linear_, constant_, columns);
    addProducts(linear_, constant_, columns);
  }

  FixedDigits linear_;
  FixedDigits constant_;
  FixedRow rows_[3];
  FixedRow* next_ = &rows_[0];
  FixedRow* last_ = &rows_[1];
  FixedRow* beforeLast_ = &rows_[2];
};

}  // namespace

Disc evaluateInFixedPoint(const Polynomial& f, const PlanePoint& z, std::int64_t errorExponent) {
  const std::int64_t n = f.degree();
  const PlanePoint whole{z.real, z.imaginary, 0};
  Recurrence recurrence(whole);
  const std::int64_t logarithm = logarithmAbove(above(abs(whole)));
  const auto errorInUnits = std::uint64_t(n + 1) * (recurrence.productsPerColumn() + 2);
  const std::int64_t unitExponent = errorExponent - std::bit_width(errorInUnits) - z.exponent * n;

  bool exact = true;
  for (std::int64_t k = n; k >= 0; --k) {
    const std::int64_t position = -z.exponent * (n - k);
    const std::int64_t cut = columnOf(unitExponent + ((-k * logarithm) >> kLogarithmBits));
    exact = exact && cut * kDigitBits <= std::min<std::int64_t>(position, 0);
    recurrence.step(f.coefficients()[k], position, cut);
  }

  PlanePoint value = toPoint(recurrence.last());
  if (!z.imaginary.isZero()) value = value - conjugate(whole) * toPoint(recurrence.beforeLast());
  value.exponent += z.exponent * n;
  return {value, exact ? Magnitude() : powerOfTwo(errorExponent)};
}

}  // namespace racine::plane
