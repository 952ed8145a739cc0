// Hot path: the only file that sees Boost.

// Limbs of 32 bits everywhere: WebAssembly has no wider product, and work must count alike on every platform.
#undef __SIZEOF_INT128__

#include "number/integer.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cstring>
#include <new>
#include <utility>

#include "number/budget.hpp"
#include "number/limbs.hpp"

namespace racine {

namespace backends = boost::multiprecision::backends;
using Backend = backends::cpp_int_backend<128>;

struct IntegerAccess {
  static_assert(sizeof(Backend) <= sizeof(Integer::storage_) && alignof(Backend) <= alignof(Integer));
  static_assert(sizeof(boost::multiprecision::limb_type) == sizeof(Limb));
  static Backend& of(Integer& a) { return *std::launder(reinterpret_cast<Backend*>(a.storage_)); }
  static const Backend& of(const Integer& a) {
    return *std::launder(reinterpret_cast<const Backend*>(a.storage_));
  }
};

namespace {

/// 16 MB. No budget could afford to use a longer number.
constexpr std::int64_t kMaxLimbs = std::int64_t{1} << 22;

Backend& backend(Integer& a) { return IntegerAccess::of(a); }
const Backend& backend(const Integer& a) { return IntegerAccess::of(a); }

void chargePass(std::size_t limbs) { charge(limbs <= 4 ? 15 : 40 + static_cast<Work>(limbs)); }
void chargePass(const Integer& a, const Integer& b) {
  chargePass(std::max(backend(a).size(), backend(b).size()));
}

Limb* resize(Integer& a, std::int64_t limbs) {
  if (limbs > kMaxLimbs) detail::giveUp();
  backend(a).resize(limbs, limbs);
  return reinterpret_cast<Limb*>(backend(a).limbs());
}

void finish(Integer& a, bool negative) {
  backend(a).normalize();
  backend(a).sign(negative);
}

Integer shiftedLeft(const Integer& a, std::int64_t bits) {
  Integer result;
  const auto source = a.limbs();
  if (source.empty()) return result;
  const std::int64_t whole = bits / kLimbBits;
  const int part = static_cast<int>(bits % kLimbBits);
  const std::int64_t length = whole + static_cast<std::int64_t>(source.size()) + 1;
  charge(25 + length);
  copyShifted(source, part, std::fill_n(resize(result, length), whole, 0));
  finish(result, a.sign() < 0);
  return result;
}

Integer shiftedRight(const Integer& a, std::int64_t bits) {
  if (bits >= a.bitLength()) return a.sign() < 0 ? -1 : 0;
  const auto source = a.limbs().subspan(bits / kLimbBits);
  const int part = static_cast<int>(bits % kLimbBits);
  chargePass(source.size());
  Integer result;
  Limb* target = resize(result, source.size());
  for (std::size_t k = 0; k + 1 < source.size(); ++k) {
    target[k] = static_cast<Limb>((std::uint64_t{source[k + 1]} << kLimbBits | source[k]) >> part);
  }
  target[source.size() - 1] = source.back() >> part;
  if (a.sign() < 0 && a.trailingZeros() < bits) {
    backend(result).normalize();
    backends::eval_increment(backend(result));
  }
  finish(result, a.sign() < 0);
  return result;
}

}  // namespace

Integer::Integer() noexcept { new (storage_) Backend(); }

Integer::Integer(std::uint64_t magnitude, bool negative) noexcept {
  new (storage_) Backend(static_cast<boost::multiprecision::double_limb_type>(magnitude));
  backend(*this).sign(negative);
}

Integer::Integer(const Integer& other) {
  if (backend(other).capacity() == Backend::internal_limb_count) {
    std::memcpy(storage_, other.storage_, sizeof(storage_));
    return;
  }
  if (backend(other).size() > 4) charge(30 + backend(other).size() / 4);
  new (storage_) Backend(backend(other));
}

// A backend holds no pointer into itself, so its bytes can move. Boost would call memcpy for a few limbs.
Integer::Integer(Integer&& other) noexcept {
  std::memcpy(storage_, other.storage_, sizeof(storage_));
  new (other.storage_) Backend();
}

Integer& Integer::operator=(const Integer& other) {
  if (backend(other).size() > 4) charge(10 + backend(other).size() / 4);
  if (this != &other) backend(*this) = backend(other);
  return *this;
}

Integer& Integer::operator=(Integer&& other) noexcept {
  if (this == &other) return *this;
  backend(*this).~Backend();
  new (this) Integer(std::move(other));
  return *this;
}

Integer::~Integer() { backend(*this).~Backend(); }

Integer Integer::fromLimbs(std::span<const Limb> magnitude, bool negative) {
  Integer result;
  if (magnitude.empty()) return result;
  chargePass(magnitude.size());
  std::copy(magnitude.begin(), magnitude.end(), resize(result, magnitude.size()));
  finish(result, negative);
  return result;
}

std::span<const Limb> Integer::limbs() const {
  const auto* first = reinterpret_cast<const Limb*>(backend(*this).limbs());
  const std::size_t size = backend(*this).size();
  return {first, size == 1 && *first == 0 ? 0 : size};
}

int Integer::sign() const { return backend(*this).sign() ? -1 : limbs().empty() ? 0 : 1; }

bool Integer::isOdd() const { return (backend(*this).limbs()[0] & 1) != 0; }

std::int64_t Integer::bitLength() const {
  const Backend& value = backend(*this);
  return static_cast<std::int64_t>(value.size()) * kLimbBits -
         std::countl_zero(value.limbs()[value.size() - 1]);
}

std::int64_t Integer::trailingZeros() const {
  std::int64_t zeros = 0;
  for (const Limb limb : limbs()) {
    if (limb != 0) return zeros + std::countr_zero(limb);
    zeros += kLimbBits;
  }
  return 0;
}

std::optional<std::int64_t> Integer::toInt64() const {
  if (bitLength() > 63) return std::nullopt;
  const Backend& value = backend(*this);
  const std::int64_t magnitude =
      value.limbs()[0] | (value.size() > 1 ? std::int64_t{value.limbs()[1]} << kLimbBits : 0);
  return value.sign() ? -magnitude : magnitude;
}

std::uint32_t Integer::modulo(std::uint32_t m) const {
  const auto magnitude = limbs();
  charge(10 + 6 * static_cast<Work>(magnitude.size()));
  std::uint64_t rest = 0;
  for (std::size_t k = magnitude.size(); k-- > 0;) rest = (rest << kLimbBits | magnitude[k]) % m;
  return sign() < 0 && rest != 0 ? m - rest : rest;
}

void Integer::negate() { backend(*this).negate(); }

Integer& Integer::operator+=(const Integer& other) {
  chargePass(*this, other);
  backends::eval_add(backend(*this), backend(*this), backend(other));
  return *this;
}

Integer& Integer::operator-=(const Integer& other) {
  chargePass(*this, other);
  backends::eval_subtract(backend(*this), backend(*this), backend(other));
  return *this;
}

Integer& Integer::operator*=(const Integer& other) { return *this = *this * other; }
Integer& Integer::operator<<=(std::int64_t bits) { return bits == 0 ? *this : *this = *this << bits; }
Integer& Integer::operator>>=(std::int64_t bits) { return *this <<= -bits; }

Integer operator+(const Integer& a, const Integer& b) {
  chargePass(a, b);
  Integer sum;
  backends::eval_add(backend(sum), backend(a), backend(b));
  return sum;
}

Integer operator-(const Integer& a, const Integer& b) {
  chargePass(a, b);
  Integer difference;
  backends::eval_subtract(backend(difference), backend(a), backend(b));
  return difference;
}

Integer operator*(const Integer& a, const Integer& b) {
  const auto first = a.limbs();
  const auto second = b.limbs();
  Integer product;
  charge(multiplicationWork(first.size(), second.size()));
  if (first.empty() || second.empty()) return product;
  Limb* target = resize(product, first.size() + second.size());
  multiplyLimbs(first, second, target);
  finish(product, a.sign() != b.sign());
  return product;
}

void ProductSum::add(const Integer& a, const Integer& b) {
  constexpr std::size_t kLongFromLimbs = 12;
  auto rows = a.limbs();
  auto other = b.limbs();
  if (rows.size() > other.size()) std::swap(rows, other);
  if (rows.size() >= kLongFromLimbs) {
    ofLongFactors_ += a * b;
    return;
  }
  charge(10 + static_cast<Work>(rows.size()) * static_cast<Work>(other.size()));
  if (columns_.size() < rows.size() + other.size()) columns_.resize(rows.size() + other.size());
  const std::int64_t sign = backend(a).sign() == backend(b).sign() ? 1 : -1;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const std::uint64_t factor = rows[row];
    std::int64_t* column = columns_.data() + row;
    std::uint64_t carry = 0;
    for (const Limb limb : other) {
      carry += factor * limb;
      *column++ += sign * static_cast<Limb>(carry);
      carry >>= kLimbBits;
    }
    *column += sign * static_cast<Limb>(carry);
  }
}

Integer ProductSum::take() {
  std::int64_t carry = 0;
  for (const std::int64_t column : columns_) carry = (carry + column) >> kLimbBits;
  const std::int64_t sign = carry < 0 ? -1 : 1;
  limbs_.resize(columns_.size() + 1);
  carry = 0;
  for (std::size_t k = 0; k < limbs_.size(); ++k, carry >>= kLimbBits) {
    if (k < columns_.size()) carry += sign * columns_[k];
    limbs_[k] = static_cast<Limb>(carry);
  }
  columns_.clear();
  Integer sum = Integer::fromLimbs({limbs_.data(), limbs_.size()}, sign < 0);
  if (!ofLongFactors_.isZero()) sum += std::exchange(ofLongFactors_, 0);
  return sum;
}

Integer operator<<(const Integer& a, std::int64_t bits) {
  return bits >= 0 ? shiftedLeft(a, bits) : shiftedRight(a, -bits);
}
Integer operator>>(const Integer& a, std::int64_t bits) { return a << -bits; }

int compare(const Integer& a, const Integer& b) {
  const int order = backend(a).compare(backend(b));
  return (order > 0) - (order < 0);
}

int compareMagnitudes(const Integer& a, const Integer& b) {
  const int order = backend(a).compare_unsigned(backend(b));
  return (order > 0) - (order < 0);
}

}  // namespace racine
