// The scale of a slider, and the text that each place on it writes. Doubles only choose; the engine reads the text.
import type { Value } from "../../library/result.ts";

export interface Track {
  least: number;
  most: number;
  step: number;
}

export interface Setting {
  value: number;
  text: string;
}

/** Within this share of the track, a pointer lands on a threshold. */
const pull = 0.012;

/** The least of 1, 2 and 5 times a power of ten that is not below the size. */
function rounded(size: number): number {
  const unit = 10 ** Math.floor(Math.log10(size));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= size * 0.999) ?? 10);
}

/** It holds the value, and the thresholds that are not far beyond it. A quantity of some size stays positive. */
export function trackAround(value: number, thresholds: Value[]): Track {
  const size = Math.abs(value) || 1;
  const near = thresholds
    .map(({ decimal }) => Number(decimal))
    .filter((place) => Math.abs(place) <= (size < 1 ? 10 : 50) * size);
  const isPlain = size >= 1 && size <= 5;
  const most = rounded(Math.max(2 * size, isPlain ? 5 : 0, ...near.map((place) => 1.25 * Math.abs(place))));
  const staysPositive = value > 0 && !isPlain && near.every((place) => place >= 0);
  return { least: staysPositive ? 0 : -most, most, step: rounded(most / (staysPositive ? 100 : 50)) };
}

const atThreshold = ({ decimal, exact }: Value): Setting => ({
  value: Number(decimal),
  text: exact ?? decimal,
});

function onGrid(place: number, { least, most, step }: Track): Setting {
  const value = Number((Math.round(Math.min(Math.max(place, least), most) / step) * step).toPrecision(12));
  return { value, text: String(value) };
}

export function pointedAt(place: number, track: Track, thresholds: Value[]): Setting {
  const distance = ({ value }: Setting) => Math.abs(value - place);
  const [nearest] = thresholds.map(atThreshold).sort((a, b) => distance(a) - distance(b));
  return nearest && distance(nearest) <= pull * (track.most - track.least) ? nearest : onGrid(place, track);
}

/** A key moves by whole steps, and stops at any threshold on the way. */
export function stepped(from: number, steps: number, track: Track, thresholds: Value[]): Setting {
  const side = Math.sign(steps);
  const last = side * Math.floor((side * from) / track.step + 1e-9);
  const next = onGrid((last + steps) * track.step, track);
  const ahead = ({ value }: Setting) => side * (value - from);
  const passed = thresholds
    .map(atThreshold)
    .filter((stop) => ahead(stop) > 1e-12 * track.step && ahead(stop) <= ahead(next));
  return passed.sort((a, b) => ahead(a) - ahead(b))[0] ?? next;
}
