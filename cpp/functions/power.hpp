#pragma once

#include <cstdint>
#include <vector>

#include "expression/problem.hpp"

namespace racine {

/// A root of a higher index raises degrees past what elimination can do, and is read through its logarithm.
constexpr int kMaxRootIndex = 12;

/// What x^c is for x < 0.
enum class NegativeBase : std::uint32_t {
  kUndefined,  ///< c varies, is irrational, or has an even denominator
  kEven,       ///< |x|^c
  kOdd,        ///< -|x|^c
  kUnsure,     ///< any of the three: c is a constant not known to be rational or irrational
};

NegativeBase negativeBaseUnder(const Rational& exponent);
NegativeBase negativeBaseUnder(const Expression& exponent);

/// Whether a constant is, by its form alone, irrational wherever it is defined: pi/2, 1 + sqrt(5), ln(3).
/// False means only that this is not known.
bool isPlainlyIrrational(const Expression& constant);

/// Where base^exponent is proved to be defined. It may be defined elsewhere too only under a real exponent
/// that is `kUnsure`, and the readings of such a power are parted before any solver runs
/// ("solve/readings.hpp").
std::vector<Condition> domainOfPower(const Expression& base, const Expression& exponent, bool complex);

}  // namespace racine
