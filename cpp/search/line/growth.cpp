#include "search/line/growth.hpp"

#include "search/line/function.hpp"
#include "search/line/growth_series.hpp"
#include "search/line/guards.hpp"

namespace racine::line {
namespace {

/// The greatest k of a tail X >= 2^k. A search could not reach a farther one.
constexpr std::int64_t kFarthestStart = 1 << 22;
/// The terms kept go 1, 3, 7, 15, 31; products of longer series cost more than an exact step may spend.
constexpr std::size_t kMaxLength = 40;
/// Few functions cancel this far without being zero, so here that is tested.
constexpr std::size_t kLengthToSuspectIdentity = 3;
/// Up to this length, a remainder that is unbounded or unsettled may still come from too short a divisor.
constexpr std::size_t kMaxLengthWithoutBound = 8;
/// Bounds narrower than 2^-kPointBits are a point but for rounding.
constexpr std::int64_t kPointBits = 20;
/// Beside a pole whose place is known only roughly, further terms are lost in that error.
constexpr std::size_t kLengthAtRoughPole = 4;

/// Enough for the usual cancellations, of the first two or three orders, to leave some terms.
constexpr std::size_t kLengthOfTruncation = 7;

class LeadingTerm {
 public:
  LeadingTerm(const Expression& f, const Limit& approach) : f_(f), approach_(approach) {
    unknown_ = math_.scaled(powerOfX(approach.centre ? -1 : 1), approach.side);
    math_.reset(2, std::nullopt);
    if (approach.centre) unknown_ = math_.add(expand(*approach.centre, {}, math_), unknown_);
  }

  /// Takes more terms until one is left that outgrows the rest. Returns whether that happens.
  bool findLength() {
    for (length_ = 1; length_ <= kMaxLength; length_ = length_ * 2 + length_ % 2) {
      if (isClear(std::nullopt)) return true;
      if (isHopeless_ || (length_ == kLengthToSuspectIdentity && seemsZero())) break;
    }
    return false;
  }

  /// A k such that the first term outweighs the rest from X = 2^k on.
  std::optional<std::int64_t> findStart() {
    if (!findLength()) return std::nullopt;
    for (std::int64_t start = 2; start <= kFarthestStart; start += start / 2 + 1) {
      if (isClear(start)) return start;
    }
    return std::nullopt;
  }

  const Series& expandTo(std::size_t length, std::optional<std::int64_t> start) {
    math_.reset(length, start);
    return series_ = expand(f_, {{variable(), unknown_}}, math_);
  }

  bool isClear(std::optional<std::int64_t> start) {
    try {
      expandTo(length_, start);
      const std::optional<int> sign = math_.signOf(series_);
      // More terms help only against cancellation, which leaves a bound that is a point in the limit.
      isHopeless_ = sign == 0 || (!sign && series_[0].bound && isWide(*series_[0].bound) && length_ > 1);
      return sign.value_or(0) != 0;
    } catch (const exact::Undefined&) {
      series_.clear();
      return true;
    } catch (const exact::Unsettled&) {
      isHopeless_ = length_ > kMaxLengthWithoutBound;
      return false;
    }
  }

  const Series& series() const { return series_; }
  SeriesArithmetic& math() { return math_; }

 private:
  bool isWide(const Ball& bound) const {
    return bound.isBounded() ? bound.width() > Dyadic{1, -kPointBits} : length_ > kMaxLengthWithoutBound;
  }

  /// An identity would cancel to every order. X = 131/7 is large, and nothing that an equation would single
  /// out.
  bool seemsZero() const {
    const Expression large = Expression::number(Rational(approach_.side * 131, 7));
    const Expression x = approach_.centre ? *approach_.centre + number(1) / large : large;
    return !evaluateConstant(valueAt(f_, x), 1024).neverZero;
  }

  Expression f_;
  Limit approach_;
  SeriesArithmetic math_;
  Series unknown_;
  Series series_;
  std::size_t length_ = 1;
  bool isHopeless_ = false;
};

}  // namespace

std::optional<std::int64_t> clearFrom(const Expression& f, const Limit& approach) {
  return exact::exactly([&] { return LeadingTerm(f, approach).findStart(); });
}

std::optional<int> lastSign(const Expression& f, const Limit& approach) {
  return exact::exactly([&]() -> std::optional<int> {
    LeadingTerm leading(f, approach);
    if (!leading.findStart() || leading.series().empty()) return std::nullopt;
    return leading.math().signOf(leading.series());
  });
}

std::optional<Tendency> limitOf(const Expression& f, const Limit& approach) {
  return exact::exactly([&]() -> std::optional<Tendency> {
    LeadingTerm leading(f, approach);
    if (!leading.findStart() || leading.series().empty()) return std::nullopt;
    const auto &first = leading.series().front(), &last = leading.series().back();
    if (last.bound && !last.bound->isBounded()) return std::nullopt;
    const int growth = leading.math().compareScales(first.scale, {});
    if (growth < 0) return Tendency{Expression()};
    if (first.bound && (growth == 0 || first.bound->holdsZero())) return std::nullopt;
    return growth > 0 ? Tendency() : Tendency{leading.math().forms().expressionOf(first.coefficient)};
  });
}

std::optional<Truncation> truncationOf(const Expression& f, const Limit& approach, std::int64_t start) {
  return exact::exactly([&]() -> std::optional<Truncation> {
    LeadingTerm leading(f, approach);
    const exact::Normaliser& forms = leading.math().forms();
    Truncation sum;
    for (const GrowthTerm& term : leading.expandTo(kLengthOfTruncation, start)) {
      const auto exact = encloseConstant(forms.expressionOf(term.coefficient), Ball::kMinBits);
      if (!exact) return std::nullopt;
      sum.scales.push_back(forms.expressionOf(exact::Form(exact::Term{term.scale, 1})));
      sum.coefficients.push_back(term.bound.value_or(Ball(*exact, Ball::kMinBits)));
    }
    return sum;
  });
}

bool isClearAroundSingularity(const Expression& f, const Ball& box) {
  const auto isClearBeside = [&](const Expression& part, int side, std::int64_t start) {
    bool isClear = false;
    const exact::ExactOutcome outcome = exact::attemptExactly([&] {
      SeriesArithmetic math;
      math.reset(kLengthAtRoughPole, start);
      const Series small = math.scaled(powerOfX(-1), side);
      isClear =
          math.signOf(expand(f, {{part, small}, {variable(), bounded({}, box)}}, math)).value_or(0) != 0;
    });
    return isClear || outcome == exact::ExactOutcome::kUndefined;
  };
  for (const Requirement& guard : guardsOf(f)) {
    if ((guard.allowed & signBit(0)) != 0) continue;
    const Ball value = boundsOn(guard.subject, box).value;
    if (!value.holdsZero() || !value.isBounded() || value.isZero()) continue;
    const std::int64_t start = -value.magnitude().magnitude();
    if (start > 1 && isClearBeside(guard.subject, -1, start) && isClearBeside(guard.subject, 1, start))
      return true;
  }
  return false;
}

std::optional<int> orderOfZero(const Expression& f, const Expression& centre) {
  return exact::exactly([&]() -> std::optional<int> {
    LeadingTerm leading(f, {centre, 1});
    if (!leading.findLength() || leading.series().empty()) return std::nullopt;
    const exact::Monomial& scale = leading.series()[0].scale;
    const Rational order = scale.size() == 1 ? -exponentOf(scale, 0) : 0;
    if (!order.isInteger() || order.sign() <= 0 || order >= 1 << 30) return std::nullopt;
    return *order.numerator().toInt64();
  });
}

}  // namespace racine::line
