import { absolute, type Decimal, inUnits, order, ratio } from "./decimal.ts";
import { type Axis, placeOf } from "./view.ts";

/** `digits`, times 10^`power` where there is one. */
export interface Label {
  digits: string;
  power?: string;
}

export interface Tick {
  place: number;
  label: Label;
}

export interface Scale {
  ticks: Tick[];
  /** What the ticks share, when their full values would be too long: each label is then an excess over it. */
  origin: Label | null;
}

const minus = (text: string) => text.replace("-", "−");

function folded(digits: string): string {
  return digits.length > 30 ? `${digits.slice(0, 14)}…${digits.slice(-10)}` : digits;
}

export function labelOf(value: Decimal): Label {
  if (value.digits === 0n) return { digits: "0" };
  const all = absolute(value).digits.toString();
  const digits = all.replace(/0+$/, "");
  const sign = value.digits < 0n ? "−" : "";
  const point = all.length + value.exponent;
  if (point > Math.max(6, digits.length) || point < -3) {
    const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
    return {
      digits: sign + (mantissa === "1" ? "" : `${folded(mantissa)}×`),
      power: minus(String(point - 1)),
    };
  }
  if (point <= 0) return { digits: sign + folded(`0.${"0".repeat(-point)}${digits}`) };
  const fraction = digits.slice(point);
  return { digits: sign + folded(digits.slice(0, point).padEnd(point, "0") + (fraction && `.${fraction}`)) };
}

export const spelled = ({ digits, power }: Label): string => (power ? `${digits}10^${power}` : digits);

/** At most `most` round values across the axis. */
export function scaleOf(axis: Axis, most: number): Scale {
  const rough = order(axis.width) - 4;
  const least = ratio(axis.width, { digits: 1n, exponent: rough }) / Math.max(most, 2);
  const decades = Math.floor(Math.log10(least));
  const step = BigInt([1, 2, 5].find((factor) => factor * 10 ** decades >= least) ?? 10);
  const exponent = rough + decades;

  const values: bigint[] = [];
  const place = (digits: bigint) => placeOf(axis, { digits, exponent });
  const first = (inUnits(axis.lower, exponent) / step - 1n) * step;
  for (let digits = first; place(digits) <= 1 && values.length <= 2 * most; digits += step) {
    if (place(digits) >= 0) values.push(digits);
  }
  const isLong = first > 100_000n || first < -100_000n;
  const roundness = (digits: bigint) => /0*$/.exec(digits.toString())?.[0].length ?? 0;
  const origin = isLong
    ? values.reduce((a, b) => (roundness(b) > roundness(a) ? b : a), values[0] ?? first)
    : 0n;
  return {
    ticks: values.map((digits) => ({
      place: place(digits),
      label: labelOf({ digits: digits - origin, exponent }),
    })),
    origin: isLong ? labelOf({ digits: origin, exponent }) : null,
  };
}
