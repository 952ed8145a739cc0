// The intervals of solutions, as stretches of a graph's axis.
import type { Result, Value } from "../../library/result.ts";
import { add, type Decimal, parse, ratio, subtract, zero } from "./decimal.ts";
import type { Region } from "./marks.ts";
import type { Axis } from "./view.ts";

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
