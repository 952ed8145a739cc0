#include "algebra/sparse.hpp"

#include <algorithm>
#include <utility>

#include "number/budget.hpp"
#include "number/matrix.hpp"

namespace racine::algebra {
namespace {

constexpr std::size_t kMaxTerms = 100'000;
constexpr Work kTermWork = 40;

void chargeTerms(std::size_t count, Work each) {
  if (count > kMaxTerms) abandon();
  charge(Work(count + 4) * each);
}

}  // namespace

Sparse::Sparse() = default;
Sparse::Sparse(const Sparse& other) = default;
Sparse::Sparse(Sparse&& other) noexcept = default;
Sparse& Sparse::operator=(const Sparse& other) = default;
Sparse& Sparse::operator=(Sparse&& other) noexcept = default;
Sparse::~Sparse() = default;

Sparse::Sparse(const Integer& coefficient, const Exponents& monomial) {
  if (!coefficient.isZero()) terms_.push_back({monomial, coefficient});
}

Sparse::Sparse(std::vector<SparseTerm> terms, Variables block) : block_(block) {
  chargeTerms(terms.size(), 8 * kTermWork);
  const auto less = [block](const SparseTerm& a, const SparseTerm& b) {
    return compare(a.monomial, b.monomial, block) < 0;
  };
  std::make_heap(terms.begin(), terms.end(), less);
  for (; !terms.empty(); terms.pop_back()) {
    std::pop_heap(terms.begin(), terms.end(), less);
    if (!isZero() && terms_.back().monomial == terms.back().monomial)
      terms_.back().coefficient += terms.back().coefficient;
    else
      terms_.push_back(std::move(terms.back()));
    if (terms_.back().coefficient.isZero()) terms_.pop_back();
  }
}

Variables Sparse::variables() const {
  chargeTerms(terms_.size(), kTermWork / 2);
  Variables set = 0;
  for (const SparseTerm& term : terms_) set |= term.monomial.variables();
  return set;
}

int Sparse::degree(Variables among) const {
  chargeTerms(terms_.size(), kTermWork / 2);
  int greatest = 0;
  for (const SparseTerm& term : terms_)
    greatest = std::max(greatest, term.monomial.restricted(among).degree());
  return greatest;
}

void Sparse::addMultiple(const Integer& scale, const SparseTerm& factor, const Sparse& other) {
  block_ |= other.block_;
  chargeTerms(terms_.size() + other.terms_.size(), block_ != 0 ? 2 * kTermWork : kTermWork);
  if (scale != 1)
    for (SparseTerm& term : terms_) term.coefficient *= scale;
  std::vector<SparseTerm> sum;
  sum.reserve(terms_.size() + other.terms_.size());
  auto own = terms_.begin();
  for (const SparseTerm& term : other.terms_) {
    SparseTerm added{term.monomial * factor.monomial, term.coefficient * factor.coefficient};
    for (; own != terms_.end() && compare(own->monomial, added.monomial, block_) > 0; ++own)
      sum.push_back(std::move(*own));
    if (own != terms_.end() && own->monomial == added.monomial) added.coefficient += (own++)->coefficient;
    if (!added.coefficient.isZero()) sum.push_back(std::move(added));
  }
  for (; own != terms_.end(); ++own) sum.push_back(std::move(*own));
  terms_ = std::move(sum);
}

Integer Sparse::makePrimitive() {
  if (isZero()) return 1;
  Integer content;
  for (const SparseTerm& term : terms_)
    if (content != 1) content = gcd(content, term.coefficient);
  if (leading().coefficient.sign() < 0) content.negate();
  if (content != 1)
    for (SparseTerm& term : terms_) term.coefficient = term.coefficient / content;
  return content;
}

Sparse operator+(Sparse f, const Sparse& g) {
  f.addMultiple(1, {{}, 1}, g);
  return f;
}

Sparse operator-(Sparse f, const Sparse& g) {
  f.addMultiple(1, {{}, -1}, g);
  return f;
}

Sparse operator*(const Sparse& f, const Sparse& g) {
  if (f.terms().size() > g.terms().size()) return g * f;
  Sparse product;
  for (const SparseTerm& term : f.terms()) product.addMultiple(1, term, g);
  return product;
}

Sparse pow(const Sparse& f, int exponent) {
  Sparse result(1);
  while (exponent-- > 0) result = result * f;
  return result;
}

Sparse primitivePart(Sparse f) {
  f.makePrimitive();
  return f;
}

Sparse derivative(const Sparse& f, int variable) {
  std::vector<SparseTerm> terms;
  for (const auto& [monomial, coefficient] : f.terms())
    if (monomial[variable] > 0)
      terms.push_back({monomial / Exponents::power(variable, 1), coefficient * monomial[variable]});
  return Sparse(std::move(terms));
}

std::optional<Sparse> exactQuotient(Sparse f, const Sparse& g) {
  std::vector<SparseTerm> quotient;
  while (!f.isZero()) {
    if (!g.leading().monomial.divides(f.leading().monomial)) return std::nullopt;
    const Division division = divide(f.leading().coefficient, g.leading().coefficient);
    if (!division.remainder.isZero()) return std::nullopt;
    quotient.push_back({f.leading().monomial / g.leading().monomial, division.quotient});
    f.addMultiple(1, {quotient.back().monomial, -division.quotient}, g);
  }
  return Sparse(std::move(quotient));
}

Sparse coefficientOf(const Sparse& f, const Exponents& monomial, Variables among) {
  chargeTerms(f.terms().size(), kTermWork);
  std::vector<SparseTerm> terms;
  for (const SparseTerm& term : f.terms())
    if (term.monomial.restricted(among) == monomial)
      terms.push_back({term.monomial / monomial, term.coefficient});
  return Sparse(std::move(terms));
}

Sparse coefficientOf(const Sparse& f, int variable, int exponent) {
  return coefficientOf(f, Exponents::power(variable, exponent), only(variable));
}

Sparse leadingCoefficient(const Sparse& f, int variable) {
  return coefficientOf(f, variable, f.degree(only(variable)));
}

Sparse substitute(const Sparse& f, int variable, const Rational& value) {
  const int degree = f.degree(only(variable));
  std::vector<SparseTerm> terms;
  for (const auto& [monomial, coefficient] : f.terms()) {
    const int k = monomial[variable];
    terms.push_back({monomial.restricted(~only(variable)),
                     coefficient * pow(value.numerator(), k) * pow(value.denominator(), degree - k)});
  }
  return Sparse(std::move(terms));
}

Polynomial toDense(const Sparse& f) {
  if (f.isZero()) return {};
  std::vector<Integer> coefficients(f.degree() + 1);
  for (const SparseTerm& term : f.terms()) coefficients[term.monomial.degree()] = term.coefficient;
  return Polynomial(std::move(coefficients));
}

Sparse toSparse(const Polynomial& f, int variable) {
  std::vector<SparseTerm> terms;
  for (int k = 0; k <= f.degree(); ++k) terms.push_back({Exponents::power(variable, k), f[k]});
  return Sparse(std::move(terms));
}

Echelon echelon(std::vector<Polynomials> rows) {
  const std::size_t width = rows.empty() ? 0 : rows[0].size();
  const Sparse one(1);
  const Sparse* pivot = &one;
  const Sparse* previous = nullptr;
  const std::vector<Pivot> pivots = eliminate(
      rows, width, [](const Sparse& entry) { return entry.isZero() ? kNoPivot : kPerfectPivot; },
      [&](Polynomials& row, const Polynomials& top, std::size_t column) {
        if (pivot != &top[column]) previous = std::exchange(pivot, &top[column]);
        const Sparse weight = std::exchange(row[column], Sparse());
        for (std::size_t k = 0; k < width; ++k) {
          if (k != column && !(row[k].isZero() && top[k].isZero()))
            row[k] = *exactQuotient(row[k] * *pivot - weight * top[k], *previous);
        }
      });
  const int rank = pivots.size();
  return {rank, rank < width ? Sparse() : rank == 0 ? one : rows[pivots.back().row][pivots.back().column]};
}

}  // namespace racine::algebra
