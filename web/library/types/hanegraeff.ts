import type { Coefficients, Comparison, Power, Subject } from "./estimates.ts";

/** What the terms about the index μ say of a monic factor in y. */
export interface HanegraeffReading {
  mu: number;
  /** Null where a determinant is zero. */
  factor: Coefficients | null;
  zeroOverZero: boolean;
  /** Dividing by the factor leaves a remainder of about 10^-remainderDigits of the equation. */
  remainderDigits: number | null;
}

export interface HanegraeffTrial {
  series: "phi" | "psi";
  degree: number;
  readings: HanegraeffReading[];
}

/** x = shift + scale · y, or x = shift + 1/y if inverted. */
export interface HanegraeffAttempt {
  shift: string;
  scale: string;
  inverted: boolean;
  equation: Coefficients;
  phi: string[];
  psi: string[];
  /** Each read at three indices in a row. */
  rejected: HanegraeffTrial[];
  /** The trial with the smallest remainder, from μ = 1 on. */
  best: HanegraeffTrial;
  settled: boolean;
}

/** The factors are null if no attempt settled. */
export interface HanegraeffSplit {
  polynomial: Coefficients;
  attempts: HanegraeffAttempt[];
  cofactorInY: Coefficients | null;
  factor: Coefficients | null;
  cofactor: Coefficients | null;
}

export interface HanegraeffWorking extends Subject {
  method: "hanegraeff";
  applies: true;
  /** The exact square-free parts, with x on its own. */
  parts: Power[];
  /** The attempt on the equation with its repeated roots, where that fails. */
  unreduced: HanegraeffAttempt | null;
  splits: HanegraeffSplit[];
  /** Monic, and linear or quadratic unless a split failed. */
  factors: Power[];
  roots: Comparison[];
}
