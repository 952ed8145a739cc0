// Hot path: every step of Aberth's iteration.
#include <numeric>

#include "number/budget.hpp"
#include "number/lanes.hpp"
#include "roots/complex/nodes.hpp"

namespace racine::plane {
namespace {

using Pair = DoublePair;
using Term = SecularTerm;

constexpr int kMaxSweeps = 120;
/// A pole and a guess this far away, with no weight, add nothing to any sum.
constexpr Term kNoTerm{.pole = {0x1p500, 0}, .guess = {0x1p500, 0}};

/// The terms, laid out to be summed two at a time.
class SecularEquation {
 public:
  explicit SecularEquation(const std::vector<Term>& terms) : blocks_((terms.size() + 1) / 2) {
    for (std::size_t k = 0; k < 2 * blocks_.size(); ++k) exchange(k, k < terms.size() ? terms[k] : kNoTerm);
  }

  Term exchange(std::size_t index, const Term& term) {
    Block& block = blocks_[index / 2];
    const auto swapLane = [lane = index % 2](Pair& real, Pair& imaginary, DoubleComplex value) {
      const DoubleComplex old{real[lane], imaginary[lane]};
      real[lane] = value.real;
      imaginary[lane] = value.imaginary;
      return old;
    };
    return {swapLane(block.poleReal, block.poleImaginary, term.pole),
            swapLane(block.weightReal, block.weightImaginary, term.weight),
            swapLane(block.guessReal, block.guessImaginary, term.guess)};
  }

  /// One step for a term that has been taken out of the sums. Its own pole is multiplied out, since the root
  /// may lie very close to it. Returns whether another step is worth taking.
  bool improve(DoubleComplex constant, Term& term, double& uncertainty) const {
    const Sums sums = sumsAt(term.guess);
    const DoubleComplex offset = term.guess - term.pole;
    const DoubleComplex value = offset * (constant + sums.value) + term.weight;
    const DoubleComplex slope = constant + sums.value + offset * sums.slope + value * sums.repulsion;
    const double unit = 1 / roughSize(slope);
    const DoubleComplex step = value * unit * reciprocal(slope * unit);
    if (!(roughSize(step) < 0x1p200)) return false;

    const double size = roughSize(offset) * (roughSize(constant) + sums.size) + roughSize(term.weight);
    uncertainty = size * unit * 0x1p-50;
    if (roughSize(step) <= uncertainty) return false;
    term.guess = term.guess - step;
    return roughSize(step) > 0x1p-46 * roughSize(term.guess);
  }

 private:
  struct Block {
    Pair poleReal, poleImaginary, weightReal, weightImaginary, guessReal, guessImaginary;
  };
  struct Sums {
    DoubleComplex value, slope, repulsion;
    double size;
  };

  Sums sumsAt(DoubleComplex x) const {
    const auto magnitude = [](Pair a) { return Pair(WordPair(a) & INT64_MAX); };
    Pair valueReal{}, valueImaginary{}, slopeReal{}, slopeImaginary{}, pushReal{}, pushImaginary{}, size{};
    for (const Block& block : blocks_) {
      const Pair poleReal = x.real - block.poleReal;
      const Pair poleImaginary = block.poleImaginary - x.imaginary;
      const Pair poleScale = 1 / (poleReal * poleReal + poleImaginary * poleImaginary);
      const Pair real = poleReal * poleScale;
      const Pair imaginary = poleImaginary * poleScale;

      const Pair termReal = block.weightReal * real - block.weightImaginary * imaginary;
      const Pair termImaginary = block.weightReal * imaginary + block.weightImaginary * real;
      valueReal += termReal;
      valueImaginary += termImaginary;
      size += magnitude(termReal) + magnitude(termImaginary);
      slopeReal -= termReal * real - termImaginary * imaginary;
      slopeImaginary -= termReal * imaginary + termImaginary * real;

      const Pair guessReal = x.real - block.guessReal;
      const Pair guessImaginary = block.guessImaginary - x.imaginary;
      const Pair guessScale = 1 / (guessReal * guessReal + guessImaginary * guessImaginary);
      pushReal += real - guessReal * guessScale;
      pushImaginary += imaginary - guessImaginary * guessScale;
    }
    const auto total = [](Pair a) { return a[0] + a[1]; };
    return {{total(valueReal), total(valueImaginary)},
            {total(slopeReal), total(slopeImaginary)},
            {total(pushReal), total(pushImaginary)},
            total(size)};
  }

  std::vector<Block> blocks_;
};

}  // namespace

std::vector<SecularRoot> solveSecular(DoubleComplex constant, const std::vector<SecularTerm>& terms,
                                      const std::vector<std::size_t>& chosen) {
  SecularEquation equation(terms);
  std::vector<SecularRoot> roots(chosen.size());
  std::vector<std::size_t> moving(chosen.size());
  std::iota(moving.begin(), moving.end(), 0);
  for (int sweep = 0; sweep < kMaxSweeps && !moving.empty(); ++sweep) {
    charge(Work(moving.size()) * Work(40 + 3 * terms.size()));
    std::size_t kept = 0;
    for (const std::size_t k : moving) {
      Term term = equation.exchange(chosen[k], kNoTerm);
      if (equation.improve(constant, term, roots[k].uncertainty)) moving[kept++] = k;
      roots[k].place = term.guess;
      equation.exchange(chosen[k], term);
    }
    moving.resize(kept);
  }
  return roots;
}

}  // namespace racine::plane
