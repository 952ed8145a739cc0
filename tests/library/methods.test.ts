import temml from "temml";
import { describe, expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import { languages } from "../../web/library/language.ts";
import type { Options } from "../../web/library/result.ts";
import type { Working } from "../../web/library/types/working.ts";
import { presentWorking } from "../../web/library/working/present.ts";

const racine = await load();
const METHODS = ["vincent", "desboves", "hanegraeff", "euler", "compare"] as const;
type Name = (typeof METHODS)[number];
const DEGREE_TWELVE = "[731, -204, 918, 377, -865, -112, 549, -993, 260, 484, -707, 136, -358]";

function workingOf(text: string, method: Name, options: Options = {}): Working {
  const { working } = racine.solve(text, { ...options, method });
  if (!working) throw new Error("no working");
  return working;
}

function stepsOf<Method extends Name>(text: string, method: Method, options: Options = {}) {
  const working = workingOf(text, method, options);
  if (!working.applies) throw new Error(working.reason.text);
  return working as Extract<Working, { method: Method; applies: true }>;
}

function sampled(text: string) {
  const working = stepsOf(text, "desboves");
  if (working.form !== "sampled") throw new Error("taken for a polynomial");
  return working;
}

function formulasIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return "latex" in value ? [String(value.latex)] : Object.values(value).flatMap(formulasIn);
}

describe("the equation that a method is given", () => {
  test.each([
    ["x^2/3 = 0.5", ["-3", "0", "2"], []],
    ["(x^3 - x)/(x - 1) = 0", ["0", "1", "1"], ["working-denominators"]],
    ["(x - 1)^3 (x + 2)", ["-2", "1", "1"], ["working-square-free"]],
    ["x^2 = 2; x > 0", ["-2", "0", "1"], ["working-conditions"]],
    ["x^2 = 1; x^3 = 1", ["-1", "1"], ["working-common-divisor"]],
  ])("%s", (text, polynomial, notes) => {
    const working = stepsOf(text, "vincent");
    expect(working.polynomial).toEqual(polynomial);
    expect(working.notes.map(({ code }) => code)).toEqual(notes);
  });

  test.each([
    ["x^26 - 2", "vincent", "working-degree"],
    ["x^2 = 10^1001 + 1", "desboves", "working-height"],
    ["x - x", "hanegraeff", "working-constant"],
    ["x/x = 2", "compare", "working-constant"],
    ["x^2 = pi", "vincent", "working-not-polynomial"],
    ["x + y = 1; x = y", "euler", "working-several-unknowns"],
    ["x^2 = i", "desboves", "working-not-real"],
    ["x^3 = 2", "euler", "euler-flat"],
  ] as const)("%s is refused by %s, and still solved", (text, method, code) => {
    const result = racine.solve(text, { method });
    expect(result.working).toMatchObject({ method, applies: false, reason: { code } });
    expect(result.solutions).toEqual(racine.solve(text).solutions);
  });

  test("the methods on offer fit the problem", () => {
    expect(racine.solve("x^3 - 7x + 7").methods).toEqual([...METHODS.slice(0, 4), "sarrus", "compare"]);
    expect(racine.solve("x^2 = 2").methods).not.toContain("euler");
    expect(racine.solve("cos x = x").methods).toEqual(["sarrus", "desboves", "steps", "compare"]);
  });
});

describe("estimates beside the proved roots", () => {
  test("Vincent gives the digits asked for, and folds a long run with its count", () => {
    const { roots } = stepsOf("x^3 - 7x + 7", "vincent", { digits: 40 });
    expect(roots.map(({ digits }) => digits)).toEqual([40, 40, 40]);
    const { rows } = stepsOf("x = 10^30 + 1/2", "vincent");
    expect(rows.map(({ leftOutBefore }) => leftOutBefore)).toEqual(["0", "9".repeat(30), "0"]);
  });

  test("a tree too deep to show is counted, and its roots are still parted", () => {
    const { positive, roots } = stepsOf("(x^2 - 2)(10^40 x^2 - 2*10^40 - 1)", "vincent");
    expect(positive.leftOut).toBeGreaterThan(0);
    expect(new Set(roots.map(({ estimate }) => estimate?.real)).size).toBe(4);
  });

  test("a rounded entry is never padded with zeros that would pass for exact", () => {
    const [root] = stepsOf(DEGREE_TWELVE, "vincent").roots;
    expect(root.decimalStage?.steps[0].value).toBe("-1.5531484561e15");
  });

  test("a divergent series claims no digit", () => {
    const { roots } = stepsOf("x^3 - 2x - 5", "euler");
    expect(roots[1]).toMatchObject({ source: "divergent", estimate: null, digits: null });
    expect(roots[0].source).toBe("quadratic-after-borrowing");
  });

  test("the shortcut is credited with the digits that it has", () => {
    expect(stepsOf("x^3 - 7x^2 + 14x - 8", "euler").cubic?.shortcut?.digits).toBe(5);
  });

  test("side by side, each method that applies has a curve and each other one a reason", () => {
    const [root] = stepsOf("x^3 - 7x + 7", "compare").roots;
    expect(root.curves.map(({ method }) => method)).toEqual([...METHODS.slice(0, 4), "sarrus"]);
    expect(root.curves[0].points.at(-1)?.[1]).toBe(20);
    const { methods } = stepsOf("x^5 - x - 1", "compare");
    expect(methods.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["euler-not-all-real"]);
  });
});

describe("differences of an equation that is not polynomial", () => {
  test.each([
    ["cos x = x", 1],
    ["x^2 = 2^x", 3],
    ["tan x = x; 1 <= x <= 12", 3],
    ["ln x + 3 = 0", 1],
    ["x^2 = sin x", 2],
    ["exp((x - 0.5)^2) = 1.001", 2],
  ])("%s", (text, count) => {
    const { roots, missed } = sampled(text);
    expect(roots.map(({ digits }) => (digits ?? 0) >= 9)).toEqual(Array(count).fill(true));
    expect(missed).toEqual([]);
  });

  test("a pole or a jump is not taken for a root", () => {
    expect(sampled("1/(x - pi) = 0").roots).toEqual([]);
    expect(sampled("sign(x - 0.3) = 1/2").roots).toEqual([]);
  });

  test("a long list of roots is folded, with a count", () => {
    const { roots, rootsLeftOut } = sampled("sin x = 0; 1 <= x <= 100");
    expect([roots.length, rootsLeftOut]).toEqual([12, 19]);
  });

  test("a root outside the tableau is owned up to", () => {
    expect(sampled("exp x = x^10").missed).toEqual(["35.7715206396"]);
  });
});

describe.each(METHODS)("the presenter of %s", (method) => {
  test.each([
    "x^3 - 7x + 7",
    "3x = 2",
    "y^2 - 2",
    "θ^2 + 1",
    "x_1^4 + 1",
    "x^3 - 2x - 5",
    "x (x^2 + x + 1)^2",
    "(x^2 + x + 1)^2",
    "(x - 1)(x - 2)(x - 3)(x - 100)(x + 7)",
    "(x - 10^30)(x - 10^30 - 1) + 1/8",
    "tan x = x; 0 <= x <= 5",
    "x^3 - pi x + 1",
    "x^2 (x^2 - 1)(e x^2 - 5)",
    "z^5 - 1",
    DEGREE_TWELVE,
  ])("typesets %s in both languages", (text) => {
    const working = workingOf(text, method);
    const [english, french] = languages.map((language) => presentWorking(working, language));
    expect(french).not.toEqual(english);
    expect(JSON.stringify([english, french]).match(/undefined|NaN|\bnull\b|\[object/g)).toBeNull();
    // As a book writes: no sign before a signed number, and no power of a power without brackets.
    expect(JSON.stringify(english).match(/[-+] \(?-\d|\^\(\d+\)\^|\[-?inf|inf\]/g)).toBeNull();
    for (const latex of formulasIn(english)) temml.renderToString(latex, { throwOnError: true });
  });
});
