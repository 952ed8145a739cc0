#include "functions/entry.hpp"

namespace racine {
namespace {

Expression tangent(const Expression& u) { return call(kSin, u) / call(kCos, u); }
Expression cotangent(const Expression& u) { return call(kCos, u) / call(kSin, u); }
Expression secant(const Expression& u) { return number(1) / call(kCos, u); }
Expression cosecant(const Expression& u) { return number(1) / call(kSin, u); }

Expression arcCotangent(const Expression& y) {
  return isNumber(y, 0) ? piTimes({1, 2}) : call(kAtan, number(1) / y);
}

Expression slopeOfCot(const Expression&, const Expression& f) { return -(number(1) + squared(f)); }
Expression slopeOfSec(const Expression& u, const Expression& f) { return f * call(kTan, u); }
Expression slopeOfCsc(const Expression& u, const Expression& f) { return -(f * call(kCot, u)); }

std::optional<Expression> atNoArgument(const Rational&) { return std::nullopt; }

constexpr Kernels kSinKernels([](const auto& x) { return sin(x.value); },
                              [](const auto& x, const auto&) { return cos(x); }, taylor::kWave<-1>);
constexpr Kernels kCosKernels([](const auto& x) { return cos(x.value); },
                              [](const auto& x, const auto&) { return -sin(x); }, taylor::kWave<-1>);
constexpr Kernels kTanKernels([](const auto& x) { return tan(x.value); },
                              [](const auto&, const auto& f) { return 1 + square(f); }, taylor::kTangent<1>);

Rational termOfSin(int k, const Coefficients& c) { return k < 2 ? k : c[k - 2] / (k * (1 - k)); }
Rational termOfCos(int k, const Coefficients& c) { return k < 2 ? 1 - k : c[k - 2] / (k * (1 - k)); }

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kSin{
    .names = {"sin", "\\sin"},
    .definition = kNotKnown,
    .onReals = OnReals{kAllReals, kNoBreaks, {true, 3}, kSinKernels, asin, kCostOfSeries},
    .derivative = [](const Expression& u, const Expression&) { return call(kCos, u); },
    .period = HalfTurns(2),
    .inverse = Inverse{callOf<kAsin>, {-1, 1, true}, Mirror{HalfTurns(1), zeroAtOnes, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = PowerSeries{0, termOfSin},
    .atInfinity = kNotKnown,
    .overComplex = entire<kSin, kCosh, 1, kCos, kSinh>(),
};

constinit const Function kCos{
    .names = {"cos", "\\cos"},
    .definition = kNotKnown,
    .onReals = OnReals{kAllReals, kNoBreaks, kZerosNotKnown, kCosKernels, acos, kCostOfSeries},
    .derivative = [](const Expression& u, const Expression&) { return -call(kSin, u); },
    .period = HalfTurns(2),
    .inverse = Inverse{callOf<kAcos>, {-1, 1, true}, Mirror{HalfTurns(0), zeroAtOnes, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 1>, true},
    .powerSeries = PowerSeries{0, termOfCos},
    .atInfinity = kNotKnown,
    .overComplex = entire<kCos, kCosh, -1, kSin, kSinh>(),
};

constinit const Function kTan{
    .names = {"tan", "\\tan", "tg"},
    .definition = tangent,
    .onReals =
        OnReals{kAllReals, {callOf<kCos>, Regularity::kSmooth}, {true, 3}, kTanKernels, atan, kCostOfSeries},
    .derivative = [](const Expression&, const Expression& f) { return number(1) + squared(f); },
    .period = HalfTurns(1),
    .inverse = Inverse{callOf<kAtan>, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = through(tangent),
};

constinit const Function kCot =
    byFormula({"cot", "\\cot", "ctg cotg cotan"}, cotangent, slopeOfCot, HalfTurns(1),
              Inverse{arcCotangent, kAllReals}, ExactValues{atNoArgument, true});
constinit const Function kSec =
    byFormula({"sec", "\\sec"}, secant, slopeOfSec, HalfTurns(2), kNotKnown, ExactValues{onlyAt<0, 1>, true});
constinit const Function kCsc = byFormula({"csc", "\\csc", "cosec"}, cosecant, slopeOfCsc, HalfTurns(2),
                                          kNotKnown, ExactValues{atNoArgument, true});

}  // namespace racine
