#include "functions/entry.hpp"

namespace racine {
namespace {

template <int kIndex>
Expression rootOf(const Expression& u) {
  return power(u, number({1, kIndex}));
}

template <int kIndex>
std::optional<Expression> exactRootOf(const Rational& argument) {
  const std::optional<Rational> root = exactRoot(argument, kIndex);
  return root ? std::optional(number(*root)) : std::nullopt;
}

template <int kIndex>
constexpr PrincipalBranch kPrincipalRoot{[](const Expression& w, const Expression& u) {
                                           return Equation{power(w, number(kIndex)), u};
                                         },
                                         [](const Expression& w) { return principalRoot(w, kIndex); }};

ComplexParts partsOfSqrt(const ComplexParts& z) {
  const Expression modulus = modulusOf(z);
  const auto half = [](const Expression& sum) { return call(kSqrt, call(kAbs, sum) / number(2)); };
  return {half(plus(modulus, z.real)), sideOfCut(z) * half(minus(modulus, z.real))};
}

constexpr ComplexBreaks kRoughAtZero{nullptr, itself};

constexpr Kernels kSqrtKernels([](const auto& x) { return sqrt(x.value); },
                               [](const auto&, const auto& f) { return 0.5 / f; },
                               [](const auto& u, const auto&, const auto&) { return taylor::root(u); });

}  // namespace

constinit const Function kSqrt{
    .names = {.text = "sqrt", .latex = "\\sqrt{", .latexClosing = "}"},
    .definition = rootOf<2>,
    .onReals = OnReals{kFromZero, kNoBreaks, kZeroOnlyAtOrigin, kSqrtKernels, square, kCostOfArithmetic},
    .derivative = [](const Expression&, const Expression& f) { return number(1) / (number(2) * f); },
    .period = kNoPeriod,
    .inverse = Inverse{squared, kFromZero},
    .pieces = kNotKnown,
    .exactValues = ExactValues{exactRootOf<2>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{partsOfSqrt, rootOf<2>, kRoughAtZero, kPrincipalRoot<2>, true},
};

constinit const Function kCbrt{
    .names = {.text = "cbrt", .latex = "\\sqrt[3]{", .latexClosing = "}"},
    .definition = rootOf<3>,
    .onReals = kNotKnown,
    .derivative = [](const Expression&, const Expression& f) { return number(1) / (number(3) * squared(f)); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return power(y, number(3)); }, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{exactRootOf<3>, true},
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, rootOf<3>, kRoughAtZero, kPrincipalRoot<3>, true},
};

}  // namespace racine
