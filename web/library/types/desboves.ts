import type { Comparison, FoldedRow, Subject } from "./estimates.ts";
import type { Formula } from "./message.ts";

/** f(a), then a difference of each order. Entries past 24 digits are rounded. */
export interface DesbovesLine extends FoldedRow {
  differences: string[];
}

export interface DesbovesObliqueLine extends DesbovesLine {
  /** Of f, f′, f″, … at a: -1, 0 or 1. */
  signs: number[];
  variations: number;
}

export type DesbovesFate = "one-root" | "subdivided" | "value-outweighs" | "monotone-root" | "monotone-empty";

export interface DesbovesTableau {
  /** 0 for B, 1 for each B′, and so on. */
  level: number;
  step: string;
  rows: DesbovesObliqueLine[];
  /** Where variations are lost, besides the one that a root in `zeros` takes. */
  losses: { from: string; to: string; lost: number; fate: DesbovesFate }[];
  zeros: string[];
}

export interface DesbovesRoot extends Comparison {
  /** The interval that separates it; a point if it fell on one. */
  from: string;
  to: string;
  /** How many more tableaux led to the estimate. */
  furtherTableaux: number;
  exact: boolean;
}

export interface DesbovesPolynomialWorking extends Subject {
  method: "desboves";
  applies: true;
  form: "polynomial";
  /** Tableau A. */
  vertical: DesbovesLine[];
  lowerBound: string;
  firstPositiveVertical: string;
  oldUpperBound: string;
  upperBound: string;
  /** Row k - 1 has the coefficients of the differences of order k and up, in the k-th derivative. */
  relations: string[][];
  /** The relations in numbers: the oblique lines at a for steps 1 and 1/10, and f, f′, f″, … there. */
  tenth?: { a: string; coarse: string[]; derivatives: string[]; fine: string[] } | null;
  /** B, then each finer tableau after the one that it subdivides. */
  tableaux: DesbovesTableau[];
  tableauxLeftOut: number;
  /** The first tableau that adds a digit to a separated root. Its last row is the root, or just past it. */
  nextDigit?: DesbovesTableau | null;
  /** Laplace's formula for f(x) from the point a at step 1, and the true `value`. */
  laplace: { a: string; x: string; value: string; cases: { r: number; terms: string[]; sum: string }[] };
  roots: DesbovesRoot[];
}

export type DesbovesSighting = "sign-change" | "zero" | "dip" | "break";

export interface DesbovesSampledTableau {
  level: number;
  step: string;
  /** A line is empty where the function has no value, and short just after such a point. */
  rows: DesbovesLine[];
  stretches: { from: string; to: string; sighting: DesbovesSighting }[];
  stretchesLeftOut: number;
}

/** For an equation that is not polynomial. Everything in it but `proved` and `missed` is an estimate. */
export interface DesbovesSampledWorking {
  method: "desboves";
  applies: true;
  form: "sampled";
  unknown: string;
  symbol: Formula;
  range: [string, string];
  rangeIsGiven: boolean;
  tableaux: DesbovesSampledTableau[];
  tableauxLeftOut: number;
  stoppedEarly: boolean;
  roots: (Comparison & { sighting: DesbovesSighting })[];
  rootsLeftOut: number;
  /** The first few of the proved roots that the tableaux do not show. */
  missed: string[];
  missedCount: number;
  /** The roots repeat for ever, and only those in the range are compared. */
  repeats?: boolean;
}

export type DesbovesWorking = DesbovesPolynomialWorking | DesbovesSampledWorking;
