#include <utility>

#include "data/ranges.hpp"
#include "roots/radicals/higher/towers.hpp"
#include "tape/evaluator.hpp"

namespace racine::radicals {
namespace {

constexpr std::int64_t kMaxBits = 1 << 14;
/// A root is asked for so few bits at first that it has them already.
constexpr std::int64_t kSpareBits = 40;

}  // namespace

Ball boundsOfSum(const Sum& sum, std::int64_t bits) {
  if (sum.terms.empty()) return Ball::of(sum.rational, bits);
  if (bits == Ball::kMinBits) {
    const Bounded<Interval> quick =
        Evaluator<Interval>(Tape({writeSum(sum)}, {})).evaluate(std::span<const Interval>());
    if (quick.regularity >= Regularity::kDefined) return {quick.value, bits};
  }
  const Bounded<Ball> bounds = evaluateConstant(writeSum(sum), bits);
  return bounds.regularity >= Regularity::kDefined ? bounds.value : Ball::entire();
}

int signOfSum(const Sum& notZero) {
  if (notZero.terms.empty()) return notZero.rational.sign();
  for (std::int64_t bits = Ball::kMinBits; bits <= kMaxBits; bits *= 4) {
    const Ball bounds = boundsOfSum(notZero, bits);
    if (!bounds.holdsZero()) return bounds.lowerSign();
  }
  detail::giveUp();
}

FormMatcher::FormMatcher(std::vector<ComplexSum> candidates) : candidates_(std::move(candidates)) {
  encloseCandidates();
}

void FormMatcher::encloseCandidates() {
  bounds_ = listOf(candidates_, [&](const ComplexSum& z) {
    return Complex<Ball>{boundsOfSum(z.real, bits_), boundsOfSum(z.imaginary, bits_)};
  });
}

std::optional<ComplexSum> FormMatcher::match(const Enclosing& number) {
  while (true) {
    const ComplexEnclosure box = number(bits_ - kSpareBits);
    const Ball across(box.real, bits_), up(box.imaginary, bits_);
    std::vector<std::size_t> met;
    for (std::size_t k = 0; k < bounds_.size(); ++k) {
      charge(100);
      if (bounds_[k].real.meets(across) && bounds_[k].imaginary.meets(up)) met.push_back(k);
    }
    if (met.size() == 1 && bounds_[met[0]].real.isBounded() && bounds_[met[0]].imaginary.isBounded())
      return candidates_[met[0]];
    if (met.empty() || bits_ >= kMaxBits) return std::nullopt;
    bits_ *= 4;
    encloseCandidates();
  }
}

}  // namespace racine::radicals
