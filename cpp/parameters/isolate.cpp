#include "parameters/isolate.hpp"

#include <bit>
#include <numeric>

#include "algebra/common_factors.hpp"
#include "data/ranges.hpp"
#include "expression/shape.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"

namespace racine::parameters {
namespace {

using algebra::Sparse;
using enum Operation;
using Found = std::optional<Isolated>;

constexpr Signs kNotNegative = signBit(0) | signBit(1);

Expression raised(const Expression& base, const Rational& exponent) {
  if (exponent == Rational(1, 2) || exponent == Rational(1, 3))
    return call(exponent == Rational(1, 2) ? kSqrt : kCbrt, base);
  if (exponent.sign() < 0) return number(1) / raised(base, -exponent);
  return exponent == 1 ? base : power(base, fraction(exponent));
}

/// f = outside^2 * inside
std::pair<Sparse, Sparse> withSquaresOut(Sparse inside) {
  Sparse content = inside;
  Sparse outside(splitPower(abs(content.makePrimitive()), 2).outside);
  inside = *exactQuotient(inside, outside * outside);
  for (const Sparse& factor : algebra::coprimeFactors({inside})) {
    while (const auto rest = exactQuotient(inside, factor * factor))
      inside = *rest, outside = outside * factor;
  }
  return {outside, inside};
}

/// Each step is an equivalence wherever the equation is defined.
class Undoer {
 public:
  Undoer(const Parametric& task, Assumptions& assume) : task_(task), x_(task.sought[0]), assume_(assume) {}

  Found solve(const Equation& equation) {
    const auto& [left, right] = equation;
    if (varies(left) && varies(right)) return solve(left - right, {});
    return varies(right) ? solve(right, left) : solve(left, right);
  }

 private:
  bool varies(const Expression& part) const { return dependsOn(part, x_); }
  static Isolated identityIf(bool holds) { return {.isIdentity = holds}; }

  /// f = y, where y is free of the unknown.
  Found solve(const Expression& f, const Expression& typed) {
    const Expression y = assume_.tidy(typed);
    if (!varies(f)) return identityIf(assume_.isZero(f - y));
    if (assume_.notes != nullptr) assume_.notes->push_back({"undo", {f, y}});
    if (f.is(kUnknown)) return Isolated{{y}};
    const std::vector<Expression> varying =
        thoseOf(f.operands(), [&](const Expression& operand) { return varies(operand); });
    if (varying.size() == 1) return undo(f, varying[0], y);
    if (f.is(kProduct) && y == Expression()) return solveFactors(f);
    return solvePolynomial(f - y);
  }

  Found solveEach(const Expression& f, const std::vector<Expression>& values) {
    Isolated all;
    for (const Expression& value : values) {
      Found some = solve(f, value);
      if (!some) return std::nullopt;
      if (some->isIdentity) return some;
      append(all.values, some->values);
      append(all.progressions, some->progressions);
      if (some->periodic) all.periodic = some->periodic;
    }
    return all;
  }

  Found solveFactors(const Expression& product) {
    Isolated all;
    for (const Expression& factor : product.operands()) {
      Found some = solve(factor, {});
      if (!some || some->isIdentity) return some;
      if (some->periodic) return std::nullopt;
      for (const Expression& value : some->values)
        if (!anyOf(all.values, [&](const Expression& other) { return assume_.isZero(other - value); }))
          all.values.push_back(value);
    }
    return all;
  }

  Found undo(const Expression& f, const Expression& inner, const Expression& y) {
    const std::vector<Expression> others =
        thoseOf(f.operands(), [&](const Expression& operand) { return !varies(operand); });
    if (f.is(kNegate)) return solve(inner, -y);
    if (f.is(kSum)) return solve(inner, y - sumOf(others));
    if (f.is(kProduct))
      return assume_.isZero(productOf(others)) ? identityIf(assume_.isZero(y))
                                               : solve(inner, y / productOf(others));
    if (f.is(kQuotient) && inner == f[0]) return solve(inner, y * f[1]);
    if (f.is(kQuotient)) return assume_.isZero(y) ? identityIf(assume_.isZero(f[0])) : solve(inner, f[0] / y);
    if (f.is(kPower)) return inner == f[0] ? undoPower(inner, f[1], y) : undoExponential(f[0], inner, y);
    return f.is(kCall) ? undoCall(f, y) : std::nullopt;
  }

  Found undoPower(const Expression& base, const Expression& exponent, const Expression& y) {
    const std::optional<Rational> ratio = rationalValue(exponent);
    const NegativeBase onNegatives = negativeBaseUnder(exponent);
    if (onNegatives == NegativeBase::kUnsure) return std::nullopt;
    if (assume_.isZero(exponent)) return identityIf(assume_.isZero(y - number(1)));
    const Expression root = ratio ? raised(y, pow(*ratio, -1)) : power(y, assume_.tidy(number(1) / exponent));
    if (ratio && ratio->sign() > 0 && onNegatives == NegativeBase::kOdd) return solve(base, root);
    if (ratio && ratio->sign() > 0 && onNegatives == NegativeBase::kUndefined)
      return assume_.hasSign(y, kNotNegative) ? solve(base, root) : Isolated();
    if (onNegatives == NegativeBase::kOdd ? !assume_.isZero(y) : assume_.isPositive(y))
      return onNegatives == NegativeBase::kEven ? solveEach(base, {-root, root}) : solve(base, root);
    return assume_.isZero(y) && assume_.isPositive(exponent) ? solve(base, {}) : Isolated();
  }

  /// The domain rules out a negative base, and leaves a base of zero only positive exponents.
  Found undoExponential(const Expression& base, const Expression& exponent, const Expression& y) {
    if (!assume_.isPositive(base)) return identityIf(assume_.isZero(y));
    if (assume_.isZero(base - number(1))) return identityIf(assume_.isZero(y - number(1)));
    if (!assume_.isPositive(y)) return Isolated();
    return solve(exponent, base.is(kE) ? applied(kLn, y) : applied(kLn, y) / call(kLn, base));
  }

  Found undoCall(const Expression& f, const Expression& y) {
    const Function& function = *f.function();
    // A function that is given by a formula in others may leave some values of that to its domain.
    if (!function.inverse || !function.onReals)
      return function.definition ? solve(*definitionOf(f), y) : std::nullopt;
    const auto& [principal, range, mirror] = *function.inverse;
    for (const Condition& end : range.holding(y))
      if (!assume_.hasSign(end.difference(), signsOf(end.relation))) return Isolated();
    std::vector<Expression> values{principal(y)};
    if (mirror && !mirror->sum.isImaginary && !assume_.isZero(mirror->meeting(y)))
      values.insert(mirror->sum.count == 0 ? values.begin() : values.end(),
                    minus(mirror->sum.toExpression(), values[0]));
    if (!function.hasRealPeriod()) return solveEach(f[0], values);

    const algebra::Fraction angle = assume_.expand(f[0]);
    if (soughtIn(angle.denominator, task_, assume_.ring) != 0 ||
        soughtIn(angle.numerator, task_, assume_.ring) > 1 || angle.numerator.degree(1) > 1)
      return std::nullopt;
    const auto part = [&](int degree) {
      return assume_.ring.toExpression({coefficientOf(angle.numerator, 0, degree), angle.denominator});
    };
    if (assume_.isZero(part(1))) return identityIf(assume_.isZero(call(function, part(0)) - y));
    Isolated all{.periodic = f};
    for (const Expression& value : values)
      all.progressions.push_back(
          over(minus(value, part(0)) + function.period.toExpression() * task_.counter, part(1)));
    return all;
  }

  /// A polynomial in the unknown, or in one function of it, that is a power of that times a binomial or a
  /// quadratic.
  Found solvePolynomial(const Expression& zero) {
    const Sparse f = assume_.expand(zero).numerator;
    const algebra::Variables held = soughtIn(f, task_, assume_.ring);
    if (held == 0) return identityIf(assume_.isZero(assume_.ring.toExpression(f)));
    if (!std::has_single_bit(held)) return std::nullopt;
    const Expression u = assume_.ring[std::countr_zero(held)];
    // Such a part has several operands that vary, and would lead back here.
    if (thoseOf(u.operands(), [&](const Expression& operand) { return varies(operand); }).size() > 1)
      return std::nullopt;
    algebra::Polynomials c = coefficientsIn(f, std::countr_zero(held), assume_);
    if (assume_.notes != nullptr) {
      assume_.notes->push_back({"powers", {u}});
      for (const Sparse& each : c) assume_.notes->back().parts.push_back(assume_.ring.toExpression(each));
    }
    if (c.size() < 2) return identityIf(c.empty());
    std::vector<Expression> values;
    if (c.size() > 2 && c[0].isZero()) {
      while (c[0].isZero() || (c.size() > 1 && assume_.isZero(assume_.ring.toExpression(c[0]))))
        c.erase(c.begin());
      values.emplace_back();
    }
    const std::optional<std::vector<Expression>> others = rootsOf(c);
    if (!others) return std::nullopt;
    append(values, *others);
    // The roots of a quadratic are already as books write them.
    return u.is(kUnknown) && c.size() == 3 && !c[1].isZero() ? Isolated{values} : solveEach(u, values);
  }

  /// The distinct real roots. The last coefficient is not zero.
  std::optional<std::vector<Expression>> rootsOf(const algebra::Polynomials& c) {
    const algebra::Ring& ring = assume_.ring;
    const std::size_t degree = c.size() - 1;
    std::size_t stride = 0;
    for (std::size_t k = 1; k <= degree; ++k) stride = c[k].isZero() ? stride : std::gcd(stride, k);
    if (degree == 0) return std::vector<Expression>();
    if (degree > 2 * stride) return std::nullopt;
    const auto quotient = [&](const Sparse& top, const Sparse& bottom) {
      return assume_.tidy(ring.toExpression(top) / ring.toExpression(bottom));
    };
    const std::vector<Expression> powers = degree == stride
                                               ? std::vector{quotient(Sparse() - c[0], c[degree])}
                                               : rootsOfQuadratic(c[degree], c[stride], c[0]);
    std::vector<Expression> roots;
    for (const Expression& value : powers) {
      const Expression root = raised(value, Rational(1, stride));
      if (stride % 2 == 1)
        roots.push_back(root);
      else if (assume_.isPositive(value))
        append(roots, {-root, root});
      else if (assume_.isZero(value))
        roots.emplace_back();
    }
    return roots;
  }

  std::vector<Expression> rootsOfQuadratic(const Sparse& a, const Sparse& b, const Sparse& c) {
    const algebra::Ring& ring = assume_.ring;
    const Sparse discriminant = b * b - Sparse(4) * a * c;
    const Expression typed = ring.toExpression(discriminant);
    if (assume_.notes != nullptr) assume_.notes->push_back({"its-discriminant", {typed}});
    if (!assume_.isPositive(typed)) {
      if (!assume_.isZero(typed)) return {};
      return {assume_.tidy(-ring.toExpression(b) / ring.toExpression(Sparse(2) * a))};
    }
    auto [outside, inside] = withSquaresOut(discriminant);
    Sparse middle = Sparse() - b, bottom = Sparse(2) * a;
    if (inside == Sparse(1))
      return {assume_.tidy(ring.toExpression(middle - outside) / ring.toExpression(bottom)),
              assume_.tidy(ring.toExpression(middle + outside) / ring.toExpression(bottom))};
    Integer common = 0;
    for (Sparse part : {middle, outside, bottom})
      common = part.isZero() ? common : gcd(common, part.makePrimitive());
    const Sparse divisor(bottom.leading().coefficient.sign() < 0 ? -common : common);
    middle = *exactQuotient(middle, divisor), bottom = *exactQuotient(bottom, divisor),
    outside = *exactQuotient(outside, Sparse(common));
    const Expression centre = ring.toExpression(middle),
                     spread = times(ring.toExpression(outside),
                                    call(kSqrt, assume_.tidy(ring.toExpression(inside))));
    const auto with = [&](const Expression& term) {
      return over(middle.isZero()
                      ? term
                      : sumOf(racine::with(centre.is(kSum) ? centre.operands() : std::vector{centre}, term)),
                  ring.toExpression(bottom));
    };
    return {with(-spread), with(spread)};
  }

  const Parametric& task_;
  const std::string& x_;
  Assumptions& assume_;
};

}  // namespace

algebra::Variables soughtIn(const Sparse& f, const Parametric& task, const algebra::Ring& ring) {
  algebra::Variables held = 0;
  for (int v = 0; v < ring.size(); ++v) {
    if (algebra::has(f.variables(), v) &&
        (ring.unknownsIn(algebra::only(v)) & algebra::firstVariables(int(task.sought.size()))) != 0)
      held |= algebra::only(v);
  }
  return held;
}

algebra::Polynomials coefficientsIn(const Sparse& f, int variable, Assumptions& assume) {
  algebra::Polynomials coefficients;
  for (int k = 0; k <= f.degree(algebra::only(variable)); ++k)
    coefficients.push_back(coefficientOf(f, variable, k));
  while (!coefficients.empty() && assume.isZero(assume.ring.toExpression(coefficients.back())))
    coefficients.pop_back();
  return coefficients;
}

std::optional<Isolated> isolate(const Equation& equation, const Parametric& task, Assumptions& assume) {
  return Undoer(task, assume).solve(equation);
}

}  // namespace racine::parameters
