#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace racine {

template <class Entry>
using Matrix = std::vector<std::vector<Entry>>;  ///< by rows

struct Pivot {
  std::size_t row = 0;
  std::size_t column = 0;
};

// The two ends of the scale on which an entry's merit as a pivot is given.
constexpr double kNoPivot = -std::numeric_limits<double>::infinity();
constexpr double kPerfectPivot = std::numeric_limits<double>::infinity();  ///< it ends the search for one

/// Gauss's elimination with complete pivoting, among the first `columns`; the others are carried along.
/// Nothing is swapped. `merit(entry)` chooses each pivot, and `clear(row, top, column)` takes from each row
/// that has had no pivot the multiple of the pivot's row, `top`, that annuls that column. Returns the pivots
/// in their order. With `keepsBands` the pivoting is partial: the columns are taken from left to right.
template <class Entry, class Merit, class Clear>
std::vector<Pivot> eliminate(Matrix<Entry>& matrix, std::size_t columns, const Merit& merit,
                             const Clear& clear, bool keepsBands = false) {
  std::vector<Pivot> pivots;
  pivots.reserve(columns);
  std::vector<char> isUsed(columns + matrix.size());  // the columns, then the rows
  while (true) {
    Pivot pivot;
    double best = kNoPivot;
    for (std::size_t column = 0; column < columns && !(keepsBands && best > kNoPivot); ++column) {
      for (std::size_t row = 0; row < matrix.size() && !isUsed[column] && best < kPerfectPivot; ++row) {
        const double own = isUsed[columns + row] ? kNoPivot : merit(matrix[row][column]);
        if (own <= best) continue;
        best = own;
        pivot = {row, column};
      }
    }
    if (best == kNoPivot) return pivots;
    pivots.push_back(pivot);
    isUsed[pivot.column] = isUsed[columns + pivot.row] = 1;
    for (std::size_t row = 0; row < matrix.size(); ++row) {
      if (!isUsed[columns + row]) clear(matrix[row], matrix[pivot.row], pivot.column);
    }
  }
}

/// After `eliminate`, leaves each pivot alone in its column.
template <class Entry, class Clear>
void substituteBack(Matrix<Entry>& matrix, const std::vector<Pivot>& pivots, const Clear& clear) {
  for (std::size_t k = pivots.size(); k-- > 0;) {
    for (std::size_t earlier = 0; earlier < k; ++earlier)
      clear(matrix[pivots[earlier].row], matrix[pivots[k].row], pivots[k].column);
  }
}

/// The `clear` of entries that can be divided. `tidy` is applied to each one that is computed.
template <class Tidy = std::identity>
auto byDivision(Tidy tidy = {}) {
  return [tidy]<class Entry>(std::vector<Entry>& row, const std::vector<Entry>& top, std::size_t column) {
    const auto isZero = [](const Entry& entry) {
      if constexpr (requires { entry.isZero(); }) {
        return entry.isZero();
      } else {
        return entry == Entry();
      }
    };
    if (isZero(row[column])) return;
    const Entry ratio = tidy(std::exchange(row[column], Entry()) / top[column]);
    for (std::size_t k = 0; k < row.size(); ++k) {
      if (k != column && !isZero(top[k])) row[k] = tidy(row[k] - ratio * top[k]);
    }
  };
}

}  // namespace racine
