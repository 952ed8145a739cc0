import { type MathSpan, math, numeral, prose } from "../../document.ts";
import { type Language, speaker } from "../../language.ts";
import { formula, primed, raised } from "../notation.ts";

export const forwardDifference = math("Δ", "\\Delta ");
export const backwardDifference = math("∇", "{\\nabla}");

/** The headings f, Δ, Δ², … of a line with that many entries. */
export const orderHeadings = (count: number, difference: MathSpan): MathSpan[] =>
  Array.from({ length: count }, (_, order) => (order === 0 ? formula`f` : raised(difference, order)));

export function tableauTitle({ level, step }: { level: number; step: string }, language: Language) {
  const name = primed(math("B", "\\mathrm{B}"), level);
  return speaker(language)(
    prose`Tableau ${name}, step ${numeral(step)}`,
    prose`Tableau ${name}, pas de ${numeral(step)}`,
  );
}

export const obliqueCaption = (language: Language): string =>
  speaker(language)("Oblique lines", "Lignes obliques");
