#include "univariate/exact_forms.hpp"

#include "data/ranges.hpp"
#include "expression/build.hpp"
#include "expression/rational_function.hpp"
#include "number/decimal.hpp"
#include "number/shares.hpp"
#include "polynomial/factor/factor.hpp"

namespace racine {
namespace {

// In characters. A minimal polynomial is repeated for each of its roots, so it is their total that is
// bounded.
constexpr std::int64_t kMaxMinimalPolynomialText = 100'000;
constexpr std::int64_t kMaxFactorisationText = 1'000'000;

std::int64_t textLength(const Polynomial& f) {
  std::int64_t length = 0;
  for (const Integer& coefficient : f.coefficients()) {
    if (!coefficient.isZero()) length += digitsForBits(coefficient.bitLength()) + 9;
  }
  return length;
}

plane::Narrowing narrowingOf(const Solution& solution) {
  return [&solution](std::int64_t bits) { return plane::Disc::around(solution.enclose(bits)[0]); };
}

std::optional<Factored> productOfFactors(const Rational& constant, const Factorisation& factorisation,
                                         const std::string& unknown) {
  std::vector<Factor> factors;
  std::int64_t length = 0;
  for (const auto& entry : factorisation) {
    length += textLength(entry.factor.polynomial);
    if (!entry.isIrreducible || length > kMaxFactorisationText) return std::nullopt;
    factors.push_back(entry.factor);
  }
  sortFactors(factors);
  std::vector<Expression> operands;
  int degree = 0;
  if (abs(constant) != 1) operands.push_back(fraction(abs(constant)));
  for (const auto& [polynomial, multiplicity] : factors) {
    degree += polynomial.degree() * multiplicity;
    const Expression base = toExpression(polynomial, unknown);
    operands.push_back(multiplicity == 1 ? base : power(base, number(multiplicity)));
  }
  return Factored{constant.sign() < 0 ? -productOf(operands) : productOf(operands), degree,
                  factors.size() == 1 && factors[0].multiplicity == 1};
}

std::optional<Polynomial> knownMinimalPolynomial(const Value& value) {
  if (!value.isReal) return std::nullopt;
  if (value.rational) return Polynomial::vanishingAt(*value.rational);
  return value.quadratic ? std::optional(value.quadratic->minimalPolynomial()) : std::nullopt;
}

/// The solutions that are roots of each entry, but for those whose minimal polynomial was known already.
std::vector<std::vector<Solution*>> rootsOfEntries(Answer& answer, const Factorisation& factorisation) {
  const auto values =
      listOf(factorisation, [](const FoundFactor& entry) { return plane::Values(entry.factor.polynomial); });
  const auto candidates = listOf(values, [](const plane::Values& f) { return &f; });
  std::vector<std::vector<Solution*>> roots(candidates.size());
  for (Solution& solution : answer.solutions) {
    if (solution.values[0].minimalPolynomial) continue;
    roots[whichVanishes(candidates, narrowingOf(solution))].push_back(&solution);
  }
  return roots;
}

void describeRoots(const std::vector<Solution*>& roots, const FoundFactor& entry,
                   const std::string& unknown) {
  const Polynomial& f = entry.factor.polynomial;
  if (textLength(f) * std::int64_t(roots.size()) <= kMaxMinimalPolynomialText) {
    const Expression minimal = toExpression(f, unknown);
    for (Solution* root : roots) root->values[0].minimalPolynomial = minimal;
  }
  if (f.degree() == 1) return;
  if (const auto shape = radicals::shapeOf(f, entry.centre)) {
    for (Solution* root : roots) addExactForm(*root, *shape);
  }
}

}  // namespace

void addExactForm(Solution& solution, const radicals::Shape& shape) {
  radicals::ExactForm form = exactForm(shape, narrowingOf(solution));
  Value& value = solution.values[0];
  value.exact = std::move(form.value);
  if (form.real) value.rational = std::move(form.real);
  if (form.imaginary && !value.isReal) value.imaginaryRational = std::move(form.imaginary);
}

void addFactors(Answer& answer, const Rational& constant, const std::vector<Factor>& squareFreeParts,
                const std::string& unknown, Work workOnRoots, const Expression& typed) {
  for (Solution& solution : answer.solutions) {
    const auto minimal = knownMinimalPolynomial(solution.values[0]);
    if (minimal && textLength(*minimal) <= kMaxMinimalPolynomialText) {
      solution.values[0].minimalPolynomial = toExpression(*minimal, unknown);
    }
  }
  const Factorisation factorisation = factorise(squareFreeParts, answer.solutions, typed, unknown,
                                                shareOf(shares::kFactorsBesideRoots, workOnRoots));
  answer.factors = productOfFactors(constant, factorisation, unknown);

  if (!anyOf(factorisation, &FoundFactor::isIrreducible)) return;
  attempt(workOnRoots + 200 * kMillisecondOfWork, [&] {
    const auto roots = rootsOfEntries(answer, factorisation);
    for (std::size_t k = 0; k < factorisation.size(); ++k) {
      if (factorisation[k].isIrreducible && !roots[k].empty())
        describeRoots(roots[k], factorisation[k], unknown);
    }
  });
}

}  // namespace racine
