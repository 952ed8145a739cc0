#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "data/message.hpp"
#include "exact/exact.hpp"
#include "expression/problem.hpp"
#include "number/ball.hpp"
#include "polynomial/polynomial.hpp"
#include "tape/evaluator.hpp"

namespace racine::sarrus {

/// The table of intervals, for one real unknown, as a working of the form "intervals".
Json intervalWorking(const Problem& problem);

/// The working runs every method and lists whole boxes, so it takes fewer unknowns than the solver.
constexpr std::size_t kMaxUnknownsShown = 20;

/// The boxes under each method, for a system or a complex unknown, as a working of the form "boxes". Gives
/// nothing unless the problem can be written in `kMaxUnknownsShown` real unknowns.
std::optional<Json> boxWorking(const Problem& problem);

// spans.cpp: intervals whose ends are short decimals, so that a reader can redo each line.

struct ExactSpan {
  Rational lower;
  Rational upper;

  Rational width() const { return upper - lower; }
};

/// A missing end is infinite.
struct Range {
  std::optional<Rational> lower;
  std::optional<Rational> upper;
};

Rational powerOfTen(std::int64_t exponent);
std::int64_t decadeOf(const Rational& x);  ///< the floor of log10 |x|, for x other than zero
Rational rounded(const Rational& x, std::int64_t digits, Rounding rounding = Rounding::kNearest);
ExactSpan roundedOutward(const ExactSpan& span, std::int64_t digits);
Ball ballOf(const Range& range, std::int64_t bits);
Ball ballOf(const ExactSpan& span, std::int64_t bits);
ExactSpan spanOf(const Ball& bounded);
Rational shortMiddle(const ExactSpan& span);  ///< a short decimal near its middle
/// Zero if that is inside; a power of ten if the span covers many; or else its short middle.
Rational cutOf(const ExactSpan& span);

std::string exactText(const Rational& x);  ///< a decimal if it has one, or else a fraction
Json toJson(const ExactSpan& span);
Json shortFormulaJson(const Expression& expression);  ///< null if it is too long to show

// curve.cpp: bounds on a function of x and on its derivatives.

struct CurveBounds {
  Ball ball = Ball::entire();
  std::optional<ExactSpan> exact;  ///< a polynomial's, which print without the trace of binary rounding

  static CurveBounds of(const ExactSpan& span, std::int64_t bits) { return {ballOf(span, bits), span}; }
};
Json toJson(const CurveBounds& bounds);

/// A polynomial is the difference of two whose coefficients are positive (1841, section 19).
struct SignedTerms {
  explicit SignedTerms(const Polynomial& f);
  ExactSpan on(const ExactSpan& notNegative) const;

  Polynomial positive;
  Polynomial negative;
};

struct NewtonRow {
  Rational centre;
  CurveBounds value;
  CurveBounds slope;
  ExactSpan next;  ///< holds the root
};

struct NewtonRun {
  int order = 0;  ///< of the derivative whose root it follows
  ExactSpan start;
  std::vector<NewtonRow> steps;

  const ExactSpan& last() const { return steps.empty() ? start : steps.back().next; }
};

/// At a constant. Merely putting it in would make each exponent a constant one, which has a wider domain.
exact::Sign exactSignAt(const Expression& f, const Expression& x);

class Curve {
 public:
  Curve(const Expression& f, std::optional<Polynomial> polynomial);

  const std::optional<Polynomial>& polynomial() const { return polynomial_; }
  Expression formula(int order);
  Evaluator<Ball>& evaluator(std::int64_t bits);
  std::int64_t bitsFor(const ExactSpan& span) const;

  /// On the derivative of that order, from its expansion at the lower end (sections 36 to 38).
  CurveBounds bound(const ExactSpan& span, int order, std::int64_t bits);
  std::optional<int> signAt(const Rational& x, int order);
  /// The third method, to that accuracy, for a derivative that is monotonic on the span and has a root there.
  NewtonRun narrow(ExactSpan span, int order, std::int64_t wantedBits);

 private:
  ExactSpan boundPolynomial(const ExactSpan& span, int order);

  std::optional<Polynomial> polynomial_;
  std::vector<Expression> formulas_;
  Tape tape_;
  std::map<std::int64_t, Evaluator<Ball>> evaluators_;
};

// table.cpp: Sarrus's search of a line as he would have worked it, by cutting, round after round.

/// No interval is cut above 10 to this power, or below its inverse.
constexpr std::int64_t kMaxDecade = 10000;

/// What decided the fate of an interval.
enum class Ground : std::uint8_t {
  kBounds,        ///< excluded: its bounds have one sign
  kExpansion,     ///< excluded: so have those of its expansion at the lower end
  kUndefined,     ///< excluded: the function has no value there
  kLimit,         ///< excluded: zero is a bound that is not reached
  kCleared,       ///< excluded: by the bounds of the function without its poles
  kGrowth,        ///< excluded: one term outgrows the others
  kSameSign,      ///< excluded: monotonic, with one sign at both ends
  kCounted,       ///< excluded: its only root is an end, which an earlier row proved
  kSignChange,    ///< proved: monotonic, with a change of sign
  kRootAtEnd,     ///< proved: monotonic, and zero at an end
  kRootAtEdge,    ///< proved: zero at an end, beside which one term outgrows the others
  kMultipleRoot,  ///< proved: by the equations of a multiple root (section 48)
  kSplit,
  kLeftOpen,
};

/// Why an interval is left open.
enum class Stop : std::uint8_t { kWork, kRows, kDepth, kRough, kIdentity, kNearlyMultiple, kTail, kWaves };

struct IntervalRow {
  int round = 0;
  ExactSpan t;  ///< of the piece's own unknown
  Range x;
  std::optional<CurveBounds> bounds;
  std::optional<CurveBounds> slope;  ///< of the function of x, where it keeps one sign
  std::vector<int> signs;            ///< at the two ends, where there is a slope
  Ground ground = Ground::kLeftOpen;
  Stop stop = Stop::kWork;
};

/// A part of the line, on which x is side * t, or side / t (section 51).
struct TablePiece {
  int side = 1;
  bool isInverted = false;
  std::optional<SignedTerms> terms;  ///< of a polynomial in t, which is what the rows then bound
  std::vector<IntervalRow> rows;
};

struct TableRoot {
  ExactSpan alone;  ///< holds no other root
  ExactSpan enclosure;
  std::optional<Expression> exact;
  std::optional<int> multiplicity;  ///< none where the function is not smooth
  CurveBounds firstNotZero;         ///< of a multiple root: on the derivative of that order, over `alone`
  /// If it is multiple and not exact: a lower derivative that is not zero there exceeds 10^-gap, and none
  /// does.
  std::optional<std::int64_t> gap;
};

struct IntervalTable {
  Expression function;  ///< of x
  std::optional<Polynomial> polynomial;
  std::vector<Message> notes;
  std::optional<Expression> period;  ///< if one period alone is searched
  std::vector<TablePiece> pieces;
  std::vector<TableRoot> roots;  ///< each once, in increasing order
  std::vector<NewtonRun> runs;   ///< for the first few roots; one that lies on a cut has no steps
};

/// For the first equation, over the least range that the conditions allow.
IntervalTable intervalTable(const Problem& problem);

// examples.cpp: each method worked once in figures. Each gives null if it finds no fit box.

/// The bounds of every part of f, innermost first (sections 17 to 22).
Json partsJson(const Expression& f, const std::vector<std::string>& unknowns,
               const std::vector<ExactSpan>& box);
/// The same, on a box with short ends around the given one, if that is still excluded.
std::optional<Json> exclusionJson(const Problem& problem, std::size_t equation,
                                  const std::vector<Interval>& box);
/// A box near one of the points, which the sum of squares excludes and no single equation does (section 33).
Json squaresJson(const Problem& problem, const std::vector<std::vector<Interval>>& points);
/// The third method (sections 35 to 41), from a round box to the solution that these equations have in
/// `zero`.
Json thirdMethodJson(const Problem& problem, std::vector<std::size_t> equations,
                     const std::vector<Ball>& zero);

// boxes.cpp

/// The problem with its radicals and inner functions as unknowns (sections 52 to 64); null if it has none.
Json auxiliariesJson(const Problem& problem);

}  // namespace racine::sarrus
