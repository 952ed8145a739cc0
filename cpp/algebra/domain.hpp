#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine::algebra {

bool areSame(const Condition& a, const Condition& b);  ///< in structure

/// Adds conditions that all hold exactly where every part of the expression is defined. Once they are
/// recorded, the expression may be replaced by anything equal to it on its domain.
void requireDefined(const Expression& expression, bool complex, std::vector<Condition>& conditions);

/// The problem with the domain of each equation and condition among its conditions.
Problem withDomain(Problem problem);

/// Whether a complex expression is free of the functions that have no complex derivative, such as `conj`.
bool isAnalytic(const Expression& expression);

/// Expressions such that, at a point of the domain where none is zero, every part is smooth.
std::vector<Expression> edgesOfSmoothness(const Expression& expression, bool complex);

}  // namespace racine::algebra
