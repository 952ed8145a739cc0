import { seededRandom } from "./random.ts";

/** Coefficients, constant term first. */
export type Polynomial = bigint[];

/** The sum of the products of each pair. */
function combine(...pairs: [Polynomial, Polynomial][]): Polynomial {
  const sum: Polynomial = [];
  for (const [first, second] of pairs) {
    for (const [i, a] of first.entries()) {
      for (const [j, b] of second.entries()) sum[i + j] = (sum[i + j] ?? 0n) + a * b;
    }
  }
  return sum;
}

export const product = (...factors: Polynomial[]): Polynomial =>
  factors.reduce((a, b) => combine([a, b]), [1n]);

/** p[k + 1] = a p[k] + b p[k - 1], from p[-1] = 0 and p[0] = 1. */
function orthogonal(degree: number, step: (k: bigint) => [a: Polynomial, b: bigint]): Polynomial {
  let earlier: Polynomial = [];
  let latest: Polynomial = [1n];
  for (let k = 0n; k < degree; k++) {
    const [a, b] = step(k);
    const next = combine([a, latest], [[b], earlier]);
    earlier = latest;
    latest = next;
  }
  return latest;
}

const chebyshev = (degree: number): Polynomial => orthogonal(degree, (k) => [[0n, k === 0n ? 1n : 2n], -1n]);

/** Signed 32-bit coefficients, from the seed 1. */
function random(degree: number): Polynomial {
  const next = seededRandom(1);
  return Array.from({ length: degree + 1 }, () => BigInt(next() - 2 ** 31));
}

const plus = (f: Polynomial, g: Polynomial): Polynomial => combine([f, [1n]], [g, [1n]]);

function mandelbrot(degree: number): Polynomial {
  if (degree === 0) return [1n];
  const half = mandelbrot(degree >> 1);
  return [1n, ...product(half, half)];
}

const derivative = (f: Polynomial): Polynomial => f.slice(1).map((a, k) => a * BigInt(k + 1));

/** p[k + 1] = step(p[k], k), from p[0] = 1. */
function iterated(degree: number, step: (p: Polynomial, k: bigint) => Polynomial): Polynomial {
  let p: Polynomial = [1n];
  for (let k = 0n; k < degree; k++) p = step(p, k);
  return p;
}

/** Up to a constant factor, which makes the coefficients whole. */
export const families = {
  chebyshev,
  legendre: (degree: number): Polynomial => orthogonal(degree, (k) => [[0n, 2n * k + 1n], -(k * k)]),
  hermite: (degree: number): Polynomial => orthogonal(degree, (k) => [[0n, 2n], -2n * k]),
  bessel: (degree: number): Polynomial => orthogonal(degree, (k) => [[k === 0n ? 1n : 0n, 2n * k + 1n], 1n]),
  fibonacci: (degree: number): Polynomial => orthogonal(degree, () => [[0n, 1n], 1n]),
  /** The series, cut off. */
  exponential: (degree: number): Polynomial => iterated(degree, (p, k) => [...product(p, [k + 1n]), 1n]),
  touchard: (degree: number): Polynomial => iterated(degree, (p) => [0n, ...plus(p, derivative(p))]),
  eulerian: (degree: number): Polynomial =>
    iterated(degree, (p, k) => combine([p, [1n, k + 1n]], [derivative(p), [0n, 1n, -1n]])),
  laguerre: (degree: number): Polynomial => orthogonal(degree, (k) => [[2n * k + 1n, -1n], -(k * k)]),
  wilkinson: (degree: number): Polynomial =>
    plus(product(...Array.from({ length: degree }, (_, k) => [BigInt(-1 - k), 1n])), [-1n]),
  mignotte: (degree: number): Polynomial =>
    plus([...new Array<bigint>(degree).fill(0n), 1n], product([-2n], [-1n, 101n], [-1n, 101n])),
  random,
  mandelbrot,
  repeated(degree: number): Polynomial {
    const cubed = random(degree / 6);
    const squared = chebyshev(degree / 4);
    return product(cubed, cubed, cubed, squared, squared);
  },
};

export type Family = keyof typeof families;

export function written(polynomial: Polynomial): string {
  const terms = polynomial.flatMap((coefficient, power) =>
    coefficient ? [`${coefficient}*x^${power}`] : [],
  );
  return terms.reverse().join("+").replaceAll("+-", "-");
}
