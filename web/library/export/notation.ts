// Numbers, values and continued fractions as formulas, in text and in LaTeX.
import { type Inline, type MathSpan, math, numeral, type Prose, prose } from "../document.ts";
import type { Box, ContinuedFraction, Digits, Value } from "../result.ts";

export function numberLatex(text: string): string {
  return text.replace(/inf$/, "\\infty").replace(/(?<=\d)e\+?(-?\d+)$/, " \\times 10^{$1}");
}

/** An unknown ("x", "θ2", "x_max"), or a part of one ("re(z)"). */
export function unknownName(name: string): MathSpan {
  const part = /^(re|im)\((.+)\)$/.exec(name);
  if (part) return math(name, `\\operatorname{${part[1]}}(${unknownName(part[2]).latex})`);
  const [letter, ...rest] = name;
  const subscript = rest.join("").replace(/[^\p{L}\p{N}]/gu, "");
  return math(name, subscript ? `${letter}_{${subscript}}` : letter);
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

/** "x = sqrt(2) ≈ 1.414", "x = 3/2 = 1.5", "x = 2": the sign "=" stands only where it is true. */
export function valueFormula(unknown: string, value: Value): MathSpan {
  const digits = decimalForm(value);
  const whole = isExact(value) && (!value.imaginary || isExact(value.imaginary));
  const exact = value.exact === null ? [] : ["=", math(value.exact, value.exactLatex ?? undefined)];
  if (value.exact?.replace("*i", "i") === digits.text) return joinFormulas(unknownName(unknown), "=", digits);
  return joinFormulas(unknownName(unknown), ...exact, whole ? "=" : math("≈", "\\approx"), digits);
}

/** A bar cannot be broken across lines, so a longer period is put in brackets, as it is in text. */
const LONGEST_BARRED_PERIOD = 50;

/** "[1; 2, 4, …]", or "[1; (1, 2)]" where the bracketed terms repeat for ever. */
export function continuedFractionFormula({ terms, period, finite }: ContinuedFraction): MathSpan | null {
  if (terms.length === 0) return null;
  const write = (items: string[]) =>
    `[${items[0]}${items.length > 1 ? "; " : ""}${items.slice(1).join(", ")}]`;
  if (!period || period.start > terms.length) {
    return finite ? math(write(terms)) : math(write([...terms, "…"]), write([...terms, "\\ldots"]));
  }
  // The whole part stands alone even where it belongs to the period, which then turns by one term.
  const head = terms.slice(0, Math.max(period.start, 1));
  const cycle = (period.start === 0 ? [...period.terms.slice(1), period.terms[0]] : period.terms).join(", ");
  const barred = cycle.length <= LONGEST_BARRED_PERIOD ? `\\overline{${cycle}}` : `(${cycle})`;
  return math(write([...head, `(${cycle})`]), write([...head, barred]));
}

export function rangeProse(lower: string, upper: string): Prose {
  const [open, close] = [lower === "-inf" ? "(" : "[", upper === "inf" ? ")" : "]"];
  return prose`${open}${numeral(lower)}, ${numeral(upper)}${close}`;
}

export function boxProse(box: Box): Prose {
  return Object.entries(box).flatMap(([name, [lower, upper]], k) => [
    ...(k > 0 ? [", "] : []),
    ...prose`${joinFormulas(unknownName(name), math("∈", "\\in"))} ${rangeProse(lower, upper)}`,
  ]);
}

export const plainInline = (inline: Inline): string => (typeof inline === "string" ? inline : inline.text);
export const plainText = (content: Prose): string => content.map(plainInline).join("");
