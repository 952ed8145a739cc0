#pragma once

#include <vector>

#include "algebra/sparse.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::algebra {

/// The zeros of an ideal that has finitely many, as the roots of one polynomial: the rational univariate
/// representation of Rouillier (1999).
class Zeros {
 public:
  static constexpr int kMaxZeros = 400;  ///< counted with multiplicity

  virtual ~Zeros() = default;

  /// Its roots stand for the zeros one to one, with their multiplicities, and real ones for real ones.
  virtual const Polynomial& separating() const = 0;

  struct Quotient {
    Polynomial numerator;
    Polynomial denominator;  ///< not zero at any root of `separating`
  };
  /// The value of p at each zero, as a function of the root that stands for it.
  virtual Quotient valueOf(const Sparse& p) const = 0;
  /// A polynomial whose roots are the values of p at the zeros.
  virtual Polynomial valuesOf(const Sparse& p) const = 0;

 protected:
  /// A monomial that no head divides. Each but the first, which is 1, is its parent times a variable.
  struct Step {
    Exponents monomial;
    int parent;
    int variable;
  };
  static std::vector<Step> standardSteps(const std::vector<Exponents>& heads, int variableCount);
};

/// Any such zeros, from a basis over the integers. It rests on Stickelberger's theorem, that the trace of
/// multiplication by p, modulo the ideal, is the sum of p over the zeros.
class Representation : public Zeros {
 public:
  /// From a Gröbner basis in the plain order, with at least one zero and no free variable.
  Representation(Polynomials basis, int variableCount);

  const Polynomial& separating() const override { return separating_; }
  Quotient valueOf(const Sparse& p) const override;
  Polynomial valuesOf(const Sparse& p) const override;

 private:
  /// Rationals over one denominator: a vector, or a square matrix column after column.
  struct Table {
    std::vector<Integer> entries;
    Integer denominator = 1;

    void add(const Table& other, std::size_t offset);
    Table times(const Table& matrix) const;
  };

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
