#pragma once

#include "expression/build.hpp"
#include "expression/problem.hpp"
#include "tape/evaluator.hpp"

// Expressions as functions of one real unknown, which within this namespace is always called x.
namespace racine::line {

constexpr const char* kVariable = "x";

Expression variable();

Tape tapeOf(const Expression& f);
Bounded<Ball> boundsOn(const Expression& f, const Ball& box);
/// By bounds, also where one term of a sum only tends to zero and the others are never of the other sign.
bool isNeverZero(const Expression& f, const Ball& box);
Expression valueAt(const Expression& f, const Expression& x);

/// The problem with its unknown renamed.
Problem inStandardForm(const Problem& problem);

}  // namespace racine::line
