#include "number/special/bernoulli.hpp"

#include <vector>

#include "number/budget.hpp"

namespace racine::special {
namespace {

/// The tangent numbers T(k) = tan^(2k - 1)(0), by Brent and Harvey's triangle (2011), a column at a time.
class TangentNumbers {
 public:
  /// The table grows off the budget; but hit or miss, the budget must be able to afford it.
  const Integer& operator[](std::size_t k) {
    const double cost = 0.5 * double(k) * double(k) * double(k + 400);
    if (cost > double(workLeft())) chargeEstimate(cost);
    while (numbers_.size() < k)
      if (!attemptApart(kUnlimited, [&] { extend(); })) forget();
    return numbers_[k - 1];
  }

 private:
  /// Entry i of column j is (j - i) times that of column j - 1, plus j - i + 2 times entry i - 1 of its own.
  void extend() {
    const std::size_t j = numbers_.size();
    column_.emplace_back(j == 0 ? 1 : 0);
    if (j > 0) column_[0] *= j;
    for (std::size_t i = 1; i <= j; ++i) {
      column_[i] *= j - i;
      column_[i] += column_[i - 1] * (j - i + 2);
    }
    numbers_.push_back(column_.back());
  }

  /// The memory ran out in the middle of a column.
  [[noreturn]] void forget() {
    *this = {};
    detail::giveUp();
  }

  std::vector<Integer> numbers_;
  std::vector<Integer> column_;
};

}  // namespace

// B(2k) = (-1)^(k - 1) 2k T(k) / (4^k (4^k - 1)), by DLMF 24.15.4.
Ball bernoulli(std::size_t k, const Ball& like) {
  static TangentNumbers tangent;
  const auto twice = std::int64_t(2 * k);
  const Ball above = Ball(Dyadic{tangent[k] * (k % 2 == 0 ? -twice : twice), -twice}, like.bits());
  return above.withBits(like.bits()) / Ball(Dyadic{(Integer(1) << twice) - 1}, like.bits());
}

Interval bernoulli(std::size_t k, const Interval&) {
  static std::vector<Interval> table;
  if (table.size() < kBernoullisInDoubles && !attemptApart(kUnlimited, [] {
        while (table.size() < kBernoullisInDoubles)
          table.push_back(bernoulli(table.size() + 1, Ball()).interval());
      }))
    detail::giveUp();
  return k <= table.size() ? table[k - 1] : Interval::entire();
}

}  // namespace racine::special
