#include <algorithm>
#include <limits>

#include "methods/hanegraeff/hanegraeff.hpp"
#include "number/matrix.hpp"

namespace racine::methods::hanegraeff {
namespace {

Matrix<Real> hankelSystem(const std::vector<Real>& terms, int k) {
  Matrix<Real> rows;
  for (int row = 0; row < k; ++row) rows.emplace_back(terms.begin() + row, terms.begin() + row + k + 1);
  return rows;
}

/// Gauss's elimination is what the paper's nested "derivatives" do. A singular system has too few pivots.
std::vector<Pivot> pivotsOf(Matrix<Real>& rows) {
  const auto merit = [](const Real& entry) {
    return entry.isZero() ? kNoPivot : double(entry.value().magnitude());
  };
  return eliminate(rows, rows.size(), merit, byDivision());
}

std::vector<Real> squareModulo(const std::vector<Real>& f, const Monic& modulus) {
  std::vector<Real> square(std::max(2 * f.size(), modulus.size()));
  for (std::size_t i = 0; i < f.size(); ++i) {
    for (std::size_t j = 0; j < f.size(); ++j) square[i + j] = square[i + j] + f[i] * f[j];
  }
  divideInPlace(square, modulus);
  return square;
}

/// log10 of the largest term of f where |x| is 10^decades.
double largestTerm(const std::vector<Real>& f, double decades) {
  double largest = std::numeric_limits<double>::lowest();
  for (int power = 0; power <= degreeOf(f); ++power) {
    largest = std::max(largest, f[power].decades() + power * decades);
  }
  return largest;
}

}  // namespace

const Real& RecurrentSeries::term(std::int64_t index) {
  const int degree = degreeOf(equation_);
  for (auto next = static_cast<std::int64_t>(terms_.size()); next <= index; ++next) {
    Real sum;
    for (int back = 1; back <= degree && back <= next; ++back) {
      sum = sum + equation_[degree - back] * terms_[next - back];
    }
    terms_.push_back(-sum);
  }
  return terms_[index];
}

std::vector<Real> RecurrentSeries::firstTerms(int count) {
  constexpr double kCancelledDecades = 20;
  const int degree = degreeOf(equation_);
  std::vector<Real> terms = window(0, count);
  for (int index = 1; index < count; ++index) {
    Real largest;
    for (int back = 1; back <= degree && back <= index; ++back) {
      largest = std::max(largest, magnitude(equation_[degree - back] * terms[index - back]));
    }
    if (largest.isZero() || terms[index].decades() < largest.decades() - kCancelledDecades) terms[index] = 0;
  }
  return terms;
}

std::vector<Real> RecurrentSeries::window(std::int64_t from, int count) {
  if (from <= kLongestWalk) {
    term(from + count);
    return {terms_.begin() + from, terms_.begin() + from + count};
  }
  if (squares_.empty()) squares_.push_back({0, 1});
  const auto doublings = static_cast<std::size_t>(Integer(from).trailingZeros());
  while (squares_.size() <= doublings) squares_.push_back(squareModulo(squares_.back(), equation_));
  std::vector<Real> terms(count);
  for (int k = 0; k < count; ++k) {
    for (int j = 0; j < degreeOf(equation_); ++j) terms[k] = terms[k] + squares_[doublings][j] * term(k + j);
  }
  return terms;
}

std::optional<Monic> recurrenceOf(const std::vector<Real>& terms, int k) {
  Matrix<Real> rows = hankelSystem(terms, k);
  const std::vector<Pivot> pivots = pivotsOf(rows);
  if (pivots.size() < rows.size()) return std::nullopt;
  substituteBack(rows, pivots, byDivision());
  Monic factor(k + 1, 1);
  for (const auto [row, column] : pivots) factor[column] = -rows[row][k] / rows[row][column];
  return factor;
}

bool isZeroOverZero(const std::vector<Real>& terms, int k) {
  Matrix<Real> rows = hankelSystem(terms, k);
  for (std::vector<Real>& row : rows) row[k - 1] = row[k];
  return pivotsOf(rows).size() < rows.size();
}

Cofactor cofactorOf(const Monic& equation, const Monic& factor) {
  // Large roots are divided out stably from the constant term upwards.
  const std::vector<Real> backwards(equation.rbegin(), equation.rend());
  std::vector<Real> remainder = backwards;
  const std::vector<Real> quotient = divideInPlace(remainder, withRootsInverted(factor));
  const double inverseSize = -factor.front().decades() / degreeOf(factor);
  Cofactor cofactor{{}, largestTerm(remainder, inverseSize) - largestTerm(backwards, inverseSize)};
  const Real inverse = 1 / factor.front();
  for (int power = degreeOf(quotient); power > 0; --power)
    cofactor.polynomial.push_back(quotient[power] * inverse);
  cofactor.polynomial.emplace_back(1);
  return cofactor;
}

}  // namespace racine::methods::hanegraeff
