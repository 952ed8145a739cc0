import type { Formula } from "./message.ts";
import type {
  SarrusAuxiliaries,
  SarrusBoxResult,
  SarrusParts,
  SarrusSquares,
  SarrusThirdMethod,
} from "./sarrus-examples.ts";

/** Rounded outward. Ends may be "-inf" and "inf". */
export type Range = [lower: string, upper: string];

export type BoxMethod = "combined" | "eachEquation" | "sumOfSquares" | "newton";

export type BoxFate = "excluded" | "split" | "proved" | "undecided";

export interface ExaminedBox {
  /** A range for each unknown. */
  box: Range[];
  fate: BoxFate;
  /** What decided the box, or last shrank it. `isolation` is Newton's proof of exactly one zero. */
  test:
    | "none"
    | "bounds"
    | "sumOfSquares"
    | "newton"
    | "isolation"
    | "contraction"
    | "linearParts"
    | "tail"
    | "pole";
  /**
   * The side that is cut, or that Newton's step missed. If `bounds` or `contraction` excluded the box, the
   * function that did, counting the equations and then the conditions.
   */
  index: number;
  /** The bound that excluded the box. Null under `bounds` if the function is defined nowhere on it. */
  bound: Range | null;
  /** The smaller box that holds all its solutions. */
  rest: Range[] | null;
}

export interface BoxRun {
  method: BoxMethod;
  /** The first of the boxes that were examined, in order. */
  boxes: ExaminedBox[];
  examined: number;
  counts: Record<BoxFate, number>;
  /** How many boxes were still to be examined when the run was stopped. */
  waiting: number;
}

export interface SarrusBoxesWorking {
  method: "sarrus";
  applies: true;
  form: "boxes";
  /** Real unknowns: a complex one appears as "re(z)" and "im(z)". */
  unknowns: string[];
  /** The left side less the right of each; null where that is too long to show. */
  equations: (Formula | null)[];
  conditions: (Formula | null)[];
  runs: BoxRun[];
  /** The unknowns, typeset. */
  symbols: Formula[];
  /** Each of these four is null if the problem gives no occasion for it. */
  parts: SarrusParts | null;
  squares: SarrusSquares | null;
  third: SarrusThirdMethod | null;
  auxiliaries: SarrusAuxiliaries | null;
  /** Of the combined run. */
  result: SarrusBoxResult | null;
}
