#pragma once

#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "expression/problem.hpp"

namespace racine::syntax {

/// How tightly the printed form of a tree holds together.
enum class Binding { kSum, kNegation, kProduct, kPower, kAtom };

Binding bindingOf(const Expression& expression);

/// What text and LaTeX share: signs, sums, and the choice of where brackets go.
class Printer {
 public:
  virtual ~Printer() = default;

  void print(const Expression& expression);
  std::string take() { return std::move(out_); }

  /// The sign of equality, then one for each Relation.
  using Signs = std::array<const char*, 6>;
  std::string printProblem(const Problem& problem, const char* separator, const Signs& signs);

 protected:
  void write(std::string_view text) { out_ += text; }
  /// In brackets, unless it binds at least this tightly.
  void print(const Expression& expression, Binding least);
  virtual void printBracketed(const Expression& expression) = 0;
  /// `digits` is a decimal with no sign: "12.5" or "1e-400".
  virtual void printDecimal(const std::string& digits) = 0;
  /// Anything but a number, e, i, a sum or a negation.
  virtual void printOperation(const Expression& expression) = 0;

 private:
  void printNumber(const Rational& value);
  void printMagnitude(const Expression& negative);

  std::string out_;
};

}  // namespace racine::syntax
