#include "exact/definitions.hpp"

namespace racine::exact {

std::optional<Expression> definitionOf(const Expression& expression) {
  using enum Operation;
  if (expression.operands().size() != 1) return std::nullopt;
  const Expression& u = expression[0];
  const auto whole = [](int value) { return Expression::number(value); };
  switch (expression.operation()) {
    case kSqrt:
    case kCbrt:
      return power(u, Expression::number(Rational(1, expression.is(kSqrt) ? 2 : 3)));
    case kLog10:
    case kLog2:
      return call(kLn, u) / call(kLn, whole(expression.is(kLog2) ? 2 : 10));
    case kTan:
      return call(kSin, u) / call(kCos, u);
    case kCot:
      return call(kCos, u) / call(kSin, u);
    case kSec:
      return whole(1) / call(kCos, u);
    case kCsc:
      return whole(1) / call(kSin, u);
    case kSinh:
      return (call(kExp, u) - call(kExp, -u)) / whole(2);
    case kCosh:
      return (call(kExp, u) + call(kExp, -u)) / whole(2);
    case kTanh:
      return whole(1) - whole(2) / (call(kExp, whole(2) * u) + whole(1));
    case kAsinh:
    case kAcosh:
      return call(kLn, u + call(kSqrt, u * u + whole(expression.is(kAsinh) ? 1 : -1)));
    case kAtanh:
      return (call(kLn, whole(1) + u) - call(kLn, whole(1) - u)) / whole(2);
    case kRe:
    case kConj:
      return u;
    case kIm:
      return whole(0) * u;
    default:
      return std::nullopt;
  }
}

}  // namespace racine::exact
