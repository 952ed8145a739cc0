import type { Formula, Message } from "./message.ts";

/** Decimals, fractions, "-inf" or "inf". Bounds are rounded outward. */
export type Ends = [lower: string, upper: string];

export interface SarrusIntervalRow {
  /** How many halvings led to it. */
  round: number;
  /** Of the piece's own unknown. */
  interval: Ends;
  /** The same interval, in the problem's unknown. */
  range: Ends;
  /** Null where the function is undefined. */
  bounds: Ends | null;
  /** Bounds on the derivative, where they exclude zero. */
  slope: Ends | null;
  fate: "excluded" | "split" | "proved" | "undecided";
  ground:
    | "bounds"
    | "undefined"
    | "limit"
    | "cleared"
    | "growth"
    | "sameSign"
    | "signChange"
    | "rootAtEnd"
    | "open";
}

export interface SarrusPiece {
  unknown: Formula;
  /** What the problem's unknown equals; null if it is the piece's unknown. */
  substitution: Formula | null;
  isTail: boolean;
  /** For a polynomial: the rows bound `positive - negative`. */
  terms: { positive: Formula; negative: Formula } | null;
  rows: SarrusIntervalRow[];
}

export interface SarrusNewtonRun {
  start: Ends;
  steps: { centre: string; value: Ends; slope: Ends; next: Ends }[];
}

export interface SarrusIntervalsWorking {
  method: "sarrus";
  applies: true;
  form: "intervals";
  unknown: Formula;
  function: Formula;
  notes: Message[];
  /** The problem has conditions or other equations, which a root must satisfy too. */
  hasFurtherTests: boolean;
  /** Set if one period alone is searched. */
  period: Formula | null;
  pieces: SarrusPiece[];
  newton: SarrusNewtonRun[];
}
