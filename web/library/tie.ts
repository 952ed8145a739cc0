import type { Tie } from "./document.ts";
import type { Solution } from "./result.ts";

/** A tie only highlights, so it is judged in doubles, and a value given to ten digits still matches. */
const tolerance = 1e-9;

function toDouble(text: string): number {
  const [numerator, denominator = "1"] = text.replace("inf", "Infinity").split("/");
  return Number(numerator) / Number(denominator);
}

export function isTiedTo(tie: Tie, solution: Solution): boolean {
  const values = Object.values(solution.values);
  const parts = values.flatMap(({ decimal, imaginary }) =>
    imaginary || tie.length > values.length ? [decimal, imaginary?.decimal ?? "0"] : [decimal],
  );
  return (
    parts.length === tie.length &&
    tie.every(([lower, upper], k) => {
      const value = toDouble(parts[k]);
      const slack = lower === upper ? Math.abs(value) * tolerance : 0;
      return toDouble(lower) - slack <= value && value <= toDouble(upper) + slack;
    })
  );
}
