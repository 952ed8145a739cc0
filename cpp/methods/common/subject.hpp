#pragma once

#include <optional>
#include <string>
#include <vector>

#include "data/message.hpp"
#include "expression/problem.hpp"
#include "methods/common/reference.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::methods {

constexpr int kMaxDegree = 25;
constexpr int kMaxCoefficientDigits = 1000;

/// The polynomial that a method is given.
struct Subject {
  Polynomial polynomial;  ///< primitive, with a positive leading coefficient, unless it is zero
  std::string unknown;
  std::vector<Message> notes;  ///< how it differs from the problem as typed
  /// If `polynomial` only stands for one with real coefficients: those, constant term first. The last is 1.
  std::vector<Expression> exact;
};

/// Gives nothing unless each equation is a quotient of polynomials in one unknown, over the rationals.
std::optional<Subject> subjectOf(const Problem& problem);

/// Why no method can be worked on it: it has no unknown left, or it passes a size limit.
std::optional<Message> objectionTo(const Subject& subject);

/// With each root once, and a note if that changes anything.
Subject withSimpleRoots(Subject subject);

void noteConditions(Subject& subject, const Problem& problem);

/// The members "polynomial", "unrounded" and "notes" of a working.
Json toJson(const Subject& subject);

// rounding.cpp
/// A bound on the degree, if the problem is one equation typed as a polynomial of at most `kMaxDegree`,
/// whatever its constants. It expands nothing.
std::optional<int> typedDegreeOf(const Problem& problem);

/// A real constant: itself if it is rational, and else rounded. Nothing if its sign or its size is out of
/// reach.
std::optional<Rational> roundedValue(const Expression& constant);

/// Gives nothing unless the problem is one polynomial equation with real coefficients, of positive degree.
std::optional<Subject> roundedSubjectOf(const Problem& problem);

/// Proves that the roots of the rounded polynomial are those of the exact one, to the digits that are
/// compared, that the same ones are real, and that none but zero is repeated.
bool survivesRounding(const Subject& subject, const Reference& rounded);
Message roundingObjection();

}  // namespace racine::methods
