#include "rewrite/multiples.hpp"

#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "rewrite/complex_parts.hpp"

namespace racine::rules {
namespace {

using exact::Form;

/// The counts become the degrees of a polynomial.
constexpr int kMaxCount = 64;

struct Shifted {
  Complex<Form> varying;
  Expression offset;

  const Rational& leading() const {
    return (varying.real.isZero() ? varying.imaginary : varying.real).leading().coefficient;
  }
};

Shifted splitOf(const Expression& expression, bool complex, exact::Normaliser& forms) {
  const std::optional<ComplexParts> parts = complex ? splitParts(expression) : ComplexParts{expression};
  if (!parts) throw exact::Unsettled{};
  Shifted split;
  const auto constantOf = [&](const Expression& part, Form& varying) {
    const Form whole = forms.formOf(part);
    for (const exact::Term& term : whole.terms())
      if (!forms.partOf(term.monomial, false).empty()) varying += term;
    return forms.expressionOf(whole - varying);
  };
  split.offset = exact::joined(
      {constantOf(parts->real, split.varying.real), constantOf(parts->imaginary, split.varying.imaginary)});
  if (split.varying.real.isZero() && split.varying.imaginary.isZero()) throw exact::Unsettled{};
  return split;
}

}  // namespace

std::optional<Multiples> asMultiples(const std::vector<Expression>& expressions, bool complex) {
  return exact::exactly([&]() -> std::optional<Multiples> {
    exact::Normaliser forms;
    const auto splits = listOf(expressions, [&](const Expression& e) { return splitOf(e, complex, forms); });
    const Shifted& first = splits[0];
    Rational unit;
    for (const Shifted& split : splits) {
      const Rational ratio = split.leading() / first.leading();
      if (split.varying.real != first.varying.real.scaled(ratio) ||
          split.varying.imaginary != first.varying.imaginary.scaled(ratio))
        return std::nullopt;
      unit = exact::commonMeasure(unit, ratio);
    }
    unit *= first.leading().sign();
    Multiples multiples{complex ? times(fraction(unit), minus(expressions[0], first.offset))
                                : forms.expressionOf(first.varying.real.scaled(unit))};
    for (const Shifted& split : splits) {
      const Rational count = split.leading() / first.leading() / unit;
      if (abs(count) > kMaxCount) return std::nullopt;
      multiples.each.push_back({int(*count.numerator().toInt64()), split.offset});
    }
    return multiples;
  });
}

}  // namespace racine::rules
