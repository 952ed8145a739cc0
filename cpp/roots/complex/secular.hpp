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
    Complex place;
    double uncertainty = 0;  ///< how far rounding may have put it off
  };

  void add(Complex pole, Complex weight, Complex guess);
  /// Aberth's iteration on the chosen guesses, until rounding hides the way. Gives their new places.
  std::vector<Root> solve(Complex constant, const std::vector<std::size_t>& chosen);

 private:
  struct Block {
    DoublePair poleReal, poleImaginary, weightReal, weightImaginary, guessReal, guessImaginary;
  };
  struct Term {
    Complex pole, weight, guess;
  };
  struct Sums {
    Complex value, slope, repulsion;
    double size;
  };

  Term exchange(std::size_t index, const Term& term);
  Sums sumsAt(Complex x) const;
  bool improve(Complex constant, Term& term, double& uncertainty) const;

  std::vector<Block> blocks_;
  std::size_t count_ = 0;
};

}  // namespace racine::plane
