#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "number/ball.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/radicals/sums.hpp"

// Radicals upon radicals. Every sign is proved by bounds; where one cannot be, the attempt is given up.
namespace racine::radicals {

// towers.cpp
/// Every root of an irreducible polynomial that `reducesToQuartic`, or only every real one. A root is real
/// exactly if its imaginary part is plainly zero.
std::vector<ComplexSum> rootsInRadicals(const Polynomial& f, bool realOnly);
/// The roots of t^4 + p t^2 + q t + r, given a positive root of z^3 + 2p z^2 + (p^2 - 4r) z - q^2.
std::vector<ComplexSum> descartesRoots(const Sum& p, const Sum& q, const Sum& z);

// extraction.cpp
Sum productOfSums(const Sum& a, const Sum& b);
Sum squareOfSum(const Sum& sum);
/// One of the two square roots of a number other than zero, which is real only if it is plainly so.
ComplexSum squareRootOf(const ComplexSum& radicand);
/// Every root of that order of such a number, or only every real one.
std::vector<ComplexSum> rootsOfNumber(const ComplexSum& radicand, int order, bool realOnly);
/// One of the logarithms of such a number.
ComplexSum logarithmOfSum(const ComplexSum& z);
/// modulus * (cos + i sin)((angle + 2 pi k) / order), for each k.
std::vector<ComplexSum> rootsOnCircle(const RadicalTerm& modulus, const Sum& angle, int order);

// matching.cpp
/// The whole line, unless the sum is proved to be defined.
Ball boundsOfSum(const Sum& sum, std::int64_t bits);
int signOfSum(const Sum& notZero);

/// Tells which of some distinct numbers another is, given that it is one of them.
class FormMatcher {
 public:
  using Enclosing = std::function<ComplexEnclosure(std::int64_t bits)>;

  explicit FormMatcher(std::vector<ComplexSum> candidates);

  /// The only candidate that bounds cannot tell from the number.
  std::optional<ComplexSum> match(const Enclosing& number);

 private:
  void encloseCandidates();

  std::vector<ComplexSum> candidates_;
  std::vector<Complex<Ball>> bounds_;
  std::int64_t bits_ = Ball::kMinBits;
};

}  // namespace racine::radicals
