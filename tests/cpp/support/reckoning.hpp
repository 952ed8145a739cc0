#pragma once

#include <complex>
#include <optional>
#include <string>

#include "number/rational.hpp"

namespace racine::testing {

/// From best to worst: an operation stands no better than its operands.
enum class Standing { kDefined, kUnsure, kUndefined };

/// A value in doubles with a bound on its error, computed by the platform's maths library and so apart from
/// the engine. Wherever the error hides which rule applies, as beside a pole or a cut, it is unsure.
struct Reckoning {
  std::complex<double> value;
  double error = 0;
  bool isReal = true;  ///< known to be
  std::optional<Rational> exact;
  Standing standing = Standing::kDefined;

  static Reckoning of(const Rational& number);
  static Reckoning about(std::complex<double> value, double error, bool isReal);
  static Reckoning ofDecimal(const std::string& text);
  static Reckoning unsure() { return {.standing = Standing::kUnsure}; }
  static Reckoning undefined() { return {.standing = Standing::kUndefined}; }

  bool isDefined() const { return standing == Standing::kDefined; }
  bool isPlainlyNonZero() const;
  bool isPlainlyNonReal() const;
  /// Nothing unless the value is real and its sign is plain.
  std::optional<int> sign() const;
};

/// The digits of "-1.25e3" and the power of ten of the last one: -125 and 1.
std::pair<Integer, std::int64_t> digitsAndExponent(const std::string& text);

Reckoning operator+(const Reckoning& a, const Reckoning& b);
Reckoning operator-(const Reckoning& a, const Reckoning& b);
Reckoning operator*(const Reckoning& a, const Reckoning& b);
Reckoning operator/(const Reckoning& a, const Reckoning& b);

/// What, besides their values, decides the rule for a power: see docs/syntax.md.
struct PowerSetting {
  bool complex = false;
  bool baseVaries = false;
  bool exponentVaries = false;
  bool exponentIsIrrational = false;  ///< known to be
};
Reckoning raised(const Reckoning& base, const Reckoning& exponent, const PowerSetting& setting);

/// exp, ln, sin, cos, atan, abs, sign, re, im, erf, erfc, gamma, floor or ceil. Any other function is unsure.
Reckoning applied(const std::string& function, const Reckoning& argument, bool complex);

}  // namespace racine::testing
