// The cases of a problem with parameters, in words and formulas.
import { type MathSpan, math, type Prose, prose, toProse } from "./document.ts";
import { counted, type Language, speaker } from "./language.ts";
import { translate } from "./messages/translate.ts";
import { joinFormulas, symbolOf } from "./notation.ts";
import type { Case, Result, Value } from "./result.ts";

/** Cases that differ only in their intervals, said once. */
export interface CaseGroup {
  general: boolean;
  undecided: boolean;
  /** "If k < -2 or k > 2, there are 2 solutions." */
  heading: Prose;
  /** A line for each solution, or each progression of them. */
  lines: Prose[];
}

function countProse({ count, reason }: Case, language: Language): string {
  const say = speaker(language);
  if (reason)
    return `${say("the count is undecided", "le nombre de solutions est indécis")}. ${translate(reason, language)}`;
  if (count === "infinite")
    return say("there are infinitely many solutions.", "il y a une infinité de solutions.");
  if (!count) return say("there is no solution.", "il n’y a aucune solution.");
  return `${say(count === 1 ? "there is" : "there are", "il y a")} ${counted(count, "solution")}.`;
}

function linesOf(
  { solutions, solutionsLatex, progressions, counter }: Case,
  { symbols, sought }: Result,
  language: Language,
): Prose[] {
  const equal = (name: string, value: MathSpan) => joinFormulas(symbolOf(name, symbols), "=", value);
  const points = (solutions ?? []).map((solution, k) =>
    toProse(
      Object.entries(solution).map(([name, text], place) => [
        place > 0 ? ", " : [],
        equal(name, math(text, solutionsLatex?.[k][name])),
      ]),
    ),
  );
  const range = counter
    ? [speaker(language)(", for any integer ", ", pour tout entier "), math(counter)]
    : [];
  return [...points, ...progressions.map((formula) => prose`${equal(sought[0], math(formula))}${range}`)];
}

export function caseGroups(result: Result, language: Language): CaseGroup[] {
  const say = speaker(language);
  const groups = new Map<string, Case[]>();
  for (const each of result.cases) {
    const key = JSON.stringify([
      each.general,
      each.count,
      each.solutions,
      each.progressions,
      each.reason?.code,
    ]);
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return [...groups.values()].map((alike) => {
    const [first] = alike;
    const conditions = alike
      .flatMap((each) => each.conditions)
      .map((one, k) => [k > 0 ? say("; or ", "\u00a0; ou ") : say("If ", "Si "), math(one)]);
    return {
      general: first.general,
      undecided: first.count === null,
      heading: toProse([
        conditions.length > 0 ? conditions : say("In every case", "Dans tous les cas"),
        ", ",
        countProse(first, language),
      ]),
      lines: linesOf(first, result, language),
    };
  });
}

/** The values of the only parameter at which the case changes, in increasing order. */
export function thresholdsOf({ cases }: Result): Value[] {
  const ends = cases.flatMap(({ interval, count }) =>
    count === null ? [] : [interval?.lower ?? [], interval?.upper ?? []].flat(),
  );
  const unproved = cases.flatMap(({ interval, count }) =>
    count === null ? [interval?.lower?.decimal, interval?.upper?.decimal] : [],
  );
  const distinct = new Map(
    ends.filter(({ decimal }) => !unproved.includes(decimal)).map((end) => [end.decimal, end]),
  );
  return [...distinct.values()].sort((a, b) => Number(a.decimal) - Number(b.decimal));
}
