#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "number/dyadic.hpp"
#include "polynomial/gcd.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/quadratic.hpp"

namespace racine {

// isolation.cpp, isolation_vincent.cpp and isolation_doubles.cpp
/// The enclosures are disjoint. Each is a root itself, or holds one root, which is simple and at neither end.
/// Any other root lies in an unsettled enclosure, of which there are none unless the budget ran out.
struct Isolation {
  std::vector<Enclosure> roots;
  std::vector<Enclosure> unsettled;
};

/// Hears, at each step of a search, roughly what share of it is done.
using StepListener = std::function<void(double share)>;

/// The real roots of x, or of a square-free polynomial with f(0) != 0, in no order.
Isolation isolateRealRoots(const Polynomial& f, const StepListener& onStep = {});

/// The same for an f that need not be square-free, as far as Descartes's rule or doubles prove its roots
/// simple.
Isolation isolateSimpleRoots(const Polynomial& f);

/// The positive roots of a square-free polynomial with f(0) != 0, by Vincent's continued fractions. If a few
/// steps do not finish it, a `rival` way is asked for them, and the search goes on only if that gives
/// nothing.
Isolation isolateByContinuedFractions(const Polynomial& f, const StepListener& onStep = {},
                                      const std::function<std::optional<Isolation>()>& rival = {});

/// The positive roots of any polynomial with f(0) != 0, by Taylor bounds in doubles, in time about linear in
/// the degree. Gives nothing where roots are repeated or close, or where the terms cancel too much.
std::optional<std::vector<Enclosure>> isolateInDoubles(const Polynomial& f);

// real_root.cpp
/// A real root of a square-free polynomial, alone in an enclosure that narrows on demand.
class RealRoot {
 public:
  /// The enclosure is the root itself, or the polynomial has opposite signs at its ends and one root inside.
  RealRoot(std::shared_ptr<const Polynomial> squareFree, Enclosure isolating, int multiplicity);

  const Polynomial& polynomial() const { return *polynomial_; }
  int multiplicity() const { return multiplicity_; }
  const Enclosure& enclosure() const { return enclosure_; }

  /// Narrows the enclosure to an accuracy of at least `bits`, converging quadratically.
  const Enclosure& refine(std::int64_t bits);
  /// Narrows the enclosure by another, which is known to hold the root.
  void narrowTo(const Enclosure& known);
  /// The exact sign of g at the root.
  int signOf(const Polynomial& g);
  /// By `rational`, `quadratic` or `radicals`.
  std::optional<Expression> exactForm() const;

  /// Set by `findExactValues`.
  std::optional<Rational> rational;
  std::optional<QuadraticIrrational> quadratic;
  /// Of a root that is neither, once its minimal polynomial is known to be one that radicals solve.
  std::optional<Expression> radicals;

 private:
  std::shared_ptr<const Polynomial> polynomial_;
  Enclosure enclosure_;
  int multiplicity_;
};

struct RealRoots {
  std::vector<RealRoot> roots;       ///< in increasing order, in disjoint enclosures
  std::vector<Enclosure> unsettled;  ///< they cover any other roots
};

/// The roots of coprime parts, as far as `isolate` finds them.
RealRoots realRoots(const std::vector<Factor>& parts,
                    const std::function<Isolation(const Polynomial&)>& isolate);

/// Every real root of a polynomial other than zero, in increasing order, in disjoint enclosures.
std::vector<RealRoot> realRoots(const Polynomial& f);

/// Puts distinct roots in increasing order, narrowing their enclosures until they are disjoint.
void sortRoots(std::vector<RealRoot>& roots);

/// Marks every root that is rational, and every quadratic one whose conjugate is listed too. The list is in
/// increasing order, and need not be whole.
void findExactValues(std::vector<RealRoot>& roots);

}  // namespace racine
