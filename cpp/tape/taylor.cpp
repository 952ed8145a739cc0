// Taylor coefficients by the usual recurrences (Moore, 1966, ch. 11), which bound them at every point of the
// box at once.
#include <algorithm>

#include "tape/step.hpp"

namespace racine {
namespace {

using enum Opcode;

/// Truncated series, all of one length, whose constant terms come from the evaluation.
template <class Number>
struct Calculus {
  using Series = std::vector<Number>;

  /// The sum of a[j] b[k - j] for j from `first` to `last`.
  static Number convolve(const Series& a, const Series& b, std::size_t k, std::size_t first,
                         std::size_t last) {
    Number sum;
    for (std::size_t j = first; j <= last; ++j) {
      if (!a[j].isZero() && !b[k - j].isZero()) sum = sum + a[j] * b[k - j];
    }
    return sum;
  }

  /// The terms of a square from a[first] on, each product taken once so that the middle one is a square.
  static Number selfConvolve(const Series& a, std::size_t k, std::size_t first) {
    const Number pairs = k == 0 ? Number() : 2 * convolve(a, a, k, first, (k - 1) / 2);
    return k % 2 == 0 ? pairs + square(a[k / 2]) : pairs;
  }

  static Series times(const Series& a, const Series& b) {
    Series result(a.size());
    for (std::size_t k = 0; k < a.size(); ++k)
      result[k] = &a == &b ? selfConvolve(a, k, 0) : convolve(a, b, k, 0, k);
    return result;
  }

  static Series affine(const Number& offset, const Number& factor, Series a) {
    for (Number& coefficient : a) coefficient = factor * coefficient;
    a[0] = offset + a[0];
    return a;
  }

  static Series plus(Series a, const Series& b) {
    for (std::size_t k = 0; k < a.size(); ++k) a[k] = a[k] + b[k];
    return a;
  }

  static Series startingAt(const Number& value, std::size_t size) {
    Series result(size);
    result[0] = value;
    return result;
  }

  static Series over(const Series& a, const Series& b, const Number& value) {
    Series result = startingAt(value, a.size());
    for (std::size_t k = 1; k < a.size(); ++k) result[k] = (a[k] - convolve(b, result, k, 1, k)) / b[0];
    return result;
  }

  static Series root(const Series& a) {
    Series result = startingAt(sqrt(a[0]), a.size());
    for (std::size_t k = 1; k < a.size(); ++k)
      result[k] = (a[k] - selfConvolve(result, k, 1)) / (2 * result[0]);
    return result;
  }

  static Series wholePower(const Series& a, std::uint32_t exponent) {
    if (exponent <= 1) return exponent == 1 ? a : startingAt(1, a.size());
    const Series half = wholePower(a, exponent / 2);
    Series result = times(half, half);
    if (exponent % 2 == 1) result = times(a, result);
    result[0] = pow(a[0], exponent);
    return result;
  }

  /// The series of t a'(t).
  static Series rate(Series a) {
    for (std::size_t k = 0; k < a.size(); ++k) a[k] = double(k) * a[k];
    return a;
  }

  /// The y with y' = a'/divisor.
  static Series integral(const Series& a, const Series& divisor, const Number& value) {
    Series result = over(rate(a), divisor, 0);
    for (std::size_t k = 1; k < a.size(); ++k) result[k] = result[k] / double(k);
    result[0] = value;
    return result;
  }

  /// The y with y' = s a', where s' = sign y a': exp, sin, cos, sinh and cosh.
  static Series wave(const Series& a, const Number& value, const Number& slope, double sign) {
    const Series speed = rate(a);
    Series result = startingAt(value, a.size());
    Series slopes = startingAt(slope, a.size());
    for (std::size_t k = 1; k < a.size(); ++k) {
      result[k] = convolve(speed, slopes, k, 1, k) / double(k);
      slopes[k] = convolve(speed, result, k, 1, k) / (sign * double(k));
    }
    return result;
  }

  /// The y with y' = (1 + sign y^2) a': tan and tanh.
  static Series tangent(const Series& a, const Number& value, const Number& slope, double sign) {
    const Series speed = rate(a);
    Series result = startingAt(value, a.size());
    Series slopes = startingAt(slope, a.size());
    for (std::size_t k = 1; k < a.size(); ++k) {
      result[k] = convolve(speed, slopes, k, 1, k) / double(k);
      slopes[k] = sign * selfConvolve(result, k, 0);
    }
    return result;
  }

  static Series of(const Step& step, const Series& a, const Series& b, const Number& value) {
    const auto slope = [&] { return leftSlope(step, a[0], b[0], value); };
    const auto quadratic = [&](double offset, double factor) { return affine(offset, factor, times(a, a)); };
    // clang-format off
    switch (step.opcode) {
      case kAdd: return plus(a, b);
      case kSubtract: return plus(a, affine(0, -1, b));
      case kMultiply: return times(a, b);
      case kDivide: return over(a, b, value);
      case kPower: return wave(times(b, integral(a, a, ln(abs(a[0])))), value, value, 1);
      case kMin: case kMax: return slope().isZero() ? b : a;
      case kWholePower: return wholePower(a, step.parameter);
      case kSqrt: return root(a);
      case kExp: case kSinh: case kCosh: return wave(a, value, slope(), 1);
      case kSin: case kCos: return wave(a, value, slope(), -1);
      case kTan: return tangent(a, value, slope(), 1);
      case kTanh: return tangent(a, value, slope(), -1);
      case kLn: return integral(a, a, value);
      case kAsin: return integral(a, root(quadratic(1, -1)), value);
      case kAcos: return integral(a, affine(0, -1, root(quadratic(1, -1))), value);
      case kAtan: return integral(a, quadratic(1, 1), value);
      case kAsinh: return integral(a, root(quadratic(1, 1)), value);
      case kAcosh: return integral(a, root(quadratic(-1, 1)), value);
      case kAtanh: return integral(a, quadratic(1, -1), value);
      default: return affine(0, slope(), a);  // negation, abs and sign are linear where they are smooth
    }
    // clang-format on
  }
};

}  // namespace

template <class Number>
std::vector<Number> Evaluator<Number>::taylor(std::size_t order, std::size_t output) {
  using Series = std::vector<Number>;
  const Tape::Program& program = tape_.program();
  const Tape::Program::Path& path = program.paths[output];
  const std::size_t size = order + 1;
  chargeEstimate(double(path.cost) + double(path.steps.size()) * double(100 + 30 * size + 6 * size * size));

  // A series is dropped after its last use, so that a long sum needs little memory.
  std::vector<std::uint32_t> lastUse(steps_.size());
  for (const std::uint32_t index : path.steps) {
    const Step& step = program.steps[index];
    if (hasOperands(step.opcode)) lastUse[step.left] = lastUse[step.right] = index;
  }
  std::vector<Series> series(steps_.size());
  const auto seriesOf = [&](std::uint32_t index) -> Series& {
    if (series[index].empty()) series[index] = Calculus<Number>::startingAt(steps_[index].value, size);
    return series[index];
  };
  for (const std::uint32_t index : path.steps) {
    const Step& step = program.steps[index];
    const Number& value = steps_[index].value;
    if (step.opcode == kSide) {
      if (step.parameter == 0 && order > 0) seriesOf(index)[1] = value * 0 + 1;  // 1, at its precision
      continue;
    }
    series[index] = Calculus<Number>::of(step, seriesOf(step.left), seriesOf(step.right), value);
    series[index][0] = value;
    for (const std::uint32_t operand : {step.left, step.right}) {
      if (lastUse[operand] == index) series[operand] = Series();
    }
  }
  return std::move(seriesOf(program.outputs[output]));
}

template std::vector<Interval> Evaluator<Interval>::taylor(std::size_t, std::size_t);
template std::vector<Ball> Evaluator<Ball>::taylor(std::size_t, std::size_t);

}  // namespace racine
