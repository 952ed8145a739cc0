#include "functions/entry.hpp"

namespace racine {
namespace {

template <class Number>
Number signWithin(const Bounded<Number>& x) {
  if (x.isPositive() || x.isNegative()) return x.isPositive() ? 1 : -1;
  return hull(Number(x.value.lowerSign()), Number(x.value.upperSign()));
}

template <class Number>
Number slopeOfAbs(const Number& x) {
  return x.lowerSign() >= 0 ? Number(1) : hull(Number(-1), Number(x.upperSign() > 0 ? 1 : -1));
}

/// z / |z|, with 1 added to the divisor where z is zero.
ComplexParts partsOfSign(const ComplexParts& z) {
  if (isNumber(z.imaginary, 0)) return {call(kSign, z.real)};
  return z / ComplexParts{modulusOf(z) + (number(1) - call(kSign, normOf(z)))};
}

/// A function that only picks or turns the parts of its argument, and so has no complex derivative.
constexpr Function ofParts(Names names, Formula onReals, ComplexParts (*parts)(const ComplexParts& z)) {
  return {.names = names,
          .definition = onReals,
          .onReals = kNotKnown,
          .derivative = kNotKnown,
          .period = kNoPeriod,
          .inverse = kNotKnown,
          .pieces = kNotKnown,
          .exactValues = kNotKnown,
          .powerSeries = kNotKnown,
          .atInfinity = kNotKnown,
          .overComplex = OverComplex{parts, kNotKnown, kNoComplexBreaks, kNotKnown, false}};
}

ComplexParts partsOfRe(const ComplexParts& z) { return {z.real}; }
ComplexParts partsOfIm(const ComplexParts& z) { return {z.imaginary}; }
ComplexParts partsOfConj(const ComplexParts& z) { return {z.real, negated(z.imaginary)}; }

constexpr Breaks kCornerAtZero(nullptr, Regularity::kLipschitz);
constexpr Breaks kJumpAtZero(nullptr, Regularity::kDefined);

constexpr Kernels kAbsKernels([](const auto& x) { return abs(x.value); },
                              [](const auto& x, const auto&) { return slopeOfAbs(x); }, taylor::kStraight);
constexpr Kernels kSignKernels([](const auto& x) { return signWithin(x); },
                               [](const auto& x, const auto&) { return 0 * x; }, taylor::kStraight);

}  // namespace

constinit const Function kAbs{
    .names = {.text = "abs", .latex = "\\left|", .others = "fabs", .latexClosing = "\\right|"},
    .definition = kNotKnown,
    .onReals = OnReals{kAllReals, kCornerAtZero, kZeroOnlyAtOrigin, kAbsKernels,
                       [](const Interval& y) { return y; }, kCostOfArithmetic},
    .derivative = [](const Expression& u, const Expression&) { return call(kSign, u); },
    .period = kNoPeriod,
    .inverse = Inverse{itself, kFromZero, Mirror{HalfTurns(0), itself, false}},
    .pieces = [](const Expression& u, int sign) { return sign < 0 ? -u : u; },
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{[](const ComplexParts& z) { return ComplexParts{modulusOf(z)}; }, kNotKnown,
                               ComplexBreaks{nullptr, itself}, kNotKnown, false},
};

constinit const Function kSign{
    .names = {"sign", "\\operatorname{sign}", "sgn"},
    .definition = kNotKnown,
    .onReals = OnReals{kAllReals, kJumpAtZero, kZeroOnlyAtOrigin, kSignKernels, kNotKnown, kCostOfArithmetic},
    .derivative = [](const Expression&, const Expression&) { return number(0); },
    .period = kNoPeriod,
    .inverse = kNotKnown,
    .pieces = [](const Expression&, int sign) { return number(sign); },
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{partsOfSign, kNotKnown, ComplexBreaks{nullptr, itself}, kNotKnown, false},
};

constinit const Function kRe =
    ofParts({.text = "re", .latex = "\\operatorname{Re}", .weak = "re real"}, itself, partsOfRe);
constinit const Function kIm = ofParts(
    {.text = "im", .latex = "\\operatorname{Im}", .weak = "im imag"},
    [](const Expression& u) { return number(0) * u; }, partsOfIm);
constinit const Function kConj =
    ofParts({.text = "conj", .latex = "\\overline{", .others = "conjugate", .latexClosing = "}"}, itself,
            partsOfConj);

}  // namespace racine
