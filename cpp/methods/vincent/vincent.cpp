#include "methods/vincent/vincent.hpp"

#include <algorithm>

#include "data/ranges.hpp"

namespace racine::methods::vincent {
namespace {

/// Adds the positive roots of f to `roots`.
Tree separate(const Polynomial& f, std::int64_t digits, std::vector<Root>& roots) {
  Tree tree;
  std::vector<Tableau> pending{tabulate(f, {})};
  while (!pending.empty()) {
    Tableau tableau = std::move(pending.back());
    pending.pop_back();
    for (const Integer& a : tableau.wholeRoots) roots.push_back(rationalRoot(with(tableau.path, a)));
    for (auto loss = tableau.losses.rbegin(); loss != tableau.losses.rend(); ++loss) {
      const Polynomial next = transformed(tableau.equation, loss->a);
      if (loss->lost == 1) {
        roots.push_back(followRoot(with(tableau.path, loss->a), next, digits));
      } else {
        pending.push_back(tabulate(next, with(tableau.path, loss->a)));
      }
    }
    if (tree.tableaux.size() < kMaxTableauxShown) {
      tree.tableaux.push_back(std::move(tableau));
    } else {
      ++tree.leftOut;
    }
  }
  return tree;
}

/// Of two distinct continued fractions, a term that is larger raises the value at an even place and lowers
/// it at an odd one; a fraction that has ended counts as going on with an infinite term.
bool isLess(const Root& a, const Root& b) {
  if (a.negative != b.negative) return a.negative;
  const std::vector<Integer>& left = a.expansion.terms;
  const std::vector<Integer>& right = b.expansion.terms;
  const auto [inLeft, inRight] = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  const bool termIsLess = inLeft != left.end() && (inRight == right.end() || *inLeft < *inRight);
  return termIsLess == (((inLeft - left.begin()) % 2 == 0) != a.negative);
}

}  // namespace

VincentSteps work(const Polynomial& squareFree, std::int64_t digits) {
  VincentSteps steps;
  std::vector<Root> roots;
  steps.negative = separate(primitivePart(reflected(squareFree)), digits, roots);
  for (Root& root : roots) root.negative = true;
  if (squareFree[0].isZero()) roots.push_back(rationalRoot({0}));
  steps.positive = separate(squareFree, digits, roots);

  const std::vector<Row>& mirrored = steps.negative.tableaux.front().rows;
  for (std::size_t k = mirrored.size() - 1; k > 0; --k) {
    steps.rowsBelowZero.push_back(rowOf(squareFree, -mirrored[k].a));
  }
  for (Root& root : roots) {
    const auto place = std::upper_bound(steps.roots.begin(), steps.roots.end(), root, isLess);
    steps.roots.insert(place, std::move(root));
  }
  return steps;
}

std::vector<Approach> approaches(const VincentSteps& steps) {
  return listOf(steps.roots, [](const Root& root) {
    const auto estimateOf = [&](const Rational& x) {
      return Estimate{{root.negative ? -x : x, kComparedBits}};
    };
    Approach approach;
    std::vector<Integer> terms = root.expansion.terms;
    if (root.decimals) terms.resize(root.separatedAfter + root.further.size());
    for (const Rational& convergent : convergents(terms)) approach.add(estimateOf(convergent));
    if (root.decimals) {
      for (const NewtonStep& step : root.decimals->steps)
        approach.add(estimateOf(root.decimals->fraction.at(step.next.toRational())));
    }
    approach.limit = estimateOf(root.value);
    return approach;
  });
}

}  // namespace racine::methods::vincent
