#include "functions/entry.hpp"

namespace racine {
namespace {

Expression logarithmOfAsinh(const Expression& u) { return call(kLn, u + call(kSqrt, u * u + number(1))); }
Expression logarithmsOfAtanh(const Expression& u) {
  return (call(kLn, number(1) + u) - call(kLn, number(1) - u)) / number(2);
}

Expression logarithmOfAcosh(const Expression& u) {
  return call(kLn, u + call(kSqrt, u + number(1)) * call(kSqrt, u - number(1)));
}

Expression slopeOfAcosh(const Expression& u, const Expression&) {
  return number(1) / (call(kSqrt, u - number(1)) * call(kSqrt, u + number(1)));
}

constexpr PrincipalBranch kPrincipalAsinh{
    undoneBy<kSinh>, [](const Expression& w) { return principalStrip(call(kIm, w), call(kRe, w)); }};
constexpr PrincipalBranch kPrincipalAtanh{
    [](const Expression& w, const Expression& u) {
      return Equation{call(kSinh, w), u * call(kCosh, w)};
    },
    [](const Expression& w) { return principalStrip(call(kIm, w), -call(kRe, w)); }};

constexpr Kernels kSinhKernels([](const auto& x) { return sinh(x.value); },
                               [](const auto& x, const auto&) { return cosh(x); }, taylor::kWave<1>);
constexpr Kernels kCoshKernels([](const auto& x) { return cosh(x.value); },
                               [](const auto& x, const auto&) { return sinh(x); }, taylor::kWave<1>);
constexpr Kernels kTanhKernels([](const auto& x) { return tanh(x.value); },
                               [](const auto& x, const auto&) { return 1 / square(cosh(x)); },
                               taylor::kTangent<-1>);
constexpr Kernels kAsinhKernels([](const auto& x) { return asinh(x.value); },
                                [](const auto& x, const auto&) { return 1 / sqrt(square(x) + 1); },
                                taylor::kArcSine<1, 1, 1>);
constexpr Kernels kAcoshKernels([](const auto& x) { return acosh(x.value); },
                                [](const auto& x, const auto&) { return 1 / sqrt(square(x) - 1); },
                                taylor::kArcSine<1, -1, 1>);
constexpr Kernels kAtanhKernels([](const auto& x) { return atanh(x.value); },
                                [](const auto& x, const auto&) { return 1 / (1 - square(x)); },
                                taylor::kArcTangent<-1>);

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kSinh{
    .names = {.text = "sinh", .latex = "\\sinh", .weak = "sh"},
    .definition = [](const Expression& u) { return (call(kExp, u) - call(kExp, -u)) / number(2); },
    .onReals = OnReals{kAllReals, kNoBreaks, kZeroOnlyAtOrigin, kSinhKernels, asinh, kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return call(kCosh, u); },
    .period = HalfTurns(2, true),
    .inverse = Inverse{callOf<kAsinh>, kAllReals, Mirror{HalfTurns(1, true), zeroAtImaginaryOnes, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = AtInfinity{kNotKnown, [](const Interval& x) { return Interval(0.5, 1) * tanh(x); }},
    .overComplex = entire<kSinh, kCos, 1, kCosh, kSin>(),
};

constinit const Function kCosh{
    .names = {.text = "cosh", .latex = "\\cosh", .weak = "ch"},
    .definition = [](const Expression& u) { return (call(kExp, u) + call(kExp, -u)) / number(2); },
    .onReals = OnReals{kAllReals, kNoBreaks, {false, kInfinity}, kCoshKernels, acosh, kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return call(kSinh, u); },
    .period = HalfTurns(2, true),
    .inverse = Inverse{callOf<kAcosh>, {1, kInfinity, true}, Mirror{HalfTurns(0), zeroAtOnes, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 1>, true},
    .powerSeries = kNotKnown,
    .atInfinity = AtInfinity{kNotKnown, [](const Interval&) { return Interval(0.5, 1); }},
    .overComplex = entire<kCosh, kCos, 1, kSinh, kSin>(),
};

constinit const Function kTanh{
    .names = {.text = "tanh", .latex = "\\tanh", .weak = "th"},
    .definition =
        [](const Expression& u) { return number(1) - number(2) / (call(kExp, number(2) * u) + number(1)); },
    .onReals = OnReals{kAllReals, kNoBreaks, kZeroOnlyAtOrigin, kTanhKernels, atanh, kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / squared(call(kCosh, u)); },
    .period = HalfTurns(1, true),
    .inverse = Inverse{callOf<kAtanh>, {-1, 1, false}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = through([](const Expression& u) { return call(kSinh, u) / call(kCosh, u); }),
};

constinit const Function kAsinh{
    .names = {"asinh", "\\operatorname{asinh}", "arcsinh arsinh argsh"},
    .definition = logarithmOfAsinh,
    .onReals = OnReals{kAllReals, kNoBreaks, kZeroOnlyAtOrigin, kAsinhKernels, sinh, kCostOfTwoSeries},
    .derivative = [](const Expression& u,
                     const Expression&) { return number(1) / call(kSqrt, squared(u) + number(1)); },
    .period = kNoPeriod,
    .inverse = Inverse{callOf<kSinh>, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, logarithmOfAsinh, ComplexBreaks{nullptr, zeroAtImaginaryOnes},
                               kPrincipalAsinh, true},
};

constinit const Function kAcosh{
    .names = {"acosh", "\\operatorname{acosh}", "arccosh arcosh argch"},
    .definition = [](const Expression& u) { return call(kLn, u + call(kSqrt, u * u + number(-1))); },
    .onReals =
        OnReals{{1, kInfinity, true}, kNoBreaks, kZerosNotKnown, kAcoshKernels, cosh, kCostOfTwoSeries},
    .derivative = slopeOfAcosh,
    .period = kNoPeriod,
    .inverse = Inverse{callOf<kCosh>, kFromZero},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<1, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex =
        OverComplex{kNotKnown, logarithmOfAcosh, ComplexBreaks{nullptr, zeroAtOnes}, kNotKnown, true},
};

constinit const Function kAtanh{
    .names = {"atanh", "\\operatorname{atanh}", "arctanh artanh argth"},
    .definition = logarithmsOfAtanh,
    .onReals = OnReals{{-1, 1, false}, kNoBreaks, kZeroOnlyAtOrigin, kAtanhKernels, tanh, kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / (number(1) - squared(u)); },
    .period = kNoPeriod,
    .inverse = Inverse{callOf<kTanh>, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex =
        OverComplex{kNotKnown, logarithmsOfAtanh, ComplexBreaks{zeroAtOnes, nullptr}, kPrincipalAtanh, true},
};

}  // namespace racine
