#include "functions/special/real_entry.hpp"
#include "number/special/error_function.hpp"
#include "number/special/precision.hpp"

namespace racine {
namespace {

/// Each of the three is the integral of a bell: `height` times erf'(x / sqrt(spread)).
struct Bell {
  double height;
  double spread;

  template <class Number>
  Number rootOfSpread(const Number& like) const {
    return sqrt(special::atBits(Number(spread), special::bitsOf(like)));
  }
  template <class Number>
  Number at(const Number& x) const {
    return height * special::slopeOfErf(x / rootOfSpread(x)) / rootOfSpread(x);
  }
  /// The series of the bell at u, or of its reciprocal, given the value of that.
  template <class Number>
  std::vector<Number> series(const std::vector<Number>& u, const Number& value, bool isReciprocal) const {
    return taylor::exponential(taylor::affine(0, (isReciprocal ? 1 : -1) / spread, taylor::times(u, u)),
                               value);
  }
};
constexpr Bell kOfErf{1, 1}, kOfErfc{-1, 1}, kOfNormal{0.5, 2};

template <const Bell& kBell, class Value>
constexpr Kernels integralOf(Value value) {
  return {value, [](const auto& x, const auto&) { return kBell.at(x); },
          [](const auto& u, const auto& f, const auto& slope) {
            const auto slopes = kBell.series(u, slope, false);
            return taylor::flow(
                u, f, [&](const auto&) -> const auto& { return slopes; });
          }};
}

template <const Bell& kBell, class Value>
constexpr Kernels inverseOf(Value value) {
  return {value, [](const auto&, const auto& f) { return 1 / kBell.at(f); },
          [](const auto& u, const auto& f, const auto& slope) {
            return taylor::flow(u, f, [&](const auto& y) { return kBell.series(y, slope, true); });
          }};
}

template <class Number>
Number normcdf(const Number& x) {
  return 0.5 * special::erfc(-x / kOfNormal.rootOfSpread(x));
}

template <class Number>
Number norminv(const Number& p) {
  return -kOfNormal.rootOfSpread(p) * special::erfcinv(2 * p);
}

constexpr Kernels kErfKernels = integralOf<kOfErf>([](const auto& x) { return special::erf(x.value); });
constexpr Kernels kErfcKernels = integralOf<kOfErfc>([](const auto& x) { return special::erfc(x.value); });
constexpr Kernels kNormcdfKernels = integralOf<kOfNormal>([](const auto& x) { return normcdf(x.value); });
constexpr Kernels kErfinvKernels = inverseOf<kOfErf>([](const auto& x) { return special::erfinv(x.value); });
constexpr Kernels kErfcinvKernels =
    inverseOf<kOfErfc>([](const auto& x) { return special::erfcinv(x.value); });
constexpr Kernels kNorminvKernels = inverseOf<kOfNormal>([](const auto& x) { return norminv(x.value); });

Expression bellOfErf(const Expression& u) { return number(2) * call(kExp, -squared(u)) / rootOfPi(); }
Expression bellOfNormal(const Expression& u) {
  return call(kExp, -(squared(u) / number(2))) / call(kSqrt, number(2) * pi());
}

/// For u > 0, the remainder is less than the next term, and of its sign (DLMF 7.12.1).
Expression tailOfErfc(const Expression& u) {
  return call(kExp, -squared(u)) / (rootOfPi() * u) *
         (number(1) - number({1, 2}) * raisedTo(u, -2) + number({3, 4}) * someShare() * raisedTo(u, -4));
}

std::optional<LocalFormula> farErf(const Expression& f, const Destination& to) {
  if (to.point) return std::nullopt;
  const Expression size = number(to.side) * f[0];
  if (f.is(kErf)) return {{number(to.side) * (number(1) - tailOfErfc(size))}};
  if (f.is(kErfc)) return {{to.side > 0 ? tailOfErfc(size) : number(2) - tailOfErfc(size)}};
  const Expression tail = tailOfErfc(size / call(kSqrt, number(2))) / number(2);
  return {{to.side < 0 ? tail : number(1) - tail}};
}

std::optional<Expression> normcdfAt(const Rational& u) {
  return u.isZero() ? std::optional(number({1, 2})) : std::nullopt;
}
std::optional<Expression> norminvAt(const Rational& p) {
  return p == Rational(1, 2) ? std::optional(number(0)) : std::nullopt;
}

constexpr RealRange kValuesOfErf(-1, 1, false), kValuesOfErfc(0, 2, false), kProbabilities(0, 1, false);

}  // namespace

constinit const Function kErf = ofReals(
    {.text = "erf", .latex = "\\operatorname{erf}", .weak = "erf"},
    {kAllReals, kNoBreaks, kZeroOnlyAtOrigin, kErfKernels, special::erfinv<Interval>, kCostOfTwoSeries,
     kNotKnown, farErf},
    [](const Expression& u, const Expression&) { return bellOfErf(u); },
    Inverse{callOf<kErfinv>, kValuesOfErf}, ExactValues{onlyAt<0, 0>, false});

constinit const Function kErfc = ofReals(
    {.text = "erfc", .latex = "\\operatorname{erfc}", .weak = "erfc"},
    {kAllReals, kNoBreaks, kNoZeros, kErfcKernels, special::erfcinv<Interval>, kCostOfTwoSeries, kNotKnown,
     farErf},
    [](const Expression& u, const Expression&) { return -bellOfErf(u); },
    Inverse{callOf<kErfcinv>, kValuesOfErfc}, ExactValues{onlyAt<0, 1>, false});

constinit const Function kNormcdf = ofReals(
    {.text = "normcdf", .latex = "\\operatorname{normcdf}", .weak = "normcdf pnorm ndtr ncdf normsdist"},
    {kAllReals, kNoBreaks, kNoZeros, kNormcdfKernels, norminv<Interval>, kCostOfTwoSeries, kNotKnown, farErf},
    [](const Expression& u, const Expression&) { return bellOfNormal(u); },
    Inverse{callOf<kNorminv>, kProbabilities}, ExactValues{normcdfAt, false});

constinit const Function kErfinv = ofReals(
    {.text = "erfinv", .latex = "\\operatorname{erfinv}", .weak = "erfinv inverseerf inverf"},
    {kValuesOfErf, kNoBreaks, kZeroOnlyAtOrigin, kErfinvKernels, special::erf<Interval>, kCostOfTwoSeries},
    [](const Expression&, const Expression& f) { return rootOfPi() * call(kExp, squared(f)) / number(2); },
    Inverse{callOf<kErf>, kAllReals}, ExactValues{onlyAt<0, 0>, false});

constinit const Function kErfcinv = ofReals(
    {.text = "erfcinv", .latex = "\\operatorname{erfcinv}", .weak = "erfcinv inverseerfc"},
    {kValuesOfErfc, kNoBreaks, kZerosNotKnown, kErfcinvKernels, special::erfc<Interval>, kCostOfTwoSeries},
    [](const Expression&, const Expression& f) { return -(rootOfPi() * call(kExp, squared(f)) / number(2)); },
    Inverse{callOf<kErfc>, kAllReals}, ExactValues{onlyAt<1, 0>, false});

constinit const Function kNorminv = ofReals(
    {.text = "norminv",
     .latex = "\\operatorname{norminv}",
     .weak = "norminv invnorm qnorm ndtri probit normsinv"},
    {kProbabilities, kNoBreaks, kZerosNotKnown, kNorminvKernels, normcdf<Interval>, kCostOfTwoSeries},
    [](const Expression&, const Expression& f) {
      return call(kSqrt, number(2) * pi()) * call(kExp, squared(f) / number(2));
    },
    Inverse{callOf<kNormcdf>, kAllReals}, ExactValues{norminvAt, false});

}  // namespace racine
