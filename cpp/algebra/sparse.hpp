#pragma once

#include <optional>
#include <vector>

#include "algebra/monomial.hpp"
#include "number/integer.hpp"
#include "number/rational.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::algebra {

struct SparseTerm {
  Exponents monomial;
  Integer coefficient;

  bool operator==(const SparseTerm& other) const = default;
};

/// A polynomial over the integers in several variables, greatest term first. Operands share one order.
class Sparse {
 public:
  Sparse();  ///< zero
  explicit Sparse(const Integer& coefficient, const Exponents& monomial = {});
  /// Sorts the terms and gathers like ones. The variables of `block` come before all others in the order.
  explicit Sparse(std::vector<SparseTerm> terms, Variables block = 0);
  static Sparse variable(int index) { return Sparse(1, Exponents::power(index, 1)); }
  Sparse(const Sparse& other);
  Sparse(Sparse&& other) noexcept;
  Sparse& operator=(const Sparse& other);
  Sparse& operator=(Sparse&& other) noexcept;
  ~Sparse();

  const std::vector<SparseTerm>& terms() const { return terms_; }
  const SparseTerm& leading() const { return terms_.front(); }
  bool isZero() const { return terms_.empty(); }
  bool isConstant() const { return isZero() || leading().monomial.degree() == 0; }
  Variables variables() const;
  int degree(Variables among = ~Variables{0}) const;  ///< 0 for zero
  Sparse ordered(Variables block) const { return Sparse(terms_, block); }

  /// Becomes scale * this + factor * other, the step that every sum and reduction is made of.
  void addMultiple(const Integer& scale, const SparseTerm& factor, const Sparse& other);
  /// Divides by the gcd of the coefficients, taken with the sign of the first, and returns it.
  Integer makePrimitive();

  bool operator==(const Sparse& other) const { return terms_ == other.terms_; }

 private:
  std::vector<SparseTerm> terms_;
  Variables block_ = 0;
};

using Polynomials = std::vector<Sparse>;

Sparse operator+(Sparse f, const Sparse& g);
Sparse operator-(Sparse f, const Sparse& g);
Sparse operator*(const Sparse& f, const Sparse& g);
Sparse pow(const Sparse& f, int exponent);
Sparse primitivePart(Sparse f);
Sparse derivative(const Sparse& f, int variable);
/// f / g, if g divides f over the integers.
std::optional<Sparse> exactQuotient(Sparse f, const Sparse& g);

/// What multiplies `monomial` when f is read as a polynomial in the variables `among`.
Sparse coefficientOf(const Sparse& f, const Exponents& monomial, Variables among);
Sparse coefficientOf(const Sparse& f, int variable, int exponent);
Sparse leadingCoefficient(const Sparse& f, int variable);

/// A positive multiple of f at variable = value.
Sparse substitute(const Sparse& f, int variable, const Rational& value);
/// For a polynomial in at most one variable.
Polynomial toDense(const Sparse& f);
Sparse toSparse(const Polynomial& f, int variable);

struct Echelon {
  int rank = 0;
  Sparse determinant;  ///< of a square matrix, up to its sign
};
/// Bareiss's elimination, which never leaves the polynomials.
Echelon echelon(std::vector<Polynomials> rows);

}  // namespace racine::algebra
