#include "complex/complex_forms.hpp"

#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "rewrite/composition.hpp"
#include "roots/radicals/higher/towers.hpp"
#include "univariate/higher/constant_coefficients.hpp"
#include "univariate/long_forms.hpp"

namespace racine {
namespace {

using enum Operation;
using exact::Form;
using radicals::ComplexSum;
using Enclosing = radicals::FormMatcher::Enclosing;

constexpr int kMaxDegree = 100;

struct FormQuotient {
  FormPolynomial above;
  FormPolynomial below{{1}};
};

/// Multiplies out a quotient of polynomials in one unknown, and throws `Unsettled` at anything else.
struct FormExpander {
  exact::Normaliser& forms;

  FormQuotient expand(const Expression& e) {
    if (e.isConstant()) return {{valueOf(e)}};
    if (e.is(kUnknown)) return {{{0}, {1}}};
    const auto times = [&](const FormQuotient& a, const FormQuotient& b) {
      return FormQuotient{product(a.above, b.above), product(a.below, b.below)};
    };
    FormQuotient result = expand(e[0]);
    if (e.is(kNegate)) return times(result, {{{-1}}});
    if (const std::optional<Rational> exponent = e.is(kPower) ? rationalValue(e[1]) : std::nullopt) {
      if (!exponent->isInteger() || exponent->isZero() || abs(*exponent) > kMaxDegree)
        throw exact::Unsettled{};
      if (exponent->sign() < 0) std::swap(result.above, result.below);
      return bySquaring(result, *abs(exponent->numerator()).toInt64(), times);
    }
    if (!e.is(kSum) && !e.is(kProduct) && !e.is(kQuotient)) throw exact::Unsettled{};
    for (std::size_t k = 1; k < e.operands().size(); ++k) {
      FormQuotient next = expand(e[k]);
      if (e.is(kQuotient)) std::swap(next.above, next.below);
      result = e.is(kSum)
                   ? FormQuotient{sum(product(result.above, next.below), product(next.above, result.below)),
                                  product(result.below, next.below)}
                   : times(result, next);
    }
    return result;
  }

  /// The numerator, without leading terms that are zero.
  FormPolynomial numeratorOf(const Expression& e) {
    FormPolynomial f = expand(e).above;
    while (!f.empty() && forms.sign(f.back().real) == 0 && forms.sign(f.back().imaginary) == 0) f.pop_back();
    return f;
  }

  Complex<Form> valueOf(const Expression& constant) {
    const std::optional<ComplexParts> parts = exact::complexParts(constant);
    if (!parts) throw exact::Unsettled{};
    return {forms.formOf(parts->real), forms.formOf(parts->imaginary)};
  }

  static FormPolynomial sum(FormPolynomial a, const FormPolynomial& b) {
    charge(100 * Work(b.size()));
    a.resize(std::max(a.size(), b.size()));
    for (std::size_t k = 0; k < b.size(); ++k) a[k] = a[k] + b[k];
    return a;
  }

  FormPolynomial product(const FormPolynomial& a, const FormPolynomial& b) {
    if (a.size() + b.size() - 2 > kMaxDegree) throw exact::Unsettled{};
    FormPolynomial result(a.size() + b.size() - 1);
    for (std::size_t j = 0; j < a.size(); ++j)
      for (std::size_t k = 0; k < b.size() && a[j] != Complex<Form>(); ++k)
        result[j + k] = result[j + k] + productOfForms(forms, a[j], b[k]);
    return result;
  }
};

std::optional<std::vector<ComplexSum>> candidateZerosOf(const Expression& f) {
  return exact::exactly([&] {
    exact::Normaliser forms;
    const FormPolynomial numerator = FormExpander{forms}.numeratorOf(f);
    return numerator.size() < 2 ? std::nullopt : candidateRoots(forms, numerator, false);
  });
}

ComplexSum productOfParts(const ComplexSum& a, const ComplexSum& b) {
  using radicals::productOfSums;
  return {productOfSums(a.real, b.real) + productOfSums(a.imaginary, b.imaginary) * -1,
          productOfSums(a.real, b.imaginary) + productOfSums(a.imaginary, b.real)};
}

/// w = slope * x + offset
struct LinearExponent {
  ComplexSum slope;
  ComplexSum offset;
  ComplexSum inverseSlope;

  Complex<Ball> boundsAt(const Enclosing& x, std::int64_t bits) const {
    const std::int64_t working = bits + Ball::kMinBits;
    const auto bounds = [&](const ComplexSum& z) {
      return Complex<Ball>{boundsOfSum(z.real, working), boundsOfSum(z.imaginary, working)};
    };
    const ComplexEnclosure box = x(bits + 16);
    return bounds(slope) * Complex<Ball>{{box.real, working}, {box.imaginary, working}} + bounds(offset);
  }
};

std::optional<LinearExponent> asLinear(const Expression& exponent) {
  return exact::exactly([&]() -> std::optional<LinearExponent> {
    exact::Normaliser forms;
    const auto [above, below] = FormExpander{forms}.expand(exponent);
    if (above.size() != 2 || below.size() != 1) return std::nullopt;
    const Complex<Form> unit = inverseOfForm(forms, below[0]);
    const Complex<Form> slope = productOfForms(forms, above[1], unit);
    return {{sumOfForms(forms, slope), sumOfForms(forms, productOfForms(forms, above[0], unit)),
             sumOfForms(forms, inverseOfForm(forms, slope))}};
  });
}

/// Of an x at which exp(w) is one of the powers: w is a logarithm of that one, in the turn that bounds show.
std::optional<ComplexSum> formThroughExponential(const Enclosing& x, const LinearExponent& w,
                                                 radicals::FormMatcher& powers) {
  const std::optional<ComplexSum> power = powers.match([&](std::int64_t bits) {
    const auto [across, up] = w.boundsAt(x, bits);
    const Ball real = exp(across) * cos(up), imaginary = exp(across) * sin(up);
    if (!real.isBounded() || !imaginary.isBounded()) detail::giveUp();
    return ComplexEnclosure{real.enclosure(), imaginary.enclosure()};
  });
  if (!power || (power->real.isPlainlyZero() && power->imaginary.isPlainlyZero())) return std::nullopt;
  const ComplexSum logarithm = logarithmOfSum(*power);
  constexpr std::int64_t kBits = Ball::kMinBits;
  const Ball turns =
      (w.boundsAt(x, kBits).imaginary - boundsOfSum(logarithm.imaginary, kBits)) / Ball::pi(kBits).scaled(1);
  if (!turns.isBounded() || turns.width() >= Dyadic{1}) return std::nullopt;
  const radicals::RadicalTerm wholeTurns{turns.lower()->toInteger(Rounding::kUp) * 2, {pi()}};
  return productOfParts(logarithm + ComplexSum{w.offset.real * -1, w.offset.imaginary * -1 + wholeTurns},
                        w.inverseSlope);
}

}  // namespace

void addComplexForms(const Expression& f, const std::vector<Solution*>& solutions, std::size_t unknown) {
  std::optional<std::vector<ComplexSum>> candidates = candidateZerosOf(f);
  std::optional<LinearExponent> exponent;
  if (const auto composition = candidates ? std::nullopt : rules::nameExponential(f, {}, true)) {
    exponent = asLinear(composition->inner[0]);
    if (exponent) candidates = candidateZerosOf(composition->outer.equations[0].difference());
  }
  if (!candidates) return;
  radicals::FormMatcher matcher(*candidates);
  for (Solution* solution : solutions) {
    const Enclosing x = enclosingOf(*solution, unknown);
    const auto form = exponent ? formThroughExponential(x, *exponent, matcher) : matcher.match(x);
    if (!form) continue;
    Value& value = solution->values[unknown];
    setForm(value, value.isReal ? ComplexSum{form->real} : *form);
  }
}

}  // namespace racine
