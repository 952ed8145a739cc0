#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <unordered_map>

#include "exact/form.hpp"
#include "expression/expression.hpp"
#include "number/ball.hpp"
#include "number/budget.hpp"

namespace racine::exact {

/// Thrown when an expression is proved to be defined nowhere.
struct Undefined {};
/// Thrown when a step needs a fact that cannot be proved.
struct Unsettled {};

enum class ExactOutcome : std::uint8_t { kDone, kUndefined, kUnsettled };

/// Runs a job that uses a `Normaliser`, on a small share of the work that is left.
ExactOutcome attemptExactly(const std::function<void()>& job);

/// What such a job returns; or, if it does not finish, nothing or false.
template <class Job>
auto exactly(const Job& job) {
  decltype(job()) result{};
  attemptExactly([&] { result = job(); });
  return result;
}

/// What the normal form does not take apart.
struct Atom {
  /// kNumber: a prime, or a large number with no small factor. kSum: `argument` itself, under a root, in a
  /// denominator or to a power too large to expand. kExp: of one monomial. kPower: anything opaque.
  /// Otherwise kPi, kUnknown, kLn, kAbs, kSign, kSin, kCos, kAsin, kAcos or kAtan.
  Head kind = Operation::kPower;
  Form argument;
  Expression expression;  ///< of the whole atom
  bool isConstant = true;
  bool isPositive = false;   ///< wherever it is defined
  bool isAlgebraic = false;  ///< a constant made of radicals and cosines of rational multiples of pi
};

struct Rotation {
  Form cos;
  Form sin;
};

/// Brings real expressions to sums of products of atoms. Every form is defined, and equal to what it came
/// from, wherever that is defined; and making the form of a constant proves it defined. Equal forms mean
/// equal values, but equal values may have different forms.
class Normaliser {
 public:
  Normaliser();
  Normaliser(const Normaliser&) = delete;
  Normaliser& operator=(const Normaliser&) = delete;
  ~Normaliser();

  Form formOf(const Expression& expression);
  Expression expressionOf(const Form& form) const;
  /// The neater of the expression's form and the expression with tidied operands.
  Expression tidy(const Expression& expression);

  const Atom& atom(int index) const { return atoms_[index]; }
  /// Declares that a form with this one atom is positive, as an unknown that tends to infinity is.
  void assumePositive(const Form& form) { atoms_[form.leading().loneAtom()].isPositive = true; }
  /// Whether every atom of the form passes the test.
  bool allAtoms(const Form& form, bool (*test)(const Atom&)) const;
  bool isConstant(const Form& form) const;
  bool isPlainlyPositive(const Form& form) const;
  /// The powers of constant atoms, or the others.
  Monomial partOf(const Monomial& monomial, bool constant) const;

  Form pi() { return Form::of(intern(Operation::kPi, {})); }
  /// Carries whole powers of primes into the coefficient, and expands whole powers of sums.
  Form reduced(Term term);
  Form multiply(const Form& a, const Form& b);
  Form divide(const Form& a, const Form& b) { return cancelled(multiply(a, power(b, -1))); }
  Form power(const Form& base, const Rational& exponent);
  Form exp(const Form& form);
  Form ln(const Form& form);
  Form abs(const Form& form);
  Rotation rotation(const Form& angle);
  Form inverseCircular(const Function& function, const Form& form);  ///< kAsin, kAcos or kAtan

  /// a / b, if long division ends at once with no remainder and brings no new denominator.
  std::optional<Form> exactQuotient(Form a, const Form& b);
  /// A short sum whose square is the form over its first coefficient.
  std::optional<Form> squareRootOfMonic(const Form& form);
  /// The form times its denominators, which are not zero where it is defined.
  Form numeratorOf(Form form);
  /// Turns products of sines and cosines into sums.
  Form linearised(Form form);

  /// True only if it is proved zero wherever it is defined.
  bool isZero(const Form& form);
  int sign(const Form& constant);
  Ball enclose(const Form& constant, std::int64_t bits) const;

 private:
  int intern(const Head& kind, const Form& argument);
  int intern(Atom atom);
  Form opaque(const Expression& expression);
  Form cancelled(Form form);
  Form build(const Expression& expression);
  Form buildCall(const Function& function, const Form& argument);
  // other_calls.cpp
  Form otherCall(const Function& function, const Form& u);
  std::optional<Form> undone(const Function& function, const Form& u);
  std::optional<Form> guessedValue(const Function& function, const Form& constant);
  Form stairOf(const Function& function, const Form& u);
  std::optional<Form> expOfLambert(const Term& term);
  Form buildPower(const Expression& expression);

  Monomial factorsOf(const Rational& positive);
  Form expandedPower(const Form& base, std::int64_t exponent);
  Form powerOfTerm(const Term& term, const Rational& exponent);
  std::optional<Form> powerOfSurd(const Form& base, const Rational& exponent);
  Form lnOfAtom(int index);

  Form cosOfPiTimes(Rational turns);
  Rotation rotationOfInverse(const Atom& inverse);
  Rotation compose(const Rotation& a, const Rotation& b);
  std::optional<Form> knownAngle(const Function& function, const Form& constant);

  bool vanishesTermwise(const Form& form);
  bool vanishesUnderExpOrSin(const Form& constant);

  std::deque<Atom> atoms_;  // references stay valid as it grows
  std::unordered_map<Expression, Form, ExpressionHash> forms_;
};

/// Makes the short fractions within an expression print as 3/2, not 1.5. A lone number stays one.
Expression withFractions(const Expression& expression);

/// The nodes of the tree, counted up to a limit of a few thousand.
int sizeOf(const Expression& expression);

}  // namespace racine::exact
