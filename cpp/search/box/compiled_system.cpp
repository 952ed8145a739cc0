#include "search/box/compiled_system.hpp"
#include "data/ranges.hpp"

namespace racine::box {
namespace {

template <class Number>
bool mayHaveSign(const Bounded<Number>& bounds, int sign) {
  if (sign == 0) return !bounds.neverZero;
  return sign < 0 ? bounds.value.lowerSign() < 0 : bounds.value.upperSign() > 0;
}

}  // namespace

CompiledSystem::CompiledSystem(const Problem& problem)
    : tape(differencesOf(problem), problem.unknowns), equationCount(problem.equations.size()) {
  relations = listOf(problem.conditions, &Condition::relation);
  Evaluator<Interval> evaluator(tape);
  evaluator.evaluate(Box(unknownCount(), Interval::entire()));
  for (std::size_t output = 0; output < equationCount; ++output) {
    if (!isSatisfied(output, evaluator)) equations.push_back(output);
  }
}

bool CompiledSystem::allows(std::size_t output, int sign) const {
  return output < equationCount ? sign == 0 : holds(relations[output - equationCount], sign);
}

Interval CompiledSystem::target(std::size_t output) const {
  return {allows(output, -1) ? -kInfinity : 0, allows(output, 1) ? kInfinity : 0};
}

template <class Number>
bool CompiledSystem::admits(std::size_t output, const Bounded<Number>& bounds) const {
  if (bounds.regularity == Regularity::kUndefined) return false;
  for (int sign = -1; sign <= 1; ++sign) {
    if (mayHaveSign(bounds, sign) && allows(output, sign)) return true;
  }
  return false;
}

template <class Number>
std::optional<std::size_t> CompiledSystem::refutation(const Evaluator<Number>& evaluator) const {
  for (std::size_t output = 0; output < outputCount(); ++output) {
    if (!admits(output, evaluator.output(output))) return output;
  }
  return std::nullopt;
}

template <class Number>
bool CompiledSystem::isSatisfied(std::size_t output, const Evaluator<Number>& evaluator) const {
  const Bounded<Number>& bounds = evaluator.output(output);
  for (int sign = -1; sign <= 1; ++sign) {
    if (mayHaveSign(bounds, sign) && !allows(output, sign)) return false;
  }
  return bounds.regularity >= Regularity::kDefined;
}

template bool CompiledSystem::admits(std::size_t, const Bounded<Interval>&) const;
template std::optional<std::size_t> CompiledSystem::refutation(const Evaluator<Interval>&) const;
template std::optional<std::size_t> CompiledSystem::refutation(const Evaluator<Ball>&) const;
template bool CompiledSystem::isSatisfied(std::size_t, const Evaluator<Interval>&) const;
template bool CompiledSystem::isSatisfied(std::size_t, const Evaluator<Ball>&) const;

}  // namespace racine::box
