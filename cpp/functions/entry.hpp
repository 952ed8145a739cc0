#pragma once

#include "functions/branch_cuts.hpp"
#include "functions/recurrences.hpp"
#include "functions/table.hpp"

// What several entries of the table share.
namespace racine {

using Coefficients = std::vector<Rational>;

inline Expression itself(const Expression& u) { return u; }
inline Expression zeroAtOnes(const Expression& u) { return squared(u) - number(1); }
inline Expression zeroAtImaginaryOnes(const Expression& u) { return squared(u) + number(1); }

template <const Function& kFunction>
Expression callOf(const Expression& u) {
  return call(kFunction, u);
}

template <int kArgument, int kValue>
std::optional<Expression> onlyAt(const Rational& argument) {
  return argument == kArgument ? std::optional(number(kValue)) : std::nullopt;
}

/// w = f(u) implies g(w) = u.
template <const Function& kG>
Equation undoneBy(const Expression& w, const Expression& u) {
  return {call(kG, w), u};
}

/// An entire function whose value at x + iy is a(x) b(y) + side c(x) d(y) i.
template <const Function& kA, const Function& kB, int kSide, const Function& kC, const Function& kD>
constexpr OverComplex entire() {
  const auto parts = [](const ComplexParts& z) {
    const Expression real = times(applied(kA, z.real), applied(kB, z.imaginary));
    const Expression height = times(applied(kC, z.real), applied(kD, z.imaginary));
    return ComplexParts{real, kSide < 0 ? negated(height) : height};
  };
  return {parts, kNotKnown, kNoComplexBreaks, kNotKnown, true};
}

/// An analytic function that has the breaks and the cuts of its formula.
constexpr OverComplex through(Formula formula) { return {kNotKnown, formula, kNotKnown, kNotKnown, true}; }

/// A function that is one formula in others, for real and complex arguments alike.
constexpr Function byFormula(Names names, Formula formula, decltype(Function::derivative) derivative,
                             HalfTurns period, Fact<Inverse> inverse, Fact<ExactValues> exactValues) {
  return {.names = names,
          .definition = formula,
          .onReals = kNotKnown,
          .derivative = derivative,
          .period = period,
          .inverse = inverse,
          .pieces = kNotKnown,
          .exactValues = exactValues,
          .powerSeries = kNotKnown,
          .atInfinity = kNotKnown,
          .overComplex = through(formula)};
}

}  // namespace racine
