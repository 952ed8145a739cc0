import temml from "temml";
import { describe, expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import { languages } from "../../web/library/language.ts";
import type { Ends } from "../../web/library/types/sarrus-examples.ts";
import { presentWorking } from "../../web/library/working/present.ts";

const racine = await load();
const CIRCLE_AND_EXPONENTIAL = "x^2 + y^2 = 1; y = exp(x) - 1";
const circleAndExponential = (x: number, y: number) => [x * x + y * y - 1, y - Math.exp(x) + 1];

function workingOf(text: string) {
  const { working } = racine.solve(text, { method: "sarrus" });
  if (!working?.applies || working.method !== "sarrus") throw new Error(text);
  return working;
}

function tableOf(text: string) {
  const working = workingOf(text);
  if (working.form !== "intervals") throw new Error(text);
  return { ...working, roots: working.roots ?? [], rows: working.pieces.flatMap(({ rows }) => rows) };
}

function boxesOf(text: string) {
  const working = workingOf(text);
  if (working.form !== "boxes") throw new Error(text);
  return working;
}

function present<Item>(item: Item | null | undefined): Item {
  if (item === null || item === undefined) throw new Error("missing from the working");
  return item;
}

function toNumber(text = "NaN") {
  const [above, below = "1"] = text.replace("inf", "Infinity").split("/");
  return Number(above) / Number(below);
}

/** Allows for the rounding of the doubles that the value was worked in. */
function holds(ends: Ends | undefined, value = Number.NaN, slack = 1e-14 * Math.abs(value)) {
  return toNumber(ends?.[0]) - slack <= value && value <= toNumber(ends?.[1]) + slack;
}

const across = (ends: Ends | undefined) =>
  Array.from({ length: 21 }, (_, k) => (toNumber(ends?.[0]) * (20 - k) + toNumber(ends?.[1]) * k) / 20);
const gridOf = (box: Ends[]) => across(box[0]).flatMap((x) => across(box[1]).map((y) => [x, y] as const));
const upTo = (count: number) => Array.from({ length: count }, (_, k) => k + 1);

describe("the table of intervals", () => {
  test("bounds a polynomial by its positive and negative terms", () => {
    const piece = tableOf("x^3 - 7x + 7").pieces.find(({ substitution }) => !substitution);
    expect([piece?.terms?.positive.text, piece?.terms?.negative.text]).toEqual(["x^3 + 7", "7*x"]);
    expect(piece?.rows[0]).toMatchObject({ range: ["0", "10"], bounds: ["-63", "1007"], fate: "split" });
    expect(piece?.rows[1]).toMatchObject({
      range: ["0", "1"],
      bounds: ["0", "8"],
      slope: ["-7", "-4"],
      fate: "excluded",
    });
  });

  test.each(["x^3 - 7x + 7", "exp x = x^10", "x^2 = 2^x", "tan x = x; 1 <= x <= 12", "x - 2 = ln x"])(
    "proves the roots of %s, and closes in on them",
    (text) => {
      const roots = racine.solve(text).solutions.map(({ values }) => Number(values.x?.decimal));
      const holdsRoot = ([lower, upper]: string[]) =>
        roots.some((root) => toNumber(lower ?? "") <= root && root <= toNumber(upper ?? ""));
      const { pieces, newton } = tableOf(text);
      const leaves = pieces.flatMap(({ rows }) => rows).filter(({ fate }) => fate !== "split");
      for (const { fate, ground, range } of leaves)
        expect(ground === "counted" ? "proved" : fate).toBe(holdsRoot(range) ? "proved" : "excluded");
      expect(newton.length).toBeGreaterThan(0);
      for (const { steps } of newton) {
        expect(steps.every(({ next }) => holdsRoot(next))).toBe(true);
        expect(new Set(steps.at(-1)?.next.map(Number)).size).toBe(1);
      }
    },
  );

  test.each<[string, number[]]>([
    ["x = 70000", [70000]],
    ["x^x = 1", [1]],
    ["ln x = 12", [Math.exp(12)]],
    ["ln x = -300", [Math.exp(-300)]],
    ["exp x = 10^300", [300 * Math.LN10]],
    ["x^2 = 10^10", [-1e5, 1e5]],
    ["x^2 = 10^-12", [-1e-6, 1e-6]],
    ["(x - 10^200)(x - 3*10^-200)", [3e-200, 1e200]],
    ["(x-100)(x-101)(x-102)", [100, 101, 102]],
    ["(x-1)(x-2)(x-3)(x-4)(x-5)", upTo(5)],
    [
      upTo(20)
        .map((k) => `(x-${k})`)
        .join(""),
      upTo(20),
    ],
    ["x^3 - 7x^2 + 14x - 8", [1, 2, 4]],
    ["x^3 = x", [-1, 0, 1]],
    ["x^2 - 2 pi x + pi^2 = 10^-6", [Math.PI - 1e-3, Math.PI + 1e-3]],
    ["sqrt x = x", [0, 1]],
    ["sqrt x = 0", [0]],
    ["sqrt(3x - 1) = 0", [1 / 3]],
    ["abs(x - 1) = 0", [1]],
    ["x^2 + 1", []],
  ])("closes on %s, with each root proved once", (text, expected) => {
    const { rows, roots } = tableOf(text);
    expect(rows.filter(({ fate }) => fate === "undecided")).toEqual([]);
    expect(rows.filter(({ fate }) => fate === "proved")).toHaveLength(expected.length);
    expect(roots.map(({ enclosure }, k) => holds(enclosure, expected[k]))).toEqual(expected.map(() => true));
  });

  test("every bound and slope holds the values of the function", () => {
    const cases: [string, (x: number) => number][] = [
      ["(x-100)(x-101)(x-102)", (x) => (x - 100) * (x - 101) * (x - 102)],
      ["exp x = 3x^2", (x) => Math.exp(x) - 3 * x * x],
    ];
    for (const [text, f] of cases) {
      const rows = tableOf(text).pieces.flatMap((piece) => (piece.isTail ? [] : piece.rows));
      for (const { range, bounds, slope, signs } of rows) {
        const [a, b] = [toNumber(range[0]), toNumber(range[1])];
        expect(across(range).every((x) => holds(present(bounds), f(x), 1e-9))).toBe(true);
        if (signs) expect(signs).toEqual([a, b].map((x) => Math.sign(f(x)) + 0));
        if (slope) expect(holds(slope, (f(b) - f(a)) / (b - a))).toBe(true);
      }
    }
  });

  test("the expansion that is written out is the polynomial", () => {
    const { range, coefficients } = present(tableOf("(x-100)(x-101)(x-102)").expansion);
    const x = toNumber(range[0]) + 2;
    const sum = coefficients.reduce((total, value, power) => total + toNumber(value) * 2 ** power, 0);
    expect(sum).toBeCloseTo((x - 100) * (x - 101) * (x - 102));
  });

  test.each<[string, number[]]>([
    ["(x-1)^2 (x+2)^3 (x-5)", [3, 2, 1]],
    ["(3x-1)^4", [4]],
    ["(x^2-2)^2", [2, 2]],
    ["x^3 (x-1)", [3, 1]],
    ["sin x = x", [3]],
    ["exp x = 1 + x", [2]],
    ["(x-1)^2 = 10^-40", [1, 1]],
    ["(x-1)^2 = -10^-40", []],
  ])("finds the multiplicities of %s with no common divisor", (text, expected) => {
    const { roots, rows, notes } = tableOf(text);
    expect(roots.map(({ multiplicity }) => multiplicity)).toEqual(expected);
    expect([notes, rows.filter(({ stop }) => stop)]).toEqual([[], []]);
  });

  test("a multiple root with no exact value is proved by Liouville's inequality", () => {
    const [root] = tableOf("(x^3 - 2x - 5)^2").roots;
    // The sizes of the coefficients of f' add up to 6 + 16 + 30 + 8 + 20 = 80, and the degree is 6.
    expect(root).toMatchObject({ multiplicity: 2, exact: null, added: { gap: 2 * 6 * 2 } });
    expect(holds(root?.enclosure, 2.0945514815423265)).toBe(true);
  });

  test.each([
    ["tan x = x", "waves"],
    ["(cos x - x)^2 = 0", "nearlyMultiple"],
    ["abs(x) = x", "identity"],
    ["ln x = 10^6", "tail"],
    ["sqrt(x^2 - 2) = 0", "rough"],
    ["sin x = x/1000", "rows"],
  ])("%s stops for its own reason", (text, stop) => {
    expect(tableOf(text).rows.map((row) => row.stop)).toContain(stop);
  });

  test("each root is tried against the rest of the problem, and against the period", () => {
    const standings = (text: string) => tableOf(text).roots.map(({ standing }) => standing);
    expect(standings("x^2 = 4; x^3 = 8")).toEqual(["rejected", "solution"]);
    expect(standings("x^2 = x; x > 0")).toEqual(["rejected", "solution"]);
    expect(standings("sin x = 0")).toEqual(["solution", "solution", "repeat"]);
  });
});

describe("the methods on a system", () => {
  const working = boxesOf(CIRCLE_AND_EXPONENTIAL);

  test("each part has the bounds that a reader would find", () => {
    const { box, rows, excludes } = present(boxesOf("x^2 + y^2 = 25; x*y = 12").parts);
    const values: Record<string, (x: number, y: number) => number> = {
      "x^2": (x) => x * x,
      "y^2": (_, y) => y * y,
      "x*y": (x, y) => x * y,
      "x^2 + y^2": (x, y) => x * x + y * y,
      "x^2 + y^2 - 25": (x, y) => x * x + y * y - 25,
      "x*y - 12": (x, y) => x * y - 12,
    };
    expect([excludes, rows.length > 1]).toEqual([true, true]);
    for (const { part, bounds } of rows) {
      const all = gridOf(box).map(([x, y]) => present(values[part.text])(x, y));
      expect(toNumber(bounds[0])).toBeCloseTo(Math.min(...all), 1);
      expect(toNumber(bounds[1])).toBeCloseTo(Math.max(...all), 1);
    }
  });

  test.each<[string, (x: number, y: number) => number[]]>([
    [CIRCLE_AND_EXPONENTIAL, circleAndExponential],
    ["x + y = 3; x - y = 1", (x, y) => [x + y - 3, x - y - 1]],
  ])("the sum of squares drops a box that both curves of %s cross", (text, f) => {
    const { box, weights, least, atCentre, steepest, radii } = present(boxesOf(text).squares);
    const values = gridOf(box).map(([x, y]) => f(x, y));
    for (const i of [0, 1])
      expect(values.map((pair) => Math.sign(present(pair[i])))).toEqual(expect.arrayContaining([-1, 1]));
    const sums = values.map((pair) =>
      pair.reduce((sum, value, i) => sum + toNumber(weights[i]) * value ** 2, 0),
    );
    expect(toNumber(least)).toBeGreaterThan(0);
    expect(Math.min(...sums)).toBeGreaterThanOrEqual(toNumber(least));
    const rest = steepest.reduce(
      (sum, slope, j) => sum - toNumber(slope) * toNumber(radii[j]),
      toNumber(atCentre),
    );
    expect(rest / toNumber(least)).toBeCloseTo(1, 2);
  });

  test("the third method's remainders are true, and its boxes close on a solution", () => {
    const { steps } = present(working.third);
    for (const { box, slopes, constants, remainders, moves } of steps) {
      const linear = (i: number, t: number, u: number) =>
        toNumber(slopes[i]?.[0]) * t + toNumber(slopes[i]?.[1]) * u + toNumber(constants[i]);
      for (const i of [0, 1]) {
        const omega = (x: number, y: number) =>
          present(circleAndExponential(x, y)[i]) -
          linear(i, x - toNumber(box[0]?.[0]), y - toNumber(box[1]?.[0]));
        expect(gridOf(box).every(([x, y]) => holds(remainders[i], omega(x, y), 1e-15))).toBe(true);
        const size = Math.max(...remainders.flat().map((end) => Math.abs(toNumber(end))));
        expect(Math.abs(linear(i, toNumber(moves[0]), toNumber(moves[1])))).toBeLessThan(size + 1e-15);
      }
    }
    const last = present(steps.at(-1)).next;
    const isHeld = (values: string[]) => values.every((value, j) => holds(last[j], Number(value)));
    const { solutions } = racine.solve(CIRCLE_AND_EXPONENTIAL);
    expect(
      solutions.filter(({ values }) => isHeld(Object.values(values).map(({ decimal }) => decimal))),
    ).toHaveLength(1);
    expect(last.every(([lower, upper]) => toNumber(upper) - toNumber(lower) < 1e-8)).toBe(true);
    expect(working.result).toMatchObject({ count: 2, isComplete: true });
  });

  test("a linear system is solved in one step", () => {
    const { steps } = present(boxesOf("x + y = 3; x - y = 1").third);
    expect(steps).toMatchObject([
      {
        slopes: [
          ["1", "1"],
          ["1", "-1"],
        ],
        next: [
          ["2", "2"],
          ["1", "1"],
        ],
      },
    ]);
  });

  test.each<[string, string[], number[]]>([
    ["sqrt(x + 2) = x", ["t = x", "t^2 = x + 2"], [2, 2]],
    ["sqrt(x + sqrt(y)) = 3; y = x - 3", ["u = 3", "y = x - 3", "t^2 = y", "u^2 = x + t"], [7, 4, 2, 3]],
    ["ln(x*y) = 0; x = 4y; x > 0", ["ln(t) = 0", "x = 4*y", "t = x*y"], [2, 0.5, 1]],
  ])("%s gets auxiliary unknowns, and keeps its solution", (text, system, solution) => {
    const { equations, result, limits } = present(workingOf(text).auxiliaries);
    expect(equations.map(([left, right]) => `${left.text} = ${right.text}`)).toEqual(system);
    expect(result).toMatchObject({ count: 1, isComplete: true });
    expect(
      solution.every((value, j) => holds(result.solutions[0]?.[j], value) && holds(limits[j], value)),
    ).toBe(true);
  });
});

test.each(languages)("the working is presented in %s, as a book would write it", (language) => {
  for (const text of [
    "θ^3 - 2θ - 5",
    "(x^3 - 2x - 5)^2",
    "tan x = x",
    "sqrt(x + 2) = x",
    CIRCLE_AND_EXPONENTIAL,
  ]) {
    const document = presentWorking(workingOf(text), language);
    expect(document.at(-1)).toMatchObject({ title: [language === "fr" ? "Résultat" : "Result"] });
    const written = JSON.stringify(document, (key, value) => {
      if (key === "latex") temml.renderToString(value, { throwOnError: true });
      return value;
    });
    expect(written).not.toMatch(/undefined|NaN|[-+] \(?-\d|"inf"},"]|\[",{"kind":"number","text":"-inf/);
    if (text.includes("2θ")) expect(written).toContain("2.0945514815");
  }
});
