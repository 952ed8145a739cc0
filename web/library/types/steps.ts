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
  statements: SignedStatement[];
  /** Whether each column is of solutions. */
  solves: boolean[];
}

export interface StepsWorking {
  method: "steps";
  applies: true;
  signs: SignTable;
  /** Only the whole numbers among the solutions are kept. */
  whole: boolean;
}
