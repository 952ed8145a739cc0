#include "functions/special/real_entry.hpp"
#include "number/kernels.hpp"

namespace racine {
namespace {

template <class Number>
Number acot(const Number& x) {
  Number quarterTurn = 0.5 * kernel::piLike(x);
  if (x.isZero()) return quarterTurn;
  const Number values = atan(1 / x);
  return x.holdsZero() ? hull(values, quarterTurn) : values;
}

constexpr Kernels kAcotKernels([](const auto& x) { return acot(x.value); },
                               [](const auto& x, const auto&) { return -1 / (1 + square(x)); },
                               [](const auto& u, const auto& f, const auto&) {
                                 return taylor::integral(u, taylor::affine(-1, -1, taylor::times(u, u)), f);
                               });

Expression angleOfReal(const Expression& u) {
  return piTimes({1, 2}) * (number(1) - number(1) / call(kSign, u));
}
Expression angleOfComplex(const Expression& z) { return call(kIm, call(kLn, z)); }

}  // namespace

constinit const Function kAcot = ofReals(
    {.text = "acot", .latex = "\\operatorname{acot}", .weak = "acot arccot arcctg arccotg arccotan"},
    {kAllReals, {nullptr, Regularity::kDefined}, kNoZeros, kAcotKernels, kNotKnown, kCostOfTwoSeries},
    [](const Expression& u, const Expression&) { return -(number(1) / (number(1) + squared(u))); }, kNotKnown,
    kNotKnown,
    [](const Expression& u, int sign) {
      return sign == 0 ? piTimes({1, 2}) : call(kAtan, number(1) / u);
    });

/// In (-pi, pi], as the imaginary part of the logarithm is; and like that, not defined at zero.
constinit const Function kArg{
    .names = {.text = "arg", .latex = "\\arg", .weak = "arg"},
    .definition = angleOfReal,
    .onReals = kNotKnown,
    .derivative = kNotKnown,
    .period = kNoPeriod,
    .inverse = kNotKnown,
    .pieces = kNotKnown,
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, angleOfComplex, kNotKnown, kNotKnown, false},
};

}  // namespace racine
