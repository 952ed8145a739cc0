// Seeded problems of the kinds that people type, to measure how many are left undecided.
import { seededRandom } from "./random.ts";

export interface Sample {
  text: string;
  complex: boolean;
}

const POWERS = ["U", "U", "U^2", "U^2", "U^3", "1/(L)"];
const EXPONENTIALS = ["exp(L)", "exp(-U)", "2^(L)", "sinh(U)", "cosh(U)", "tanh(U)"];
const CIRCULAR = ["sin(L)", "cos(L)", "sin(U)", "cos(U)", "sin(U)^2", "tan(U)"];
const LOGARITHMS = ["ln(L)", "ln(U)", "ln(U^2 + 1)"];
const RADICALS = ["sqrt(L)", "sqrt(U^2 + 1)", "U^(1/3)", "U"];
const GROUPS = [POWERS, EXPONENTIALS, CIRCULAR, LOGARITHMS, RADICALS];
const ANY = [...POWERS, ...GROUPS.flat(), "abs(L)", "atan(U)"];

/** Half of the equations mix any functions, and half keep to one group, as exercises do. */
export function problems(kind: Kind, count: number): Sample[] {
  const { unknowns, complex, range } = KINDS[kind];
  const next = seededRandom(Object.keys(KINDS).indexOf(kind) + 1);
  const random = (): number => next() / 2 ** 32;
  const oneOf = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)] as Item;
  const atom = (patterns: string[], unknown: string): string => {
    const shift = oneOf(["", "", " + 1", " - 2", ` + ${oneOf(unknowns)}`]);
    return oneOf(patterns)
      .replace("L", `${oneOf(["", "", "2", "3"])}U${shift}`)
      .replace("U", unknown);
  };
  const equation = (patterns: string[]): string => {
    const terms = Array.from({ length: oneOf([2, 2, 3]) }, (_, k) => {
      const factor = random() < 0.2 ? `*${atom(patterns, oneOf(unknowns))}` : "";
      return `${oneOf(["", "", "2*", "3*", "0.5*"])}${atom(patterns, unknowns[k % unknowns.length] as string)}${factor}`;
    });
    return `${terms.reduce((sum, term) => `${sum} ${oneOf(["+", "-"])} ${term}`)} = ${oneOf([0, 0, 1, 2, 3, 0.5, -1, 5])}`;
  };
  return Array.from({ length: count }, () => {
    const patterns = random() < 0.5 ? ANY : oneOf(GROUPS);
    const sides = complex ? unknowns.flatMap((name) => [`re(${name})`, `im(${name})`]) : unknowns;
    const ranges = range
      ? sides.map((side) => `${side} in [${oneOf([-5, -2, 0])}, ${oneOf([1, 3, 7])}]`)
      : [];
    return { text: [...unknowns.map(() => equation(patterns)), ...ranges].join("; "), complex };
  });
}

export const KINDS = {
  "real equation": { unknowns: ["x"], complex: false, range: false, share: 0.3 },
  "real equation, with a range": { unknowns: ["x"], complex: false, range: true, share: 0.2 },
  "complex equation": { unknowns: ["z"], complex: true, range: false, share: 0.1 },
  "complex equation, with ranges": { unknowns: ["z"], complex: true, range: true, share: 0.1 },
  "real system": { unknowns: ["x", "y"], complex: false, range: false, share: 0.15 },
  "real system, with ranges": { unknowns: ["x", "y"], complex: false, range: true, share: 0.15 },
};
export type Kind = keyof typeof KINDS;
