#pragma once

#include <optional>
#include <string>
#include <vector>

#include "data/message.hpp"
#include "expression/problem.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::methods {

constexpr int kMaxDegree = 25;
constexpr int kMaxCoefficientDigits = 1000;

/// The polynomial that a method is given.
struct Subject {
  Polynomial polynomial;  ///< primitive, with a positive leading coefficient, unless it is zero
  std::string unknown;
  std::vector<Message> notes;  ///< how it differs from the problem as typed
};

/// Gives nothing unless each equation is a quotient of polynomials in one unknown, over the rationals.
std::optional<Subject> subjectOf(const Problem& problem);

/// Why no method can be worked on it: it has no unknown left, or it passes a size limit.
std::optional<Message> objectionTo(const Subject& subject);

/// With each root once, and a note if that changes anything.
Subject withSimpleRoots(Subject subject);

/// The members "polynomial" and "notes" of a working.
Json toJson(const Subject& subject);

}  // namespace racine::methods
