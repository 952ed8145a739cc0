// Sarrus's methods, each worked once in figures. A list "by unknown" or "by equation" is in the problem's order.
import type { Formula } from "./message.ts";

/** Decimals, fractions, "-inf" or "inf". Bounds are rounded outward. */
export type Ends = [lower: string, upper: string];

/** One function, bounded from its parts (§17–22). */
export interface SarrusParts {
  box: Ends[];
  /** Innermost first; the last is the function itself. */
  rows: { part: Formula; rule: "sum" | "product" | "quotient" | "function"; bounds: Ends }[];
  excludes: boolean;
}

/** A box on which the bounds of every equation allow zero, and those of the sum of squares V do not (§33). */
export interface SarrusSquares {
  box: Ends[];
  /** By equation. */
  bounds: Ends[];
  /** Each function changes sign on the box, so no bounds on it could exclude zero. */
  eachVanishes: boolean;
  weights: string[];
  centre: string[];
  /** Of each function at the centre. */
  values: Ends[];
  /** V at the centre, rounded down. */
  atCentre: string;
  /** By unknown: of the sum of 2 × weight × value × function. */
  slopes: Ends[];
  /** The greatest size of each slope. */
  steepest: string[];
  radii: string[];
  /** `atCentre` less each `steepest` times its radius: a positive lower bound on V. */
  least: string;
}

/** With t measured from the box's lowest corner, each function is `slopes · t + constant + remainder` (§39). */
export interface SarrusLinearStep {
  box: Ends[];
  widths: string[];
  /** By equation, then by unknown. */
  slopes: string[][];
  constants: string[];
  remainders: Ends[];
  /** Each t is about `move + factors · remainders` (§40). */
  moves: string[];
  factors: string[][];
  /** Newton's value, rounded; a solution in the box differs from it by something in `errors` (§41). */
  values: string[];
  errors: Ends[];
  next: Ends[];
}

export interface SarrusThirdMethod {
  /** Which equations are used, counted from 0: as many as there are unknowns. */
  equations: number[];
  steps: SarrusLinearStep[];
}

export interface SarrusBoxResult {
  /** The first of them, each as a box that holds it. */
  solutions: Ends[][];
  count: number;
  /** Every box was settled. */
  isComplete: boolean;
}

/** The problem with its radicals and inner functions as unknowns (§52–64). */
export interface SarrusAuxiliaries {
  /** The problem's own, then the new ones. */
  unknowns: Formula[];
  /** Of each new unknown. */
  meanings: Formula[];
  limits: Ends[];
  /** The problem's own, rewritten; then one for each new unknown. */
  equations: [left: Formula, right: Formula][];
  result: SarrusBoxResult;
}
