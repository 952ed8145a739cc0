import type { Formula } from "./message.ts";

/** A function, with its sign in each column: null where it is not defined. */
export interface SignRow extends Formula {
  signs: (number | null)[];
}

export interface SignedStatement {
  typed: Formula;
  /** With everything on the left. */
  moved: Formula;
  factored: Formula;
  /** None if there is only one. */
  factors: SignRow[];
  whole: SignRow;
}

/** The columns are the points and the open intervals between them, in order. */
export interface SignTable {
  symbol: Formula;
  points: Formula[];
  /** The first column is an interval, and not a point. */
  startsAtInfinity: boolean;
  endsAtInfinity: boolean;
  /** The columns are one period of it. */
  period: Formula | null;
  /** Some function may jump where it is defined. */
  jumps?: boolean;
  statements: SignedStatement[];
  /** Whether each column is of solutions. */
  solves: boolean[];
}

/** One sentence, and what follows from it. */
export interface AlgebraStep {
  /** The rule, such as "discriminant" or "false-root". */
  kind: string;
  /** What the sentence names. */
  about: Formula[];
  /** The lines that it leads to. */
  gives: Formula[];
  cases: { title: Formula; steps: AlgebraStep[] }[];
}

export interface StepsWorking {
  method: "steps";
  applies: true;
  /** Of equations, and of linear inequalities. */
  steps: AlgebraStep[];
  /** Of inequalities and alternatives. */
  signs: SignTable | null;
  /** Only the whole numbers among the solutions are kept. */
  whole: boolean;
}
