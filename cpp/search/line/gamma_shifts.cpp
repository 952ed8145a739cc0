#include "search/line/gamma_shifts.hpp"

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "functions/table.hpp"

namespace racine::line {
namespace {

constexpr int kMaxShift = 64;

bool isOfGamma(const Expression& part) {
  return !part.isConstant() && (part.is(kGamma) || part.is(kReciprocalGamma) || part.is(kRealFactorial));
}

Expression argumentOfGamma(const Expression& part) {
  return part.is(kRealFactorial) ? part[0] + number(1) : part[0];
}

/// The call in terms of gamma(u), which is defined: so u + k is no pole for any k >= 0.
std::optional<Expression> shiftedTo(const Expression& u, const Expression& part) {
  const std::optional<Rational> shift = rationalValue(exact::simplify(argumentOfGamma(part) - u));
  const bool isReciprocal = part.is(kReciprocalGamma);
  if (!shift || !shift->isInteger() || abs(*shift) > kMaxShift || (shift->sign() < 0 && !isReciprocal))
    return std::nullopt;
  std::vector<Expression> factors;
  for (int k = 0; k < abs(*shift); ++k) factors.push_back(u + number(shift->sign() < 0 ? -1 - k : k));
  const Expression product = productOf(factors), base = call(kGamma, u);
  if (!isReciprocal) return product * base;
  return shift->sign() < 0 ? product / base : number(1) / (product * base);
}

}  // namespace

std::optional<Expression> withGammasAligned(const Expression& f) {
  if (!contains(f, isOfGamma)) return std::nullopt;
  const std::vector<Expression> calls = thoseOf(partsOf(f), isOfGamma);
  for (const Expression& base : calls) {
    if (base.is(kReciprocalGamma)) continue;
    Expression aligned = f;
    for (const Expression& other : calls) {
      const std::optional<Expression> shifted =
          other == base ? std::nullopt : shiftedTo(argumentOfGamma(base), other);
      if (shifted) aligned = replaced(aligned, other, *shifted);
    }
    if (aligned != f) return exact::simplify(aligned);
  }
  return std::nullopt;
}

}  // namespace racine::line
