#include "functions/entry.hpp"

namespace racine {
namespace {

/// An inverse circular function is the hyperbolic one, a quarter turn round.
template <const Function& kHyperbolic>
Expression turned(const Expression& u) {
  return -(imaginaryUnit() * call(kHyperbolic, imaginaryUnit() * u));
}

Expression complementOfAsin(const Expression& u) { return piTimes({1, 2}) - call(kAsin, u); }

Expression slopeOfAsin(const Expression& u) { return number(1) / call(kSqrt, number(1) - squared(u)); }

Expression farAtan(const Expression& u, int sign) { return piTimes({sign, 2}) - call(kAtan, number(1) / u); }

constexpr ComplexBreaks kRoughAtOnes{nullptr, zeroAtOnes};
constexpr PrincipalBranch kPrincipalAsin{
    undoneBy<kSin>, [](const Expression& w) { return principalStrip(call(kRe, w), -call(kIm, w)); }};
constexpr PrincipalBranch kPrincipalAtan{
    [](const Expression& w, const Expression& u) {
      return Equation{call(kSin, w), u * call(kCos, w)};
    },
    [](const Expression& w) { return principalStrip(call(kRe, w), call(kIm, w)); }};

constexpr Kernels kAsinKernels([](const auto& x) { return asin(x.value); },
                               [](const auto& x, const auto&) { return 1 / sqrt(1 - square(x)); },
                               taylor::kArcSine<1, 1, -1>);
constexpr Kernels kAcosKernels([](const auto& x) { return acos(x.value); },
                               [](const auto& x, const auto&) { return -1 / sqrt(1 - square(x)); },
                               taylor::kArcSine<-1, 1, -1>);
constexpr Kernels kAtanKernels([](const auto& x) { return atan(x.value); },
                               [](const auto& x, const auto&) { return 1 / (1 + square(x)); },
                               taylor::kArcTangent<1>);

Rational termOfAsin(int k, const Coefficients& c) {
  return k < 2 ? k : c[k - 2] * ((k - 2) * (k - 2)) / (k * (k - 1));
}
Rational termOfAtan(int k, const Coefficients& c) { return k < 2 ? k : c[k - 2] * (2 - k) / k; }

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kAsin{
    .names = {"asin", "\\arcsin", "arcsin"},
    .definition = kNotKnown,
    .onReals = OnReals{{-1, 1, true}, kNoBreaks, kZeroOnlyAtOrigin, kAsinKernels, sin, kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return slopeOfAsin(u); },
    .period = kNoPeriod,
    .inverse = Inverse{callOf<kSin>, {-0.5, 0.5, true, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = PowerSeries{0, termOfAsin},
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, turned<kAsinh>, kRoughAtOnes, kPrincipalAsin, true},
};

constinit const Function kAcos{
    .names = {"acos", "\\arccos", "arccos"},
    .definition = kNotKnown,
    .onReals = OnReals{{-1, 1, true}, kNoBreaks, kZerosNotKnown, kAcosKernels, cos, kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return -slopeOfAsin(u); },
    .period = kNoPeriod,
    .inverse = Inverse{callOf<kCos>, {0, 1, true, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<1, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, complementOfAsin, kRoughAtOnes, kNotKnown, true},
};

constinit const Function kAtan{
    .names = {"atan", "\\arctan", "arctan arctg"},
    .definition = kNotKnown,
    .onReals = OnReals{kAllReals, kNoBreaks, kZeroOnlyAtOrigin, kAtanKernels, tan, kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / (number(1) + squared(u)); },
    .period = kNoPeriod,
    .inverse = Inverse{callOf<kTan>, {-0.5, 0.5, false, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = PowerSeries{0, termOfAtan},
    .atInfinity = AtInfinity{farAtan, kNotKnown},
    .overComplex = OverComplex{kNotKnown, turned<kAtanh>, ComplexBreaks{zeroAtImaginaryOnes, nullptr},
                               kPrincipalAtan, true},
};

}  // namespace racine
