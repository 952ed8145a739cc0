#include "algebra/linear.hpp"

#include <utility>

#include "algebra/residues.hpp"
#include "data/ranges.hpp"
#include "number/matrix.hpp"

namespace racine::algebra {
namespace {

struct WholeTerm {
  std::size_t column;
  Integer coefficient;
};

std::vector<WholeTerm> clearedOfFractions(const LinearForm& form) {
  Integer common = 1;
  for (const LinearTerm& term : form)
    if (!term.coefficient.isInteger()) common = lcm(common, term.coefficient.denominator());
  return listOf(form, [&](const LinearTerm& term) {
    return WholeTerm{term.column, common / term.coefficient.denominator() * term.coefficient.numerator()};
  });
}

/// The columns of an echelon form.
struct Shape {
  std::vector<std::uint32_t> solved;
  std::vector<std::uint32_t> free;

  /// Modulo a prime, pivots can only be lost or come later.
  bool isTruerThan(const Shape& other) const {
    return solved.size() != other.solved.size() ? solved.size() > other.solved.size() : solved < other.solved;
  }
};

/// For each solved column in turn, the coefficient of each free one in its value.
PrimeImage echelonModulo(const PrimeField& field, const Matrix<WholeTerm>& rows, std::size_t width,
                         Shape& shape) {
  charge(Work(rows.size() * (2 * width + 100)));
  Matrix<std::uint32_t> matrix(rows.size(), Residues(width));
  for (std::size_t k = 0; k < rows.size(); ++k)
    for (const auto& [column, coefficient] : rows[k])
      matrix[k][column] = field.add(matrix[k][column], coefficient.modulo(field.prime()));
  // Each row is scaled to begin with -1 when it is first used.
  const auto scaled = [&](const Residues& row, std::size_t column) {
    Residues result(width);
    field.addMultiple(result.data(), row.data(), width, field.prime() - field.inverse(row[column]));
    return result;
  };
  Residues top;
  std::size_t topColumn = width, next = 0;
  const auto clear = [&](Residues& row, const Residues& pivotRow, std::size_t column) {
    if (row[column] == 0) return;
    if (std::exchange(topColumn, column) != column) {
      top = scaled(pivotRow, column);
      for (next = column + 1; next < width && top[next] == 0;) ++next;
    }
    field.addMultiple(row.data() + next, top.data() + next, width - next, std::exchange(row[column], 0));
  };
  const auto merit = [](std::uint32_t entry) {
    charge(2);
    return entry == 0 ? kNoPivot : kPerfectPivot;
  };
  const std::vector<Pivot> pivots = eliminate(matrix, width, merit, clear);
  substituteBack(matrix, pivots, clear);
  for (std::size_t column = 0, k = 0; column < width; ++column) {
    const bool isSolved = k < pivots.size() && pivots[k].column == column;
    (isSolved ? shape.solved : shape.free).push_back(column);
    k += isSolved;
  }
  PrimeImage image{field.prime(), {}};
  for (const Pivot& pivot : pivots) {
    const Residues row = scaled(matrix[pivot.row], pivot.column);
    for (const std::size_t column : shape.free) image.residues.push_back(row[column]);
  }
  return image;
}

/// Whether each vector that has one free column at 1, and the others at 0, annuls every row.
bool annuls(const Matrix<WholeTerm>& rows, const Shape& shape, const Fractions& values) {
  for (std::size_t f = 0; f < shape.free.size(); ++f) {
    std::vector<Integer> vector(shape.solved.size() + shape.free.size());
    vector[shape.free[f]] = values.denominator;
    for (std::size_t k = 0; k < shape.solved.size(); ++k)
      vector[shape.solved[k]] = values.numerators[k * shape.free.size() + f];
    for (const std::vector<WholeTerm>& row : rows) {
      charge(5 * Work(row.size()));
      Integer sum;
      for (const auto& [column, coefficient] : row)
        if (!vector[column].isZero()) sum += coefficient * vector[column];
      if (!sum.isZero()) return false;
    }
  }
  return true;
}

}  // namespace

LinearReader::LinearReader(const std::vector<std::string>& unknowns) : one_(unknowns.size()) {
  for (const std::string& name : unknowns) columnOf(Expression::unknown(name));
  columnOf(Expression::number(1));
}

std::size_t LinearReader::columnOf(const Expression& part) {
  charge(100);
  if (const auto found = places_.find(part); found != places_.end()) return found->second;
  columns_.push_back(part);
  return places_[part] = columns_.size() - 1;
}

std::optional<LinearForm> LinearReader::read(const Expression& expression) {
  LinearForm form;
  return add(expression, 1, form) ? std::optional(std::move(form)) : std::nullopt;
}

bool LinearReader::add(const Expression& expression, const Rational& scale, LinearForm& form) {
  using enum Operation;
  charge(100);
  if (const auto value = rationalValue(expression)) {
    form.push_back({one_, scale * *value});
    return true;
  }
  if (expression.is(kNegate)) return add(expression[0], -scale, form);
  if (expression.is(kSum))
    return allOf(expression.operands(), [&](const Expression& term) { return add(term, scale, form); });
  if (expression.is(kQuotient))
    if (const auto divisor = rationalValue(expression[1]); divisor && !divisor->isZero())
      return add(expression[0], scale / *divisor, form);
  if (expression.is(kProduct)) {
    Rational product = scale;
    std::vector<Expression> others;
    for (const Expression& factor : expression.operands()) {
      if (const auto value = rationalValue(factor))
        product *= *value;
      else
        others.push_back(factor);
    }
    if (others.size() == 1) return add(others[0], product, form);
  }
  if (!expression.isConstant() && !places_.contains(expression)) return false;
  form.push_back({columnOf(expression), scale});
  return true;
}

// The rank is at least that modulo any prime. So independent vectors, one for each column that is free
// modulo a prime, span the kernel if they lie in it; and a kernel fixes the span of the rows.
std::vector<SolvedColumn> solveForms(const std::vector<LinearForm>& forms, std::size_t width) {
  const Matrix<WholeTerm> rows = listOf(forms, clearedOfFractions);
  Shape shape;
  std::vector<PrimeImage> images;
  std::optional<Fractions> values;
  for (std::uint32_t prime = kPrimeBound, wanted = 1; !values || !annuls(rows, shape, *values);) {
    values.reset();
    prime = primeBelow(prime);
    Shape own;
    PrimeImage image = echelonModulo(PrimeField(prime), rows, width, own);
    if (shape.isTruerThan(own)) continue;
    if (own.isTruerThan(shape)) images.clear();
    shape = std::move(own);
    images.push_back(std::move(image));
    if (images.size() < wanted) continue;
    wanted += wanted / 4 + 1;
    values = guessFractions(images);
  }
  std::vector<SolvedColumn> solved;
  const Integer* numerator = values->numerators.data();
  for (const std::size_t column : shape.solved) {
    solved.push_back({column, {}});
    for (const std::size_t free : shape.free)
      if (const Integer& above = *numerator++; !above.isZero())
        solved.back().value.push_back({free, {above, values->denominator}});
  }
  return solved;
}

}  // namespace racine::algebra
