#include "systems/algebraic.hpp"

#include <utility>

#include "complex/complex_polynomial.hpp"
#include "data/ranges.hpp"
#include "expression/rational_function.hpp"
#include "number/ball.hpp"
#include "number/shares.hpp"
#include "polynomial/approximate.hpp"
#include "roots/complex/complex_root.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine::systems {
namespace {

using algebra::Fraction;
using algebra::Sparse;

using Rectangle = Complex<Ball>;

Rectangle rectangleOf(const ComplexEnclosure& z, std::int64_t bits) {
  return {{z.real, bits}, {z.imaginary, bits}};
}

/// By the mean value theorem, f moves by at most the width times the sum of k |a(k)| |x|^(k - 1).
Ball realValueOn(const Polynomial& f, const Ball& x) {
  const Dyadic far = x.magnitude().rounded(60, Rounding::kUp);
  const Polynomial majorant(listOf(derivative(f).coefficients(), [](const Integer& a) { return abs(a); }));
  const Approximation slope = approximate(majorant, far, largestTermBits(majorant, far) - 8);
  const Approximation value = approximate(f, *x.lower(), largestTermBits(f, far) - x.bits());
  return Ball(value.value, x.bits()).widened(value.error + (slope.value + slope.error) * x.width());
}

Rectangle valueOn(const Polynomial& f, const Rectangle& z) {
  if (z.imaginary.isZero()) return {realValueOn(f, z.real)};
  Rectangle sum;
  for (int k = f.degree(); k >= 0; --k) {
    sum = sum * z;
    sum.real = sum.real + Ball(Dyadic{f[k], 0}, z.real.bits());
  }
  return sum;
}

Rectangle quotientOf(const Rectangle& a, const Rectangle& b) {
  if (a.imaginary.isZero() && b.imaginary.isZero()) return {a.real / b.real};
  const Rectangle above = a * conjugate(b);
  const Ball norm = square(b.real) + square(b.imaginary);
  return {above.real / norm, above.imaginary / norm};
}

ComplexEnclosure sideOf(const Solution& root, const SolutionBox& box) {
  return {box[0].real, root.values[0].isReal ? Enclosure() : box[0].imaginary};
}

/// Makes anchors of the zeros of one representation. The value of a polynomial at a zero is found among the
/// roots of a polynomial in one unknown, so it has all that those have: digits, and an exact form if any.
class AlgebraicPoints : public std::enable_shared_from_this<AlgebraicPoints> {
 public:
  /// Encloses the root of the separating polynomial that stands for a zero, to that many bits.
  using Root = std::function<ComplexEnclosure(std::int64_t bits)>;

  AlgebraicPoints(algebra::Ring ring, std::shared_ptr<const algebra::Zeros> representation, bool complex)
      : ring_(std::move(ring)), representation_(std::move(representation)), complex_(complex) {}

  /// The zero as a point, with a name for each variable of the ring.
  Piece pointAt(const Root& root, std::optional<int> multiplicity) {
    Anchor anchor{.complex = complex_};
    std::vector<Solution> coordinates;
    for (int v = 0; v < ring_.size(); ++v) {
      coordinates.push_back(valueAt(root, {Sparse::variable(v)}));
      anchor.names.push_back(ring_.nameOf(v));
      anchor.solution.values.push_back(coordinates.back().values[0]);
      anchor.solution.box.push_back(coordinates.back().box[0]);
    }
    // Where a radical is zero its relation has a multiple root, which the count would take for the
    // solution's.
    const auto isZero = [&](const algebra::Radical& radical) {
      const Value& value = anchor.solution.values[radical.variable];
      return value.isReal && value.rational == Rational();
    };
    if (!anyOf(ring_.radicals(), isZero)) anchor.solution.multiplicity = multiplicity;
    anchor.solution.enclose = [coordinates](std::int64_t bits) {
      return listOf(coordinates, [&](const Solution& coordinate) { return coordinate.enclose(bits)[0]; });
    };
    anchor.valueOf = [self = shared_from_this(), root](const Expression& expression, bool cleared) {
      std::optional<Solution> value;
      attempt(shareOf(shares::kStep), [&] {
        algebra::Ring ring = self->ring_;
        Fraction function = ring.expand(expression);
        if (cleared) function = {function.numerator * function.denominator};
        const bool isKnown = (function.numerator.variables() >> self->ring_.size()) == 0;
        if (isKnown && function.denominator.isConstant()) value = self->valueAt(root, function);
      });
      return value;
    };
    return Piece::point(std::move(anchor));
  }

 private:
  struct Values {
    algebra::Fraction function;  ///< a polynomial over a whole number
    algebra::Zeros::Quotient formula;
    std::vector<Solution> roots;
  };

  const Values& valuesOf(const algebra::Fraction& function) {
    for (const Values& values : known_)
      if (values.function == function) return values;
    const Integer& divisor = function.denominator.leading().coefficient;
    const Polynomial f =
        withRootsTimes(squareFreePart(representation_->valuesOf(function.numerator)), Rational(1, divisor));
    const Problem problem{{"x"}, {{toExpression(f, "x"), {}}}, {}, complex_};
    Progress quiet;
    std::optional<Answer> answer =
        complex_ ? solveComplexPolynomial(problem, quiet) : solveRealPolynomial(problem, quiet);
    if (!answer || !answer->undecided.empty()) algebra::abandon();
    auto formula = representation_->valueOf(function.numerator);
    formula.denominator = formula.denominator * divisor;
    known_.push_back({function, std::move(formula), std::move(answer->solutions)});
    return known_.back();
  }

  // The value is one of the roots, so it is the one that bounds cannot rule out.
  Solution valueAt(const Root& root, const algebra::Fraction& function) {
    const Values& values = valuesOf(function);
    auto candidates = listOf(values.roots, [](const Solution& candidate) { return &candidate; });
    for (std::int64_t bits = bits_, round = 0; candidates.size() > 1; bits *= 2) {
      const Rectangle at = rectangleOf(root(bits), bits);
      const Rectangle below = valueOn(values.formula.denominator, at);
      if (below.real.holdsZero() && below.imaginary.holdsZero()) continue;
      if (round == 0) bits_ = bits;
      const Rectangle value = quotientOf(valueOn(values.formula.numerator, at), below);
      std::erase_if(candidates, [&](const Solution* candidate) {
        const SolutionBox box = round == 0 ? candidate->box : candidate->enclose(std::int64_t{16} << round);
        const Rectangle own = rectangleOf(sideOf(*candidate, box), bits);
        return !own.real.meets(value.real) || !own.imaginary.meets(value.imaginary);
      });
      ++round;
    }
    if (candidates.empty()) algebra::abandon();
    return *candidates[0];
  }

  algebra::Ring ring_;
  std::shared_ptr<const algebra::Zeros> representation_;
  bool complex_;
  std::vector<Values> known_;
  std::int64_t bits_ = 128;  ///< that the formulas have needed so far, to overcome their cancellation
};

AlgebraicPoints::Root enclosing(const RealRoot& root) {
  return [shared = std::make_shared<RealRoot>(root)](std::int64_t bits) {
    return ComplexEnclosure{shared->refine(bits), {}};
  };
}

}  // namespace

Pieces pointsOf(const std::shared_ptr<const algebra::Zeros>& representation, const algebra::Ring& ring,
                bool complex) {
  const auto maker = std::make_shared<AlgebraicPoints>(ring, representation, complex);
  if (!complex)
    return listOf(realRoots(representation->separating()),
                  [&](const RealRoot& root) { return maker->pointAt(enclosing(root), root.multiplicity()); });
  Pieces points;
  for (const Factor& part : squareFreeParts(representation->separating()))
    for (const ComplexRoot& root : complexRoots(part.polynomial))
      points.push_back(
          maker->pointAt([root](std::int64_t bits) { return root.refine(bits); }, part.multiplicity));
  return points;
}

Piece pointAt(const algebra::RealZero& zero, const algebra::Ring& ring) {
  return std::make_shared<AlgebraicPoints>(ring, zero.representation, false)
      ->pointAt(enclosing(zero.root), std::nullopt);
}

}  // namespace racine::systems
