#pragma once

#include <cstddef>

#include "expression/problem.hpp"
#include "number/budget.hpp"

namespace racine::syntax {

// docs/limits.md states each of these.

constexpr std::size_t kMaxTextBytes = 16'000'000;
constexpr int kMaxNesting = 256;
/// One level of nesting can add several levels to the tree, as in 1 - 2*sin(...)^2.
constexpr int kMaxTreeDepth = 1024;
constexpr std::size_t kMaxStatements = 1000;
/// With every `or` multiplied out.
constexpr std::size_t kMaxAlternatives = 256;
/// With the givens, which the limit on unknowns leaves out.
constexpr std::size_t kMaxNames = kMaxStatements + kMaxUnknowns;
/// Of a number as typed, and of a constant on either side of its point.
constexpr int kMaxDigits = 500'000;
/// Of one sum or product.
constexpr std::size_t kMaxTerms = 10'000;
/// Of a derivative.
constexpr std::size_t kMaxOrder = 20;
/// Symbols that writing out sums, derivatives and the calls of defined functions may add.
constexpr std::size_t kMaxExpansion = 1'000'000;
/// Nodes of the tree, not counting those that are shared.
constexpr std::size_t kMaxNodes = 2'100'000;
constexpr std::size_t kMaxCoefficients = 500'000;
constexpr Work kReadingWork = 1500 * kMillisecondOfWork;

}  // namespace racine::syntax
