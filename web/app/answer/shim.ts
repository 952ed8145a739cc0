import { math } from "../../library/document.ts";
import { decimalForm } from "../../library/export/notation.ts";
import type { ContinuedFraction, Result, Value } from "../../library/result.ts";

export { familyProse } from "../../library/export/answer.ts";
export const valueParts = (v: Value) => ({
  exact:
    v.exact === null || v.exact.replace("*i", "i") === decimalForm(v).text
      ? null
      : math(v.exact, v.exactLatex ?? undefined),
  whole: v.lower === v.upper && v.lower === v.decimal,
});
export const splitPeriod = ({ terms, period }: ContinuedFraction) =>
  !period || period.start > terms.length
    ? { head: terms, cycle: [] }
    : {
        head: terms.slice(0, Math.max(period.start, 1)),
        cycle: period.start === 0 ? [...period.terms.slice(1), period.terms[0]] : period.terms,
      };
export const isIrreducible = (r: Result) => !r.factorisation?.text.includes("(");
