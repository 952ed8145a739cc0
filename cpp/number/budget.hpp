#pragma once

#include <cstdint>
#include <functional>

namespace racine {

/// Work is counted, never timed, so a request gives the same result anywhere. A unit is meant to cost about
/// a nanosecond under WebAssembly on a desktop. Integer arithmetic charges itself; other loops call `charge`.
using Work = std::int64_t;
constexpr Work kMillisecondOfWork = 1'000'000;
constexpr Work kUnlimited = Work{1} << 61;

/// Unwinds from `charge` to the innermost `attempt`. Only `attempt` catches it.
struct BudgetSpent {};

namespace detail {
extern Work workLeft;
[[noreturn]] void giveUp();
}  // namespace detail

/// Call it before the work, so that a step too large to afford is never begun.
inline void charge(Work work) {
  if (work > detail::workLeft) detail::giveUp();
  detail::workLeft -= work;
}

/// For estimates that could overflow a `Work`.
void chargeEstimate(double work);

/// What the innermost attempt may still spend. Outside any attempt there is no limit.
inline Work workLeft() { return detail::workLeft; }

/// The work done so far, attempts apart left out. Only differences mean anything.
Work workDone();

/// Sets the work that is left, until the end of a scope.
class Allowance {
 public:
  Allowance(Work limit, bool drawsOnOuter);
  Allowance(const Allowance&) = delete;
  Allowance& operator=(const Allowance&) = delete;
  ~Allowance();

 private:
  Work outerLeft_;
  Work outerDeadline_;
  Work limit_;
  bool drawsOnOuter_;
};

/// Runs `job` with at most `limit` of the work that is left. Returns false if the work or the memory ran
/// out, in which case the job stopped at a `charge`: whatever it had stored so far must still be true.
bool attempt(Work limit, const std::function<void()>& job);

/// The same on a budget of its own, which neither draws on the enclosing one nor is limited by it.
bool attemptApart(Work limit, const std::function<void()>& job);

}  // namespace racine
