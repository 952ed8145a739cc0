#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "number/rational.hpp"

namespace racine {

enum class Operation : std::uint8_t {
  // No operand.
  kNumber,
  kUnknown,
  kPi,
  kE,
  kImaginaryUnit,
  // Two or more.
  kSum,
  kProduct,
  // Two.
  kQuotient,
  kPower,
  kMin,
  kMax,
  // One.
  kNegate,
  kFactorial,
  kCall,  ///< of an entry of the table of functions
};

struct Function;  // in "functions/function.hpp"

/// What a node does with its operands. An operation and a function both convert to it.
struct Head {
  Operation operation;
  const Function* function = nullptr;  ///< of a call
  std::uint32_t hash;

  constexpr Head(Operation plain) : operation(plain), hash(static_cast<std::uint32_t>(plain)) {}
  constexpr Head(const Function* called, std::uint32_t hashOfName)
      : operation(Operation::kCall), function(called), hash(hashOfName) {}
  friend constexpr bool operator==(const Head& a, const Head& b) {
    return a.operation == b.operation && a.function == b.function;
  }
};

/// An immutable tree whose subtrees are shared, so copies are cheap. Nothing here simplifies: a tree from the
/// reader is the text as typed, and so carries its domain. The reader bounds the depth; recursion is safe.
class Expression {
 public:
  Expression();  ///< the number 0
  static Expression number(Rational value);
  static Expression unknown(std::string name);
  static Expression make(const Head& head, std::vector<Expression> operands = {});
  Expression(const Expression& other);
  Expression(Expression&& other) noexcept;
  Expression& operator=(const Expression& other);
  Expression& operator=(Expression&& other) noexcept;
  ~Expression();

  const Head& head() const;
  Operation operation() const { return head().operation; }
  /// Of a call; null for any other node.
  const Function* function() const { return head().function; }
  bool is(Operation operation) const { return this->operation() == operation; }
  bool is(const Function& function) const { return this->function() == &function; }
  const std::vector<Expression>& operands() const;
  const Expression& operator[](std::size_t index) const { return operands()[index]; }
  const Rational& value() const;    ///< of a number
  const std::string& name() const;  ///< of an unknown

  bool isConstant() const;  ///< no unknown occurs in it
  int depth() const;
  std::size_t hash() const;  ///< of the structure; the same on every platform
  /// The same for copies of one tree: a key for visiting a shared subtree once.
  const void* identity() const { return node_.get(); }
  bool operator==(const Expression& other) const;  ///< in structure

 private:
  struct Node;
  explicit Expression(std::shared_ptr<const Node> node);
  std::shared_ptr<const Node> node_;
};

struct ExpressionHash {
  std::size_t operator()(const Expression& expression) const { return expression.hash(); }
};

Expression operator-(const Expression& a);
Expression operator+(const Expression& a, const Expression& b);
Expression operator-(const Expression& a, const Expression& b);  ///< the sum of a and -b
Expression operator*(const Expression& a, const Expression& b);
Expression operator/(const Expression& a, const Expression& b);
Expression power(const Expression& base, const Expression& exponent);
Expression call(const Head& function, const Expression& argument);
Expression fraction(const Rational& value);             ///< prints as 3/2, where a number would print as 1.5
Expression sumOf(std::vector<Expression> terms);        ///< 0 for none, the term itself for one
Expression productOf(std::vector<Expression> factors);  ///< 1 for none, the factor itself for one

/// Whether any subtree passes the test.
bool contains(const Expression& expression, const std::function<bool(const Expression&)>& test);
/// Each distinct subtree once, operands first. Constant ones are left out unless they are asked for.
std::vector<Expression> partsOf(const Expression& expression, bool withConstants = false);
std::vector<std::string> unknownsOf(const Expression& expression);  ///< as they first occur
bool dependsOn(const Expression& expression, const std::string& unknown);

using Replacement = std::function<std::optional<Expression>(const Expression&)>;
/// Replaces each outermost subtree for which `replacement` gives something.
Expression rewrite(const Expression& expression, const Replacement& replacement);
Expression replaced(const Expression& expression, const Expression& part, const Expression& value);
Expression substitute(const Expression& expression, const std::string& unknown, const Expression& value);

/// The value of a tree made of numbers, + - * /, whole powers and factorials alone, if it is defined.
std::optional<Rational> rationalValue(const Expression& expression);

}  // namespace racine
