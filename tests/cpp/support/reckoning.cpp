#include "support/reckoning.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace racine::testing {
namespace {

/// Several times what one operation or one function of the library loses.
constexpr double kRounding = 2e-15;
constexpr double kMinError = 1e-290;
constexpr double kMaxSize = 1e140;
constexpr std::int64_t kMaxExactBits = 400;
/// A value is plainly not zero when it is this many times its error.
constexpr double kMargin = 8;

const Reckoning& worse(const Reckoning& a, const Reckoning& b) { return a.standing > b.standing ? a : b; }

Reckoning exponential(const Reckoning& a) {
  if (!a.isDefined()) return a;
  if (a.sign() == 0) return Reckoning::of(1);
  if (a.error > 1) return Reckoning::unsure();
  const std::complex<double> value = std::exp(a.value);
  return Reckoning::about(value, std::abs(value) * std::expm1(a.error), a.isReal);
}

Reckoning logarithm(const Reckoning& a, bool complex) {
  if (!a.isDefined()) return a;
  if (a.sign() == 0 || (a.sign() == -1 && !complex)) return Reckoning::undefined();
  if (a.exact == Rational(1)) return Reckoning::of(0);
  const bool besideCut = !a.isReal && a.value.real() < 0 && !a.isPlainlyNonReal();
  if (besideCut || !a.isPlainlyNonZero()) return Reckoning::unsure();
  return Reckoning::about(std::log(a.value), 2 * a.error / std::abs(a.value) + kRounding, a.sign() == 1);
}

Reckoning arctangent(const Reckoning& a) {
  if (a.isReal) return Reckoning::about(std::atan(a.value.real()), a.error, true);
  const Reckoning i = Reckoning::about({0, 1}, 0, false);
  const Reckoning one = Reckoning::of(1);
  return i * (logarithm(one - i * a, true) - logarithm(one + i * a, true)) / Reckoning::of(2);
}

Reckoning wholePower(const Reckoning& base, std::int64_t exponent) {
  if (exponent < 0) return wholePower(Reckoning::of(1) / base, -exponent);
  if (exponent == 0) return base.isDefined() ? Reckoning::of(1) : base;
  const Reckoning half = wholePower(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

std::optional<Rational> exactRootOf(const Rational& positive, const Integer& order) {
  if (order > 16) return std::nullopt;
  const auto numerator = exactRoot(positive.numerator(), *order.toInt64());
  const auto denominator = exactRoot(positive.denominator(), *order.toInt64());
  if (!numerator || !denominator) return std::nullopt;
  return Rational(*numerator, *denominator);
}

Reckoning principalPower(const Reckoning& base, const Reckoning& exponent, bool complex) {
  if (base.sign() == 1 && base.exact && exponent.exact && exponent.exact->numerator().bitLength() < 32) {
    if (const auto root = exactRootOf(*base.exact, exponent.exact->denominator()))
      return wholePower(Reckoning::of(*root), *exponent.exact->numerator().toInt64());
  }
  return exponential(exponent * logarithm(base, complex));
}

/// Some of the functions that take real arguments only.
std::optional<Reckoning> ofReal(const std::string& function, const Reckoning& a) {
  const double x = a.value.real();
  if (function == "erf" || function == "erfc")
    return Reckoning::about(function == "erf" ? std::erf(x) : std::erfc(x), 2 * a.error, true);
  const bool isAtJump = std::floor(x - kMargin * a.error) != std::floor(x + kMargin * a.error);
  if (function == "floor" || function == "ceil") {
    if (a.exact) return Reckoning::of(function == "floor" ? a.exact->floor() : a.exact->ceil());
    return isAtJump ? Reckoning::unsure()
                    : Reckoning::of(std::int64_t(function == "floor" ? std::floor(x) : std::ceil(x)));
  }
  if (function != "gamma") return std::nullopt;
  if (a.exact && a.exact->isInteger() && a.exact->sign() <= 0) return Reckoning::undefined();
  if ((isAtJump && x < 0.5) || a.error > 1e-3) return Reckoning::unsure();
  const double value = std::tgamma(x);
  const double spread =
      std::abs(std::tgamma(x + a.error) - value) + std::abs(std::tgamma(x - a.error) - value);
  return Reckoning::about(value, 2 * spread + 1e-13 * std::abs(value), true);
}

}  // namespace

Reckoning Reckoning::of(const Rational& number) {
  Reckoning result = about(number.toDouble(), 0, true);
  if (std::max(number.numerator().bitLength(), number.denominator().bitLength()) <= kMaxExactBits)
    result.exact = number;
  return result;
}

Reckoning Reckoning::about(std::complex<double> value, double error, bool isReal) {
  if (!(std::abs(value) + error < kMaxSize)) return unsure();
  // A real value has +0 as its imaginary part, which puts a negative one on the upper side of the cut.
  return {isReal ? value.real() : value, error + kRounding * std::abs(value) + kMinError, isReal};
}

Reckoning Reckoning::ofDecimal(const std::string& text) {
  const auto [digits, exponent] = digitsAndExponent(text);
  if (std::abs(exponent) < kMaxExactBits) return of(Rational::fromDecimal(digits, exponent));
  return about(std::strtod(text.c_str(), nullptr), 0, true);
}

bool Reckoning::isPlainlyNonZero() const { return isDefined() && std::abs(value) > kMargin * error; }

bool Reckoning::isPlainlyNonReal() const { return isDefined() && std::abs(value.imag()) > kMargin * error; }

std::optional<int> Reckoning::sign() const {
  if (exact) return exact->sign();
  if (!isReal || !isPlainlyNonZero()) return std::nullopt;
  return value.real() < 0 ? -1 : 1;
}

std::pair<Integer, std::int64_t> digitsAndExponent(const std::string& text) {
  const std::size_t mark = text.find('e');
  std::int64_t exponent = mark == std::string::npos ? 0 : std::stoll(text.substr(mark + 1));
  std::string digits = text.substr(0, mark);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  return {Integer::parse(digits), exponent};
}

Reckoning operator+(const Reckoning& a, const Reckoning& b) {
  if (!worse(a, b).isDefined()) return worse(a, b);
  if (a.exact && b.exact) return Reckoning::of(*a.exact + *b.exact);
  return Reckoning::about(a.value + b.value, a.error + b.error, a.isReal && b.isReal);
}

Reckoning operator-(const Reckoning& a, const Reckoning& b) { return a + Reckoning::of(-1) * b; }

Reckoning operator*(const Reckoning& a, const Reckoning& b) {
  if (!worse(a, b).isDefined()) return worse(a, b);
  if (a.sign() == 0 || b.sign() == 0) return Reckoning::of(0);
  if (a.exact && b.exact) return Reckoning::of(*a.exact * *b.exact);
  const double error = std::abs(a.value) * b.error + std::abs(b.value) * a.error + a.error * b.error;
  return Reckoning::about(a.value * b.value, error, a.isReal && b.isReal);
}

Reckoning operator/(const Reckoning& a, const Reckoning& b) {
  if (b.sign() == 0) return Reckoning::undefined();
  if (!b.isPlainlyNonZero()) return worse(worse(a, b), Reckoning::unsure());
  if (b.exact) return a * Reckoning::of(Rational(1) / *b.exact);
  const double size = std::abs(b.value);
  return a * Reckoning::about(1.0 / b.value, 2 * b.error / size / size, b.isReal);
}

Reckoning raised(const Reckoning& base, const Reckoning& exponent, const PowerSetting& setting) {
  if (!worse(base, exponent).isDefined()) return worse(base, exponent);
  const std::optional<Rational> fraction = setting.exponentVaries ? std::nullopt : exponent.exact;
  if (fraction && fraction->isInteger()) {
    if (fraction->numerator().bitLength() > 62) return Reckoning::unsure();
    return wholePower(base, *fraction->numerator().toInt64());
  }
  if (base.sign() == 0) {
    if (!exponent.sign()) return Reckoning::unsure();
    return exponent.sign() == 1 ? Reckoning::of(0) : Reckoning::undefined();
  }
  const bool mayBeOddRoot = !setting.exponentVaries && !setting.exponentIsIrrational &&
                            (!fraction || fraction->denominator().isOdd());
  if (base.sign() != -1 || !mayBeOddRoot || (setting.complex && setting.baseVaries))
    return principalPower(base, exponent, setting.complex);
  // Under `complex` it matters which constants the engine knows to be real, so no opinion is given.
  if (!fraction || setting.complex) return Reckoning::unsure();
  const Reckoning size = principalPower(Reckoning::of(0) - base, exponent, false);
  return fraction->numerator().isOdd() ? Reckoning::of(0) - size : size;
}

Reckoning applied(const std::string& function, const Reckoning& argument, bool complex) {
  if (!argument.isDefined()) return argument;
  const std::complex<double> z = argument.value;
  const double error = argument.error;
  const std::optional<int> sign = argument.sign();
  if (function == "exp") return exponential(argument);
  if (function == "ln") return logarithm(argument, complex);
  if (function == "atan") return sign == 0 ? argument : arctangent(argument);
  if (function == "sin" || function == "cos") {
    if (sign == 0) return Reckoning::of(function == "sin" ? 0 : 1);
    const double slope = std::cosh(std::abs(z.imag()) + error);
    return Reckoning::about(function == "sin" ? std::sin(z) : std::cos(z), slope * error, argument.isReal);
  }
  if (function == "abs")
    return sign ? Reckoning::of(*sign) * argument : Reckoning::about(std::abs(z), error, true);
  if (function == "sign" && sign) return Reckoning::of(*sign);
  if (argument.isReal)
    if (const std::optional<Reckoning> value = ofReal(function, argument)) return *value;
  if (function == "re") return argument.isReal ? argument : Reckoning::about(z.real(), error, true);
  if (function == "im") return argument.isReal ? Reckoning::of(0) : Reckoning::about(z.imag(), error, true);
  return Reckoning::unsure();
}

}  // namespace racine::testing
