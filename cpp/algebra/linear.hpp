#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "expression/expression.hpp"

// Linear equations with rational coefficients, in any number of unknowns.
namespace racine::algebra {

struct LinearTerm {
  std::size_t column;
  Rational coefficient;
};
using LinearForm = std::vector<LinearTerm>;  ///< a column may come more than once

/// Reads expressions as sums of rational multiples of columns: the unknowns, the number 1, and then each
/// other constant, such as pi, as it is first met.
class LinearReader {
 public:
  explicit LinearReader(const std::vector<std::string>& unknowns);

  /// Equal to the expression wherever that is defined; nothing if it is not typed as such a sum.
  std::optional<LinearForm> read(const Expression& expression);
  std::size_t columnOf(const Expression& part);  ///< a new one, if it has none
  const std::vector<Expression>& columns() const { return columns_; }

 private:
  bool add(const Expression& expression, const Rational& scale, LinearForm& form);

  std::vector<Expression> columns_;
  std::unordered_map<Expression, std::size_t, ExpressionHash> places_;
  std::size_t one_;
};

struct SolvedColumn {
  std::size_t column;
  LinearForm value;  ///< in the columns that are not solved for, each once and in order
};

/// The reduced echelon form: equations that hold exactly where the forms are all zero.
std::vector<SolvedColumn> solveForms(const std::vector<LinearForm>& forms, std::size_t width);

}  // namespace racine::algebra
