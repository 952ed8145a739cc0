import type { Coefficients, Comparison, FoldedRow, Subject } from "./estimates.ts";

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
