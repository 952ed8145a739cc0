#pragma once

#include <optional>
#include <string_view>
#include <type_traits>
#include <vector>

#include "expression/build.hpp"
#include "expression/problem.hpp"
#include "functions/bounded.hpp"
#include "number/ball.hpp"
#include "number/budget.hpp"
#include "number/invariant.hpp"

namespace racine {

struct NotKnown {};
constexpr NotKnown kNotKnown;

/// Something that an entry states, or else declares `kNotKnown`. It has no default, so none can be forgotten.
/// Whoever needs a fact that is not known turns to the function's definition, or leaves the question
/// undecided.
template <class Value>
class Fact {
 public:
  constexpr Fact(NotKnown) {}
  constexpr Fact(Value value) : value_(value) {}
  template <class Lambda,
            std::enable_if_t<std::is_pointer_v<Value> && std::is_convertible_v<Lambda, Value>, int> = 0>
  constexpr Fact(Lambda lambda) : value_(lambda) {}

  explicit operator bool() const { return value_.has_value(); }
  const Value& operator*() const {
    RACINE_ASSERT(value_);
    return *value_;
  }
  const Value* operator->() const { return &**this; }

 private:
  std::optional<Value> value_;
};

/// A plain function; or one that serves a whole family of entries, with the order that picks one of them.
template <class Result, class... Arguments>
class EntryRoutine {
 public:
  template <class Plain, std::enable_if_t<std::is_convertible_v<Plain, Result (*)(Arguments...)>, int> = 0>
  constexpr EntryRoutine(Plain plain) : plain_(plain) {}
  constexpr EntryRoutine(Result (*ofOrder)(int, Arguments...), int order)
      : ofOrder_(ofOrder), order_(order) {}

  explicit operator bool() const { return plain_ != nullptr || ofOrder_ != nullptr; }
  Result operator()(Arguments... arguments) const {
    return plain_ != nullptr ? plain_(arguments...) : ofOrder_(order_, arguments...);
  }

 private:
  Result (*plain_)(Arguments...) = nullptr;
  Result (*ofOrder_)(int, Arguments...) = nullptr;
  int order_ = 0;
};

using Formula = Expression (*)(const Expression& u);

struct Names {
  std::string_view text;
  std::string_view latex;
  std::string_view others;        ///< further spellings that are read, with spaces between
  std::string_view weak;          ///< those that could as well be a product of letters
  std::string_view latexClosing;  ///< for a function that is set around its argument
  std::optional<int> order;       ///< in a family such as besselj(n, x)
};

/// An interval of real numbers.
struct RealRange {
  constexpr RealRange(double lowerEnd, double upperEnd, bool holdsEnds, bool timesPi = false)
      : lower(lowerEnd), upper(upperEnd), isClosed(holdsEnds), isTimesPi(timesPi) {}

  double lower;
  double upper;
  bool isClosed;
  bool isTimesPi;

  std::vector<Condition> holding(const Expression& u) const;
};
constexpr RealRange kAllReals(-kInfinity, kInfinity, false);
constexpr RealRange kPositiveReals(0, kInfinity, false);
constexpr RealRange kFromZero(0, kInfinity, true);

/// A whole multiple of pi, or of pi i.
struct HalfTurns {
  constexpr explicit HalfTurns(int multiple, bool timesI = false) : count(multiple), isImaginary(timesI) {}

  int count;
  bool isImaginary;

  Expression toExpression() const;
};
constexpr HalfTurns kNoPeriod(0);

/// Where a function fails to be analytic inside its real domain.
struct Breaks {
  constexpr Breaks(Formula zeroAtPoles, Regularity regularityAtZero)
      : poles(zeroAtPoles), atZero(regularityAtZero) {}

  Formula poles;  ///< null for none. The kernel's value is unbounded wherever there may be one
  Regularity atZero;
};
constexpr Breaks kNoBreaks(nullptr, Regularity::kSmooth);

/// What is known of a function's real zeros, for when its bounds are too wide to exclude one.
struct KnownZeros {
  constexpr KnownZeros(bool mayBeAtOrigin, double radius) : atOrigin(mayBeAtOrigin), noOtherWithin(radius) {}

  bool atOrigin;
  double noOtherWithin;
};
constexpr KnownZeros kZerosNotKnown(true, 0);
constexpr KnownZeros kZeroOnlyAtOrigin(true, kInfinity);

template <class Number>
struct Kernel {
  /// Covers the values at the points of x where the function is defined.
  EntryRoutine<Number, const Bounded<Number>&> value;
  /// Given x and the value, covers its slopes there, on both sides of a corner.
  EntryRoutine<Number, const Number&, const Number&> slope;
  /// The Taylor series of f(u), given u, the value and the slope, where it is smooth. Null if that is not
  /// known.
  EntryRoutine<std::vector<Number>, const std::vector<Number>&, const Number&, const Number&> series;
};

/// One text for both arithmetics: each argument is a generic lambda.
struct Kernels {
  template <class Value, class Slope, class Series>
  constexpr Kernels(Value value, Slope slope, Series series)
      : intervals{value, slope, series}, balls{value, slope, series} {}
  /// For one of a family: each lambda takes the order first.
  template <class Value, class Slope, class Series>
  constexpr Kernels(int order, Value value, Slope slope, Series series)
      : intervals{{value, order}, {slope, order}, {series, order}},
        balls{{value, order}, {slope, order}, {series, order}} {}

  Kernel<Interval> intervals;
  Kernel<Ball> balls;

  const Kernel<Interval>& on(const Interval&) const { return intervals; }
  const Kernel<Ball>& on(const Ball&) const { return balls; }
};

/// For a function whose poles, jumps or edge are at numbers that `RealRange` and `Breaks` cannot place.
struct OwnBreaks {
  template <class Judge>
  constexpr OwnBreaks(Judge judge, Formula notNegativeInDomain, Formula zeroAtJumps)
      : onIntervals(judge), onBalls(judge), margin(notNegativeInDomain), jumps(zeroAtJumps) {}

  Regularity (*onIntervals)(const Interval& x);
  Regularity (*onBalls)(const Ball& x);
  Formula margin;  ///< null for none. It is smooth where this is positive
  Formula jumps;   ///< null for none

  Regularity on(const Interval& x) const { return onIntervals(x); }
  Regularity on(const Ball& x) const { return onBalls(x); }
};

/// Where an argument is heading.
struct Destination {
  std::optional<Rational> point;  ///< nothing for infinity
  int side;                       ///< the sign of u - point, or of a large u
};

/// In an estimate, stands for some number from 0 to 1. It may vary with u, and from one use to the next.
Expression someShare();

/// Wherever f(u) is defined, u is on that side and the proviso is positive, the formula is defined and equal
/// to it.
struct LocalFormula {
  Expression formula;
  Expression proviso = number(1);
};

/// A function with whole values, which rises from k to k + 1 where u is k + rise.
struct Staircase {
  double rise;
  bool (*takesUpperValue)(const Integer& k);  ///< at that very point
  bool repeats;                               ///< f(u + 1) = f(u) + 1

  Rational riseAfter(const Integer& k) const { return k + Dyadic::fromDouble(rise).toRational(); }
};

/// What the tape needs to run a function as one step.
struct OnReals {
  RealRange domain;
  Breaks breaks;
  KnownZeros zeros;
  Kernels kernels;
  Fact<Interval (*)(const Interval& y)> principalInverse;  ///< `Inverse::principal`, on bounds
  Work cost;                                               ///< of a value on intervals
  // Few functions have use for the rest.
  Fact<OwnBreaks> ownBreaks = kNotKnown;
  /// For expansions, where Taylor's formula does not serve: at infinity, or at a singular point.
  Fact<std::optional<LocalFormula> (*)(const Expression& call, const Destination& to)> estimate = kNotKnown;
  Fact<Staircase> staircase = kNotKnown;
};
constexpr Work kCostOfArithmetic = 25;
constexpr Work kCostOfSeries = 400;
constexpr Work kCostOfTwoSeries = 900;  // a longer kernel charges for its own loops

/// f(sum - u) = f(u). The two arguments meet where `meeting` of the value is zero, and f'' is not zero there.
struct Mirror {
  HalfTurns sum;
  Formula meeting;
  bool alternates;  ///< half a period changes the sign of f
};

/// f(u) = y exactly where y is in the range and u is principal(y) or its mirror image, give or take whole
/// periods. Where f is smooth, its slope is zero only where those two meet. Over the complex numbers the same
/// holds of a periodic function, wherever principal(y) is defined; any other takes y at principal(y) or
/// nowhere.
struct Inverse {
  Formula principal;
  RealRange range;
  std::optional<Mirror> mirror;
};

struct ExactValues {
  EntryRoutine<std::optional<Expression>, const Rational&> at;
  bool areIrrationalElsewhere;  ///< at every other rational argument
};

/// The power series about `centre`. From any degree n on, no coefficient is larger than |c(n)| + |c(n + 1)|.
struct PowerSeries {
  int centre;
  /// Coefficient k, given those before it.
  Rational (*coefficient)(int k, const std::vector<Rational>& c);
};

/// How the function behaves for a large argument, beyond what its kernel and its definition show.
struct AtInfinity {
  /// Equal to f(u) wherever u has that sign, and with no call of f at a large argument.
  Fact<Expression (*)(const Expression& u, int sign)> formula;
  Fact<Interval (*)(const Interval& x)> overExponential;  ///< bounds on f(x) / exp |x|
};

/// w = f(u) exactly where the equation and the conditions on w hold.
struct PrincipalBranch {
  Equation (*equation)(const Expression& w, const Expression& u);
  std::vector<Condition> (*conditions)(const Expression& w);
};

struct ComplexBreaks {
  Formula undefinedAt;  ///< the zeros of this; null for none
  Formula roughAt;      ///< the same, where it is defined but not smooth, cuts aside
};
constexpr ComplexBreaks kNoComplexBreaks{nullptr, nullptr};

struct OverComplex {
  Fact<ComplexParts (*)(const ComplexParts& z)> parts;
  Fact<Formula> formula;  ///< in other functions, with the same domain
  Fact<ComplexBreaks> breaks;
  Fact<PrincipalBranch> branch;  ///< of a function with a cut
  bool isAnalytic;
};

/// All that the engine knows of one function. With neither `onReals` nor a definition, it has no bounds.
struct Function {
  Names names;
  Fact<Formula> definition;  ///< in other functions, with the same real domain
  Fact<OnReals> onReals;
  Fact<Expression (*)(const Expression& u, const Expression& value)> derivative;
  HalfTurns period;
  Fact<Inverse> inverse;
  /// Its value where u has that sign, for a function that is given piece by piece.
  Fact<Expression (*)(const Expression& u, int sign)> pieces;
  Fact<ExactValues> exactValues;
  Fact<PowerSeries> powerSeries;
  Fact<AtInfinity> atInfinity;
  Fact<OverComplex> overComplex;

  bool hasRealPeriod() const { return period.count != 0 && !period.isImaginary; }
  operator Head() const;
  bool operator==(const Function& other) const { return this == &other; }
  bool operator==(const Head& head) const { return this == head.function; }
};

Names namesOf(const Head& head);  ///< of a call, a minimum or a maximum

/// A call, written through its function's definition, or its formula over the complex numbers, if it has one.
std::optional<Expression> definitionOf(const Expression& call, bool complex = false);
/// f(u), or its exact value if u is a number that has one.
Expression applied(const Function& function, const Expression& u);

}  // namespace racine
