#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/reckoning.hpp"

namespace racine::testing {

// Plain text is what a result's `read` holds: every product has its sign, and every call its brackets.
// It is read here apart from the engine, and whatever is not understood is unsure.

using Valuation = std::map<std::string, Reckoning>;

Reckoning reckon(const std::string& expression, const Valuation& point, bool complex);

/// A constant, as plain text, for each unknown.
using Plant = std::map<std::string, std::string>;

Valuation valuationOf(const Plant& plant, bool complex);

enum class Holding {
  kSeemsTrue,  ///< each part is defined, each condition true, and each equation true within the error
  kUnsure,
  kFalse
};

class PlainProblem {
 public:
  PlainProblem(const std::string& text, bool complex);

  Holding at(const Valuation& point) const;

  /// The problem, made true at the plant: each equation is given the value that it has there as its right
  /// side, and a condition stays only if it holds. Nothing, unless the equations are surely defined there.
  std::optional<std::string> plantedAt(const Plant& plant) const;

 private:
  struct Clause {
    std::string left;
    std::string relation;
    std::string right;
  };
  Holding at(const Clause& clause, const Valuation& point) const;

  std::vector<Clause> clauses_;
  bool complex_;
};

}  // namespace racine::testing
