import { decimalForm } from "../../library/notation.ts";
import type { Value } from "../../library/result.ts";

/** What is copied of a solution: its digits, with the names of the unknowns if there are several. */
export function digitsOf(values: Record<string, Value>): string {
  const entries = Object.entries(values);
  const label = (unknown: string) => (entries.length > 1 ? `${unknown} = ` : "");
  return entries.map(([unknown, value]) => label(unknown) + decimalForm(value).text).join("; ");
}
