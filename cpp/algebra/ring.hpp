#pragma once

#include <string>
#include <vector>

#include "algebra/sparse.hpp"
#include "expression/expression.hpp"

namespace racine::algebra {

struct Fraction {
  Sparse numerator;
  Sparse denominator{1};  ///< with a positive leading coefficient

  bool operator==(const Fraction& other) const = default;
};

/// A variable that stands for a root. Over the reals, |u| is the square root of u^2; i is that of -1.
struct Radical {
  int variable;
  int index;
  Fraction radicand;
};

/// Reads expressions as quotients of polynomials. The first variables are the unknowns. Every part that is
/// not rational in them, such as sqrt(x), sin(y) or pi, is named as a further variable when it is first met.
class Ring {
 public:
  Ring(const std::vector<std::string>& unknowns, bool complex);

  /// Equal to the expression, with a denominator other than zero, wherever the expression is defined.
  Fraction expand(const Expression& expression);
  Expression toExpression(const Sparse& f) const;
  Expression toExpression(const Fraction& f) const;

  int size() const { return variables_.size(); }
  int unknownCount() const { return unknownCount_; }
  const Expression& operator[](int variable) const { return variables_[variable]; }
  /// The name of an unknown, or one that no text can hold. `expand` reads it back as that variable.
  std::string nameOf(int variable) const;

  const std::vector<Radical>& radicals() const { return radicals_; }
  /// With one more polynomial for each radical, which is zero at every determination of the root.
  Polynomials withRelations(Polynomials polynomials) const;
  bool isAlgebraic() const { return size() == unknownCount_ + int(radicals_.size()); }
  Variables varying() const;                  ///< all but the constants
  Variables unknownsIn(Variables set) const;  ///< those that occur in these variables

 private:
  Fraction expandPower(const Expression& expression);
  Fraction atom(const Expression& expression);
  Fraction root(const Fraction& radicand, int index, const Expression& written);

  std::vector<Expression> variables_;
  std::vector<Variables> unknownsOf_;
  std::vector<Radical> radicals_;
  int unknownCount_;
  bool complex_;
};

}  // namespace racine::algebra
