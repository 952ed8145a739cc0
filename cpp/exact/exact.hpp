#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "expression/build.hpp"
#include "functions/bounded.hpp"
#include "number/dyadic.hpp"
#include "roots/quadratic.hpp"

// Exact evaluation. Zero is proved by a normal form, and any other sign by balls: never by a tolerance.
// Each function gives up, with its "unknown" answer, after a small share of the work that is left.
namespace racine::exact {

enum class Sign : std::int8_t { kNegative = -1, kZero = 0, kPositive = 1, kUndefined, kUnknown };

constexpr bool isDecided(Sign sign) { return sign != Sign::kUndefined && sign != Sign::kUnknown; }
/// -1, 0 or 1, for a sign that is decided.
constexpr int toInt(Sign sign) { return static_cast<int>(sign); }

/// The sign that bounds show, at the points where the expression is defined.
template <class Number>
Sign signWithin(const Bounded<Number>& bounds) {
  if (bounds.regularity == Regularity::kUndefined) return Sign::kUndefined;
  return bounds.value.holdsZero() && !bounds.value.isZero() ? Sign::kUnknown : Sign(bounds.value.lowerSign());
}

/// The sign of a real constant. A decided sign also proves that every part of the constant is defined.
Sign signOf(const Expression& constant);

/// A tidy expression over the reals, which is defined and equal to this one wherever this one is defined.
/// It may have unknowns, and is the number 0 if the normal form proves an identity.
Expression simplify(const Expression& expression);

/// The value of a real constant, if it is proved to be of that kind.
std::optional<Rational> asRational(const Expression& constant);
std::optional<QuadraticIrrational> asQuadratic(const Expression& constant);

Expression joined(const ComplexParts& parts);  ///< of tidy real constants: 1 - sqrt(3)*i

/// The parts of a constant read over the complex numbers, on principal branches. Gives nothing unless every
/// part of it is proved to be defined.
std::optional<ComplexParts> complexParts(const Expression& constant);

/// Simple constants that may lie in a narrow enclosure, simplest first: rationals, rational multiples of pi,
/// square roots, logarithms and powers of e. They are guesses, to be tried by `signOf`.
std::vector<Expression> guessConstants(const Enclosure& enclosure);

}  // namespace racine::exact
