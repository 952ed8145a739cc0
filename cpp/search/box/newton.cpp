#include "search/box/newton.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "number/budget.hpp"
#include "number/invariant.hpp"
#include "number/matrix.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

constexpr std::size_t kMaxFullyPivoted = 12;

// An approximate inverse needs no bounds, so it is worked out on the centres.
double pointOf(const Interval& x) { return x.midpoint(); }
Ball pointOf(const Ball& x) { return x.centre(); }
double pointOf(double x) { return x; }

/// The larger a point, the better a pivot it makes.
double meritOf(double x) { return x == 0 || !std::isfinite(x) ? kNoPivot : std::fabs(x); }
double meritOf(const Ball& x) { return x.isZero() ? kNoPivot : double(x.magnitude().magnitude()); }

bool isUsable(double x) { return std::isfinite(x); }
bool isUsable(const Ball& x) { return x.isBounded(); }

/// Contraction can leave a coordinate that is zero far narrower than the rounding of the others moves it.
template <class Number>
void widenZeros(std::vector<Number>& box) {
  Number blur;
  for (const Number& side : box) blur = hull(blur, side - side.centre());
  for (Number& side : box) {
    if (side.holdsZero()) side = side + blur;
  }
}

}  // namespace

template <class Number>
std::optional<Newton<Number>> Newton<Number>::on(const Sides& box, const std::vector<std::size_t>& equations,
                                                 Evaluator<Number>& evaluator) {
  const std::size_t rows = equations.size();
  const std::size_t columns = box.size();
  evaluator.evaluate(box);
  Matrix<Number> jacobian(rows, Sides(columns));
  // The centre of the Jacobian, beside the identity that elimination turns into its inverse.
  Matrix<decltype(pointOf(box[0]))> table(rows);
  for (std::size_t i = 0; i < rows; ++i) {
    if (evaluator.output(equations[i]).regularity < Regularity::kLipschitz) return std::nullopt;
    evaluator.gradient(equations[i], jacobian[i]);
    if (!isBounded(jacobian[i])) return std::nullopt;
    table[i].resize(columns + rows);
    for (std::size_t j = 0; j < columns; ++j) table[i][j] = pointOf(jacobian[i][j]);
    table[i][columns + i] = 1;
  }
  charge(Work(1000 + 20 * rows * columns));
  const auto clear = [divide = byDivision([](const auto& x) { return pointOf(x); })](
                         auto& row, const auto& top, std::size_t column) {
    if (meritOf(row[column]) > kNoPivot) charge(2 * Work(row.size()));
    divide(row, top, column);
  };
  std::vector<Pivot> pivots = eliminate(
      table, columns, [](const auto& x) { return meritOf(x); }, clear,
      rows == columns && rows > kMaxFullyPivoted);
  const std::size_t size = pivots.size();
  if (size < std::min(rows, columns)) return std::nullopt;
  substituteBack(table, pivots, clear);
  std::sort(pivots.begin(), pivots.end(), [](Pivot a, Pivot b) { return a.column < b.column; });

  Newton newton;
  newton.slopes.resize(size * size);
  for (const Pivot& pivot : pivots) {
    newton.unknowns.push_back(pivot.column);
    newton.equations.push_back(equations[pivot.row]);
    for (const Pivot& other : pivots) {
      const auto weight = pointOf(table[pivot.row][columns + other.row] / table[pivot.row][pivot.column]);
      if (!isUsable(weight)) return std::nullopt;
      newton.inverse.emplace_back(weight);
    }
  }
  for (std::size_t k = 0; k < size; ++k) {
    for (std::size_t j = 0; j < size; ++j) {
      const Number& partial = jacobian[pivots[k].row][pivots[j].column];
      if (partial.isZero()) continue;
      charge(30 * Work(size));
      for (std::size_t i = 0; i < size; ++i)
        newton.slopes[i * size + j] = newton.slopes[i * size + j] + newton.inverse[i * size + k] * partial;
    }
  }
  return newton;
}

template <class Number>
std::vector<Number> Newton<Number>::correction(const Sides& box, Evaluator<Number>& evaluator) const {
  Sides centre = box;
  for (const std::size_t j : unknowns) centre[j] = box[j].centre();
  evaluator.evaluate(centre);
  return correction(
      listOf(equations, [&](std::size_t equation) { return evaluator.output(equation).value; }));
}

template <class Number>
std::vector<Number> Newton<Number>::correction(const Sides& values) const {
  const std::size_t size = unknowns.size();
  charge(Work(200 + 60 * size * size));
  Sides result(size);
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t k = 0; k < size; ++k) result[i] = result[i] - inverse[i * size + k] * values[k];
  }
  return result;
}

template <class Number>
typename Newton<Number>::Outcome Newton<Number>::step(Sides& box, const Sides& correction) const {
  RACINE_ASSERT(correction.size() == unknowns.size());
  const std::size_t size = unknowns.size();
  Sides offsets;
  for (const std::size_t j : unknowns) offsets.push_back(box[j] - box[j].centre());
  bool isInside = true;
  for (std::size_t i = 0; i < size; ++i) {
    Number rest = correction[i];
    for (std::size_t j = 0; j < size; ++j) {
      if (j != i) rest = rest - slopes[i * size + j] * offsets[j];
    }
    const Number& diagonal = slopes[i * size + i];
    const bool isSolvable = rest.meets(diagonal * offsets[i]);
    const Number offset = diagonal.holdsZero() ? Number::entire() : rest / diagonal;
    Number& side = box[unknowns[i]];
    const Number before = std::exchange(side, side.centre() + offset);
    if (!isSolvable || !before.meets(side)) return Outcome::kNoZero;
    isInside = isInside && before.holdsStrictly(side);
    offsets[i] = intersect(offsets[i], offset).value_or(offsets[i]);
  }
  return isInside ? Outcome::kOneZero : Outcome::kUnsure;
}

template <class Number>
std::optional<UniqueZero<Number>> isolate(const std::vector<Number>& box,
                                          const std::vector<std::size_t>& equations,
                                          Evaluator<Number>& evaluator) {
  using Outcome = typename Newton<Number>::Outcome;
  std::vector<Number> image = box;
  for (int tries = 0; tries < 5 && isBounded(image); ++tries) {
    if (tries == 3) widenZeros(image);
    const std::vector<Number> trial = inflated(hullOf(image, box), 0.125);
    std::optional<Newton<Number>> newton =
        isBounded(trial) ? Newton<Number>::on(trial, equations, evaluator) : std::nullopt;
    if (!newton) break;
    image = trial;
    const Outcome outcome = newton->step(image, newton->correction(trial, evaluator));
    if (outcome == Outcome::kOneZero) return UniqueZero<Number>{trial, image, std::move(*newton)};
  }
  return std::nullopt;
}

std::optional<UniqueZero<Interval>> isolateFrom(const Box& box, const std::vector<std::size_t>& equations,
                                                Evaluator<Interval>& evaluator) {
  Box point = centreOf(box);
  for (int steps = 0; steps < 20; ++steps) {
    const auto newton = Newton<Interval>::on(point, equations, evaluator);
    if (!newton) break;
    const Box correction = newton->correction(point, evaluator);
    bool hasSettled = true;
    for (std::size_t i = 0; i < correction.size(); ++i) {
      Interval& coordinate = point[newton->unknowns[i]];
      coordinate = (coordinate + correction[i]).centre();
      hasSettled = hasSettled && correction[i].magnitude() <= 0x1p-30 * (1 + coordinate.magnitude());
    }
    if (hasSettled) return isolate(point, equations, evaluator);
  }
  return std::nullopt;
}

template struct Newton<Interval>;
template struct Newton<Ball>;
template std::optional<UniqueZero<Interval>> isolate(const Box&, const std::vector<std::size_t>&,
                                                     Evaluator<Interval>&);
template std::optional<UniqueZero<Ball>> isolate(const Balls&, const std::vector<std::size_t>&,
                                                 Evaluator<Ball>&);

}  // namespace racine::box
