#include "exact/normaliser.hpp"
#include "functions/derivative.hpp"
#include "search/line/growth.hpp"
#include "search/line/point.hpp"

namespace racine::line {
namespace {

using enum Operation;
using Order = std::optional<std::int64_t>;

constexpr std::int64_t kMaxOrder = 1 << 30;
constexpr int kMaxDerivative = 2000;

enum class Slope : std::uint8_t { kNotSmooth, kMayBeZero, kNotZero };

template <class Number>
Slope slopeOn(Evaluator<Number>& f, const Number& box) {
  if (f.evaluate(box).regularity != Regularity::kSmooth) return Slope::kNotSmooth;
  return f.derivative().holdsZero() ? Slope::kMayBeZero : Slope::kNotZero;
}

Slope slopeAt(const Expression& f, const Point& point, std::int64_t bits) {
  Evaluator<Ball> evaluator(tapeOf(f), bits);
  return slopeOn(evaluator, point.ball(bits));
}

Order orderOfRoot(const Expression& f, const Point& point);

Order orderAt(const Expression& f, const Point& point) {
  const exact::Sign sign = Probe(f).signAt(point);
  if (!isDecided(sign)) return std::nullopt;
  return sign == exact::Sign::kZero ? orderOfRoot(f, point) : 0;
}

/// For an f that is smooth and zero at the point.
Order orderOfRoot(const Expression& f, const Point& point) {
  if (f.isConstant()) return std::nullopt;
  if (slopeAt(f, point, 2 * Ball::kMinBits) == Slope::kNotZero) return 1;
  if (f.is(kNegate) || f.is(kQuotient)) return orderOfRoot(f[0], point);
  if (f.is(kProduct)) {
    std::int64_t total = 0;
    for (const Expression& factor : f.operands()) {
      const Order order = orderAt(factor, point);
      if (!order || (total += *order) > kMaxOrder) return std::nullopt;
    }
    return total;
  }
  if (const std::optional<Rational> exponent = f.is(kPower) ? rationalValue(f[1]) : std::nullopt) {
    const Order order = orderOfRoot(f[0], point);
    if (!order || !exponent->isInteger() || *exponent * *order > kMaxOrder) return std::nullopt;
    return *order * *exponent->numerator().toInt64();
  }
  if (point.exact() && !point.polynomialRoot()) return orderOfZero(f, *point.exact());
  if (exact::sizeOf(f) > kMaxDerivative) return std::nullopt;
  const Order order = orderAt(derivative(f, kVariable), point);
  return order ? Order(*order + 1) : std::nullopt;
}

}  // namespace

std::optional<int> multiplicityOf(const Point& root, const Expression& f, Evaluator<Interval>& quick) {
  if (slopeOn(quick, Interval::of(root.enclosure())) == Slope::kNotZero) return 1;
  const Order order = exact::exactly([&] {
    const auto isSmooth = [&](std::int64_t bits) { return slopeAt(f, root, bits) != Slope::kNotSmooth; };
    return isSmooth(128) || isSmooth(2048) ? orderOfRoot(f, root) : std::nullopt;
  });
  return order ? std::optional(static_cast<int>(*order)) : std::nullopt;
}

}  // namespace racine::line
