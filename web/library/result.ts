import type { ErrorFields, Formula, Message } from "./types/message.ts";
import type { Method } from "./types/method.ts";
import type { Working } from "./types/working.ts";

export type { ErrorFields, Formula, Message, Method };

export type NameStyle = "auto" | "letters" | "words";

export interface Options {
  /** Significant digits; 20 by default. */
  digits?: number;
  /** Continued-fraction terms; 12 by default, 0 for none. */
  terms?: number;
  /** Complex solutions too. */
  complex?: boolean;
  /** Adds this method's working. The answer is the same whichever is named. */
  method?: Method;
  /** Multiplies the work budget; 1 by default. */
  effort?: number;
  /** Whether a run of letters is a product or one name. By default the text decides. */
  names?: NameStyle;
  /** The unknowns to solve for, as a list or with commas between. */
  for?: string | string[];
  /** A given to take as a parameter: its assignment is left out, and the cases say how the answer depends on it. */
  vary?: string;
  /** Called now and then during long work, with a true `partial` result and the share settled, 0 to 1. */
  onProgress?: (snapshot: Result, share: number) => void;
}

/** `lower` and `upper` enclose the true value. */
export interface Digits {
  decimal: string;
  lower: string;
  upper: string;
}

export interface Convergent {
  numerator: string;
  denominator: string;
  /** An upper bound on its distance from the value; "0" when it is the value. */
  error: string;
}

export interface ContinuedFraction {
  terms: string[];
  period: { start: number; terms: string[] } | null;
  /** `terms` is the whole expansion. */
  finite: boolean;
  /** Of the first terms: at most 20. */
  convergents: Convergent[];
}

/** For a complex value, the digits are those of the real part. */
export interface Value extends Digits {
  exact: string | null;
  exactLatex: string | null;
  /** What every part is proved to be; a "fraction" is rational and not whole. */
  rational: "integer" | "fraction" | null;
  continuedFraction: ContinuedFraction | null;
  imaginary: Digits | null;
  minimalPolynomial: Formula | null;
}

export interface Solution {
  multiplicity: number | null;
  /** The Jacobian of a system is proved to lose rank here. */
  singular: boolean;
  values: Record<string, Value>;
}

/** Ends may be "-inf" and "inf". The sides of a complex unknown are "re(z)" and "im(z)". */
export type Box = Record<string, [string, string]>;

/** An end is null at infinity. */
export interface Interval {
  unknown: string;
  lower: Value | null;
  upper: Value | null;
  lowerClosed: boolean;
  upperClosed: boolean;
}

export interface Family extends Formula {
  kind: "periodic" | "interval" | "linear" | "curve";
  /** The letters of `text` that range over the whole numbers. */
  counters: Formula[];
  /** The unknowns, or parts of them, in which `text` gives the others. None if the family is `implicit`. */
  free: Formula[];
  /** `text` is a test that a point must pass, and not a recipe that always gives one. */
  implicit: boolean;
  /** The names of the `counters`; in a linear family, those of the unknowns that it leaves open. */
  parameters?: string[];
  /** Of an interval of real numbers; where it repeats, the one at which the counter is 0. */
  interval?: Interval;
  /** Of an interval: it holds only the whole numbers in it. */
  whole?: boolean;
  /** How many solutions it has, if it is a run of whole numbers that ends. Any other family is infinite. */
  count?: string;
  /** Of a region in several unknowns: one exact solution in it. */
  point?: Record<string, Value>;
  /** Of evenly spaced points: the one at which every counter is 0. */
  base?: Record<string, Value>;
  /** The family holds its shifts by every sum of whole multiples of these. An unknown that stays is left out. */
  steps?: Record<string, Value>[];
  /** Boxes that together cover the family. */
  boxes?: Box[];
}

/** All the solutions in one real unknown, as one set. */
export interface LineSet extends Formula {
  kind: "empty" | "points" | "intervals" | "periodic" | "all";
  /** The same, as conditions of which one must hold. None for "empty" and "all". */
  conditions: Formula[];
  /** The letter that ranges over the whole numbers, in a set that repeats. */
  counters: Formula[];
}

/** What the solutions are at some values of the parameters. Exactly one case holds at each. */
export interface Case {
  /** Conditions on the parameters, as text that Racine reads: "" for always, null if a bound has no exact form. */
  when: string | null;
  /** The same to show, with digits for such a bound: one of these must hold. None for always. */
  conditions: Formula[];
  /** With one parameter. A single point has equal ends. */
  interval: Interval | null;
  /** It takes no coincidence between the parameters. */
  general: boolean;
  /** Of distinct solutions; null if that is undecided. */
  count: number | "infinite" | null;
  /** A formula for each unknown of each solution, as text that Racine reads; null if there are none. */
  solutions: Record<string, string>[] | null;
  solutionsLatex: Record<string, string>[] | null;
  /** Formulas for endless solutions of one unknown, in a `counter` that ranges over the whole numbers. */
  progressions: Formula[];
  counter: Formula | null;
  /** Why it is undecided. */
  reason: Message | null;
}

export interface Factorisation extends Formula {
  degree: number;
  /** The polynomial is its own only factor, but for a constant. */
  irreducible: boolean;
}

/** The LaTeX of each unknown, and of the parts of a complex one, by name. */
export type Symbols = Record<string, string>;

export interface Undecided {
  box: Box;
  reason: Message;
}

export interface Reading {
  /** How the text was understood. Solving this text gives the same result. */
  read: string;
  /** The same, typeset; null when it is too long to show. */
  latex: string | null;
  /** Each equation, then each condition, by itself; none when `latex` is null. */
  statements: Formula[];
  /** `set` for conditions alone; `solutions` with alternatives or whole numbers; else `roots`. */
  asks: "roots" | "solutions" | "set";
  /** The unknowns that must be whole numbers. */
  whole: string[];
  /** Every equation has 0 for its right side. */
  equalsZero: boolean;
  unknowns: string[];
  /** Those of the unknowns to which the text assigns a constant. */
  given: string[];
  /** Where the value of each given stands in the text, in UTF-16 units. */
  givenAt: Record<string, [start: number, end: number]>;
  /** The letters that are left open, when the unknowns to solve for are named. */
  parameters: string[];
  /** With more letters than equations: likely unknowns for the option `for`. */
  solvableFor: string[];
  /** Those that are left once the givens, and all that is assigned from them, are put in. Never empty. */
  sought: string[];
  symbols: Symbols;
  /** Whether complex solutions are sought: by the option, or because the text uses `i`. */
  complex: boolean;
  notes: Message[];
}

export interface Result extends Reading {
  status: "complete" | "partial" | "infinite" | "cases";
  solutions: Solution[];
  /** The value of each unknown that is not `sought`. Every solution has it too. */
  fixed: Record<string, Value>;
  /** The value of a text that is one constant expression. */
  value: Value | null;
  families: Family[];
  /** For conditions alone, and any answer with an interval; null if something is undecided. */
  set: LineSet | null;
  /** With parameters, these take the place of `solutions` and `families`. The general ones come first. */
  cases: Case[];
  undecided: Undecided[];
  /** How many roots of a polynomial, counted with multiplicity, are not real. Null with `complex` on. */
  nonRealRoots: number | null;
  /** A polynomial's factors, irreducible over the rationals; null where they were too hard to find. */
  factorisation: Factorisation | null;
  /** How many boxes a search by bounds examined. */
  boxesExamined: number;
  /** The methods worth offering for this problem, the most fitting first. */
  methods: Method[];
  working: Working | null;
}
