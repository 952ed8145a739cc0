#pragma once

#include <optional>
#include <vector>

#include "exact/normaliser.hpp"
#include "polynomial/polynomial.hpp"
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

/// A polynomial in one function, which is zero wherever a form with no common factor is.
struct InnerPolynomial {
  Expression inner;
  std::vector<exact::Form> coefficients;  ///< constants, of which the first and the last are not zero
  std::optional<Polynomial> whole;        ///< a multiple of it, if there is one over the integers
};
std::optional<InnerPolynomial> innerPolynomialOf(NormalEquation& e);

// These rules take a form that is not zero, and all but the first take one with no common factor.
std::optional<Rewriting> splitCommonFactor(NormalEquation& e);
/// Names an inner function as the unknown of a polynomial (Sarrus 1841, §52).
std::optional<Rewriting> solveForInnerFunction(NormalEquation& e);
std::optional<Rewriting> factorTwoSines(NormalEquation& e);
std::optional<Rewriting> gatherLogarithms(NormalEquation& e);
std::optional<Rewriting> squareRadicalAway(NormalEquation& e);

/// Equations of which one holds wherever the form is zero, each but the last giving a value by Lambert's W.
/// They may also hold elsewhere, or be undefined, so this is no rule. None if the form is not of that kind.
std::vector<Equation> alternativesByLambert(NormalEquation& e);

inline Case caseOf(const Equation& equation) { return {.equations = {equation}, .power = 0}; }
inline Rewriting zeroOf(std::string_view rule, const Expression& f) { return {rule, {caseOf({f, {}})}}; }

}  // namespace racine::rules
