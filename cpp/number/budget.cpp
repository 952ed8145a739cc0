#include "number/budget.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>

namespace racine {
namespace {

/// workDone() + workLeft(): the reading at which the innermost attempt ends.
Work deadline = kUnlimited;

bool run(Work limit, bool drawsOnOuter, const std::function<void()>& job) {
  const Allowance allowance(std::clamp<Work>(limit, 0, kUnlimited), drawsOnOuter);
  try {
    job();
    return true;
  } catch (const BudgetSpent&) {
    return false;
  } catch (const std::bad_alloc&) {
    return false;
  } catch (const std::length_error&) {
    return false;
  }
}

}  // namespace

Work detail::workLeft = kUnlimited;

Allowance::Allowance(Work limit, bool drawsOnOuter)
    : outerLeft_(detail::workLeft), outerDeadline_(deadline), limit_(limit), drawsOnOuter_(drawsOnOuter) {
  deadline = workDone() + limit;
  detail::workLeft = limit;
}

Allowance::~Allowance() {
  detail::workLeft = outerLeft_ - (drawsOnOuter_ ? limit_ - detail::workLeft : 0);
  deadline = outerDeadline_;
}

void detail::giveUp() { throw BudgetSpent{}; }

void chargeEstimate(double work) {
  if (!(work < static_cast<double>(kUnlimited))) detail::giveUp();
  charge(static_cast<Work>(work));
}

Work workDone() { return deadline - detail::workLeft; }

bool attempt(Work limit, const std::function<void()>& job) {
  return run(std::min(limit, workLeft()), true, job);
}

bool attemptApart(Work limit, const std::function<void()>& job) { return run(limit, false, job); }

}  // namespace racine
