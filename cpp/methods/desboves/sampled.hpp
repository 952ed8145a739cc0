#pragma once

#include <cstdint>
#include <vector>

#include "answer/answer.hpp"
#include "data/json.hpp"
#include "expression/problem.hpp"
#include "methods/common/reference.hpp"
#include "number/decimal.hpp"

/// The extension that Desboves (1854, section V) proposes for equations that are not polynomial. Their
/// differences never end, so the tableaux give estimates, and can miss a root.
namespace racine::methods::desboves::sampled {

constexpr int kMaxOrder = 4;

struct SampledRow {
  Integer a;                      ///< in steps of its tableau
  std::vector<Real> differences;  ///< an oblique line; it stops short at a point where f is undefined
};

enum class Sighting {
  kSignChange,
  kZero,  ///< the value cannot be told from zero
  kDip,   ///< the values come so near zero, beside their second difference, that they may cross it and return
  kBreak,  ///< a pole, a jump or an edge of the domain may lie here
};

struct SampledStretch {
  Integer from;
  Integer to;
  Sighting sighting = Sighting::kSignChange;
};

struct SampledTableau {
  std::int64_t exponent = 0;  ///< the step is that power of ten
  int level = 0;              ///< 0 for B, 1 for each B', and so on
  std::vector<SampledRow> rows;
  std::vector<SampledStretch> stretches;
};

struct SampledRoot {
  Sighting sighting = Sighting::kSignChange;
  std::vector<Real> estimates;  ///< one from each tableau
  Real step;                    ///< of the last of them
};

struct SampledSteps {
  bool rangeIsGiven = false;
  Real lower;
  Real upper;
  std::vector<SampledTableau> tableaux;
  std::size_t tableauxLeftOut = 0;
  bool stoppedEarly = false;
  std::vector<SampledRoot> roots;
};

/// The problem is one equation in one real unknown. Its conditions serve only to give the range.
SampledSteps work(const Problem& problem);

/// If the answer has periodic families, replaces the roots by their members in the range of the tableau, in
/// increasing order, and returns true.
bool takePeriodicRoots(std::vector<Estimate>& roots, const Answer& answer, const Problem& problem);

Json toJson(const SampledSteps& steps, const Reference& reference);

/// Of the roots that the reference confirms. A step is a tableau.
std::vector<Approach> approaches(const SampledSteps& steps, const Reference& reference);

}  // namespace racine::methods::desboves::sampled
