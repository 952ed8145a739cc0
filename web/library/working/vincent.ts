import { type Block, blocks, paragraph, prose, section } from "../document.ts";
import { type Language, speaker } from "../language.ts";
import {
  type Comparison,
  comparisonTable,
  type FoldedRow,
  presentSubject,
  type Subject,
} from "./estimates.ts";
import { type Coefficients, formula, letter } from "./notation.ts";
import { presentRoots } from "./vincent/root.ts";
import { presentSeparation } from "./vincent/tableaux.ts";

/** The coefficients of f(x + a). Entries past 24 digits are rounded. */
export interface VincentRow extends FoldedRow {
  coefficients: Coefficients;
  variations: number;
}

export interface VincentTableau {
  /** The whole parts of the unknowns before this one. */
  path: string[];
  /** The values of x that it covers, as fractions; null for a first tableau. A loss has its own. */
  range: [string, string] | null;
  equation: Coefficients;
  rows: VincentRow[];
  /** Where variations are lost, besides the one that a root in `wholeRoots` takes. */
  losses: { from: string; to: string; lost: number; range: [string, string] }[];
  wholeRoots: string[];
}

export interface VincentTree {
  /** Each comes before those that it leads to. */
  tableaux: VincentTableau[];
  leftOut: number;
}

export interface VincentNewtonStep {
  g: string;
  /** f, f′ and f″/2 at g. */
  value: string;
  slope: string;
  halfCurvature: string;
  /** M, and ν. */
  bound: string | null;
  nu: number | null;
  /** Null where the next digit was found by signs. */
  h: string | null;
  overshot: boolean;
  next: string;
  decimals: number;
}

export interface VincentDecimalStage {
  /** The absolute value of the root is the quotient of these two polynomials in y. */
  numerator: Coefficients;
  denominator: Coefficients;
  equation: Coefficients;
  steps: VincentNewtonStep[];
  y: string;
  decimals: number;
}

/** The terms and convergents are those of the absolute value. */
export interface VincentRoot extends Comparison {
  negative: boolean;
  /** How many of the terms came from the tree. */
  separatedAfter: number;
  further: VincentTableau[];
  terms: string[];
  period: { start: number; terms: string[] } | null;
  convergents: [numerator: string, denominator: string][];
  /** The root as a fraction, where its expansion ends. Otherwise there is a decimal stage. */
  exact: string | null;
  decimalStage: VincentDecimalStage | null;
  /** Vincent's own bound on the error of the estimate, before it is rounded. */
  error: string;
}

export interface VincentWorking extends Subject {
  method: "vincent";
  applies: true;
  /** The first tableau, on both sides of zero. */
  rows: VincentRow[];
  positive: VincentTree;
  /** Of f(-x). */
  negative: VincentTree;
  roots: VincentRoot[];
}

export function presentVincent(working: VincentWorking, language: Language): Block[] {
  const say = speaker(language);
  const { roots, unknown } = working;
  const shifted = formula`f(${letter(unknown)} + a)`;
  return blocks(
    presentSubject(working, language),
    paragraph(
      say(
        prose`Row ${formula`a`} of the tableau holds the coefficients of ${shifted}, constant term first; each row comes from the one before by additions alone. A variation is a change of sign along a row. By Budan’s theorem, a root can lie between two rows only if variations are lost there.`,
        prose`La ligne ${formula`a`} du tableau contient les coefficients de ${shifted}, en commençant par le terme constant ; chaque ligne se déduit de la précédente par de simples additions. Une variation est un changement de signe le long d’une ligne. D’après le théorème de Budan, il ne peut y avoir de racine entre deux lignes que si des variations s’y perdent.`,
      ),
    ),
    presentSeparation(working, language),
    presentRoots(working, language),
    section(
      say("Result", "Résultat"),
      roots.length > 0
        ? comparisonTable(roots, language)
        : paragraph(
            say(
              "Every branch ends with no variation, so there is no real root.",
              "Chaque branche s’achève sans variation : il n’y a donc aucune racine réelle.",
            ),
          ),
    ),
  );
}
