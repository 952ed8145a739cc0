// What the page and every export show of a result, beside its list of solutions.
import { math, type Prose, prose, toProse } from "./document.ts";
import { type Language, speaker } from "./language.ts";
import { decimalForm, joinFormulas, symbolOf, valueParts } from "./notation.ts";
import type { LineSet, Result, Value } from "./result.ts";

type Values = Record<string, Value>;

/** The givens, which are shown apart. In a text that only assigns, they are the answer. */
export function givensApart({ given, unknowns, fixed }: Result): string[] {
  return given.length === unknowns.length ? [] : given.filter((name) => Object.hasOwn(fixed, name));
}

export function withoutGivens<Item>(items: Record<string, Item>, result: Result): Record<string, Item> {
  const apart = givensApart(result);
  return Object.fromEntries(
    Object.entries(items).filter(([name]) => !apart.includes(name.replace(/^(?:re|im)\((.*)\)$/, "$1"))),
  );
}

/** "a = 2, b = 1/3": each value in its shortest true form. */
export function assignments(values: Values, { symbols }: Result): Prose {
  const written = Object.entries(values).map(([name, value]) => {
    const { exact, whole } = valueParts(value);
    const sign = exact || whole ? "=" : math("≈", "\\approx");
    return joinFormulas(symbolOf(name, symbols), sign, exact && !whole ? exact : decimalForm(value));
  });
  return toProse(written.map((formula, k) => [k > 0 ? ", " : [], formula]));
}

export function givensProse(result: Result, language: Language): Prose {
  const values = Object.fromEntries(givensApart(result).map((name) => [name, result.fixed[name]]));
  const list = assignments(values, result);
  return list.length === 0 ? [] : prose`${speaker(language)("Given: ", "Données\u00a0: ")}${list}`;
}

/** "that is, x < 1 or x > 2, for some integer k". */
export function conditionsProse({ conditions, counters }: LineSet, language: Language): Prose {
  const say = speaker(language);
  if (conditions.length === 0) return [];
  const any = conditions.map((condition, k) => [k > 0 ? say(" or ", " ou ") : [], math(condition)]);
  const range = counters.map((counter) => [
    say(", for some integer ", ", pour un certain entier "),
    math(counter),
  ]);
  return toProse([say("that is, ", "soit "), any, range]);
}

/** The ends of the intervals that are not whole numbers, each once. */
export function endsOf({ families }: Result): Value[] {
  const ends = families.flatMap(({ interval }) => [interval?.lower ?? [], interval?.upper ?? []].flat());
  return ends.filter((end, k) => end.rational !== "integer" && end.decimal !== ends[k - 1]?.decimal);
}

/** What is said of a family after its formula: how many solutions it has, or one of them. */
export function familyRemark(
  { count, point }: Result["families"][number],
  result: Result,
  language: Language,
): Prose {
  const say = speaker(language);
  if (count) return [`${count} solutions`];
  return point
    ? prose`${say("for example ", "par exemple ")}${assignments(withoutGivens(point, result), result)}`
    : [];
}
