#include "algebra/trace.hpp"

#include <algorithm>
#include <utility>

#include "algebra/groebner.hpp"
#include "data/ranges.hpp"

namespace racine::algebra {
namespace {

constexpr Work kMonomialWork = 40;
constexpr std::size_t kMaxStoredWords = 30'000'000;

/// Numbers monomials as they come, in a hash table with linear probing.
class Numbering {
 public:
  std::vector<Exponents> monomials;

  std::uint32_t numberOf(const Exponents& monomial) {
    if (2 * monomials.size() >= slots_.size()) {
      slots_.assign(std::max<std::size_t>(4 * slots_.size(), 64), 0);
      for (std::size_t k = 0; k < monomials.size(); ++k) slotOf(monomials[k]) = k + 1;
    }
    std::uint32_t& slot = slotOf(monomial);
    if (slot == 0) {
      monomials.push_back(monomial);
      slot = monomials.size();
    }
    return slot - 1;
  }

 private:
  std::uint32_t& slotOf(const Exponents& monomial) {
    for (std::size_t place = monomial.hash();; ++place) {
      std::uint32_t& slot = slots_[place & (slots_.size() - 1)];
      if (slot == 0 || monomials[slot - 1] == monomial) return slot;
    }
  }

  std::vector<std::uint32_t> slots_;
};

std::vector<Exponents> supportOf(const Sparse& f) { return listOf(f.terms(), &SparseTerm::monomial); }

}  // namespace

/// The coefficients of the members, modulo one prime.
class Trace::Run {
 public:
  explicit Run(const PrimeField& field) : field_(field) {}

  std::vector<std::uint64_t> sums;  ///< the row that was last reduced

  void add(const Polynomials& polynomials) {
    for (const Sparse& f : polynomials)
      members_.push_back(
          listOf(f.terms(), [&](const SparseTerm& term) { return term.coefficient.modulo(field_.prime()); }));
  }

  void begin(const Stage& stage) {
    charge(Work(4 * stage.width + 10 * stage.pivots.size()));
    pivots_.assign(stage.width, {});
    for (const Row& row : stage.pivots) pivots_[row.columns[0]] = {row.columns, members_[row.member].data()};
  }

  /// A row that is itself a pivot keeps its head.
  void reduce(const Row& row) {
    charge(100 + Work(pivots_.size() + row.columns.size()));
    const Residues& entries = members_[row.member];
    sums.assign(pivots_.size(), 0);
    for (std::size_t k = 0; k < entries.size(); ++k) sums[row.columns[k]] = entries[k];
    const SparseRow& pivot = pivots_[row.columns[0]];
    const bool isPivot = pivot.entries == entries.data() && pivot.columns.size() == entries.size();
    reduceRow(field_, sums, row.columns[0] + isPivot, pivots_);
  }

  /// Makes a member of the reduced row, unless it lacks that head or has a term in another column. The
  /// columns must stay where they are until the stage ends.
  bool keep(const Columns& columns) {
    charge(400 + Work(sums.size() + 4 * columns.size()));
    Residues entries(columns.size()), monic(columns.size());
    for (std::size_t k = 0; k < columns.size(); ++k) entries[k] = std::exchange(sums[columns[k]], 0);
    if (entries[0] == 0 || anyOf(sums, [](std::uint64_t sum) { return sum != 0; })) return false;
    field_.addMultiple(monic.data(), entries.data(), entries.size(), field_.inverse(entries[0]));
    members_.push_back(std::move(monic));
    pivots_[columns[0]] = {columns, members_.back().data()};
    return true;
  }

 private:
  PrimeField field_;
  std::vector<Residues> members_;
  std::vector<SparseRow> pivots_;
};

Trace::Trace(Polynomials generators, const PrimeField& field)
    : generators_(std::move(generators)), supports_(listOf(generators_, supportOf)) {
  Run run(field);
  run.add(generators_);
  CriticalPairs critical;
  std::vector<int> members;  // of each head that `critical` has numbered
  for (int reached = 0;;) {
    int degree = kMaxDegree + 1;
    for (const CriticalPairs::Pair& pair : critical.pairs) degree = std::min(degree, pair.multiple.degree());
    for (const Sparse& f : generators_)
      if (const int own = f.leading().monomial.degree(); own > reached) degree = std::min(degree, own);
    if (degree > kMaxDegree) return;  // no pair is left, since `lcm` abandons one of a higher degree

    std::vector<Multiple> rows;
    for (std::size_t k = 0; k < generators_.size(); ++k)
      if (degree > reached && supports_[k][0].degree() == degree) rows.push_back({int(k), {}});
    reached = std::max(reached, degree);
    std::erase_if(critical.pairs, [&](const CriticalPairs::Pair& pair) {
      if (pair.multiple.degree() != degree) return false;
      charge(kMonomialWork + 4 * Work(rows.size()));
      for (const int place : {pair.first, pair.second}) {
        const Multiple half{members[place], pair.multiple / critical.heads[place]};
        const auto isIt = [&](const Multiple& row) {
          return row.member == half.member && row.factor == half.factor;
        };
        if (!anyOf(rows, isIt)) rows.push_back(half);
      }
      return true;
    });

    for (const int member : learn(rows, run)) {
      keepsDegrees_ = keepsDegrees_ && supports_[member][0].degree() == degree;
      members.push_back(member);
      critical.add(supports_[member][0]);
    }
    basis_ = listOf(critical.places, [&](int place) { return members[place]; });
    heads_ = listOf(critical.places, [&](int place) { return critical.heads[place]; });
    if (!heads_.empty() && heads_[0].degree() == 0) return;
  }
}

// Each monomial that a head divides gets a pivot, whose terms may call for more.
Trace::Stage Trace::plan(const std::vector<Multiple>& rows, std::vector<Exponents>& monomials) {
  Numbering numbering;
  for (const Exponents& monomial : monomials) numbering.numberOf(monomial);
  const auto rowOf = [&](const Multiple& multiple) {
    const std::vector<Exponents>& support = supports_[multiple.member];
    charge(kMonomialWork * Work(support.size() + 4));
    if ((stored_ += support.size()) > kMaxStoredWords) abandon();
    return Row{multiple.member, listOf(support, [&](const Exponents& monomial) {
                 return numbering.numberOf(monomial * multiple.factor);
               })};
  };
  Stage stage;
  for (const Multiple& row : rows) stage.reductions.push_back({rowOf(row), {}});
  for (; stage.width < numbering.monomials.size(); ++stage.width) {
    charge(kMonomialWork * (10 + Work(heads_.size() / 8)));
    const Exponents monomial = numbering.monomials[stage.width];
    // The latest member is the most reduced.
    for (std::size_t k = heads_.size(); k-- > 0;) {
      if (!heads_[k].divides(monomial)) continue;
      stage.pivots.push_back(rowOf({basis_[k], monomial / heads_[k]}));
      break;
    }
  }

  Columns order(stage.width), columnOf(stage.width);
  for (std::size_t k = 0; k < stage.width; ++k) order[k] = k;
  const auto isGreater = [&](std::uint32_t a, std::uint32_t b) {
    return compare(numbering.monomials[a], numbering.monomials[b], 0) > 0;
  };
  std::make_heap(order.begin(), order.end(), isGreater);
  std::sort_heap(order.begin(), order.end(), isGreater);
  for (std::size_t k = 0; k < stage.width; ++k) columnOf[order[k]] = k;
  const auto renumber = [&](Row& row) {
    for (std::uint32_t& column : row.columns) column = columnOf[column];
  };
  for (Row& row : stage.pivots) renumber(row);
  for (Reduction& reduction : stage.reductions) renumber(reduction.row);
  monomials = listOf(order, [&](std::uint32_t k) { return numbering.monomials[k]; });
  return stage;
}

/// Returns the new members, greatest head first.
std::vector<int> Trace::learn(const std::vector<Multiple>& rows, Run& run) {
  std::vector<Exponents> monomials;
  Stage stage = plan(rows, monomials);
  run.begin(stage);
  std::vector<int> reductionAt(stage.width, -1);
  const int firstMember = supports_.size();
  const auto reduce = [&](Row row) {
    run.reduce(row);
    Columns result;
    for (std::size_t column = row.columns[0]; column < stage.width; ++column)
      if (run.sums[column] != 0) result.push_back(column);
    if (result.empty()) return;
    stored_ += result.size() * sizeof(Exponents) / sizeof(std::uint32_t);
    supports_.push_back(listOf(result, [&](std::uint32_t column) { return monomials[column]; }));
    reductionAt[result[0]] = stage.reductions.size();
    stage.reductions.push_back({std::move(row), std::move(result)});
    run.keep(stage.reductions.back().result);
  };
  for (Reduction& candidate : std::exchange(stage.reductions, {})) {
    const auto isIt = [&](const Row& pivot) {
      return pivot.member == candidate.row.member && pivot.columns[0] == candidate.row.columns[0];
    };
    // A multiple of a pivot's member with the same head is that pivot.
    charge(2 * Work(stage.pivots.size()));
    if (!anyOf(stage.pivots, isIt)) reduce(std::move(candidate.row));
  }
  // The new members then reduce one another's tails, the least first.
  std::vector<int> fresh;
  for (std::size_t column = stage.width; column-- > 0;) {
    if (reductionAt[column] < 0) continue;
    const Columns result = stage.reductions[reductionAt[column]].result;
    if (anyOf(result, [&](std::uint32_t other) { return other != column && reductionAt[other] >= 0; }))
      reduce({firstMember + reductionAt[column], result});
    fresh.insert(fresh.begin(), firstMember + reductionAt[column]);
  }
  if (!fresh.empty()) stages_.push_back(std::move(stage));
  return fresh;
}

void Trace::aimAt(Polynomials targets, const std::vector<Exponents>& standard) {
  supports_.resize(supports_.size() - targets_.size());
  targets_ = std::move(targets);
  std::vector<Multiple> rows;
  for (const Sparse& f : targets_) {
    rows.push_back({int(supports_.size()), {}});
    supports_.push_back(supportOf(f));
  }
  std::vector<Exponents> monomials = standard;
  last_ = plan(rows, monomials);
  charge(Work(2 * standard.size() * monomials.size()));
  const Columns columns = listOf(
      standard, [&](const Exponents& monomial) { return std::uint32_t(indexOf(monomials, monomial)); });
  for (Reduction& reduction : last_.reductions) reduction.result = columns;
}

std::optional<Matrix<std::uint32_t>> Trace::replay(const PrimeField& field) const {
  Run run(field);
  run.add(generators_);
  for (const Stage& stage : stages_) {
    run.begin(stage);
    for (const Reduction& reduction : stage.reductions) {
      run.reduce(reduction.row);
      if (!run.keep(reduction.result)) return std::nullopt;
    }
  }
  run.add(targets_);
  run.begin(last_);
  return listOf(last_.reductions, [&](const Reduction& reduction) {
    run.reduce(reduction.row);
    return listOf(reduction.result, [&](std::uint32_t column) { return std::uint32_t(run.sums[column]); });
  });
}

}  // namespace racine::algebra
