#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "expression/expression.hpp"
#include "expression/problem.hpp"
#include "tape/evaluator.hpp"

// Expressions as functions of one real unknown, which within this namespace is always called x.
namespace racine::line {

constexpr const char* kVariable = "x";

Expression variable();
Expression whole(int value);
Tape tapeOf(const Expression& f);
Bounded<Ball> boundsOn(const Expression& f, const Ball& box);
/// By bounds, also where one term of a sum only tends to zero and the others are never of the other sign.
bool isNeverZero(const Expression& f, const Ball& box);
Expression valueAt(const Expression& f, const Expression& x);

/// The problem with its unknown renamed.
Problem inStandardForm(const Problem& problem);

bool isCircular(const Expression& call);  ///< sin, cos, tan, cot, sec or csc of something that varies
bool oscillates(const Expression& f);     ///< it has such a call
/// The exponent of a power, if it is a rational number.
std::optional<Rational> rationalExponent(const Expression& power);
/// Each distinct subexpression that varies, operands first.
std::vector<Expression> varyingParts(const Expression& f);

/// A set of signs.
using Signs = std::uint8_t;
constexpr Signs signBit(int sign) { return static_cast<Signs>(1U << (sign + 1)); }
constexpr Signs kAnySign = 7;
constexpr Signs kNotZero = signBit(-1) | signBit(1);
constexpr Signs kNotNegative = signBit(0) | signBit(1);
constexpr Signs kNotPositive = signBit(0) | signBit(-1);

struct Requirement {
  Expression subject;
  Signs allowed = kAnySign;
};
Requirement requirementOf(const Condition& condition);

/// f is defined exactly where all of these hold, and analytic on any interval where none changes sign. Each
/// subject is defined where those before it hold. Constant parts are taken to be defined.
std::vector<Requirement> guardsOf(const Expression& f);

/// A function with no division at its top, which is defined and zero wherever f is.
Expression withoutPoles(const Expression& f);

/// A positive period shared by all the functions and their domains, if their structure shows one.
std::optional<Expression> commonPeriod(const std::vector<Expression>& functions);

}  // namespace racine::line
