#pragma once

#include <array>
#include <string>
#include <string_view>

#include "expression/problem.hpp"
#include "functions/pairs.hpp"

namespace racine::syntax {

/// How tightly the printed form of a tree holds together.
enum class Binding { kSum, kNegation, kProduct, kPower, kAtom };

Binding bindingOf(const Expression& expression);
bool isFactorial(const Expression& expression);  ///< of a whole number, or of any other

/// What text and LaTeX share: signs, sums, and the choice of where brackets go.
class Printer {
 public:
  Printer(std::string_view opening, std::string_view closing) : opening_(opening), closing_(closing) {}
  virtual ~Printer() = default;

  std::string printed(const Expression& expression);
  /// The sign of equality, then one for each Relation.
  using Signs = std::array<const char*, 6>;
  std::string printProblem(const Problem& problem, const char* separator, const Signs& signs);

 protected:
  void write(std::string_view text) { out_ += text; }
  void print(const Expression& expression);
  /// In brackets, unless it binds at least this tightly.
  void print(const Expression& expression, Binding least);
  void enclose(std::string_view opening, const Expression& expression, std::string_view closing);
  void printBracketed(const Expression& expression) { enclose(opening_, expression, closing_); }
  void printCall(std::string_view name, const Expression& call);
  void printCall(std::string_view name, const Expression& first, const Expression& second);
  virtual void printPair(const PairCall& pair) = 0;
  /// `digits` is a decimal with no sign: "12.5" or "1e-400".
  virtual void printDecimal(const std::string& digits) { write(digits); }
  /// Anything but a number, e, i, a sum or a negation.
  virtual void printOperation(const Expression& expression) = 0;

 private:
  void printNumber(const Rational& value);
  void printMagnitude(const Expression& negative);

  std::string_view opening_, closing_;  ///< the brackets
  std::string out_;
};

}  // namespace racine::syntax
