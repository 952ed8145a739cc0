#include "algebra/groebner.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "data/ranges.hpp"
#include "number/budget.hpp"

namespace racine::algebra {
namespace {

constexpr Work kDivisionTestWork = 12;
constexpr std::size_t kMaxStoredLimbs = 12'000'000;
constexpr std::size_t kLimbsOfATerm = 24;

const Exponents& headOf(const Sparse& f) { return f.leading().monomial; }

/// Cancels a term of f by the leading term of g, and returns what f was multiplied by.
Integer cancel(Sparse& f, const SparseTerm& term, const Sparse& g) {
  const Integer common = gcd(term.coefficient, g.leading().coefficient);
  Integer scale = g.leading().coefficient / common;
  f.addMultiple(scale, {term.monomial / headOf(g), -(term.coefficient / common)}, g);
  return scale;
}

/// Reduces the terms from `position` on, and returns what f was multiplied by.
Integer reduceFrom(std::size_t position, Sparse& f, const Polynomials& basis) {
  Integer scale = 1;
  while (position < f.terms().size()) {
    const SparseTerm& term = f.terms()[position];
    charge(kDivisionTestWork * Work(basis.size()));
    const Sparse* reducer = nullptr;
    for (const Sparse& g : basis)
      if (headOf(g).divides(term.monomial) && (!reducer || g.terms().size() < reducer->terms().size()))
        reducer = &g;
    if (reducer)
      scale *= cancel(f, term, *reducer);
    else
      ++position;
  }
  return scale;
}

/// Buchberger's algorithm, with the least pair first.
class Buchberger : CriticalPairs {
 public:
  explicit Buchberger(Variables block) : block_(block) {}

  void insert(Sparse f) {
    reduceFrom(0, f, basis_);
    if (f.isZero()) return;
    f.makePrimitive();
    for (const SparseTerm& term : f.terms()) storedLimbs_ += kLimbsOfATerm + term.coefficient.limbs().size();
    if (storedLimbs_ > kMaxStoredLimbs) abandon();
    add(headOf(f));
    std::erase_if(basis_, [&](const Sparse& g) { return headOf(f).divides(headOf(g)); });
    all_.push_back(f);
    basis_.push_back(std::move(f));
    reduceTails();
  }

  Polynomials complete() {
    while (!pairs.empty() && !hasNoZero(basis_)) {
      charge(4 * kDivisionTestWork * Work(pairs.size()));
      const auto least = std::min_element(pairs.begin(), pairs.end(), [this](const Pair& a, const Pair& b) {
        return compare(a.multiple, b.multiple, block_) < 0;
      });
      const Pair pair = *least;
      pairs.erase(least);
      Sparse f;
      f.addMultiple(1, {pair.multiple / headOf(all_[pair.first]), 1}, all_[pair.first]);
      cancel(f, f.leading(), all_[pair.second]);
      insert(std::move(f));
    }
    return basis_;
  }

 private:
  /// Short tails keep the coefficients of later remainders small.
  void reduceTails() {
    for (std::size_t k = 0; k + 1 < basis_.size(); ++k) {
      const auto& terms = basis_[k].terms();
      charge(kDivisionTestWork * Work(terms.size()));
      const auto reducible = [this](const SparseTerm& term) {
        return headOf(basis_.back()).divides(term.monomial);
      };
      if (!anyOf(terms, reducible)) continue;
      Sparse& f = all_[places[k]];
      reduceFrom(1, f, basis_);
      f.makePrimitive();
      basis_[k] = f;
    }
  }

  Variables block_;
  Polynomials all_;    ///< of the heads
  Polynomials basis_;  ///< of the places
  std::size_t storedLimbs_ = 0;
};

/// Grows `chosen` by variables below `count` into a set that holds no head, if one is larger than `best`.
Variables largestFreeSet(const Polynomials& basis, int count, Variables chosen, Variables best) {
  if (std::popcount(chosen) + count <= std::popcount(best)) return best;
  if (count == 0) return chosen;
  charge(4 * kDivisionTestWork * Work(basis.size() + 1));
  const Variables more = chosen | only(count - 1);
  const auto isHeld = [more](const Sparse& g) { return (headOf(g).variables() & ~more) == 0; };
  if (!anyOf(basis, isHeld)) best = largestFreeSet(basis, count - 1, more, best);
  return largestFreeSet(basis, count - 1, chosen, best);
}

}  // namespace

void CriticalPairs::add(const Exponents& head) {
  charge(kDivisionTestWork * Work(4 * pairs.size() + places.size() * (places.size() + 20)));
  std::erase_if(pairs, [&](const Pair& pair) {
    return head.divides(pair.multiple) && lcm(heads[pair.first], head) != pair.multiple &&
           lcm(heads[pair.second], head) != pair.multiple;
  });
  auto fresh = listOf(places, [&](int place) {
    return Pair{place, int(heads.size()), lcm(heads[place], head)};
  });
  const auto isCoprime = [&](const Pair& pair) {
    return pair.multiple.degree() == head.degree() + heads[pair.first].degree();
  };
  for (int k = int(fresh.size()) - 1; k >= 0; --k) {
    const auto implies = [&](const Pair& other) {
      return &other != &fresh[k] && other.multiple.divides(fresh[k].multiple);
    };
    if (!isCoprime(fresh[k]) && anyOf(fresh, implies)) fresh.erase(fresh.begin() + k);
  }
  for (const Pair& pair : fresh)
    if (!isCoprime(pair)) pairs.push_back(pair);
  std::erase_if(places, [&](int place) { return head.divides(heads[place]); });
  places.push_back(heads.size());
  heads.push_back(head);
}

Polynomials groebnerBasis(const Polynomials& generators, Variables block) {
  Buchberger buchberger(block);
  for (int degree = 0; degree <= kMaxDegree; ++degree)
    for (const Sparse& f : generators)
      if (!f.isZero() && headOf(f).degree() == degree) buchberger.insert(f.ordered(block));
  return buchberger.complete();
}

Rational reduce(Sparse& f, const Polynomials& basis) {
  const Integer scale = reduceFrom(0, f, basis);
  return {scale, f.makePrimitive()};
}

bool isMember(Sparse f, const Polynomials& basis) {
  reduceFrom(0, f, basis);
  return f.isZero();
}

Polynomials eliminate(const Polynomials& generators, Variables removed) {
  Polynomials kept;
  for (const Sparse& g : groebnerBasis(generators, removed))
    if ((g.variables() & removed) == 0) kept.push_back(g.ordered(0));
  return kept;
}

Polynomials saturate(const Polynomials& generators, const Sparse& f) {
  constexpr int kInverse = kMaxVariables - 1;
  return eliminate(with(generators, f * Sparse::variable(kInverse) - Sparse(1)), only(kInverse));
}

Variables freeVariables(const Polynomials& basis, int count) { return largestFreeSet(basis, count, 0, 0); }

Polynomials leadingCoefficientsOver(const Polynomials& generators, Variables free) {
  return listOf(groebnerBasis(generators, ~free),
                [&](const Sparse& g) { return coefficientOf(g, headOf(g).restricted(~free), ~free); });
}

}  // namespace racine::algebra
