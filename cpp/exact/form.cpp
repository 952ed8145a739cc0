#include "exact/form.hpp"

#include <utility>

#include <algorithm>
#include "number/budget.hpp"

namespace racine::exact {
namespace {

constexpr Work kTermWork = 250;

/// Applies `combine` to the two exponents of each atom of either monomial.
Monomial merge(const Monomial& a, const Monomial& b, Rational (*combine)(const Rational&, const Rational&)) {
  charge(kTermWork);
  Monomial result;
  const Rational zero;
  for (std::size_t i = 0, j = 0; i < a.size() || j < b.size();) {
    const int atom = j == b.size() || (i < a.size() && a[i].atom < b[j].atom) ? a[i].atom : b[j].atom;
    const Rational& left = i < a.size() && a[i].atom == atom ? a[i++].exponent : zero;
    const Rational& right = j < b.size() && b[j].atom == atom ? b[j++].exponent : zero;
    Rational exponent = combine(left, right);
    if (!exponent.isZero()) result.push_back({atom, std::move(exponent)});
  }
  return result;
}

}  // namespace

int compare(const Monomial& a, const Monomial& b) {
  for (std::size_t i = 0; i < a.size() || i < b.size(); ++i) {
    if (i == b.size() || (i < a.size() && a[i].atom < b[i].atom)) return a[i].exponent.sign();
    if (i == a.size() || b[i].atom < a[i].atom) return -b[i].exponent.sign();
    if (a[i].exponent != b[i].exponent) return compare(a[i].exponent, b[i].exponent);
  }
  return 0;
}

Monomial operator*(const Monomial& a, const Monomial& b) {
  return merge(a, b, [](const Rational& p, const Rational& q) { return p + q; });
}

Monomial operator/(const Monomial& a, const Monomial& b) {
  return merge(a, b, [](const Rational& p, const Rational& q) { return p - q; });
}

Monomial raised(Monomial monomial, const Rational& exponent) {
  if (exponent.isZero()) return {};
  for (Power& power : monomial) power.exponent *= exponent;
  return monomial;
}

Rational exponentOf(const Monomial& monomial, int atom) {
  for (const Power& power : monomial) {
    if (power.atom == atom) return power.exponent;
  }
  return 0;
}

int Term::loneAtom() const {
  return monomial.size() == 1 && monomial[0].exponent == 1 ? monomial[0].atom : -1;
}

Form::Form() = default;
Form::Form(const Rational& value) : Form(Term{{}, value}) {}
Form::Form(Term term) { *this += std::move(term); }
Form Form::of(int atom, const Rational& exponent) { return Form(Term{{{atom, exponent}}, 1}); }
Form::Form(const Form& other) = default;
Form::Form(Form&& other) noexcept = default;
Form& Form::operator=(const Form& other) = default;
Form& Form::operator=(Form&& other) noexcept = default;
Form::~Form() = default;

Rational Form::rationalPart() const {
  for (const Term& term : terms_) {
    if (term.monomial.empty()) return term.coefficient;
  }
  return 0;
}

Rational Form::content() const {
  Rational measure;
  for (const Term& term : terms_) measure = commonMeasure(measure, term.coefficient);
  return measure;
}

Monomial Form::commonFactor() const {
  if (isZero()) return {};
  Monomial common = leading().monomial;
  for (const Term& term : terms_) {
    common = merge(common, term.monomial, [](const Rational& p, const Rational& q) { return p < q ? p : q; });
  }
  return common;
}

Form& Form::operator+=(Term term) {
  if (term.coefficient.isZero()) return *this;
  const auto isGreater = [&](const Term& other) { return compare(other.monomial, term.monomial) > 0; };
  const std::size_t low = std::partition_point(terms_.begin(), terms_.end(), isGreater) - terms_.begin();
  charge(kTermWork + 30 * static_cast<Work>(terms_.size() - low));
  if (low == terms_.size() || terms_[low].monomial != term.monomial) {
    terms_.insert(terms_.begin() + low, std::move(term));
    return *this;
  }
  terms_[low].coefficient += term.coefficient;
  if (terms_[low].coefficient.isZero()) terms_.erase(terms_.begin() + low);
  return *this;
}

Form& Form::operator+=(const Form& other) {
  for (const Term& term : other.terms_) *this += term;
  return *this;
}

Form Form::scaled(const Rational& factor) const {
  if (factor.isZero()) return {};
  charge(kTermWork * static_cast<Work>(terms_.size()));
  Form result = *this;
  for (Term& term : result.terms_) term.coefficient *= factor;
  return result;
}

Form operator-(const Form& a) { return a.scaled(-1); }
Form operator+(Form a, const Form& b) { return std::move(a += b); }
Form operator-(Form a, const Form& b) { return std::move(a += -b); }

Rational ratio(int numerator, int denominator) { return {Integer(numerator), Integer(denominator)}; }

Rational commonMeasure(const Rational& a, const Rational& b) {
  return Rational::fromCoprime(gcd(a.numerator(), b.numerator()), lcm(a.denominator(), b.denominator()));
}

}  // namespace racine::exact
