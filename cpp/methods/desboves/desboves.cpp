#include "methods/desboves/desboves.hpp"

#include "data/ranges.hpp"
#include "methods/common/budan.hpp"

namespace racine::methods::desboves {
namespace {

bool isPositive(const Line& line) {
  return allOf(line, [](const Integer& entry) { return entry.sign() > 0; });
}

bool alternates(const Line& line) { return signVariations(line) + 1 == static_cast<int>(line.size()); }

/// Whether the derivative of order 0 or 1 exceeds all that the higher ones can add to it over one step.
bool outweighs(const std::vector<Integer>& sums, std::size_t order) {
  Integer rest;
  for (std::size_t k = order + 1; k < sums.size(); ++k) rest += abs(sums[k]) * (order == 0 ? 1 : k);
  return abs(sums[order]) > rest;
}

RowFate fateOf(const DesbovesRow& from, const DesbovesRow& to, int lost) {
  if (lost == 1) return RowFate::kOneRoot;
  if (outweighs(from.sums, 0)) return RowFate::kValueOutweighs;
  if (!outweighs(from.sums, 1)) return RowFate::kSubdivided;
  return from.sums[0].sign() * to.sums[0].sign() < 0 ? RowFate::kMonotoneRoot : RowFate::kMonotoneEmpty;
}

class Separation {
 public:
  explicit Separation(DesbovesSteps& steps) : steps_(steps), relations_(steps.polynomial.degree()) {}

  DesbovesRow rowOf(const Integer& a, Line oblique) const {
    DesbovesRow row{a, std::move(oblique)};
    row.sums = relations_.sums(row.differences);
    row.variations = signVariations(row.sums);
    return row;
  }

  /// Settles each interval from left to right, so the roots come in order. Every level of the recursion
  /// lengthens the numbers, so the budget ends it long before the stack.
  void settle(DesbovesTableau tableau, bool lastPointIsNew) {
    const std::size_t place = steps_.tableaux.size();
    if (place < kMaxTableauxShown) steps_.tableaux.emplace_back();
    for (std::size_t k = 1; k < tableau.rows.size(); ++k) {
      const DesbovesRow& from = tableau.rows[k - 1];
      const DesbovesRow& to = tableau.rows[k];
      const bool endsOnRoot = to.sums[0].isZero();
      const int lost = from.variations - to.variations - (endsOnRoot ? 1 : 0);
      if (lost > 0) {
        const RowFate fate = fateOf(from, to, lost);
        tableau.losses.push_back({from.a, lost, fate});
        if (fate == RowFate::kSubdivided) subdivide(from, to, tableau.decimals + 1);
        if (fate == RowFate::kOneRoot || fate == RowFate::kMonotoneRoot) narrow(from, tableau.decimals);
      }
      if (endsOnRoot && (lastPointIsNew || k + 1 < tableau.rows.size())) {
        tableau.zeros.push_back(to.a);
        steps_.roots.push_back({{{to.a, -tableau.decimals}}, true});
      }
    }
    if (place < kMaxTableauxShown) {
      steps_.tableaux[place] = std::move(tableau);
    } else {
      ++steps_.tableauxLeftOut;
    }
  }

 private:
  void addRow(DesbovesTableau& tableau) const {
    Line next = tableau.rows.back().differences;
    advance(next);
    tableau.rows.push_back(rowOf(tableau.rows.back().a + 1, std::move(next)));
  }

  /// The finer tableau stops as soon as nothing is left to lose.
  void subdivide(const DesbovesRow& from, const DesbovesRow& to, std::int64_t decimals) {
    DesbovesTableau finer{decimals, {rowOf(from.a * 10, relations_.atTenthOfStep(from.differences))}};
    while (finer.rows.back().variations > to.variations) addRow(finer);
    const bool lastPointIsNew = finer.rows.back().a < to.a * 10;
    settle(std::move(finer), lastPointIsNew);
  }

  /// The tenths of a step, as far as the root or the first point past it.
  DesbovesTableau tableauUpTo(const DesbovesRow& from, const Decimal& lowerEnd, bool isRoot) const {
    DesbovesTableau finer{-lowerEnd.exponent,
                          {rowOf(from.a * 10, relations_.atTenthOfStep(from.differences))}};
    while (finer.rows.back().a < lowerEnd.digits + (isRoot ? 0 : 1)) addRow(finer);
    if (isRoot) finer.zeros.push_back(lowerEnd.digits);
    return finer;
  }

  /// Once a root is alone, the sign of f is enough to give each next digit.
  void narrow(const DesbovesRow& from, std::int64_t decimals) {
    const int signBefore = from.sums[from.sums[0].isZero() ? 1 : 0].sign();
    const Integer enough = powerOfTen(kDigitsSought - 1);
    DesbovesRoot root{{{from.a, -decimals}}};
    Line line = from.differences;
    for (Integer a = from.a; !root.exact && (abs(a) < enough || root.lowerEnds.size() == 1);) {
      line = relations_.atTenthOfStep(line);
      a *= 10;
      Line next = line;
      for (int digit = 1; digit < 10 && !root.exact; ++digit) {
        advance(next);
        if (next[0].sign() == -signBefore) break;
        root.exact = next[0].isZero();
        line = next;
        a += 1;
      }
      root.lowerEnds.push_back({a, -++decimals});
    }
    steps_.nextDigit = tableauUpTo(from, root.lowerEnds[1], root.exact && root.lowerEnds.size() == 2);
    steps_.roots.push_back(std::move(root));
  }

  DesbovesSteps& steps_;
  Relations relations_;
};

Rational midpointAbove(const Decimal& lowerEnd) {
  return Rational::fromDecimal(lowerEnd.digits * 10 + 5, lowerEnd.exponent - 1);
}

}  // namespace

Rational DesbovesRoot::estimate() const {
  return exact ? lowerEnds.back().toRational() : midpointAbove(lowerEnds.back());
}

DesbovesSteps work(const Polynomial& squareFree) {
  const Polynomial& f = squareFree;
  DesbovesSteps steps{f};
  steps.lowerBound = -firstPassing(0, [&](const Integer& a) { return alternates(verticalLine(f, -a)); });
  steps.firstPositiveVertical =
      firstPassing(0, [&](const Integer& a) { return isPositive(verticalLine(f, a)); });
  steps.oldUpperBound = steps.firstPositiveVertical + (f.degree() - 1);
  steps.upperBound = firstPassing(0, [&](const Integer& a) { return isPositive(obliqueLine(f, a)); });

  std::vector<Integer> wanted{steps.lowerBound, 0, steps.upperBound};
  if (steps.lowerBound.sign() < 0) wanted.emplace_back(-1);
  append(wanted, rowsAtLosses(f, steps.lowerBound));
  Separation separation(steps);
  DesbovesTableau first;
  for (const Integer& a : rowsToShow(wanted)) first.rows.push_back(separation.rowOf(a, obliqueLine(f, a)));
  wanted.push_back(steps.firstPositiveVertical);
  for (const Integer& a : rowsToShow(wanted)) steps.vertical.push_back({a, verticalLine(f, a)});
  separation.settle(std::move(first), true);
  return steps;
}

std::vector<Approach> approaches(const DesbovesSteps& steps) {
  return listOf(steps.roots, [](const DesbovesRoot& root) {
    Approach approach{.limit = {Real(root.estimate(), kComparedBits)}};
    for (const Decimal& lowerEnd : root.lowerEnds) {
      approach.stages.push_back({1 - lowerEnd.exponent, {Real(midpointAbove(lowerEnd), kComparedBits)}});
    }
    approach.stages.back().estimate = approach.limit;
    return approach;
  });
}

}  // namespace racine::methods::desboves
