/** A decimal as the engine writes it, taken apart for setting. */
export interface Parts {
  /** The digits in groups: by three before the point, by five after it, where they are many. No last digit stands alone. The first holds the sign. */
  groups: string[];
  exponent: string | null;
}

export const withMinus = (text: string): string => text.replaceAll("-", "−");

function groupWhole(digits: string): string[] {
  if (digits.length <= 4) return [digits];
  const first = digits.length % 3 || 3;
  return [digits.slice(0, first), ...(digits.slice(first).match(/.../g) ?? [])];
}

/** Null for anything that is not a decimal. */
export function takeApart(text: string): Parts | null {
  const match = /^([-+]?)(\d+)(?:\.(\d+))?(?:e\+?(-?\d+))?$/.exec(text);
  if (!match) return null;
  const [, sign, whole, fraction = "", exponent] = match;
  const groups = groupWhole(whole);
  const [first, ...rest] = fraction.match(fraction.length > 8 ? /.{6}$|.{1,5}/g : /.+/g) ?? [];
  if (first) groups[groups.length - 1] += `.${first}`;
  groups[0] = withMinus(sign) + groups[0];
  return { groups: groups.concat(rest), exponent: exponent ? withMinus(exponent) : null };
}

export function countDigits(groups: string[]): number {
  return groups.reduce((sum, group) => sum + group.length - Number(group.includes(".")), 0);
}
