// Exact decimals for the frame, which may be narrower, or farther out, than doubles can express.

/** digits × 10^exponent */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** No frame is narrow enough to need more, and longer numbers would slow the page. */
export const maxDigits = 2000;

export const zero: Decimal = { digits: 0n, exponent: 0 };

const powers = new Map<number, bigint>();

function powerOfTen(exponent: number): bigint {
  const power = powers.get(exponent) ?? 10n ** BigInt(exponent);
  powers.set(exponent, power);
  return power;
}

/** Null for "inf" and "-inf". */
export function parse(text: string): Decimal | null {
  const parts = /^(-?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/.exec(text);
  if (!parts) return null;
  const all = (parts[2] + parts[3]).replace(/^0+/, "");
  if (all === "") return zero;
  const kept = all.slice(0, maxDigits);
  return {
    digits: BigInt(parts[1] + kept),
    exponent: Number(parts[4] ?? 0) - parts[3].length + all.length - kept.length,
  };
}

export const toText = ({ digits, exponent }: Decimal): string => `${digits}e${exponent}`;

export const negated = ({ digits, exponent }: Decimal): Decimal => ({ digits: -digits, exponent });

export const absolute = (value: Decimal): Decimal => (value.digits < 0n ? negated(value) : value);

/** About log10 |value|, at most two above it. */
export function order({ digits, exponent }: Decimal): number {
  if (digits === 0n) return Number.NEGATIVE_INFINITY;
  return exponent + Math.floor(digits.toString(16).replace("-", "").length * Math.log10(16));
}

/** The value in units of 10^exponent, rounded towards zero. */
export function inUnits(value: Decimal, exponent: number): bigint {
  const shift = value.exponent - exponent;
  if (value.digits === 0n || shift < -3 * maxDigits) return 0n;
  return shift >= 0 ? value.digits * powerOfTen(shift) : value.digits / powerOfTen(-shift);
}

export function add(a: Decimal, b: Decimal): Decimal {
  if (a.digits === 0n || b.digits === 0n) return a.digits === 0n ? b : a;
  const [least, most] = [Math.min(a.exponent, b.exponent), Math.max(a.exponent, b.exponent)];
  const exponent = Math.max(least, most - maxDigits - 100);
  return { digits: inUnits(a, exponent) + inUnits(b, exponent), exponent };
}

export const subtract = (a: Decimal, b: Decimal): Decimal => add(a, negated(b));

export const isBelow = (a: Decimal, b: Decimal): boolean => subtract(a, b).digits < 0n;

/** Keeps the digits from 10^exponent up. */
export function cut(value: Decimal, exponent: number): Decimal {
  return value.exponent >= exponent ? value : { digits: inUnits(value, exponent), exponent };
}

const shortened = (value: Decimal): Decimal => cut(value, order(value) - 16);

/** To about fifteen digits. */
export function times(value: Decimal, factor: number): Decimal {
  const exact = parse(factor.toExponential(14)) ?? zero;
  return shortened({ digits: value.digits * exact.digits, exponent: value.exponent + exact.exponent });
}

/** a / b as a double, kept within 1e±250. */
export function ratio(a: Decimal, b: Decimal): number {
  if (a.digits === 0n) return 0;
  const [top, bottom] = [shortened(a), shortened(b)];
  const decades = Math.max(-230, Math.min(230, top.exponent - bottom.exponent));
  return (Number(top.digits) / Number(bottom.digits)) * 10 ** decades;
}
