// A polynomial with coefficients such as pi is worked in rounded numbers. What the working says of its roots
// is proved for the exact coefficients.
#include <algorithm>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "exact/normaliser.hpp"
#include "expression/shape.hpp"
#include "methods/common/subject.hpp"
#include "tape/evaluator.hpp"

namespace racine::methods {
namespace {

constexpr std::size_t kMaxWrittenSize = 5000;
constexpr std::int64_t kRoundedBits = 192;
constexpr std::int64_t kProvedBits = 80;  ///< of each root: more than `kMinDigits`
constexpr std::int64_t kApartBits = 50;   ///< fewer than `kMinDigits`, which so tell the roots apart

std::optional<int> typedDegree(const Expression& expression) {
  using enum Operation;
  if (expression.isConstant()) return 0;
  if (expression.is(kUnknown)) return 1;
  int times = 1;
  if (expression.is(kPower)) {
    const std::optional<Rational> exponent = rationalValue(expression[1]);
    while (times <= kMaxDegree && exponent != Rational(times)) ++times;
  } else if (expression.is(kQuotient)) {
    if (!expression[1].isConstant()) return std::nullopt;
  } else if (!expression.is(kSum) && !expression.is(kProduct) && !expression.is(kNegate)) {
    return std::nullopt;
  }
  int degree = 0;
  for (const Expression& operand : expression.operands()) {
    const std::optional<int> part = typedDegree(operand);
    if (!part) return std::nullopt;
    degree = expression.is(kProduct) ? degree + *part : std::max(degree, *part);
  }
  return degree * times <= kMaxDegree ? std::optional(degree * times) : std::nullopt;
}

/// Over the complex numbers a constant takes principal branches, and may not be real.
std::optional<Expression> withRealConstants(const Expression& polynomial) {
  bool isReal = true;
  const Expression real = rewrite(polynomial, [&](const Expression& part) -> std::optional<Expression> {
    if (!part.isConstant()) return std::nullopt;
    const std::optional<ComplexParts> parts = exact::complexParts(part);
    isReal = isReal && parts && isNumber(parts->imaginary, 0);
    return parts ? parts->real : part;
  });
  return isReal ? std::optional(real) : std::nullopt;
}

/// Constant term first, and the last is not zero. None if the normal form does not expand it.
std::vector<Expression> coefficientsOf(const Expression& polynomial, const std::string& unknown) {
  return exact::exactly([&] {
    exact::Normaliser normaliser;
    const exact::Form whole = normaliser.formOf(polynomial);
    const exact::Monomial x = normaliser.formOf(Expression::unknown(unknown)).leading().monomial;
    std::vector<exact::Form> forms(kMaxDegree + 1);
    for (const exact::Term& term : whole.terms()) {
      const exact::Monomial varying = normaliser.partOf(term.monomial, false);
      int power = varying.empty() ? 0 : 1;
      while (power > 0 && varying != exact::raised(x, power)) {
        if (++power > kMaxDegree) throw exact::Unsettled{};
      }
      forms[power] += exact::Term{normaliser.partOf(term.monomial, true), term.coefficient};
    }
    while (!forms.empty() && normaliser.sign(forms.back()) == 0) forms.pop_back();
    return listOf(forms, [&](const exact::Form& form) { return normaliser.expressionOf(form); });
  });
}

Complex<Ball> ballOf(const Estimate& z) {
  return {Ball(z.real.value(), kRoundedBits), Ball(z.imaginary.value(), kRoundedBits)};
}

/// Some root of f lies within n |f(z)/f'(z)| of z. This tells whether that is below 2^-kProvedBits |z|.
bool isBesideRoot(const std::vector<Ball>& f, const Complex<Ball>& z) {
  Complex<Ball> value;
  Complex<Ball> slope;
  for (std::size_t power = f.size(); power-- > 0;) {
    slope = slope * z + value;
    value = value * z + Complex<Ball>{f[power]};
  }
  const Ball reach = norm(value) * Ball(double(kMaxDegree * kMaxDegree));
  return (norm(slope * z).scaled(-2 * kProvedBits) - reach).isPositive();
}

}  // namespace

std::optional<int> typedDegreeOf(const Problem& problem) {
  if (problem.unknowns.size() != 1 || problem.equations.size() != 1) return std::nullopt;
  const Expression typed = problem.equations.front().difference();
  return writtenSize(typed) <= kMaxWrittenSize ? typedDegree(typed) : std::nullopt;
}

std::optional<Rational> roundedValue(const Expression& constant) {
  const exact::Sign sign = exact::signOf(constant);
  if (!exact::isDecided(sign)) return std::nullopt;
  if (sign == exact::Sign::kZero) return Rational();
  if (auto rational = exact::asRational(constant)) return rational;
  const std::optional<Enclosure> value = encloseConstant(constant, kRoundedBits);
  if (!value || value->holdsZero() ||
      std::abs(value->lower.magnitude()) > bitsForDigits(kMaxCoefficientDigits))
    return std::nullopt;
  return value->midpoint().rounded(kRoundedBits, Rounding::kNearest).toRational();
}

std::optional<Subject> roundedSubjectOf(const Problem& problem) {
  if (!typedDegreeOf(problem)) return std::nullopt;
  const Expression typed = problem.equations.front().difference();
  const std::optional<Expression> real = problem.complex ? withRealConstants(typed) : typed;
  if (!real) return std::nullopt;
  Subject subject{.unknown = problem.unknowns.front()};
  const std::vector<Expression> coefficients = coefficientsOf(*real, subject.unknown);
  if (coefficients.size() < 2) return std::nullopt;
  std::vector<Rational> rounded;
  for (const Expression& coefficient : coefficients) {
    const Expression monic = exact::simplify(over(coefficient, coefficients.back()));
    const std::optional<Rational> value = roundedValue(monic);
    if (!value) return std::nullopt;
    rounded.push_back(*value);
    subject.exact.push_back(monic);
  }
  subject.polynomial = primitivePart(Polynomial::clearedOfFractions(rounded));
  if (!isNumber(coefficients.back(), 1)) {
    subject.notes.push_back(
        message("working-monic", "The equation is first divided by its leading coefficient."));
  }
  noteConditions(subject, problem);
  return subject;
}

Message roundingObjection() {
  return message("working-rounding",
                 "These coefficients have to be rounded, and the equation is too delicate for that: it may "
                 "have a repeated root, or two roots very close together. The answer is not affected.");
}

bool survivesRounding(const Subject& subject, const Reference& rounded) {
  // A root at zero is exact. If the discs about the n others are apart, each holds one root; and by symmetry
  // that root is real just when the centre is.
  std::vector<Ball> f;
  for (std::size_t power = 0; power < subject.exact.size(); ++power) {
    if (f.empty() && subject.polynomial[static_cast<int>(power)].isZero()) continue;
    const std::optional<Enclosure> value = encloseConstant(subject.exact[power], kRoundedBits);
    if (!value) return false;
    f.emplace_back(*value, kRoundedBits);
  }
  std::vector<Complex<Ball>> centres;
  for (const Estimate& root : rounded.roots()) {
    if (root.real.isZero() && root.imaginary.isZero()) continue;
    const Complex<Ball> z = ballOf(root);
    const auto isApart = [&](const Complex<Ball>& other) {
      return (norm(z - other) - norm(z).scaled(-2 * kApartBits)).isPositive();
    };
    if (!isBesideRoot(f, z) || !allOf(centres, isApart)) return false;
    centres.push_back(z);
  }
  return centres.size() + 1 == f.size();
}

}  // namespace racine::methods
