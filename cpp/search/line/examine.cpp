#include "search/line/examine.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "rewrite/denominators.hpp"
#include "search/line/newton.hpp"
#include "search/line/periods.hpp"

namespace racine::line {
namespace {

constexpr std::size_t kTaylorOrder = 6;
constexpr std::int64_t kFinestDoubleAccuracy = 42;
constexpr std::int64_t kMaxDoubleMagnitude = 960;

/// Whether the ends are within a factor of about 1 + share of each other.
template <class Number>
bool isSharp(const Number& value, double share) {
  if (!value.isBounded() || value.holdsZero()) return false;
  return (abs(value.centre()) * Number(share) - abs(value - value.centre())).isPositive();
}

/// Whether a Taylor form of f (or of f', for `order` 1) excludes zero. Each takes the coefficients at the
/// centre up to some degree, and the next coefficient over the whole box.
template <class Number>
bool taylorExcludes(const std::vector<Number>& atCentre, const std::vector<Number>& overBox,
                    const Number& offset, std::size_t order) {
  Number sum = atCentre[order];
  for (std::size_t k = order + 1; k < overBox.size(); ++k) {
    const Number factor = pow(offset, k - order) * Number(order == 0 ? 1.0 : static_cast<double>(k));
    if (!(sum + overBox[k] * factor).holdsZero()) return true;
    sum = sum + atCentre[k] * factor;
    if (sum.holdsZero()) break;
  }
  return false;
}

/// `kObscure` here means only that this precision is too low.
template <class Number>
Finding examineWith(Evaluator<Number>& f, const Number& box, const Number& centre) {
  const Bounded<Number>& bounds = f.evaluate(box);
  if (bounds.neverZero) return Finding::kExcluded;
  const bool isSmooth = bounds.regularity == Regularity::kSmooth;
  if (isSmooth && !f.derivative().holdsZero()) return Finding::kMonotonic;
  const std::vector<Number> overBox = isSmooth ? f.taylor(kTaylorOrder) : std::vector<Number>();

  const Bounded<Number> middle = f.evaluate(centre);
  if (middle.regularity == Regularity::kUndefined) return Finding::kIrregular;
  if (middle.regularity != Regularity::kSmooth || !middle.value.isBounded()) return Finding::kObscure;
  if (!isSmooth)
    return isSharp(middle.value, 0.25) || middle.value.isZero() ? Finding::kIrregular : Finding::kObscure;
  const std::vector<Number> atCentre = f.taylor(kTaylorOrder);
  const Number offset = box - centre;
  if (taylorExcludes(atCentre, overBox, offset, 0)) return Finding::kExcluded;
  if (taylorExcludes(atCentre, overBox, offset, 1)) return Finding::kMonotonic;
  if (!isSharp(middle.value, 0.25) || !atCentre.back().isBounded()) return Finding::kObscure;
  const auto lowest =
      std::find_if(overBox.begin(), overBox.end(), [](const Number& c) { return !c.holdsZero(); });
  return lowest != overBox.end() && isSharp(*lowest, 0.05) ? Finding::kCrowded : Finding::kOpen;
}

/// The greatest binary exponent, up or down, of an end that is not zero.
std::int64_t scaleOf(const Enclosure& box) {
  const auto size = [](const Dyadic& end) { return end.isZero() ? 0 : std::abs(end.magnitude()); };
  return std::max(size(box.lower), size(box.upper));
}

/// The bits that it takes to write the longest, largest or smallest constant of f.
std::int64_t longestConstant(const Expression& f) {
  std::int64_t longest = 0;
  for (const Expression& part : partsOf(f, true)) {
    if (part.is(Operation::kNumber))
      longest =
          std::max({longest, part.value().numerator().bitLength(), part.value().denominator().bitLength()});
    if (part.isConstant()) continue;
    for (const Expression& operand : part.operands()) {
      if (!operand.isConstant() || operand.operands().empty()) continue;
      const Ball value = evaluateConstant(operand, Ball::kMinBits).value;
      if (value.isBounded()) longest = std::max(longest, scaleOf(value.enclosure()));
    }
  }
  return std::min<std::int64_t>(longest, 1 << 14);
}

}  // namespace

SegmentExaminer::SegmentExaminer(const Expression& f)
    : f_(f), quick_(tapeOf(f)), finestAccuracy_(112 + longestConstant(f)), oscillates_(oscillates(f)) {
  const Expression cleared = rules::withoutPoles(f);
  if (!(cleared == f)) quickCleared_.emplace(tapeOf(cleared));
}

std::int64_t SegmentExaminer::finenessOf(const Enclosure& box) const {
  const std::int64_t accuracy = box.accuracy();
  if (!oscillates_ || accuracy <= 8) return accuracy;
  return std::max<std::int64_t>(8, accuracy - std::max<std::int64_t>(box.upper.magnitude() - 8, 0));
}

std::int64_t SegmentExaminer::mostBitsFor(const Enclosure& box) const {
  return 2048 + 8 * finestAccuracy_ + 4 * std::min<std::int64_t>(scaleOf(box), 1 << 14);
}

/// The precision is a power of two.
Evaluator<Ball>& SegmentExaminer::evaluatorFor(std::int64_t bits) {
  const std::size_t index = std::countr_zero(static_cast<std::uint64_t>(bits));
  if (precise_.size() <= index) precise_.resize(index + 1);
  if (!precise_[index]) precise_[index].emplace(tape(), bits);
  return *precise_[index];
}

Finding SegmentExaminer::examine(const Enclosure& box, std::int64_t& bits) {
  const std::int64_t accuracy = box.accuracy();
  const Dyadic centre = splitPoint(box);
  const Interval range = Interval::of(box);
  // An end far longer than the box is narrow lies just beside a singular point, onto which it must not round.
  const std::int64_t endBits = std::max(box.lower.mantissa.bitLength(), box.upper.mantissa.bitLength());
  const bool hasLongEnd = endBits > std::max<std::int64_t>(accuracy + 24, 52);
  if (bits < Ball::kMinBits && accuracy <= kFinestDoubleAccuracy && scaleOf(box) < kMaxDoubleMagnitude) {
    bits = kDoubles;
    const Finding finding = examineWith(quick_, range, Interval(centre.toDouble()));
    const bool mayHavePole = finding == Finding::kIrregular || finding == Finding::kObscure;
    if (mayHavePole && quickCleared_ && quickCleared_->evaluate(range).neverZero) return Finding::kExcluded;
    if (finding != Finding::kObscure && (finding != Finding::kIrregular || !hasLongEnd)) return finding;
  }
  for (bits = std::max(bits, Ball::kMinBits);
       bits < std::max(accuracy, std::min(endBits, mostBitsFor(box))) + 32;)
    bits *= 2;
  for (;; bits *= 2) {
    const Ball ball(box, bits);
    const Finding finding = examineWith(evaluatorFor(bits), ball, Ball(centre, bits));
    if (finding == Finding::kIrregular && quickCleared_ &&
        Evaluator<Ball>(quickCleared_->tape(), bits).evaluate(ball).neverZero) {
      return Finding::kExcluded;
    }
    if (finding != Finding::kObscure) return finding;
    if (bits >= mostBitsFor(box)) return diagnose(box, bits);
    while (2 * bits < mostBitsFor(box) && !isClearAt(centre, 2 * bits)) bits *= 2;
    if (2 * bits >= mostBitsFor(box) && !isClearAt(centre, 2 * bits)) return diagnose(box, bits *= 2);
  }
}

bool SegmentExaminer::isClearAt(const Dyadic& x, std::int64_t bits) {
  const Bounded<Ball>& bounds = evaluatorFor(bits).evaluate(Ball(x, bits));
  return bounds.regularity == Regularity::kUndefined || isSharp(bounds.value, 0.25);
}

/// For a box at whose centre no precision was enough. A second point tells whether that is chance.
Finding SegmentExaminer::diagnose(const Enclosure& box, std::int64_t bits) {
  const Dyadic centre = splitPoint(box);
  if (isClearAt(splitPoint({box.lower, centre}), bits) || isClearAt(splitPoint({centre, box.upper}), bits)) {
    return isClearAt(centre, bits) ? Finding::kObscure : Finding::kOpen;
  }
  const Bounded<Ball>& bounds = evaluatorFor(bits).evaluate(Ball(centre, bits));
  const bool isTiny = bounds.value.isBounded() && bounds.value.magnitude() < Dyadic{1, -bits / 4};
  return isTiny ? Finding::kFlat : Finding::kObscure;
}

bool SegmentExaminer::excludes(const Ball& box) {
  const Interval range = box.interval();
  return quick_.evaluate(range).neverZero || (quickCleared_ && quickCleared_->evaluate(range).neverZero) ||
         Evaluator<Ball>(tape(), box.bits()).evaluate(box).neverZero;
}

std::optional<int> SegmentExaminer::signAt(const Dyadic& x, std::int64_t bits) {
  const Interval quick = quick_.evaluate(Interval::of(Enclosure{x, x})).value;
  if (!quick.holdsZero()) return quick.lowerSign();
  for (bits = std::max(bits, Ball::kMinBits); bits <= 2 * mostBitsFor({x, x}); bits *= 2) {
    const Ball value = evaluatorFor(bits).evaluate(Ball(x, bits)).value;
    if (!value.holdsZero()) return value.lowerSign();
    if (value.isZero()) break;
  }
  return std::nullopt;
}

Point SegmentExaminer::rootIn(const Enclosure& box, bool isRising) {
  return Point::rootOf(f_, tape(), box, isRising, narrowRootCheaply(quick_, box, isRising));
}

}  // namespace racine::line
