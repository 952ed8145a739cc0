import { describe, expect, test } from "vitest";
import { load, type Result, type Solution } from "../../web/library/index.ts";

const racine = await load();
const { PI, E, SQRT2, LN2, sqrt, exp, sin, cos } = Math;

/** The real parts, each followed by its imaginary part when `complex` is on. */
const coordinates = (solution: Solution, complex: boolean) =>
  Object.values(solution.values).flatMap((value) =>
    complex ? [Number(value.decimal), Number(value.imaginary?.decimal ?? 0)] : [Number(value.decimal)],
  );

const countNear = (result: Result, point: number[]) =>
  result.solutions.filter((solution) =>
    coordinates(solution, result.complex).every((part, k) => Math.abs(part - Number(point[k])) < 1e-9),
  ).length;

function expectPoints(result: Result, status: Result["status"], points: number[][]) {
  expect(result).toMatchObject({ status, undecided: [] });
  expect(result.solutions).toHaveLength(points.length);
  for (const point of points) expect(countNear(result, point)).toBe(1);
}

const pairs = (...parts: number[]) => parts.flatMap((_, k) => (k % 2 ? [] : [parts.slice(k, k + 2)]));

describe("every real solution", () => {
  test.each<[string, number[][]]>([
    ["x^2 + y^2 = 1; x + y = 1", pairs(0, 1, 1, 0)],
    ["x^2 + y^2 = 1; y = 1 + 1e-40", []],
    ["x + y = 3; x - y = 1; x y = 2", pairs(2, 1)],
    ["x + y = 3; x - y = 1; x y = 2.001", []],
    ["x^2 + y^2 = 0", pairs(0, 0)],
    ["x^2 + y^2 = -1", []],
    ["x^2 + y^2 = 1; x >= 1", pairs(1, 0)],
    ["x^2 + y^2 = 1; x > 1", []],
    ["x^2 + y^2 + z^2 = 3; x + y + z = 3", [[1, 1, 1]]],
    ["x^2 + y^2 = 1; x y = 1/2; x != y", []],
    ["(x^2 - 1)/(x - 1) = y; x + y = 3", []],
    ["sqrt(x)^2 = y; x + y = -2", []],
    ["ln x + ln y = 0; x = y", pairs(1, 1)],
    ["ln(x y) = 0; x = y", pairs(1, 1, -1, -1)],
    ["y^x = 0; x^2 + sin y = 1", pairs(1, 0)],
    ["x^y = 1; x + y = 1", pairs(1, 0)],
    ["sqrt(x) + y = 7; x + sqrt(y) = 11", pairs(9, 4)],
    ["sqrt(x - y) + sqrt(y - x) = 0; x^2 + y^2 = 2", pairs(1, 1, -1, -1)],
    ["abs(x) + abs(y) = 1; x^2 + y^2 = 1", pairs(0, 1, 0, -1, 1, 0, -1, 0)],
    ["sign(x) = y; x + y = 0", pairs(0, 0)],
    ["x^2 + y^2 = pi; x + y = sqrt(2 pi)", pairs(sqrt(PI / 2), sqrt(PI / 2))],
    ["e^x + e^y = 3; e^x - e^y = 1", pairs(LN2, 0)],
    ["2^x*3^y = 12; 2^y*3^x = 18", pairs(2, 1)],
    ["x^y = y^x; x + y = 6", pairs(2, 4, 3, 3, 4, 2)],
    ["2^y = x^2; y asin(y) = 0", pairs(1, 0, -1, 0)],
    ["sin(x + y) = 0; cos(x + y) = 0", []],
    ["tan(x - y) = 1; sin(x - y) = 1/2", []],
    ["(x - pi)^2 + (y - e)^2 = 0", pairs(PI, E)],
    ["r cos t = 1; r sin t = 1; r > 0; t in [0, 2pi]", pairs(SQRT2, PI / 4)],
    ["x (e^y - 1) = 0; y (e^x - 2) = 0; x + y < 1; x^2 = x", pairs(0, 0)],
    ["sin x cos y = 0; cos x sin y = 0; x in [0, pi]; y in [0, 3]", pairs(0, 0, PI, 0, PI / 2, PI / 2)],
  ])("%s", (text, points) => expectPoints(racine.solve(text), "complete", points));
});

describe("every complex solution", () => {
  const [half, root] = [sqrt(3) / 2, sqrt(PI / 2)];
  test.each<[string, number[][]]>([
    ["x = cbrt(2) exp(2 pi i/3)", pairs(-Math.cbrt(2) / 2, Math.cbrt(2) * half)],
    ["x = cbrt(-8)", pairs(-2, 0)],
    ["y = cbrt(x); x = -8", [[-8, 0, 1, 2 * half]]],
    ["z^2 = pi i", pairs(root, root, -root, -root)],
    ["z^2 = conj(z)", pairs(0, 0, 1, 0, -0.5, half, -0.5, -half)],
    ["sqrt(z) = i", pairs(-1, 0)],
    ["sqrt(z) = -i", []],
    ["ln z = pi i", pairs(-1, 0)],
    ["ln z = -pi i", []],
    ["exp(2z) - 3exp(z) + 2 = 0; im(z) in [0, 7]", pairs(0, 0, 0, 2 * PI, LN2, 0, LN2, 2 * PI)],
    ["atan z = pi/4", pairs(1, 0)],
    ["asin z = pi z/2; abs(z) < 0.9", pairs(0, 0)],
    ["z^pi = 0", pairs(0, 0)],
    ["exp z = -1; im(z) in (-pi, 3pi]", pairs(0, PI, 0, 3 * PI)],
    ["z^z = 4; re(z) in [-3, 3]; im(z) in [-2, 2]", pairs(2, 0)],
    ["x^2 + y^2 = 1; x + y = 3; x > 0", []],
    ["x^2 + y^2 = 1; x + y = 3; im(x) > 0", [[1.5, sqrt(7) / 2, 1.5, -sqrt(7) / 2]]],
  ])("%s", (text, points) => expectPoints(racine.solve(text, { complex: true }), "complete", points));

  test("a real solution is proved real", () => {
    const { solutions } = racine.solve("exp z = z + 2; abs(z) < 5", { complex: true });
    expect(solutions.map(({ values }) => values.z?.imaginary)).toEqual([null, null]);
  });
});

describe("complex logarithms and roots", () => {
  const square = "re(z) in [-3, 3]; im(z) in [-3, 3]";
  const middle = exp(3) / 2 - 3;
  // Decimal values were computed with mpmath.
  test.each<[string, number[][]]>([
    [
      "ln(z + 3) + ln(1 + 3/z) = 3",
      pairs(middle - sqrt(middle ** 2 - 9), 0, middle + sqrt(middle ** 2 - 9), 0),
    ],
    ["ln(z - 1) + ln(z + 1) = 2", pairs(sqrt(1 + E * E), 0)],
    ["2 ln z = ln(z + 2)", pairs(2, 0)],
    ["sin z + ln(z + 1) + 0 sqrt(z) = 0; abs(z) < 1/2", pairs(0, 0)],
    [`ln z + z = pi i - 1; ${square}`, pairs(-1, 0)],
    [`ln z + z = -pi i - 1; ${square}`, []],
    ["sqrt z = sin z; re(z) in [-1, 1/2]; im(z) in [-1/2, 1/2]", pairs(0, 0)],
    ["3 ln(z^2 + 1) + 2z tanh z = 5; re(z) in [0, 7]; im(z) in [-5, 1]", pairs(1.26058778547, 0)],
    [
      "atan(z)/2 - 2 cosh z + 2 exp(-z) = -1; re(z) in [0, 7]; im(z) in [-5, 7]",
      pairs(0.598452877475, 0, 0.799936172101, 6.31256206975),
    ],
  ])("%s", (text, points) => expectPoints(racine.solve(text, { complex: true }), "complete", points));
});

test("a double root beside a cut keeps its multiplicity", () => {
  const text = "3 ln(z^2 + 1) = z^2 cosh z; re(z) in [0, 1]; im(z) in [0, 1]";
  expect(racine.solve(text, { complex: true }).solutions).toMatchObject([{ multiplicity: 2 }]);
});

describe("a problem that repeats is solved in one cell", () => {
  const elbow = Math.acos((1.2 ** 2 + 0.7 ** 2 - 2) / 2);
  const reach = Math.atan2(0.7, 1.2);
  const golden = Math.log((1 + sqrt(5)) / 2) / Math.log(1.5);
  test.each<[string, boolean, number[][], string[]]>([
    [
      "cos x + cos(x + y) = 1.2; sin x + sin(x + y) = 0.7",
      false,
      pairs(reach - elbow / 2 + 2 * PI, elbow, reach + elbow / 2, 2 * PI - elbow),
      ["2*pi", "2*pi"],
    ],
    ["cos x + cos y = 2", false, pairs(0, 0), ["2*pi", "2*pi"]],
    ["2^z + 4^z = 0", true, pairs(0, PI / LN2), ["2*pi/ln(2)*i"]],
    ["4^z + 6^z = 9^z", true, pairs(golden, 0, -golden, PI / Math.log(1.5)), ["2*pi/ln(3/2)*i"]],
    [
      "sin z + cos z = 3",
      true,
      pairs(PI / 4, Math.acosh(3 / SQRT2), PI / 4, -Math.acosh(3 / SQRT2)),
      ["2*pi"],
    ],
  ])("%s", (text, complex, bases, steps) => {
    const result = racine.solve(text, { complex });
    expectPoints(result, "infinite", bases);
    expect(
      result.families.map((family) => family.steps?.map((step) => Object.values(step)[0].exact)),
    ).toEqual(bases.map(() => steps));
  });
});

test("families with no exact base stay apart beside an independent unknown", () => {
  const bases = (text: string, complex: boolean) => racine.solve(text, { complex }).families.length;
  expect(bases("exp(5z) + exp(z) = 3; w^5 + w = 3", true)).toBe(5 * 5);
  const turning = "sin x + cos y = 1/3; sin(x + y) + cos x sin(2y) = 1/5";
  expect([bases(turning, false), bases(`${turning}; z + exp z = 3`, false)]).toEqual([4, 4]);
});

describe("infinite sets keep their isolated points", () => {
  test.each<[string, string[], number[][]]>([
    ["x + y = 0; 2x + 2y = 0", ["x = -y"], []],
    ["x y = 0", ["x = 0", "y = 0"], []],
    ["(x^2 + y^2)(x + y - 3) = 0", ["x = 3 - y"], pairs(0, 0)],
    ["(x^2 + y^2)(x + y) = 0", ["x = -y"], []],
    ["y^2 = x^2 (x - 1)", ["y^2 = x^2*(x - 1)"], pairs(0, 0)],
    ["x (x - 1) = 0; x y = 0", ["x = 0"], pairs(1, 0)],
    ["(sin x + y - 3)(x^2 + (e^y - 1)^2) = 0", ["y = 3 - sin(x)"], pairs(0, 0)],
    ["sin x = 0; y = 2x", ["x = pi*k; y = 2*pi*k"], pairs(0, 0)],
  ])("%s", (text, families, points) => {
    const result = racine.solve(text);
    expectPoints(result, "infinite", points);
    expect(result.families.map((family) => family.text).sort()).toEqual(families);
  });

  test("a linear system names its parameters", () => {
    expect(racine.solve("x + y + z = 1; x - y = 2").families).toMatchObject([
      { kind: "linear", parameters: ["z"] },
    ]);
  });

  test("the boxes of a curve cover it", () => {
    const boxes = racine.solve("x^2 + y^2 = 1").families[0]?.boxes ?? [];
    const holds = (side: string[] = [], value = 0) => Number(side[0]) <= value && value <= Number(side[1]);
    for (let angle = 0.01; angle < 2 * PI; angle += 0.1)
      expect(boxes.some((box) => holds(box.x, cos(angle)) && holds(box.y, sin(angle)))).toBe(true);
  });
});

test.each<[string, boolean, number | null, boolean]>([
  ["x + y = 2; x - y = 0", false, 1, false],
  ["x^2 + y^2 = 1; y = 1", false, 2, true],
  ["x^2 = 0; y^2 = 0", false, 4, true],
  ["y = exp x; y = x + 1", false, 2, true],
  ["x^2 + y^2 = 0", false, null, true],
  ["(x^2 - 2)^2 + (y^3 - x - 5)^2 = 0; x > 0", false, null, true],
  ["a^2 + b^2 + c^2 + d^2 + f^2 + g^2 + h^2 = 0", false, null, true],
  ["a^2 + b^2 = 0; c = a + 1; d = c + b; f = c + d; g = f - a; h = g + b + c", false, null, true],
  ["y = abs(x); y = x/2", false, null, false],
  ["sin z = z; abs(z) < 3", true, 3, false],
])("the multiplicity of %s", (text, complex, multiplicity, singular) => {
  expect(racine.solve(text, { complex }).solutions).toMatchObject([{ multiplicity, singular }]);
});

test("exact values are given where they are rational or quadratic", () => {
  const { solutions } = racine.solve("x^2 + y^2 = 1; x = y; z = 2x^2; x > 0");
  expect(solutions).toMatchObject([{ values: { y: { exact: "sqrt(2)/2" }, z: { exact: "1" } } }]);
});

test("twenty linear equations are solved exactly", () => {
  const indices = Array.from({ length: 20 }, (_, k) => k + 1);
  const row = (i: number) => `${indices.map((j) => `(x${j} - ${j})/${i + j}`).join(" + ")} = 0`;
  const [solution] = racine.solve(indices.map(row).join("; ")).solutions;
  expect(Object.values(solution?.values ?? {}).map((value) => value.exact)).toEqual(indices.map(String));
});

test("a substituted unknown has a thousand digits", () => {
  const digits = 1000;
  const system = racine.solve("y = exp x; x y = 1", { digits }).solutions[0]?.values.y;
  const alone = racine.solve("y ln y = 1", { digits }).solutions[0]?.values.y;
  expect(system?.decimal.length).toBeGreaterThanOrEqual(digits);
  expect(system?.decimal.slice(0, digits - 3)).toBe(alone?.decimal.slice(0, digits - 3));
});

test("snapshots are true, and listening changes nothing", () => {
  const text =
    "z = x + y; (x - y)(sin(x y) - cos z) = 0; sin(3x) + cos(5y) = x/9; x in [-20, 20]; y in [-20, 20]";
  const options = { effort: 0.2, terms: 0 };
  const snapshots: Result[] = [];
  const result = racine.solve(text, { ...options, onProgress: (snapshot) => snapshots.push(snapshot) });
  expect(result).toEqual(racine.solve(text, options));
  expect(snapshots.map((snapshot) => snapshot.status)).not.toContain("complete");
  const listed = snapshots.flatMap((snapshot) => snapshot.solutions);
  expect(listed.length).toBeGreaterThan(0);
  expect(result.solutions.length).toBeGreaterThanOrEqual(snapshots.at(-1).solutions.length);
  for (const solution of listed) {
    const [x = 0, y = 0, z = 0] = coordinates(solution, false);
    const residuals = [x + y - z, (x - y) * (sin(x * y) - cos(z)), sin(3 * x) + cos(5 * y) - x / 9];
    expect(Math.hypot(...residuals)).toBeLessThan(1e-5);
  }
}, 60_000);

test("a planted solution is never lost, and every listed one is true", () => {
  let state = 1;
  const below = (count: number) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  // Each is zero where u and v are.
  const terms: [string, (u: number, v: number) => number][] = [
    ["U", (u) => u],
    ["V", (_, v) => v],
    ["U V", (u, v) => u * v],
    ["(U + V)^2", (u, v) => (u + v) ** 2],
    ["V^3", (_, v) => v ** 3],
    ["abs(U - V)", (u, v) => Math.abs(u - v)],
    ["(sqrt(U + 1) - 1)", (u) => sqrt(u + 1) - 1],
    ["V/(U + 2)", (u, v) => v / (u + 2)],
    ["(exp(U) - 1)", (u) => exp(u) - 1],
    ["sin(U + 2V)", (u, v) => sin(u + 2 * v)],
  ];
  for (let round = 0; round < 60; ++round) {
    const [a, b] = [(below(13) - 6) / 4, (below(13) - 6) / 4];
    const others = () => [below(terms.length), below(terms.length)].flatMap((k) => terms.slice(k, k + 1));
    const equations = [0, 1].map((k) =>
      [...terms.slice(k, k + 1), ...others()].map((term) => ({ term, weight: 1 + below(997) / 100 })),
    );
    const text = equations
      .map((sum) => sum.map(({ term, weight }) => `${weight.toFixed(2)} ${term[0]}`).join(" + "))
      .join("; ")
      .replaceAll("U", `(x - (${a}))`)
      .replaceAll("V", `(y - (${b}))`);
    const result = racine.solve(`${text}; x in [-3, 3]; y in [-3, 3]`);
    const isInside = (side: string[] = [], value = 0) => Number(side[0]) <= value && value <= Number(side[1]);
    const isUndecided = result.undecided.some(({ box }) => isInside(box.x, a) && isInside(box.y, b));
    expect(isUndecided || countNear(result, [a, b]) === 1, text).toBe(true);
    for (const solution of result.solutions) {
      const [x = 0, y = 0] = coordinates(solution, false);
      for (const sum of equations)
        expect(
          sum.reduce((total, { term, weight }) => total + weight * term[1](x - a, y - b), 0),
          text,
        ).toBeCloseTo(0, 6);
    }
  }
}, 60_000);
