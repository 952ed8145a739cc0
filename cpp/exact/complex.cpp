#include "exact/exact.hpp"
#include "exact/normaliser.hpp"
#include "functions/power.hpp"
#include "functions/table.hpp"

namespace racine::exact {
namespace {

using enum Operation;

using ComplexForm = Complex<Form>;

/// Evaluates a constant on principal branches, as two real forms.
struct ComplexEvaluator {
  Normaliser& forms;

  /// In a function's formula, the unknown stands for `argument`.
  ComplexForm valueOf(const Expression& e, const ComplexForm* argument = nullptr) {
    charge(500);
    if (e.is(kImaginaryUnit)) return {0, 1};
    if (e.is(kUnknown) && argument != nullptr) return *argument;
    if (e.operands().empty()) return {forms.formOf(e), 0};
    ComplexForm z = valueOf(e[0], argument);
    if (e.operands().size() == 1) return e.is(kNegate) ? -z : apply(e.head(), z);
    for (std::size_t index = 1; index < e.operands().size(); ++index)
      z = combine(e.operation(), z, valueOf(e[index], argument));
    return z;
  }

  bool isReal(const ComplexForm& z) { return forms.sign(z.imaginary) == 0; }

  ComplexForm multiply(const ComplexForm& a, const ComplexForm& b) {
    return {forms.multiply(a.real, b.real) - forms.multiply(a.imaginary, b.imaginary),
            forms.multiply(a.real, b.imaginary) + forms.multiply(a.imaginary, b.real)};
  }

  Form norm(const ComplexForm& z) { return forms.linearised(multiply(z, {z.real, -z.imaginary}).real); }

  ComplexForm divide(const ComplexForm& a, const ComplexForm& b) {
    const Form divisor = b.imaginary.isZero() ? b.real : norm(b);
    // Named, since GCC 12 destroys such a temporary wrongly when a conditional expression throws.
    const ComplexForm conjugate{b.real, -b.imaginary};
    const ComplexForm above = b.imaginary.isZero() ? a : multiply(a, conjugate);
    return {forms.divide(above.real, divisor), forms.divide(above.imaginary, divisor)};
  }

  ComplexForm exp(const ComplexForm& z) {
    const Rotation turn = forms.rotation(z.imaginary);
    return multiply({forms.exp(z.real), 0}, {turn.cos, turn.sin});
  }

  ComplexForm ln(const ComplexForm& z) {
    const int across = forms.sign(z.real);
    const int up = forms.sign(z.imaginary);
    Form angle = forms.pi().scaled(across > 0 ? 0 : ratio(up < 0 ? -1 : 1, across == 0 ? 2 : 1));
    if (across == 0 || up == 0) return {forms.ln(z.real.scaled(across) + z.imaginary.scaled(up)), angle};
    angle += forms.inverseCircular(kAtan, forms.divide(z.imaginary, z.real));
    const Form size = norm(z);
    if (size == 1) {
      const Form arc = forms.inverseCircular(kAcos, z.real).scaled(up);
      if (sizeOf(forms.expressionOf(arc)) < sizeOf(forms.expressionOf(angle))) angle = arc;
    }
    return {forms.ln(size).scaled(ratio(1, 2)), angle};
  }

  ComplexForm sqrt(const ComplexForm& z) {
    const Rational half = ratio(1, 2);
    const Form modulus = isReal(z) ? forms.abs(z.real) : forms.power(norm(z), half);
    return {forms.power((modulus + z.real).scaled(half), half),
            forms.power((modulus - z.real).scaled(half), half).scaled(forms.sign(z.imaginary) < 0 ? -1 : 1)};
  }

  ComplexForm power(const ComplexForm& z, const ComplexForm& w) {
    const bool isRational = isReal(w) && w.real.isRational();
    const Rational q = w.real.rationalPart();
    if (isRational && isReal(z) && (q.denominator().isOdd() || forms.sign(z.real) >= 0)) {
      return {forms.power(z.real, q), 0};
    }
    if (isReal(z) && forms.sign(z.real) == 0)
      return forms.sign(w.real) > 0 ? ComplexForm{} : throw Undefined{};
    // An odd root of a negative number stays real, so the principal branch needs an exponent that is no such
    // root.
    if (!isRational && isReal(w) && isReal(z) && forms.sign(z.real) < 0 &&
        !isPlainlyIrrational(forms.expressionOf(w.real)))
      throw Unsettled{};
    if (!isRational || q.denominator() > 2 || abs(q) > 64) return exp(multiply(w, ln(z)));
    const ComplexForm base = q.isInteger() ? z : sqrt(z);
    ComplexForm result{1, 0};
    for (int k = 0; abs(q.numerator()) > k; ++k) result = multiply(result, base);
    return q.sign() < 0 ? divide({1, 0}, result) : result;
  }

  ComplexForm combine(Operation operation, const ComplexForm& a, const ComplexForm& b) {
    if (operation == kSum) return a + b;
    if (operation == kProduct) return multiply(a, b);
    if (operation == kQuotient) return divide(a, b);
    if (operation == kPower) return power(a, b);
    if (!isReal(a) || !isReal(b)) throw Unsettled{};
    return (forms.sign(a.real - b.real) < 0) == (operation == kMin) ? a : b;
  }

  ComplexForm apply(const Head& head, const ComplexForm& z) {
    try {
      if (z.imaginary.isZero()) return {forms.formOf(call(head, forms.expressionOf(z.real))), 0};
    } catch (const Undefined&) {
      // The real function has no value here, but the complex one may.
    }
    // The parts of these four have neater forms once the signs are known.
    if (head == kAbs) return {forms.power(norm(z), ratio(1, 2)), 0};
    if (head == kSqrt) return sqrt(z);
    if (head == kExp) return exp(z);
    if (head == kLn) return ln(z);
    if (head.function == nullptr || !head.function->overComplex) throw Unsettled{};
    const OverComplex& known = *head.function->overComplex;
    if (known.formula) return valueOf((*known.formula)(Expression::unknown("u")), &z);
    if (!known.parts) throw Unsettled{};
    const ComplexParts parts = (*known.parts)({forms.expressionOf(z.real), forms.expressionOf(z.imaginary)});
    return {forms.formOf(parts.real), forms.formOf(parts.imaginary)};
  }
};

}  // namespace

Expression joined(const ComplexParts& parts) {
  const Expression &real = parts.real, &imaginary = parts.imaginary;
  if (imaginary == Expression()) return real;
  // A negative logarithm keeps its own sign, which taking one out would only double.
  const Expression opposite = signOf(imaginary) == Sign::kNegative ? simplify(-imaginary) : -imaginary;
  const bool isNegative = !opposite.is(kNegate);
  const Expression& size = isNegative ? opposite : imaginary;
  const Expression unit = imaginaryUnit();
  const auto written = [](const Expression& e) { return e.is(kNumber) ? fraction(e.value()) : e; };
  const Expression part = size == Expression::number(1) ? unit : written(size) * unit;
  if (real == Expression()) return isNegative ? -part : part;
  return isNegative ? written(real) - part : written(real) + part;
}

std::optional<ComplexParts> complexParts(const Expression& constant) {
  return exactly([&] {
    Normaliser normaliser;
    const ComplexForm value = ComplexEvaluator{normaliser}.valueOf(constant);
    const auto written = [&](const Form& form) {
      return normaliser.isZero(form) ? Expression() : withFractions(normaliser.expressionOf(form));
    };
    return std::optional(ComplexParts{written(value.real), written(value.imaginary)});
  });
}

}  // namespace racine::exact
