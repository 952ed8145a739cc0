#include "univariate/real_polynomial.hpp"

#include <algorithm>
#include <memory>

#include "expression/rational_function.hpp"
#include "number/budget.hpp"
#include "polynomial/shift.hpp"
#include "roots/complex/complex_root.hpp"
#include "roots/isolation.hpp"
#include "univariate/exact_forms.hpp"

namespace racine {
namespace {

/// From this degree a gcd costs more than proving each real root simple.
constexpr int kSkipGcdFromDegree = 3000;

struct PolynomialProblem {
  Polynomial numerator;  ///< of the one equation, or the gcd of several
  Rational scale;        ///< the equation as typed is this times `numerator`; 0 if it is no such multiple
  Polynomial equation;   ///< `numerator` without the roots at which something is undefined
  std::vector<RationalFunction> conditions;
};

std::optional<PolynomialProblem> expand(const Problem& problem) {
  PolynomialProblem expanded;
  std::vector<Polynomial> excluded;
  for (const Equation& equation : problem.equations) {
    auto function = toRationalFunction(equation.difference(), problem.unknowns[0]);
    if (!function) return std::nullopt;
    const bool alone = problem.equations.size() == 1;
    if (alone && function->denominator.degree() == 0) expanded.scale = Rational(1, function->denominator[0]);
    expanded.numerator =
        alone ? std::move(function->numerator) : gcd(expanded.numerator, function->numerator);
    excluded.push_back(std::move(function->excluded));
  }
  for (const Condition& condition : problem.conditions) {
    auto function = toRationalFunction(condition.difference(), problem.unknowns[0]);
    if (!function) return std::nullopt;
    excluded.push_back(function->excluded);
    expanded.conditions.push_back(std::move(*function));
  }
  expanded.equation = expanded.numerator;
  for (const Polynomial& divisor : excluded) {
    expanded.equation =
        divisor.isZero() ? Polynomial::monomial(1, 0) : withoutRootsOf(std::move(expanded.equation), divisor);
  }
  return expanded;
}

/// The real roots, if doubles prove them all simple.
std::optional<std::vector<RealRoot>> simpleRoots(const Polynomial& f, int multiplicity = 1) {
  int zeros = 0;
  while (f[zeros].isZero()) ++zeros;
  const auto rest = std::make_shared<const Polynomial>(
      std::vector<Integer>(f.coefficients().begin() + zeros, f.coefficients().end()));
  std::vector<RealRoot> roots;
  if (zeros > 0)
    roots.emplace_back(std::make_shared<const Polynomial>(Polynomial::monomial(1, 1)), Enclosure{}, zeros);
  for (const bool negative : {false, true}) {
    const auto found = isolateSimplePositiveRoots(negative ? reflected(*rest) : *rest);
    if (!found) return std::nullopt;
    for (const Enclosure& root : *found)
      roots.emplace_back(rest, negative ? Enclosure{-root.upper, -root.lower} : root, multiplicity);
  }
  return roots;
}

/// Vincent's tree has a few nodes for each real root, and each costs a shift. Where the signs allow many
/// roots, it is quicker to prove all the complex ones and keep those that are real.
std::optional<std::vector<RealRoot>> manyRoots(const Factor& part) {
  constexpr int kFromVariations = 48;
  constexpr Work kTrialShifts = 24;
  const Polynomial& f = part.polynomial;
  if (signVariations(f.coefficients()) + signVariations(reflected(f).coefficients()) < kFromVariations)
    return std::nullopt;
  auto roots = simpleRoots(f, part.multiplicity);
  if (roots) return roots;
  const auto polynomial = std::make_shared<const Polynomial>(f);
  roots.emplace();
  // The variations may come from a cluster of complex roots, which a few shifts leave behind.
  Isolation few{.unsettled = {{}}};
  attempt(kTrialShifts * shiftWork(f), [&] { few = isolateRealRoots(f); });
  if (few.unsettled.empty()) {
    for (Enclosure& root : few.roots) roots->emplace_back(polynomial, std::move(root), part.multiplicity);
    return roots;
  }
  for (const ComplexRoot& root : complexRoots(f)) {
    if (root.isReal()) roots->emplace_back(polynomial, root.toRealRoot(1).enclosure(), part.multiplicity);
  }
  return roots;
}

class RealSolver {
 public:
  RealSolver(const Problem& problem, PolynomialProblem expanded, Progress& progress)
      : problem_(problem), expanded_(std::move(expanded)), progress_(progress) {}

  Answer run() {
    const Work start = workDone();
    isolate();
    sortRoots(roots_);
    const bool whole = answer_.undecided.empty();
    const bool exactValuesFound = whole && attempt(workLeft() / 2, [&] { findExactValues(roots_); });

    int realCount = 0;
    for (RealRoot& root : roots_) {
      realCount += root.multiplicity();
      keepIfAllowed(root, exactValuesFound);
    }
    if (whole) answer_.nonRealRoots = expanded_.equation.degree() - realCount;
    if (!parts_.empty()) attempt(workLeft(), [&] { factor(workDone() - start); });
    return std::move(answer_);
  }

 private:
  void isolate() {
    if (expanded_.equation.degree() >= kSkipGcdFromDegree) {
      std::optional<std::vector<RealRoot>> simple;
      attempt(workLeft() / 2, [&] { simple = simpleRoots(expanded_.equation); });
      if (simple) {
        roots_ = std::move(*simple);
        attempt(20 * kMillisecondOfWork, [&] { parts_ = squareFreeParts(expanded_.equation); });
        return;
      }
    }
    parts_ = squareFreeParts(expanded_.equation);
    StepListener onStep;
    if (progress_.listener) {
      onStep = [&](double share) {
        progress_.offer([&] { return nothingDecided(problem_.unknowns, false, stillSearchingReason()); },
                        share);
      };
    }
    for (const Factor& part : parts_) {
      std::optional<std::vector<RealRoot>> many;
      attempt(workLeft() / 3 * 2, [&] { many = manyRoots(part); });
      if (many) {
        for (RealRoot& root : *many) roots_.push_back(std::move(root));
        continue;
      }
      const auto polynomial = std::make_shared<const Polynomial>(part.polynomial);
      Isolation isolation = isolateRealRoots(part.polynomial, onStep);
      for (Enclosure& root : isolation.roots)
        roots_.emplace_back(polynomial, std::move(root), part.multiplicity);
      for (const Enclosure& rest : isolation.unsettled) leaveUndecided(rest);
    }
  }

  void leaveUndecided(const Enclosure& where) {
    answer_.undecided.push_back({{{problem_.unknowns[0], where.lower, where.upper}}, budgetSpentReason()});
  }

  void keepIfAllowed(RealRoot& root, bool exactValuesFound) {
    bool allowed = true;
    const bool decided = attempt(workLeft() / 2, [&] {
      for (std::size_t k = 0; k < expanded_.conditions.size() && allowed; ++k) {
        const RationalFunction& condition = expanded_.conditions[k];
        allowed = holds(problem_.conditions[k].relation,
                        root.signOf(condition.numerator) * root.signOf(condition.denominator));
      }
    });
    if (!decided) leaveUndecided(root.enclosure());
    if (!decided || !allowed) return;
    answer_.solutions.push_back(Solution::of(std::move(root)));
    if (exactValuesFound) answer_.solutions.back().values[0].rationalIsKnown = true;
  }

  void factor(Work workOnRoots) {
    const bool asTyped =
        !expanded_.scale.isZero() && expanded_.equation.degree() == expanded_.numerator.degree();
    const Rational constant = asTyped ? expanded_.scale * content(expanded_.numerator) : Rational(1);
    addFactors(answer_, constant, parts_, problem_.unknowns[0], workOnRoots,
               problem_.equations[0].difference());
    if (!asTyped) answer_.factors.reset();
  }

  const Problem& problem_;
  PolynomialProblem expanded_;
  Progress& progress_;
  std::vector<Factor> parts_;
  std::vector<RealRoot> roots_;
  Answer answer_;
};

}  // namespace

std::optional<Answer> solveRealPolynomial(const Problem& problem, Progress& progress) {
  std::optional<PolynomialProblem> expanded;
  attempt(workLeft() / 2, [&] { expanded = expand(problem); });
  // An identity holds on intervals, which the general solver describes.
  if (!expanded || expanded->equation.isZero()) return std::nullopt;
  return RealSolver(problem, std::move(*expanded), progress).run();
}

}  // namespace racine
