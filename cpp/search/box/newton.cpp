#include "search/box/newton.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "number/budget.hpp"
#include "search/box/geometry.hpp"

namespace racine::box {
namespace {

constexpr double kNoSize = -1e18;

/// About log2 of a point's size, to choose pivots by.
double sizeOf(const Interval& x) { return x.isZero() || !x.isBounded() ? kNoSize : std::log2(x.magnitude()); }
double sizeOf(const Ball& x) {
  return x.isZero() || !x.isBounded() ? kNoSize : double(x.magnitude().magnitude());
}

/// Gauss-Jordan exchange steps with complete pivoting, rounding to points as it goes. Afterwards the entry at
/// (row of unknown j, column of equation i) approximates entry (j, i) of the inverse of the chosen part.
/// Returns the row in which each unknown was solved for, or `rows` if it was not.
template <class Number>
std::optional<std::vector<std::size_t>> exchange(std::vector<Number>& matrix, std::size_t rows,
                                                 std::size_t columns) {
  std::vector<std::size_t> rowOf(columns, rows);
  std::vector<char> used(rows);
  for (std::size_t done = 0; done < std::min(rows, columns); ++done) {
    std::size_t best = 0;
    double bestSize = kNoSize;
    for (std::size_t place = 0; place < matrix.size(); ++place) {
      const double size =
          used[place / columns] != 0 || rowOf[place % columns] < rows ? kNoSize : sizeOf(matrix[place]);
      if (size > bestSize) best = place, bestSize = size;
    }
    if (bestSize == kNoSize) return std::nullopt;
    const std::size_t row = best / columns;
    const std::size_t column = best % columns;
    used[row] = 1;
    rowOf[column] = row;
    const Number factor = (-1 / std::exchange(matrix[best], Number(-1))).centre();
    Number* solved = &matrix[row * columns];
    for (std::size_t j = 0; j < columns; ++j) solved[j] = (solved[j] * factor).centre();
    for (std::size_t i = 0; i < rows; ++i) {
      Number* other = &matrix[i * columns];
      if (i == row || other[column].isZero()) continue;
      const Number weight = std::exchange(other[column], Number());
      for (std::size_t j = 0; j < columns; ++j) other[j] = (other[j] + weight * solved[j]).centre();
    }
  }
  return rowOf;
}

}  // namespace

template <class Number>
std::optional<Newton<Number>> Newton<Number>::on(const Sides& box, const std::vector<std::size_t>& equations,
                                                 Evaluator<Number>& evaluator) {
  const std::size_t rows = equations.size();
  const std::size_t columns = box.size();
  evaluator.evaluate(box);
  Sides jacobian(rows * columns);
  for (std::size_t i = 0; i < rows; ++i) {
    if (evaluator.output(equations[i]).regularity < Regularity::kLipschitz) return std::nullopt;
    evaluator.gradient(equations[i], {&jacobian[i * columns], columns});
  }
  charge(Work(1000 + 70 * rows * columns * std::min(rows, columns)));
  Sides exchanged = centreOf(jacobian);
  const auto rowOf = isBounded(jacobian) ? exchange(exchanged, rows, columns) : std::nullopt;
  if (!rowOf) return std::nullopt;

  Newton newton;
  std::vector<std::size_t>& unknowns = newton.square.unknowns;
  for (std::size_t j = 0; j < columns; ++j) {
    if ((*rowOf)[j] == rows) continue;
    unknowns.push_back(j);
    newton.square.equations.push_back(equations[(*rowOf)[j]]);
  }
  const std::size_t size = unknowns.size();
  newton.slopes.resize(size * size);
  for (std::size_t i = 0; i < size; ++i) {
    for (const std::size_t k : unknowns) {
      const Number& weight = exchanged[(*rowOf)[unknowns[i]] * columns + k];
      newton.inverse.push_back(weight);
      for (std::size_t j = 0; j < size; ++j) {
        const Number& partial = jacobian[(*rowOf)[k] * columns + unknowns[j]];
        if (!partial.isZero()) newton.slopes[i * size + j] = newton.slopes[i * size + j] + weight * partial;
      }
    }
  }
  return newton;
}

template <class Number>
std::vector<Number> Newton<Number>::correction(const Sides& box, Evaluator<Number>& evaluator) const {
  const std::size_t size = square.unknowns.size();
  charge(Work(200 + 60 * size * size));
  Sides centre = box;
  for (const std::size_t j : square.unknowns) centre[j] = box[j].centre();
  evaluator.evaluate(centre);
  Sides result(size);
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t k = 0; k < size; ++k)
      result[i] = result[i] - inverse[i * size + k] * evaluator.output(square.equations[k]).value;
  }
  return result;
}

template <class Number>
typename Newton<Number>::Outcome Newton<Number>::step(Sides& box, const Sides& correction) const {
  const std::size_t size = square.unknowns.size();
  Sides offsets;
  for (const std::size_t j : square.unknowns) offsets.push_back(box[j] - box[j].centre());
  bool isInside = true;
  for (std::size_t i = 0; i < size; ++i) {
    Number rest = correction[i];
    for (std::size_t j = 0; j < size; ++j) {
      if (j != i) rest = rest - slopes[i * size + j] * offsets[j];
    }
    const Number& diagonal = slopes[i * size + i];
    const bool isSolvable = rest.meets(diagonal * offsets[i]);
    const Number offset = diagonal.holdsZero() ? Number::entire() : rest / diagonal;
    Number& side = box[square.unknowns[i]];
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
  for (int tries = 0; tries < 4 && isBounded(image); ++tries) {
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

std::optional<Box> guessZero(const Box& box, const std::vector<std::size_t>& equations,
                             Evaluator<Interval>& evaluator) {
  Box point = centreOf(box);
  for (int steps = 0; steps < 20; ++steps) {
    const auto newton = Newton<Interval>::on(point, equations, evaluator);
    if (!newton) break;
    const Box correction = newton->correction(point, evaluator);
    bool hasSettled = true;
    for (std::size_t i = 0; i < correction.size(); ++i) {
      Interval& coordinate = point[newton->square.unknowns[i]];
      coordinate = (coordinate + correction[i]).centre();
      hasSettled = hasSettled && correction[i].magnitude() <= 0x1p-30 * (1 + coordinate.magnitude());
    }
    if (hasSettled) return point;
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
