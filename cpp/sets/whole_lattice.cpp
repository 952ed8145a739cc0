#include "sets/whole_lattice.hpp"

#include <algorithm>
#include <utility>

#include "algebra/linear.hpp"
#include "algebra/ring.hpp"
#include "data/ranges.hpp"
#include "number/matrix.hpp"

namespace racine::sets {
namespace {

using Vector = std::vector<Rational>;

/// The coefficient of each unknown, and then the constant term.
std::optional<Matrix<Rational>> rowsOf(const Problem& problem) {
  const std::size_t count = problem.unknowns.size();
  algebra::LinearReader reader(problem.unknowns);
  Matrix<Rational> rows;
  for (const Equation& equation : problem.equations) {
    auto form = reader.read(equation.difference());
    if (!form || reader.columns().size() > count + 1) {
      algebra::Ring ring(unknownsOf(equation.difference()), false);
      const algebra::Sparse numerator = ring.expand(equation.difference()).numerator;
      if (ring.size() > ring.unknownCount() || numerator.degree() > 1) return std::nullopt;
      form = reader.read(ring.toExpression(numerator));
    }
    Vector& row = rows.emplace_back(count + 1);
    for (const auto& [column, coefficient] : *form) row[column] += coefficient;
  }
  return rows;
}

void subtract(Vector& from, const Rational& multiple, const Vector& other) {
  charge(4 * Work(other.size()));
  for (std::size_t k = 0; k < other.size() && !multiple.isZero(); ++k)
    if (!other[k].isZero()) from[k] -= multiple * other[k];
}

Rational valueOn(const Vector& row, const Vector& point) {
  Rational value;
  charge(4 * Work(point.size()));
  for (std::size_t k = 0; k < point.size(); ++k)
    if (!row[k].isZero() && !point[k].isZero()) value += row[k] * point[k];
  return value;
}

/// Euclid's algorithm on the steps, which keeps their lattice, until the form is zero on all but one. That
/// one is taken out, with the sign that makes the form positive.
std::optional<Vector> takePivot(std::vector<Vector>& steps, const Vector& form) {
  std::optional<Vector> pivot;
  std::vector<Vector> others;
  Rational onPivot;
  for (Vector& step : steps) {
    Rational onStep = valueOn(form, step);
    while (pivot && !onStep.isZero()) {
      const Rational multiple = (onPivot / onStep).floor();
      subtract(*pivot, multiple, step);
      std::swap(*pivot, step);
      onPivot -= multiple * onStep;
      std::swap(onPivot, onStep);
    }
    if (onStep.isZero()) {
      others.push_back(std::move(step));
    } else {
      pivot = std::move(step);
      onPivot = onStep;
    }
  }
  steps = std::move(others);
  if (pivot && onPivot.sign() < 0) subtract(*pivot, 2, Vector(*pivot));
  return pivot;
}

/// Hermite's normal form: the steps in echelon, and what lies beside each pivot made as small as it can be.
void normalise(Vector& base, std::vector<Vector>& steps) {
  std::vector<Vector> echelon;
  for (std::size_t k = 0; k < base.size(); ++k) {
    Vector coordinate(base.size());
    coordinate[k] = 1;
    const std::optional<Vector> pivot = takePivot(steps, coordinate);
    if (!pivot) continue;
    for (Vector& earlier : echelon) subtract(earlier, (earlier[k] / (*pivot)[k]).floor(), *pivot);
    subtract(base, (base[k] / (*pivot)[k]).floor(), *pivot);
    echelon.push_back(*pivot);
  }
  steps = std::move(echelon);
}

}  // namespace

std::optional<WholeLattice> wholeLatticeOf(const Problem& problem, const std::vector<std::string>& wholes) {
  std::optional<Matrix<Rational>> rows = rowsOf(problem);
  if (!rows) return std::nullopt;
  const std::size_t count = problem.unknowns.size();

  // Each real unknown takes an equation, and leaves all the others.
  std::vector<std::pair<std::size_t, Vector>> reals;
  Vector base(count);
  std::vector<Vector> steps;
  for (std::size_t k = 0; k < count; ++k) {
    if (isIn(problem.unknowns[k], wholes)) {
      steps.emplace_back(count)[k] = 1;
      continue;
    }
    const auto found =
        std::find_if(rows->begin(), rows->end(), [k](const Vector& row) { return !row[k].isZero(); });
    if (found == rows->end()) return std::nullopt;
    const Vector top = std::move(*found);
    rows->erase(found);
    for (Vector& row : *rows) byDivision()(row, top, k);
    for (auto& [place, row] : reals) byDivision()(row, top, k);
    reals.emplace_back(k, top);
  }

  for (const Vector& row : *rows) {
    const Rational excess = valueOn(row, base) + row.back();
    const std::optional<Vector> pivot = takePivot(steps, row);
    const Rational multiple = pivot ? excess / valueOn(row, *pivot) : excess;
    if (pivot ? !multiple.isInteger() : !excess.isZero()) return WholeLattice();
    if (pivot) subtract(base, multiple, *pivot);
  }
  normalise(base, steps);
  for (const auto& [place, row] : reals) {
    base[place] = -(valueOn(row, base) + row.back()) / row[place];
    for (Vector& step : steps) step[place] = -valueOn(row, step) / row[place];
  }
  return WholeLattice{base, steps};
}

}  // namespace racine::sets
