#pragma once

#include <cstdint>
#include <type_traits>
#include <vector>

#include "number/ball.hpp"

// Taylor coefficients by the usual recurrences (Moore, 1966, ch. 11), which bound them at every point of a
// box at once. The series are truncated to one length, and their constant terms come from the evaluation.
namespace racine::taylor {

/// The sum of a[j] b[k - j] for j from `first` to `last`.
template <class Number>
Number convolve(const std::vector<Number>& a, const std::vector<Number>& b, std::size_t k, std::size_t first,
                std::size_t last) {
  Number sum;
  for (std::size_t j = first; j <= last; ++j) {
    if (!a[j].isZero() && !b[k - j].isZero()) sum = sum + a[j] * b[k - j];
  }
  return sum;
}

/// The terms of a square from a[first] on, each product taken once so that the middle one is a square.
template <class Number>
Number selfConvolve(const std::vector<Number>& a, std::size_t k, std::size_t first) {
  const Number pairs = k == 0 ? Number() : 2 * convolve(a, a, k, first, (k - 1) / 2);
  return k % 2 == 0 ? pairs + square(a[k / 2]) : pairs;
}

template <class Number>
std::vector<Number> times(const std::vector<Number>& a, const std::vector<Number>& b) {
  std::vector<Number> result(a.size());
  for (std::size_t k = 0; k < a.size(); ++k)
    result[k] = &a == &b ? selfConvolve(a, k, 0) : convolve(a, b, k, 0, k);
  return result;
}

template <class Number>
std::vector<Number> affine(double offset, const std::type_identity_t<Number>& factor, std::vector<Number> a) {
  for (Number& coefficient : a) coefficient = factor * coefficient;
  a[0] = offset + a[0];
  return a;
}

template <class Number>
std::vector<Number> plus(std::vector<Number> a, const std::vector<Number>& b) {
  for (std::size_t k = 0; k < a.size(); ++k) a[k] = a[k] + b[k];
  return a;
}

template <class Number>
std::vector<Number> startingAt(const Number& value, std::size_t size) {
  std::vector<Number> result(size);
  result[0] = value;
  return result;
}

template <class Number>
std::vector<Number> over(const std::vector<Number>& a, const std::vector<Number>& b, const Number& value) {
  std::vector<Number> result = startingAt(value, a.size());
  for (std::size_t k = 1; k < a.size(); ++k) result[k] = (a[k] - convolve(b, result, k, 1, k)) / b[0];
  return result;
}

template <class Number>
std::vector<Number> root(const std::vector<Number>& a) {
  std::vector<Number> result = startingAt(sqrt(a[0]), a.size());
  for (std::size_t k = 1; k < a.size(); ++k)
    result[k] = (a[k] - selfConvolve(result, k, 1)) / (2 * result[0]);
  return result;
}

template <class Number>
std::vector<Number> wholePower(const std::vector<Number>& a, std::uint32_t exponent) {
  if (exponent <= 1) return exponent == 1 ? a : startingAt(Number(1), a.size());
  const std::vector<Number> half = wholePower(a, exponent / 2);
  std::vector<Number> result = times(half, half);
  if (exponent % 2 == 1) result = times(a, result);
  result[0] = pow(a[0], exponent);
  return result;
}

/// The series of t a'(t).
template <class Number>
std::vector<Number> rate(std::vector<Number> a) {
  for (std::size_t k = 0; k < a.size(); ++k) a[k] = double(k) * a[k];
  return a;
}

/// The y with y' = a'/divisor.
template <class Number>
std::vector<Number> integral(const std::vector<Number>& a, const std::vector<Number>& divisor,
                             const Number& value) {
  std::vector<Number> result = over(rate(a), divisor, Number(0));
  for (std::size_t k = 1; k < a.size(); ++k) result[k] = result[k] / double(k);
  result[0] = value;
  return result;
}

/// The y with y' = s a', where s' = sign y a': exp, sin, cos, sinh and cosh.
template <class Number>
std::vector<Number> wave(const std::vector<Number>& a, const Number& value, const Number& slope,
                         double sign) {
  const std::vector<Number> speed = rate(a);
  std::vector<Number> result = startingAt(value, a.size());
  std::vector<Number> slopes = startingAt(slope, a.size());
  for (std::size_t k = 1; k < a.size(); ++k) {
    result[k] = convolve(speed, slopes, k, 1, k) / double(k);
    slopes[k] = convolve(speed, result, k, 1, k) / (sign * double(k));
  }
  return result;
}

/// The y with y' = (1 + sign y^2) a': tan and tanh.
template <class Number>
std::vector<Number> tangent(const std::vector<Number>& a, const Number& value, const Number& slope,
                            double sign) {
  const std::vector<Number> speed = rate(a);
  std::vector<Number> result = startingAt(value, a.size());
  std::vector<Number> slopes = startingAt(slope, a.size());
  for (std::size_t k = 1; k < a.size(); ++k) {
    result[k] = convolve(speed, slopes, k, 1, k) / double(k);
    slopes[k] = sign * selfConvolve(result, k, 0);
  }
  return result;
}

/// exp a, given its value.
template <class Number>
std::vector<Number> exponential(const std::vector<Number>& a, const Number& value) {
  return wave(a, value, value, 1);
}

/// The y with y' = slopes(y) a'. Term k of the slopes may depend on the terms of y up to k.
template <class Number, class Slopes>
std::vector<Number> flow(const std::vector<Number>& a, const Number& value, const Slopes& slopes) {
  const std::vector<Number> speed = rate(a);
  std::vector<Number> result{value};
  for (std::size_t k = 1; k < a.size(); ++k)
    result.push_back(convolve(speed, slopes(result), k, 1, k) / double(k));
  return result;
}

/// f(a), given as many Taylor coefficients of f at a[0].
template <class Number>
std::vector<Number> composed(const std::vector<Number>& coefficients, std::vector<Number> a) {
  a[0] = Number();
  std::vector<Number> result(a.size());
  for (std::size_t k = a.size(); k-- > 0;) {
    result = times(result, a);
    result[0] = coefficients[k];
  }
  return result;
}

// The series of whole kinds of functions, as a `Kernel` takes them.

template <int kSide>
constexpr auto kWave =
    [](const auto& u, const auto& f, const auto& slope) { return wave(u, f, slope, kSide); };

template <int kSide>
constexpr auto kTangent =
    [](const auto& u, const auto& f, const auto& slope) { return tangent(u, f, slope, kSide); };

/// f' = 1 / (1 + side u^2): atan and atanh.
template <int kSide>
constexpr auto kArcTangent =
    [](const auto& u, const auto& f, const auto&) { return integral(u, affine(1, kSide, times(u, u)), f); };

/// f' = side / sqrt(offset + factor u^2): the other inverse functions.
template <int kSide, int kOffset, int kFactor>
constexpr auto kArcSine = [](const auto& u, const auto& f, const auto&) {
  const auto divisor = root(affine(kOffset, kFactor, times(u, u)));
  return integral(u, kSide < 0 ? affine(0, -1, divisor) : divisor, f);
};

constexpr auto kStraight = [](const auto& u, const auto&, const auto& slope) { return affine(0, slope, u); };

}  // namespace racine::taylor
