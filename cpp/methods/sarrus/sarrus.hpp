#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "data/message.hpp"
#include "expression/problem.hpp"
#include "number/ball.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::sarrus {

/// The table of intervals, for one real unknown, as a working of the form "intervals".
Json intervalWorking(const Problem& problem);

/// The boxes under each method, for a system or a complex unknown, as a working of the form "boxes". Gives
/// nothing unless the problem can be written in `kMaxUnknowns` real unknowns.
std::optional<Json> boxWorking(const Problem& problem);

// table.cpp: Sarrus's search of a line as he would have worked it, by halving, round after round.

/// A missing end is infinite.
struct Range {
  std::optional<Rational> lower;
  std::optional<Rational> upper;
};

/// What decided the fate of an interval.
enum class Ground : std::uint8_t {
  kBounds,      ///< excluded: its bounds have one sign
  kUndefined,   ///< excluded: the function has no value there
  kLimit,       ///< excluded: zero is a bound that is not reached
  kCleared,     ///< excluded: by the bounds of the function without its poles
  kGrowth,      ///< excluded: one term outgrows the others
  kSameSign,    ///< excluded: monotonic, with one sign at both ends
  kSignChange,  ///< proved: monotonic, with a change of sign
  kRootAtEnd,   ///< proved: monotonic, and zero at an end
  kSplit,
  kLeftOpen,
};

struct IntervalRow {
  int round = 0;
  Rational from;  ///< of the piece's own unknown
  Rational to;
  Range x;
  Ball bounds;
  std::optional<Ball> slope;  ///< of the function of x, where it keeps one sign
  Ground ground = Ground::kLeftOpen;
};

/// A polynomial is the difference of two whose coefficients are positive (1841, section 19).
struct SignedTerms {
  Polynomial positive;
  Polynomial negative;
};

/// A part of the line, on which x is side * t, or side / t (section 51).
struct TablePiece {
  int side = 1;
  bool isInverted = false;
  std::optional<SignedTerms> terms;  ///< of a polynomial in t, which is what the rows then bound
  std::vector<IntervalRow> rows;
};

struct NewtonRow {
  Ball centre;
  Ball value;
  Ball slope;
  Ball next;  ///< holds the root
};

struct NewtonRun {
  Ball start;
  std::vector<NewtonRow> steps;
};

struct IntervalTable {
  Expression function;  ///< of x
  std::vector<Message> notes;
  std::optional<Expression> period;  ///< if one period alone is searched
  std::vector<TablePiece> pieces;
  std::vector<NewtonRun> runs;  ///< for the first few roots that are not at the end of an interval
};

/// For the first equation, over the least range that the conditions allow.
IntervalTable intervalTable(const Problem& problem);

}  // namespace racine::sarrus
