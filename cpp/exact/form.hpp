#pragma once

#include <vector>

#include "number/rational.hpp"

namespace racine::exact {

/// An atom of some `Normaliser`, to a power. Odd roots are real, so (-8)^(2/3) is 4.
struct Power {
  int atom = 0;
  Rational exponent;

  bool operator==(const Power& other) const = default;
};

/// A product of powers, by increasing atom, with no zero exponent.
using Monomial = std::vector<Power>;

/// Lexicographic in the exponents, so that multiplying both sides by a third keeps the order.
int compare(const Monomial& a, const Monomial& b);
Monomial operator*(const Monomial& a, const Monomial& b);
Monomial operator/(const Monomial& a, const Monomial& b);
Monomial raised(Monomial monomial, const Rational& exponent);  ///< multiplies each exponent
Rational exponentOf(const Monomial& monomial, int atom);

struct Term {
  Monomial monomial;
  Rational coefficient;

  /// The atom, if the monomial is one atom to the power 1; otherwise -1.
  int loneAtom() const;
  bool operator==(const Term& other) const = default;
};

/// A sum of terms, by decreasing monomial, with no zero coefficient.
class Form {
 public:
  Form();  ///< zero
  Form(const Rational& value);
  Form(int value) : Form(Rational(value)) {}
  explicit Form(Term term);
  static Form of(int atom, const Rational& exponent = 1);
  Form(const Form& other);
  Form(Form&& other) noexcept;
  Form& operator=(const Form& other);
  Form& operator=(Form&& other) noexcept;
  ~Form();

  const std::vector<Term>& terms() const { return terms_; }
  const Term& leading() const { return terms_.front(); }
  bool isZero() const { return terms_.empty(); }
  bool isRational() const { return isZero() || (terms_.size() == 1 && leading().monomial.empty()); }
  Rational rationalPart() const;
  /// The positive rational that leaves the coefficients whole and coprime.
  Rational content() const;
  /// Each atom to its least exponent among the terms.
  Monomial commonFactor() const;

  Form& operator+=(Term term);
  Form& operator+=(const Form& other);
  Form scaled(const Rational& factor) const;
  bool operator==(const Form& other) const = default;

 private:
  std::vector<Term> terms_;
};

Form operator-(const Form& a);
Form operator+(Form a, const Form& b);
Form operator-(Form a, const Form& b);

Rational ratio(int numerator, int denominator);
/// The greatest rational of which both are whole multiples.
Rational commonMeasure(const Rational& a, const Rational& b);

}  // namespace racine::exact
