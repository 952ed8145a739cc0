// Formulas for the presenters, each as plain text and as LaTeX. Numbers stay the strings that they came as.

import { type MathSpan, math } from "../document.ts";
import { numberLatex } from "../notation.ts";
import type { Formula } from "../result.ts";
import type { Coefficients, Power } from "../types/estimates.ts";

/** A piece that reads the same as text and as LaTeX may be a plain string. */
export type Piece = Formula | string;

const textOf = (piece: Piece): string => (typeof piece === "string" ? piece : piece.text);
const latexOf = (piece: Piece): string => (typeof piece === "string" ? piece : piece.latex);

export function joined(pieces: Piece[], separator: Piece = ""): MathSpan {
  return math(pieces.map(textOf).join(textOf(separator)), pieces.map(latexOf).join(latexOf(separator)));
}

/** formula`${x} = ${figure(a)} + 1` */
export function formula(words: TemplateStringsArray, ...pieces: Piece[]): MathSpan {
  return joined(words.flatMap((word, k) => [word, pieces[k] ?? ""]));
}

export const approximately = math("≈", "\\approx");
export const timesSign = math(" × ", " \\times ");
export const dots = math("…", "\\ldots");

export const isNegative = (value: string): boolean => value.startsWith("-");
export const negated = (value: string): string =>
  isNegative(value) ? value.slice(1) : value === "0" ? value : `-${value}`;
const unsigned = (value: string): string => value.replace(/^-/, "");

/** A number inside a formula: "12", "-3/7" or "1.5e-30". */
export function figure(value: string | number): MathSpan {
  const text = String(value);
  const latex = numberLatex(text)
    .replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}")
    .replace(/^(-?)1 \\times /, "$1");
  return math(text, latex);
}

export function raised(base: Piece, exponent: string | number): MathSpan {
  if (String(exponent) === "1") return joined([base]);
  return math(`${textOf(base)}^${exponent}`, `{${latexOf(base)}}^{${exponent}}`);
}

export function indexed(base: Piece, index: number): MathSpan {
  const digits = String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return math(textOf(base) + digits, `{${latexOf(base)}}_{${index}}`);
}

export function bracketed(inside: Piece): MathSpan {
  return math(`(${textOf(inside)})`, `(${latexOf(inside)})`);
}

export function fraction(above: Piece, below: Piece): MathSpan {
  const guarded = (piece: Piece) => (/^\(.*\)\S*$|^[^ ]+$/.test(textOf(piece)) ? piece : bracketed(piece));
  return math(
    `${textOf(guarded(above))}/${textOf(guarded(below))}`,
    `\\frac{${latexOf(above)}}{${latexOf(below)}}`,
  );
}

/** A second unknown, which does not clash with the first. */
export const otherLetter = ({ text }: Formula): MathSpan => math(text === "y" ? "z" : "y");

export function primed(base: Piece, count: number): MathSpan {
  if (count > 3) return math(`${textOf(base)}^(${count})`, `{${latexOf(base)}}^{(${count})}`);
  return math(textOf(base) + ["", "′", "″", "‴"][count], latexOf(base) + "'".repeat(count));
}

/** A sum of numbers times symbols, without its zero terms. An empty symbol stands for 1. */
export function combination(terms: [coefficient: string, symbol: Piece][]): MathSpan {
  const pieces = terms
    .filter(([coefficient]) => coefficient !== "0")
    .flatMap(([coefficient, symbol], k): Piece[] => {
      const sign = isNegative(coefficient) ? (k === 0 ? "-" : " - ") : k === 0 ? "" : " + ";
      const size = unsigned(coefficient);
      if (symbol === "") return [sign, figure(size)];
      return size === "1"
        ? [sign, symbol]
        : [sign, figure(size), /[e/]/.test(size) ? math(" ", "\\,") : "", symbol];
    });
  return joined(pieces.length > 0 ? pieces : ["0"]);
}

/** A sum of products of numbers, with the sign of each product brought to its front: -2 × 3 + 4 × 5. */
export function sumOfProducts(products: [sign: 1 | -1, ...factors: string[]][]): MathSpan {
  return combination(
    products.map(([sign, ...factors]): [string, Piece] => {
      const isMinus = factors.filter(isNegative).length % 2 === (sign === 1 ? 1 : 0);
      const sizes = factors.map(unsigned).filter((size) => size !== "1");
      const size = sizes.length > 0 ? joined(sizes.map(figure), timesSign) : "";
      return [factors.includes("0") ? "0" : isMinus ? "-1" : "1", size];
    }),
  );
}

export function polynomial(coefficients: Coefficients, unknown: Piece): MathSpan {
  return combination(
    coefficients
      .map((coefficient, power): [string, Piece] => [coefficient, power === 0 ? "" : raised(unknown, power)])
      .reverse(),
  );
}

export const equation = (coefficients: Coefficients, unknown: Piece): MathSpan =>
  formula`${polynomial(coefficients, unknown)} = 0`;

export function product(factors: Power[], unknown: Piece): MathSpan {
  return joined(
    factors.map((factor) => {
      const base = polynomial(factor.polynomial, unknown);
      const isSum = factor.polynomial.filter((coefficient) => coefficient !== "0").length > 1;
      return raised(isSum ? bracketed(base) : base, factor.multiplicity);
    }),
  );
}
