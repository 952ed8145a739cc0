import temml from "temml";
import { describe, expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import { languages } from "../../web/library/language.ts";
import type { Options } from "../../web/library/result.ts";
import type { AlgebraStep } from "../../web/library/types/steps.ts";
import { presentWorking } from "../../web/library/working/present.ts";
import { sentences } from "../../web/library/working/step-sentences.ts";

const racine = await load();

const flat = (steps: AlgebraStep[]): AlgebraStep[] =>
  steps.flatMap((step) => [step, ...step.cases.flatMap((each) => flat(each.steps))]);

function workingOf(text: string, options: Options = {}) {
  const { working } = racine.solve(text, { ...options, method: "steps" });
  if (!working?.applies || working.method !== "steps") throw new Error(`no steps for ${text}`);
  return working;
}

const texts = (formulas: { text: string }[]) => formulas.map(({ text }) => text);
/** For each step of that kind: what it names, its lines, and the titles of its cases. */
const said = (text: string, kind: string, options: Options = {}) =>
  flat(workingOf(text, options).steps)
    .filter((step) => step.kind === kind)
    .map(({ about, gives, cases }) => texts([...about, ...gives, ...cases.map(({ title }) => title)]));

/** The engine's plain text, evaluated by JavaScript. */
function evaluate(text: string, values: Record<string, number>): number {
  const { abs, sqrt, cbrt, exp, sin, cos, tan, asin, acos, atan, log2, log10 } = Math;
  const known = { abs, sqrt, cbrt, exp, sin, cos, tan, asin, acos, atan, log2, log10 };
  const scope = { ...known, ln: Math.log, pi: Math.PI, e: Math.E, ...values };
  // JavaScript refuses -x**2.
  const source = text.replaceAll("^", "**").replace(/(^|\()\s*-/g, "$1(-1)*");
  return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
}

function holds(equation: string, values: Record<string, number>): boolean {
  const [first, ...others] = equation
    .replace(/^\(.*L\d.*\) {2}/, "")
    .split(" = ")
    .map((side) => evaluate(side, values));
  return others.every((side) => Math.abs(side - first) < 1e-9);
}

describe("each kind of step", () => {
  test.each<[string, string, string[][]]>([
    ["2x + 3 = 7", "move", [["2*x = 4"]]],
    ["3(x - 2) = x/2 + 4", "clear-denominators", [["2", "5*x = 20"]]],
    ["x^3 = 4x", "factor", [["x*(x - 2)*(x + 2) = 0"]]],
    [
      "2x^2 - 3x = 1",
      "discriminant",
      [["a = 2", "b = -3", "c = -1", "Δ = b^2 - 4*a*c = (-3)^2 - 4*2*(-1) = 17"]],
    ],
    ["2x^2 - 3x = 1", "two-roots", [["x = (-b ± sqrt(Δ))/(2*a) = (3 ± sqrt(17))/4"]]],
    ["4x^2 - 4x + 1", "double-root", [["x = -b/(2*a) = 1/2"]]],
    ["x^2 + x + 1", "no-real-root", [[]]],
    ["x^4 - 5x^2 + 4", "substitute-back", [["x", "x^2 = 1", "x^2 = 4"]]],
    ["4^x - 3*2^x + 2", "substitute", [["t", "2^x", "t^2 - 3*t + 2 = 0"]]],
    ["exp(2t) - exp(t) = 6", "substitute", [["u", "exp(t)", "u^2 - u - 6 = 0"]]],
    ["sqrt(x + 2) = x", "false-root-at", [["x = -1", "1", "-1"]]],
    ["sqrt(2x + 3) + sqrt(x + 1) = 1", "false-root-at", [["x = 3", "5", "1"]]],
    ["ln x + ln(x - 3) = ln 4", "domain-is", [["x > 3"]]],
    ["ln x + ln(x - 3) = ln 4", "rejected", [["x = -1", "x > 0"]]],
    ["1/(x - 1) + 1/(x + 1) = 2/(x^2 - 1)", "rejected", [["x = 1", "x - 1 != 0"]]],
    ["abs(x - 1) = 2x + 3", "rejected", [["x = -4", "x - 1 >= 0"]]],
    [
      "sin x = 1/2",
      "sine-turns",
      [["asin(1/2) = pi/6", "2*pi", "k", "x = pi/6 + 2*pi*k", "x = 5*pi/6 + 2*pi*k"]],
    ],
    [
      "2 cos(2x) = -1",
      "isolate",
      [
        ["x", "x = pi/3 + pi*k"],
        ["x", "x = -pi/3 + pi*k"],
      ],
    ],
    ["x + y = 1; 2x + 2y = 3", "contradiction", [["0 = 1"]]],
    [
      "x + y + z = 6; 2x - y + z = 3; x + 2y - z = 2",
      "eliminate-rows",
      [
        ["x", "L1", "(L2 - 2*L1)  -3*y - z = -9", "(L3 - L1)  y - 2*z = -4"],
        ["y", "L1", "(L2 + L1/3)  -7*z/3 = -7"],
      ],
    ],
    [
      "solve a x = b for x",
      "is-it-zero",
      [
        ["a", "a != 0", "a = 0"],
        ["b", "b != 0", "b = 0"],
      ],
    ],
    ["solve a x^2 + b x + c = 0 for x", "its-discriminant", [["Δ = b^2 - 4*a*c"]]],
    ["abs(abs(2x + 3) - 3) = 3x - 3", "bounds", []],
    ["x (cos x - x) = 0", "bounds", [["cos(x) - x = 0"]]],
    ["(x - 1)(x^3 - 7x + 7)", "irreducible", [["3"]]],
    ["sqrt(x) = x^3 - 1", "irreducible-part", [["6"]]],
    ["abs(sin x) = 2 sin x + 1", "family-rejected", [["x = -pi/2 + 2*pi*k"]]],
    [
      "abs(sin x) = cos x",
      "family-thinned",
      [
        ["x = -pi/4 + pi*k", "x = -pi/4 + 2*pi*k"],
        ["x = pi/4 + pi*k", "x = pi/4 + 2*pi*k"],
      ],
    ],
    ["2 sin x = 1; cos x < 0", "family-kept", [["x = 5*pi/6 + 2*pi*k"]]],
    ["sin(abs(x)) = 1/2", "restrict", [["x < 0"], ["x >= 0"]]],
    ["a^2 - 5a + 6 = 0", "two-roots", [["a = (-q ± sqrt(Δ))/(2*p) = (5 ± sqrt(1))/2"]]],
    [
      "b = 3; x^2 + 2b x + 5 = 0",
      "discriminant",
      [["p = 1", "q = 6", "r = 5", "Δ = q^2 - 4*p*r = 6^2 - 4*1*5 = 16"]],
    ],
    ["c = 2; p^2 - 2c p + 4 = 0", "double-root", [["p = -B/(2*A) = 2"]]],
    ["(-2)^x = 4", "negative-base", [["-2 >= 0"]]],
    ["(-2)^x = 4", "domain-is", []],
    ["x + ln(-1) = 2", "nowhere-defined", [["-1 > 0"]]],
    ["(x - 2)^(x + 1) = 1", "domain", [["x - 2 >= 0"]]],
    ["(x - 2)^(x + 1) = 1", "domain-of-power", [["x - 2", "x + 1"]]],
    ["abs(cos x) = 3 cos x - 1", "bounds-instead", [["-cos(x) = 3*cos(x) - 1"]]],
    ["sin(abs(x)) = 1/2", "bounds", []],
    ["solve a x = b for x", "coefficient-vanishes", [["a", "0 = b"]]],
    ["solve x^2 = a for x", "even-power-cases", [["a"]]],
    ["solve x^2 = a for x", "second-way", [["x = sqrt(a)"]]],
    ["solve x^2 = a for x", "undo", []],
    ["solve x^2 = m x for x", "factor", [["x*(x - m) = 0"]]],
    ["solve m x^2 + 2x + 1 = 0 for x", "opposite-sign-to", [["m - 1", "Δ = -4*(m - 1)"]]],
    ["solve m x^2 + 2x + 1 = 0 for x", "solution", [["x = -1"], ["x = -1/2"]]],
    ["y = x^2; y = 2x + 3", "put-in", [["y = x^2", "x^2 = 2*x + 3"]]],
    ["x^2 + y^2 = 25; y = x + 1", "put-in", [["y = x + 1", "x^2 + (x + 1)^2 = 25"]]],
    ["3x + y = 11; y = 2x + 1", "put-in", [["y = 2*x + 1", "3*x + (2*x + 1) = 11"]]],
    ["sqrt(x) sqrt(x - 3) = 2", "expand", [["x", "x^2 - 3*x - 4 = 0"]]],
    ["sqrt(x - 3) = sqrt(2x - 1)", "square-both", [["x - 3 = 2*x - 1"]]],
    ["tan(2x) = tan(x)", "from-tangent", [[]]],
    ["ln(x^2) = 2 ln(x)", "logarithm-of-even-power", [["ln(u^2) = 2*ln(abs(u))"]]],
    ["x + y = 1; x + y = 2", "keep-pivot", []],
    ["0.5x + 1.2 = 3", "solution", [["x = 18/5 = 3.6"]]],
    ["x = 1; y = 2", "solution", [["x = 1, y = 2"]]],
    ["2x + 3 < 7", "divide", [["2", "x < 2"]]],
    ["3 - 2x <= 7", "divide-reversing", [["-2", "x >= -2"]]],
  ])("%s: %s", (text, kind, expected) => expect(said(text, kind)).toEqual(expected));

  test.each([
    ["sign(x) + x > 1/2", true],
    ["abs(x) + x > 1/2", false],
  ])("the table of signs of %s speaks of jumps: %s", (text, jumps) => {
    const words = languages.map((language) => JSON.stringify(presentWorking(workingOf(text), language)));
    expect(words.map((each) => /jumps|un saut/.test(each))).toEqual([jumps, jumps]);
  });

  test("a negative discriminant gives complex roots where they are sought", () => {
    expect(said("x^2 + 2x + 5", "complex-roots", { complex: true })).toEqual([
      ["x = (-b ± i*sqrt(-Δ))/(2*a) = (-2 ± i*sqrt(16))/2"],
    ]);
  });
});

/** School problems, each with solutions that were worked out apart from the engine. */
const school: [string, Record<string, number>[]][] = [
  ["5 = 2x + 1", [{ x: 2 }]],
  ["0.3x + 1.2 = 2.7", [{ x: 5 }]],
  ["(x + 1)/(x - 1) = 2", [{ x: 3 }]],
  ["x^2 - 5x + 6 = 0", [{ x: 2 }, { x: 3 }]],
  ["(x - 1)^2 = 4", [{ x: -1 }, { x: 3 }]],
  ["x^3 - 6x^2 + 11x = 6", [{ x: 1 }, { x: 2 }, { x: 3 }]],
  ["sqrt(x - 1) = x - 3", [{ x: 5 }]],
  ["sqrt(x + 5) - sqrt(x) = 1", [{ x: 4 }]],
  ["log2(x) + log2(x - 2) = 3", [{ x: 4 }]],
  ["ln(x + 1) - ln(x) = 1", [{ x: 1 / (Math.E - 1) }]],
  ["2^(x + 1) = 8", [{ x: 2 }]],
  ["2^x = 3^(x - 1)", [{ x: Math.log(3) / Math.log(1.5) }]],
  ["x exp(x) = 2x", [{ x: 0 }, { x: Math.LN2 }]],
  ["abs(2x - 1) = 5", [{ x: -2 }, { x: 3 }]],
  ["abs(x - 1) + abs(x + 2) = 5", [{ x: -3 }, { x: 2 }]],
  ["abs(abs(2x + 3) - 3) = 3x - 3", [{ x: 3 }]],
  ["sin(x) = cos(x)", [{ x: Math.PI / 4, k: 0 }]],
  ["2 cos(2x + pi/3) = 1", [{ x: Math.PI, k: 1 }]],
  ["2x + 3y = 12; 5x - 2y = 11", [{ x: 3, y: 2 }]],
  ["y + z = 5; x + z = 4; x + y = 3", [{ x: 1, y: 2, z: 3 }]],
  [
    "x + y = 5; x y = 6",
    [
      { x: 2, y: 3 },
      { x: 3, y: 2 },
    ],
  ],
];

describe("school problems", () => {
  /** Whether some way through the steps has only lines that hold at the point. */
  function leadsTo(steps: AlgebraStep[], point: Record<string, number>): boolean {
    const isTrue = ({ text }: { text: string }) => text.split(", ").every((part) => holds(part, point));
    return steps.every(({ kind, gives, cases }) => {
      if (/^(start|domain|discriminant|two-roots|carry-back|solutions-from-zero)/.test(kind)) return true;
      const areAlternatives = /^(that-is|solutions|even-root)$/.test(kind);
      const lines = gives.length === 0 || (areAlternatives ? gives.some(isTrue) : gives.every(isTrue));
      const isTaken = ({ title, steps }: AlgebraStep["cases"][number]) =>
        (kind === "split-on-sign" || isTrue(title)) && leadsTo(steps, point);
      return lines && (cases.length === 0 || cases.some(isTaken));
    });
  }

  test.each(school)("every line of %s holds at its solutions, and not elsewhere", (text, solutions) => {
    const { steps } = workingOf(text);
    for (const point of solutions) {
      expect(leadsTo(steps, point)).toBe(true);
      expect(leadsTo(steps.slice(0, -1), { ...point, x: point.x + 0.25 })).toBe(false);
    }
  });

  test.each(school)("%s opens on its steps", (text) => expect(racine.solve(text).methods[0]).toBe("steps"));
});

test.each<[string, string]>([
  ["x^3 - 7x + 7", "vincent"],
  ["x^3 - 2x - 5", "vincent"],
  ["(x - 1)(x^3 - 7x + 7)", "vincent"],
  ["x^3 = 2", "steps"],
  ["x^4 - 10x^2 + 1", "steps"],
  ["x^2 = 2^x", "sarrus"],
  ["x^2 + y^2 = 25; x y = 12", "sarrus"],
  ["solve a x = b for x", "steps"],
])("the first tab of %s is %s", (text, method) => expect(racine.solve(text).methods[0]).toBe(method));

test.each([
  ...school.map(([text]) => text),
  "θ^4 - 5θ^2 + 4",
  "abs(sin x) = cos x",
  "4a^2 - 4a + 1",
  "(x - 2)^(x + 1) = 1",
  "tan(2x) = tan(x)",
  "ln(x^2) = 2 ln(x)",
  "1 < 3 - x/2 <= 7",
  "solve (x - 1)^2 = a for x",
  "solve sin x = a for x",
  "solve m x^2 + 2x + 1 = 0 for x",
  "x^2 + pi x = 1",
  "2 cos(x)^2 - cos(x) = 1",
  "sin(2x) = sin(x); 0 <= x < 7",
  "abs(x) = x",
  "x^x = 4",
  "x_1 + x_2 + x_3 = 1; 3x_1 - x_2/2 = 2",
  "rate = 0.05; (1 + rate)^n = 2",
  "n^2 = 4; n in N",
  "solve m x + y = 1; x + m y = 1 for x, y",
  "solve sqrt(x - a) = b for x",
  "solve x^3 - 3x = k for x",
])("%s is worded and typeset in both languages", (text) => {
  const working = workingOf(text);
  for (const { kind, about, gives, cases } of flat(working.steps)) {
    expect(Object.keys(sentences)).toContain(kind);
    for (const { text, latex } of [...about, ...gives, ...cases.map(({ title }) => title)]) {
      expect(text).not.toMatch(/[-+] \(?-\d+\)?( |$)/);
      temml.renderToString(latex, { throwOnError: true });
    }
  }
  const [english, french] = languages.map((language) => presentWorking(working, language));
  expect(french).not.toEqual(english);
});

test("the two languages name the same things in each sentence", () => {
  const named = (sentence: string) => [...new Set(sentence.match(/\{\d\}/g))].sort();
  for (const [english, french] of Object.values(sentences)) expect(named(french)).toEqual(named(english));
});
