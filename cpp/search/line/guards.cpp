#include "search/line/guards.hpp"

#include <algorithm>

#include "functions/domain.hpp"
#include "search/line/periods.hpp"

namespace racine::line {

Requirement requirementOf(const Condition& condition) {
  return {condition.difference(), signsOf(condition.relation)};
}

std::vector<Requirement> guardsOf(const Expression& f, Jumps ofSteps) {
  std::vector<Requirement> guards;
  for (const Expression& part : partsOf(f)) {
    if (ofSteps == Jumps::kLeftOut && isStep(part)) continue;
    const auto first = std::ptrdiff_t(guards.size());
    for (const Condition& condition : domainOf(part, false)) guards.push_back(requirementOf(condition));
    for (const Expression& edge : edgesOf(part, false)) {
      const auto cutsThere = [&](const Requirement& guard) { return guard.subject == edge; };
      if (!edge.isConstant() && std::none_of(guards.begin() + first, guards.end(), cutsThere))
        guards.push_back({edge, kAnySign});
    }
  }
  return guards;
}

}  // namespace racine::line
