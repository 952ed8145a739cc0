import type { Result, Undecided } from "../../library/result.ts";
import { ranges } from "../state/problem.ts";

/** The reasons for which something is left undecided when a budget runs out. */
const outOfWork = ["budget-spent", "solution-without-digits", "system-not-enclosed"];

function awaitsWork({ reason: { code, args } }: Undecided): boolean {
  return code === "box-unbounded" ? args.search === "stopped" : outOfWork.includes(code);
}

/** The effort to try next; null if more work would settle nothing, or no more is allowed. */
export function moreEffort({ undecided, cases }: Result, effort: number): number | null {
  const helps =
    undecided.some(awaitsWork) || cases.some(({ reason }) => reason && outOfWork.includes(reason.code));
  const { most } = ranges.effort;
  return helps && effort < most ? Math.min(Number((10 * effort).toPrecision(12)), most) : null;
}
