#pragma once

#include <vector>

#include "algebra/sparse.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::algebra {

/// The zeros of an ideal that has finitely many, as the roots of one polynomial: the rational univariate
/// representation of Rouillier (1999). It rests on Stickelberger's theorem, that the trace of multiplication
/// by p, modulo the ideal, is the sum of p over the zeros.
class Representation {
 public:
  static constexpr int kMaxZeros = 400;  ///< counted with multiplicity

  /// From a Gröbner basis in the plain order, with at least one zero and no free variable.
  Representation(Polynomials basis, int variableCount);

  const Polynomials& basis() const { return basis_; }
  /// Its roots stand for the zeros one to one, with their multiplicities, and real ones for real ones.
  const Polynomial& separating() const { return separating_; }

  struct Quotient {
    Polynomial numerator;
    Polynomial denominator;  ///< not zero at any root of `separating`
  };
  /// The value of p at each zero, as a function of the root that stands for it.
  Quotient valueOf(const Sparse& p) const;
  /// A polynomial whose roots are the values of p at the zeros.
  Polynomial valuesOf(const Sparse& p) const;

 private:
  /// Rationals over one denominator: a vector, or a square matrix column after column.
  struct Table {
    std::vector<Integer> entries;
    Integer denominator = 1;

    void add(const Table& other, std::size_t offset);
    Table times(const Table& matrix) const;
  };
  /// The monomials that no head divides. Each but the first is its parent times a variable.
  struct Step {
    Exponents monomial;
    int parent;
    int variable;
  };

  void listSteps(int variableCount);
  Table remainderOf(Sparse p) const;
  Table matrixOf(const Sparse& p) const;
  Table traceForm(const std::vector<Table>& matrices) const;
  int countDistinctZeros(const std::vector<Table>& matrices) const;
  std::vector<Table> tracesOfPowers(const Table& matrix) const;
  Table numeratorOf(const Sparse& p) const;
  static Polynomial characteristic(const std::vector<Table>& traces);

  Polynomials basis_;
  std::vector<Step> steps_;
  Table trace_;
  std::vector<Table> powerTraces_;  ///< the forms p -> trace(p t^k), for the separating t
  Polynomial separating_;
  Polynomial squareFree_;
};

}  // namespace racine::algebra
