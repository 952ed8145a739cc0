#include "functions/entry.hpp"

namespace racine {
namespace {

template <int kBase>
constexpr Function logarithmTo(Names names) {
  const auto formula = [](const Expression& u) { return call(kLn, u) / call(kLn, number(kBase)); };
  const auto slope = [](const Expression& u, const Expression&) {
    return number(1) / (u * call(kLn, number(kBase)));
  };
  const Inverse inverse{[](const Expression& y) { return power(number(kBase), y); }, kAllReals};
  return byFormula(names, formula, slope, kNoPeriod, inverse, kNotKnown);
}

ComplexParts partsOfLn(const ComplexParts& z) {
  const Expression modulus = modulusOf(z);
  return {call(kLn, modulus), sideOfCut(z) * call(kAcos, z.real / modulus)};
}

std::vector<Condition> principalAngle(const Expression& w) {
  return {{call(kIm, w), Relation::kGreater, -pi()}, {call(kIm, w), Relation::kLessOrEqual, pi()}};
}

constexpr Kernels kExpKernels([](const auto& x) { return exp(x.value); },
                              [](const auto&, const auto& f) { return f; }, taylor::kWave<1>);
constexpr Kernels kLnKernels([](const auto& x) { return ln(x.value); },
                             [](const auto& x, const auto&) { return 1 / x; },
                             [](const auto& u, const auto& f, const auto&) {
                               return taylor::integral(u, u, f);
                             });

Rational termOfExp(int k, const Coefficients& c) { return k == 0 ? 1 : c[k - 1] / k; }
Rational termOfLn(int k, const Coefficients& c) { return k < 2 ? k : c[k - 1] * (1 - k) / k; }

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kExp{
    .names = {"exp", "\\exp"},
    .definition = kNotKnown,
    .onReals = OnReals{kAllReals, kNoBreaks, {false, kInfinity}, kExpKernels, ln, kCostOfSeries},
    .derivative = [](const Expression&, const Expression& f) { return f; },
    .period = HalfTurns(2, true),
    .inverse = Inverse{callOf<kLn>, kPositiveReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 1>, true},
    .powerSeries = PowerSeries{0, termOfExp},
    .atInfinity = kNotKnown,
    .overComplex = entire<kExp, kCos, 1, kExp, kSin>(),
};

constinit const Function kLn{
    .names = {"ln", "\\ln"},
    .definition = kNotKnown,
    .onReals = OnReals{kPositiveReals, kNoBreaks, kZerosNotKnown, kLnKernels, exp, kCostOfSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / u; },
    .period = kNoPeriod,
    .inverse = Inverse{callOf<kExp>, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<1, 0>, true},
    .powerSeries = PowerSeries{1, termOfLn},
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{partsOfLn, kNotKnown, ComplexBreaks{itself, nullptr},
                               PrincipalBranch{undoneBy<kExp>, principalAngle}, true},
};

constinit const Function kLog10 = logarithmTo<10>({.text = "log10", .latex = "\\log_{10}", .weak = "lg"});
constinit const Function kLog2 = logarithmTo<2>({.text = "log2", .latex = "\\log_{2}"});

}  // namespace racine
