import type { Formula } from "./result.ts";

/** The two ends of an axis, the lower first, as decimals of any length and size. */
export type Ends = readonly [lower: string, upper: string];

export interface Frame {
  x: Ends;
  /** Needed for two unknowns. Left out for a graph, it is fitted to the values. */
  y?: Ends;
  /** Lets the frame move to the problem's range, or grow until every curve shows. */
  fit?: boolean;
  /** Draws each side of a graph's equation, and not their difference, where `hasSides` allows. */
  sides?: boolean;
  /** With `sides`: the two ends of each solution whose height is wanted. A fitted `y` shows those within `x`. */
  meetings?: readonly Ends[];
}

/**
 * Points as x, y, x, y, …, each from 0 at the lower end of its axis to 10,000 at the upper end. They may lie
 * somewhat outside.
 */
export type Places = number[];

/** An illustration, not a proof. */
export interface Picture {
  /** The frame that was drawn. */
  x: Ends;
  y: Ends;
  /**
   * The unbroken lines of each of the first six equations: the graph of its left side less its right, or,
   * with two unknowns, the curve on which it holds. When `sides` are drawn, those of each side, from the left.
   */
  curves: Places[][];
  /** With two unknowns: the edges of the conditions, and the parts of the curves that they rule out. */
  boundaries: Places[][];
  /** Where conditions alone hold, in two unknowns: thin rectangles, each as two opposite corners. */
  region: Places[];
  /** Its edges: those that it leaves out, and those that it holds. */
  openEdges: Places[];
  closedEdges: Places[];
  /** Single points that are missing from a graph; and, of sides, the ends that their steps leave out. */
  holes: Places;
  /** The start and the end of each stretch of a graph on which a condition fails. */
  ruledOut: number[];
  /** What each curve of a graph is the graph of; null for a long formula. */
  formulas: (Formula | null)[];
  /** A graph of one comparison, or of two that share a side, and not with 0. */
  hasSides: boolean;
  /** Null unless sides were drawn. Bounds on the height of each of `meetings`, or null where none were found. */
  heights: (Ends | null)[] | null;
  /** The budget ended before the full resolution was reached. */
  coarse: boolean;
}

const toEnds = (ends: Ends | undefined): Ends => [String(ends?.[0] ?? ""), String(ends?.[1] ?? "")];

/** The module refuses ends that are not numbers. */
export function toEngineFrame(frame: Frame | undefined): Required<Frame> {
  return {
    x: toEnds(frame?.x),
    y: toEnds(frame?.y),
    fit: frame?.fit === true,
    sides: frame?.sides === true,
    meetings: Array.isArray(frame?.meetings) ? Array.from(frame.meetings, toEnds) : [],
  };
}
