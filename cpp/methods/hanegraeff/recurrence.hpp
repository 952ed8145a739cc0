#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "methods/common/monic.hpp"

namespace racine::methods::hanegraeff {

/// The recurrent series of a monic F: the coefficients of 1/f, where f is F reversed. That is Hanegraeff's
/// phi; his psi is the series of the equation whose roots are the inverses.
class RecurrentSeries {
 public:
  static constexpr std::int64_t kLongestWalk = 512;

  explicit RecurrentSeries(Monic equation) : equation_(std::move(equation)), terms_{1} {}

  const Monic& equation() const { return equation_; }
  const Real& term(std::int64_t index);

  /// For display: a term that cancels down to the errors of the coefficients is given as zero.
  std::vector<Real> firstTerms(int count);

  /// `count` terms from an index on. Past `kLongestWalk` the index must be a power of two: it is reached by
  /// squaring x modulo the equation.
  std::vector<Real> window(std::int64_t from, int count);

 private:
  Monic equation_;
  std::vector<Real> terms_;
  std::vector<std::vector<Real>> squares_;  ///< x^(2^j) modulo the equation
};

/// The monic factor of degree k whose recurrence the 2k terms obey; nothing if their Hankel determinant is 0.
std::optional<Monic> recurrenceOf(const std::vector<Real>& terms, int k);

/// Where that determinant is 0, whether the one over it, in the sum of the factor's roots, is 0 as well.
bool isZeroOverZero(const std::vector<Real>& terms, int k);

struct Cofactor {
  Monic polynomial;
  double remainderDecades =
      0;  ///< log10 of the remainder, over the equation's terms, near the factor's roots
};

/// Divides by a factor that should hold the largest roots. Its constant term is not zero.
Cofactor cofactorOf(const Monic& equation, const Monic& factor);

}  // namespace racine::methods::hanegraeff
