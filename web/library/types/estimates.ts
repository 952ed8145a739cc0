import type { Formula, Message } from "./message.ts";

/** Constant term first. */
export type Coefficients = string[];

export interface Power {
  polynomial: Coefficients;
  multiplicity: number;
}

export interface Subject {
  unknown: string;
  /** The unknown, typeset. */
  symbol: Formula;
  /** Whole numbers, constant term first; or the coefficients of `unrounded`, to 12 digits. */
  polynomial: Coefficients;
  /** The monic polynomial, where its coefficients are not all rational. */
  unrounded?: Formula | null;
  /** How it differs from the problem as typed. */
  notes: Message[];
}

export interface Estimate {
  real: string;
  /** Null on the real line. */
  imaginary: string | null;
}

export interface Comparison {
  /** The method's own; null where it has none. */
  estimate: Estimate | null;
  /** From the proved engines; null where they confirm no root there. */
  proved: Estimate | null;
  /** The error is at most 10^-digits of the root. */
  digits: number | null;
}

export interface FoldedRow {
  a: string;
  /** How many rows between the one before and this are not listed. */
  leftOutBefore: string;
}
