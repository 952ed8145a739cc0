#include "algebra/common_factors.hpp"
#include "data/ranges.hpp"
#include "number/matrix.hpp"
#include "parameters/isolate.hpp"

namespace racine::parameters {
namespace {

using algebra::Polynomials;
using algebra::Sparse;

/// The coefficient of each unknown, and then the constant term.
std::optional<Matrix<Sparse>> rowsOf(const Parametric& task, Assumptions& assume) {
  const int count = int(task.sought.size());
  const algebra::Variables sought = algebra::firstVariables(count);
  Matrix<Sparse> rows;
  for (const Equation& equation : task.problem.equations) {
    const Sparse f = assume.expand(equation.difference()).numerator;
    if ((soughtIn(f, task, assume.ring) & ~sought) != 0 || f.degree(sought) > 1) return std::nullopt;
    Polynomials& row = rows.emplace_back();
    for (int v = 0; v <= count; ++v)
      row.push_back(
          coefficientOf(f, v < count ? algebra::Exponents::power(v, 1) : algebra::Exponents(), sought));
  }
  return rows;
}

/// Gauss and Jordan's elimination without fractions (Bareiss 1968): each entry stays a minor of the first
/// matrix, so the divisions are exact, and each is by a pivot that is not zero.
std::vector<Pivot> reduce(Matrix<Sparse>& rows, std::size_t columns,
                          const std::function<bool(const Sparse&)>& isZero) {
  std::vector<Pivot> pivots;
  std::vector<char> isUsed(rows.size());
  Sparse last(1);
  for (std::size_t column = 0; column < columns; ++column) {
    std::optional<std::size_t> found;
    for (const bool mayVary : {false, true})
      for (std::size_t row = 0; row < rows.size() && !found; ++row)
        if (isUsed[row] == 0 && (mayVary || rows[row][column].isConstant()) && !isZero(rows[row][column]))
          found = row;
    if (!found) continue;
    const Polynomials top = rows[*found];
    for (Polynomials& row : rows) {
      const Sparse multiple = row[column];
      for (std::size_t k = 0; k <= columns && &row != &rows[*found]; ++k)
        row[k] = *exactQuotient(row[k] * top[column] - multiple * top[k], last);
    }
    isUsed[*found] = 1;
    last = top[column];
    pivots.push_back({*found, column});
  }
  return pivots;
}

}  // namespace

Harvest solveLinearSystem(const Parametric& task, Assumptions& assume) {
  const std::optional<Matrix<Sparse>> typed = rowsOf(task, assume);
  if (!typed) return Harvest::undecided(noFormulaReason());
  const std::size_t count = task.sought.size();
  const auto isZero = [&](const Sparse& entry) { return assume.isZero(assume.ring.toExpression(entry)); };

  // Reduced as polynomials, the rows hold Cramer's determinants, which serve wherever the last pivot is not
  // zero.
  Matrix<Sparse> rows = *typed;
  std::vector<Pivot> pivots = reduce(rows, count, &Sparse::isZero);
  if (assume.notes != nullptr && pivots.size() == count && rows.size() == count)
    assume.notes->push_back(
        {"determinant", {assume.ring.toExpression(rows[pivots.back().row][pivots.back().column])}});
  if (!pivots.empty() && isZero(rows[pivots.back().row][pivots.back().column]))
    pivots = reduce(rows = *typed, count, isZero);

  for (std::size_t row = 0; row < rows.size(); ++row)
    if (!isIn(row, listOf(pivots, &Pivot::row)) && !isZero(rows[row].back())) return Harvest::of({});
  if (pivots.size() < count) return {};
  return Harvest::of({listOf(pivots, [&](const Pivot& pivot) {
    const Polynomials& row = rows[pivot.row];
    return assume.tidy(-assume.ring.toExpression(row.back()) / assume.ring.toExpression(row[pivot.column]));
  })});
}

}  // namespace racine::parameters
