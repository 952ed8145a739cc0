#include "number/special/lambert.hpp"

#include "functions/special/real_entry.hpp"
#include "number/kernels.hpp"

namespace racine {
namespace {

template <class Number>
Regularity besideBranchPoint(const Number& x) {
  if (x.lowerSign() >= 0 || (x + 0.36).isPositive()) return Regularity::kSmooth;
  const Number margin = special::lambertMargin(x);
  return margin.isPositive()   ? Regularity::kSmooth
         : margin.isNegative() ? Regularity::kUndefined
                               : Regularity::kUnknown;
}

constexpr OwnBreaks kBranchPoint([](const auto& x) { return besideBranchPoint(x); },
                                 [](const Expression& u) { return u + call(kExp, number(-1)); }, nullptr);

/// W' = exp(-W) / (1 + W), and exp(-W) = W / x
template <bool kIsLower>
constexpr Kernels kLambertKernels([](const auto& x) { return special::lambertW(x.value, kIsLower); },
                                  [](const auto& x, const auto& w) {
                                    return (kernel::isNarrow(x) && !x.holdsZero() ? w / x : exp(-w)) /
                                           (1 + w);
                                  },
                                  [](const auto& u, const auto& w, const auto& slope) {
                                    using namespace taylor;
                                    return flow(u, w, [&](const auto& y) {
                                      return over(exponential(affine(0, -1, y), slope * (1 + w)),
                                                  affine(1, 1, y), slope);
                                    });
                                  });

/// For u >= e, W = ln u - ln W and 1 <= W <= ln u. So W >= ln u - ln ln u, which in turn bounds ln W below.
std::optional<LocalFormula> farUp(const Expression& f, const Destination& to) {
  if (to.point || to.side < 0) return std::nullopt;
  const Expression once = call(kLn, f[0]), twice = call(kLn, once);
  return {{once - twice - someShare() * call(kLn, number(1) - twice / once), f[0] - number(3)}};
}

/// With L = -ln(-u), -W = L + ln(-W) lies between L and 2L.
std::optional<LocalFormula> farDown(const Expression& f, const Destination& to) {
  if (to.point != Rational() || to.side > 0) return std::nullopt;
  const Expression depth = -call(kLn, -f[0]);
  return {{-(depth + call(kLn, depth) + someShare())}};
}

Expression slopeOfW(const Expression&, const Expression& w) { return call(kExp, -w) / (number(1) + w); }
Expression undoW(const Expression& y) { return y * call(kExp, y); }
Interval undoWOnBounds(const Interval& y) { return y * exp(y); }

}  // namespace

// By Lindemann's theorem, w and w exp w are not both rational unless they are zero.
constinit const Function kLambertW =
    ofReals({.text = "lambertw", .latex = "\\operatorname{W}", .weak = "lambertw productlog"},
            {kAllReals, kNoBreaks, kZeroOnlyAtOrigin, kLambertKernels<false>, undoWOnBounds, kCostOfTwoSeries,
             kBranchPoint, farUp},
            slopeOfW, Inverse{undoW, {-1, kInfinity, true}}, ExactValues{onlyAt<0, 0>, true});

constinit const Function kLambertWLower =
    ofReals({.text = "lambertw", .latex = "\\operatorname{W}", .order = -1},
            {{-kInfinity, 0, false},
             kNoBreaks,
             kNoZeros,
             kLambertKernels<true>,
             undoWOnBounds,
             kCostOfTwoSeries,
             kBranchPoint,
             farDown},
            slopeOfW, Inverse{undoW, {-kInfinity, -1, true}}, kNotKnown);

}  // namespace racine
