// Where the sides of a graph meet. The answer gives the place along the axis, and the picture the height.
import type { Ends } from "../../library/picture.ts";
import { add, cut, type Decimal, order, subtract, toText } from "./decimal.ts";
import { enclosureOf, type Mark } from "./marks.ts";
import { type Axis, placeOf } from "./view.ts";

/** Drops the digits below 10^unit, moving down (−1) or up (1) if any are lost. */
function roundedOutward(value: Decimal, unit: number, way: bigint): string {
  const kept = cut(value, unit);
  return toText(subtract(value, kept).digits === 0n ? kept : add(kept, { digits: way, exponent: unit }));
}

/** Those in view, and those that a drag may bring in before the next picture comes. */
export function marksNear(marks: Mark[], axis: Axis): Mark[] {
  return marks.filter(({ x, width }) => placeOf(axis, x) < 2 && placeOf(axis, add(x, width)) > -1);
}

export function endsOfMark({ x, width }: Mark, axis: Axis): Ends {
  const unit = order(axis.width) - 30;
  return [roundedOutward(x, unit, -1n), roundedOutward(add(x, width), unit, 1n)];
}

/** Each mark at the height that the engine gave for it. One that it gave none is not drawn. */
export function atHeights(marks: Mark[], asked: Mark[], heights: (Ends | null)[]): Mark[] {
  const heightOf = new Map(asked.map((mark, index) => [mark, heights[index]]));
  return marks.map((mark) => {
    const ends = heightOf.get(mark);
    if (!ends) return { ...mark, hidden: true };
    const [y, height] = enclosureOf({ lower: ends[0], upper: ends[1] });
    return { ...mark, y, height };
  });
}
