#include "search/line/point.hpp"

#include <utility>

#include "exact/normaliser.hpp"
#include "expression/build.hpp"
#include "expression/rational_function.hpp"
#include "search/line/newton.hpp"

namespace racine::line {

using exact::Sign;

namespace {

constexpr std::int64_t kFirstBits = 44;
constexpr std::int64_t kExactBits = 64;
constexpr std::int64_t kMaxBits = 1 << 14;

/// A root in radicals keeps its polynomial, which settles every question about another polynomial.
bool isConstantAlone(const Point& point) { return point.exact() && !point.polynomialRoot(); }

/// Whether g is a multiple of the function that defines the point.
bool sharesRoot(const Expression& g, const Point& point) {
  if (g == point.function()) return true;
  if (point.polynomialRoot()) {
    RealRoot root = *point.polynomialRoot();
    if (const auto fraction = toRationalFunction(g, kVariable)) return root.signOf(fraction->numerator) == 0;
  }
  return exact::exactly([&] {
    exact::Normaliser forms;
    const exact::Form divisor = forms.numeratorOf(forms.formOf(point.function()));
    return !divisor.isZero() && forms.exactQuotient(forms.numeratorOf(forms.formOf(g)), divisor);
  });
}

/// Puts its value for each part of g that the point is known to give one, and looks whether anything is left.
bool vanishesAt(const Expression& g, const Point& point) {
  const Ball box = point.ball(kExactBits);
  const Expression& f = point.function();
  const bool givesValue = f.is(Operation::kSum) && f.operands().size() == 2 && f[1].isConstant();
  const Expression rest = rewrite(g, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    if (givesValue && part == f[0]) return -f[1];
    if (!boundsOn(part, box).neverZero && sharesRoot(part, point)) return Expression();
    return std::nullopt;
  });
  return exact::simplify(rest) == Expression();
}

/// For a point that lies in the box where `root` is alone.
bool isSameRoot(const Point& point, const Point& root) {
  return !isConstantAlone(root) && root.alone().holds(point.enclosure()) &&
         Probe(root.function()).signAt(point) == Sign::kZero;
}

}  // namespace

std::int64_t bitsToPlace(const Enclosure& place) {
  const std::int64_t size = place.upper.isZero() ? 0 : place.upper.magnitude();
  return size < 24 || size > 4096 ? kExactBits : size + kExactBits;
}

Point::Point(State state) : state_(std::make_shared<const State>(std::move(state))) {}

Point Point::of(const Rational& value) {
  const Point point({Enclosure::around(value, kExactBits), number(value)});
  return point.refined(bitsToPlace(point.enclosure()));
}

std::optional<Point> Point::of(const Expression& constant) {
  if (constant.is(Operation::kNumber)) return of(constant.value());
  const Sign sign = exact::signOf(constant);
  if (sign == Sign::kUndefined) return std::nullopt;
  if (sign == Sign::kZero) return of(Rational());
  // The tidy form has the value of the constant only if that is defined.
  if (sign == Sign::kUnknown && !encloseConstant(constant, kExactBits)) return std::nullopt;
  const Expression tidy = exact::simplify(constant);
  if (tidy.is(Operation::kNumber)) return of(tidy.value());
  std::optional<Enclosure> enclosure = encloseConstant(tidy, kExactBits);
  for (std::int64_t bits = 4 * kExactBits; enclosure && enclosure->holdsZero() && sign != Sign::kUnknown;
       bits *= 4) {
    enclosure = encloseConstant(tidy, bits);
  }
  if (!enclosure) return std::nullopt;
  return Point({*enclosure, tidy}).refined(enclosure->holdsZero() ? 0 : bitsToPlace(*enclosure));
}

Point Point::of(RealRoot root) {
  if (root.rational) return of(*root.rational);
  if (root.quadratic) return Point({root.quadratic->enclose(kExactBits), root.quadratic->toExpression()});
  const Enclosure alone = root.enclosure();
  const Enclosure narrow = root.refine(kExactBits);
  if (narrow.isPoint()) return of(narrow.lower.toRational());
  return Point({narrow, root.radicals, toExpression(root.polynomial(), kVariable), alone, std::move(root)});
}

Point Point::rootOf(const Expression& f, const Tape& tape, Enclosure alone, bool isRising, Enclosure box) {
  box = narrowRoot(tape, std::move(box), isRising, kFirstBits);
  return Point({std::move(box), std::nullopt, f, std::move(alone), std::nullopt, tape, isRising});
}

Point Point::refined(std::int64_t bits) const {
  if (enclosure().isPoint() || enclosure().accuracy() >= bits) return *this;
  State state = *state_;
  if (state.root) {
    state.enclosure = state.root->refine(bits);
  } else if (state.tape) {
    state.enclosure = narrowRoot(*state.tape, state.enclosure, state.isRising, bits);
  } else if (state.exact->is(Operation::kNumber)) {
    state.enclosure = Enclosure::around(state.exact->value(), bits);
  } else {
    state.enclosure = encloseConstant(*state.exact, bits).value_or(state.enclosure);
  }
  return Point(std::move(state));
}

Ball Point::ball(std::int64_t bits) const { return {refined(bits).enclosure(), bits}; }

std::optional<int> compare(const Point& a, const Point& b) {
  charge(100);
  if (!a.enclosure().meets(b.enclosure())) return compare(a.enclosure().lower, b.enclosure().lower);
  if (&a.enclosure() == &b.enclosure()) return 0;
  if (isConstantAlone(a) && isConstantAlone(b)) {
    if (*a.exact() == *b.exact()) return 0;
    const Sign sign = exact::signOf(*a.exact() - *b.exact());
    return isDecided(sign) ? std::optional(toInt(sign)) : std::nullopt;
  }
  Point left = a;
  Point right = b;
  for (std::int64_t bits = 2 * kExactBits; bits <= kMaxBits / 2; bits *= 4) {
    left = left.refined(bits);
    right = right.refined(bits);
    if (!left.enclosure().meets(right.enclosure()))
      return compare(left.enclosure().lower, right.enclosure().lower);
    // An exact point is the easier one to test.
    if (isSameRoot(left, right) || isSameRoot(right, left)) return 0;
  }
  return std::nullopt;
}

Probe::Probe(const Expression& g) : g_(g), quick_(tapeOf(g)) {}

Sign Probe::signAt(const Point& point) {
  Sign sign = exact::signWithin(quick_.evaluate(Interval::of(point.enclosure())));
  if (sign != Sign::kUnknown) return sign;
  if (isConstantAlone(point)) return exact::signOf(valueAt(g_, *point.exact()));
  if (g_ == point.function()) return Sign::kZero;
  exact::attemptExactly([&] {
    Point narrow = point;
    for (std::int64_t bits = 2 * kExactBits; bits <= kMaxBits / 2 && sign == Sign::kUnknown; bits *= 4) {
      narrow = narrow.refined(bits);
      sign = exact::signWithin(Evaluator<Ball>(quick_.tape(), bits).evaluate(narrow.ball(bits)));
      if (sign == Sign::kUnknown && bits == 2 * kExactBits && vanishesAt(g_, narrow)) sign = Sign::kZero;
    }
  });
  return sign == Sign::kUnknown && point.exact() ? exact::signOf(valueAt(g_, *point.exact())) : sign;
}

}  // namespace racine::line
