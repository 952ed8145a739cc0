#pragma once

#include <cstddef>
#include <vector>

#include "number/lanes.hpp"
#include "roots/complex/wide.hpp"

namespace racine::plane {

/// constant + sum of weight[j] / (x - pole[j]) = 0, in plain doubles, with a guess at each of its roots.
class SecularEquation {
 public:
  struct Root {
    DoubleComplex place;
    double uncertainty = 0;  ///< how far rounding may have put it off
  };

  void add(DoubleComplex pole, DoubleComplex weight, DoubleComplex guess);
  /// Aberth's iteration on the chosen guesses, until rounding hides the way. Gives their new places.
  std::vector<Root> solve(DoubleComplex constant, const std::vector<std::size_t>& chosen);

 private:
  struct Block {
    DoublePair poleReal, poleImaginary, weightReal, weightImaginary, guessReal, guessImaginary;
  };
  struct Term {
    DoubleComplex pole, weight, guess;
  };
  struct Sums {
    DoubleComplex value, slope, repulsion;
    double size;
  };

  Term exchange(std::size_t index, const Term& term);
  Sums sumsAt(DoubleComplex x) const;
  bool improve(DoubleComplex constant, Term& term, double& uncertainty) const;

  std::vector<Block> blocks_;
  std::size_t count_ = 0;
};

}  // namespace racine::plane
