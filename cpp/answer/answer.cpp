#include "answer/answer.hpp"

#include <memory>

#include "number/budget.hpp"

namespace racine {

Value Value::of(const Rational& value) {
  return {.exact = fraction(value), .rational = value, .zeroIsKnown = true, .rationalIsKnown = true};
}

Value Value::of(const QuadraticIrrational& value) {
  return {.exact = value.toExpression(), .quadratic = value, .zeroIsKnown = true, .rationalIsKnown = true};
}

Solution Solution::of(RealRoot root) {
  if (!root.rational && root.enclosure().isPoint()) root.rational = root.enclosure().lower.toRational();
  Value value{.exact = root.radicals, .zeroIsKnown = true};
  if (root.rational) value = Value::of(*root.rational);
  if (root.quadratic) value = Value::of(*root.quadratic);
  const auto shared = std::make_shared<RealRoot>(std::move(root));
  return {.values = {std::move(value)},
          .box = {{shared->enclosure()}},
          .enclose = [shared](std::int64_t bits) { return SolutionBox{{shared->refine(bits)}}; },
          .multiplicity = shared->multiplicity()};
}

std::vector<std::string> sideNames(const std::vector<std::string>& unknowns, bool complex) {
  if (!complex) return unknowns;
  std::vector<std::string> names;
  for (const std::string& unknown : unknowns) {
    names.push_back(realPartName(unknown));
    names.push_back(imaginaryPartName(unknown));
  }
  return names;
}

Answer nothingDecided(const std::vector<std::string>& unknowns, bool complex, Message reason) {
  std::vector<Side> box;
  for (const std::string& name : sideNames(unknowns, complex)) box.push_back({name});
  return {.undecided = {{std::move(box), std::move(reason)}}};
}

Undecided asUndecided(const Solution& solution, const std::vector<std::string>& unknowns, Message reason) {
  Undecided undecided{{}, std::move(reason)};
  for (std::size_t k = 0; k < unknowns.size(); ++k) {
    const ComplexEnclosure& side = solution.box[k];
    const std::vector<std::string> names = sideNames({unknowns[k]}, !solution.values[k].isReal);
    undecided.box.push_back({names[0], side.real.lower, side.real.upper});
    if (names.size() > 1) undecided.box.push_back({names[1], side.imaginary.lower, side.imaginary.upper});
  }
  return undecided;
}

Message budgetSpentReason() {
  return message("budget-spent",
                 "The work budget ran out before this was settled. A higher effort may settle it.");
}

Message stillSearchingReason() { return message("not-yet-searched", "The search had not settled this yet."); }

void Progress::offer(const std::function<Answer()>& snapshot, double share) {
  constexpr Work kInterval = 150 * kMillisecondOfWork;
  if (!listener) return;
  if (lastWorkDone_ < 0 || lastWorkDone_ > workDone()) lastWorkDone_ = workDone();
  if (workDone() - lastWorkDone_ < kInterval) return;
  lastWorkDone_ = workDone();
  attemptApart(kInterval, [&] { listener(snapshot(), share); });
}

}  // namespace racine
