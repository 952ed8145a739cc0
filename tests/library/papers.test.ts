// The figures of each paper's finer points, against arithmetic done here.
import { describe, expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import type { Language } from "../../web/library/language.ts";
import type { Options } from "../../web/library/result.ts";
import type { Estimate } from "../../web/library/types/estimates.ts";
import type { Working } from "../../web/library/types/working.ts";
import { presentWorking } from "../../web/library/working/present.ts";

const racine = await load();
const { PI, E, SQRT2, abs, hypot, log } = Math;

function stepsOf<Method extends Working["method"]>(text: string, method: Method, options: Options = {}) {
  const { working } = racine.solve(text, { ...options, method });
  if (!working?.applies) throw new Error(working?.reason.text);
  return working as Extract<Working, { method: Method; applies: true }>;
}

function wordsIn(value: unknown): string {
  if (typeof value !== "object" || value === null) return typeof value === "string" ? value : "";
  if ("text" in value) return String(value.text);
  return Object.entries(value)
    .map(([key, part]) => (key === "kind" ? " " : wordsIn(part)))
    .join("");
}
const reading = (working: Working, language: Language = "en") =>
  wordsIn(presentWorking(working, language)).replace(/ +/g, " ");

function expectNear(actual: (string | number)[], expected: number[], tolerance: number) {
  expect(actual).toHaveLength(expected.length);
  for (const [k, value] of expected.entries())
    expect(abs(Number(actual[k]) - value), `${actual[k]} for ${value}`).toBeLessThanOrEqual(
      tolerance * (abs(value) || 1),
    );
}

/** Constant term first, as everywhere below. */
const valueAt = (f: number[], x: number) => f.reduceRight((sum, a) => sum * x + a, 0);

function residual(f: number[], { real, imaginary }: Estimate): number {
  const [x, y] = [Number(real), Number(imaginary ?? 0)];
  return hypot(...f.reduceRight(([re, im], a) => [re * x - im * y + a, re * y + im * x], [0, 0]));
}

function productOf(f: number[], g: number[]): number[] {
  return Array.from({ length: f.length + g.length - 1 }, (_, n) =>
    f.reduce((sum, a, k) => sum + a * (g[n - k] ?? 0), 0),
  );
}

/** The power series of 1/f, scaled to begin with 1. */
function reciprocal(f: number[], count: number): number[] {
  const terms = [1];
  for (let n = 1; n < count; n++)
    terms.push(-f.reduce((sum, a, k) => sum + a * (terms[n - k] ?? 0), 0) / f[0]);
  return terms;
}

describe.each(["hanegraeff", "euler"] as const)("real coefficients, by %s", (method) => {
  test.each([
    ["x^3 - pi x + 1", [1, -PI, 0, 1]],
    ["x^3 + sqrt(2) x = 1/3", [-1 / 3, SQRT2, 0, 1]],
    ["pi x^3 - 7x + e", [E / PI, -7 / PI, 0, 1]],
    [
      "x (x - 1)(x - pi)(x + sqrt(2))",
      [
        [0, 1],
        [-1, 1],
        [-PI, 1],
        [SQRT2, 1],
      ].reduce(productOf),
    ],
  ])("%s", (text, f) => {
    const { polynomial, roots, unrounded } = stepsOf(text, method);
    expectNear(polynomial, f, 1e-11);
    expect(new Set(roots.map(({ proved }) => JSON.stringify(proved))).size).toBe(f.length - 1);
    for (const { estimate, proved } of roots) {
      expect(proved && residual(f, proved)).toBeLessThan(1e-13);
      if (estimate) expect(residual(f, estimate)).toBeLessThan(1e-8);
    }
    const answer = (problem: string) =>
      racine
        .solve(problem, { digits: 20 })
        .solutions.map(({ values }) => values.x.decimal.replace(/(\.\d*[1-9])0+$/, "$1"));
    expect(roots.flatMap(({ proved }) => (proved?.imaginary ? [] : proved?.real)).sort()).toEqual(
      answer(text).sort(),
    );
    expect(answer(`${unrounded?.text} = 0`)).toEqual(answer(text));
  });

  test.each([
    ["(x - pi)^2 (x + 1)", "working-rounding"],
    ["((x - pi)^2 + 1e-80)(x + 1)", "working-rounding"],
    ["sqrt(x)^6 - pi x + 1", "working-not-polynomial"],
    ["x^3 - ln(-1) x + 1", "working-not-polynomial"],
  ])("%s is refused", (text, code) => {
    expect(racine.solve(text, { method }).working).toMatchObject({ applies: false, reason: { code } });
  });

  test("a constant that is not real over the complex numbers is refused", () => {
    expect(racine.solve("z^3 - z + ln(-2)", { method, complex: true }).working?.applies).toBe(false);
    expect(stepsOf("z^3 - z + ln(2)", method, { complex: true }).roots).toHaveLength(3);
  });

  test("it has a curve side by side", () => {
    const { roots } = stepsOf("x^3 - pi x + 1", "compare");
    expect(roots[0].curves.map((curve) => curve.method)).toContain(method);
  });
});

describe("Euler's cubic", () => {
  test("its figures are exact, so a zero or the edge is not lost in rounding", () => {
    const { cubic } = stepsOf("x^3 - pi x + 1", "euler");
    expectNear([cubic?.slope ?? "", cubic?.q ?? ""], [-PI, -6 / PI ** 3], 1e-11);
    expect(cubic?.forms?.slope?.text).toBe("-pi");
    expect(stepsOf("(x - pi)^3 = x - pi", "euler").cubic).toMatchObject({ y0: "0", q: "0" });
    expect(stepsOf("x^3 + 6x + 4 sqrt(2)", "euler").cubic?.q).toBe("8/9");
    expect(racine.solve("(x - pi)^3 = 2", { method: "euler" }).working).toMatchObject({
      reason: { code: "euler-flat" },
    });
  });

  test.each([
    [1, 2, 4],
    [-10, 9, 10],
    [-7, -5, 3],
  ])("theorem 2 for the roots %i, %i and %i", (a, b, c) => {
    const working = stepsOf(`(x - (${a}))(x - (${b}))(x - (${c}))`, "euler");
    const { theorem, shortcut } = working.cubic ?? {};
    // Formulas (18) and (19).
    const t = (2 * b - a - c) / (c - a);
    const theta =
      (4 * t * t) / (9 - t * t) + log(1 - ((8 / 9) * (9 * t - t ** 3) ** 2) / (t * t + 3) ** 3) / 6;
    const error = abs(Number(shortcut?.estimate?.real) - b);
    expectNear(Object.values(theorem ?? {}), [c - a, (2 / 9) * (c - a) * theta, error], 5e-3);
    expect(error).toBeLessThan(Number(theorem?.bound));
    expect(reading(working, "fr")).toContain("Théorème 2");
  });

  test("theorem 2 is not claimed without three real roots", () => {
    for (const text of ["x^3 + 3x - 1", "(x - 1)^2 (x + 2)"])
      expect(stepsOf(text, "euler").cubic?.theorem).toBeNull();
  });
});

describe("Hanegraeff's formulas", () => {
  test.each([
    ["x^3 - 2x - 5", "(9) and (10)", [0.0945514815, 0.5762488719, 1]],
    [
      "x^5 + x^4 + x^3 - 2x^2 + 2x + 1",
      "(9₁) and (10₁)",
      [2.8095130896, -2.2743376215, 0.7707551387, 0.6440664385, 1],
    ],
    ["x^4 + x^3 + 4x^2 + 1", "(11) and (12)", [0.26197605089, -0.0736888220364, 1]],
    ["(4x^2 + x + 1)(x^3 + 4)", "(13) and (14)", [4, 0, 0, 1]],
  ])("%s uses %s", (text, numbers, cofactor) => {
    const working = stepsOf(text, "hanegraeff");
    const [{ equation, best, formulas }] = working.splits[0].attempts;
    if (!formulas) throw new Error("no formulas");
    const f = equation.map(Number);
    const series = reciprocal(best.series === "phi" ? [...f].reverse() : f, 300);
    for (const { mu, terms, factor } of best.readings) {
      if (factor) expectNear(terms ?? [], series.slice(mu - 1, mu - 1 + 2 * best.degree), 1e-9);
    }
    const { mu, terms, factor } = formulas;
    const index = (place: number) =>
      best.series === "phi" ? mu - 1 + place : mu + 2 * best.degree - 2 - place;
    expectNear(
      terms,
      terms.map((_, place) => series[index(place)]),
      1e-9,
    );
    expectNear(formulas.cofactor, cofactor, 1e-4);
    expectNear(productOf(factor.map(Number), cofactor), f, 1e-4);
    expect(reading(working)).toContain(`formulas ${numbers}`);
  });

  test("the numbers printed in (11) and (12) give the values beside them", () => {
    const lines = [
      ...reading(stepsOf("x^4 + x^3 + 4x^2 + 1", "hanegraeff")).matchAll(
        /= \(?(-?\d+) × (\d+) ([-+]) (\d+) × (\d+)\)?(\/D)? [=≈] (-?[\d.]+)/g,
      ),
    ];
    expect(lines).toHaveLength(4);
    for (const [, a, b, sign, c, d, over, value] of lines) {
      const above = Number(a) * Number(b) + Number(sign + c) * Number(d);
      expectNear([value], [over ? above / Number(lines[0][7]) : above], 1e-6);
    }
  });

  test.each([
    ["x^5 - 1", [-1, 0, 0, 0, 0, 1]],
    ["x^3 + 5", [5, 0, 0, 1]],
    ["x^3 = pi", [-PI, 0, 0, 1]],
  ])("x² = z + k splits %s", (text, f) => {
    const working = stepsOf(text, "hanegraeff");
    const [{ squaring, factor, cofactor }] = working.splits;
    if (!squaring || !factor || !cofactor) throw new Error("not split by squaring");
    const x = 1.25;
    const inZ = (g: string[]) => abs(valueAt(g.map(Number), x * x - Number(squaring.k)));
    const bothSigns = (g: number[]) => abs(valueAt(g, x) * valueAt(g, -x));
    expectNear([inZ(squaring.equation), inZ(squaring.factor)], [f, factor.map(Number)].map(bothSigns), 1e-9);
    expectNear(productOf(factor.map(Number), cofactor.map(Number)), f, 1e-10);
    for (const { digits } of working.roots) expect(digits).toBeGreaterThanOrEqual(19);
  });
});

describe("Desboves", () => {
  function polynomialSteps(text: string) {
    const working = stepsOf(text, "desboves");
    if (working.form !== "polynomial") throw new Error("sampled");
    return working;
  }
  const difference = (f: number[], a: number, h: number, order: number): number =>
    order === 0 ? valueAt(f, a) : difference(f, a, h, order - 1) - difference(f, a - h, h, order - 1);

  test("the relations are solved in the paper's numbers", () => {
    const working = polynomialSteps("x^3 + 11x^2 - 102x + 181");
    expect(working.tenth).toEqual({
      a: "3",
      coarse: ["1", "-28", "34", "6"],
      derivatives: ["1", "-9", "40", "6"],
      fine: ["1", "-1.099", "0.394", "0.006"],
    });
    expect(reading(working)).toContain("f′(3) = -28 + 1/2 × 34 + 1/3 × 6 = -9");
    expect(reading(working)).toContain("δ = -1/10 × 9 - 1/2 × 0.394 - 1/3 × 0.006 = -1.099");
  });

  test.each([
    ["x^2 - 2", [-2, 0, 1], "1.0", "1.5"],
    ["x^3 - 2x - 5", [-5, -2, 0, 1], "2.0", "2.1"],
    ["x^3 + 7", [7, 0, 0, 1], "-2.0", "-1.9"],
    ["100x = 95", [-19, 20], "0.0", "1.0"],
    ["2x = 7", [-7, 2], "3.0", "3.5"],
  ])("a simple root of %s gets a finer tableau", (text, f, first, last) => {
    const rows = polynomialSteps(text).nextDigit?.rows ?? [];
    expect([rows[0].a, rows.at(-1)?.a]).toEqual([first, last]);
    for (const { a, differences } of rows)
      expectNear(
        differences,
        f.map((_, order) => difference(f, Number(a), 0.1, order)),
        1e-9,
      );
  });

  test.each([
    ["sin x = 0", [-3, -2, -1, 0, 1, 2, 3].map((k) => k * PI)],
    ["tan x = 1", [-3, -2, -1, 0, 1, 2].map((k) => PI / 4 + k * PI)],
    ["cos x = 1/2", [-7, -5, -1, 1, 5, 7].map((k) => (k * PI) / 3)],
  ])("the roots of %s stand beside members of its family", (text, members) => {
    const working = stepsOf(text, "desboves");
    expectNear(
      working.roots.map(({ proved }) => proved?.real ?? "NaN"),
      members,
      1e-14,
    );
    expect(working).toMatchObject({ repeats: true, missed: [] });
  });
});

describe("Vincent", () => {
  test("his theorem is stated by name", () => {
    const working = stepsOf("x^3 - 7x + 7", "vincent");
    expect(reading(working)).toContain("Vincent’s theorem.");
    expect(reading(working, "fr")).toContain("Théorème de Vincent.");
  });

  test("a deep unknown has an index, which leaves room for its power", () => {
    expect(reading(stepsOf("4x^7 - 6x^6 - 7x^5 + 8x^4 + 7x^3 - 23x^2 - 22x - 5", "vincent"))).toContain(
      "645118156u₄^7",
    );
  });

  test("a fraction that repeats from the start still shows its whole part", () => {
    // 1 + √3 = 2 + 1/(1 + 1/(1 + √3))
    expect(reading(stepsOf("x^2 - 2x - 2", "vincent"))).toContain("x = [2; (1, 2)]");
  });
});
