#pragma once

#include <cstdint>
#include <vector>

#include "number/budget.hpp"
#include "number/dyadic.hpp"

namespace racine {

/// A dense polynomial over the integers, constant term first, whose leading coefficient is not zero.
class Polynomial {
 public:
  Polynomial() = default;  ///< zero
  explicit Polynomial(std::vector<Integer> coefficients);
  static Polynomial monomial(Integer coefficient, int degree);
  static Polynomial vanishingAt(const Rational& root);  ///< primitive, of degree 1
  /// Times their least common denominator.
  static Polynomial clearedOfFractions(const std::vector<Rational>& coefficients);

  int degree() const { return static_cast<int>(coefficients_.size()) - 1; }  ///< -1 for zero
  bool isZero() const { return coefficients_.empty(); }
  const std::vector<Integer>& coefficients() const { return coefficients_; }
  const Integer& operator[](int power) const;  ///< zero past the degree
  const Integer& leading() const { return coefficients_.back(); }
  std::int64_t height() const;  ///< the bits of the longest coefficient

  bool operator==(const Polynomial& other) const;

 private:
  std::vector<Integer> coefficients_;
};

Polynomial operator-(const Polynomial& f);
Polynomial operator+(const Polynomial& f, const Polynomial& g);
Polynomial operator-(const Polynomial& f, const Polynomial& g);
Polynomial operator*(const Polynomial& f, const Polynomial& g);
Polynomial operator*(const Polynomial& f, const Integer& factor);
Polynomial pow(const Polynomial& f, std::uint64_t exponent);

Polynomial derivative(const Polynomial& f);
Polynomial reversed(const Polynomial& f);       ///< x^n f(1/x)
Polynomial reflected(const Polynomial& f);      ///< f(-x)
Integer content(const Polynomial& f);           ///< with the sign of the leading coefficient
Polynomial primitivePart(const Polynomial& f);  ///< f over its content

/// The greatest k such that f is a polynomial in x^k.
int strideOf(const Polynomial& f);
/// The polynomial of every `stride`-th coefficient from `first` on.
Polynomial coefficientsFrom(const Polynomial& f, int first, int stride = 1);

/// The sign variations of the coefficients, zeros passed over.
int signVariations(const std::vector<Integer>& coefficients);

Integer evaluate(const Polynomial& f, const Integer& x);
Rational evaluate(const Polynomial& f, const Rational& x);
int signAt(const Polynomial& f, const Rational& x);

// bounds.cpp
/// A k such that every complex root has modulus below 2^k.
std::int64_t rootBoundBits(const Polynomial& f);

/// A k such that every positive root is below 2^k. The coefficients must have a sign variation.
std::int64_t positiveRootBoundBits(const Polynomial& f);

/// A k such that every positive root is above 2^k. The coefficients must have a sign variation.
std::int64_t positiveRootFloorBits(const Polynomial& f);

// shift.cpp
/// f(x + 1), by the tuned path.
Polynomial shiftedByOne(const Polynomial& f);

/// About what `shiftedByOne` charges.
Work shiftWork(const Polynomial& f);

/// f(x + a), by Horner's rule.
Polynomial shifted(const Polynomial& f, const Integer& a);

/// p^n f(q x / p), for a factor p / q other than zero: its roots are those of f times the factor.
Polynomial withRootsTimes(const Polynomial& f, const Rational& factor);

/// f(2^power x), times the power of two that makes the coefficients whole and not all even.
Polynomial scaledByPowerOfTwo(const Polynomial& f, std::int64_t power);

}  // namespace racine
