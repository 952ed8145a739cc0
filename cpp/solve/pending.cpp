#include "methods/sarrus/sarrus.hpp"
#include "solve/factors.hpp"
#include "solve/solve.hpp"
#include "solve/working.hpp"

namespace racine {

[[gnu::weak]] std::optional<Answer> solveComplexPolynomial(const Problem&, Progress&) { return std::nullopt; }
[[gnu::weak]] Answer solveOneUnknown(const Problem& p, Progress&) {
  return nothingDecided(p.unknowns, p.complex, budgetSpentReason());
}
[[gnu::weak]] Answer solveSystem(const Problem& p, Progress&) {
  return nothingDecided(p.unknowns, p.complex, budgetSpentReason());
}
[[gnu::weak]] void addFactors(Answer&, const Rational&, const std::vector<Factor>&, const std::string&, Work,
                              const Expression&) {}
[[gnu::weak]] std::vector<std::string> fittingMethods(const Problem&) { return {}; }
[[gnu::weak]] Json workingOf(const Problem&, const Options&) { return {}; }
[[gnu::weak]] Json sarrus::intervalWorking(const Problem&) { return {}; }
[[gnu::weak]] Json sarrus::boxWorking(const Problem&) { return {}; }

}  // namespace racine
