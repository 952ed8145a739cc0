#include "functions/branch_cuts.hpp"
#include "functions/recurrences.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

Expression logarithmOfAsinh(const Expression& u) { return call(kLn, u + call(kSqrt, u * u + number(1))); }
Expression logarithmsOfAtanh(const Expression& u) {
  return (call(kLn, number(1) + u) - call(kLn, number(1) - u)) / number(2);
}

Expression zeroAtOnes(const Expression& u) { return squared(u) - number(1); }
Expression zeroAtImaginaryOnes(const Expression& u) { return squared(u) + number(1); }

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kSinh{
    .names = {.text = "sinh", .latex = "\\sinh", .weak = "sh"},
    .definition = [](const Expression& u) { return (call(kExp, u) - call(kExp, -u)) / number(2); },
    .onReals =
        OnReals{
            kAllReals,
            kNoBreaks,
            kZeroOnlyAtOrigin,
            {[](const auto& x) { return sinh(x.value); }, [](const auto& x, const auto&) { return cosh(x); },
             [](const auto& u, const auto& f, const auto& slope) { return taylor::wave(u, f, slope, 1); }},
            [](const Interval& y) { return asinh(y); },
            kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return call(kCosh, u); },
    .period = HalfTurns(2, true),
    .inverse = Inverse{[](const Expression& y) { return call(kAsinh, y); }, kAllReals,
                       Mirror{HalfTurns(1, true), zeroAtImaginaryOnes, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = AtInfinity{kNotKnown, [](const Interval& x) { return Interval(0.5, 1) * tanh(x); }},
    .overComplex = OverComplex{[](const ComplexParts& z) {
                                 return ComplexParts{
                                     times(applied(kSinh, z.real), applied(kCos, z.imaginary)),
                                     times(applied(kCosh, z.real), applied(kSin, z.imaginary))};
                               },
                               kNotKnown, kNoComplexBreaks, kNotKnown, true},
};

constinit const Function kCosh{
    .names = {.text = "cosh", .latex = "\\cosh", .weak = "ch"},
    .definition = [](const Expression& u) { return (call(kExp, u) + call(kExp, -u)) / number(2); },
    .onReals =
        OnReals{
            kAllReals,
            kNoBreaks,
            {false, kInfinity},
            {[](const auto& x) { return cosh(x.value); }, [](const auto& x, const auto&) { return sinh(x); },
             [](const auto& u, const auto& f, const auto& slope) { return taylor::wave(u, f, slope, 1); }},
            [](const Interval& y) { return acosh(y); },
            kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return call(kSinh, u); },
    .period = HalfTurns(2, true),
    .inverse = Inverse{[](const Expression& y) { return call(kAcosh, y); },
                       {1, kInfinity, true},
                       Mirror{HalfTurns(0), zeroAtOnes, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 1>, true},
    .powerSeries = kNotKnown,
    .atInfinity = AtInfinity{kNotKnown, [](const Interval&) { return Interval(0.5, 1); }},
    .overComplex = OverComplex{[](const ComplexParts& z) {
                                 return ComplexParts{
                                     times(applied(kCosh, z.real), applied(kCos, z.imaginary)),
                                     times(applied(kSinh, z.real), applied(kSin, z.imaginary))};
                               },
                               kNotKnown, kNoComplexBreaks, kNotKnown, true},
};

constinit const Function kTanh{
    .names = {.text = "tanh", .latex = "\\tanh", .weak = "th"},
    .definition =
        [](const Expression& u) { return number(1) - number(2) / (call(kExp, number(2) * u) + number(1)); },
    .onReals = OnReals{kAllReals,
                       kNoBreaks,
                       kZeroOnlyAtOrigin,
                       {[](const auto& x) { return tanh(x.value); },
                        [](const auto& x, const auto&) { return 1 / square(cosh(x)); },
                        [](const auto& u, const auto& f, const auto& slope) {
                          return taylor::tangent(u, f, slope, -1);
                        }},
                       [](const Interval& y) { return atanh(y); },
                       kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / squared(call(kCosh, u)); },
    .period = HalfTurns(1, true),
    .inverse = Inverse{[](const Expression& y) { return call(kAtanh, y); }, {-1, 1, false}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, [](const Expression& u) { return call(kSinh, u) / call(kCosh, u); },
                               kNotKnown, kNotKnown, true},
};

constinit const Function kAsinh{
    .names = {"asinh", "\\operatorname{asinh}", "arcsinh arsinh argsh"},
    .definition = logarithmOfAsinh,
    .onReals = OnReals{kAllReals,
                       kNoBreaks,
                       kZeroOnlyAtOrigin,
                       {[](const auto& x) { return asinh(x.value); },
                        [](const auto& x, const auto&) { return 1 / sqrt(square(x) + 1); },
                        [](const auto& u, const auto& f, const auto&) {
                          return taylor::integral(u, taylor::root(taylor::quadratic(1, 1, u)), f);
                        }},
                       [](const Interval& y) { return sinh(y); },
                       kCostOfTwoSeries},
    .derivative = [](const Expression& u,
                     const Expression&) { return number(1) / call(kSqrt, squared(u) + number(1)); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return call(kSinh, y); }, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, logarithmOfAsinh, ComplexBreaks{nullptr, zeroAtImaginaryOnes},
                               PrincipalBranch{[](const Expression& w, const Expression& u) {
                                                 return Equation{call(kSinh, w), u};
                                               },
                                               [](const Expression& w) {
                                                 return principalStrip(call(kIm, w), call(kRe, w));
                                               }},
                               true},
};

constinit const Function kAcosh{
    .names = {"acosh", "\\operatorname{acosh}", "arccosh arcosh argch"},
    .definition = [](const Expression& u) { return call(kLn, u + call(kSqrt, u * u + number(-1))); },
    .onReals = OnReals{{1, kInfinity, true},
                       kNoBreaks,
                       kZerosNotKnown,
                       {[](const auto& x) { return acosh(x.value); },
                        [](const auto& x, const auto&) { return 1 / sqrt(square(x) - 1); },
                        [](const auto& u, const auto& f, const auto&) {
                          return taylor::integral(u, taylor::root(taylor::quadratic(-1, 1, u)), f);
                        }},
                       [](const Interval& y) { return cosh(y); },
                       kCostOfTwoSeries},
    .derivative =
        [](const Expression& u, const Expression&) {
          return number(1) / (call(kSqrt, u - number(1)) * call(kSqrt, u + number(1)));
        },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return call(kCosh, y); }, kFromZero},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<1, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown,
                               [](const Expression& u) {
                                 return call(kLn,
                                             u + call(kSqrt, u + number(1)) * call(kSqrt, u - number(1)));
                               },
                               ComplexBreaks{nullptr, zeroAtOnes}, kNotKnown, true},
};

constinit const Function kAtanh{
    .names = {"atanh", "\\operatorname{atanh}", "arctanh artanh argth"},
    .definition = logarithmsOfAtanh,
    .onReals = OnReals{{-1, 1, false},
                       kNoBreaks,
                       kZeroOnlyAtOrigin,
                       {[](const auto& x) { return atanh(x.value); },
                        [](const auto& x, const auto&) { return 1 / (1 - square(x)); },
                        [](const auto& u, const auto& f, const auto&) {
                          return taylor::integral(u, taylor::quadratic(1, -1, u), f);
                        }},
                       [](const Interval& y) { return tanh(y); },
                       kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / (number(1) - squared(u)); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return call(kTanh, y); }, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, logarithmsOfAtanh, ComplexBreaks{zeroAtOnes, nullptr},
                               PrincipalBranch{[](const Expression& w, const Expression& u) {
                                                 return Equation{call(kSinh, w), u * call(kCosh, w)};
                                               },
                                               [](const Expression& w) {
                                                 return principalStrip(call(kIm, w), -call(kRe, w));
                                               }},
                               true},
};

}  // namespace racine
