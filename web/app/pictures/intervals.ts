// The intervals of solutions, as stretches of a graph's axis.
import type { Result, Value } from "../../library/result.ts";
import { add, type Decimal, parse, ratio, subtract, times, zero } from "./decimal.ts";
import { enclosureOf, type Mark, type Region } from "./marks.ts";
import { type Axis, placeOf, type View } from "./view.ts";

/** More copies than this in view would only be a blur, which is left undrawn. */
const maxCopies = 400;

export interface Stretch extends Region {
  /** Null unless it repeats. */
  step: Decimal | null;
  /** Whether it holds each end. */
  holds: [boolean, boolean];
}

const numberOf = (value: Value | null | undefined) => (value ? parse(value.decimal) : null);

export function stretchesOf({ families }: Result): Stretch[] {
  return families.flatMap(({ interval, steps }): Stretch[] => {
    if (!interval) return [];
    const step = numberOf(steps?.[0][interval.unknown]);
    return [
      {
        x: [numberOf(interval.lower), numberOf(interval.upper)],
        y: [zero, zero],
        step,
        holds: [interval.lowerClosed, interval.upperClosed],
      },
    ];
  });
}

/** The finite ends of the intervals, which is mostly where the sides cross. */
export function endsOfIntervals({ families }: Result): Mark[] {
  return families
    .flatMap(({ interval }) => [interval?.lower ?? [], interval?.upper ?? []].flat())
    .map(enclosureOf)
    .map(([x, width]) => ({ x, width, y: zero, height: zero }));
}

/** A view for drawing intervals: where the axis is out of sight, they lie just above its numbers. */
export function withAxisInSight(view: View): View {
  if (Math.abs(placeOf(view.y, zero) - 0.5) < 0.49) return view;
  return { ...view, y: { ...view.y, lower: times(view.y.width, -0.1) } };
}

/** The stretch, and those of its copies that may meet the axis. */
export function copiesInView(stretch: Stretch, axis: Axis): Stretch[] {
  const { x, step } = stretch;
  const [lower, upper] = x;
  if (!step || !lower || !upper) return [stretch];
  const first = Math.floor(ratio(subtract(axis.lower, upper), step));
  const count = Math.ceil(ratio(axis.width, step)) + 3;
  if (count > maxCopies || !Number.isSafeInteger(first)) return [];
  return Array.from({ length: count }, (_, k): Stretch => {
    const shift = { digits: step.digits * BigInt(first + k), exponent: step.exponent };
    return { ...stretch, x: [add(lower, shift), add(upper, shift)] };
  });
}
