import type { Formula, Message } from "./message.ts";
import type { Ends, SarrusAuxiliaries, SarrusParts } from "./sarrus-examples.ts";

export type SarrusStop =
  "work" | "rows" | "depth" | "rough" | "identity" | "nearlyMultiple" | "tail" | "waves";

export interface SarrusIntervalRow {
  /** How many cuts led to it. */
  round: number;
  /** Of the piece's own unknown. */
  interval: Ends;
  /** The same interval, in the problem's unknown. */
  range: Ends;
  /** Null where the function is undefined, or the work ran out first. */
  bounds: Ends | null;
  /** Bounds on the derivative, where they exclude zero. */
  slope: Ends | null;
  /** Of the function at the two ends of `range`, where there is a slope: -1, 0 or 1. */
  signs: [number, number] | null;
  fate: "excluded" | "split" | "proved" | "undecided";
  ground:
    | "bounds"
    | "expansion"
    | "undefined"
    | "limit"
    | "cleared"
    | "growth"
    | "sameSign"
    | "signChange"
    | "rootAtEnd"
    | "counted"
    | "rootAtEdge"
    | "multipleRoot"
    | "open";
  /** Why an undecided interval was not cut again. */
  stop: SarrusStop | null;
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
  /** Of the derivative whose root it follows: 0, unless the root is multiple. */
  order: number;
  start: Ends;
  steps: { centre: string; value: Ends; slope: Ends; next: Ends }[];
}

export interface SarrusRoot {
  /** Holds no other root. */
  alone: Ends;
  enclosure: Ends;
  exact: Formula | null;
  /** Null where the function is not smooth. */
  multiplicity: number | null;
  /** For a multiple root (§48). */
  added: {
    /** From the first to that of the multiplicity; null where one is too long to show. */
    derivatives: (Formula | null)[];
    /** On the last of them, over `alone`. */
    bounds: Ends;
    /** If the root is not exact: a value other than zero would exceed 10 to minus this power. */
    gap: number | null;
  } | null;
  /** Against the rest of the problem. A `repeat` belongs to the next period. */
  standing: "solution" | "rejected" | "repeat" | "unsure";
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
  /** One bound from its parts, unless the function is a polynomial. */
  parts: SarrusParts | null;
  /** One interval that a polynomial's expansion at the lower end excludes (§37); constant term first. */
  expansion: { range: Ends; width: string; coefficients: string[]; bounds: Ends } | null;
  /** What the rows whose ground is `cleared` bound. */
  numerator: Formula | null;
  /** Each once, in increasing order. Null in a result stored by version 1.0. */
  roots: SarrusRoot[] | null;
  auxiliaries: SarrusAuxiliaries | null;
}
