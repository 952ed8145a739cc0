#include "functions/branch_cuts.hpp"

#include "functions/table.hpp"

namespace racine {
namespace {

/// `inside` is positive; or it is zero, and `onEdge` is not negative.
std::vector<Condition> insideOrOnEdge(const Expression& inside, const Expression& onEdge) {
  const Expression either =
      Expression::make(Operation::kMax, {call(kSign, inside) - Expression::number({1, 2}), onEdge});
  return {{inside, Relation::kGreaterOrEqual, {}}, {either, Relation::kGreaterOrEqual, {}}};
}

}  // namespace

Expression modulusOf(const ComplexParts& z) {
  return isNumber(z.imaginary, 0) ? call(kAbs, z.real) : call(kSqrt, normOf(z));
}

Expression sideOfCut(const ComplexParts& z) { return call(kSign, call(kSign, z.imaginary) + number({1, 2})); }

// The argument lies in (-pi/index, pi/index]: inside a sector, or on its upper edge.
std::vector<Condition> principalRoot(const Expression& root, int index) {
  const Expression real = call(kRe, root), imaginary = call(kIm, root);
  const Expression inside =
      index == 2 ? real : real * call(kTan, pi() / number(index)) - call(kAbs, imaginary);
  return insideOrOnEdge(inside, imaginary);
}

std::vector<Condition> principalStrip(const Expression& across, const Expression& along) {
  return insideOrOnEdge(piTimes({1, 2}) - call(kAbs, across), across * along);
}

}  // namespace racine
