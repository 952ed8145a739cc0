#include "functions/branch_cuts.hpp"
#include "functions/recurrences.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

/// An inverse circular function is the hyperbolic one, a quarter turn round.
Expression turned(const Function& hyperbolic, const Expression& u) {
  return -(imaginaryUnit() * call(hyperbolic, imaginaryUnit() * u));
}

Expression slopeOfAsin(const Expression& u) { return number(1) / call(kSqrt, number(1) - squared(u)); }

constexpr ComplexBreaks kRoughAtOnes{nullptr, [](const Expression& u) { return squared(u) - number(1); }};

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kAsin{
    .names = {"asin", "\\arcsin", "arcsin"},
    .definition = kNotKnown,
    .onReals = OnReals{{-1, 1, true},
                       kNoBreaks,
                       kZeroOnlyAtOrigin,
                       {[](const auto& x) { return asin(x.value); },
                        [](const auto& x, const auto&) { return 1 / sqrt(1 - square(x)); },
                        [](const auto& u, const auto& f, const auto&) {
                          return taylor::integral(u, taylor::root(taylor::quadratic(1, -1, u)), f);
                        }},
                       [](const Interval& y) { return sin(y); },
                       kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return slopeOfAsin(u); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return call(kSin, y); }, {-0.5, 0.5, true, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries = PowerSeries{0,
                               [](int k, const std::vector<Rational>& c) {
                                 return k < 2 ? k : c[k - 2] * ((k - 2) * (k - 2)) / (k * (k - 1));
                               }},
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, [](const Expression& u) { return turned(kAsinh, u); }, kRoughAtOnes,
                               PrincipalBranch{[](const Expression& w, const Expression& u) {
                                                 return Equation{call(kSin, w), u};
                                               },
                                               [](const Expression& w) {
                                                 return principalStrip(call(kRe, w), -call(kIm, w));
                                               }},
                               true},
};

constinit const Function kAcos{
    .names = {"acos", "\\arccos", "arccos"},
    .definition = kNotKnown,
    .onReals = OnReals{{-1, 1, true},
                       kNoBreaks,
                       kZerosNotKnown,
                       {[](const auto& x) { return acos(x.value); },
                        [](const auto& x, const auto&) { return -1 / sqrt(1 - square(x)); },
                        [](const auto& u, const auto& f, const auto&) {
                          return taylor::integral(
                              u, taylor::affine(0, -1, taylor::root(taylor::quadratic(1, -1, u))), f);
                        }},
                       [](const Interval& y) { return cos(y); },
                       kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return -slopeOfAsin(u); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return call(kCos, y); }, {0, 1, true, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<1, 0>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown,
                               [](const Expression& u) {
                                 return piTimes({1, 2}) - call(kAsin, u);
                               },
                               kRoughAtOnes, kNotKnown, true},
};

constinit const Function kAtan{
    .names = {"atan", "\\arctan", "arctan arctg"},
    .definition = kNotKnown,
    .onReals = OnReals{kAllReals,
                       kNoBreaks,
                       kZeroOnlyAtOrigin,
                       {[](const auto& x) { return atan(x.value); },
                        [](const auto& x, const auto&) { return 1 / (1 + square(x)); },
                        [](const auto& u, const auto& f, const auto&) {
                          return taylor::integral(u, taylor::quadratic(1, 1, u), f);
                        }},
                       [](const Interval& y) { return tan(y); },
                       kCostOfTwoSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / (number(1) + squared(u)); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return call(kTan, y); }, {-0.5, 0.5, false, true}},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 0>, true},
    .powerSeries =
        PowerSeries{0,
                    [](int k, const std::vector<Rational>& c) { return k < 2 ? k : c[k - 2] * (2 - k) / k; }},
    .atInfinity = AtInfinity{[](const Expression& u, int sign) {
                               return piTimes({sign, 2}) - call(kAtan, number(1) / u);
                             },
                             kNotKnown},
    .overComplex =
        OverComplex{
            kNotKnown, [](const Expression& u) { return turned(kAtanh, u); },
            ComplexBreaks{[](const Expression& u) { return squared(u) + number(1); }, nullptr},
            PrincipalBranch{[](const Expression& w, const Expression& u) {
                              return Equation{call(kSin, w), u * call(kCos, w)};
                            },
                            [](const Expression& w) { return principalStrip(call(kRe, w), call(kIm, w)); }},
            true},
};

}  // namespace racine
