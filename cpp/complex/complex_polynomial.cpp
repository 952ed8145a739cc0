// Complex coefficients are reduced to real ones: the roots of g h, where g is real, are among those of g
// times the norm of h. That real polynomial is searched, and each of its roots is then kept or dropped
// exactly.
#include "complex/complex_polynomial.hpp"

#include <algorithm>

#include "data/ranges.hpp"
#include "expression/shape.hpp"
#include "number/budget.hpp"
#include "number/shares.hpp"
#include "univariate/exact_forms.hpp"
#include "univariate/real_polynomial.hpp"

namespace racine {
namespace {

/// What is held back from the search, for each root, to turn it into a solution or an undecided box.
constexpr Work kReservePerRoot = 20'000;

class ComplexSolver {
 public:
  ComplexSolver(const Problem& problem, ComplexExpansion expansion, Progress& progress)
      : problem_(problem),
        unknown_(problem.unknowns[0]),
        expansion_(std::move(expansion)),
        progress_(progress) {}

  Answer run() {
    const Work start = workDone();
    const Polynomial carrier = reduceToReal();
    parts_ = squareFreeParts(carrier);
    for (const Factor& part : parts_) searches_.emplace_back(part.polynomial);
    const Work reserve = shareOf(shares::kComplexReserve) +
                         std::min(kReservePerRoot * carrier.degree(), shareOf(shares::kMaxReserveForRoots));
    search(workLeft() - reserve);
    Answer answer = findings();
    if (!parts_.empty()) attempt(workLeft(), [&] { factor(answer, carrier, workDone() - start); });
    if (!answer.undecided.empty()) attempt(workLeft(), [&] { addRealRoots(answer); });
    return answer;
  }

  /// The real engine reaches far higher degrees, so its roots are offered where the search proved none of
  /// them.
  void addRealRoots(Answer& answer) const {
    if (anyOf(answer.solutions, [](const Solution& solution) { return solution.values[0].isReal; })) return;
    Progress unheard;
    if (const auto real = solveRealPolynomial(problem_, unheard)) append(answer.solutions, real->solutions);
  }

 private:
  /// A real polynomial that vanishes at each solution, to at least its multiplicity. It fills in the demands.
  Polynomial reduceToReal() {
    Polynomial carrier;
    for (const GaussianQuotient& equation : expansion_.equations) {
      if (isReal(equation.numerator)) carrier = gcd(carrier, equation.numerator.real);
      if (!isReal(equation.numerator)) demands_.equations.push_back(splitRealFactor(equation.numerator));
    }
    if (carrier.isZero()) carrier = demands_.equations[0].real * norm(demands_.equations[0].rest);
    for (const GaussianPolynomial& divisor : expansion_.excluded) {
      if (isReal(divisor)) carrier = withoutRootsOf(std::move(carrier), divisor.real);
      if (!isReal(divisor)) demands_.excluded.push_back(splitRealFactor(divisor));
    }
    for (const GaussianPolynomial& f : expansion_.avoided) demands_.excluded.push_back(splitRealFactor(f));
    demands_.sides = std::move(expansion_.sides);
    if (!demands_.equations.empty()) findQuadratics();
    return carrier;
  }

  void findQuadratics() {
    const auto consider = [&](const GaussianSplit& split) {
      if (degreeOf(split.rest) == 2 && !isIn(split.rest, demands_.quadratics))
        demands_.quadratics.push_back(split.rest);
    };
    for (const GaussianSplit& equation : demands_.equations) consider(equation);
    const std::vector<TypedFactor> typed = typedFactors(problem_.equations[0].difference());
    for (const TypedFactor& factor : typed) {
      if (typed.size() == 1 && factor.exponent == 1) break;
      std::vector<GaussianPolynomial> divisors;
      const auto quotient = toGaussianQuotient(factor.base, unknown_, divisors);
      if (quotient && !isReal(quotient->numerator)) consider(splitRealFactor(quotient->numerator));
    }
  }

  /// Takes the parts a round at a time, so that a hard one does not starve the easy ones.
  void search(Work limit) {
    attempt(limit, [&] {
      auto running = listOf(searches_, [](ComplexRootSearch& search) { return &search; });
      while (!running.empty()) {
        std::erase_if(running, [&](ComplexRootSearch* search) {
          if (search->isFinished() || !attempt(workLeft(), [&] { search->advance(); })) return true;
          if (!search->isFinished()) progress_.offer([&] { return snapshot(); }, search->shareSettled());
          return false;
        });
      }
    });
  }

  Answer snapshot() const {
    Answer answer = findings();
    for (Undecided& undecided : answer.undecided) undecided.reason = stillSearchingReason();
    return answer;
  }

  Answer findings() const {
    Answer answer;
    for (std::size_t k = 0; k < parts_.size(); ++k) {
      ComplexRootSearch::Findings found;
      if (!attempt(shareOf(shares::kStep), [&] { found = searches_[k].findings(); })) {
        found.undecided = {boxAroundRoots(parts_[k].polynomial)};
      }
      addSolutions(answer, parts_[k], found, demands_, unknown_);
    }
    return answer;
  }

  /// The factorisation is shown only if it is that of the equation as typed.
  void factor(Answer& answer, const Polynomial& carrier, Work workOnRoots) const {
    const auto& [numerator, denominator] = expansion_.equations[0];
    const bool isRational = isReal(numerator) && isReal(denominator);
    const bool asTyped = isRational && expansion_.equations.size() == 1 && degreeOf(denominator) == 0 &&
                         carrier.degree() == degreeOf(numerator);
    const Rational constant = asTyped ? Rational(content(numerator.real), denominator.real[0]) : Rational(1);
    const bool dividesTyped = isRational && !isZero(numerator);
    attempt(workLeft(), [&] {
      addFactors(answer, constant, parts_, unknown_, workOnRoots,
                 dividesTyped ? problem_.equations[0].difference() : Expression());
    });
    if (!asTyped) answer.factors.reset();
  }

  const Problem& problem_;
  const std::string& unknown_;
  ComplexExpansion expansion_;
  Progress& progress_;
  Demands demands_;
  std::vector<Factor> parts_;
  std::vector<ComplexRootSearch> searches_;
};

}  // namespace

std::optional<Answer> solveComplexPolynomial(const Problem& problem, Progress& progress) {
  std::optional<ComplexExpansion> expansion;
  attempt(shareOf(shares::kStep), [&] { expansion = expandOverComplex(problem); });
  if (!expansion) return std::nullopt;
  const GaussianPolynomial zero;
  if (isIn(zero, expansion->excluded) || isIn(zero, expansion->avoided)) return Answer{};
  for (const GaussianQuotient& equation : expansion->equations) {
    if (!isZero(equation.numerator)) return ComplexSolver(problem, std::move(*expansion), progress).run();
  }
  return solveComplexIdentity(problem, *expansion, progress);
}

}  // namespace racine
