import { expect, test } from "vitest";
import { type SystemFamily, system } from "../../scripts/bench/systems.ts";
import { load } from "../../web/library/index.ts";
import { seeded } from "../support/random.ts";

const racine = await load();
const list = <Item>(length: number, item: (k: number) => Item) => Array.from({ length }, (_, k) => item(k));
const pointsOf = ({ solutions, unknowns }) =>
  solutions.map(({ values }) => list(unknowns.length, (k) => Number(values[`x${k + 1}`].decimal)));

// The counts are those of IBEX.
test.each<[SystemFamily, number, string, number]>([
  ["Broyden tridiagonal", 30, "[-100, 100]", 2],
  ["Broyden banded", 100, "[-100, 100]", 1],
  ["Bratu", 30, "[-1e8, 20]", 2],
  ["Troesch", 20, "[-10, 10]", 1],
  ["Yamamura", 12, "[-1e8, 1e8]", 9],
  ["trigonometric", 10, "[1e-8, 2*pi - 1e-8]", 9],
])("%s in %i unknowns is settled at the default effort", (family, size, range, count) => {
  const result = racine.solve(system(family, size, range), { terms: 0 });
  expect([result.status, result.solutions.length]).toEqual(["complete", count]);
});

test("a boundary problem in 200 unknowns meets its equations", () => {
  const result = racine.solve(system("discrete boundary value", 200, "[-100, 100]"), { terms: 0 });
  expect([result.status, result.solutions.length]).toEqual(["complete", 1]);
  const x = [0, ...pointsOf(result)[0], 0];
  for (let k = 1; k <= 200; k++)
    expect(x[k - 1] - 2 * x[k] + x[k + 1]).toBeCloseTo((x[k] + k / 201 + 1) ** 3 / (2 * 201 ** 2), 14);
});

test("a raised effort changes nothing in a quick system, not even the count of boxes", () => {
  const text = system("discrete boundary value", 20, "[-100, 100]");
  const result = racine.solve(text);
  expect(result.status).toBe("complete");
  expect(racine.solve(text, { effort: 1000 })).toEqual(result);
});

test("hundreds of digits agree with those of the equation in one unknown", () => {
  const ring = list(8, (k) => `3*x${k + 1} = cos(x${((k + 1) % 8) + 1}) + x${((k + 2) % 8) + 1}`);
  const [solution] = racine.solve(ring.join("; "), { digits: 600 }).solutions;
  const [alone] = racine.solve("2x = cos(x)", { digits: 600 }).solutions;
  expect(solution.values.x5.decimal).toBe(alone.values.x.decimal);
});

test("an equation that is a sum of the others is proved with them, and keeps its domain", () => {
  const ring = list(5, (k) => `2*x${k + 1} - cos(x${((k + 1) % 5) + 1}) - ${k}/7`);
  const equations = ring.map((side) => `${side} = 0`).join("; ");
  const withSum = (extra: string) => racine.solve(`${equations}; ${ring[0]} - (${ring[3]})${extra} = 0`);
  expect(withSum("")).toMatchObject({ status: "complete", solutions: [{ multiplicity: 1 }] });
  expect(withSum(" + ln(-x1) - ln(-x1)")).toMatchObject({ status: "complete", solutions: [] });
  expect(withSum(" + 1e-30")).toMatchObject({ status: "complete", solutions: [] });
});

test("a planted solution is found among shared products, powers and functions", () => {
  const { between } = seeded(20);
  const shapes = [
    (a, b) => `${a}*${b}`,
    (a) => `${a}^3 - 3*${a}^2`,
    (a) => `${a}*(1 - 2*${a})`,
    (a, b) => `sin(${a} - ${b})`,
    (a) => `exp(${a}/2)`,
    (a, b) => `${a}/(1 + ${b}^2)`,
    (a) => `${a}^5/9`,
  ];
  for (let round = 0; round < 25; round++) {
    const point = list(6, () => between(-8, 8) / 4);
    const parts = list(
      8,
      () => [shapes[between(0, shapes.length - 1)], between(0, 5), between(0, 5)] as const,
    );
    const equations = list(6, (k) => {
      const terms = list(3, () => [between(1, 3), parts[between(0, 7)]] as const);
      const side = (name) =>
        [`17*${name(k)}`, ...terms.map(([c, [shape, a, b]]) => `${c}*(${shape(name(a), name(b))})`)].join(
          " + ",
        );
      return `${side((j) => `x${j + 1}`)} = ${side((j) => `(${point[j]})`)}`;
    });
    const text = [...equations, ...list(6, (k) => `x${k + 1} in [-2, 2]`)].join("; ");
    const result = racine.solve(text, { terms: 0 });
    expect(result.status, text).toBe("complete");
    expect(pointsOf(result), text).toContainEqual(point);
  }
}, 60_000);

test("two constants that are too dear to work out are not taken for one", () => {
  const [more, less] = ["sign(100001! - 100000!)", "sign(100000! - 100001!)"];
  for (const text of [`x/${more} = 1; y/${less} = 1; x > y + 1`, `${more}*${less} = x; x < -1/2`]) {
    const { solutions, undecided } = racine.solve(text, { effort: 0.1 });
    expect(solutions.length + undecided.length, text).toBeGreaterThan(0);
  }
});

test("solutions with many zero coordinates, on the edges of the ranges, are proved", () => {
  const result = racine.solve(system("Katsura", 13, "[0, 1]"), { effort: 3, terms: 0 });
  // One for each divisor of 12, which spaces the coordinates that are not zero, and (1, 0, 0, ...).
  expect([result.status, result.solutions.length]).toEqual(["complete", 7]);
}, 60_000);
