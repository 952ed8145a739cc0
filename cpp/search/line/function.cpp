#include "search/line/function.hpp"

#include <algorithm>

#include "expression/shape.hpp"

namespace racine::line {
Expression variable() { return Expression::unknown(kVariable); }

Tape tapeOf(const Expression& f) { return {{f}, {kVariable}}; }
Expression valueAt(const Expression& f, const Expression& x) { return substitute(f, kVariable, x); }

Bounded<Ball> boundsOn(const Expression& f, const Ball& box) {
  return Evaluator<Ball>(tapeOf(f), box.bits()).evaluate(box);
}

bool isNeverZero(const Expression& f, const Ball& box) {
  constexpr std::size_t kMaxTerms = 8;
  if (boundsOn(f, box).neverZero) return true;
  std::vector<Expression> terms;
  for (const SignedTerm& each : signedTerms(f)) terms.push_back(each.sign < 0 ? -each.term : each.term);
  if (terms.size() > kMaxTerms) return false;
  for (std::size_t index = 0; index < terms.size() && terms.size() > 1; ++index) {
    const Bounded<Ball> term = boundsOn(terms[index], box);
    if (!term.neverZero) continue;
    std::vector<Expression> others = terms;
    others.erase(others.begin() + index);
    const Ball rest = boundsOn(sumOf(others), box).value;
    if (std::min(term.value.lowerSign(), rest.lowerSign()) >= 0 ||
        std::max(term.value.upperSign(), rest.upperSign()) <= 0)
      return true;
  }
  return false;
}

Problem inStandardForm(const Problem& problem) {
  Problem standard = mapped(
      problem, [&](const Expression& side) { return substitute(side, problem.unknowns[0], variable()); });
  standard.unknowns = {kVariable};
  return standard;
}

}  // namespace racine::line
