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

using Formula = Expression (*)(const Expression& u);

struct Names {
  std::string_view text;
  std::string_view latex;
  std::string_view others;        ///< further spellings that are read, with spaces between
  std::string_view weak;          ///< those that could as well be a product of letters
  std::string_view latexClosing;  ///< for a function that is set around its argument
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
  Number (*value)(const Bounded<Number>& x);
  /// Covers its slopes there, on both sides of a corner.
  Number (*slope)(const Number& x, const Number& value);
  /// The Taylor series of f(u), where it is smooth. Null if that is not known.
  std::vector<Number> (*series)(const std::vector<Number>& u, const Number& value, const Number& slope);
};

/// One text for both arithmetics: each argument is a generic lambda.
struct Kernels {
  template <class Value, class Slope, class Series>
  constexpr Kernels(Value value, Slope slope, Series series)
      : intervals{value, slope, series}, balls{value, slope, series} {}

  Kernel<Interval> intervals;
  Kernel<Ball> balls;

  const Kernel<Interval>& on(const Interval&) const { return intervals; }
  const Kernel<Ball>& on(const Ball&) const { return balls; }
};

/// What the tape needs to run a function as one step.
struct OnReals {
  RealRange domain;
  Breaks breaks;
  KnownZeros zeros;
  Kernels kernels;
  Fact<Interval (*)(const Interval& y)> principalInverse;  ///< `Inverse::principal`, on bounds
  Work cost;                                               ///< of a value on intervals
};
constexpr Work kCostOfArithmetic = 25;
constexpr Work kCostOfSeries = 400;
constexpr Work kCostOfTwoSeries = 900;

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
  std::optional<Expression> (*at)(const Rational& argument);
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
