#pragma once

#include <vector>

#include "expression/problem.hpp"

namespace racine {

// These two speak of one node, where its operands are defined and smooth.
/// Conditions that all hold exactly where it is defined.
std::vector<Condition> domainOf(const Expression& part, bool complex);
/// Expressions such that it is smooth at each point of its domain where none is zero.
std::vector<Expression> edgesOf(const Expression& part, bool complex);

/// Adds the domain of every part. Once that is recorded, the expression may be replaced by anything equal to
/// it there.
void requireDefined(const Expression& expression, bool complex, std::vector<Condition>& conditions);
/// The problem with the domain of each equation and condition among its conditions.
Problem withDomain(Problem problem);
std::vector<Expression> edgesOfSmoothness(const Expression& expression, bool complex);  ///< of every part

/// Whether a complex expression is free of the functions that have no complex derivative, such as `conj`.
bool isAnalytic(const Expression& expression);

}  // namespace racine
