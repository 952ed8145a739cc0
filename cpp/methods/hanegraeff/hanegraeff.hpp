#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "methods/common/real.hpp"
#include "methods/common/reference.hpp"
#include "polynomial/gcd.hpp"

namespace racine::methods::hanegraeff {

// recurrence.cpp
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
  double remainderDecades = 0;  ///< log10 of the remainder over the equation's terms, near the factor's roots
};

/// Divides by a factor that should hold the largest roots. Its constant term is not zero.
Cofactor cofactorOf(const Monic& equation, const Monic& factor);

// attempt.cpp
/// x = shift + scale y, or x = shift + 1/y.
struct Substitution {
  Real shift;
  Real scale = 1;
  bool inverted = false;
};

/// phi gives the largest roots, psi the smallest.
enum class SeriesSide { kPhi, kPsi };

/// What the terms about the index mu say of a factor.
struct RatioReading {
  std::int64_t mu = 0;
  std::optional<Monic> factor;  ///< in y; missing where a determinant is zero
  bool zeroOverZero = false;
  Monic cofactor;               ///< in y; empty in a rejected trial, or with no factor to divide by
  double remainderDecades = 0;  ///< see `Cofactor`
  std::vector<Real> terms;      ///< those that it uses, from the index mu - 1 on
};

/// Formulas (9) to (12), for a factor of degree k = 1 or 2, at one index. They read phi forwards from mu - 1,
/// and psi backwards from mu + 2k - 2.
struct Formulas {
  std::int64_t mu = 0;
  std::vector<Real> terms;  ///< t0, t1, ..., in that order
  Real divisor;             ///< t0, or t1^2 - t0 t2
  /// r1, r2, ...: each tends to the sum of all products of that many roots of the factor.
  std::vector<Real> ratios;
  Monic factor;
  Monic cofactor;
};

struct Trial {
  SeriesSide side = SeriesSide::kPhi;
  int degree = 1;
  std::vector<RatioReading> readings;
};

/// One substitution, and the factors sought after it.
struct Attempt {
  Substitution substitution;
  Monic equation;  ///< in y, with a constant term of 1 or -1
  std::vector<Real> phi;
  std::vector<Real> psi;
  std::vector<Trial> rejected;  ///< in the paper's order, each read at three indices in a row
  Trial best;                   ///< the one with the smallest remainder, read from mu = 1 on
  bool settled = false;
  std::optional<Formulas> formulas;
};

/// Seeks a factor that leaves a remainder below 10^-digits. With no shift the series is walked to mu = 256;
/// after one it is followed to 2^48. The shift is no root of f, and neither is 0 if there is none.
Attempt seekFactor(const Monic& f, const std::optional<Real>& shift, std::int64_t digits);

/// A polynomial in y, as one in x.
Monic inFirstUnknown(const Monic& g, const Substitution& substitution);

// hanegraeff.cpp
/// The paper's x^2 = z + k, for roots of nearly equal size.
struct Squaring {
  Real k;
  Monic squares;   ///< its roots are the squares of those in x
  Monic equation;  ///< in z
  Attempt attempt;
  Monic factor;           ///< in z
  Monic factorOfSquares;  ///< the same in x^2
};

/// One polynomial, and its parting into two if the last attempt settled, or the squaring after it.
struct Split {
  Monic polynomial;
  std::vector<Attempt> attempts;
  Monic factor;
  Monic cofactor;
  std::optional<Squaring> squaring;
};

/// Linear or quadratic, unless every attempt on it failed.
struct FinalFactor {
  Monic polynomial;
  int multiplicity = 1;
};

struct HanegraeffSteps {
  std::vector<Factor> parts;  ///< square-free, with x on its own
  /// What the series do while the repeated roots are still there, if they fail to settle.
  std::optional<Attempt> unreduced;
  std::vector<Split> splits;
  std::vector<FinalFactor> factors;
  bool isRounded = false;
};

/// Hanegraeff (1854): parts a polynomial of positive degree into real linear and quadratic factors. A rounded
/// polynomial stands for one with real coefficients.
HanegraeffSteps work(const Polynomial& f, bool isRounded = false);

Json toJson(const HanegraeffSteps& steps, const Reference& reference);

/// A step is one more term of the series that gave the root's linear or quadratic factor.
std::vector<Approach> approaches(const HanegraeffSteps& steps);

}  // namespace racine::methods::hanegraeff
