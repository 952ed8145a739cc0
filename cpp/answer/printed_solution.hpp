#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "answer/answer.hpp"
#include "answer/numeral.hpp"
#include "roots/continued_fraction.hpp"

namespace racine {

/// A solution on its way to print. Its parts are the real and imaginary part of each unknown in turn.
/// If the budget ends inside any member, what was printed before still stands.
class PrintedSolution {
 public:
  explicit PrintedSolution(Solution solution);

  const Solution& solution() const { return solution_; }
  const std::vector<Digits>& parts() const { return parts_; }
  const std::optional<ContinuedFraction>& fraction(std::size_t unknown) const { return fractions_[unknown]; }
  const Enclosure& enclosure(std::size_t part) const;
  bool isReal() const;
  bool isCorrectlyRounded() const;  ///< in each real value
  /// The digits that every part has; 0 if some part has none.
  std::int64_t digitCount() const { return count_; }

  /// Prints what the present box shows, up to `count` digits.
  void printAsIs(std::int64_t count);
  /// Narrows the box until it shows `count` digits, and prints them.
  void print(std::int64_t count);
  void narrow(std::int64_t bits);
  std::int64_t bits() const { return bits_; }

  void expandFractions(std::size_t terms);

 private:
  std::optional<Rational> exactPart(std::size_t part) const;
  std::vector<Digits> digitsOfParts(std::int64_t count) const;
  void expandFraction(std::size_t unknown, std::size_t terms);

  Solution solution_;
  std::vector<Digits> parts_;
  std::vector<std::optional<ContinuedFraction>> fractions_;
  std::int64_t bits_ = 0;
  std::int64_t count_ = 0;
};

}  // namespace racine
