#include "expression/rational_function.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "expression/build.hpp"
#include "number/budget.hpp"
#include "polynomial/gcd.hpp"

namespace racine {
namespace {

constexpr std::size_t kManyPowers = 6;

struct PowerTerm {
  Rational coefficient;
  std::int64_t degree = 0;
};

struct Quotient {
  Polynomial top;
  Polynomial bottom = Polynomial::monomial(1, 0);

  int degree() const { return std::max(top.degree(), bottom.degree()); }
};

std::optional<std::int64_t> wholeExponent(const Expression& exponent) {
  const auto value = rationalValue(exponent);
  if (!value || !value->isInteger() || abs(*value) > kMaxExpandedDegree) return std::nullopt;
  return value->numerator().toInt64();
}

struct ScaledPower {
  Rational coefficient;
  Expression base;
  std::int64_t exponent;
};

/// A term as a rational times a whole power. A divisor has a negative exponent, so its zeros are not
/// forgotten.
std::optional<ScaledPower> scaledPower(const Expression& term) {
  using enum Operation;
  if (term.is(kPower)) {
    const auto exponent = wholeExponent(term[1]);
    return exponent ? std::optional(ScaledPower{1, term[0], *exponent}) : std::nullopt;
  }
  const bool isScaled = (term.is(kProduct) || term.is(kQuotient)) && term.operands().size() == 2;
  const std::optional<Rational> factor = term.is(kNegate) ? -1
                                         : isScaled       ? rationalValue(term[0])
                                                          : std::nullopt;
  if (!factor) return ScaledPower{1, term, 1};
  std::optional<ScaledPower> inner = scaledPower(term.operands().back());
  if (!inner || (term.is(kQuotient) && (inner->exponent < 0 || inner->coefficient.isZero())))
    return std::nullopt;
  if (term.is(kQuotient)) return ScaledPower{*factor / inner->coefficient, inner->base, -inner->exponent};
  return ScaledPower{*factor * inner->coefficient, inner->base, inner->exponent};
}

Quotient operator+(const Quotient& a, const Quotient& b) {
  if (a.bottom == b.bottom) return {a.top + b.top, a.bottom};
  const Polynomial common = gcd(a.bottom, b.bottom) * gcd(content(a.bottom), content(b.bottom));
  const Polynomial restOfB = *exactQuotient(b.bottom, common);
  return {a.top * restOfB + b.top * *exactQuotient(a.bottom, common), a.bottom * restOfB};
}

Quotient overCommonDenominator(const std::vector<Rational>& coefficients) {
  Integer denominator = 1;
  for (const Rational& coefficient : coefficients) {
    if (!coefficient.isInteger()) denominator = lcm(denominator, coefficient.denominator());
  }
  std::vector<Integer> whole(coefficients.size());
  for (std::size_t k = 0; k < whole.size(); ++k) {
    whole[k] = coefficients[k].numerator();
    if (!whole[k].isZero() && denominator != coefficients[k].denominator())
      whole[k] *= denominator / coefficients[k].denominator();
  }
  return {Polynomial(std::move(whole)), Polynomial::monomial(denominator, 0)};
}

bool isPowerAffordable(const Polynomial& f, std::int64_t exponent) {
  const auto terms = static_cast<std::uint32_t>(std::count_if(
      f.coefficients().begin(), f.coefficients().end(), [](const Integer& c) { return !c.isZero(); }));
  if (terms == 0) return true;
  const auto count = static_cast<double>(exponent);
  const double degree = f.degree() * count;
  const double resultTerms = terms <= 2 ? (terms - 1) * count + 1 : degree + 1;
  const double bits = count * static_cast<double>(f.height() + 30 - std::countl_zero(2 * terms - 1));
  return degree <= kMaxExpandedDegree && resultTerms * bits <= kMaxExpandedBits;
}

struct QuotientExpander {
  const std::string& unknown;
  Polynomial excluded = Polynomial::monomial(1, 0);

  std::optional<Quotient> expand(const Expression& expression) {
    if (const auto term = monomial(expression)) {
      return Quotient{Polynomial::monomial(term->coefficient.numerator(), term->degree),
                      Polynomial::monomial(term->coefficient.denominator(), 0)};
    }
    using enum Operation;
    if (expression.is(kSum)) return sum(expression);
    if (expression.is(kProduct)) return product(expression.operands().data(), expression.operands().size());
    if (expression.is(kQuotient)) return times(expand(expression[0]), inverse(expand(expression[1])));
    if (expression.is(kNegate)) return times(expand(expression[0]), Quotient{Polynomial::monomial(-1, 0)});
    return expression.is(kPower) ? raised(expression) : std::nullopt;
  }

  /// An expanded polynomial is a sum of these, and so is read in time linear in its length.
  std::optional<PowerTerm> monomial(const Expression& expression) const {
    if (expression.isConstant()) {
      auto value = rationalValue(expression);
      return value ? std::optional(PowerTerm{std::move(*value)}) : std::nullopt;
    }
    charge(40);
    if (expression.is(Operation::kUnknown))
      return expression.name() == unknown ? std::optional(PowerTerm{1, 1}) : std::nullopt;
    const Operation operation = expression.operation();
    if (operation != Operation::kProduct && operation != Operation::kQuotient &&
        operation != Operation::kPower && operation != Operation::kNegate) {
      return std::nullopt;
    }
    if (operation == Operation::kPower && expression[0].is(Operation::kUnknown) &&
        expression[1].is(Operation::kNumber)) {
      const Rational& exponent = expression[1].value();
      const std::int64_t degree = exponent.isInteger() ? exponent.numerator().toInt64().value_or(-1) : -1;
      if (expression[0].name() != unknown || degree < 0 || degree > kMaxExpandedDegree) return std::nullopt;
      return PowerTerm{1, degree};
    }
    auto result = monomial(expression[0]);
    if (!result) return std::nullopt;
    if (operation == Operation::kNegate) return PowerTerm{-result->coefficient, result->degree};
    if (operation == Operation::kPower) return monomialPower(*result, expression[1]);
    for (std::size_t k = 1; k < expression.operands().size(); ++k) {
      const auto next = monomial(expression[k]);
      const bool divides = operation == Operation::kQuotient;
      if (!next || (divides && (next->degree > 0 || next->coefficient.isZero()))) return std::nullopt;
      result->coefficient *= divides ? pow(next->coefficient, -1) : next->coefficient;
      result->degree += next->degree;
      if (result->degree > kMaxExpandedDegree) return std::nullopt;
    }
    return result;
  }

  static std::optional<PowerTerm> monomialPower(const PowerTerm& base, const Expression& exponent) {
    const auto count = wholeExponent(exponent);
    if (!count || *count < 0 || base.degree * *count > kMaxExpandedDegree) return std::nullopt;
    return PowerTerm{pow(base.coefficient, *count), base.degree * *count};
  }

  std::optional<Quotient> sum(const Expression& expression) {
    std::vector<Rational> coefficients;
    Quotient others;
    std::vector<Expression> rest;
    for (const Expression& operand : expression.operands()) {
      if (const auto term = monomial(operand)) {
        const auto size = std::max<std::size_t>(coefficients.size(), term->degree + 1);
        charge(20 * static_cast<Work>(size - coefficients.size()));
        coefficients.resize(size);
        coefficients[term->degree] += term->coefficient;
      } else {
        rest.push_back(operand);
      }
    }
    if (rest.size() >= kManyPowers) others = takePowersOfOneBase(rest).value_or(others);
    for (const Expression& operand : rest) {
      const auto part = expand(operand);
      if (!part || others.bottom.degree() + part->degree() > kMaxExpandedDegree) return std::nullopt;
      others = others + *part;
    }
    const Quotient terms = overCommonDenominator(coefficients);
    return others.top.isZero() ? terms : others + terms;
  }

  /// Sums by Horner's rule the terms that are multiples of powers of one base, as the payments of a loan are,
  /// and removes them. Term by term, each would need a gcd.
  std::optional<Quotient> takePowersOfOneBase(std::vector<Expression>& terms) {
    const std::optional<ScaledPower> last = scaledPower(terms.back());
    const std::optional<Quotient> base = last ? expand(last->base) : std::nullopt;
    if (!base || base->top.isZero()) return std::nullopt;
    std::vector<Expression> others;
    std::map<std::int64_t, Rational> byExponent{{0, 0}};
    for (const Expression& term : terms) {
      const std::optional<ScaledPower> each = scaledPower(term);
      if (each && each->base == last->base)
        byExponent[each->exponent] += each->coefficient;
      else
        others.push_back(term);
    }
    const std::int64_t least = byExponent.begin()->first, most = byExponent.rbegin()->first;
    const bool isDense = most - least <= 4 * std::int64_t(byExponent.size());
    if (!isDense || !isPowerAffordable(base->top, most - least) ||
        !isPowerAffordable(base->bottom, most - least))
      return std::nullopt;
    terms = std::move(others);
    if (least < 0) inverse(base);
    std::vector<Rational> coefficients(most - least + 1);
    for (const auto& [exponent, coefficient] : byExponent) coefficients[exponent - least] = coefficient;
    const Quotient outer = overCommonDenominator(coefficients);
    Polynomial top, scale = Polynomial::monomial(1, 0);
    for (std::int64_t k = most - least; k >= 0; --k) {
      top = top * base->top;
      if (k <= outer.top.degree()) top = top + scale * outer.top[int(k)];
      scale = scale * base->bottom;
    }
    return Quotient{top, outer.bottom * pow(base->top, -least) * pow(base->bottom, most)};
  }

  std::optional<Quotient> product(const Expression* factors, std::size_t count) {
    if (count == 1) return expand(*factors);
    const auto first = product(factors, count / 2);
    return first ? times(first, product(factors + count / 2, count - count / 2)) : std::nullopt;
  }

  static std::optional<Quotient> times(const std::optional<Quotient>& a, const std::optional<Quotient>& b) {
    if (!a || !b || a->degree() + b->degree() > kMaxExpandedDegree) return std::nullopt;
    return Quotient{a->top * b->top, a->bottom * b->bottom};
  }

  std::optional<Quotient> inverse(const std::optional<Quotient>& value) {
    if (!value) return std::nullopt;
    if (value->top.isZero()) {
      excluded = {};
      return Quotient{};
    }
    if (value->top.degree() > 0) excluded = excluded * withoutRootsOf(primitivePart(value->top), excluded);
    return Quotient{value->bottom, value->top};
  }

  std::optional<Quotient> raised(const Expression& expression) {
    const auto exponent = wholeExponent(expression[1]);
    if (!exponent) return std::nullopt;
    const auto base = *exponent < 0 ? inverse(expand(expression[0])) : expand(expression[0]);
    const std::int64_t count = std::abs(*exponent);
    if (!base || !isPowerAffordable(base->top, count) || !isPowerAffordable(base->bottom, count))
      return std::nullopt;
    return Quotient{pow(base->top, count), pow(base->bottom, count)};
  }
};

}  // namespace

std::optional<RationalFunction> toRationalFunction(const Expression& expression, const std::string& unknown) {
  QuotientExpander expander{unknown};
  auto quotient = expander.expand(expression);
  if (!quotient) return std::nullopt;
  return RationalFunction{std::move(quotient->top), std::move(quotient->bottom), expander.excluded};
}

Expression toExpression(const Polynomial& f, const std::string& unknown) {
  const Expression x = Expression::unknown(unknown);
  std::vector<Expression> terms;
  for (int k = f.degree(); k >= 0; --k) {
    if (f[k].isZero()) continue;
    Expression term = number(abs(f[k]));
    if (k > 0) {
      const Expression raised = k == 1 ? x : power(x, number(k));
      term = f[k].bitLength() == 1 ? raised : term * raised;
    }
    terms.push_back(f[k].sign() < 0 ? -term : term);
  }
  return sumOf(std::move(terms));
}

}  // namespace racine
