// Hot path: decimal digits in and out, by halves, so that the cost follows that of a product.
#include <algorithm>
#include <array>
#include <vector>

#include "number/budget.hpp"
#include "number/integer.hpp"
#include "number/limbs.hpp"

namespace racine {
namespace {

constexpr std::size_t kGroupDigits = 9;
constexpr std::uint64_t kGroup = 1'000'000'000;
constexpr std::size_t kShortDigits = 64 * kGroupDigits;
using ShortLimbs = std::array<Limb, kShortDigits / kGroupDigits>;

/// Where to cut a number of some length at each depth, with 5 to that power: the twos of 10^k are a shift.
struct Cut {
  std::size_t digits;
  Integer powerOfFive;
};

std::vector<Cut> cutsFor(std::size_t length) {
  std::vector<Cut> cuts;
  while (length > kShortDigits) cuts.push_back({length = (length + 1) / 2, 0});
  for (std::size_t k = cuts.size(); k-- > 0;) {
    if (k + 1 == cuts.size()) {
      cuts[k].powerOfFive = pow(Integer(5), cuts[k].digits);
    } else {
      const Integer square = cuts[k + 1].powerOfFive * cuts[k + 1].powerOfFive;
      cuts[k].powerOfFive = cuts[k].digits % 2 == 0 ? square : square / 5;
    }
  }
  return cuts;
}

Integer parseShort(std::string_view digits) {
  charge(static_cast<Work>(digits.size() * (2 + digits.size() / 150)));
  ShortLimbs limbs;
  std::size_t size = 0;
  for (std::size_t at = 0; at < digits.size();) {
    std::uint64_t carry = 0;
    std::uint64_t scale = 1;
    for (; at < digits.size() && scale < kGroup; scale *= 10) carry = carry * 10 + (digits[at++] - '0');
    for (std::size_t k = 0; k < size; ++k) {
      carry += limbs[k] * scale;
      limbs[k] = static_cast<Limb>(carry);
      carry >>= kLimbBits;
    }
    if (carry != 0) limbs[size++] = static_cast<Limb>(carry);
  }
  return Integer::fromLimbs({limbs.data(), size});
}

Integer parseByHalves(std::string_view digits, const Cut* cut) {
  if (digits.size() <= kShortDigits) return parseShort(digits);
  const std::size_t high = digits.size() - cut->digits;
  return (parseByHalves(digits.substr(0, high), cut + 1) * cut->powerOfFive << cut->digits) +
         parseByHalves(digits.substr(high), cut + 1);
}

/// Writes the magnitude at the right of a field of zeros.
void writeShort(const Integer& value, std::span<char> field) {
  charge(static_cast<Work>(field.size() * (2 + field.size() / 50)));
  ShortLimbs limbs;
  std::size_t size = value.limbs().size();
  std::copy_n(value.limbs().begin(), size, limbs.begin());
  for (std::size_t end = field.size(); size > 0; end -= kGroupDigits) {
    std::uint64_t rest = 0;
    for (std::size_t k = size; k-- > 0;) {
      rest = rest << kLimbBits | limbs[k];
      limbs[k] = static_cast<Limb>(rest / kGroup);
      rest -= limbs[k] * kGroup;
    }
    if (limbs[size - 1] == 0) --size;
    auto group = static_cast<std::uint32_t>(rest);
    for (std::size_t at = end; group != 0; group /= 10) field[--at] = static_cast<char>('0' + group % 10);
  }
}

void writeByHalves(const Integer& value, std::span<char> field, const Cut* cut) {
  if (field.size() <= kShortDigits) return writeShort(value, field);
  const Integer upper = value >> cut->digits;
  const Division parts = divide(upper, cut->powerOfFive);
  writeByHalves(parts.quotient, field.first(field.size() - cut->digits), cut + 1);
  writeByHalves(value - ((upper - parts.remainder) << cut->digits), field.last(cut->digits), cut + 1);
}

}  // namespace

Integer Integer::parse(std::string_view digits) {
  if (!digits.empty() && digits.front() == '-') return -parse(digits.substr(1));
  return parseByHalves(digits, cutsFor(digits.size()).data());
}

std::string Integer::toString() const {
  if (isZero()) return "0";
  if (sign() < 0) return '-' + (-*this).toString();
  std::string text(bitLength() * 30103 / 100000 + 1, '0');
  writeByHalves(*this, {text.data(), text.size()}, cutsFor(text.size()).data());
  text.erase(0, text.find_first_not_of('0'));
  return text;
}

}  // namespace racine
