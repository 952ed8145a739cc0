import type { Box, Digits, Result } from "../../library/result.ts";
import { type Decimal, parse, subtract, zero } from "./decimal.ts";
import { placeOf, type Size, type View } from "./view.ts";

/** What the two axes are: x and its graph, two unknowns, or the parts of a complex one. */
export type Kind = "graph" | "plane" | "complex";

export function kindOf({ sought, complex }: Result): Kind {
  if (sought.length > 1) return "plane";
  return complex ? "complex" : "graph";
}

/** What an axis measures: an unknown, or a part of one. */
export interface Side {
  unknown: string;
  part?: "re" | "im";
}

/** A graph has only one. */
export function sidesOf(result: Result): Side[] {
  const parts = kindOf(result) === "complex" ? (["re", "im"] as const) : [undefined];
  return result.sought.flatMap((unknown) => parts.map((part) => ({ unknown, part })));
}

/** The keys of a box. */
export function sideNames(result: Result): string[] {
  return sidesOf(result).map(({ unknown, part }) => (part ? `${part}(${unknown})` : unknown));
}

/** A missing end is infinite. */
export type Extent = readonly [lower: Decimal | null, upper: Decimal | null];

export interface Region {
  x: Extent;
  y: Extent;
}

/** A solution: the lower corner of its enclosure, and the enclosure's size. */
export interface Mark {
  x: Decimal;
  y: Decimal;
  width: Decimal;
  height: Decimal;
  /** Its height is not known, so it has no place in the picture. */
  hidden?: boolean;
}

export function enclosureOf(digits: Pick<Digits, "lower" | "upper"> | null | undefined): [Decimal, Decimal] {
  const lower = parse(digits?.lower ?? "0") ?? zero;
  return [lower, subtract(parse(digits?.upper ?? "0") ?? zero, lower)];
}

export function marksOf({ solutions, sought }: Result): Mark[] {
  return solutions.map(({ values }) => {
    const [x, width] = enclosureOf(values[sought[0]]);
    const [y, height] = enclosureOf(sought.length > 1 ? values[sought[1]] : values[sought[0]].imaginary);
    return { x, y, width, height };
  });
}

export const extentOf = (side: readonly [string, string] | undefined): Extent =>
  side ? [parse(side[0]), parse(side[1])] : [null, null];

export function regionsOf(boxes: Box[], [xName, yName]: string[]): Region[] {
  return boxes.map((box) => ({ x: extentOf(box[xName]), y: extentOf(box[yName]) }));
}

/** Solutions that fall on one spot of the screen. */
export interface Cluster {
  x: number;
  y: number;
  members: number[];
}

/** In pixels. */
const clusterRadius = 2.5;

/** The marks in view, in pixels, with those that cannot be told apart gathered. */
export function clustersOf(marks: Mark[], view: View, { width, height }: Size): Cluster[] {
  const cells = new Map<number, Cluster>();
  const key = (x: number, y: number) => Math.round(x / clusterRadius) * 4096 + Math.round(y / clusterRadius);
  marks.forEach((mark, index) => {
    const x = placeOf(view.x, mark.x) * width;
    if (mark.hidden || x < -8 || x > width + 8) return;
    const y = (1 - placeOf(view.y, mark.y)) * height;
    if (y < -8 || y > height + 8) return;
    const here = key(x, y);
    const near = [0, -1, 1, -4096, 4096].map((offset) => cells.get(here + offset)).find(Boolean);
    if (near && Math.hypot(near.x - x, near.y - y) < 2 * clusterRadius) near.members.push(index);
    else cells.set(here, { x, y, members: [index] });
  });
  return [...cells.values()];
}
