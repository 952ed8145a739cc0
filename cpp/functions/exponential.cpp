#include "functions/branch_cuts.hpp"
#include "functions/recurrences.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

template <int kBase>
Expression logarithmTo(const Expression& u) {
  return call(kLn, u) / call(kLn, number(kBase));
}

ComplexParts partsOfLn(const ComplexParts& z) {
  const Expression modulus = modulusOf(z);
  return {call(kLn, modulus), sideOfCut(z) * call(kAcos, z.real / modulus)};
}

constexpr PrincipalBranch kPrincipalLogarithm{[](const Expression& w, const Expression& u) {
                                                return Equation{call(kExp, w), u};
                                              },
                                              [](const Expression& w) {
                                                return std::vector<Condition>{
                                                    {call(kIm, w), Relation::kGreater, -pi()},
                                                    {call(kIm, w), Relation::kLessOrEqual, pi()}};
                                              }};

}  // namespace

// By Lindemann's theorem, each of these is rational at one rational argument at most.
constinit const Function kExp{
    .names = {"exp", "\\exp"},
    .definition = kNotKnown,
    .onReals =
        OnReals{
            kAllReals,
            kNoBreaks,
            {false, kInfinity},
            {[](const auto& x) { return exp(x.value); }, [](const auto&, const auto& f) { return f; },
             [](const auto& u, const auto& f, const auto& slope) { return taylor::wave(u, f, slope, 1); }},
            [](const Interval& y) { return ln(y); },
            kCostOfSeries},
    .derivative = [](const Expression&, const Expression& f) { return f; },
    .period = HalfTurns(2, true),
    .inverse = Inverse{[](const Expression& y) { return call(kLn, y); }, kPositiveReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<0, 1>, true},
    .powerSeries =
        PowerSeries{0, [](int k, const std::vector<Rational>& c) { return k == 0 ? 1 : c[k - 1] / k; }},
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{[](const ComplexParts& z) {
                                 return ComplexParts{
                                     times(applied(kExp, z.real), applied(kCos, z.imaginary)),
                                     times(applied(kExp, z.real), applied(kSin, z.imaginary))};
                               },
                               kNotKnown, kNoComplexBreaks, kNotKnown, true},
};

constinit const Function kLn{
    .names = {"ln", "\\ln"},
    .definition = kNotKnown,
    .onReals =
        OnReals{kPositiveReals,
                kNoBreaks,
                kZerosNotKnown,
                {[](const auto& x) { return ln(x.value); }, [](const auto& x, const auto&) { return 1 / x; },
                 [](const auto& u, const auto& f, const auto&) { return taylor::integral(u, u, f); }},
                [](const Interval& y) { return exp(y); },
                kCostOfSeries},
    .derivative = [](const Expression& u, const Expression&) { return number(1) / u; },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return call(kExp, y); }, kAllReals},
    .pieces = kNotKnown,
    .exactValues = ExactValues{onlyAt<1, 0>, true},
    .powerSeries =
        PowerSeries{1,
                    [](int k, const std::vector<Rational>& c) { return k < 2 ? k : c[k - 1] * (1 - k) / k; }},
    .atInfinity = kNotKnown,
    .overComplex =
        OverComplex{partsOfLn, kNotKnown, ComplexBreaks{[](const Expression& u) { return u; }, nullptr},
                    kPrincipalLogarithm, true},
};

constinit const Function kLog10{
    .names = {.text = "log10", .latex = "\\log_{10}", .weak = "lg"},
    .definition = logarithmTo<10>,
    .onReals = kNotKnown,
    .derivative = [](const Expression& u,
                     const Expression&) { return number(1) / (u * call(kLn, number(10))); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return power(number(10), y); }, kAllReals},
    .pieces = kNotKnown,
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, logarithmTo<10>, kNotKnown, kNotKnown, true},
};

constinit const Function kLog2{
    .names = {.text = "log2", .latex = "\\log_{2}"},
    .definition = logarithmTo<2>,
    .onReals = kNotKnown,
    .derivative = [](const Expression& u,
                     const Expression&) { return number(1) / (u * call(kLn, number(2))); },
    .period = kNoPeriod,
    .inverse = Inverse{[](const Expression& y) { return power(number(2), y); }, kAllReals},
    .pieces = kNotKnown,
    .exactValues = kNotKnown,
    .powerSeries = kNotKnown,
    .atInfinity = kNotKnown,
    .overComplex = OverComplex{kNotKnown, logarithmTo<2>, kNotKnown, kNotKnown, true},
};

}  // namespace racine
