#include "rewrite/denominators.hpp"

#include "functions/table.hpp"

namespace racine::rules {
namespace {

using enum Operation;

struct TreeQuotient {
  Expression above;
  Expression below = number(1);
};

TreeQuotient together(const Expression& f) {
  constexpr int kMaxDepth = 200;
  charge(200);
  if (f.isConstant() || f.is(kUnknown)) return {f};
  if (f.is(kCall) && f.function()->hasRealPeriod() && f.function()->definition)
    return together(*definitionOf(f));
  if (f.is(kRealFactorial)) return together(*definitionOf(f));
  if (f.is(kGamma)) return {number(1), call(kReciprocalGamma, f[0])};
  const std::optional<Rational> exponent = f.is(kPower) ? rationalValue(f[1]) : std::nullopt;
  if (!exponent && !f.is(kNegate) && !f.is(kSum) && !f.is(kProduct) && !f.is(kQuotient)) return {f};
  TreeQuotient a = together(f[0]);
  if (f.is(kNegate)) return {-a.above, a.below};
  if (exponent) {
    if (!exponent->denominator().isOdd()) a = {f[0]};
    const Expression size = number(abs(*exponent));
    const TreeQuotient raised{power(a.above, size), a.below == number(1) ? a.below : power(a.below, size)};
    return exponent->sign() < 0 ? TreeQuotient{raised.below, raised.above} : raised;
  }
  for (std::size_t index = 1; index < f.operands().size(); ++index) {
    if (a.above.depth() > kMaxDepth) return {f};
    const TreeQuotient b = together(f[index]);
    if (f.is(kProduct)) a = {times(a.above, b.above), times(a.below, b.below)};
    if (f.is(kQuotient)) a = {times(a.above, b.below), times(a.below, b.above)};
    if (!f.is(kSum)) continue;
    a = a.below == b.below
            ? TreeQuotient{a.above + b.above, a.below}
            : TreeQuotient{times(a.above, b.below) + times(b.above, a.below), times(a.below, b.below)};
  }
  return a;
}

}  // namespace

Expression withoutPoles(const Expression& f) { return together(f).above; }

}  // namespace racine::rules
