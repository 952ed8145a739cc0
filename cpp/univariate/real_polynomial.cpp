#include "univariate/real_polynomial.hpp"

#include "data/ranges.hpp"
#include "expression/rational_function.hpp"
#include "number/shares.hpp"
#include "roots/real_root.hpp"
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
  bool isStep = false;  ///< of another problem, which wants the factors only for the exact forms they give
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

class RealSolver {
 public:
  RealSolver(const Problem& problem, PolynomialProblem expanded, Progress& progress)
      : problem_(problem), expanded_(std::move(expanded)), progress_(progress) {}

  Answer run() {
    const Work start = workDone();
    RealRoots found = isolate();
    for (const Enclosure& rest : found.unsettled) leaveUndecided(rest);
    const bool whole = found.unsettled.empty();
    const bool exactValuesFound =
        whole && attempt(shareOf(shares::kStep), [&] { findExactValues(found.roots); });

    int realCount = 0;
    for (RealRoot& root : found.roots) {
      realCount += root.multiplicity();
      keepIfAllowed(root, exactValuesFound);
    }
    if (whole) answer_.nonRealRoots = expanded_.equation.degree() - realCount;
    const auto lacksForm = [](const Solution& solution) { return !solution.values[0].exact; };
    if (!parts_.empty() && (!expanded_.isStep || anyOf(answer_.solutions, lacksForm)))
      attempt(workLeft(), [&] { factor(workDone() - start); });
    return std::move(answer_);
  }

  std::vector<RealRoot> kept;  ///< of a step: the root behind each solution

 private:
  RealRoots isolate() {
    const Polynomial& f = expanded_.equation;
    RealRoots simple;
    if (f.degree() >= kSkipGcdFromDegree &&
        attempt(shareOf(shares::kMainPart),
                [&] { simple = realRoots(splitOffZero(f), isolateSimpleRoots); }) &&
        simple.unsettled.empty()) {
      attempt(20 * kMillisecondOfWork, [&] { parts_ = squareFreeParts(f); });
      return simple;
    }
    parts_ = squareFreeParts(f);
    StepListener onStep;
    if (progress_.listener) {
      onStep = [&](double share) {
        progress_.offer([&] { return nothingDecided(problem_.unknowns, false, stillSearchingReason()); },
                        share);
      };
    }
    return realRoots(parts_, [&](const Polynomial& part) { return isolateRealRoots(part, onStep); });
  }

  void leaveUndecided(const Enclosure& where) {
    answer_.undecided.push_back({{{problem_.unknowns[0], where.lower, where.upper}}, budgetSpentReason()});
  }

  void keepIfAllowed(RealRoot& root, bool exactValuesFound) {
    bool allowed = true;
    const bool decided = attempt(shareOf(shares::kStep), [&] {
      for (std::size_t k = 0; k < expanded_.conditions.size() && allowed; ++k) {
        const RationalFunction& condition = expanded_.conditions[k];
        allowed = holds(problem_.conditions[k].relation,
                        root.signOf(condition.numerator) * root.signOf(condition.denominator));
      }
    });
    if (!decided) leaveUndecided(root.enclosure());
    if (!decided || !allowed) return;
    if (expanded_.isStep) kept.push_back(root);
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

  Answer answer_;
};

}  // namespace

std::optional<Answer> solveRealPolynomial(const Problem& problem, Progress& progress) {
  std::optional<PolynomialProblem> expanded;
  attempt(shareOf(shares::kStep), [&] { expanded = expand(problem); });
  // An identity holds on intervals, which the general solver describes.
  if (!expanded || expanded->equation.isZero()) return std::nullopt;
  return RealSolver(problem, std::move(*expanded), progress).run();
}

std::vector<RealRoot> exactRealRoots(const Polynomial& f, const Expression& typed,
                                     const std::string& unknown) {
  const Problem problem{.unknowns = {unknown}, .equations = {{typed, Expression()}}};
  Progress unheard;
  RealSolver solver(problem, {.equation = f, .isStep = true}, unheard);
  const Answer answer = solver.run();
  if (!answer.undecided.empty()) detail::giveUp();
  for (std::size_t k = 0; k < solver.kept.size(); ++k) {
    RealRoot& root = solver.kept[k];
    if (!root.rational && !root.quadratic) root.radicals = answer.solutions[k].values[0].exact;
  }
  return std::move(solver.kept);
}

}  // namespace racine
