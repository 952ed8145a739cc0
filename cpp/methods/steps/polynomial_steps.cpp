// The roots are those of the solver of polynomials, and the factors those of its factoriser.
#include "data/ranges.hpp"
#include "exact/normaliser.hpp"
#include "expression/rational_function.hpp"
#include "methods/common/subject.hpp"
#include "methods/steps/step.hpp"
#include "number/shares.hpp"
#include "polynomial/factor/factor.hpp"
#include "search/line/solver.hpp"

namespace racine::methods::steps {
namespace {

using namespace line;

std::vector<Factor> irreducibleFactorsOf(const Polynomial& f) {
  std::vector<Factor> factors;
  for (const auto& [part, multiplicity] : squareFreeParts(f)) {
    std::vector<Polynomial> found;
    findIrreducibleFactors(part, found);
    for (const Polynomial& factor : found) factors.push_back({factor, multiplicity});
  }
  sortFactors(factors);
  return factors;
}

Equation zeroOf(const Polynomial& f) { return {toExpression(f, kVariable), {}}; }

std::vector<Point> rootsOf(const Expression& u, const Expression& value = {}) {
  Set set = Solver(shareOf(shares::kStep)).solve(u, value, {});
  if (!set.gaps.empty()) throw exact::Unsettled();
  return std::move(set.points);
}

/// As a factor or a base: in brackets, unless it is a letter or a number that is not negative.
Writing asOperand(const Expression& value) {
  const bool isPlain = value.is(Operation::kNumber) ? value.value().sign() >= 0 : value.operands().empty();
  return isPlain ? Writing(value) : Writing("(", "\\left(") + value + Writing(")", "\\right)");
}

Writing quotient(const Writing& above, const Expression& below) {
  return {"(" + above.text + ")/" + asOperand(below).text,
          "\\frac{" + above.latex + "}{" + toLatex(below) + "}"};
}

/// Three letters for the coefficients of a quadratic, which the problem does not use.
Names coefficientNames(const Letter& x) {
  const Names taken = with(x.taken, x.symbol.name());
  Names names{"a", "b", "c"};
  for (int k = 0; anyOf(names, [&](const std::string& name) { return isIn(name, taken); }); ++k) {
    const std::string index = std::to_string(k - 1);
    names = k == 0   ? Names{"p", "q", "r"}
            : k == 1 ? Names{"A", "B", "C"}
                     : Names{"a" + index, "b" + index, "c" + index};
  }
  return names;
}

Relation reversed(Relation relation) {
  using enum Relation;
  if (relation == kLess || relation == kGreater) return relation == kLess ? kGreater : kLess;
  return relation == kNotEqual ? relation : relation == kLessOrEqual ? kGreaterOrEqual : kLessOrEqual;
}

class PolynomialTeller {
 public:
  PolynomialTeller(Letter x, bool complex, Steps& steps)
      : x_(std::move(x)), complex_(complex), steps_(steps) {}

  /// f is primitive, and the reader has just seen f = 0.
  void tell(const Polynomial& f) {
    const int degree = f.degree(), stride = strideOf(f);
    if (degree == 1) return add({"solve-linear", {}, rootLines(zeroOf(f).left)});
    if (!f[0].isZero() && stride == degree && !complex_) return takeRoot(f);
    if (!f[0].isZero() && degree == 2) return useFormula(f);
    if (!f[0].isZero() && degree == 2 * stride && !complex_) return substitute(f, stride);
    const std::vector<Factor> factors = irreducibleFactorsOf(f);
    if (factors.size() == 1 && factors[0].multiplicity == 1)
      return add({complex_ ? "irreducible-complex" : "irreducible", {number(degree)}});
    const auto isRational = [](const Factor& each) {
      return each.polynomial.degree() == 1 && !each.polynomial[0].isZero();
    };
    add({degree > (f[0].isZero() ? 3 : 2) && anyOf(factors, isRational) ? "factor-by-roots" : "factor",
         {},
         {factored(f)}});
    AlgebraStep split{factors.size() == 1 ? "zero-power" : "zero-product"};
    for (const Factor& factor : factors) {
      StepCase& branch = split.cases.emplace_back(StepCase{x_(zeroOf(factor.polynomial))});
      if (zeroOf(factor.polynomial).left != variable())
        PolynomialTeller(x_, complex_, branch.steps).tell(factor.polynomial);
    }
    add(std::move(split));
  }

 private:
  void add(AlgebraStep step) { steps_.push_back(std::move(step)); }
  std::vector<Writing> rootLines(const Expression& u, const Expression& value = {}) const {
    return listOf(rootsOf(u, value), x_);
  }

  Writing factored(const Polynomial& f) const {
    Rational one;
    return x_(Equation{productOf(factorsOf(f, one)), {}});
  }

  void takeRoot(const Polynomial& f) {
    const Equation binomial{power(variable(), number(f.degree())), fraction({-f[0], f.leading()})};
    add({"isolate", {x_(binomial.left)}, {x_(binomial)}});
    add(rootTaken(binomial));
  }

  AlgebraStep rootTaken(const Equation& binomial) const {
    const std::vector<Writing> roots = rootLines(binomial.left, binomial.right);
    return {roots.empty() ? "even-power-negative" : roots.size() == 2 ? "even-root" : "odd-root", {}, roots};
  }

  void useFormula(const Polynomial& f) {
    const auto onlyPrepares = [](const AlgebraStep& step) {
      return step.kind == "start" || step.kind == "expand" || step.kind == "divide";
    };
    const bool isWholeProblem = !steps_.empty() && allOf(steps_, onlyPrepares);
    tellQuadratic(listOf(f.coefficients(), [](const Integer& each) { return number(each); }), x_, complex_,
                  steps_);
    const std::vector<Point> roots = rootsOf(zeroOf(f).left);
    if (roots.size() == 2) add({"that-is", {}, listOf(roots, x_)});
    if (isWholeProblem && !roots.empty() && rationalValue(*roots[0].exact()))
      add({"factored-form", {}, {factored(f)}});
  }

  void substitute(const Polynomial& f, int stride) {
    const Polynomial outer(std::vector{f[0], f[stride], f.leading()});
    const Expression inner = power(variable(), number(stride));
    const Letter t = x_.other();
    add({"substitute", {t.symbol, x_(inner)}, {t(zeroOf(outer))}});
    PolynomialTeller(t, false, steps_).tell(outer);
    AlgebraStep back{"substitute-back", {x_.symbol}};
    for (const Point& value : rootsOf(zeroOf(outer).left)) {
      const Equation binomial{inner, *value.exact()};
      back.cases.push_back({x_(binomial), {rootTaken(binomial)}});
    }
    if (!back.cases.empty()) add(std::move(back));
  }

  Letter x_;
  bool complex_;
  Steps& steps_;
};

}  // namespace

std::vector<Expression> factorsOf(const Polynomial& f, Rational& constant) {
  constant = f.leading();
  return listOf(irreducibleFactorsOf(f), [&](const Factor& factor) {
    constant /= pow(factor.polynomial.leading(), factor.multiplicity);
    const Expression base = toExpression(factor.polynomial, kVariable);
    return factor.multiplicity == 1 ? base : power(base, number(factor.multiplicity));
  });
}

void tellQuadratic(const std::vector<Expression>& coefficients, const Letter& x, bool complex, Steps& steps) {
  const Expression &c = coefficients[0], &b = coefficients[1], &a = coefficients[2];
  const Expression delta = workedOut(squared(b) - number(4) * a * c);
  const Writing dot("*", " \\cdot "), is = Writing(x.symbol) + " = ";
  const auto letters =
      listOf(coefficientNames(x), [](const std::string& name) { return Writing(Expression::unknown(name)); });
  const Writing &first = letters[0], &second = letters[1], &third = letters[2], by("*", " ");
  const auto overTwiceFirst = [&](const Writing& above) {
    return Writing("(", "\\frac{") + above + Writing(")/(2*", "}{2") + first + Writing(") = ", "} = ");
  };
  steps.push_back({"discriminant",
                   {first + " = " + a, second + " = " + b, third + " = " + c},
                   {Writing("Δ = ", "\\Delta = ") + second + "^2 - 4" + by + first + by + third + " = " +
                    asOperand(b) + "^2 - 4" + dot + asOperand(a) + dot + asOperand(c) + " = " + delta}});
  const exact::Sign sign = exact::signOf(delta);
  if (!exact::isDecided(sign)) throw exact::Unsettled();
  const Expression middle = workedOut(-b), below = workedOut(number(2) * a);
  const auto around = [&](const Writing& unit, const Expression& radicand) {
    return quotient((isNumber(middle, 0) ? Writing("") : Writing(middle) + " ") + Writing("± ", "\\pm ") +
                        unit + Writing("sqrt(", "\\sqrt{") + radicand + Writing(")", "}"),
                    below);
  };
  if (sign == exact::Sign::kZero) {
    const Writing formula =
        Writing("-", "-\\frac{") + second + Writing("/(2*", "}{2") + first + Writing(") = ", "} = ");
    steps.push_back({"double-root", {}, {is + formula + workedOut(middle / below)}});
  } else if (sign == exact::Sign::kPositive) {
    const Writing formula = overTwiceFirst("-" + second + Writing(" ± sqrt(Δ)", " \\pm \\sqrt{\\Delta}"));
    steps.push_back({"two-roots", {}, {is + formula + around("", delta)}});
  } else if (complex) {
    const Writing formula =
        overTwiceFirst("-" + second + Writing(" ± i*sqrt(-Δ)", " \\pm i \\sqrt{-\\Delta}"));
    steps.push_back({"complex-roots", {}, {is + formula + around({"i*", "i "}, workedOut(-delta))}});
  } else {
    steps.push_back({"no-real-root"});
  }
}

bool tellLinear(const Condition& condition, const Letter& x, Steps& steps) {
  const std::optional<RationalFunction> ratio = toRationalFunction(condition.difference(), kVariable);
  if (!ratio || ratio->excluded.isZero() || ratio->excluded.degree() > 0 || ratio->denominator.degree() > 0 ||
      ratio->numerator.degree() != 1)
    return false;
  const Integer divisor = ratio->denominator[0], sign = divisor.sign();
  const Integer slope = ratio->numerator[1] * sign, rest = -ratio->numerator[0] * sign;
  const Writing gathered =
      x(Condition{toExpression(Polynomial::monomial(slope, 1), kVariable), condition.relation, number(rest)});
  const Writing solved =
      x(Condition{variable(), slope.sign() < 0 ? reversed(condition.relation) : condition.relation,
                  fraction({rest, slope})});
  if (solved.text == x(condition).text) return true;
  if (abs(divisor) != 1)
    steps.push_back({"clear-denominators", {number(abs(divisor))}, {gathered}});
  else if (gathered.text != x(condition).text)
    steps.push_back({"gather", {x.symbol}, {gathered}});
  const bool reverses = slope.sign() < 0 && condition.relation != Relation::kNotEqual;
  if (slope != 1) steps.push_back({reverses ? "divide-reversing" : "divide", {number(slope)}, {solved}});
  return true;
}

bool tellPolynomial(const Expression& f, const Equation& shown, const Letter& x, bool complex, Steps& steps,
                    Candidates& roots) {
  std::optional<RationalFunction> ratio = toRationalFunction(f, kVariable);
  if (!ratio || ratio->excluded.isZero()) return false;
  // A rule may have changed the sign or the scale of what the reader has.
  if (const auto own = toRationalFunction(shown.difference(), kVariable);
      own && !own->numerator.isZero() && !ratio->numerator.isZero() &&
      primitivePart(own->numerator) == primitivePart(ratio->numerator))
    ratio = own;
  const Polynomial& p = ratio->numerator;
  roots.reset();
  if (objectionTo({p}) && p.degree() > 0) {
    steps.push_back({"too-large"});
    return true;
  }
  const Expression divisor = toExpression(ratio->denominator, kVariable);
  const bool isLinear = p.degree() == 1;
  const Equation gathered =
      isLinear ? Equation{toExpression(Polynomial::monomial(p[1], 1), kVariable), number(-p[0])} : zeroOf(p);
  if (!isNumber(divisor, 1))
    steps.push_back({"clear-denominators", {x(divisor)}, {x(gathered)}});
  else if (x(gathered).text != x(shown).text)
    steps.push_back({isLinear ? "gather" : "expand", {x.symbol}, {x(gathered)}});
  if (p.degree() < 1) {
    steps.push_back({p.isZero() ? "always" : "never"});
    if (!p.isZero()) roots.emplace();
    return true;
  }
  roots = rootsOf(zeroOf(p).left);
  if (const Integer common = isLinear ? p[1] : content(p); common != 1)
    steps.push_back(
        {"divide", {number(common)}, {isLinear ? x(roots->front()) : x(zeroOf(primitivePart(p)))}});
  if (!isLinear) PolynomialTeller(x, complex, steps).tell(primitivePart(p));
  return true;
}

}  // namespace racine::methods::steps
