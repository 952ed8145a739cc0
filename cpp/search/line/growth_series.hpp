#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "exact/normaliser.hpp"

namespace racine::line {

/// A coefficient times a scale: a product of powers of X, of its repeated logarithms, and of exponentials of
/// large scales. Every scale is positive, and of any two one outgrows the other.
struct GrowthTerm {
  exact::Monomial scale;
  exact::Form coefficient;    ///< a constant other than zero, unless there is a bound
  std::optional<Ball> bound;  ///< holds the coefficient, which then may vary with X, even without limit
};

/// A function of X, equal to the sum of its terms wherever it is defined. The scales decrease, and only the
/// last term may have a bound.
using Series = std::vector<GrowthTerm>;

inline Series constant(const exact::Form& value) { return value.isZero() ? Series() : Series{{{}, value}}; }
inline Series bounded(exact::Monomial scale, const Ball& bound) { return {{std::move(scale), {}, bound}}; }
inline Series powerOfX(int exponent) { return {{{{0, exponent}}, 1}}; }

/// Arithmetic on series that hold for every X from some start on. A step that cannot be justified from that
/// start throws `exact::Unsettled`, and one that is undefined for all those X throws `exact::Undefined`.
class SeriesArithmetic {
 public:
  SeriesArithmetic();

  /// Keeps `length` exact terms, from X = 2^start. With no start, bounds are limits and prove nothing.
  void reset(std::size_t length, std::optional<std::int64_t> start);
  exact::Normaliser& forms() { return forms_; }
  std::size_t length() const { return length_; }

  Series logarithmOf(const exact::Monomial& scale);

  Series add(Series a, const Series& b);
  Series multiply(const Series& a, const Series& b);
  Series scaled(const Series& a, const Rational& factor) { return multiply(a, constant(factor)); }

  /// Positive if a outgrows b.
  int compareScales(const exact::Monomial& a, const exact::Monomial& b);
  /// Bounds on the series divided by a scale that none of its terms outgrows.
  Ball boundOver(const Series& series, const exact::Monomial& scale);
  /// The sign that a series keeps from the start on; nothing if that is not proved.
  std::optional<int> signOf(const Series& series);

 private:
  void insert(Series& series, GrowthTerm term);
  Series truncated(Series series);
  Ball boundOf(const GrowthTerm& term);
  Ball rangeOfSmall(const exact::Monomial& scale);
  Ball greatestOfLogarithmic(const exact::Monomial& scale);

  exact::Normaliser forms_;
  std::size_t length_ = 1;
  std::optional<std::int64_t> start_;
  std::vector<Ball> levels_;  // X, ln X, ln ln X, ... at the start, as far as they are positive
  std::vector<std::pair<exact::Monomial, Ball>> ranges_;
};

// expansion.cpp

/// Expressions whose series are known.
using Expansions = std::vector<std::pair<Expression, Series>>;

/// The series of f, given those of some of its parts, the unknown among them. It throws as the arithmetic
/// does.
Series expand(const Expression& f, Expansions given, SeriesArithmetic& arithmetic);

}  // namespace racine::line
