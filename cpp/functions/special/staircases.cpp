#include "functions/special/real_entry.hpp"
#include "number/special/whole_numbers.hpp"

namespace racine {
namespace {

using special::floorOf;

constexpr Staircase kDown{1, [](const Integer&) { return true; }, true};
constexpr Staircase kUp{0, [](const Integer&) { return false; }, true};
constexpr Staircase kNearest{0.5, [](const Integer& k) { return k.sign() >= 0; }, false};

/// Halves go away from zero.
template <class Number>
Number nearest(const Number& x) {
  if (x.lowerSign() >= 0) return floorOf(x + 0.5);
  return x.upperSign() <= 0 ? -nearest(-x) : hull(nearest(min(x, Number(0))), nearest(max(x, Number(0))));
}

template <const Staircase& kStairs>
std::optional<Expression> stairAt(const Rational& u) {
  const Integer k = (u - kStairs.riseAfter(0)).floor();
  return number(u == kStairs.riseAfter(k) && !kStairs.takesUpperValue(k) ? k : k + 1);
}

/// The value k is taken from k - 1 + rise to k + rise.
template <const Staircase& kStairs>
std::optional<LocalFormula> farStair(const Expression& f, const Destination& to) {
  if (to.point) return std::nullopt;
  return {{f[0] - number(kStairs.riseAfter(0)) + someShare()}};
}

template <const Staircase& kStairs, class Value>
constexpr Function staircase(Names names, Value value) {
  const auto judge = [](const auto& x) {
    const bool mayJump = special::holdsWholeNumber(kStairs.rise == 0.5 ? x + 0.5 : x);
    return mayJump ? Regularity::kDefined : Regularity::kSmooth;
  };
  const auto jumps = [](const Expression& u) { return call(kStairs.rise == 0.5 ? kCos : kSin, pi() * u); };
  const Kernels kernels(
      value, [](const auto& x, const auto&) { return 0 * x; }, taylor::kStraight);
  return ofReals(
      names,
      {kAllReals, kNoBreaks, kZerosNotKnown, kernels, kNotKnown, kCostOfArithmetic,
       OwnBreaks(judge, nullptr, jumps), farStair<kStairs>, kStairs},
      [](const Expression&, const Expression&) { return number(0); }, kNotKnown,
      ExactValues{stairAt<kStairs>, false});
}

}  // namespace

constinit const Function kFloor = staircase<kDown>(
    {.text = "floor", .latex = "\\left\\lfloor ", .weak = "floor", .latexClosing = " \\right\\rfloor"},
    [](const auto& x) { return floorOf(x.value); });
constinit const Function kCeil = staircase<kUp>(
    {.text = "ceil", .latex = "\\left\\lceil ", .weak = "ceil ceiling", .latexClosing = " \\right\\rceil"},
    [](const auto& x) { return -floorOf(-x.value); });
constinit const Function kRound =
    staircase<kNearest>({.text = "round", .latex = "\\operatorname{round}", .weak = "round"},
                        [](const auto& x) { return nearest(x.value); });

}  // namespace racine
