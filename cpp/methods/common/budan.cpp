#include "methods/common/budan.hpp"

#include <algorithm>

namespace racine::methods {

Integer firstPassing(const Integer& start, const std::function<bool(const Integer&)>& test) {
  Integer failing = start - 1;
  Integer passing = start;
  for (Integer stride = 1; !test(passing); stride <<= 1) {
    failing = passing;
    passing += stride;
  }
  while (passing - failing > 1) {
    const Integer middle = (failing + passing) >> 1;
    (test(middle) ? passing : failing) = middle;
  }
  return passing;
}

std::vector<Integer> rowsAtLosses(const Polynomial& f, const Integer& start) {
  const auto variationsAt = [&](const Integer& a) { return signVariations(shifted(f, a).coefficients()); };
  std::vector<Integer> losses;
  Integer row = start;
  for (int left = variationsAt(row); left > 0; left = variationsAt(row)) {
    row = firstPassing(row + 1, [&](const Integer& a) { return variationsAt(a) < left; });
    losses.insert(losses.end(), {row - 1, row});
  }
  return losses;
}

std::vector<Integer> rowsToShow(std::vector<Integer> wanted) {
  constexpr int kLongestGapShown = 3;
  std::vector<Integer> rows;
  while (!wanted.empty()) {
    const Integer least = *std::min_element(wanted.begin(), wanted.end());
    std::erase(wanted, least);
    if (!rows.empty() && least - rows.back() <= kLongestGapShown + 1) {
      while (rows.back() + 1 < least) rows.push_back(rows.back() + 1);
    }
    rows.push_back(least);
  }
  return rows;
}

Integer powerOfTen(std::uint64_t exponent) { return pow(Integer(10), exponent); }

Polynomial inUnitsOfDecimal(const Polynomial& f, std::int64_t decimals) {
  return withRootsTimes(f, powerOfTen(decimals));
}

}  // namespace racine::methods
