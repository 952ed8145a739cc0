#pragma once

#include <vector>

#include "answer/answer.hpp"
#include "roots/radicals/sums.hpp"

namespace racine {

/// Each point that the answer names and that is proved to be a solution: those listed, and bases of families.
std::vector<Solution*> solutionsNamedIn(Answer& answer);

/// Encloses one unknown of a solution, which must outlive the function.
std::function<ComplexEnclosure(std::int64_t bits)> enclosingOf(const Solution& solution, std::size_t unknown);

/// Gives a value the form that it is proved to have.
void setForm(Value& value, const radicals::ComplexSum& form);

/// Gives a form to each value that lacks one, if its minimal polynomial is a cubic or a quartic, or comes
/// down to one by substitutions.
void addFormsByMinimalPolynomial(Answer& answer);

/// The same for a quadratic in a power as it was typed, whose degree may be too high to prove it irreducible.
void addFormsOfTrinomial(const Problem& problem, Answer& answer);

}  // namespace racine
