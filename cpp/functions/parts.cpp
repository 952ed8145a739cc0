#include "functions/branch_cuts.hpp"
#include "functions/recurrences.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

Expression itself(const Expression& u) { return u; }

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

}  // namespace

constinit const Function kAbs{
    .names = {.text = "abs", .latex = "\\left|", .others = "fabs", .latexClosing = "\\right|"},
    .definition = kNotKnown,
    .onReals =
        OnReals{kAllReals,
                {nullptr, Regularity::kLipschitz},
                kZeroOnlyAtOrigin,
                {[](const auto& x) { return abs(x.value); },
                 [](const auto& x, const auto&) { return slopeOfAbs(x); },
                 [](const auto& u, const auto&, const auto& slope) { return taylor::affine(0, slope, u); }},
                [](const Interval& y) { return y; },
                kCostOfArithmetic},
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
    .onReals =
        OnReals{
            kAllReals,
            {nullptr, Regularity::kDefined},
            kZeroOnlyAtOrigin,
            {[](const auto& x) { return signWithin(x); }, [](const auto& x, const auto&) { return 0 * x; },
             [](const auto& u, const auto&, const auto& slope) { return taylor::affine(0, slope, u); }},
            kNotKnown,
            kCostOfArithmetic},
    .derivative = [](const Expression&, const Expression&) { return number(0); },
    .period = kNoPeriod,
    .inverse = kNotKnown,
    .pieces = [](const Expression&, int sign) { return number(sign); },
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{partsOfSign, kNotKnown, ComplexBreaks{nullptr, itself}, kNotKnown, false},
};

constinit const Function kRe{
    .names = {.text = "re", .latex = "\\operatorname{Re}", .weak = "re real"},
    .definition = itself,
    .onReals = kNotKnown,
    .derivative = kNotKnown,
    .period = kNoPeriod,
    .inverse = kNotKnown,
    .pieces = kNotKnown,
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{[](const ComplexParts& z) { return ComplexParts{z.real}; }, kNotKnown,
                               kNoComplexBreaks, kNotKnown, false},
};

constinit const Function kIm{
    .names = {.text = "im", .latex = "\\operatorname{Im}", .weak = "im imag"},
    .definition = [](const Expression& u) { return number(0) * u; },
    .onReals = kNotKnown,
    .derivative = kNotKnown,
    .period = kNoPeriod,
    .inverse = kNotKnown,
    .pieces = kNotKnown,
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{[](const ComplexParts& z) { return ComplexParts{z.imaginary}; }, kNotKnown,
                               kNoComplexBreaks, kNotKnown, false},
};

constinit const Function kConj{
    .names = {.text = "conj", .latex = "\\overline{", .others = "conjugate", .latexClosing = "}"},
    .definition = itself,
    .onReals = kNotKnown,
    .derivative = kNotKnown,
    .period = kNoPeriod,
    .inverse = kNotKnown,
    .pieces = kNotKnown,
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{[](const ComplexParts& z) {
                                 return ComplexParts{z.real, negated(z.imaginary)};
                               },
                               kNotKnown, kNoComplexBreaks, kNotKnown, false},
};

}  // namespace racine
