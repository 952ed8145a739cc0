#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "expression/expression.hpp"

namespace racine {

/// As typed; and as the search of boxes counts them, for which a complex unknown is two.
constexpr std::size_t kMaxUnknowns = 200;

struct Equation {
  Expression left;
  Expression right;

  bool operator==(const Equation& other) const = default;  ///< in structure

  /// left - right, or just left when right is the number 0.
  Expression difference() const { return right == Expression() ? left : left - right; }
};

enum class Relation { kLess, kLessOrEqual, kGreater, kGreaterOrEqual, kNotEqual };

/// A set of signs.
using Signs = std::uint8_t;
constexpr Signs signBit(int sign) { return sign < 0 ? 1 : sign == 0 ? 2 : 4; }
constexpr Signs kNotZero = signBit(-1) | signBit(1);
constexpr Signs kAnySign = kNotZero | signBit(0);

/// The signs of left - right for which the relation holds.
constexpr Signs signsOf(Relation relation) {
  using enum Relation;
  if (relation == kNotEqual) return kNotZero;
  const Signs strictly = signBit(relation == kLess || relation == kLessOrEqual ? -1 : 1);
  return relation == kLess || relation == kGreater ? strictly : strictly | signBit(0);
}

constexpr bool holds(Relation relation, int sign) { return (signsOf(relation) & signBit(sign)) != 0; }

/// A range or a chain of inequalities is several conditions. An infinite end is none.
struct Condition {
  Expression left;
  Relation relation = Relation::kNotEqual;
  Expression right;

  bool operator==(const Condition& other) const = default;  ///< in structure

  Expression difference() const { return right == Expression() ? left : left - right; }
};

/// A solution makes every part of every equation and condition defined, and all of them true.
struct Problem {
  std::vector<std::string> unknowns;  ///< in natural order; "x" when the text has none
  std::vector<Equation> equations;    ///< at least one
  std::vector<Condition> conditions;
  bool complex = false;  ///< the unknowns range over the complex numbers

  bool operator==(const Problem& other) const = default;  ///< in structure
};

/// The real unknowns that stand for a complex one: "re(z)" and "im(z)".
std::string realPartName(const std::string& unknown);
std::string imaginaryPartName(const std::string& unknown);

/// Applies a change to each side of every equation and condition.
Problem mapped(Problem problem, const std::function<Expression(const Expression&)>& change);
/// The difference of each equation, and then of each condition.
std::vector<Expression> differencesOf(const Problem& problem);

}  // namespace racine
