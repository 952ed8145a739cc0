import type { Coefficients, Comparison, Subject } from "./estimates.ts";
import type { Formula } from "./message.ts";

/** The series at one inflection point. */
export interface EulerExpansion {
  x0: string;
  y0: string;
  slope: string;
  /** The series converges if |y0| is at most this. Null for a cubic, which has q instead. */
  radius: string | null;
  /** "slow": it converges, but had not settled after `termsAdded` terms. */
  verdict: "converges" | "slow" | "diverges";
  /** The first terms, by their power of y0; `sum` includes x0. */
  terms: { power: number; term: string; sum: string }[];
  termsAdded: number;
  sum: string;
  /** The proved root from which the work goes on, where the series did not settle. */
  borrowed: string | null;
}

/** A derivative of even order, over its content, or monic if it is rounded; order 0 is the polynomial itself. */
export interface EulerLevel {
  order: number;
  polynomial: Coefficients;
  expansions: EulerExpansion[];
  /** The monic quotient by the roots of the expansions. */
  rest: Coefficients;
  /** Their real parts, the two of `rest` outermost. */
  roots: string[];
}

export interface EulerCubic {
  /** These four are exact fractions, or else decimals whose exact values are in `forms`. */
  x0: string;
  y0: string;
  slope: string;
  q: string;
  forms?: Partial<Record<"x0" | "y0" | "slope" | "q", Formula>>;
  /** The third derivative. */
  third?: string;
  qDecimal: string;
  /** Null where the series diverges. */
  shortcut: Comparison | null;
  theta: string | null;
  /** Theorem 2, for three distinct real roots: x₃ − x₁, its bound on the shortcut's error, and that error. */
  theorem?: { spread: string; bound: string; error: string } | null;
}

export interface EulerRoot extends Comparison {
  source: "series" | "divergent" | "quadratic" | "quadratic-after-borrowing";
}

export interface EulerWorking extends Subject {
  method: "euler";
  applies: true;
  cubic: EulerCubic | null;
  /** From the highest derivative down. */
  levels: EulerLevel[];
  roots: EulerRoot[];
}
