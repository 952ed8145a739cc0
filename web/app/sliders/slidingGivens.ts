import { givensApart } from "../../library/findings.ts";
import type { Result } from "../../library/result.ts";

/** The givens that a slider can stand for: real ones, of a size that a double holds. */
export function slidingGivens(result: Result): string[] {
  return givensApart(result)
    .filter((name) => {
      const { decimal, imaginary } = result.fixed[name];
      const size = Math.abs(Number(decimal));
      return (
        Object.hasOwn(result.givenAt, name) &&
        !imaginary &&
        size < 1e300 &&
        (size > 1e-300 || decimal === "0")
      );
    })
    .sort((a, b) => result.givenAt[a][0] - result.givenAt[b][0]);
}
