#pragma once

#include <array>
#include <cstdint>

namespace racine::algebra {

constexpr int kMaxVariables = 48;
constexpr int kMaxDegree = 127;

/// A set of variables, one bit for each.
using Variables = std::uint64_t;
constexpr Variables only(int variable) { return Variables{1} << variable; }
constexpr Variables firstVariables(int count) { return only(count) - 1; }
constexpr bool has(Variables set, int variable) { return (set & only(variable)) != 0; }

/// Ends the innermost `attempt`: the problem is past what exact algebra can hold.
void abandon();

/// A product of powers of numbered variables, packed a byte to an exponent.
class Exponents {
 public:
  Exponents() = default;  ///< one
  static Exponents power(int variable, int exponent);

  int operator[](int variable) const { return int(words_[variable / 8] >> (variable % 8 * 8)) & 0xff; }
  int degree() const { return degree_; }
  Variables variables() const;
  std::uint32_t hash() const;
  bool divides(const Exponents& other) const;
  Exponents restricted(Variables kept) const;  ///< with every other variable set to one

  bool operator==(const Exponents& other) const { return words_ == other.words_; }
  Exponents operator*(const Exponents& other) const;
  Exponents operator/(const Exponents& divisor) const;
  friend Exponents lcm(const Exponents& a, const Exponents& b);
  /// In the graded reverse lexicographic order, on the variables of `block` first and then on all.
  friend int compare(const Exponents& a, const Exponents& b, Variables block);

 private:
  static constexpr int kWords = kMaxVariables / 8;
  std::array<std::uint64_t, kWords> words_{};
  int degree_ = 0;
};

}  // namespace racine::algebra
