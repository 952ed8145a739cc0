#include "functions/recurrences.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

Expression cosine(const Expression& u) { return call(kCos, u); }
Expression tangent(const Expression& u) { return call(kSin, u) / call(kCos, u); }
Expression cotangent(const Expression& u) { return call(kCos, u) / call(kSin, u); }
Expression secant(const Expression& u) { return number(1) / call(kCos, u); }
Expression cosecant(const Expression& u) { return number(1) / call(kSin, u); }

Expression zeroAtCrests(const Expression& y) { return squared(y) - number(1); }
std::optional<Expression> atNoArgument(const Rational&) { return std::nullopt; }

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kSin{
    .names = {"sin", "\\sin"},
    .definition = kNotKnown,
    .onReals =
        OnReals{
            kAllReals,
            kNoBreaks,
            {true, 3},
            {[](const auto& x) { return sin(x.value); }, [](const auto& x, const auto&) { return cos(x); },
             [](const auto& u, const auto& f, const auto& slope) { return taylor::wave(u, f, slope, -1); }},
            [](const Interval& y) { return asin(y); },
            kCostOfSeries},
    .derivative = [](const Expression& u, const Expression&) { return call(kCos, u); },
    .period = HalfTurns(2),
    .inverse = Inverse{[](const Expression& y) { return call(kAsin, y); },
                       {-1, 1, true},
                       Mirror{HalfTurns(1), zeroAtCrests, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries =
        PowerSeries{
            0, [](int k, const std::vector<Rational>& c) { return k < 2 ? k : c[k - 2] / (k * (1 - k)); }},
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{[](const ComplexParts& z) {
                                 return ComplexParts{
                                     times(applied(kSin, z.real), applied(kCosh, z.imaginary)),
                                     times(applied(kCos, z.real), applied(kSinh, z.imaginary))};
                               },
                               kNotKnown, kNoComplexBreaks, kNotKnown, true},
};

constinit const Function kCos{
    .names = {"cos", "\\cos"},
    .definition = kNotKnown,
    .onReals =
        OnReals{
            kAllReals,
            kNoBreaks,
            kZerosNotKnown,
            {[](const auto& x) { return cos(x.value); }, [](const auto& x, const auto&) { return -sin(x); },
             [](const auto& u, const auto& f, const auto& slope) { return taylor::wave(u, f, slope, -1); }},
            [](const Interval& y) { return acos(y); },
            kCostOfSeries},
    .derivative = [](const Expression& u, const Expression&) { return -call(kSin, u); },
    .period = HalfTurns(2),
    .inverse = Inverse{[](const Expression& y) { return call(kAcos, y); },
                       {-1, 1, true},
                       Mirror{HalfTurns(0), zeroAtCrests, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 1>, true},
    .powerSeries = PowerSeries{0,
                               [](int k, const std::vector<Rational>& c) {
                                 return k < 2 ? 1 - k : c[k - 2] / (k * (1 - k));
                               }},
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{[](const ComplexParts& z) {
                                 return ComplexParts{
                                     times(applied(kCos, z.real), applied(kCosh, z.imaginary)),
                                     negated(times(applied(kSin, z.real), applied(kSinh, z.imaginary)))};
                               },
                               kNotKnown, kNoComplexBreaks, kNotKnown, true},
};

constinit const Function kTan{
    .names = {"tan", "\\tan", "tg"},
    .definition = tangent,
    .onReals = OnReals{kAllReals,
                       {cosine, Regularity::kSmooth},
                       {true, 3},
                       {[](const auto& x) { return tan(x.value); },
                        [](const auto&, const auto& f) { return 1 + square(f); },
                        [](const auto& u, const auto& f, const auto& slope) {
                          return taylor::tangent(u, f, slope, 1);
                        }},
                       [](const Interval& y) { return atan(y); },
                       kCostOfSeries},
    .derivative = [](const Expression&, const Expression& f) { return number(1) + squared(f); },
    .period = HalfTurns(1),
    .inverse = Inverse{[](const Expression& y) { return call(kAtan, y); }, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, tangent, kNotKnown, kNotKnown, true},
};

constinit const Function kCot{
    .names = {"cot", "\\cot", "ctg cotg cotan"},
    .definition = cotangent,
    .onReals = kNotKnown,
    .derivative = [](const Expression&, const Expression& f) { return -(number(1) + squared(f)); },
    .period = HalfTurns(1),
    .inverse = Inverse{[](const Expression& y) {
                         return isNumber(y, 0) ? piTimes({1, 2}) : call(kAtan, number(1) / y);
                       },
                       kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{atNoArgument, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, cotangent, kNotKnown, kNotKnown, true},
};

constinit const Function kSec{
    .names = {"sec", "\\sec"},
    .definition = secant,
    .onReals = kNotKnown,
    .derivative = [](const Expression& u, const Expression& f) { return f * call(kTan, u); },
    .period = HalfTurns(2),
    .inverse = kNotKnown,
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 1>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, secant, kNotKnown, kNotKnown, true},
};

constinit const Function kCsc{
    .names = {"csc", "\\csc", "cosec"},
    .definition = cosecant,
    .onReals = kNotKnown,
    .derivative = [](const Expression& u, const Expression& f) { return -(f * call(kCot, u)); },
    .period = HalfTurns(2),
    .inverse = kNotKnown,
    .pieces = kNotKnown,
    .exactValues = ExactValues{atNoArgument, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, cosecant, kNotKnown, kNotKnown, true},
};

}  // namespace racine
