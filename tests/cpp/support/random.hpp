#pragma once

#include <catch2/catch.hpp>
#include <cstdint>
#include <vector>

#include "number/rational.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::testing {

/// SplitMix64: the same sequence on every platform, which the standard distributions do not promise.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t word = state_ += 0x9e3779b97f4a7c15;
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
    word = (word ^ word >> 27) * 0x94d049bb133111eb;
    return word ^ word >> 31;
  }

  /// Ends included.
  int between(int lower, int upper) { return lower + static_cast<int>(next() % (upper - lower + 1)); }

  /// Of either sign and at most `bits` bits, with runs of zeros and ones, which is where carries go wrong.
  Integer integer(int bits) {
    std::vector<Limb> limbs(bits / 32 + 1);
    const bool runs = next() % 2 == 0;
    for (Limb& limb : limbs) limb = static_cast<Limb>(runs && next() % 4 != 0 ? 0 - next() % 2 : next());
    const Integer magnitude = Integer::fromLimbs({limbs.data(), limbs.size()}) >> (32 - bits % 32);
    return next() % 2 == 0 ? magnitude : -magnitude;
  }

  Integer nonZero(int bits) {
    const Integer value = integer(bits);
    return value.isZero() ? 1 : value;
  }

  Polynomial polynomial(int degree, int bits) {
    std::vector<Integer> coefficients(degree + 1);
    for (Integer& coefficient : coefficients) coefficient = integer(bits);
    coefficients.back() = nonZero(bits);
    return Polynomial(coefficients);
  }

 private:
  std::uint64_t state_;
};

}  // namespace racine::testing

template <>
struct Catch::StringMaker<racine::Integer> {
  static std::string convert(const racine::Integer& value) { return value.toString(); }
};

template <>
struct Catch::StringMaker<racine::Rational> {
  static std::string convert(const racine::Rational& value) { return value.toString(); }
};
