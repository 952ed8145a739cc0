#include "exact/exact.hpp"
#include "exact/normaliser.hpp"
#include "expression/irrational.hpp"

namespace racine::exact {
namespace {

using enum Operation;

struct Complex {
  Form real;
  Form imaginary;
};

Complex operator+(const Complex& a, const Complex& b) { return {a.real + b.real, a.imaginary + b.imaginary}; }
Complex scaled(const Complex& z, const Rational& factor) {
  return {z.real.scaled(factor), z.imaginary.scaled(factor)};
}
Complex operator-(const Complex& a, const Complex& b) { return a + scaled(b, -1); }
Complex timesI(const Complex& z) { return {-z.imaginary, z.real}; }
Complex overI(const Complex& z) { return {z.imaginary, -z.real}; }

/// Evaluates a constant on principal branches, as two real forms.
class ComplexEvaluator {
 public:
  explicit ComplexEvaluator(Normaliser& normaliser) : forms_(normaliser) {}

  Complex valueOf(const Expression& e) {
    charge(500);
    if (e.is(kImaginaryUnit)) return {0, 1};
    if (e.operands().empty()) return {forms_.formOf(e), 0};
    Complex z = valueOf(e[0]);
    if (e.operands().size() == 1) return apply(e.operation(), z);
    for (std::size_t index = 1; index < e.operands().size(); ++index)
      z = combine(e.operation(), z, valueOf(e[index]));
    return z;
  }

 private:
  bool isReal(const Complex& z) { return forms_.sign(z.imaginary) == 0; }

  Complex realFunction(Operation function, const Form& x) {
    return {forms_.formOf(call(function, forms_.expressionOf(x))), 0};
  }

  Complex multiply(const Complex& a, const Complex& b) {
    return {forms_.multiply(a.real, b.real) - forms_.multiply(a.imaginary, b.imaginary),
            forms_.multiply(a.real, b.imaginary) + forms_.multiply(a.imaginary, b.real)};
  }

  Form norm(const Complex& z) { return forms_.linearised(multiply(z, {z.real, -z.imaginary}).real); }

  Complex divide(const Complex& a, const Complex& b) {
    const Form divisor = b.imaginary.isZero() ? b.real : norm(b);
    const Complex above = b.imaginary.isZero() ? a : multiply(a, {b.real, -b.imaginary});
    return {forms_.divide(above.real, divisor), forms_.divide(above.imaginary, divisor)};
  }

  Complex exp(const Complex& z) {
    const Rotation turn = forms_.rotation(z.imaginary);
    return multiply({forms_.exp(z.real), 0}, {turn.cos, turn.sin});
  }

  Complex ln(const Complex& z) {
    const int across = forms_.sign(z.real);
    const int up = forms_.sign(z.imaginary);
    Form angle = forms_.pi().scaled(across > 0 ? 0 : ratio(up < 0 ? -1 : 1, across == 0 ? 2 : 1));
    if (across != 0) angle += forms_.inverseCircular(kAtan, forms_.divide(z.imaginary, z.real));
    return {up == 0 ? forms_.ln(z.real.scaled(across)) : forms_.ln(norm(z)).scaled(ratio(1, 2)), angle};
  }

  Complex sqrt(const Complex& z) {
    const Rational half = ratio(1, 2);
    const Form modulus = isReal(z) ? forms_.abs(z.real) : forms_.power(norm(z), half);
    return {
        forms_.power((modulus + z.real).scaled(half), half),
        forms_.power((modulus - z.real).scaled(half), half).scaled(forms_.sign(z.imaginary) < 0 ? -1 : 1)};
  }

  Complex power(const Complex& z, const Complex& w) {
    const bool isRational = isReal(w) && w.real.isRational();
    const Rational q = w.real.rationalPart();
    if (isRational && isReal(z) && (q.denominator().isOdd() || forms_.sign(z.real) >= 0)) {
      return {forms_.power(z.real, q), 0};
    }
    if (isReal(z) && forms_.sign(z.real) == 0) return forms_.sign(w.real) > 0 ? Complex{} : throw Undefined{};
    // An odd root of a negative number stays real, so the principal branch needs an exponent that is no such
    // root.
    if (!isRational && isReal(w) && isReal(z) && forms_.sign(z.real) < 0 &&
        !isPlainlyIrrational(forms_.expressionOf(w.real)))
      throw Unsettled{};
    if (!isRational || q.denominator() > 2 || abs(q) > 64) return exp(multiply(w, ln(z)));
    const Complex base = q.isInteger() ? z : sqrt(z);
    Complex result{1, 0};
    for (int k = 0; abs(q.numerator()) > k; ++k) result = multiply(result, base);
    return q.sign() < 0 ? divide({1, 0}, result) : result;
  }

  Complex combine(Operation operation, const Complex& a, const Complex& b) {
    if (operation == kSum) return a + b;
    if (operation == kProduct) return multiply(a, b);
    if (operation == kQuotient) return divide(a, b);
    if (operation == kPower) return power(a, b);
    if (!isReal(a) || !isReal(b)) throw Unsettled{};
    return (forms_.sign(a.real - b.real) < 0) == (operation == kMin) ? a : b;
  }

  /// Off the cuts, or on them as the logarithms and roots of the defining formulas have it.
  Complex inverse(Operation function, const Complex& z) {
    const Complex one{1, 0};
    switch (function) {
      case kAsinh:
        return ln(z + sqrt(multiply(z, z) + one));
      case kAcosh:
        return ln(z + multiply(sqrt(z + one), sqrt(z - one)));
      case kAtanh:
        return scaled(ln(one + z) - ln(one - z), ratio(1, 2));
      case kAsin:
        return overI(inverse(kAsinh, timesI(z)));
      case kAcos:
        return Complex{forms_.pi().scaled(ratio(1, 2)), 0} - inverse(kAsin, z);
      case kAtan:
        return overI(inverse(kAtanh, timesI(z)));
      default:
        throw Unsettled{};
    }
  }

  Complex apply(Operation function, const Complex& z) {
    try {
      if (z.imaginary.isZero()) return realFunction(function, z.real);
    } catch (const Undefined&) {
      // The real function has no value here, but the complex one may.
    }
    switch (function) {
      case kNegate:
        return scaled(z, -1);
      case kRe:
        return {z.real, 0};
      case kIm:
        return {z.imaginary, 0};
      case kConj:
        return {z.real, -z.imaginary};
      case kAbs:
        return {forms_.power(norm(z), ratio(1, 2)), 0};
      case kSqrt:
        return sqrt(z);
      case kCbrt:
        return power(z, {ratio(1, 3), 0});
      case kExp:
        return exp(z);
      case kLn:
        return ln(z);
      case kLog10:
      case kLog2:
        return divide(ln(z), {forms_.ln(function == kLog2 ? 2 : 10), 0});
      case kSinh:
      case kCosh:
        return scaled(exp(z) + scaled(exp(scaled(z, -1)), function == kCosh ? 1 : -1), ratio(1, 2));
      case kTanh:
        return divide(apply(kSinh, z), apply(kCosh, z));
      case kSin:
        return overI(apply(kSinh, timesI(z)));
      case kCos:
        return apply(kCosh, timesI(z));
      case kTan:
      case kSec:
        return divide(function == kTan ? apply(kSin, z) : Complex{1, 0}, apply(kCos, z));
      case kCot:
      case kCsc:
        return divide(function == kCot ? apply(kCos, z) : Complex{1, 0}, apply(kSin, z));
      default:
        return inverse(function, z);
    }
  }

  Normaliser& forms_;
};

}  // namespace

Expression ComplexParts::whole() const {
  if (imaginary == Expression()) return real;
  const bool isNegative = signOf(imaginary) == Sign::kNegative;
  const Expression size = isNegative ? simplify(-imaginary) : imaginary;
  const Expression unit = Expression::make(kImaginaryUnit);
  const auto written = [](const Expression& e) { return e.is(kNumber) ? fraction(e.value()) : e; };
  const Expression part = size == Expression::number(1) ? unit : written(size) * unit;
  if (real == Expression()) return isNegative ? -part : part;
  return isNegative ? written(real) - part : written(real) + part;
}

std::optional<ComplexParts> complexParts(const Expression& constant) {
  std::optional<ComplexParts> parts;
  attemptExactly([&] {
    Normaliser normaliser;
    const Complex value = ComplexEvaluator(normaliser).valueOf(constant);
    const auto written = [&](const Form& form) {
      return normaliser.isZero(form) ? Expression() : withFractions(normaliser.expressionOf(form));
    };
    parts = {written(value.real), written(value.imaginary)};
  });
  return parts;
}

}  // namespace racine::exact
