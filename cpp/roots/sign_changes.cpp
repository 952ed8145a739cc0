// Hot path: most real roots are isolated here, and get their first digits.
#include "roots/sign_changes.hpp"

#include <algorithm>
#include <cmath>

#include "roots/complex/wide.hpp"

namespace racine {
namespace {

/// The product of two points must be a double.
constexpr std::int64_t kMaxOctaves = 400;

/// The level of a wide number is an `int`. A term this small is nothing beside the constant one, at any
/// point.
constexpr std::int64_t kLeastExponent = -(std::int64_t{1} << 35);

struct SignProbe {
  double point;
  double value;  ///< over the sum of the moduli of the terms; zero unless its sign is proved

  bool opposes(const SignProbe& other) const { return value * other.value < 0; }
};

/// f(2^scale y) in doubles. One wide number holds a sum as its real part, and that of the moduli as the
/// other.
class SignProber {
 public:
  SignProber(const Polynomial& f, std::int64_t scale) : scale_(scale), noise_((f.degree() + 16) * 0x1.1p-52) {
    charge(100 + 30 * Work{f.degree()});
    for (int k = f.degree(); k >= 0; --k) {
      const plane::Magnitude term = plane::toWide(f[k], std::max(k * scale, kLeastExponent));
      terms_.emplace_back(plane::DoubleComplex{term.mantissa, std::abs(term.mantissa)}, term.level);
    }
  }

  /// A term meets at most 2n + 4 roundings (Higham, Accuracy and Stability of Numerical Algorithms, §5.1).
  [[gnu::flatten, gnu::noinline]] SignProbe at(double point) const {
    charge(20 + 5 * static_cast<Work>(terms_.size()));
    plane::WideComplex sum;
    for (const plane::WideComplex& term : terms_)
      sum = plane::WideComplex(plane::operator*(sum.mantissa, point), sum.level) + term;
    const double value = sum.mantissa.real / sum.mantissa.imaginary;
    return {point, std::abs(value) > noise_ ? value : 0};
  }

  /// False position, as Anderson and Björck (1973) mend it. An end moves only on a proved sign.
  Enclosure narrowed(SignProbe kept, SignProbe latest) const {
    const auto include = [&](const SignProbe& next) {
      if (next.opposes(latest)) {
        kept = latest;
      } else {
        const double damping = 1 - next.value / latest.value;
        kept.value *= std::clamp(damping, 0.25, 1.0);
      }
      latest = next;
    };
    const auto isInside = [&](double point) {
      return std::min(kept.point, latest.point) < point && point < std::max(kept.point, latest.point);
    };
    for (int step = 0; step < 40; ++step) {
      const double width = kept.point - latest.point;
      const double point = std::abs(width) > std::min(kept.point, latest.point)
                               ? std::sqrt(kept.point * latest.point)
                               : latest.point + width * latest.value / (latest.value - kept.value);
      if (!isInside(point)) break;
      if (const SignProbe next = at(point); next.value != 0) {
        include(next);
        continue;
      }
      // The root is lost in the noise, so the ends come as near to it as the slope allows.
      const double reach = 2 * noise_ * (latest.point - point) / latest.value;
      for (const double side : {reach, -reach, 16 * reach, -16 * reach}) {
        if (!isInside(point + side)) continue;
        if (const SignProbe next = at(point + side); next.value != 0) include(next);
      }
      break;
    }
    return {Dyadic::fromDouble(std::min(kept.point, latest.point)).scaled(scale_),
            Dyadic::fromDouble(std::max(kept.point, latest.point)).scaled(scale_)};
  }

 private:
  std::int64_t scale_;
  double noise_;
  std::vector<plane::WideComplex> terms_;
};

}  // namespace

std::vector<Enclosure> signChanges(const Polynomial& f, int most, std::int64_t floorBits,
                                   std::int64_t boundBits) {
  if (boundBits <= floorBits || boundBits - floorBits > kMaxOctaves) return {};
  const SignProber prober(f, floorBits);
  // These ends keep the points between them off simple fractions, which may be roots.
  std::vector<SignProbe> samples{prober.at(0.7),
                                 prober.at(std::ldexp(1.3, static_cast<int>(boundBits - floorBits)))};
  if (samples[0].value == 0 || samples[1].value == 0) return {};
  for (int changes = samples[0].opposes(samples[1]) ? 1 : 0; changes < most;) {
    // Once the points outnumber the roots, too few changes mean roots that are close together, or not real.
    const auto count = static_cast<int>(samples.size());
    if (count > (3 * changes < most ? 2 * most + 8 : 12 * most)) return {};
    std::vector<SignProbe> finer(2 * count - 1, samples[0]);
    for (int k = 1; k < count; ++k) {
      const SignProbe middle = prober.at(std::sqrt(samples[k - 1].point * samples[k].point));
      // Where the terms cancel this much, a cut costs less than the digits that the roots would lack.
      const double swell = std::max(std::abs(middle.value), std::abs(samples[k].value));
      if (middle.value == 0 || (most > 8 && swell < 0x1p-18)) return {};
      if (middle.opposes(samples[k - 1]) && middle.opposes(samples[k])) changes += 2;
      finer[2 * k - 1] = middle;
      finer[2 * k] = samples[k];
    }
    samples = std::move(finer);
  }
  std::vector<Enclosure> roots;
  for (std::size_t k = 1; k < samples.size(); ++k) {
    if (samples[k - 1].opposes(samples[k])) roots.push_back(prober.narrowed(samples[k - 1], samples[k]));
  }
  return roots;
}

void narrowBySigns(const Polynomial& f, std::vector<Enclosure>& positiveRoots) {
  if (positiveRoots.empty()) return;
  const SignProber prober(f, 0);
  for (Enclosure& root : positiveRoots) {
    if (root.lower.sign() <= 0 || root.lower.magnitude() < -kMaxOctaves ||
        root.upper.magnitude() > kMaxOctaves)
      continue;
    const SignProbe lower = prober.at(root.lower.toDouble(Rounding::kUp));
    const SignProbe upper = prober.at(root.upper.toDouble(Rounding::kDown));
    if (lower.point < upper.point && lower.opposes(upper)) root = prober.narrowed(lower, upper);
  }
}

}  // namespace racine
