import type { Ends } from "../../library/picture.ts";
import {
  add,
  cut,
  type Decimal,
  maxDigits,
  order,
  parse,
  ratio,
  subtract,
  times,
  toText,
  zero,
} from "./decimal.ts";

/** One side of what is shown. A place on it is 0 at its lower end and 1 at its upper end. */
export interface Axis {
  lower: Decimal;
  width: Decimal;
}

export interface View {
  x: Axis;
  y: Axis;
}

export interface Size {
  width: number;
  height: number;
}

/** Places on the two axes. */
export interface Spot {
  x: number;
  y: number;
}

/** The picture is scaled by `zoom` about `about`, then moved by `shift`. */
export interface Move {
  zoom: number;
  about: Spot;
  shift: Spot;
}

export const centre: Spot = { x: 0.5, y: 0.5 };

export const zoomBy = (zoom: number, about = centre): Move => ({ zoom, about, shift: { x: 0, y: 0 } });

export const placeOf = (axis: Axis, value: Decimal): number => ratio(subtract(value, axis.lower), axis.width);

export const valueAt = (axis: Axis, place: number): Decimal => add(axis.lower, times(axis.width, place));

export function axisAround(middle: Decimal, width: Decimal): Axis {
  return { lower: cut(add(middle, times(width, -0.5)), order(width) - 12), width };
}

/** A zoom past the digits that the page keeps is not made. */
export function movedAxis(axis: Axis, zoom: number, about: number, shift: number): Axis {
  const width = times(axis.width, 1 / zoom);
  if (zoom > 1 && order(axis.lower) - order(width) > maxDigits - 20) return axis;
  return axisAround(valueAt(axis, about + (0.5 - about - shift) / zoom), width);
}

export function moved(view: View, { zoom, about, shift }: Move): View {
  return { x: movedAxis(view.x, zoom, about.x, shift.x), y: movedAxis(view.y, zoom, about.y, shift.y) };
}

export const toEnds = (axis: Axis): Ends => [toText(axis.lower), toText(valueAt(axis, 1))];

export function fromEnds([lowerText, upperText]: Ends): Axis {
  const lower = parse(lowerText) ?? zero;
  return { lower, width: times(subtract(parse(upperText) ?? zero, lower), 1) };
}

/** Turns places into pixels. What lies far outside is held just near enough for SVG to draw it well. */
export function pixels({ width, height }: Size) {
  const held = (pixel: number) => Math.round(Math.max(-2e4, Math.min(2e4, pixel)) * 10) / 10;
  return { x: (place: number) => held(place * width), y: (place: number) => held((1 - place) * height) };
}
