#pragma once

#include <map>

#include "functions/entry.hpp"

// What the entries of the special functions share.
namespace racine {

/// A function of a real argument alone, with kernels of its own and no definition in others.
constexpr Function ofReals(Names names, OnReals onReals, decltype(Function::derivative) derivative,
                           Fact<Inverse> inverse, Fact<ExactValues> exactValues,
                           decltype(Function::pieces) pieces = kNotKnown) {
  return {.names = names,
          .definition = kNotKnown,
          .onReals = onReals,
          .derivative = derivative,
          .period = kNoPeriod,
          .inverse = inverse,
          .pieces = pieces,
          .exactValues = exactValues,
          .powerSeries = kNotKnown,
          .atInfinity = kNotKnown,
          .overComplex = kNotKnown};
}

/// Entries are compared by address, so each order is made once.
template <Function (*kMake)(int order)>
const Function& entryOfOrder(int order) {
  static std::map<int, Function> made;
  const auto known = made.find(order);
  return known != made.end() ? known->second : made.emplace(order, kMake(order)).first->second;
}

inline int orderOfCall(const Expression& call) { return call.function()->names.order.value_or(0); }

inline Expression eitherWay() { return number(2) * someShare() - number(1); }  ///< from -1 to 1
inline Expression raisedTo(const Expression& u, int exponent) { return power(u, number(exponent)); }
inline Expression rootOfPi() { return call(kSqrt, pi()); }

constexpr KnownZeros kNoZeros(false, kInfinity);

}  // namespace racine
