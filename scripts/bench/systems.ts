// Classical systems of any size, in the unknowns x1 to xn. MGH is Moré, Garbow and Hillstrom (1981).
import { seededRandom } from "./random.ts";

const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);
const sum = (count: number, term: (k: number) => string): string => upTo(count).map(term).join(" + ");

/** The unknown k of n, or the boundary value beyond either end. */
const node = (k: number, n: number, last = "0"): string => (k < 1 ? "0" : k > n ? last : `x${k}`);
const secondDifference = (k: number, n: number, last?: string): string =>
  `${node(k - 1, n)} - 2*x${k} + ${node(k + 1, n, last)}`;
const cube = (k: number, n: number): string => `(x${k} + ${k}/${n + 1} + 1)^3`;

/** Each family gives its equation k of n. */
const families = {
  // MGH, problem 30.
  "Broyden tridiagonal": (k, n) => `(3 - 2*x${k})*x${k} + 1 = ${node(k - 1, n)} + 2*${node(k + 1, n)}`,
  // MGH, problem 31.
  "Broyden banded": (k, n) => {
    const band = upTo(n).filter((j) => j !== k && j >= k - 5 && j <= k + 1);
    return `x${k}*(2 + 5*x${k}^2) + 1 = ${band.map((j) => `x${j}*(1 + x${j})`).join(" + ")}`;
  },
  // MGH, problem 28.
  "discrete boundary value": (k, n) => `${secondDifference(k, n)} = ${cube(k, n)}/${2 * (n + 1) ** 2}`,
  // MGH, problem 29.
  "discrete integral equation": (k, n) => {
    const kernel = (j: number): number => Math.min(j, k) * (n + 1 - Math.max(j, k));
    return `x${k} + (${sum(n, (j) => `${kernel(j)}*${cube(j, n)}`)})/${2 * (n + 1) ** 3} = 0`;
  },
  // MGH, problem 2, once for each pair of unknowns.
  "extended Freudenstein-Roth": (k) =>
    k % 2 === 1
      ? `x${k} + ((5 - x${k + 1})*x${k + 1} - 2)*x${k + 1} = 13`
      : `x${k - 1} + ((x${k} + 1)*x${k} - 14)*x${k} = 29`,
  // MGH, problem 26.
  trigonometric: (k, n) => `${n} + ${k}*(1 - cos(x${k})) - sin(x${k}) = ${sum(n, (j) => `cos(x${j})`)}`,
  // MGH, problem 27.
  "Brown almost linear": (k, n) => {
    const unknowns = upTo(n).map((j) => `x${j}`);
    return k < n ? `x${k} + ${unknowns.join(" + ")} = ${n + 1}` : `${unknowns.join("*")} = 1`;
  },
  // Bratu (1914): u'' + exp u = 0 with u(0) = u(1) = 0, in central differences.
  Bratu: (k, n) => `${secondDifference(k, n)} + exp(x${k})/${(n + 1) ** 2} = 0`,
  // Troesch (1976): u'' = 10 sinh 10u with u(0) = 0 and u(1) = 1, likewise.
  Troesch: (k, n) => `${secondDifference(k, n, "1")} = 10*sinh(10*x${k})/${(n + 1) ** 2}`,
  // Yamamura, Kawata and Tokue (1998): a circuit of n tunnel diodes.
  Yamamura: (k, n) => `2.5*x${k}^3 - 10.5*x${k}^2 + 11.8*x${k} + ${sum(n, (j) => `x${j}`)} = ${k}`,
  // Toint (1986).
  Trigexp: (k, n) => {
    const [before, here, after] = [k - 1, k, k + 1].map((j) => `x${j}`);
    const forward = `3*${here}^3 + 2*${after} - 5 + sin(${here} - ${after})*sin(${here} + ${after})`;
    const backward = `4*${here} - ${before}*exp(${before} - ${here}) - 3`;
    return `${k === 1 ? forward : k === n ? backward : `${forward} + ${backward}`} = 0`;
  },
  // Katsura (1990).
  Katsura: (k, n) => {
    const offsets = upTo(2 * n - 1).map((j) => j - n);
    const at = (offset: number): string => `x${Math.abs(offset) + 1}`;
    if (k === n) return `${offsets.map(at).join(" + ")} = 1`;
    const products = offsets.filter((j) => Math.abs(k - 1 - j) < n).map((j) => `${at(j)}*${at(k - 1 - j)}`);
    return `${products.join(" + ")} = x${k}`;
  },
  // Morgan (1987), with the last unknown replaced by its reciprocal, which makes it quadratic.
  economics: (k, n) => {
    if (k === n) return `${sum(n - 1, (j) => `x${j}`)} = -1`;
    return `${[`x${k}`, ...upTo(n - 1 - k).map((j) => `x${j}*x${j + k}`)].join(" + ")} = ${k}*x${n}`;
  },
  // Whole coefficients from -99 to 99.
  "dense linear": (k, n) => {
    const next = seededRandom(k);
    const draw = (): number => (next() % 199) - 99;
    return `${sum(n, (j) => `${draw()}*x${j}`)} = ${draw()}`.replaceAll("+ -", "- ");
  },
} satisfies Record<string, (k: number, n: number) => string>;

export type SystemFamily = keyof typeof families;

/** The text of a system of `size` unknowns, each in `range` if there is one. */
export function system(family: SystemFamily, size: number, range?: string): string {
  const equations = upTo(size).map((k) => families[family](k, size));
  return [...equations, ...(range ? upTo(size).map((k) => `x${k} in ${range}`) : [])].join("; ");
}

const NARROW = "[-100, 100]";
const WIDE = "[-1e8, 1e8]";

export const systems: [family: SystemFamily, size: number, solutions: number, range?: string][] = [
  ["Broyden tridiagonal", 30, 2, NARROW],
  ["Broyden tridiagonal", 200, 2, NARROW],
  ["Broyden banded", 20, 1, NARROW],
  ["Broyden banded", 100, 1, NARROW],
  ["discrete boundary value", 20, 1, NARROW],
  ["discrete boundary value", 200, 1, NARROW],
  ["discrete integral equation", 6, 1, NARROW],
  ["extended Freudenstein-Roth", 20, 1, WIDE],
  ["extended Freudenstein-Roth", 200, 1, WIDE],
  ["trigonometric", 10, 9, "[1e-8, 2*pi - 1e-8]"],
  ["Brown almost linear", 7, 3, WIDE],
  ["Bratu", 30, 2, "[-1e8, 20]"],
  ["Troesch", 20, 1, "[-10, 10]"],
  ["Troesch", 100, 1, "[-10, 10]"],
  ["Yamamura", 8, 7, WIDE],
  ["Trigexp", 100, 1, NARROW],
  ["Katsura", 6, 16, "[-2, 2]"],
  ["Katsura", 8, 44, "[-2, 2]"],
  ["economics", 9, 16, NARROW],
  ["dense linear", 100, 1],
];
