#include "functions/pairs.hpp"

#include "functions/branch_cuts.hpp"
#include "functions/table.hpp"

namespace racine {
namespace {

using enum Operation;
using Guess = std::optional<PairFunction::Arguments>;

constexpr int kMaxFactors = 200;

bool isProductOf(const Expression& tree, std::size_t count) {
  return tree.is(kProduct) && tree.operands().size() == count;
}

Expression remainder(const Expression& a, const Expression& b) { return a - b * call(kFloor, a / b); }
Guess ofRemainder(const Expression& tree) {
  const bool fits =
      tree.is(kSum) && tree[1].is(kNegate) && isProductOf(tree[1][0], 2) && tree[1][0][1].is(kFloor);
  return fits ? Guess({tree[0], tree[1][0][0]}) : std::nullopt;
}

/// With 1 / gamma as a factor, this and the binomial are zero where only a divisor has a pole.
Expression beta(const Expression& a, const Expression& b) {
  return productOf({call(kGamma, a), call(kGamma, b), call(kReciprocalGamma, a + b)});
}
Guess ofBeta(const Expression& tree) {
  const bool fits = isProductOf(tree, 3) && tree[0].is(kGamma) && tree[1].is(kGamma);
  return fits ? Guess({tree[0][0], tree[1][0]}) : std::nullopt;
}

/// For a whole k it is a polynomial, which has values at the negative whole numbers too.
Expression binomial(const Expression& n, const Expression& k) {
  const Expression one = number(1);
  const std::optional<Rational> count = rationalValue(k);
  if (!count || !count->isInteger() || *count > kMaxFactors)
    return productOf({call(kGamma, n + one), call(kReciprocalGamma, k + one),
                      call(kReciprocalGamma, sumOf({n, -k, one}))});
  if (count->sign() <= 0) return count->isZero() ? number(0) * n + one : number(0) * n;
  std::vector<Expression> factors{n};
  while (factors.size() < *count) factors.push_back(n - number(factors.size()));
  return productOf(factors) / call(kFactorial, k);
}
Guess ofBinomial(const Expression& tree) {
  if (tree.is(kQuotient) && tree[0].is(kProduct) && tree[1].is(kFactorial) && tree[1][0].is(kNumber))
    return {{tree[0][0], tree[1][0]}};
  const bool fits = isProductOf(tree, 3) && tree[0].is(kGamma) && tree[0][0].is(kSum) &&
                    tree[1].is(kReciprocalGamma) && tree[1][0].is(kSum);
  return fits ? Guess({tree[0][0][0], tree[1][0][0]}) : std::nullopt;
}

/// The argument of x + i y.
Expression angle(const Expression& y, const Expression& x) {
  if (x.is(kNumber) && x.value().sign() > 0) return call(kAtan, over(y, x));
  return sideOfCut({x, y}) * call(kAcos, x / call(kSqrt, power(x, number(2)) + power(y, number(2))));
}
Guess ofAngle(const Expression& tree) {
  const bool fits = isProductOf(tree, 2) && tree[0].is(kSign) && tree[0][0].is(kSum) &&
                    tree[0][0][0].is(kSign) && tree[1].is(kAcos) && tree[1][0].is(kQuotient);
  return fits ? Guess({tree[0][0][0][0], tree[1][0][0]}) : std::nullopt;
}

}  // namespace

constinit const PairFunction kMod{"mod", "\\operatorname{mod}", remainder, ofRemainder};
constinit const PairFunction kBeta{"beta", "\\operatorname{B}", beta, ofBeta};
constinit const PairFunction kBinomial{"binomial", "\\binom", binomial, ofBinomial};
constinit const PairFunction kAtan2{"atan2", "\\operatorname{atan2}", angle, ofAngle};

std::optional<PairCall> asPairCall(const Expression& tree) {
  if (tree.operands().size() < 2) return std::nullopt;
  for (const PairFunction* function : {&kMod, &kBeta, &kBinomial, &kAtan2}) {
    const Guess guess = function->guessArguments(tree);
    if (guess && function->build((*guess)[0], (*guess)[1]) == tree) return PairCall{function, *guess};
  }
  return std::nullopt;
}

}  // namespace racine
