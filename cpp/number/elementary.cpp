// The elementary functions on any interval or ball, from kernels that take narrow ones. The formulas are
// chosen not to cancel, so tiny and huge arguments keep their relative accuracy.
#include "number/kernels.hpp"

namespace racine {
namespace {

template <class Number>
using Function = Number (*)(const Number&);

template <class Number>
Number within(const Interval& range);
template <>
Interval within(const Interval& range) {
  return range;
}
template <>
Ball within(const Interval& range) {
  return {range, Ball::kMinBits};
}

constexpr Interval kEntire = Interval::entire();
constexpr Interval kNotNegative(0, kInfinity);
constexpr Interval kUnit(-1, 1);

/// The nearest points of the range.
template <class Number>
Number clamp(const Number& x, const Interval& range) {
  return intersect(x, within<Number>(range)).value_or(Number(range.midpoint()));
}

template <class Number>
std::optional<Number> upperEnd(const Number& x) {
  const std::optional<Number> end = kernel::lowerEnd(-x);
  return end ? std::optional(-*end) : std::nullopt;
}

/// An increasing function whose values fill the range, or whose argument is bounded.
template <class Number>
Number increasing(Function<Number> function, const Number& x, const Interval& range) {
  if (kernel::isNarrow(x)) return clamp(function(x), range);
  const std::optional<Number> lower = kernel::lowerEnd(x);
  const std::optional<Number> upper = upperEnd(x);
  Number result = within<Number>(range);
  if (lower) result = max(result, function(*lower));
  if (upper) result = min(result, function(*upper));
  return clamp(result, range);
}

template <class Number>
Number expMinusOne(const Number& x) {
  return increasing<Number>(kernel::expMinusOne, x, {-1, kInfinity});
}

template <class Number>
Number lnOnePlus(const Number& x) {
  return increasing<Number>(kernel::lnOnePlus, clamp(x, kNotNegative), kNotNegative);
}

template <class Number>
Number logarithm(const Number& x) {
  if (x.isPositive()) return increasing<Number>(kernel::ln, x, kEntire);
  const std::optional<Number> upper = upperEnd(x);
  return upper && upper->isPositive() ? min(Number::entire(), kernel::ln(*upper)) : Number::entire();
}

template <class Number>
Number arctangent(const Number& x) {
  Number result = increasing<Number>(kernel::atan, x, kEntire);
  if (x.isBounded()) return result;
  const Number quarterTurn = 0.5 * kernel::piLike(x);
  return max(min(result, quarterTurn), -quarterTurn);
}

template <class Number>
Number wholePower(const Number& x, std::uint32_t exponent) {
  if (exponent <= 1) return exponent == 1 ? x : Number(1);
  if (exponent % 2 == 0) return square(wholePower(x, exponent / 2));
  if (x.lowerSign() >= 0 || x.upperSign() <= 0) return x * wholePower(x, exponent - 1);
  return hull(wholePower(min(x, Number(0)), exponent), wholePower(max(x, Number(0)), exponent));
}

/// The two ends of an argument less than 7 wide, which are at most six quarter turns apart.
template <class Number>
struct Arc {
  kernel::Angle<Number> from;
  kernel::Angle<Number> to;
  bool isNarrow;

  static std::optional<Arc> of(const Number& x) {
    const bool isNarrow = kernel::isNarrow(x);
    if (!isNarrow && !(x.isBounded() && (*upperEnd(x) - *kernel::lowerEnd(x) - 7).isNegative())) return {};
    const auto from = kernel::reduce(isNarrow ? x : *kernel::lowerEnd(x));
    const auto to = isNarrow ? from : kernel::reduce(*upperEnd(x));
    if (!from || !to) return std::nullopt;
    return Arc{*from, *to, isNarrow};
  }

  /// Whether it may hold a multiple k pi/2 with k = residue, modulo 4. If rounding gave the lower end the
  /// higher count, the difference reads 7, and the answer errs towards yes.
  bool mayHold(int residue) const {
    const int count = (to.quarters - from.quarters) & 7;
    for (int step = 0; step <= count; ++step) {
      const bool outside = (step == 0 && from.rest.isPositive()) || (step == count && to.rest.isNegative());
      if (!outside && (from.quarters + step - residue) % 4 == 0) return true;
    }
    return false;
  }
};

template <class Number>
Number sineAt(const kernel::Angle<Number>& angle, int shift) {
  const int quarters = angle.quarters + shift;
  const Number value = quarters % 2 == 0 ? kernel::sin(angle.rest) : kernel::cos(angle.rest);
  return quarters % 4 < 2 ? value : -value;
}

/// sin(x + shift pi/2): its extremes are at the ends, or at the crests between them.
template <class Number>
Number sine(const Number& x, int shift) {
  const auto arc = Arc<Number>::of(x);
  if (!arc) return within<Number>(kUnit);
  Number result = sineAt(arc->from, shift);
  if (!arc->isNarrow) result = hull(result, sineAt(arc->to, shift));
  if (arc->mayHold(1 - shift)) result = hull(result, Number(1));
  if (arc->mayHold(3 - shift)) result = hull(result, Number(-1));
  return clamp(result, kUnit);
}

template <class Number>
Number tangent(const Number& x) {
  const auto arc = Arc<Number>::of(x);
  if (!arc || arc->mayHold(1) || arc->mayHold(3)) return Number::entire();
  const Number first = sineAt(arc->from, 0) / sineAt(arc->from, 1);
  return arc->isNarrow ? first : hull(first, sineAt(arc->to, 0) / sineAt(arc->to, 1));
}

// The rest take a narrow argument, which is zero or has one sign.

template <class Number>
Number narrowAsin(const Number& x) {
  return 2 * atan(x / (1 + sqrt((1 - x) * (1 + x))));
}

/// acos(-x), which increases.
template <class Number>
Number narrowAcosOfOpposite(const Number& x) {
  if (x.isPositive()) return kernel::piLike(x) - narrowAcosOfOpposite(-x);
  return 2 * atan(sqrt((1 + x) / (1 - x)));
}

template <class Number>
Number narrowSinh(const Number& x) {
  if (x.isNegative()) return -narrowSinh(-x);
  const Number growth = expMinusOne(x);
  return 0.5 * growth * (1 + 1 / (growth + 1));
}

template <class Number>
Number narrowCosh(const Number& x) {
  return 1 + 2 * square(sinh(0.5 * x));
}

template <class Number>
Number narrowTanh(const Number& x) {
  if (x.isNegative()) return -narrowTanh(-x);
  return x.isZero() ? x : 1 / (1 + 2 / expMinusOne(2 * x));
}

template <class Number>
Number narrowAsinh(const Number& x) {
  if (x.isNegative()) return -narrowAsinh(-x);
  if ((x - 2).isPositive()) return ln(x) + ln(1 + sqrt(1 + square(1 / x)));
  return lnOnePlus(x + square(x) / (1 + sqrt(1 + square(x))));
}

template <class Number>
Number narrowAcosh(const Number& x) {
  return 2 * asinh(sqrt(0.5 * (x - 1)));
}

template <class Number>
Number narrowAtanh(const Number& x) {
  if (x.isNegative()) return -narrowAtanh(-x);
  if ((x - 1).isZero()) return within<Number>({std::numeric_limits<double>::max(), kInfinity});  // the limit
  return 0.5 * lnOnePlus(2 * x / (1 - x));
}

}  // namespace

Interval pow(const Interval& x, std::uint32_t exponent) { return wholePower(x, exponent); }
Interval exp(const Interval& x) { return increasing(kernel::exp, x, kNotNegative); }
Interval ln(const Interval& x) { return logarithm(x); }
Interval sin(const Interval& x) { return sine(x, 0); }
Interval cos(const Interval& x) { return sine(x, 1); }
Interval tan(const Interval& x) { return tangent(x); }
Interval asin(const Interval& x) { return increasing(narrowAsin, clamp(x, kUnit), kEntire); }
Interval acos(const Interval& x) { return increasing(narrowAcosOfOpposite, clamp(-x, kUnit), kNotNegative); }
Interval atan(const Interval& x) { return arctangent(x); }
Interval sinh(const Interval& x) { return increasing(narrowSinh, x, kEntire); }
Interval cosh(const Interval& x) { return increasing(narrowCosh, abs(x), {1, kInfinity}); }
Interval tanh(const Interval& x) { return increasing(narrowTanh, x, kUnit); }
Interval asinh(const Interval& x) { return increasing(narrowAsinh, x, kEntire); }
Interval acosh(const Interval& x) { return increasing(narrowAcosh, clamp(x, {1, kInfinity}), kNotNegative); }
Interval atanh(const Interval& x) { return increasing(narrowAtanh, clamp(x, kUnit), kEntire); }

Ball pow(const Ball& x, std::uint32_t exponent) { return wholePower(x, exponent); }
Ball exp(const Ball& x) { return increasing(kernel::exp, x, kNotNegative); }
Ball ln(const Ball& x) { return logarithm(x); }
Ball sin(const Ball& x) { return sine(x, 0); }
Ball cos(const Ball& x) { return sine(x, 1); }
Ball tan(const Ball& x) { return tangent(x); }
Ball asin(const Ball& x) { return increasing(narrowAsin, clamp(x, kUnit), kEntire); }
Ball acos(const Ball& x) { return increasing(narrowAcosOfOpposite, clamp(-x, kUnit), kNotNegative); }
Ball atan(const Ball& x) { return arctangent(x); }
Ball sinh(const Ball& x) { return increasing(narrowSinh, x, kEntire); }
Ball cosh(const Ball& x) { return increasing(narrowCosh, abs(x), {1, kInfinity}); }
Ball tanh(const Ball& x) { return increasing(narrowTanh, x, kUnit); }
Ball asinh(const Ball& x) { return increasing(narrowAsinh, x, kEntire); }
Ball acosh(const Ball& x) { return increasing(narrowAcosh, clamp(x, {1, kInfinity}), kNotNegative); }
Ball atanh(const Ball& x) { return increasing(narrowAtanh, clamp(x, kUnit), kEntire); }

}  // namespace racine
