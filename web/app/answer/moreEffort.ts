import type { Result, Undecided } from "../../library/result.ts";
import { ranges } from "../state/problem.ts";

/** The reasons for which something is left undecided when a budget runs out. */
const outOfWork = ["budget-spent", "solution-without-digits", "system-not-enclosed"];

/** The search by boxes stalls on a side that begins this far out, where squares overflow a double. */
const outOfReach = 1e150;

/** An open box with no bound has one reason, whether its search was stopped or could go no further. */
function awaitsWork({ box, reason: { code } }: Undecided): boolean {
  if (code !== "box-unbounded") return outOfWork.includes(code);
  return !Object.values(box).some(([from, to]) => Number(from) > outOfReach || Number(to) < -outOfReach);
}

/** The effort to try next; null if more work would settle nothing, or no more is allowed. */
export function moreEffort({ undecided, cases }: Result, effort: number): number | null {
  const helps =
    undecided.some(awaitsWork) || cases.some(({ reason }) => reason && outOfWork.includes(reason.code));
  const { most } = ranges.effort;
  return helps && effort < most ? Math.min(Number((10 * effort).toPrecision(12)), most) : null;
}
