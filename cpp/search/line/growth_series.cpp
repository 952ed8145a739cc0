#include "search/line/growth_series.hpp"

#include "functions/table.hpp"
#include "search/line/function.hpp"

namespace racine::line {
namespace {

using exact::Form;
using exact::Monomial;
using exact::Power;

/// The first atoms are X and its repeated logarithms, so on these the order of monomials is that of growth.
constexpr int kLevels = 5;
constexpr std::int64_t kBits = Ball::kMinBits;

bool isLogarithmic(const Monomial& scale) { return scale.empty() || scale.back().atom < kLevels; }

}  // namespace

SeriesArithmetic::SeriesArithmetic() {
  Form level = forms_.formOf(variable());
  forms_.assumePositive(level);
  for (int count = 1; count < kLevels; ++count) forms_.assumePositive(level = forms_.ln(level));
}

void SeriesArithmetic::reset(std::size_t length, std::optional<std::int64_t> start) {
  length_ = length;
  start_ = start;
  ranges_.clear();
  levels_.clear();
  if (start) levels_.emplace_back(Dyadic{1, *start}, kBits);
}

Series SeriesArithmetic::logarithmOf(const Monomial& scale) {
  const Form logarithm = forms_.ln(Form(exact::Term{scale, 1}));
  Series series;
  for (const exact::Term& term : logarithm.terms()) {
    Monomial growth = forms_.partOf(term.monomial, false);
    for (const Power& power : growth) {
      if (power.atom >= kLevels && forms_.atom(power.atom).kind != kExp) throw exact::Unsettled{};
      // Every logarithm in a scale is born here, and must be positive from the start on.
      while (start_ && power.atom < kLevels && levels_.size() <= static_cast<std::size_t>(power.atom)) {
        const Ball next = ln(levels_.back());
        if (!next.isPositive()) throw exact::Unsettled{};
        levels_.push_back(next);
      }
    }
    insert(series,
           {std::move(growth), Form(exact::Term{forms_.partOf(term.monomial, true), term.coefficient})});
  }
  return series;
}

int SeriesArithmetic::compareScales(const Monomial& a, const Monomial& b) {
  charge(60);
  if ((isLogarithmic(a) && isLogarithmic(b)) || a == b) return compare(a, b);
  const Monomial quotient = a / b;
  if (isLogarithmic(quotient)) return compare(quotient, Monomial());
  const Series logarithm = logarithmOf(quotient);
  return logarithm.empty() ? 0 : forms_.sign(logarithm[0].coefficient);
}

void SeriesArithmetic::insert(Series& series, GrowthTerm term) {
  std::size_t place = series.size();
  int order = -1;
  while (place > 0 && (order = compareScales(term.scale, series[place - 1].scale)) > 0) --place;
  if (place == 0 || order < 0) {
    series.insert(series.begin() + place, std::move(term));
    return;
  }
  GrowthTerm& same = series[place - 1];
  if (same.bound || term.bound) {
    same.bound = boundOf(same) + boundOf(term);
    return;
  }
  same.coefficient += term.coefficient;
  const bool mayCancel = same.coefficient.terms().size() != 1;
  if (mayCancel && forms_.sign(same.coefficient) == 0) series.erase(series.begin() + (place - 1));
}

Series SeriesArithmetic::truncated(Series series) {
  std::size_t last = 0;
  while (last < series.size() && last < length_ && !series[last].bound) ++last;
  if (last + 1 >= series.size()) return series;
  series[last].bound = boundOver(Series(series.begin() + last, series.end()), series[last].scale);
  series.resize(last + 1);
  return series;
}

Series SeriesArithmetic::add(Series a, const Series& b) {
  for (const GrowthTerm& term : b) insert(a, term);
  return truncated(std::move(a));
}

Series SeriesArithmetic::multiply(const Series& a, const Series& b) {
  Series product;
  for (const GrowthTerm& left : a) {
    for (const GrowthTerm& right : b) {
      GrowthTerm term{left.scale * right.scale};
      if (left.bound || right.bound) {
        term.bound = boundOf(left) * boundOf(right);
      } else {
        term.coefficient = forms_.multiply(left.coefficient, right.coefficient);
      }
      insert(product, std::move(term));
    }
  }
  return truncated(std::move(product));
}

Ball SeriesArithmetic::boundOf(const GrowthTerm& term) {
  if (term.bound) return *term.bound;
  Ball value = forms_.enclose(term.coefficient, kBits);
  for (std::int64_t bits = 4 * kBits; value.accuracy() < 8 && bits < 1 << 15; bits *= 4) {
    value = forms_.enclose(term.coefficient, bits).withBits(kBits);
  }
  return value.isBounded() ? value : throw exact::Unsettled{};
}

Ball SeriesArithmetic::boundOver(const Series& series, const Monomial& scale) {
  Ball sum;
  for (const GrowthTerm& term : series) {
    sum = sum + (compareScales(term.scale, scale) == 0 ? boundOf(term)
                                                       : boundOf(term) * rangeOfSmall(term.scale / scale));
  }
  return sum;
}

std::optional<int> SeriesArithmetic::signOf(const Series& series) {
  if (series.empty()) return 0;
  const Ball bound = boundOver(series, series[0].scale);
  return bound.holdsZero() ? std::nullopt : std::optional(bound.lowerSign());
}

/// With L(k) the k-th logarithm, the scale is a product of L(k)^a(k), whose first exponent a(i) is negative.
/// Its derivative has the sign of a(i) + a(i+1) / L(i+1) + a(i+2) / (L(i+1) L(i+2)) + ..., so if the positive
/// terms fall short of -a(i) at the start, the scale decreases from there.
Ball SeriesArithmetic::greatestOfLogarithmic(const Monomial& scale) {
  Ball value = 1;
  Ball slope;
  Ball weight = 1;
  for (int level = scale[0].atom; level <= scale.back().atom; ++level) {
    const Rational exponent = exponentOf(scale, level);
    const bool isFirst = level == scale[0].atom;
    const Ball power = Ball::of(exponent, kBits);
    if (!isFirst) weight = weight / levels_[level];
    if (isFirst || exponent.sign() > 0) slope = slope + power * weight;
    const bool isShift = level == 0 && exponent.isInteger() && abs(exponent) < 1 << 16;
    value = isShift ? value.scaled(*start_ * *exponent.numerator().toInt64())
                    : value * exp(power * ln(levels_[level]));
  }
  return slope.upperSign() <= 0 ? value : throw exact::Unsettled{};
}

/// Bounds, from the start on, a scale that tends to zero.
Ball SeriesArithmetic::rangeOfSmall(const Monomial& scale) {
  if (!start_) return {};
  for (const auto& known : ranges_) {
    if (known.first == scale) return known.second;
  }
  Ball greatest;
  if (isLogarithmic(scale)) {
    greatest = greatestOfLogarithmic(scale);
  } else {
    // Its logarithm is a negative factor times a large scale, whose inverse is small and simpler.
    const Series logarithm = logarithmOf(scale);
    const Ball factor = boundOver(logarithm, logarithm[0].scale);
    if (!factor.isNegative()) throw exact::Unsettled{};
    greatest = exp(factor / Ball(*rangeOfSmall(raised(logarithm[0].scale, -1)).upper(), kBits));
  }
  if (!greatest.isBounded()) throw exact::Unsettled{};
  return ranges_.emplace_back(scale, hull(Ball(), greatest)).second;
}

}  // namespace racine::line
