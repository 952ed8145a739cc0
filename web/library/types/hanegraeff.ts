import type { Coefficients, Comparison, Power, Subject } from "./estimates.ts";

/** What the terms about the index μ say of a monic factor in y. */
export interface HanegraeffReading {
  mu: number;
  /** Null where a determinant is zero. */
  factor: Coefficients | null;
  /** The terms that it uses, from μ − 1 on. None in a rejected trial, or where they are too long to print. */
  terms?: string[];
  zeroOverZero: boolean;
  /** Dividing by the factor leaves a remainder of about 10^-remainderDigits of the equation. */
  remainderDigits: number | null;
}

export interface HanegraeffTrial {
  series: "phi" | "psi";
  degree: number;
  readings: HanegraeffReading[];
}

/** The paper's formulas (9) to (12) at one index, for a factor of degree k = 1 or 2. */
export interface HanegraeffFormulas {
  mu: number;
  /** t₀, t₁, …: φ forwards from μ − 1, or ψ backwards from μ + 2k − 2. */
  terms: string[];
  /** t₀, or t₁² − t₀t₂. */
  divisor: string;
  /** r₁, r₂, …, of which the cofactor is made. */
  ratios: string[];
  factor: Coefficients;
  cofactor: Coefficients;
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
  formulas?: HanegraeffFormulas | null;
}

/** The substitution x² = z + k. */
export interface HanegraeffSquaring {
  k: string;
  /** In x², and in z. */
  squares: Coefficients;
  equation: Coefficients;
  attempt: HanegraeffAttempt;
  /** In z, and in x². */
  factor: Coefficients;
  factorOfSquares: Coefficients;
}

/** The factors are null if no attempt settled, here or in `squaring`. */
export interface HanegraeffSplit {
  polynomial: Coefficients;
  attempts: HanegraeffAttempt[];
  /** Where it follows the attempts, it gives the factors, and there is no `cofactorInY`. */
  squaring?: HanegraeffSquaring | null;
  cofactorInY: Coefficients | null;
  factor: Coefficients | null;
  cofactor: Coefficients | null;
}

export interface HanegraeffWorking extends Subject {
  method: "hanegraeff";
  applies: true;
  /** The square-free parts, with x on its own. */
  parts: Power[];
  /** The attempt on the equation with its repeated roots, where that fails. */
  unreduced: HanegraeffAttempt | null;
  splits: HanegraeffSplit[];
  /** Monic, and linear or quadratic unless a split failed. */
  factors: Power[];
  roots: Comparison[];
}
