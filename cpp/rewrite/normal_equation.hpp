#pragma once

#include <optional>
#include <vector>

#include "exact/normaliser.hpp"
#include "rewrite/rewriting.hpp"

namespace racine::rules {

/// The terms of a form that share the part that varies.
struct LikeTerms {
  exact::Monomial varying;
  exact::Form coefficient;
};

/// A real equation as a normal form that is to be zero, with no denominator. It is made within
/// `attemptExactly`.
struct NormalEquation {
  explicit NormalEquation(const Expression& zero);

  exact::Normaliser forms;
  exact::Form form;
  std::vector<LikeTerms> groups;
};

// These rules take a form that is not zero, and all but the first take one with no common factor.
std::optional<Rewriting> splitCommonFactor(NormalEquation& e);
/// Names an inner function as the unknown of a polynomial (Sarrus 1841, §52).
std::optional<Rewriting> solveForInnerFunction(NormalEquation& e);
std::optional<Rewriting> factorTwoSines(NormalEquation& e);
std::optional<Rewriting> gatherLogarithms(NormalEquation& e);
std::optional<Rewriting> squareRadicalAway(NormalEquation& e);

inline Case caseOf(const Equation& equation) { return {.equations = {equation}, .power = 0}; }
inline Rewriting zeroOf(std::string_view rule, const Expression& f) { return {rule, {caseOf({f, {}})}}; }

}  // namespace racine::rules
