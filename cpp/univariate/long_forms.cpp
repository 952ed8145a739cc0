#include "univariate/long_forms.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "expression/rational_function.hpp"
#include "expression/shape.hpp"
#include "number/shares.hpp"
#include "roots/radicals/higher/towers.hpp"
#include "roots/radicals/layers.hpp"
#include "roots/radicals/shapes.hpp"

namespace racine {
namespace {

/// A longer list is read for its digits, so only the roots of a trinomial are given forms there.
constexpr std::size_t kMaxSolutionsWithForms = 24;
constexpr std::size_t kMaxTerms = 25;

/// One unknown of a solution.
struct Coordinate {
  Solution* solution;
  std::size_t unknown;

  Value& value() const { return solution->values[unknown]; }
};

void addCubicForms(const Polynomial& f, const std::vector<Coordinate>& roots) {
  const std::vector<radicals::ComplexSum> forms = radicals::cubicRoots(f);
  const bool areAllReal = forms[1].imaginary.isPlainlyZero();
  for (const Coordinate& root : roots) {
    const auto enclose = enclosingOf(*root.solution, root.unknown);
    const auto disc = [&](std::int64_t bits) { return plane::Disc::around(enclose(bits)); };
    const bool isReal = areAllReal || root.value().isReal;
    setForm(root.value(), forms[isReal && !areAllReal ? 0 : radicals::placeAmongCubicRoots(f, disc, isReal)]);
  }
}

void addForms(const Polynomial& f, const std::vector<Coordinate>& roots) {
  if (f.degree() == 3) return addCubicForms(f, roots);
  if (!radicals::reducesToQuartic(f)) return;
  const bool realOnly = allOf(roots, [](const Coordinate& root) { return root.value().isReal; });
  radicals::FormMatcher matcher(radicals::rootsInRadicals(f, realOnly));
  for (const Coordinate& root : roots)
    if (const auto form = matcher.match(enclosingOf(*root.solution, root.unknown)))
      setForm(root.value(), *form);
}

}  // namespace

std::vector<Solution*> solutionsNamedIn(Answer& answer) {
  auto solutions = listOf(answer.solutions, [](Solution& solution) { return &solution; });
  for (Family& family : answer.families)
    if (family.base) solutions.push_back(&*family.base);
  return solutions;
}

std::function<ComplexEnclosure(std::int64_t)> enclosingOf(const Solution& solution, std::size_t unknown) {
  return [&solution, unknown](std::int64_t bits) {
    const bool isReal = solution.values[unknown].isReal;
    ComplexEnclosure side = solution.box[unknown];
    if (side.real.accuracy() < bits || (!isReal && side.imaginary.accuracy() < bits))
      side = solution.enclose(bits)[unknown];
    if (isReal) side.imaginary = {};
    return side;
  };
}

void setForm(Value& value, const radicals::ComplexSum& form) {
  value.exact = writeSum(form.real, form.imaginary);
  if (form.real.terms.empty()) value.rational = form.real.rational;
  if (form.imaginary.terms.empty() && !value.isReal) value.imaginaryRational = form.imaginary.rational;
}

void addFormsByMinimalPolynomial(Answer& answer) {
  const std::size_t maxTerms = answer.solutions.size() <= kMaxSolutionsWithForms ? kMaxTerms : 3;
  std::vector<Expression> polynomials;
  std::vector<std::vector<Coordinate>> roots;
  for (Solution* solution : solutionsNamedIn(answer)) {
    for (std::size_t unknown = 0; unknown < solution->values.size(); ++unknown) {
      const Value& value = solution->values[unknown];
      if (value.exact || !value.minimalPolynomial || value.minimalPolynomial->operands().size() > maxTerms)
        continue;
      charge(30 * Work(polynomials.size()));
      const std::size_t index = indexOf(polynomials, *value.minimalPolynomial);
      if (index == polynomials.size()) {
        polynomials.push_back(*value.minimalPolynomial);
        roots.emplace_back();
      }
      roots[index].push_back({solution, unknown});
    }
  }
  for (std::size_t k = 0; k < polynomials.size(); ++k)
    attempt(shareOf(shares::kStep), [&] {
      if (const auto f = toRationalFunction(polynomials[k], unknownsOf(polynomials[k])[0]))
        addForms(f->numerator, roots[k]);
    });
}

void addFormsOfTrinomial(const Problem& problem, Answer& answer) {
  std::vector<Coordinate> roots;
  for (Solution& solution : answer.solutions)
    if (!solution.values[0].exact && !solution.values[0].minimalPolynomial) roots.push_back({&solution, 0});
  const Expression typed = problem.equations[0].difference();
  if (roots.empty() ||
      thoseOf(signedTerms(typed), [](const SignedTerm& each) { return !each.term.isConstant(); }).size() != 2)
    return;
  const auto function = toRationalFunction(typed, problem.unknowns[0]);
  if (!function) return;
  const Polynomial& f = function->numerator;
  if (f.degree() > 4 && f.degree() == 2 * strideOf(f) && !f[0].isZero()) addForms(f, roots);
}

}  // namespace racine
