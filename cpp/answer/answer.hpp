#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "data/message.hpp"
#include "expression/problem.hpp"
#include "number/dyadic.hpp"
#include "roots/quadratic.hpp"
#include "roots/real_root.hpp"

namespace racine {

/// What is proved about one unknown of a solution, besides its enclosure.
struct Value {
  bool isReal = true;                            ///< if so, the imaginary enclosure is ignored
  std::optional<Expression> exact;               ///< the whole value
  std::optional<Rational> rational;              ///< the real part
  std::optional<Rational> imaginaryRational;     ///< the imaginary part
  std::optional<QuadraticIrrational> quadratic;  ///< the real part
  std::optional<Expression> minimalPolynomial;
  /// Each part not given as rational is proved not to be zero, so refinement never settles for "0".
  bool zeroIsKnown = false;
  /// The real part, unless given as rational, is proved irrational, so it can be correctly rounded.
  bool rationalIsKnown = false;
  std::optional<Expression> zeroOf;  ///< a real function of one variable, from which a form may be sought

  static Value of(const Rational& value);
  static Value of(const QuadraticIrrational& value);
};

using SolutionBox = std::vector<ComplexEnclosure>;  ///< a side for each unknown

/// One point, proved to be a solution and distinct from every other that is listed.
struct Solution {
  std::vector<Value> values;  ///< in the order of the unknowns
  SolutionBox box;            ///< holds the point; some 40 bits of accuracy let a snapshot print it as it is
  /// A box around the same point, whose sides are about 2^-bits of its size and shrink to nothing as `bits`
  /// grows. It may be called long after the search, under another budget, so it owns all that it needs.
  std::function<SolutionBox(std::int64_t bits)> enclose;
  std::optional<int> multiplicity;
  bool singular = false;  ///< of a system: the Jacobian is proved to lose rank here

  static Solution of(RealRoot root);
};

/// A missing end is infinite.
struct Side {
  std::string name;
  std::optional<Dyadic> lower;
  std::optional<Dyadic> upper;
};

/// Boxes that together hold a set.
using Cover = std::vector<std::vector<Side>>;

/// An interval of the only unknown. A missing end is infinite.
struct Extent {
  std::optional<Solution> lower;
  std::optional<Solution> upper;
  bool holdsLower = false;
  bool holdsUpper = false;
};

/// A proved set of solutions: its `base`, or else its `interval`, or else what its `statement` says.
struct Family {
  enum class Kind : std::uint8_t { kPeriodic, kInterval, kLinear, kCurve };

  Kind kind;
  std::optional<Solution> base;
  std::optional<Extent> interval;
  /// The set holds its shifts by every sum of whole multiples of these. Their values are exact, and none is
  /// zero in every unknown.
  std::vector<Solution> steps;

  Problem statement;             ///< in the unknowns and in the first few of `counterLetter`
  std::size_t counterCount = 0;  ///< of the statement
  std::vector<Expression> free;  ///< the unknowns, or their parts, in which the statement gives the others
  bool isImplicit = false;       ///< not every choice of those need give a point
  std::optional<Cover> boxes;
  bool isWhole = false;           ///< it holds only the whole numbers of its interval
  std::optional<Solution> point;  ///< one exact solution in a region
  std::optional<Integer> count;   ///< of a run of whole numbers that ends, which alone is a finite family
};

/// A polynomial as a product of factors that are irreducible over the rationals.
struct Factored {
  Expression product;
  int degree;
  bool isIrreducible;  ///< it is its own only factor, but for a constant
};

struct Undecided {
  std::vector<Side> box;
  Message reason;
};

/// Solutions, families and undecided boxes together cover every solution, so they decide the status.
struct Answer {
  std::vector<Solution> solutions;  ///< in any order
  std::vector<Family> families;
  std::vector<Undecided> undecided;
  std::vector<Message> notes;
  std::optional<int> nonRealRoots;  ///< of a polynomial solved over the reals, counted with multiplicity
  std::optional<Factored> factors;
  std::int64_t boxesExamined = 0;
};

/// The names of the sides of a box: the unknowns, or the two parts of each.
std::vector<std::string> sideNames(const std::vector<std::string>& unknowns, bool complex);
/// The answer that claims nothing: one undecided box, which is the whole space.
Answer nothingDecided(const std::vector<std::string>& unknowns, bool complex, Message reason);
/// The box of a point that cannot be listed after all.
Undecided asUndecided(const Solution& solution, const std::vector<std::string>& unknowns, Message reason);
/// The reason to give when the budget ends a search.
Message budgetSpentReason();
/// The reason to give in a snapshot.
Message stillSearchingReason();

struct Record;  // in "rewrite/rewriting.hpp"

/// Hears from a long search.
struct Progress {
  std::function<void(const Answer& soFar, double share)> listener;
  Record* record = nullptr;  ///< if given, it receives the rules that were applied

  /// Call it as often as is convenient. Now and then it builds the snapshot, which must be a true answer and
  /// change nothing, off the budget, so that listening never alters a result.
  void offer(const std::function<Answer()>& snapshot, double share);

 private:
  std::int64_t lastWorkDone_ = -1;
};

}  // namespace racine
