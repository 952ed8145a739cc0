#include "methods/common/budan.hpp"
#include "methods/vincent/vincent.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::methods::vincent {

Row rowOf(const Polynomial& f, const Integer& a) {
  Row row{a, shifted(f, a).coefficients()};
  row.variations = signVariations(row.coefficients);
  return row;
}

Tableau tabulate(const Polynomial& squareFree, std::vector<Integer> path) {
  Tableau tableau{std::move(path), squareFree};
  const Integer start = tableau.path.empty() ? 0 : 1;
  std::vector<Integer> wanted = rowsAtLosses(squareFree, start);
  wanted.insert(wanted.end(), {0, start});
  for (const Integer& a : rowsToShow(std::move(wanted))) {
    Row row = rowOf(squareFree, a);
    if (a > start) {
      const bool isRoot = row.coefficients.front().isZero();
      const int lost = tableau.rows.back().variations - row.variations - (isRoot ? 1 : 0);
      if (isRoot) tableau.wholeRoots.push_back(a);
      if (lost > 0) tableau.losses.push_back({a - 1, lost});
    }
    tableau.rows.push_back(std::move(row));
  }
  return tableau;
}

Polynomial transformed(const Polynomial& f, const Integer& a) {
  const Polynomial next = reversed(shifted(f, a));
  return next.leading().sign() < 0 ? -next : next;
}

}  // namespace racine::methods::vincent
