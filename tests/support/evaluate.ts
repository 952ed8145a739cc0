import type { Interval } from "../../web/library/result.ts";

/** By bisection, on the side of -1 that belongs to the branch. */
function lambertw(z: number, branch = 0): number {
  let [near, far] = [-1, branch === 0 ? 700 : -700];
  for (let step = 0; step < 200; step++) {
    const middle = (near + far) / 2;
    if (middle * Math.exp(middle) < z) near = middle;
    else far = middle;
  }
  return near;
}

const { abs, sqrt, cbrt, sin, cos, asin, acos, atan, asinh, exp, log: ln, PI: pi, E: e } = Math;
const known = { abs, sqrt, cbrt, sin, cos, asin, acos, atan, asinh, exp, ln, pi, e, lambertw };

/** JavaScript reads a formula in which every product has its sign. */
export function evaluate(formula: string, values: Record<string, number> = {}): number {
  const source = formula.replaceAll("^", "**").replace(/(^|\()-/g, "$10-");
  const names = { ...known, ...values };
  return new Function(...Object.keys(names), `return ${source}`)(...Object.values(names));
}

export function isInInterval(x: number, { lower, upper, lowerClosed, upperClosed }: Interval): boolean {
  const isAt = (end: string) => Math.abs(x - Number(end)) < 1e-12;
  return (
    (!lower || (isAt(lower.decimal) ? lowerClosed : x > Number(lower.decimal))) &&
    (!upper || (isAt(upper.decimal) ? upperClosed : x < Number(upper.decimal)))
  );
}
