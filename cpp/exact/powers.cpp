#include <utility>

#include "exact/normaliser.hpp"

namespace racine::exact {
namespace {

using enum Operation;

constexpr std::uint32_t kMaxTrialDivisor = 4096;
constexpr std::int64_t kMaxCoefficientBits = 1 << 18;
constexpr double kMaxExpandedTerms = 300;

/// Whether a sum of that many terms has a short expansion to this power.
bool isExpandable(std::size_t terms, const Integer& exponent) {
  if (exponent == 1) return true;
  if (exponent > 64) return false;
  double count = 1;
  for (int k = 1; exponent >= k; ++k) count = count * static_cast<double>(terms - 1 + k) / k;
  return count <= kMaxExpandedTerms;
}

}  // namespace

Monomial Normaliser::factorsOf(const Rational& positive) {
  Monomial factors;
  for (const int side : {1, -1}) {
    Integer n = side > 0 ? positive.numerator() : positive.denominator();
    const auto add = [&](const Integer& base, std::int64_t count) {
      factors = factors * Monomial{{intern(kNumber, Rational(base)), side * count}};
    };
    for (std::uint32_t p = 2; p < kMaxTrialDivisor && (n.bitLength() > 24 || n >= p * p); p += 1 + p % 2) {
      if (n.modulo(p) == 0) add(p, removeFactor(n, p));
    }
    std::int64_t count = 1;
    for (const int degree : {2, 3, 5, 7}) {
      for (std::optional<Integer> root; n.bitLength() > 24 && (root = exactRoot(n, degree));
           count *= degree) {
        n = *root;
      }
    }
    if (n != 1) add(n, count);
  }
  return factors;
}

Form Normaliser::reduced(Term term) {
  for (std::size_t index = 0; index < term.monomial.size(); ++index) {
    const Power& power = term.monomial[index];
    const Atom& atom = atoms_[power.atom];
    if (atom.kind != kNumber && atom.kind != kSum) continue;
    const Integer whole = power.exponent.floor();
    const bool isCarried =
        atom.kind == kSum
            ? whole > 0 && isExpandable(atom.argument.terms().size(), whole)
            : whole != 0 &&
                  racine::abs(whole) * atom.expression.value().numerator().bitLength() <= kMaxCoefficientBits;
    if (!isCarried) continue;
    term.monomial = term.monomial / Monomial{{power.atom, whole}};
    if (atom.kind == kSum)
      return multiply(reduced(std::move(term)), expandedPower(atom.argument, *whole.toInt64()));
    term.coefficient *= pow(atom.expression.value(), *whole.toInt64());
    return reduced(std::move(term));
  }
  return Form(std::move(term));
}

Form Normaliser::multiply(const Form& a, const Form& b) {
  if (a.isRational()) return b.scaled(a.rationalPart());
  if (b.isRational()) return a.scaled(b.rationalPart());
  Form product;
  for (const Term& left : a.terms()) {
    for (const Term& right : b.terms()) {
      product += reduced({left.monomial * right.monomial, left.coefficient * right.coefficient});
    }
  }
  return product;
}

Form Normaliser::expandedPower(const Form& base, std::int64_t exponent) {
  Form result = base;
  while (--exponent > 0) result = multiply(result, base);
  return result;
}

Form Normaliser::power(const Form& base, const Rational& exponent) {
  if (exponent.isZero()) return 1;
  if (exponent == 1) return base;
  const bool isEvenRoot = !exponent.denominator().isOdd();
  const bool isWhole = exponent.isInteger() && exponent.sign() > 0;
  if (isWhole && base.terms().size() > 1 && isExpandable(base.terms().size(), exponent.numerator())) {
    return expandedPower(base, *exponent.numerator().toInt64());
  }
  const bool needsSign = isConstant(base) && !(isWhole && base.terms().size() == 1);
  int unit = needsSign ? sign(base) : isEvenRoot ? 1 : base.leading().coefficient.sign();
  if (unit == 0) return exponent.sign() > 0 ? Form() : throw Undefined{};
  if (unit < 0 && isEvenRoot) throw Undefined{};
  if (base.terms().size() == 1) return powerOfTerm(base.leading(), exponent);
  if (std::optional<Form> result = powerOfSurd(base, exponent)) return *std::move(result);

  if (const auto root =
          isEvenRoot && base.leading().coefficient.sign() > 0 ? squareRootOfMonic(base) : std::nullopt) {
    return multiply(power(base.leading().coefficient, exponent), power(abs(*root), exponent * 2));
  }

  // Under an even root only a positive factor may be taken out.
  Term factor{{}, base.content() * unit};
  for (const Power& power : base.commonFactor()) {
    const Atom& atom = atoms_[power.atom];
    if (atom.kind == kNumber || atom.kind == kSum) continue;
    if (atom.isPositive || (!isEvenRoot && !needsSign)) factor.monomial.push_back(power);
  }
  const Form rest = multiply(base, Form(Term{raised(factor.monomial, -1), 1 / factor.coefficient}));
  return multiply(powerOfTerm(factor, exponent), reduced({{{intern(kSum, rest), exponent}}, 1}));
}

Form Normaliser::powerOfTerm(const Term& term, const Rational& exponent) {
  const bool isNegative = term.coefficient.sign() < 0;
  Term result{{}, isNegative && exponent.numerator().isOdd() ? -1 : 1};
  const Rational size = racine::abs(term.coefficient);
  const std::int64_t bits = size.numerator().bitLength() + size.denominator().bitLength();
  if (exponent.isInteger() && racine::abs(exponent) * bits <= kMaxCoefficientBits) {
    result.coefficient *= pow(size, *exponent.numerator().toInt64());
  } else {
    result.monomial = raised(factorsOf(size), exponent);
  }
  Monomial signedPart;
  for (const Power& power : term.monomial) {
    if (exponent.denominator().isOdd() || atoms_[power.atom].isPositive) {
      result.monomial = result.monomial * Monomial{{power.atom, power.exponent * exponent}};
    } else {
      signedPart.push_back(power);
    }
  }
  if (exponent.denominator().isOdd()) return reduced(std::move(result));
  result.coefficient = 1;
  if (signedPart.empty()) return isNegative ? throw Undefined{} : reduced(std::move(result));
  Form root;
  if (isNegative || signedPart.size() > 1) {
    root = reduced({{{intern(kSum, Form(Term{signedPart, isNegative ? -1 : 1})), exponent}}, 1});
  } else if (const Power& only = signedPart[0]; only.exponent.numerator().isOdd()) {
    root = reduced({raised(signedPart, exponent), 1});
  } else {
    root = power(abs(reduced({{{only.atom, 1}}, 1})), only.exponent * exponent);
  }
  return multiply(reduced(std::move(result)), root);
}

std::optional<Form> Normaliser::squareRootOfMonic(const Form& form) {
  if (form.terms().size() < 3) return std::nullopt;
  const Form monic = form.scaled(1 / form.leading().coefficient);
  const Monomial first = raised(form.leading().monomial, ratio(1, 2));
  Form root;
  for (Term next{first, 1}; root.terms().size() < 6;) {
    for (const Power& power : next.monomial) {
      const bool isSafe = power.exponent.isInteger() && power.exponent.sign() > 0;
      if (!isSafe && !atoms_[power.atom].isPositive) return std::nullopt;
    }
    const std::size_t before = root.terms().size();
    root += reduced(next);
    const Form rest = monic - multiply(root, root);
    if (rest.isZero()) return root;
    if (root.terms().size() <= before) break;
    next = {rest.leading().monomial / first, rest.leading().coefficient / 2};
  }
  return std::nullopt;
}

/// For a sum of square roots of rationals: rationalises its inverse, and denests its square root if it can.
std::optional<Form> Normaliser::powerOfSurd(const Form& base, const Rational& exponent) {
  int prime = -1;
  for (const Term& term : base.terms()) {
    for (const Power& power : term.monomial) {
      if (atoms_[power.atom].kind != kNumber || power.exponent != ratio(1, 2)) return std::nullopt;
      prime = power.atom;
    }
  }
  if (base.terms().size() > 4) return std::nullopt;
  Form conjugate;
  for (Term term : base.terms()) {
    if (!exponentOf(term.monomial, prime).isZero()) term.coefficient = -term.coefficient;
    conjugate += std::move(term);
  }
  const Form norm = multiply(base, conjugate);
  if (exponent.isInteger() && exponent.sign() < 0 && sign(norm) != 0) {
    return power(multiply(conjugate, power(norm, -1)), -exponent);
  }
  // With a > 0 and a^2 - b^2 = d^2, the root of a + b is sqrt((a + d) / 2) + sign(b) sqrt((a - d) / 2).
  const Rational a = base.rationalPart();
  if (exponent.denominator() != 2 || base.terms().size() != 2 || a.sign() <= 0 || !norm.isRational() ||
      norm.rationalPart().sign() < 0) {
    return std::nullopt;
  }
  const Rational half = ratio(1, 2);
  const Form d = power(norm, half);
  if (!d.isRational()) return std::nullopt;
  const Form root = power((Form(a) + d).scaled(half), half) +
                    power((Form(a) - d).scaled(half), half).scaled(sign(base - a));
  return power(root, exponent.numerator());
}

std::optional<Form> Normaliser::exactQuotient(Form a, const Form& b) {
  Form quotient;
  const Monomial denominators = a.commonFactor();
  for (std::size_t steps = 2 * a.terms().size() + 8; !a.isZero(); --steps) {
    if (steps == 0) return std::nullopt;
    const Term step{a.leading().monomial / b.leading().monomial,
                    a.leading().coefficient / b.leading().coefficient};
    for (const Power& power : step.monomial) {
      const bool isNew = power.exponent.sign() < 0 && exponentOf(denominators, power.atom).sign() >= 0;
      if (isNew && !atoms_[power.atom].isPositive) return std::nullopt;
    }
    const Form part = reduced(step);
    a += -multiply(part, b);
    quotient += part;
  }
  return quotient;
}

/// Divides out each sum in a denominator that divides the terms above it.
Form Normaliser::cancelled(Form form) {
  if (form.terms().size() < 2) return form;
  for (const Power& lowest : form.commonFactor()) {
    if (atoms_[lowest.atom].kind != kSum || lowest.exponent.sign() > 0) continue;
    Form above;
    Form others;
    for (const Term& term : form.terms()) {
      if (exponentOf(term.monomial, lowest.atom) == lowest.exponent) {
        above += Term{term.monomial / Monomial{lowest}, term.coefficient};
      } else {
        others += term;
      }
    }
    const Form& divisor = atoms_[lowest.atom].argument;
    if (above.terms().size() < 2 || divisor.terms().size() < 2) continue;
    if (const std::optional<Form> quotient = exactQuotient(above, divisor)) {
      return cancelled(others +
                       multiply(*quotient, Form(Term{raised({{lowest.atom, 1}}, lowest.exponent + 1), 1})));
    }
  }
  return form;
}

Form Normaliser::numeratorOf(Form form) {
  while (true) {
    // The newest atom goes first, since expanding it can only bring older ones.
    Monomial denominator;
    for (const Power& power : form.commonFactor()) {
      if (power.exponent.sign() > 0 || atoms_[power.atom].kind == kNumber) continue;
      denominator = {{power.atom, atoms_[power.atom].kind == kSum ? Rational((-power.exponent).ceil())
                                                                  : -power.exponent}};
    }
    if (denominator.empty()) return form;
    form = multiply(form, Form(Term{denominator, 1}));
  }
}

}  // namespace racine::exact
