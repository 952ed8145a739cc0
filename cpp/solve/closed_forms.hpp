#pragma once

#include "answer/answer.hpp"

// Forms for the values of a finished answer that have none. No solver sees these, since exact evaluation on a
// long form is slow and seldom settles anything.
namespace racine {

/// For an answer from the solver of a polynomial.
void addPolynomialForms(const Problem& problem, Answer& answer);

/// For any other.
void addClosedForms(const Problem& problem, Answer& answer);

/// For the ends of intervals, and thresholds.
void addFormsOfEnds(const std::vector<Extent*>& intervals);

}  // namespace racine
