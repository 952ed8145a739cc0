import { describe, expect, test } from "vitest";
import { load, type Result } from "../../web/library/index.ts";
import { seeded } from "../support/random.ts";

const racine = await load();
const list = <Item>(length: number, item: (k: number) => Item) => Array.from({ length }, (_, k) => item(k));
const names = (count: number) => list(count, (k) => `x${k}`);
const solve = (statements: string[], complex = false) =>
  racine.solve(statements.join("; "), { complex, terms: 0 });
const exactPoints = ({ solutions, unknowns }: Result) =>
  solutions.map(({ values }) => unknowns.map((name) => values[name]?.exact));
const dot = (row: number[], point: number[]) => row.reduce((sum, a, k) => sum + a * Number(point[k]), 0);
const form = (row: number[]) => row.map((a, k) => `(${a})*x${k}`).join(" + ");

/** The first prime that elimination works with. */
const PRIME = 188999977;

describe("many unknowns", () => {
  test("200 are read, and no more", () => {
    const steps = list(199, (k) => `x${k + 1} = x${k} + 1`);
    const result = solve(["x0^2 = 4", ...steps]);
    expect(exactPoints(result)).toEqual([-2, 2].map((first) => list(200, (k) => String(first + k))));
    expect(() => solve([...steps, "y = x0"])).toThrow(/more than 200 unknowns/);
  });

  test("independent parts are solved apart", () => {
    const result = solve(
      list(100, (k) => `x${2 * k} + x${2 * k + 1}^3 = ${k + 8}; x${2 * k} - x${2 * k + 1} = ${k - 2}`),
    );
    expect(result.status).toBe("complete");
    expect(exactPoints(result)).toEqual([list(200, (k) => String(k % 2 ? 2 : k / 2))]);
  });

  test("too many points are listed in part", () => {
    const result = solve(list(200, (k) => `x${k}^2 = ${k < 9 ? 4 : 0}`));
    expect(result.undecided.map(({ reason }) => reason.code)).toEqual(["system-too-many"]);
    expect(result.solutions).toHaveLength(204);
  });

  test("Sarrus's working has a lower limit", () => {
    const { working } = racine.solve(list(21, (k) => `x${k}^3 = 8`).join("; "), { method: "sarrus" });
    expect(working).toMatchObject({ applies: false, reason: { code: "boxes-do-not-apply" } });
  });
});

describe("linear systems", () => {
  const { between } = seeded(5);
  const point = list(100, () => between(-50, 50));
  const rows = list(103, () => list(100, () => between(-99, 99)));
  const through = (row: number[], excess = 0) => `${form(row)} = ${dot(row, point) + excess}`;
  const equations = rows.map((row) => through(row));
  const sum = (rows[0] ?? []).map((a, k) => a + Number(rows[1]?.[k]));

  test.each([100, 103])("%i dense equations give the planted point", (count) => {
    const result = solve(equations.slice(0, count));
    expect(result).toMatchObject({ status: "complete", solutions: [{ multiplicity: 1 }] });
    expect(exactPoints(result)).toEqual([point.map(String)]);
  });

  test("a range is closed or open exactly", () => {
    expect(solve([...equations, `x7 >= ${point[7]}`]).solutions).toHaveLength(1);
    expect(solve([...equations, `x7 > ${point[7]}`])).toMatchObject({ status: "complete", solutions: [] });
  });

  test("a singular system has a line of solutions, or none", () => {
    const some = equations.slice(0, 99);
    expect(solve([...some, through(sum)]).families).toMatchObject([{ kind: "linear", parameters: ["x99"] }]);
    expect(solve([...some, through(sum, 1)])).toMatchObject({
      status: "complete",
      solutions: [],
      families: [],
    });
  });

  test("Hilbert's matrix has an inverse whose entries sum to n^2", () => {
    const hilbert = list(30, (i) => `${list(30, (j) => `x${j}/${i + j + 1}`).join(" + ")} = 1`);
    const [values = []] = exactPoints(solve(hilbert));
    expect(values.reduce((total, value) => total + BigInt(value ?? ""), 0n)).toBe(900n);
  });

  test("constants stay exact", () => {
    const result = solve(["x0 + x59 = 61 pi", ...list(59, (k) => `x${k + 1} - x${k} = pi`)]);
    expect(exactPoints(result)).toEqual([list(60, (k) => (k ? `${k + 1}*pi` : "pi"))]);
  });

  test("a determinant that the first prime divides", () => {
    const result = solve([
      `x0 + ${PRIME + 1} x1 = 1`,
      "x0 + x1 = 0",
      ...list(4, (k) => `x${k + 2} = x${k + 1}`),
    ]);
    expect(exactPoints(result)).toEqual([[`-1/${PRIME}`, ...list(5, () => `1/${PRIME}`)]]);
  });

  test("complex coefficients, and whole numbers", () => {
    const turns = solve(["x0 + x1 = 1 + i", ...list(59, (k) => `x${k + 1} = i x${k}`)], true);
    expect(exactPoints(turns)).toEqual([list(60, (k) => ["1", "i", "-1", "-i"][k % 4])]);
    const wholes = [...list(59, (k) => `x${k + 1} = x${k} + 1`), `${names(60).join(", ")} in Z`];
    expect(exactPoints(solve([...wholes, "x0 + x1 = 1"]))).toEqual([list(60, String)]);
    expect(solve([...wholes, "x0 + x1 = 2"])).toMatchObject({ status: "complete", solutions: [] });
  });
});

describe("elimination modulo primes", () => {
  const cyclic = (n: number) =>
    list(n, (size) =>
      size === 0
        ? `${names(n).join("*")} = 1`
        : `${list(n, (first) => list(size, (k) => `x${(first + k) % n}`).join("*")).join(" + ")} = 0`,
    );

  test("the cyclic 5-roots are 70, of which 10 are real", () => {
    expect(solve(cyclic(5), true).solutions).toHaveLength(70);
    const real = solve(cyclic(5));
    expect(real.solutions).toHaveLength(10);
    for (const point of exactPoints(real)) expect(point.filter((value) => value === "1")).toHaveLength(3);
  });

  test("products of lines meet where Cramer's rule says, as often as they are repeated", () => {
    const { between } = seeded(11);
    for (let round = 0; round < 6; round++) {
      // Slopes differ, so any two lines meet. Mixing the equations hides their factors.
      const lines = (sign: number) => list(4, (k) => ({ slope: sign * (k + 1), at: between(-999, 999) }));
      const [rising, falling] = [lines(1), lines(-1)];
      const product = (some: typeof rising) => some.map(({ slope, at }) => `(y - (${slope})*x - (${at}))`);
      const power = 1 + (round % 2);
      const f = `${product(rising).join("*")}^${power}`;
      const g = product(falling).join("*");
      const result = solve([`${f} + ${g} = 0`, `${f} + 2*${g} = 0`]);
      expect(result.status).toBe("complete");
      expect(result.solutions).toHaveLength(16);
      for (const [k, a] of rising.entries()) {
        for (const b of falling) {
          const x = (b.at - a.at) / (a.slope - b.slope);
          const isNear = (text: string | undefined, value: number) => Math.abs(Number(text) - value) < 1e-9;
          const met = result.solutions.find(
            ({ values }) => isNear(values.x?.decimal, x) && isNear(values.y?.decimal, a.slope * x + a.at),
          );
          expect(met?.multiplicity).toBe(k === 3 ? power : 1);
        }
      }
    }
  });

  test.each([PRIME, 188999971])("a zero that goes to infinity modulo %i is not lost", (prime) => {
    const result = solve([`${prime} x^5 - x^4 + y^4 - 2 = 0`, "y^4 + x y = 2"], true);
    expect(result.status).toBe("complete");
    expect(result.solutions.reduce((count, { multiplicity }) => count + Number(multiplicity), 0)).toBe(20);
  });
});

test("a coefficient that is a product of the largest primes in use costs no solution", () => {
  const result = solve(
    ["(x^2 - 2)^2 + y^3 + x*z = 3", "y^3 + x*z = 3", "6751264963527725570959313z^2 + y*z + x = 2"],
    true,
  );
  expect([result.status, result.solutions.length]).toEqual(["complete", 12]);
});
