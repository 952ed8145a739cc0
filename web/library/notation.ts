// Numbers, values and continued fractions as formulas, in text and in LaTeX.
import { type Inline, type MathSpan, math, numeral, type Prose, prose, toProse } from "./document.ts";
import { type Language, speaker } from "./language.ts";
import type { Box, ContinuedFraction, Digits, Family, Formula, Result, Symbols, Value } from "./result.ts";

export function numberLatex(text: string): string {
  return text.replace(/inf$/, "\\infty").replace(/(?<=\d)e\+?(-?\d+)$/, " \\times 10^{$1}");
}

/** A name that the engine has not typeset: one given by a caller, or in a result stored before `symbols`. */
function bareNameLatex(name: string): string {
  const [, letter, subscript] = /^(\p{L})(?:_|(?=\d))([\p{L}\d]+)$/u.exec(name) ?? [];
  if (letter) return `${letter}_{${subscript}}`;
  const word = name.replace(/[^\p{L}\d()]/gu, "");
  return [...word].length === 1 ? word : `\\mathit{${word}}`;
}

/** An unknown, or a part of one. */
export function symbolOf(name: string, symbols: Symbols = {}): MathSpan {
  return math(name, Object.hasOwn(symbols, name) ? symbols[name] : bareNameLatex(name));
}

const isExact = ({ decimal, lower, upper }: Digits) => lower === decimal && upper === decimal;

/** The digits alone, as text that Racine reads: "1.5", "-0.5 + 0.866i". */
export function decimalForm({ decimal, imaginary }: Value): MathSpan {
  if (!imaginary) return math(decimal, numberLatex(decimal));
  const negative = imaginary.decimal.startsWith("-");
  const size = imaginary.decimal.slice(negative ? 1 : 0).replace(/^1$/, "");
  const write = (number: (text: string) => string, unit: string) =>
    decimal === "0"
      ? `${negative ? "-" : ""}${number(size)}${unit}`
      : `${number(decimal)} ${negative ? "-" : "+"} ${number(size)}${unit}`;
  return math(write(String, "i"), write(numberLatex, size ? "\\,i" : "i"));
}

export function joinFormulas(...parts: (MathSpan | string)[]): MathSpan {
  const formulas = parts.map((part) => (typeof part === "string" ? math(part) : part));
  return math(formulas.map(({ text }) => text).join(" "), formulas.map(({ latex }) => latex).join(" "));
}

/** The exact form, unless the digits already say it, and whether the digits are the whole value. */
export function valueParts(value: Value): { exact: MathSpan | null; whole: boolean } {
  const whole = isExact(value) && (!value.imaginary || isExact(value.imaginary));
  if (value.exact === null || (whole && value.rational === "integer")) return { exact: null, whole };
  return { exact: math(value.exact, value.exactLatex ?? undefined), whole };
}

/** An exact form that is too long to help at first sight. A fraction says more, so it may be longer. */
export const isLongForm = ({ exact, rational }: Value): boolean =>
  (exact?.length ?? 0) > (rational === null ? 72 : 120);

/** "x = sqrt(2) ≈ 1.414", "x = 3/2 = 1.5", "x = 2": the sign "=" stands only where it is true. */
export function valueFormula(unknown: MathSpan, value: Value): MathSpan {
  const { exact, whole } = valueParts(value);
  const sign = whole ? "=" : math("≈", "\\approx");
  return joinFormulas(unknown, ...(exact ? ["=", exact] : []), sign, decimalForm(value));
}

/** The terms before the period, and those that repeat: none where no period is shown. */
export function splitPeriod({ terms, period }: ContinuedFraction): { head: string[]; cycle: string[] } {
  if (!period || terms.length < Math.max(period.start, 1)) return { head: terms, cycle: [] };
  if (period.start > 0) return { head: terms.slice(0, period.start), cycle: period.terms };
  // The whole part stands alone even where it belongs to the period, which then turns by one term.
  return { head: [terms[0]], cycle: [...period.terms.slice(1), terms[0]] };
}

/** A bar cannot be broken across lines, so a longer period is put in brackets, as it is in text. */
const longestBarredPeriod = 50;

/** "[1; 2, 4, …]", or "[1; (1, 2)]" where the bracketed terms repeat for ever. */
export function continuedFractionFormula(fraction: ContinuedFraction): MathSpan | null {
  const { head, cycle } = splitPeriod(fraction);
  if (head.length === 0) return null;
  const write = (...tail: string[]) => {
    const [whole, ...rest] = [...head, ...tail];
    return rest.length > 0 ? `[${whole}; ${rest.join(", ")}]` : `[${whole}]`;
  };
  if (cycle.length === 0) return fraction.finite ? math(write()) : math(write("…"), write("\\ldots"));
  const period = cycle.join(", ");
  const barred = period.length <= longestBarredPeriod ? `\\overline{${period}}` : `(${period})`;
  return math(write(`(${period})`), write(barred));
}

/** "any integers k, m": nothing without letters. */
function quantified(letters: Formula[], [one, many]: string[]): Prose[] {
  const listed = letters.map((letter, k) => [k > 0 ? ", " : [], math(letter)]);
  return letters.length === 0 ? [] : [prose`${letters.length === 1 ? one : many} ${listed}`];
}

/** The family's formula, and the words that say what its letters range over, if it has any. */
export function familyParts(family: Family, language: Language): { set: Prose; range: Prose } {
  const say = speaker(language);
  const { counters, free, implicit } = family;
  const integers = implicit
    ? say(["some integer", "some integers"], ["un certain entier", "certains entiers"])
    : say(["any integer", "any integers"], ["tout entier", "tous entiers"]);
  const numbers = say(["any number", "any numbers"], ["tout nombre", "tous nombres"]);
  const ranges = [...quantified(counters, integers), ...quantified(free, numbers)];
  return {
    set: toProse([implicit ? say("every point where ", "tout point où ") : [], math(family)]),
    range: toProse(ranges.map((range, k) => [k === 0 ? say("for ", "pour ") : say(" and ", " et "), range])),
  };
}

export function familyProse(family: Family, language: Language): Prose {
  const { set, range } = familyParts(family, language);
  return range.length === 0 ? set : prose`${set}, ${range}`;
}

/** The factorisation is one factor of degree 2 or more, and so says no more than that. */
export function isIrreducible({ factorisation }: Pick<Result, "factorisation">): boolean {
  return factorisation?.irreducible === true && factorisation.degree > 1;
}

export function rangeProse(lower: string, upper: string): Prose {
  const [open, close] = [lower === "-inf" ? "(" : "[", upper === "inf" ? ")" : "]"];
  return prose`${open}${numeral(lower)}, ${numeral(upper)}${close}`;
}

export function boxProse(box: Box, symbols: Symbols): Prose {
  return Object.entries(box).flatMap(([name, [lower, upper]], k) => [
    ...(k > 0 ? [", "] : []),
    ...prose`${joinFormulas(symbolOf(name, symbols), math("∈", "\\in"))} ${rangeProse(lower, upper)}`,
  ]);
}

export const plainInline = (inline: Inline): string => (typeof inline === "string" ? inline : inline.text);
export const plainText = (content: Prose): string => content.map(plainInline).join("");
