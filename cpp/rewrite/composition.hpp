#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "expression/problem.hpp"

// Rules that name a part of an equation as a new unknown (Sarrus 1841, §52), so that it is solved twice.
namespace racine::rules {

/// Wherever the equation and its conditions are defined, they hold exactly where `inner` takes a value that
/// solves `outer`, and the other conditions hold.
struct Composition {
  static constexpr const char* kUnknown = "t";

  std::string_view rule;
  Expression inner;
  Problem outer;  ///< the equation, and those conditions that speak of `inner` alone
  std::vector<Condition> others;
};

using CompositionRule = std::optional<Composition> (*)(const Expression& zero,
                                                       const std::vector<Condition>& conditions,
                                                       bool complex);

/// For an equation that holds its unknowns only through one part, which occurs more than once.
std::optional<Composition> nameRepeatedPart(const Expression& zero, const std::vector<Condition>& conditions,
                                            bool complex);
/// For one that holds them only through powers of one exponential. Over the complex numbers, the circular
/// functions are such too.
std::optional<Composition> nameExponential(const Expression& zero, const std::vector<Condition>& conditions,
                                           bool complex);

}  // namespace racine::rules
