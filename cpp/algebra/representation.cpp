#include "algebra/representation.hpp"

#include <utility>

#include "algebra/groebner.hpp"
#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "polynomial/gcd.hpp"

namespace racine::algebra {
namespace {

constexpr Work kEntryWork = 10;

}  // namespace

void Representation::Table::add(const Table& other, std::size_t offset) {
  const Integer common = lcm(denominator, other.denominator);
  const Integer ownScale = common / denominator, otherScale = common / other.denominator;
  if (ownScale != 1)
    for (Integer& entry : entries) entry *= ownScale;
  for (std::size_t k = 0; k < other.entries.size(); ++k) entries[offset + k] += other.entries[k] * otherScale;
  denominator = common;
}

Representation::Table Representation::Table::times(const Table& matrix) const {
  charge(kEntryWork * Work(matrix.entries.size()));
  const std::size_t size = entries.size();
  Table product{std::vector<Integer>(matrix.entries.size() / size), denominator * matrix.denominator};
  Integer common = product.denominator;
  for (std::size_t column = 0; column < product.entries.size(); ++column) {
    Integer& sum = product.entries[column];
    for (std::size_t row = 0; row < size; ++row)
      if (const Integer& entry = matrix.entries[column * size + row]; !entry.isZero())
        sum += entries[row] * entry;
    if (common != 1) common = gcd(common, sum);
  }
  if (common == 1) return product;
  for (Integer& entry : product.entries) entry = entry / common;
  product.denominator = product.denominator / common;
  return product;
}

Representation::Representation(Polynomials basis, int variableCount) : basis_(std::move(basis)) {
  steps_ = standardSteps(listOf(basis_, [](const Sparse& g) { return g.leading().monomial; }), variableCount);
  std::vector<Table> matrices;
  matrices.reserve(variableCount);
  for (int v = 0; v < variableCount; ++v) matrices.push_back(matrixOf(Sparse::variable(v)));
  trace_ = traceForm(matrices);
  // Only finitely many of the forms x0 + b x1 + b^2 x2 + ... take one value at two zeros.
  constexpr int kFirstBase = 3;
  int distinct = steps_.size();
  for (int base = kFirstBase;; ++base) {
    Table form{std::vector<Integer>(steps_.size() * steps_.size())};
    for (int v = variableCount - 1; v >= 0; --v) {
      for (Integer& entry : form.entries) entry *= base;
      form.add(matrices[v], 0);
    }
    powerTraces_ = tracesOfPowers(form);
    separating_ = characteristic(powerTraces_);
    squareFree_ = squareFreePart(separating_);
    if (squareFree_.degree() < distinct && base == kFirstBase + 1) distinct = countDistinctZeros(matrices);
    if (squareFree_.degree() == distinct) return;
  }
}

std::vector<Zeros::Step> Zeros::standardSteps(const std::vector<Exponents>& heads, int variableCount) {
  std::vector<Step> steps{{{}, 0, 0}};
  for (int parent = 0; parent < int(steps.size()); ++parent) {
    if (steps.size() > kMaxZeros) abandon();
    for (int v = steps[parent].variable; v < variableCount; ++v) {
      charge(kEntryWork * Work(heads.size()));
      const Exponents next = steps[parent].monomial * Exponents::power(v, 1);
      if (!anyOf(heads, [&](const Exponents& head) { return head.divides(next); }))
        steps.push_back({next, parent, v});
    }
  }
  return steps;
}

Representation::Table Representation::remainderOf(Sparse p) const {
  const Rational scale = reduce(p, basis_);
  charge(kEntryWork * Work(steps_.size() * (p.terms().size() + 2)) / 2);
  Table remainder{std::vector<Integer>(steps_.size()), abs(scale.numerator())};
  for (const SparseTerm& term : p.terms()) {
    std::size_t k = 0;
    while (steps_[k].monomial != term.monomial) ++k;
    remainder.entries[k] = term.coefficient * scale.denominator() * scale.sign();
  }
  return remainder;
}

Representation::Table Representation::matrixOf(const Sparse& p) const {
  const std::size_t size = steps_.size();
  Table matrix{std::vector<Integer>(size * size)};
  std::vector<Table> columns;
  for (const Step& step : steps_) {
    columns.push_back(remainderOf(p * Sparse(1, step.monomial)));
    matrix.denominator = lcm(matrix.denominator, columns.back().denominator);
  }
  for (std::size_t k = 0; k < size; ++k) matrix.add(columns[k], k * size);
  return matrix;
}

// The trace of p is the sum, over the steps b, of the coefficient of b in b p. Horner's rule on the tree of
// steps gathers these forms with one product each.
Representation::Table Representation::traceForm(const std::vector<Table>& matrices) const {
  std::vector<Table> forms(steps_.size(), Table{std::vector<Integer>(steps_.size())});
  for (std::size_t k = 0; k < steps_.size(); ++k) forms[k].entries[k] = 1;
  for (std::size_t k = steps_.size() - 1; k > 0; --k)
    forms[steps_[k].parent].add(forms[k].times(matrices[steps_[k].variable]), 0);
  return forms[0];
}

// Hermite's theorem: the rank of the form (p, q) -> trace(p q).
int Representation::countDistinctZeros(const std::vector<Table>& matrices) const {
  std::vector<Table> forms;
  std::vector<Polynomials> rows;
  for (const Step& step : steps_) {
    forms.push_back(forms.empty() ? trace_ : forms[step.parent].times(matrices[step.variable]));
    rows.emplace_back(forms.back().entries.begin(), forms.back().entries.end());
  }
  return echelon(std::move(rows)).rank;
}

std::vector<Representation::Table> Representation::tracesOfPowers(const Table& matrix) const {
  std::vector<Table> traces{trace_};
  while (traces.size() <= steps_.size()) traces.push_back(traces.back().times(matrix));
  return traces;
}

// Newton's identities, from the sums of the powers of the roots.
Polynomial Representation::characteristic(const std::vector<Table>& traces) {
  const int degree = int(traces.size()) - 1;
  Table sums{std::vector<Integer>(degree + 1)};
  for (int k = degree; k >= 0; --k) sums.add({{traces[k].entries[0]}, traces[k].denominator}, k);
  Table result{std::vector<Integer>(degree + 1)};
  result.entries[degree] = 1;
  for (int k = 1; k <= degree; ++k) {
    Integer sum;
    for (int j = 1; j <= k; ++j) sum -= result.entries[degree - k + j] * sums.entries[j];
    const Rational next(sum, result.denominator * sums.denominator * k);
    result.add({{next.numerator()}, next.denominator()}, degree - k);
  }
  return Polynomial(std::move(result.entries));
}

// The sum over the zeros z of multiplicity * p(z) * f(T) / (T - t(z)), f being the square-free polynomial.
Representation::Table Representation::numeratorOf(const Sparse& p) const {
  const Table remainder = remainderOf(p);
  const auto& f = squareFree_.coefficients();
  Table numerator{std::vector<Integer>(f.size())};
  for (int j = squareFree_.degree() - 1; j >= 0; --j) {
    const Table trace = powerTraces_[j].times(remainder);
    Table part{{f.begin() + j + 1, f.end()}, trace.denominator};
    for (Integer& entry : part.entries) entry *= trace.entries[0];
    numerator.add(part, 0);
  }
  return numerator;
}

Representation::Quotient Representation::valueOf(const Sparse& p) const {
  const Table above = numeratorOf(p), below = numeratorOf(Sparse(1));
  return {Polynomial(above.entries) * below.denominator, Polynomial(below.entries) * above.denominator};
}

Polynomial Representation::valuesOf(const Sparse& p) const {
  return characteristic(tracesOfPowers(matrixOf(p)));
}

}  // namespace racine::algebra
