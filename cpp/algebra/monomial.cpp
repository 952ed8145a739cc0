#include "algebra/monomial.hpp"

#include "number/budget.hpp"

namespace racine::algebra {
namespace {

// No exponent reaches the top bit of its byte, so words add and subtract with no carry between exponents.
constexpr std::uint64_t kTopBits = 0x8080808080808080;
constexpr std::uint64_t kLowBits = 0x0101010101010101;

/// A byte of ones for each of the low eight bits that is set.
std::uint64_t byteMask(Variables bits) {
  const std::uint64_t spread = ((bits & 0xff) * kLowBits) & 0x8040201008040201;
  return (((spread + ~kTopBits) & kTopBits) >> 7) * 0xff;
}

}  // namespace

void abandon() { detail::giveUp(); }

Exponents Exponents::power(int variable, int exponent) {
  if (variable >= kMaxVariables || exponent > kMaxDegree) abandon();
  Exponents result;
  result.words_[variable / 8] = std::uint64_t(exponent) << (variable % 8 * 8);
  result.degree_ = exponent;
  return result;
}

Variables Exponents::variables() const {
  Variables set = 0;
  for (int k = 0; k < kWords; ++k) {
    const std::uint64_t present = ((words_[k] + ~kTopBits) & kTopBits) >> 7;
    set |= (present * 0x0102040810204080) >> 56 << (8 * k);
  }
  return set;
}

std::uint32_t Exponents::hash() const {
  std::uint64_t mixed = 0;
  for (const std::uint64_t word : words_) mixed = (mixed ^ mixed >> 29 ^ word) * 0x9e3779b97f4a7c15;
  return mixed >> 32;
}

bool Exponents::divides(const Exponents& other) const {
  for (int k = 0; k < kWords; ++k)
    if ((((other.words_[k] | kTopBits) - words_[k]) & kTopBits) != kTopBits) return false;
  return true;
}

Exponents Exponents::restricted(Variables kept) const {
  Exponents result;
  for (int k = 0; k < kWords; ++k) {
    result.words_[k] = words_[k] & byteMask(kept >> (8 * k));
    result.degree_ += int((result.words_[k] * kLowBits) >> 56);
  }
  return result;
}

Exponents Exponents::operator*(const Exponents& other) const {
  Exponents result;
  result.degree_ = degree_ + other.degree_;
  if (result.degree_ > kMaxDegree) abandon();
  for (int k = 0; k < kWords; ++k) result.words_[k] = words_[k] + other.words_[k];
  return result;
}

Exponents Exponents::operator/(const Exponents& divisor) const {
  Exponents result;
  result.degree_ = degree_ - divisor.degree_;
  for (int k = 0; k < kWords; ++k) result.words_[k] = words_[k] - divisor.words_[k];
  return result;
}

Exponents lcm(const Exponents& a, const Exponents& b) {
  Exponents result = a;
  const Variables present = b.variables();
  for (int v = 0; present >> v; ++v)
    if (b[v] > a[v]) result = result * Exponents::power(v, b[v] - a[v]);
  return result;
}

int compare(const Exponents& a, const Exponents& b, Variables block) {
  if (block != 0)
    if (const int order = compare(a.restricted(block), b.restricted(block), 0)) return order;
  if (a.degree_ != b.degree_) return a.degree_ - b.degree_;
  for (int k = Exponents::kWords - 1; k >= 0; --k)
    if (a.words_[k] != b.words_[k]) return a.words_[k] < b.words_[k] ? 1 : -1;
  return 0;
}

}  // namespace racine::algebra
