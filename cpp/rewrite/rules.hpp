#pragma once

#include <optional>

#include "rewrite/rewriting.hpp"

namespace racine::rules {

/// A rule gives nothing where it does not apply. The left side varies. A right side that is constant is
/// proved to be defined, and is the number 0 or else proved not to be zero.
using Rule = std::optional<Rewriting> (*)(const Equation& equation, bool complex);

// On the outermost operation of the left side (arithmetic.cpp, inverse.cpp).
std::optional<Rewriting> moveConstants(const Equation& equation, bool complex);
std::optional<Rewriting> zeroProduct(const Equation& equation, bool complex);  ///< its cases may overlap
std::optional<Rewriting> sumOfSquares(const Equation& equation, bool complex);
std::optional<Rewriting> invertPower(const Equation& equation, bool complex);
std::optional<Rewriting> invertFunction(const Equation& equation, bool complex);
/// For a function with no inverse of its own.
std::optional<Rewriting> applyDefinition(const Equation& equation, bool complex);
/// For two terms that are positive products of powers (logarithms.cpp).
std::optional<Rewriting> takeLogarithms(const Equation& equation, bool complex);

// On the normal form of the difference (reduction.cpp).
/// The first that applies of the rules in "rewrite/normal_equation.hpp", for real numbers. Cases may overlap,
/// and say nothing of multiplicities.
std::optional<Rewriting> reduce(const Equation& equation, bool complex);
std::optional<Rewriting> factorSines(const Equation& equation, bool complex);

}  // namespace racine::rules
