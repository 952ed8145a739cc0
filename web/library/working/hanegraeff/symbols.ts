import { type MathSpan, math } from "../../document.ts";
import type { HanegraeffTrial } from "../../types/hanegraeff.ts";
import { combination, formula, type Piece } from "../notation.ts";

export const phiSymbol = math("φ", "\\varphi ");
export const psiSymbol = math("ψ", "\\psi ");
export const muSymbol = math("μ", "\\mu ");

export const seriesName = ({ series }: HanegraeffTrial): MathSpan =>
  series === "phi" ? phiSymbol : psiSymbol;

/** φ(μ), φ(μ - 1), … */
export const termOf = (series: Piece, offset: number): MathSpan =>
  formula`${series}(${combination([
    ["1", muSymbol],
    [String(offset), ""],
  ])})`;
